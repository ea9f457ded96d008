import { ColorStateList, Path, type Part, type StatefulColor } from '@chromaview/core';
import { defineStyle, drawnPart } from '@chromaview/core/kit';

/** The look of a `Rating`. A theme changes it under `styles.Rating`. */
export interface RatingStyle {
  /** Of each star's square, in pixels. */
  readonly starSize: number;
  readonly gap: number;
  readonly color: StatefulColor;
  readonly emptyColor: StatefulColor;
  /** A star that is lit. */
  readonly star: Part<this>;
  readonly emptyStar: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    Rating: RatingStyle;
  }
}

/** On a grid of 32. */
const STAR = new Path('M16 0l4.9 10.4 11.3 1.4-8.3 7.8 2.1 11.2-10-5.5-10 5.5 2.1-11.2-8.3-7.8 11.3-1.4z');

function starIn(color: StatefulColor): ReturnType<typeof drawnPart> {
  return drawnPart((canvas, part) => {
    const { left, top, width } = part.bounds;
    canvas.save();
    canvas.translate(left, top);
    canvas.scale(width / 32, width / 32);
    canvas.drawPath(STAR, part.fill(color));
    canvas.restore();
  });
}

export const ratingStyle = defineStyle('Rating', ({ byDensity, spacing }) => ({
  starSize: byDensity(32, 26, 20),
  gap: spacing.small,
  color: new ColorStateList({ disabled: 'outline', default: 'primary' }),
  emptyColor: 'outlineVariant',
  star: ({ color }) => starIn(color),
  emptyStar: ({ emptyColor }) => starIn(emptyColor),
}));
