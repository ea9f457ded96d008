import type { Part, ShapeName, StatefulColor } from '@chromaview/core';
import { defineStyle, type StyleDefinition } from '@chromaview/core/kit';
import { exactPart } from '../control/exact-part.ts';
import { sliderDefaults, type SliderStyle } from '../control/seek-bar-style.ts';
import { colorThumbDefaults, type ColorThumbStyle } from './color-style.ts';

/** The look of a `ChannelSlider`, which takes nothing from `SeekBar`. The variants are `'compact'`, `'vertical'` and `'alpha'`. */
export interface ChannelSliderStyle extends SliderStyle, ColorThumbStyle {
  /** Of the track and the colors in it. */
  readonly cornerRadius: number | ShapeName;
  /** From the edge of the track to the colors in it, which leaves room for a frame. */
  readonly trackPadding: number;
  /** Of the default `track`. Null draws none. */
  readonly trackColor: StatefulColor | null;
  /** Of the colors where they are outside the gamut. */
  readonly outOfGamutThickness: number;
  /** Of a notch, along the track. */
  readonly notchWidth: number;
  /** Fills the track under its colors, and is cut to its corners. */
  readonly track: Part<this>;
  /** Across the colors, where sRGB ends. */
  readonly notch: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Of a `ChannelSlider`, such as those of a `ColorPicker`. */
    ChannelSlider: ChannelSliderStyle;
  }
}

const NOTCH_OPACITY = 0.85;

export const channelSliderStyle: StyleDefinition<ChannelSliderStyle> = defineStyle('ChannelSlider', (context) => ({
  ...sliderDefaults(context),
  ...colorThumbDefaults(context),
  trackThickness: context.byDensity(20, 16, 12),
  thumbSize: context.byDensity(26, 22, 16),
  cornerRadius: Infinity,
  trackPadding: 0,
  // The checkerboard covers all of an alpha track.
  trackColor: context.is('alpha') ? null : { role: 'onSurface', alpha: 0.07 },
  outOfGamutThickness: 4,
  notchWidth: 1.5,
  track: ({ trackColor }) =>
    trackColor === null
      ? null
      : exactPart((canvas, { left, top, right, bottom, radius }, part) =>
          canvas.drawRoundRect(left, top, right, bottom, radius, part.fill(trackColor)),
        ),
  notch: () =>
    exactPart((canvas, { left, top, right, bottom }, part) =>
      canvas.drawRect(left, top, right, bottom, part.fill('surface').set({ alpha: NOTCH_OPACITY })),
    ),
}));
