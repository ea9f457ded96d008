import type { Color } from '@chromaview/colors';
import { Theme, type CanvasRoot, type ThemeOptions } from '@chromaview/core';
import { saveSettings, type Mode } from '../model/index.ts';

export const FONT_FAMILY = '"Inter Variable", system-ui, sans-serif';

const BASE: ThemeOptions = {
  fontFamily: FONT_FAMILY,
  // The app's own colors must fit every display space, so that only the palette is ever marked.
  gamut: 'SRGB',
  shape: { extraLarge: 20 },
  type: {
    headlineSmall: { size: 20, weight: 600 },
    titleMedium: { weight: 600 },
    titleSmall: { weight: 600 },
    bodyLarge: { size: 14, lineHeight: 20 },
  },
};

/** Grays with next to no hue, which leave the eye free to judge the palette. */
const NEUTRAL: ThemeOptions['colors'] = {
  surface: { light: '#ffffff', dark: '#1b1b1e' },
  surfaceDim: { light: '#f1f1f3', dark: '#111113' },
  surfaceContainerLowest: { light: '#ffffff', dark: '#141416' },
  surfaceContainerLow: { light: '#f7f7f8', dark: '#212124' },
  surfaceContainer: { light: '#f3f3f5', dark: '#27272b' },
  surfaceContainerHigh: { light: '#ededf0', dark: '#2e2e33' },
  surfaceContainerHighest: { light: '#e5e5e9', dark: '#38383e' },
  secondaryContainer: { light: '#e7e8ef', dark: '#363843' },
  onSecondaryContainer: { light: '#1b1c22', dark: '#ececf1' },
  onSurface: { light: '#1a1a1e', dark: '#ececef' },
  onSurfaceVariant: { light: '#5a5b64', dark: '#adaeb7' },
  outline: { light: '#8b8c95', dark: '#74757e' },
  outlineVariant: { light: '#e0e0e5', dark: '#333338' },
};

export function createTheme(mode: Mode = 'auto', seed: Color | null = null): Theme {
  const dark = mode === 'auto' ? mode : mode === 'dark';
  return seed ? Theme.fromSeed(seed, { ...BASE, dark }) : Theme.fromSeed('#4553c9', { ...BASE, dark, colors: NEUTRAL });
}

/** Light or dark, which is saved, and the color that the app is styled from. */
export class Appearance {
  readonly #root: CanvasRoot;
  #mode: Mode;
  #seed: Color | null = null;

  /** `mode` is that of the root's theme. */
  constructor(root: CanvasRoot, mode: Mode) {
    this.#root = root;
    this.#mode = mode;
  }

  get mode(): Mode {
    return this.#mode;
  }

  set mode(mode: Mode) {
    this.#mode = mode;
    this.#root.theme = createTheme(mode, this.#seed);
    saveSettings(() => ({ mode }));
  }

  /** Null for the neutral theme. */
  get seed(): Color | null {
    return this.#seed;
  }

  set seed(seed: Color | null) {
    this.#seed = seed?.withAlpha(1) ?? null;
    this.#root.theme = createTheme(this.#mode, this.#seed);
  }
}
