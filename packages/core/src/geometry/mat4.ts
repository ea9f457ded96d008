// The one 4×4 implementation behind Matrix4, Matrix44 and GlMatrix: sixteen numbers, column by column, that act on
// column vectors. The same sixteen numbers are Matrix4's rows, which act on row vectors.

import { SINGULAR_RATIO, type Mat3 } from './mat3.ts';
import { copyNumbers, cosDegrees, sinDegrees, type NumberArray } from './numbers.ts';

export type Mat4 = ArrayLike<number>;

export const IDENTITY_4: readonly number[] = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

// Results are built here before they are copied out, so that an output may overlap an input.
const result = new Float64Array(16);
const built = new Float64Array(16);

/**
 * A matrix from its columns, one to a line. Like every builder below it returns one shared array, so use the result
 * before building another.
 */
// prettier-ignore
export function columns(
  a: number, b: number, c: number, d: number,
  e: number, f: number, g: number, h: number,
  i: number, j: number, k: number, l: number,
  m: number, n: number, o: number, p: number,
): Mat4 {
  // Adding zero turns -0 into 0.
  built[0] = a + 0; built[1] = b + 0; built[2] = c + 0; built[3] = d + 0;
  built[4] = e + 0; built[5] = f + 0; built[6] = g + 0; built[7] = h + 0;
  built[8] = i + 0; built[9] = j + 0; built[10] = k + 0; built[11] = l + 0;
  built[12] = m + 0; built[13] = n + 0; built[14] = o + 0; built[15] = p + 0;
  return built;
};

export function translation4(x: number, y: number, z: number): Mat4 {
  return columns(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1);
}

export function scaling4(x: number, y: number, z: number): Mat4 {
  return columns(x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1);
}

/** `xy` is how much of x is added to y, and so on. */
export function shear4(xy: number, xz: number, yx: number, yz: number, zx: number, zy: number): Mat4 {
  return columns(1, xy, xz, 0, yx, 1, yz, 0, zx, zy, 1, 0, 0, 0, 0, 1);
}

/** Right-handed, about an axis of any length. */
function rotation4(x: number, y: number, z: number, sin: number, cos: number): Mat4 {
  const length = Math.hypot(x, y, z);
  if (length === 0)
    throw new RangeError('A rotation needs an axis, got (0, 0, 0). Use (0, 0, 1) to turn in the plane.');
  x /= length;
  y /= length;
  z /= length;
  const rest = 1 - cos;
  // The diagonal is written so that a turn about a main axis leaves that axis at exactly 1.
  // prettier-ignore
  return columns(
    x * x + (1 - x * x) * cos, x * y * rest + z * sin, x * z * rest - y * sin, 0,
    x * y * rest - z * sin, y * y + (1 - y * y) * cos, y * z * rest + x * sin, 0,
    x * z * rest + y * sin, y * z * rest - x * sin, z * z + (1 - z * z) * cos, 0,
    0, 0, 0, 1,
  );
}

export function rotationByDegrees(x: number, y: number, z: number, degrees: number): Mat4 {
  return rotation4(x, y, z, sinDegrees(degrees), cosDegrees(degrees));
}

export function rotationByRadians(x: number, y: number, z: number, radians: number): Mat4 {
  return rotation4(x, y, z, snapToZero(Math.sin(radians)), snapToZero(Math.cos(radians)));
}

/** π is not exact, so a quarter turn would otherwise leave 6e-17, which `mapRectOut` rounds to a whole pixel. */
function snapToZero(value: number): number {
  return Math.abs(value) < 1e-15 ? 0 : value;
}

/** The quaternion need not be of length 1. */
export function rotationByQuaternion(x: number, y: number, z: number, w: number): Mat4 {
  const sine = Math.hypot(x, y, z);
  if (sine > 0) return rotationByRadians(x, y, z, 2 * Math.atan2(sine, w));
  if (w === 0) throw new RangeError('A quaternion of zeros is no rotation. Use [0, 0, 0, 1] to turn by nothing.');
  return IDENTITY_4;
}

