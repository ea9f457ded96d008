/** Three coordinates of a color. */
export type Triple = [number, number, number];

/** An array that can hold fractions. */
export type FloatArray = number[] | Float32Array | Float64Array;

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

/** Brings an angle in degrees into 0 ≤ hue < 360, leaving one that is already there untouched. */
export function wrapHue(degrees: number): number {
  return degrees >= 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360;
}

export const RADIANS_PER_DEGREE: number = Math.PI / 180;

/** The largest difference between two lists of one length. */
export function maxDifference(a: readonly number[], b: readonly number[]): number {
  return a.reduce((largest, value, i) => Math.max(largest, Math.abs(value - b[i])), 0);
}
