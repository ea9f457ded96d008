import { describeValue } from '../support/checks.ts';

/** One radius for every corner, or `[topLeft, topRight, bottomRight, bottomLeft]`. */
export type Radii = number | readonly [number, number, number, number];

/** Keeps `Infinity`, which asks for a pill, out of the arithmetic. */
const LARGEST = 1e15;

function usable(radius: number): number {
  return radius > 0 ? Math.min(radius, LARGEST) : 0;
}

/** A copy that fits a box of this size: as in CSS, all radii shrink by one factor until no two neighbors overlap. */
export function fitRadii(radii: Radii, width: number, height: number): Radii {
  if (typeof radii === 'number') return Math.min(usable(radii), width / 2, height / 2);
  if (radii?.length !== 4) {
    throw new TypeError(`radii must be a number or an array of four numbers, got ${describeValue(radii)}.`);
  }
  const [a, b, c, d] = radii.map(usable);
  const scale = Math.min(1, width / Math.max(a + b, c + d), height / Math.max(a + d, b + c)) || 0;
  return a === b && a === c && a === d ? a * scale : [a * scale, b * scale, c * scale, d * scale];
}

/** The radius of a corner, counted clockwise from the top left. */
export function radiusAt(radii: Radii, corner: number): number {
  return typeof radii === 'number' ? radii : radii[corner];
}

export function largestRadius(radii: Radii): number {
  return typeof radii === 'number' ? radii : Math.max(radii[0], radii[1], radii[2], radii[3]);
}

/** Whether each corner stays within its own quarter of the box, as the shaders for rounded boxes assume. */
export function staysInQuadrants(radii: Radii, width: number, height: number): boolean {
  return typeof radii === 'number' || largestRadius(radii) * 2 <= Math.min(width, height) + 1e-6;
}

/** The radii of the same box with its edges moved out by `distance`. A sharp corner stays sharp. */
export function growRadii(radii: Radii, distance: number): Radii {
  const grow = (radius: number): number => (radius > 0 ? Math.max(0, radius + distance) : 0);
  return typeof radii === 'number' ? grow(radii) : [grow(radii[0]), grow(radii[1]), grow(radii[2]), grow(radii[3])];
}
