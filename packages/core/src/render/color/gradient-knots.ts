import type { ColorFilter } from '../../graphics/color-filter.ts';
import type { Gradient } from '../../graphics/gradient.ts';
import type { ColorPipeline } from './color-pipeline.ts';

/** A point of a gradient, with its premultiplied color on the surface. */
export interface Knot {
  readonly position: number;
  readonly rgba: Float32Array;
}

/** How far a straight piece may be from the true color at its middle: a third of an 8-bit step. */
const TOLERANCE = 1 / 765;
/** A curve can cross its chord right at the middle, so the middle alone is trusted only for pieces shorter than this. */
const LONGEST_UNCHECKED = 1 / 16;
const DEEPEST_SPLIT = 10;

/**
 * Turns a gradient into straight pieces between converted colors. So every interpolation space, filter and gamut mapping
 * is handled in float64 by the code that converts single colors, and a hard stop stays exact: two knots at one position.
 */
export function gradientKnots(gradient: Gradient, filter: ColorFilter | null, pipeline: ColorPipeline): Knot[] {
  const { stops } = gradient;
  const knots: Knot[] = [];
  for (let index = 0; index + 1 < stops.length; index++) {
    const start = stops[index].position;
    const length = stops[index + 1].position - start;
    const knotAt = (fraction: number): Knot => {
      const rgba = new Float32Array(4);
      pipeline.write(gradient.mixStops(index, fraction), filter, 1, rgba, 0);
      return { position: start + length * fraction, rgba };
    };
    /** The knots strictly between two others. */
    const between = (from: Knot, to: Knot, middleFraction: number, depth: number): Knot[] => {
      if (depth > DEEPEST_SPLIT || length === 0) return [];
      const middle = knotAt(middleFraction);
      const isStraight = liesBetween(middle, from, to);
      if (isStraight && to.position - from.position <= LONGEST_UNCHECKED) return [];
      const step = 2 ** -(depth + 1);
      const before = between(from, middle, middleFraction - step, depth + 1);
      const after = between(middle, to, middleFraction + step, depth + 1);
      return isStraight && before.length + after.length === 0 ? [] : [...before, middle, ...after];
    };
    const [first, last] = [knotAt(0), knotAt(1)];
    if (!knots.at(-1)?.rgba.every((value, channel) => value === first.rgba[channel])) knots.push(first);
    knots.push(...between(first, last, 0.5, 1), last);
  }
  return knots;
}

function liesBetween(middle: Knot, from: Knot, to: Knot): boolean {
  return middle.rgba.every((value, at) => Math.abs(value - (from.rgba[at] + to.rgba[at]) / 2) <= TOLERANCE);
}