/** The 4×4 that does to x and y what a `Matrix` does, and leaves z alone. */
export function fromPlane(m: Mat3): Mat4 {
  return columns(m[0], m[3], 0, m[6], m[1], m[4], 0, m[7], 0, 0, 1, 0, m[2], m[5], 0, m[8]);
}

/** `out` = `a` × `b`, in which `b` acts first. */
export function multiply4(out: NumberArray, a: Mat4, b: Mat4, outAt = 0, aAt = 0, bAt = 0): void {
  for (let column = 0; column < 16; column += 4) writeProduct(column, a, aAt, b, bAt + column);
  copyNumbers(result, out, 16, 0, outAt);
}

/** `out` = `m` × `vector`, both of four numbers. */
export function transform4(out: NumberArray, m: Mat4, vector: ArrayLike<number>, outAt = 0, mAt = 0, at = 0): void {
  writeProduct(0, m, mAt, vector, at);
  copyNumbers(result, out, 4, 0, outAt);
}

function writeProduct(to: number, m: Mat4, mAt: number, v: ArrayLike<number>, at: number): void {
  for (let row = 0; row < 4; row++) {
    const i = mAt + row;
    result[to + row] = m[i] * v[at] + m[i + 4] * v[at + 1] + m[i + 8] * v[at + 2] + m[i + 12] * v[at + 3] + 0;
  }
}

export function transpose4<T extends NumberArray>(out: T, m: Mat4, outAt = 0, at = 0): T {
  for (let i = 0; i < 16; i++) result[i] = m[at + (i % 4) * 4 + (i >> 2)];
  return copyNumbers(result, out, 16, 0, outAt);
}

/** For each index, the other three. */
const OTHERS = [
  [1, 2, 3],
  [0, 2, 3],
  [0, 1, 3],
  [0, 1, 2],
];

/** The determinant of what is left without one column and one row. A `sign` of 1 adds the terms that it subtracts. */
function minor(m: Mat4, at: number, column: number, row: number, sign = -1): number {
  const a = at + OTHERS[column][0] * 4;
  const b = at + OTHERS[column][1] * 4;
  const c = at + OTHERS[column][2] * 4;
  const [x, y, z] = OTHERS[row];
  return (
    m[a + x] * (m[b + y] * m[c + z] + sign * m[b + z] * m[c + y]) +
    m[a + y] * (m[b + z] * m[c + x] + sign * m[b + x] * m[c + z]) +
    m[a + z] * (m[b + x] * m[c + y] + sign * m[b + y] * m[c + x])
  );
}

function cofactor(m: Mat4, at: number, column: number, row: number): number {
  return ((column + row) % 2 === 0 ? 1 : -1) * minor(m, at, column, row);
}

export function determinant4(m: Mat4, at = 0): number {
  let sum = 0;
  for (let row = 0; row < 4; row++) sum += m[at + row] * cofactor(m, at, 0, row);
  return sum;
}

/** The sum of the sizes of the determinant's 24 terms, which bounds its rounding error. */
function determinantMagnitude(m: Mat4, at: number): number {
  for (let i = 0; i < 16; i++) result[i] = Math.abs(m[at + i]);
  let sum = 0;
  for (let row = 0; row < 4; row++) sum += result[row] * minor(result, 0, 0, row, 1);
  return sum;
}

/** Returns false, and leaves `out` alone, when there is no inverse. */
export function invert4(out: NumberArray, m: Mat4, outAt = 0, at = 0): boolean {
  const determinant = determinant4(m, at);
  const isRegular = Math.abs(determinant) > determinantMagnitude(m, at) * SINGULAR_RATIO;
  if (!isRegular || !Number.isFinite(1 / determinant)) return false;
  for (let i = 0; i < 16; i++) result[i] = cofactor(m, at, i % 4, i >> 2) / determinant + 0;
  copyNumbers(result, out, 16, 0, outAt);
  return true;
}
