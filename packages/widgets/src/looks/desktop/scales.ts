import type { ThemeOptions, TypeStyleOptions } from '@chromaview/core';

/** Grays with no tint of the seed, so that the colors being worked on are judged fairly. */
export const COLORS: ThemeOptions['colors'] = {
  surface: { light: '#ffffff', dark: '#2b2b2b' },
  surfaceDim: { light: '#e2e2e2', dark: '#1a1a1a' },
  surfaceBright: { light: '#ffffff', dark: '#424242' },
  surfaceContainerLowest: { light: '#ffffff', dark: '#1b1b1b' },
  surfaceContainerLow: { light: '#fafafa', dark: '#2f2f2f' },
  surfaceContainer: { light: '#f5f5f5', dark: '#333333' },
  surfaceContainerHigh: { light: '#eeeeee', dark: '#393939' },
  surfaceContainerHighest: { light: '#e6e6e6', dark: '#424242' },
  onSurface: { light: '#1a1a1a', dark: '#f5f5f5' },
  onSurfaceVariant: { light: '#555555', dark: '#c2c2c2' },
  outline: { light: '#828282', dark: '#8f8f8f' },
  outlineVariant: { light: '#dcdcdc', dark: '#4a4a4a' },
  inverseSurface: { light: '#1e1e1e', dark: '#f0f0f0' },
  inverseOnSurface: { light: '#f5f5f5', dark: '#1a1a1a' },
};

const step = (size: number, lineHeight: number, weight: number): TypeStyleOptions => ({ size, lineHeight, weight });

/** Headings stand out by their weight more than by their size. */
export const TYPE: ThemeOptions['type'] = {
  displayLarge: step(36, 44, 600),
  displayMedium: step(30, 36, 600),
  displaySmall: step(26, 32, 600),
  headlineLarge: step(22, 28, 600),
  headlineMedium: step(19, 24, 600),
  headlineSmall: step(16, 22, 600),
  titleLarge: step(14, 20, 600),
  titleMedium: step(13, 18, 600),
  titleSmall: step(12, 16, 600),
  bodyLarge: step(13, 18, 400),
  bodyMedium: step(12, 16, 400),
  bodySmall: step(11, 14, 400),
  labelLarge: step(12, 16, 500),
  labelMedium: step(11, 14, 500),
  labelSmall: step(11, 14, 400),
};

export const SHAPE: ThemeOptions['shape'] = { extraSmall: 2, small: 4, medium: 5, large: 5, extraLarge: 5 };

export const SPACING: ThemeOptions['spacing'] = { extraSmall: 4, small: 8, medium: 12, large: 16, extraLarge: 24 };
