import type { ThemeOptions } from '@chromaview/core';

/** A chunky look of square pixels for games: `Theme.fromSeed(accent, pixelLook)`. */
export const pixelLook: ThemeOptions = {
  shape: { extraSmall: 0, small: 0, medium: 0, large: 0, extraLarge: 0, full: 0 },
};
