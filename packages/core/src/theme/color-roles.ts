import type { Color, Rgb } from '@chromaview/colors';
import { TonalPalette } from './tonal-palette.ts';

type PaletteName = 'primary' | 'secondary' | 'tertiary' | 'error' | 'neutral' | 'neutralVariant';

/** The CSS system colors that a forced-colors theme is made of. */
export const SYSTEM_COLOR_NAMES = ['Canvas', 'CanvasText', 'Highlight', 'HighlightText', 'LinkText'] as const;
/** @inline */
export type SystemColorName = (typeof SYSTEM_COLOR_NAMES)[number];

/** A palette, its tone in light, dark, high-contrast light and high-contrast dark, and the forced color. */
type Recipe = readonly [PaletteName, number, number, number, number, SystemColorName | null];

const RECIPES = {
  // Darker than the other accents: a vivid green gets lighter when it is clipped to sRGB.
  primary: ['primary', 38, 80, 22, 92, 'Highlight'],
  onPrimary: ['primary', 100, 20, 100, 0, 'HighlightText'],
  primaryContainer: ['primary', 90, 30, 32, 78, 'Highlight'],
  onPrimaryContainer: ['primary', 20, 90, 100, 0, 'HighlightText'],
  secondary: ['secondary', 40, 80, 22, 92, 'Highlight'],
  onSecondary: ['secondary', 100, 20, 100, 0, 'HighlightText'],
  secondaryContainer: ['secondary', 90, 30, 32, 78, 'Highlight'],
  onSecondaryContainer: ['secondary', 20, 90, 100, 0, 'HighlightText'],
  tertiary: ['tertiary', 40, 80, 22, 92, 'LinkText'],
  onTertiary: ['tertiary', 100, 20, 100, 0, 'Canvas'],
  tertiaryContainer: ['tertiary', 90, 30, 32, 78, 'Highlight'],
  onTertiaryContainer: ['tertiary', 20, 90, 100, 0, 'HighlightText'],
  error: ['error', 40, 80, 22, 92, 'CanvasText'],
  onError: ['error', 100, 20, 100, 0, 'Canvas'],
  errorContainer: ['error', 90, 30, 32, 78, 'CanvasText'],
  onErrorContainer: ['error', 20, 90, 100, 0, 'Canvas'],
  surface: ['neutral', 98, 6, 98, 6, 'Canvas'],
  surfaceDim: ['neutral', 87, 6, 82, 6, 'Canvas'],
  surfaceBright: ['neutral', 98, 24, 98, 28, 'Canvas'],
  surfaceContainerLowest: ['neutral', 100, 4, 100, 0, 'Canvas'],
  surfaceContainerLow: ['neutral', 96, 10, 95, 12, 'Canvas'],
  surfaceContainer: ['neutral', 94, 12, 92, 17, 'Canvas'],
  surfaceContainerHigh: ['neutral', 92, 17, 88, 22, 'Canvas'],
  surfaceContainerHighest: ['neutral', 90, 22, 84, 27, 'Canvas'],
  onSurface: ['neutral', 10, 90, 0, 100, 'CanvasText'],
  onSurfaceVariant: ['neutralVariant', 30, 80, 10, 95, 'CanvasText'],
  outline: ['neutralVariant', 50, 60, 18, 92, 'CanvasText'],
  outlineVariant: ['neutralVariant', 80, 30, 32, 78, 'CanvasText'],
  inverseSurface: ['neutral', 20, 90, 20, 90, 'CanvasText'],
  inverseOnSurface: ['neutral', 95, 20, 100, 0, 'Canvas'],
  inversePrimary: ['primary', 80, 40, 85, 25, 'Canvas'],
  shadow: ['neutral', 0, 0, 0, 0, null],
  scrim: ['neutral', 0, 0, 0, 0, null],
} as const satisfies Record<string, Recipe>;

/**
 * An app's own roles. Add to it by declaration merging, and they are typed wherever a role is.
 *
 * @example declare module '@chromaview/core' { interface CustomColorRoles { success: true } }
 */
export interface CustomColorRoles {}

/** @inline */
export type BuiltInRole = keyof typeof RECIPES;
/** The color roles of Material 3, and the app's own. `onX` is for text and icons that lie on `x`. */
export type ColorRole = keyof (Record<BuiltInRole, true> & CustomColorRoles);
/** The color of every role. */
export type ThemeColors = Readonly<Record<ColorRole, Color>>;

export const COLOR_ROLES = Object.keys(RECIPES) as readonly BuiltInRole[];

/** Also those of every theme made so far, since a color is checked before it is known which theme it will be drawn in. */
export const knownRoles = new Set<string>(COLOR_ROLES);

export function isColorRole(value: unknown): value is ColorRole {
  return knownRoles.has(value as string);
}

export type Palettes = Readonly<Record<PaletteName, TonalPalette>>;

/** Below this Oklch chroma a seed counts as gray, and its hue as noise. */
const GRAY_CHROMA = 0.01;

export function createPalettes(seed: Color, gamut: Rgb): Palettes {
  const [, seedChroma, hue] = seed.coords('oklch');
  // A muted seed gives a muted theme, but the primary color still has to stand out from the surfaces.
  const chroma = seedChroma < GRAY_CHROMA ? 0 : Math.max(seedChroma, Math.min(seedChroma * 2, 0.1));
  const strength = Math.min(1, chroma / 0.1);
  return {
    primary: new TonalPalette(hue, chroma, gamut),
    secondary: new TonalPalette(hue, 0.04 * strength, gamut),
    tertiary: new TonalPalette(hue + 60, 0.08 * strength, gamut),
    error: new TonalPalette(27, 0.19, gamut),
    neutral: new TonalPalette(hue, 0.007 * strength, gamut),
    neutralVariant: new TonalPalette(hue, 0.015 * strength, gamut),
  };
}

export function tonalColor(role: BuiltInRole, palettes: Palettes, dark: boolean, highContrast: boolean): Color {
  const [palette, light, night, strongLight, strongNight] = RECIPES[role];
  return palettes[palette].tone(highContrast ? (dark ? strongNight : strongLight) : dark ? night : light);
}

/** The system color that takes the place of a role under forced colors, or null if the role keeps its own. */
export function systemColorOf(role: BuiltInRole): SystemColorName | null {
  return RECIPES[role][5];
}
