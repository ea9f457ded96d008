import type { Part, ShapeName, StatefulColor, TypeStyleName } from '@chromaview/core';
import { defineStyle, type StyleDefinition } from '@chromaview/core/kit';
import { exactPart } from '../control/exact-part.ts';
import { colorControlDefaults, type ColorControlStyle } from './color-style.ts';

/** The look of a `ChromaPlane`. */
export interface ChromaPlaneStyle extends ColorControlStyle {
  /** Where the layout leaves it free. */
  readonly width: number;
  /** Where the layout leaves it free. */
  readonly height: number;
  /** Of the frame. It is kept small enough to leave the plot whole. */
  readonly cornerRadius: number | ShapeName;
  /** Of the default `frame`, and of the line that smooths the edge of the colors against it. */
  readonly color: StatefulColor;
  /** Of the gamuts' outlines. */
  readonly outlineColor: StatefulColor;
  /** Of the gamuts' outlines. */
  readonly outlineWidth: number;
  /** The dash and gap of each outline in turn. Null is a solid line. */
  readonly outlineDashes: readonly (readonly [dash: number, gap: number] | null)[];
  /** Of the legend. */
  readonly textColor: StatefulColor;
  /** Of the legend. */
  readonly textStyle: TypeStyleName;
  /** Of the sample of each outline in the legend. */
  readonly legendLineLength: number;
  /** From a sample to its name. */
  readonly gap: number;
  /** Fills the view inside its padding, under the colors, and is cut to its corners. */
  readonly frame: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Of a `ChromaPlane`, such as that of a `ColorPicker`. */
    ChromaPlane: ChromaPlaneStyle;
  }
}

export const chromaPlaneStyle: StyleDefinition<ChromaPlaneStyle> = defineStyle('ChromaPlane', (context) => ({
  ...colorControlDefaults(context),
  width: context.byDensity(240, 216, 192),
  height: context.byDensity(160, 144, 128),
  cornerRadius: 'medium',
  color: 'surfaceContainerHigh',
  outlineColor: 'onSurfaceVariant',
  outlineWidth: 1,
  outlineDashes: [null, [4, 3], [1.5, 2.5]],
  textColor: 'onSurfaceVariant',
  textStyle: 'labelSmall',
  legendLineLength: 14,
  gap: context.spacing.extraSmall,
  frame: ({ color }) =>
    exactPart((canvas, { left, top, right, bottom, radius }, part) =>
      canvas.drawRoundRect(left, top, right, bottom, radius, part.fill(color)),
    ),
}));
