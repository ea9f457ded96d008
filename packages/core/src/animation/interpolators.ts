import { describeValue, requireFinite, requireInRange, requireOneOf } from '../support/checks.ts';
import { clamp } from '../support/math.ts';

/** Takes the fraction of the time that has passed to the fraction of the way covered, which may leave 0..1. */
export type Interpolator = (t: number) => number;

export function requireInterpolator(value: Interpolator): Interpolator {
  if (typeof value === 'function') return value;
  throw new TypeError(`interpolator must be a function such as Interpolators.standard, got ${describeValue(value)}.`);
}

/** One coordinate of the cubic Bézier curve from 0 to 1 with the control values `a` and `b`. */
export function bezierAt(s: number, a: number, b: number): number {
  return 3 * s * (1 - s) * ((1 - s) * a + s * b) + s * s * s;
}

function cubicBezier(x1: number, y1: number, x2: number, y2: number): Interpolator {
  requireInRange('x1', x1, 0, 1);
  requireInRange('x2', x2, 0, 1);
  requireFinite('y1', y1);
  requireFinite('y2', y2);
  return (t) => {
    if (t <= 0 || t >= 1) return clamp(t, 0, 1);
    // Halving cannot fail where the curve stands upright, as Newton's method does.
    let s = 0.5;
    for (let step = 0.25; step > 1e-9; step /= 2) s += bezierAt(s, x1, x2) < t ? step : -step;
    return bezierAt(s, y1, y2);
  };
}

/** Where the jumps of `Interpolators.steps` fall, as in CSS. */
export type StepPosition = 'start' | 'end';

function steps(count: number, position: StepPosition = 'end'): Interpolator {
  if (!Number.isInteger(count) || count < 1) {
    throw new RangeError(`count must be a whole number, 1 or more, got ${describeValue(count)}.`);
  }
  const lead = requireOneOf('position', position, ['start', 'end']) === 'start' ? 1 : 0;
  return (t) => clamp((Math.floor(t * count) + lead) / count, 0, 1);
}

function viscousTravel(x: number): number {
  return x < 1 ? x - 1 + Math.exp(-x) : 1 - (1 - Math.exp(-1)) * Math.exp(1 - x);
}

const VISCOUS_END = viscousTravel(8);

export const viscousFluid: Interpolator = (t) => viscousTravel(8 * t) / VISCOUS_END;

// Material's emphasized curve is two Bézier segments that meet at (1/6, 0.4). Each is given in its own unit square.
const JOINT_TIME = 1 / 6;
const JOINT_VALUE = 0.4;
const beforeJoint = cubicBezier(0.3, 0, 0.8, 0.15);
const afterJoint = cubicBezier(0.05, 0.7, 0.1, 1);

function emphasized(t: number): number {
  if (t < JOINT_TIME) return JOINT_VALUE * beforeJoint(t / JOINT_TIME);
  return JOINT_VALUE + (1 - JOINT_VALUE) * afterJoint((t - JOINT_TIME) / (1 - JOINT_TIME));
}

/** How hard `anticipate` and `overshoot` pull: enough to pass their end by about 13%. */
const TENSION = 2;

function anticipate(t: number): number {
  return t * t * (t + TENSION * (t - 1));
}

/** A fall, then three hops that each last half as long as the one before. */
function bounce(t: number): number {
  // In units of the fall's length the hops last 1, 1/2 and 1/4.
  let time = t * 2.75 + 1;
  let length = 2;
  for (; time > length && length > 0.25; length /= 2) time -= length;
  return 1 - time * (length - time);
}

/** The built-in easing curves. Any function from 0..1 serves as well. */
export const Interpolators = Object.freeze({
  linear: (t: number): number => t,
  accelerate: (t: number): number => t * t,
  decelerate: (t: number): number => 1 - (1 - t) * (1 - t),
  accelerateDecelerate: (t: number): number => (1 - Math.cos(Math.PI * t)) / 2,
  /** Backs up before it sets off. */
  anticipate,
  /** Passes the end and comes back. */
  overshoot: (t: number): number => 1 - anticipate(1 - t),
  bounce,
  /** A short push and a long coast: the default of `OverScroller`. */
  viscousFluid,

  /** CSS `ease`. */
  ease: cubicBezier(0.25, 0.1, 0.25, 1),
  easeIn: cubicBezier(0.42, 0, 1, 1),
  easeOut: cubicBezier(0, 0, 0.58, 1),
  easeInOut: cubicBezier(0.42, 0, 0.58, 1),

  /** Material 3's curve for small changes, and the default of animators. */
  standard: cubicBezier(0.2, 0, 0, 1),
  standardAccelerate: cubicBezier(0.3, 0, 1, 1),
  standardDecelerate: cubicBezier(0, 0, 0, 1),
  /** Material 3's curve for large changes that begin and end on the screen. */
  emphasized,
  /** For what leaves the screen. */
  emphasizedAccelerate: beforeJoint,
  /** For what enters the screen. */
  emphasizedDecelerate: afterJoint,
  /** Material 2's standard curve, which progress indicators use. */
  fastOutSlowIn: cubicBezier(0.4, 0, 0.2, 1),

  /** Makes the curve of CSS `cubic-bezier()`. */
  cubicBezier,
  /** Makes the curve of CSS `steps()`. */
  steps,
});
