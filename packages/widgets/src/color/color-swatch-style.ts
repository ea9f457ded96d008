import type { Part, ShapeName } from '@chromaview/core';
import { defineStyle, type StyleDefinition } from '@chromaview/core/kit';
import { colorPatchDefaults, gamutMarkDefaults, type ColorPatchStyle, type GamutMarkStyle } from './color-style.ts';

/** The look of a `ColorSwatch`. */
export interface ColorSwatchStyle extends ColorPatchStyle, GamutMarkStyle {
  /** Of its square, where the layout leaves it free. */
  readonly size: number;
  /** Of the frame, which the color follows. */
  readonly cornerRadius: number | ShapeName;
  /** From the edge of the frame to the color. */
  readonly framePadding: number;
  /** The least distance from two edges of the color to the middle of the `gamutMark`. */
  readonly gamutMarkInset: number;
  /** Fills the view inside its padding, under the color, and is cut to its corners. None by default. */
  readonly frame: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Of a `ColorSwatch`. */
    ColorSwatch: ColorSwatchStyle;
  }
}

export const colorSwatchStyle: StyleDefinition<ColorSwatchStyle> = defineStyle('ColorSwatch', (context) => ({
  ...colorPatchDefaults(context),
  ...gamutMarkDefaults(context),
  size: context.byDensity(32, 26, 20),
  cornerRadius: context.byDensity(8, 6, 4),
  framePadding: 0,
  gamutMarkInset: context.byDensity(9, 7, 6),
  frame: () => null,
}));
