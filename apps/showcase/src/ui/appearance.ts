import type { Color } from '@chromaview/colors';
import { Theme, type CanvasRoot, type ThemeOptions, type ThemeStyles } from '@chromaview/core';
import { saveSettings, type LookName, type Mode, type Settings } from '../model/index.ts';
import { LOOKS } from './looks.ts';

const SEED = '#4553c9';

/** What the editor changes in the Material look. */
const MATERIAL: ThemeOptions = {
  shape: { extraLarge: 20 },
  type: {
    headlineSmall: { size: 20, weight: 600 },
    titleMedium: { weight: 600 },
    titleSmall: { weight: 600 },
    bodyLarge: { size: 14, lineHeight: 20 },
  },
};

/** The editor's named styles. Its controls are compact, except where a finger needs more. */
const OWN_STYLES: ThemeStyles = {
  'Button.roomy': ({ density }) => ({ height: density === 'dense' ? 28 : 40 }),
  'Button.bar': ({ density }) => ({ height: density === 'dense' ? 28 : 36 }),
};

/** What depends on a look's fields and font, which its density does not tell. `Button.field` lies beside a field. */
const STYLES_BY_LOOK: Readonly<Record<LookName, ThemeStyles>> = {
  material: { 'Button.field': { height: 40 } },
  desktop: { Editor: { fieldHeight: 24, labelHeight: 18, previewColor: 'surfaceContainerHigh' } },
  pixel: {
    Editor: { fieldHeight: 32, labelHeight: 22, paletteWidth: 300, textScale: 1.2, captionLines: 2, isSquare: true },
    'Button.roomy': { height: 32 },
    'Tab.tools': { padding: 8 },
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

type Choices = Pick<Settings, 'mode' | 'look'> & { readonly seed?: Color | null };

export function createTheme({ mode, look, seed }: Choices): Theme {
  return Theme.fromSeed(seed ?? SEED, {
    ...LOOKS[look].options,
    ...(look === 'material' && { ...MATERIAL, colors: seed ? {} : NEUTRAL }),
    dark: mode === 'auto' ? mode : mode === 'dark',
    // The app's own colors must fit every display space, so that only the palette is ever marked.
    gamut: 'SRGB',
    styles: { ...LOOKS[look].options.styles, ...OWN_STYLES, ...STYLES_BY_LOOK[look] },
  });
}

/** The look and light or dark, which are saved, and the color that the app is styled from. */
export class Appearance {
  readonly #root: CanvasRoot;
  #choices: Choices;

  /** The choices are those of the root's theme. */
  constructor(root: CanvasRoot, { mode, look }: Choices) {
    this.#root = root;
    this.#choices = { mode, look };
  }

  get mode(): Mode {
    return this.#choices.mode;
  }

  set mode(mode: Mode) {
    this.#change({ mode });
    saveSettings(() => ({ mode }));
  }

  get look(): LookName {
    return this.#choices.look;
  }

  set look(look: LookName) {
    this.#change({ look });
    saveSettings(() => ({ look }));
  }

  /** Null for the neutral theme. */
  get seed(): Color | null {
    return this.#choices.seed ?? null;
  }

  set seed(seed: Color | null) {
    this.#change({ seed: seed?.withAlpha(1) });
  }

  #change(changes: Partial<Choices>): void {
    this.#root.theme = createTheme((this.#choices = { ...this.#choices, ...changes }));
  }
}
