import type { StatefulColor, TypeStyleName } from '@chromaview/core';
import { defineStyle, type StyleDefinition } from '@chromaview/core/kit';
import { dimmedWhenDisabled } from '../control/style.ts';

/** The layout and the captions of a `ColorPicker`. Its plane, its ring and its compact sliders have their own styles. */
export interface ColorPickerStyle {
  /** Inside the padding, in pixels, where the layout leaves it free. */
  readonly width: number;
  /** Of the plane and the ring. */
  readonly surfaceHeight: number;
  /** Of the ring, while it is beside the plane. */
  readonly ringWidth: number;
  /** Between the plane and the ring, and below them. */
  readonly gap: number;
  /** Of each channel's name and value. */
  readonly textStyle: TypeStyleName;
  /** Of a channel's value. */
  readonly textColor: StatefulColor;
  /** Of a channel's name. */
  readonly nameColor: StatefulColor;
  /** Of the column of names, in ems. */
  readonly nameWidth: number;
  /** Of the column of values, in ems. */
  readonly valueWidth: number;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Of a `ColorPicker`. */
    ColorPicker: ColorPickerStyle;
  }
}

export const colorPickerStyle: StyleDefinition<ColorPickerStyle> = defineStyle(
  'ColorPicker',
  ({ byDensity, spacing }) => ({
    width: byDensity(320, 288, 256),
    surfaceHeight: byDensity(160, 144, 128),
    ringWidth: byDensity(140, 124, 108),
    gap: spacing.small,
    textStyle: 'labelMedium',
    textColor: dimmedWhenDisabled('onSurface'),
    nameColor: dimmedWhenDisabled('onSurfaceVariant'),
    nameWidth: 5.4,
    valueWidth: 3.6,
  }),
);
