import { RippleDrawable } from '@chromaview/core';
import type { Drawable, Part, PressEffect, StatefulColor, StyleContext } from '@chromaview/core';
import { defineStyle, type StyleDefinition } from '@chromaview/core/kit';
import { drawRounded, exactPart } from './exact-part.ts';
import { dimmedWhenDisabled, DISABLED_CONTAINER } from './style.ts';

/** What the styles of all sliders have. Lengths are in pixels. */
export interface SliderStyle {
  /** Across the slider, which is its width when it is vertical. */
  readonly height: number;
  /** Along the slider, where the layout leaves that free. */
  readonly length: number;
  /** Across the track. */
  readonly trackThickness: number;
  /** From each end of the slider to where the middle of the thumb stops. Null is half of `height`. */
  readonly trackInset: number | null;
  /** Across the thumb. */
  readonly thumbSize: number;
  /** Of the thumb along the track. Null is `thumbSize`. */
  readonly thumbLength: number | null;
  /** Of the thumb's corners, which its focus ring follows. */
  readonly thumbCornerRadius: number;
  /** From the thumb to the outer edge of its focus ring. */
  readonly focusGap: number;
  /** Of the default `halo`. */
  readonly pressEffect: PressEffect;
  /** Of the default `halo`. */
  readonly pressColor: StatefulColor;
  /** Under the thumb, in a square of `height`. By default it shows `hovered`, `focus_visible` and `dragged`. */
  readonly halo: Part<SliderStyle>;
}

/** The look of a `SeekBar` or a `RangeSlider`. The variants are `'compact'` and `'vertical'`. */
export interface SeekBarStyle extends SliderStyle {
  /** Of the fill. */
  readonly color: StatefulColor;
  /** Of the track. */
  readonly trackColor: StatefulColor;
  /** Null is `color`. */
  readonly thumbColor: StatefulColor | null;
  /** Of a tick's square. */
  readonly tickSize: number;
  /** Ticks are left out where they would be closer than this. */
  readonly minTickSpacing: number;
  /** Fills the box along which the middle of the thumb travels. */
  readonly track: Part<this>;
  /** Fills the stretch of the track that is chosen, whose share of the whole is its `level`. */
  readonly fill: Part<this>;
  /** Fills the thumb's box. It sees `hovered` and `dragged`, and its `level` is its place on the track. */
  readonly thumb: Part<this>;
  /** Marks a step outside the fill. */
  readonly tick: Part<this>;
  /** Marks a step on the fill. */
  readonly filledTick: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Of a `SeekBar`, and of a `RangeSlider` too. */
    SeekBar: SeekBarStyle;
    /** Of a `RangeSlider`, on top of `SeekBar`. */
    RangeSlider: SeekBarStyle;
  }
}

const TICK_OPACITY = 0.6;

export function sliderDefaults({ byDensity }: StyleContext): SliderStyle {
  return {
    height: byDensity(40, 32, 24),
    length: 200,
    trackThickness: 4,
    trackInset: null,
    thumbSize: byDensity(20, 16, 12),
    thumbLength: null,
    thumbCornerRadius: Infinity,
    focusGap: 5,
    pressEffect: 'ripple',
    pressColor: 'primary',
    halo: ({ pressColor, pressEffect, height }) =>
      height > 0 ? new RippleDrawable({ color: pressColor, effect: pressEffect, radius: height / 2 }) : null,
  };
}

/** A line along the middle of its box, with round ends that reach past it. Without a width it is as thick as the box. */
function linePart(color: StatefulColor, isVertical: boolean, width?: number): Drawable {
  return exactPart((canvas, { left, top, right, bottom }, part) => {
    const paint = part.stroke(color, width ?? (isVertical ? right - left : bottom - top));
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    if (isVertical) canvas.drawLine(x, bottom, x, top, paint);
    else canvas.drawLine(part.isRtl ? right : left, y, part.isRtl ? left : right, y, paint);
  });
}

function thumbPart({ color, thumbColor, thumbCornerRadius }: SeekBarStyle): Drawable {
  return exactPart((canvas, box, part) => {
    // The disabled color is translucent, and the track must not show through it.
    if (!part.has('enabled')) drawRounded(canvas, box, thumbCornerRadius, part.fill('surface'));
    drawRounded(canvas, box, thumbCornerRadius, part.fill(thumbColor ?? color));
  });
}

function tickPart(color: StatefulColor): Drawable {
  return exactPart((canvas, { left, top, right, bottom }, part) =>
    canvas.drawOval(left, top, right, bottom, part.fill(color).set({ alpha: TICK_OPACITY })),
  );
}

function seekBarDefaults(context: StyleContext): SeekBarStyle {
  const { isForcedColors } = context;
  const isVertical = context.is('vertical');
  const tickColor = dimmedWhenDisabled('onSurfaceVariant');
  return {
    ...sliderDefaults(context),
    color: dimmedWhenDisabled('primary'),
    // Under forced colors a container is the same as its background, so the track is a hairline.
    trackColor: isForcedColors
      ? dimmedWhenDisabled('outline')
      : dimmedWhenDisabled('secondaryContainer', DISABLED_CONTAINER),
    thumbColor: null,
    tickSize: 2,
    minTickSpacing: 8,
    track: ({ trackColor }) => linePart(trackColor, isVertical, isForcedColors ? 1 : undefined),
    fill: ({ color }) => linePart(color, isVertical),
    thumb: thumbPart,
    tick: () => tickPart(tickColor),
    filledTick: () => tickPart('onPrimary'),
  };
}

export const seekBarStyle: StyleDefinition<SeekBarStyle> = defineStyle('SeekBar', seekBarDefaults);
export const rangeSliderStyle: StyleDefinition<SeekBarStyle> = defineStyle(
  'RangeSlider',
  seekBarDefaults,
  seekBarStyle,
);
