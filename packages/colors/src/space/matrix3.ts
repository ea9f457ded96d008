import { show } from '../support/checks.ts';
import type { Triple } from '../support/math.ts';

/** Nine numbers, column by column, as WebGL takes them. */
export type Matrix3 = readonly number[];

export function diagonal([x, y, z]: readonly number[]): number[] {
  return [x, 0, 0, 0, y, 0, 0, 0, z];
}

export function transpose(m: Matrix3): number[] {
  return [m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]];
}

export function applyMatrix(m: Matrix3, [x, y, z]: readonly number[]): Triple {
  return [m[0] * x + m[3] * y + m[6] * z, m[1] * x + m[4] * y + m[7] * z, m[2] * x + m[5] * y + m[8] * z];
}

/** The product, in which the last matrix acts first. */
export function multiply(...matrices: Matrix3[]): Matrix3 {
  return matrices.reduce((a, b) => [0, 3, 6].flatMap((column) => applyMatrix(a, b.slice(column, column + 3))));
}

export function invert(m: Matrix3, what = 'The matrix'): number[] {
  const at = (column: number, row: number): number => m[(column % 3) * 3 + (row % 3)];
  const adjugate = m.map((_, i) => {
    const [c, r] = [i % 3, Math.floor(i / 3)];
    return at(c + 1, r + 1) * at(c + 2, r + 2) - at(c + 2, r + 1) * at(c + 1, r + 2);
  });
  const determinant = m[0] * adjugate[0] + m[1] * adjugate[3] + m[2] * adjugate[6];
  if (!(Math.abs(determinant) > 1e-12 * Math.max(...m.map(Math.abs)) ** 3)) {
    throw new RangeError(`${what} is singular: ${show(m)}. Its three columns must not lie in one plane.`);
  }
  return adjugate.map((value) => value / determinant);
}
