import { CircularIndeterminateDrawable, ColorStateList, LinearIndeterminateDrawable } from '@chromaview/core';
import type { Drawable, Part, StatefulColor, ThemedColor } from '@chromaview/core';
import { defineStyle, type StyleDefinition } from '@chromaview/core/kit';
import { exactPart } from './exact-part.ts';
import { dimmedWhenDisabled, DISABLED_CONTAINER, DISABLED_CONTENT } from './style.ts';

/** The look of a `ProgressBar`. The variants are `'linear'` and `'circular'`. */
export interface ProgressBarStyle {
  /** Of a linear bar, in pixels, where the layout leaves it free. */
  readonly length: number;
  /** Of a circular one, where the layout leaves it free. */
  readonly diameter: number;
  /** Of the line. */
  readonly thickness: number;
  /** Of the default `track` and `fill`. */
  readonly cornerRadius: number;
  /** Of what is done. */
  readonly color: StatefulColor;
  /** Takes the place of a plain `color` while the bar is disabled. */
  readonly disabledColor: ThemedColor;
  /** Of what is left. */
  readonly trackColor: StatefulColor;
  /** Of the easing to a new value, in milliseconds. */
  readonly duration: number;
  /** Fills a linear bar's whole length. */
  readonly track: Part<this>;
  /** Fills the stretch of the track that is done. Its `level` is the progress. */
  readonly fill: Part<this>;
  /** All of a circular bar, in the largest square that fits. Its `level` is the progress. */
  readonly ring: Part<this>;
  /** All of an indeterminate linear bar, inside the padding. It moves by itself. */
  readonly indeterminateBar: Part<this>;
  /** As `indeterminateBar`, for a circular one. */
  readonly indeterminateRing: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Of a `ProgressBar`. */
    ProgressBar: ProgressBarStyle;
  }
}

/** The color of what is done, in every state. */
export function activeColorOf({ color, disabledColor }: ProgressBarStyle): ColorStateList {
  return color instanceof ColorStateList ? color : dimmedWhenDisabled(color, disabledColor);
}

/** It is never shorter than it is thick, so that its ends stay round. */
function fillPart(style: ProgressBarStyle): Drawable {
  const color = activeColorOf(style);
  return exactPart((canvas, { left, top, right, bottom }, part) => {
    const length = Math.max(style.thickness, right - left);
    const start = part.isRtl ? right - length : left;
    canvas.drawRoundRect(start, top, start + length, bottom, style.cornerRadius, part.fill(color));
  });
}

function ringPart(style: ProgressBarStyle): Drawable {
  const { thickness, trackColor } = style;
  const color = activeColorOf(style);
  return exactPart((canvas, { left, top, right, bottom }, part) => {
    const [x, y, radius] = [(left + right) / 2, (top + bottom) / 2, Math.max(0, right - left - thickness) / 2];
    canvas.drawCircle(x, y, radius, part.stroke(trackColor, thickness));
    if (part.fraction === 0) return;
    const paint = part.stroke(color, thickness);
    canvas.drawArc(x - radius, y - radius, x + radius, y + radius, -90, 360 * part.fraction, false, paint);
  });
}

export const progressBarStyle: StyleDefinition<ProgressBarStyle> = defineStyle(
  'ProgressBar',
  ({ byDensity, isForcedColors }) => ({
    length: 200,
    diameter: byDensity(40, 32, 24),
    thickness: byDensity(4, 4, 3),
    cornerRadius: Infinity,
    color: 'primary',
    disabledColor: DISABLED_CONTENT,
    // Under forced colors a container is the same as the primary color.
    trackColor: isForcedColors
      ? { role: 'outline', alpha: 0.3 }
      : dimmedWhenDisabled('secondaryContainer', DISABLED_CONTAINER),
    duration: 250,
    track: ({ trackColor, cornerRadius }) =>
      exactPart((canvas, { left, top, right, bottom }, part) =>
        canvas.drawRoundRect(left, top, right, bottom, cornerRadius, part.fill(trackColor)),
      ),
    fill: fillPart,
    ring: ringPart,
    indeterminateBar: (style) =>
      new LinearIndeterminateDrawable({
        color: activeColorOf(style),
        trackColor: style.trackColor,
        thickness: style.thickness,
      }),
    indeterminateRing: (style) =>
      new CircularIndeterminateDrawable({ color: activeColorOf(style), thickness: style.thickness }),
  }),
);
