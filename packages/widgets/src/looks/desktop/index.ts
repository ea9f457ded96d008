import type { ThemeOptions } from '@chromaview/core';

/** A dense look for tools, with controls of 24 pixels: `Theme.fromSeed(accent, desktopLook)`. */
export const desktopLook: ThemeOptions = {
  density: 'dense',
  shape: { extraSmall: 2, small: 4, medium: 4, large: 6, extraLarge: 6 },
};
