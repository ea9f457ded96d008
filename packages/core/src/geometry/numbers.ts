import { describeValue } from '../support/checks.ts';

/** An array or a typed array that can be written to. */
export interface NumberArray {
  /** How many numbers it holds. */
  readonly length: number;
  [index: number]: number;
}

/** A place or a distance in the plane. */
export interface Point {
  /** Grows to the right. */
  x: number;
  /** Grows downwards. */
  y: number;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** Refuses an array that does not hold `count` entries from `offset` on. */
export function requireRoom(name: string, array: ArrayLike<number>, offset: number, count: number): void {
  if (!Number.isInteger(offset) || offset < 0) {
    throw new RangeError(`The offset into ${name} must be a whole number, 0 or more, got ${describeValue(offset)}.`);
  }
  if (!(array?.length >= offset + count)) {
    throw new RangeError(`${name} must hold ${count} numbers from index ${offset} on, got ${describeValue(array)}.`);
  }
}

export function requireLength(name: string, array: ArrayLike<number>, length: number): void {
  if (array?.length !== length) throw new RangeError(`${name} must be ${length} numbers, got ${describeValue(array)}.`);
}

export function copyNumbers<T extends NumberArray>(
  from: ArrayLike<number>,
  to: T,
  count: number,
  fromOffset = 0,
  toOffset = 0,
): T {
  for (let i = 0; i < count; i++) to[toOffset + i] = from[fromOffset + i];
  return to;
}

export function areNumbersEqual(a: ArrayLike<number>, b: ArrayLike<number>, tolerance = 0): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !(Math.abs(a[i] - b[i]) <= tolerance)) return false;
  return true;
}

/** Writes the values of a square matrix as `[a, b][c, d]`. */
export function formatRows(values: readonly number[], size: number): string {
  return Array.from({ length: size }, (_, row) => `[${values.slice(row * size, (row + 1) * size).join(', ')}]`).join(
    '',
  );
}

/** Exact at quarter turns, so that they keep edges on the pixel grid. */
export function sinDegrees(degrees: number): number {
  return degrees % 180 === 0 ? 0 : Math.sin((degrees % 360) * RADIANS_PER_DEGREE);
}

export function cosDegrees(degrees: number): number {
  return sinDegrees(degrees + 90);
}
