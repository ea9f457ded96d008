import type { ThemeOptions } from '@chromaview/core';
import { buttonStyles } from './buttons.ts';
import { choiceStyles } from './choices.ts';
import { colors } from './colors.ts';
import { containerStyles } from './containers.ts';
import { fieldStyles } from './fields.ts';
import { focusStyles } from './focus.ts';
import { overlayStyles } from './overlays.ts';
import { progressStyles } from './progress.ts';
import { sliderStyles } from './sliders.ts';
import { fontFamily, type } from './type.ts';

// Brings in the keys of the widgets' styles, for an app that changes the look in a file that imports no widget.
export type {} from '@chromaview/widgets';

/**
 * A chunky look of square pixels for games: `Theme.fromSeed(accent, pixelLook)`. Its text is in DotGothic16 if the app
 * has loaded that font, and otherwise in a monospace one.
 */
export const pixelLook: ThemeOptions = {
  colors,
  fontFamily,
  type,
  shape: { extraSmall: 0, small: 0, medium: 0, large: 0, extraLarge: 0, full: 0 },
  styles: {
    ...buttonStyles,
    ...choiceStyles,
    ...sliderStyles,
    ...progressStyles,
    ...fieldStyles,
    ...overlayStyles,
    ...containerStyles,
    ...focusStyles,
  },
};
