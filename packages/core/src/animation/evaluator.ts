import { Color } from '@chromaview/colors';
import { describeValue } from '../support/checks.ts';
import { lerp } from '../support/math.ts';

/** Gives the value at a fraction of the way between two others. The fraction may leave 0..1. */
export type Evaluator<Value> = (from: Value, to: Value, fraction: number) => Value;

/** The value at each fraction of one journey. */
export type Tween<Value> = (fraction: number) => Value;

/** Chooses by the kind of the ends: numbers, arrays of numbers, or colors, which mix in Oklab. */
export function createTween<Value>(name: string, from: Value, to: Value, evaluator?: Evaluator<Value>): Tween<Value> {
  if (evaluator) return (fraction) => evaluator(from, to, fraction);
  const between = builtInTween(from, to);
  if (between) return withExactEnds(from, to, between as Tween<Value>);
  throw new TypeError(
    `${name} cannot go from ${describeValue(from)} to ${describeValue(to)}. Both must be finite numbers, colors, or ` +
      'arrays of as many numbers. For other values, give a ValueAnimator an evaluator.',
  );
}

/** The ends come back as given, with no rounding error, and a color in its own space. */
export function withExactEnds<Value>(from: Value, to: Value, between: Tween<Value>): Tween<Value> {
  return (fraction) => (fraction === 0 ? from : fraction === 1 ? to : between(fraction));
}

function builtInTween(from: unknown, to: unknown): Tween<unknown> | null {
  if (isNumber(from) && isNumber(to)) return (fraction) => lerp(from, to, fraction);
  if (from instanceof Color && to instanceof Color) return (fraction) => from.mix(to, fraction);
  if (isNumbers(from) && isNumbers(to) && from.length === to.length) {
    return (fraction) => from.map((start, i) => lerp(start, to[i], fraction));
  }
  return null;
}

function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

function isNumbers(value: unknown): value is number[] {
  return Array.isArray(value) && value.every(isNumber);
}
