// The shape and the size of a free fling. Speeds are pixels a second.

import { clamp, lerp } from '../support/math.ts';
import { bezierAt } from './interpolators.ts';

const SEGMENTS = 100;
const GRAVITY_INCHES = 9.80665 * 39.37;
const FEEL = 0.84;
/** The average speed of a fling, as a fraction of its first. */
const MEAN_SPEED = 0.35;
const DECAY = Math.log(0.78) / Math.log(0.9);

const timeOf = (s: number): number => bezierAt(s, 0.175, 0.35);
const distanceOf = (s: number): number => bezierAt(s, 0.5, 1);

/**
 * Samples `output` at even steps of `input`. The search is deliberately coarse: exact roots would give speeds a few
 * tenths of a percent away from Android's, and repeated flings add those up.
 */
function tabulate(input: (s: number) => number, output: (s: number) => number): number[] {
  let low = 0;
  const search = (target: number, high: number): number => {
    const middle = (low + high) / 2;
    const miss = input(middle) - target;
    if (Math.abs(miss) < 1e-5) return middle;
    if (miss < 0) low = middle;
    return search(target, miss < 0 ? high : middle);
  };
  return Array.from({ length: SEGMENTS + 1 }, (_, i) => (i < SEGMENTS ? output(search(i / SEGMENTS, 1)) : 1));
}

let distanceByTime: number[] | undefined;
let timeByDistance: number[] | undefined;

function read(table: number[], fraction: number): number {
  const place = clamp(fraction, 0, 1) * SEGMENTS;
  const index = Math.min(Math.floor(place), SEGMENTS - 1);
  return lerp(table[index], table[index + 1], place - index);
}

/** The fraction of its distance that a fling has covered at a fraction of its time. */
export function flingProgress(time: number): number {
  return read((distanceByTime ??= tabulate(timeOf, distanceOf)), time);
}

/** The slope of `flingProgress`. */
export function flingSlope(time: number): number {
  const index = Math.floor(time * SEGMENTS);
  return (flingProgress((index + 1) / SEGMENTS) - flingProgress(index / SEGMENTS)) * SEGMENTS;
}

/** The inverse of `flingProgress`. */
export function flingTimeAt(distance: number): number {
  return read((timeByDistance ??= tabulate(distanceOf, timeOf)), distance);
}

/** The deceleration that the two functions below take, in pixels a second squared. */
export function flingDrag(friction: number, pixelsPerInch: number): number {
  return friction * GRAVITY_INCHES * pixelsPerInch * FEEL;
}

/** In whole milliseconds. */
export function flingDuration(velocity: number, drag: number): number {
  return Math.trunc(1000 * ((MEAN_SPEED * Math.abs(velocity)) / drag) ** (1 / (DECAY - 1)));
}

/** In pixels, never negative. */
export function flingRange(velocity: number, drag: number): number {
  return drag * ((MEAN_SPEED * Math.abs(velocity)) / drag) ** (DECAY / (DECAY - 1));
}
