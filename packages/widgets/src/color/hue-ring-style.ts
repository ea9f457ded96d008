import type { Part, ShapeName } from '@chromaview/core';
import { defineStyle, type StyleDefinition } from '@chromaview/core/kit';
import { colorControlDefaults, gamutMarkDefaults } from './color-style.ts';
import type { ColorControlStyle, GamutMarkStyle } from './color-style.ts';

/** The look of a `HueRing`. */
export interface HueRingStyle extends ColorControlStyle, GamutMarkStyle {
  /** Of the view's square, where the layout leaves it free. */
  readonly size: number;
  /** Of the band of hues. */
  readonly thickness: number;
  /** Of the band in OKLCH, from 0 to 1. It is the same at every hue, whatever the color's own is. */
  readonly bandLightness: number;
  /** Of the band in OKLCH, where the gamut has as much. */
  readonly bandChroma: number;
  /** Of the middle of the band, and of the patch in it. 0 makes both square. */
  readonly cornerRadius: number | ShapeName;
  /** From the band to the patch. */
  readonly gap: number;
  /** From the edge of a round patch to the middle of the `gamutMark`. */
  readonly gamutMarkInset: number;
  /** Fills the largest square inside the padding, under the band. None by default. */
  readonly frame: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Of a `HueRing`, such as that of a `ColorPicker`. */
    HueRing: HueRingStyle;
  }
}

export const hueRingStyle: StyleDefinition<HueRingStyle> = defineStyle('HueRing', (context) => ({
  ...colorControlDefaults(context),
  ...gamutMarkDefaults(context),
  size: context.byDensity(160, 144, 128),
  thickness: context.byDensity(18, 16, 12),
  // Every hue is easy to tell at this lightness.
  bandLightness: 0.74,
  bandChroma: 0.16,
  cornerRadius: Infinity,
  gap: context.spacing.small + 2,
  gamutMarkInset: 12,
  frame: () => null,
}));
