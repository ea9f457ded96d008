import type { ThemeOptions, TypeStyleOptions } from '@chromaview/core';

/** The app loads the first, if it wants it. Any monospace font fits the same boxes. */
export const fontFamily = 'DotGothic16, ui-monospace, Menlo, Consolas, monospace';

const step = (size: number, lineHeight: number, weight = 400): TypeStyleOptions => ({
  size,
  lineHeight,
  weight,
  // The font has one weight, which a browser thickens into the gaps between the letters.
  letterSpacing: weight > 400 ? 1 : 0,
});

/** The font is drawn on a grid of 16, so most steps are a whole or a half multiple of that. */
export const type: ThemeOptions['type'] = {
  displayLarge: step(64, 84),
  displayMedium: step(48, 64),
  displaySmall: step(40, 52),
  headlineLarge: step(32, 44),
  headlineMedium: step(32, 44),
  headlineSmall: step(24, 32),
  titleLarge: step(24, 32),
  titleMedium: step(16, 24, 700),
  titleSmall: step(16, 20, 700),
  bodyLarge: step(16, 24),
  bodyMedium: step(16, 20),
  bodySmall: step(14, 18),
  labelLarge: step(16, 20, 700),
  labelMedium: step(14, 18),
  labelSmall: step(12, 16),
};
