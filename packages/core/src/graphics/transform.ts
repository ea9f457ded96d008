import { Matrix } from '../geometry/matrix.ts';
import { describeValue, requireInstance } from '../support/checks.ts';

/** A 3×3 matrix as nine numbers, row by row, that acts on column vectors. @inline */
export type MatrixValues = readonly number[];

export const IDENTITY: MatrixValues = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** A copy of the numbers, which later changes to `matrix` do not reach. */
export function valuesOf(name: string, matrix: Matrix): MatrixValues {
  return Array.from(requireInstance(name, matrix, Matrix).getValues());
}

/** Writes the inverse of `m` to `out`, which must be another array. False if there is none. */
export function invert(m: ArrayLike<number>, out: number[] | Float64Array): boolean {
  const c0 = m[4] * m[8] - m[5] * m[7];
  const c1 = m[5] * m[6] - m[3] * m[8];
  const c2 = m[3] * m[7] - m[4] * m[6];
  const scale = 1 / (m[0] * c0 + m[1] * c1 + m[2] * c2);
  out[0] = c0 * scale;
  out[1] = (m[2] * m[7] - m[1] * m[8]) * scale;
  out[2] = (m[1] * m[5] - m[2] * m[4]) * scale;
  out[3] = c1 * scale;
  out[4] = (m[0] * m[8] - m[2] * m[6]) * scale;
  out[5] = (m[2] * m[3] - m[0] * m[5]) * scale;
  out[6] = c2 * scale;
  out[7] = (m[1] * m[6] - m[0] * m[7]) * scale;
  out[8] = (m[0] * m[4] - m[1] * m[3]) * scale;
  return Number.isFinite(scale) && scale !== 0;
}

/** The inverse of a shader's local matrix, which takes canvas coordinates to the shader's own. */
export function invertLocalMatrix(localMatrix: Matrix | null | undefined): MatrixValues {
  if (!localMatrix) return IDENTITY;
  const values = valuesOf('localMatrix', localMatrix);
  const inverse: number[] = [];
  if (!invert(values, inverse) || !inverse.every(Number.isFinite)) {
    throw new RangeError(`localMatrix must be finite and invertible, got [${values.map(describeValue).join(', ')}].`);
  }
  return inverse;
}

/** `a × b`: the transform that applies `b` first. */
export function multiply(a: MatrixValues, b: MatrixValues): MatrixValues {
  return IDENTITY.map((_, index) => {
    const column = index % 3;
    const row = index - column;
    return a[row] * b[column] + a[row + 1] * b[column + 3] + a[row + 2] * b[column + 6];
  });
}
