import { describeValue } from '../support/checks.ts';
import type { RectLike } from './base-rect.ts';
import { leastStretch, projectBounds, projectX, projectY, set3, type Mat3 } from './mat3.ts';
import { determinant4, IDENTITY_4, transform4, transpose4 } from './mat4.ts';
import { Matrix } from './matrix.ts';
import { areNumbersEqual, copyNumbers, formatRows, requireRoom, type NumberArray } from './numbers.ts';
import { Rect } from './rect.ts';
import { Rect2i } from './rect2i.ts';

/** How far apart two values may be for the tests that are approximate. */
const TOLERANCE = 1e-6;
/** Far smaller, because a perspective term of 1e-6 already shows across a wide view. */
const PERSPECTIVE_TOLERANCE = 1e-12;

const mine = new Float64Array(16);
const theirs = new Float64Array(16);
const plane = new Float64Array(9);
const vector4 = new Float64Array(4);
const bounds = new Rect();

/** The values of a `Matrix4`, and all that can be asked of them. `mRC` is the value in row R and column C. */
export abstract class BaseMatrix4 {
  /** Row 1, column 1. */
  m11 = 1;
  /** Row 1, column 2. */
  m12 = 0;
  /** Row 1, column 3. */
  m13 = 0;
  /** Row 1, column 4. */
  m14 = 0;
  /** Row 2, column 1. */
  m21 = 0;
  /** Row 2, column 2. */
  m22 = 1;
  /** Row 2, column 3. */
  m23 = 0;
  /** Row 2, column 4. */
  m24 = 0;
  /** Row 3, column 1. */
  m31 = 0;
  /** Row 3, column 2. */
  m32 = 0;
  /** Row 3, column 3. */
  m33 = 1;
  /** Row 3, column 4. */
  m34 = 0;
  /** Row 4, column 1. */
  m41 = 0;
  /** Row 4, column 2. */
  m42 = 0;
  /** Row 4, column 3. */
  m43 = 0;
  /** Row 4, column 4. */
  m44 = 1;

  /** Zero when the matrix flattens space, and negative when it mirrors it. */
  get determinant(): number {
    return determinant4(this.store(mine));
  }

  /** The sum of the diagonal. */
  get trace(): number {
    return this.m11 + this.m22 + this.m33 + this.m44;
  }

  /** True within 1e-6 of the identity. */
  get isIdentity(): boolean {
    return areNumbersEqual(this.store(mine), IDENTITY_4, TOLERANCE);
  }

  /** True when the last column is 0, 0, 0, 1. */
  get isAffine(): boolean {
    return Math.hypot(this.m14, this.m24, this.m34, this.m44 - 1) <= PERSPECTIVE_TOLERANCE;
  }

  /** The opposite of `isAffine`. */
  get hasPerspective(): boolean {
    return !this.isAffine;
  }

  /** True when the origin is moved. */
  get hasTranslation(): boolean {
    return !areZero(this.m41, this.m42, this.m43);
  }

  /** True when the matrix does no more than scale and move. */
  get isScaleTranslate(): boolean {
    return this.isAffine && areZero(this.m12, this.m13, this.m21, this.m23, this.m31, this.m32);
  }

  /** True when an upright rectangle at z = 0 is still one when seen along z. */
  get isAxisAligned(): boolean {
    const { m11, m12, m21, m22 } = this;
    const isUpright = areZero(m12, m21) && !areZero(m11) && !areZero(m22);
    return this.isAffine && (isUpright || (areZero(m11, m22) && !areZero(m12) && !areZero(m21)));
  }

  /** Copies another matrix, or takes sixteen values row by row: as arguments, or from an offset in an array. */
  set(source: Readonly<BaseMatrix4>): this;
  set(values: ArrayLike<number>, offset?: number): this;
  set(...values: number[]): this;
  set(first: Readonly<BaseMatrix4> | ArrayLike<number> | number, ...rest: number[]): this {
    if (first instanceof BaseMatrix4) return this.load(first.store(theirs));
    const values = typeof first === 'number' ? [first, ...rest] : (first as ArrayLike<number>);
    const offset = typeof first === 'number' ? 0 : (rest[0] ?? 0);
    requireRoom('values', values, offset, 16);
    return this.load(values, offset);
  }

  /** Copies the values, row by row, into a new array, an array or another matrix. WebGL and `DOMMatrix` read this order. */
  store(): number[];
  store<T extends NumberArray>(out: T, offset?: number): T;
  store<T extends BaseMatrix4>(out: T): T;
  store(out: NumberArray | BaseMatrix4 = [...IDENTITY_4], offset = 0): NumberArray | BaseMatrix4 {
    if (out instanceof BaseMatrix4) return out.set(this);
    requireRoom('out', out, offset, 16);
    out[offset] = this.m11;
    out[offset + 1] = this.m12;
    out[offset + 2] = this.m13;
    out[offset + 3] = this.m14;
    out[offset + 4] = this.m21;
    out[offset + 5] = this.m22;
    out[offset + 6] = this.m23;
    out[offset + 7] = this.m24;
    out[offset + 8] = this.m31;
    out[offset + 9] = this.m32;
    out[offset + 10] = this.m33;
    out[offset + 11] = this.m34;
    out[offset + 12] = this.m41;
    out[offset + 13] = this.m42;
    out[offset + 14] = this.m43;
    out[offset + 15] = this.m44;
    return out;
  }

  /** Copies `toMatrix()` into an array as a GLSL `mat3`: nine numbers, column by column. */
  storeAs2D<T extends NumberArray>(out: T, offset = 0): T {
    return this.#storePlane(out, offset, 3);
  }

  /** Like `storeAs2D`, with each column starting a group of four, as in a uniform block. The gaps are left alone. */
  storeAs2DAligned<T extends NumberArray>(out: T, offset = 0): T {
    return this.#storePlane(out, offset, 4);
  }

