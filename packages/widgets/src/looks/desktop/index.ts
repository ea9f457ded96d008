import type { ThemeOptions } from '@chromaview/core';
import { BUTTONS } from './buttons.ts';
import { CHOICES } from './choices.ts';
import { FIELDS } from './fields.ts';
import { OVERLAYS } from './overlays.ts';
import { PANELS } from './panels.ts';
import { COLORS, SHAPE, SPACING, TYPE } from './scales.ts';
import { SLIDERS } from './sliders.ts';

// Loads nothing. It declares the widgets' styles for an app that imports only this entry.
export type {} from '@chromaview/widgets';

/** A dense look for tools, with controls of 24 pixels: `Theme.fromSeed(accent, desktopLook)`. */
export const desktopLook: ThemeOptions = {
  density: 'dense',
  colors: COLORS,
  type: TYPE,
  shape: SHAPE,
  spacing: SPACING,
  styles: {
    ...BUTTONS,
    ...CHOICES,
    ...SLIDERS,
    ...FIELDS,
    ...OVERLAYS,
    ...PANELS,
    FocusRing: ({ isHighContrast }) =>
      isHighContrast ? { fallbackRadius: 3 } : { width: 1.5, color: 'primary', fallbackRadius: 3 },
  },
};