  /** What this does to the plane z = 0, seen along z, as a new 3×3 matrix or in `out`. */
  toMatrix(out: Matrix = new Matrix()): Matrix {
    return out.setValues(this.#plane());
  }

  /** The nine values outside the last row and column, row by row. */
  toMatrix3(): number[] {
    return [this.m11, this.m12, this.m13, this.m21, this.m22, this.m23, this.m31, this.m32, this.m33];
  }

  /** Replaces a vector by vector × matrix, which applies the transform. With three numbers w is 1, and is not divided by. */
  preTransform<T extends NumberArray>(vector: T): T {
    return transformInPlace(vector, this.store(mine), 1);
  }

  /** Like `preTransform`, for matrix × vector. */
  postTransform<T extends NumberArray>(vector: T): T {
    return transformInPlace(vector, transpose4(mine, this.store(mine)), 1);
  }

  /** Maps a direction of three numbers in place, so without the translation. */
  mapVec3<T extends NumberArray>(vector: T): T {
    return transformInPlace(vector, this.store(mine), 0);
  }

  /** Maps an x, y pair at z = 0 in place, with perspective. */
  mapPoint<T extends NumberArray>(point: T): T {
    requireRoom('point', point, 0, 2);
    const x = this.mapPointX(point[0], point[1]);
    point[1] = this.mapPointY(point[0], point[1]);
    point[0] = x;
    return point;
  }

  /** The x that `mapPoint` gives. */
  mapPointX(x: number, y: number): number {
    return projectX(this.#plane(), x, y);
  }

  /** The y that `mapPoint` gives. */
  mapPointY(x: number, y: number): number {
    return projectY(this.#plane(), x, y);
  }

  /**
   * The bounds of a mapped rectangle at z = 0, without what lies behind the eye, as a new `Rect` or in `out`, which may
   * be `rect`. A `Rect2i` gets the nearest whole edges.
   */
  mapRect(rect: RectLike): Rect;
  mapRect<T extends Rect | Rect2i>(rect: RectLike, out: T): T;
  mapRect(rect: RectLike, out: Rect | Rect2i = new Rect()): Rect | Rect2i {
    projectBounds(this.#plane(), rect, bounds);
    return out instanceof Rect2i ? bounds.round(out) : bounds.store(out);
  }

  /** The smallest rectangle of whole pixels around `mapRect`'s. */
  mapRectOut(rect: RectLike, out?: Rect2i): Rect2i {
    return this.mapRect(rect, bounds).roundOut(out);
  }

  /** The largest rectangle of whole pixels inside `mapRect`'s. */
  mapRectIn(rect: RectLike, out?: Rect2i): Rect2i {
    return this.mapRect(rect, bounds).roundIn(out);
  }

  /**
   * The local distance that covers at least one pixel in any direction, at every corner of `rect`. Infinity when the
   * matrix flattens the rectangle or puts a corner behind the eye.
   */
  localAARadius({ left, top, right, bottom }: RectLike): number {
    const m = this.#plane();
    const above = Math.min(leastStretch(m, left, top), leastStretch(m, right, top));
    return 1 / Math.min(above, leastStretch(m, left, bottom), leastStretch(m, right, bottom));
  }

  /** Whether all sixteen values are exactly the same. */
  equals(other: Readonly<BaseMatrix4> | null | undefined): boolean {
    return this.isApproxEqual(other, 0);
  }

  /** Whether no value differs by more than `tolerance`. */
  isApproxEqual(other: Readonly<BaseMatrix4> | null | undefined, tolerance = TOLERANCE): boolean {
    return other instanceof BaseMatrix4 && areNumbersEqual(this.store(mine), other.store(theirs), tolerance);
  }

  /** The class and its rows, for messages. */
  toString(): string {
    return `Matrix4${formatRows(this.store(), 4)}`;
  }

  /** @internal `set` without the checks. */
  protected load(values: ArrayLike<number>, offset = 0): this {
    this.m11 = values[offset];
    this.m12 = values[offset + 1];
    this.m13 = values[offset + 2];
    this.m14 = values[offset + 3];
    this.m21 = values[offset + 4];
    this.m22 = values[offset + 5];
    this.m23 = values[offset + 6];
    this.m24 = values[offset + 7];
    this.m31 = values[offset + 8];
    this.m32 = values[offset + 9];
    this.m33 = values[offset + 10];
    this.m34 = values[offset + 11];
    this.m41 = values[offset + 12];
    this.m42 = values[offset + 13];
    this.m43 = values[offset + 14];
    this.m44 = values[offset + 15];
    return this;
  }

  #plane(): Mat3 {
    return set3(plane, this.m11, this.m21, this.m41, this.m12, this.m22, this.m42, this.m14, this.m24, this.m44);
  }

  #storePlane<T extends NumberArray>(out: T, offset: number, stride: number): T {
    requireRoom('out', out, offset, 2 * stride + 3);
    const m = this.#plane();
    for (let i = 0; i < 9; i++) out[offset + (i % 3) * stride + Math.floor(i / 3)] = m[i];
    return out;
  }
}

function areZero(...values: number[]): boolean {
  return values.every((value) => Math.abs(value) <= TOLERANCE);
}

function transformInPlace<T extends NumberArray>(vector: T, m: ArrayLike<number>, missingW: number): T {
  if (vector?.length !== 3 && vector?.length !== 4) {
    throw new RangeError(`A vector must be 3 or 4 numbers, got ${describeValue(vector)}.`);
  }
  vector4[3] = missingW;
  transform4(vector4, m, copyNumbers(vector, vector4, vector.length));
  return copyNumbers(vector4, vector, vector.length);
}
