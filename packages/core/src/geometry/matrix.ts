import { requireIndex } from '../support/checks.ts';
import type { RectLike } from './base-rect.ts';
import { fitPoints, fitRect, type ScaleToFit } from './fit.ts';
import {
  IDENTITY_3,
  invert3,
  multiply3,
  projectBounds,
  projectW,
  projectX,
  projectY,
  set3,
  type Mat3,
} from './mat3.ts';
import {
  areNumbersEqual,
  copyNumbers,
  cosDegrees,
  formatRows,
  requireRoom,
  sinDegrees,
  type NumberArray,
  type Point,
} from './numbers.ts';
import type { Rect } from './rect.ts';

/**
 * A 3×3 transform of the plane, with perspective. Angles are degrees, clockwise on the screen; `px, py` is the point
 * that stays in place. A `set` method replaces the transform, a `pre` method adds a step that acts on a point first,
 * and a `post` method one that acts last. Each returns the matrix and allocates nothing.
 */
export class Matrix {
  /** This and the next eight are the indices into `values`. */
  static readonly MSCALE_X = 0;
  /** The index of how much y adds to x. */
  static readonly MSKEW_X = 1;
  /** The index of the translation in x. */
  static readonly MTRANS_X = 2;
  /** The index of how much x adds to y. */
  static readonly MSKEW_Y = 3;
  /** The index of the scale in y. */
  static readonly MSCALE_Y = 4;
  /** The index of the translation in y. */
  static readonly MTRANS_Y = 5;
  /** The index of how much x adds to the perspective divisor. */
  static readonly MPERSP_0 = 6;
  /** The index of how much y adds to the perspective divisor. */
  static readonly MPERSP_1 = 7;
  /** The index of the constant in the perspective divisor. */
  static readonly MPERSP_2 = 8;

  readonly #m = [1, 0, 0, 0, 1, 0, 0, 0, 1];

  /** The identity, or a copy of `source`. */
  constructor(source?: Matrix | null) {
    if (source) this.set(source);
  }

  /** The nine values, row by row. This is the matrix's own array, so it follows changes; `getValues` gives a copy. */
  get values(): readonly number[] {
    return this.#m;
  }

  /** True for exactly the identity. */
  get isIdentity(): boolean {
    return areNumbersEqual(this.#m, IDENTITY_3);
  }

  /** True when there is no perspective. */
  get isAffine(): boolean {
    const m = this.#m;
    return m[6] === 0 && m[7] === 0 && m[8] === 1;
  }

  /** True when an upright rectangle stays one: the matrix only moves, scales, flips and turns by quarters. */
  get rectStaysRect(): boolean {
    const m = this.#m;
    if (!this.isAffine) return false;
    return m[1] === 0 && m[3] === 0 ? m[0] !== 0 && m[4] !== 0 : m[0] === 0 && m[4] === 0 && m[1] * m[3] !== 0;
  }

  /** Copies the nine values, row by row, into a new array or into `out`. */
  getValues(): number[];
  getValues<T extends NumberArray>(out: T): T;
  getValues(out?: NumberArray): NumberArray {
    if (!out) return [...this.#m];
    requireRoom('out', out, 0, 9);
    return copyNumbers(this.#m, out, 9);
  }

  /** Takes the first nine values, row by row. */
  setValues(values: ArrayLike<number>): this {
    requireRoom('values', values, 0, 9);
    copyNumbers(values, this.#m, 9);
    return this;
  }

  /** Copies `source`. Null stands for the identity. */
  set(source: Matrix | null): this {
    return this.setValues(source ? source.#m : IDENTITY_3);
  }

  /** Becomes the identity. */
  reset(): this {
    return this.set(null);
  }

  /** An independent copy. */
  clone(): Matrix {
    return new Matrix(this);
  }

  /** Becomes a move. */
  setTranslate(dx: number, dy: number): this {
    return this.setValues(translation(dx, dy));
  }

  /** Becomes a scaling. */
  setScale(sx: number, sy: number, px = 0, py = 0): this {
    return this.setValues(about(px, py, sx, 0, 0, sy));
  }

  /** Becomes a turn. */
  setRotate(degrees: number, px = 0, py = 0): this {
    return this.setValues(rotation(degrees, px, py));
  }

  /** Becomes the turn with this sine and cosine. */
  setSinCos(sin: number, cos: number, px = 0, py = 0): this {
    return this.setValues(about(px, py, cos, -sin, sin, cos));
  }

  /** Becomes a skew, which adds `kx` times y to x and `ky` times x to y. */
  setSkew(kx: number, ky: number, px = 0, py = 0): this {
    return this.setValues(about(px, py, 1, kx, ky, 1));
  }

  /** Becomes `a` × `b`, in which `b` acts first. Either may be this matrix. */
  setConcat(a: Matrix, b: Matrix): this {
    return this.#setProduct(a.#m, b.#m);
  }

  /** Moves, first. */
  preTranslate(dx: number, dy: number): this {
    return this.#setProduct(this.#m, translation(dx, dy));
  }

  /** Scales, first. */
  preScale(sx: number, sy: number, px = 0, py = 0): this {
    return this.#setProduct(this.#m, about(px, py, sx, 0, 0, sy));
  }

  /** Turns, first. */
  preRotate(degrees: number, px = 0, py = 0): this {
    return this.#setProduct(this.#m, rotation(degrees, px, py));
  }

  /** Skews, first. */
  preSkew(kx: number, ky: number, px = 0, py = 0): this {
    return this.#setProduct(this.#m, about(px, py, 1, kx, ky, 1));
  }

  /** Applies another transform, first. */
  preConcat(other: Matrix): this {
    return this.setConcat(this, other);
  }

  /** Moves, last. */
  postTranslate(dx: number, dy: number): this {
    return this.#setProduct(translation(dx, dy), this.#m);
  }

  /** Scales, last. */
  postScale(sx: number, sy: number, px = 0, py = 0): this {
    return this.#setProduct(about(px, py, sx, 0, 0, sy), this.#m);
  }

  /** Turns, last. */
  postRotate(degrees: number, px = 0, py = 0): this {
    return this.#setProduct(rotation(degrees, px, py), this.#m);
  }

  /** Skews, last. */
  postSkew(kx: number, ky: number, px = 0, py = 0): this {
    return this.#setProduct(about(px, py, 1, kx, ky, 1), this.#m);
  }

  /** Applies another transform, last. */
  postConcat(other: Matrix): this {
    return this.setConcat(other, this);
  }

  /** Becomes the scale and translation that put `src` in `dst`. An empty `src` gives the identity and false. */
  setRectToRect(src: RectLike, dst: RectLike, fit: ScaleToFit = 'fill'): boolean {
    return fitRect(this.#m, src, dst, fit);
  }

  /**
   * Becomes the transform that takes up to four points, as x, y pairs, to as many others. One pair of points moves, two
   * also turn and scale, three skew and four add perspective. Returns false, and stays as it was, if there is none.
   */
  setPolyToPoly(src: ArrayLike<number>, dst: ArrayLike<number>): boolean;
  setPolyToPoly(
    src: ArrayLike<number>,
    srcIndex: number,
    dst: ArrayLike<number>,
    dstIndex: number,
    pointCount: number,
  ): boolean;
  setPolyToPoly(
    src: ArrayLike<number>,
    second: ArrayLike<number> | number,
    dst = second as ArrayLike<number>,
    dstIndex = 0,
    pointCount = src.length / 2,
  ): boolean {
    const length = requireIndex('pointCount', pointCount, 5) * 2;
    const srcIndex = typeof second === 'number' ? second : 0;
    requireRoom('src', src, srcIndex, length);
    requireRoom('dst', dst, dstIndex, length);
    return fitPoints(this.#m, copyNumbers(src, [], length, srcIndex), copyNumbers(dst, [], length, dstIndex));
  }

  /** The inverse, as a new matrix or in `out`, which may be this one. Null when there is none; `out` is then unchanged. */
  invert(out: Matrix = new Matrix()): Matrix | null {
    return invert3(out.#m, this.#m) ? out : null;
  }

  /** The x of a mapped point. */
  mapX(x: number, y: number): number {
    return projectX(this.#m, x, y);
  }

  /** The y of a mapped point. */
  mapY(x: number, y: number): number {
    return projectY(this.#m, x, y);
  }

  /** The divisor of a mapped point: 1 without perspective, and 0 or less for a point behind the eye. */
  mapW(x: number, y: number): number {
    return projectW(this.#m, x, y);
  }

  /** Maps a point into a new object, or into `out`. */
  mapPoint(x: number, y: number, out: Point = { x: 0, y: 0 }): Point {
    out.x = this.mapX(x, y);
    out.y = this.mapY(x, y);
    return out;
  }

  /** Maps the x, y pairs of `src` into `dst`, or those of `dst` in place, and returns `dst`. */
  mapPoints<T extends NumberArray>(dst: T, src?: ArrayLike<number>): T;
  mapPoints<T extends NumberArray>(
    dst: T,
    dstIndex: number,
    src: ArrayLike<number>,
    srcIndex: number,
    count: number,
  ): T;
  mapPoints(
    dst: NumberArray,
    second?: ArrayLike<number> | number,
    src?: ArrayLike<number>,
    srcIndex?: number,
    count?: number,
  ): NumberArray {
    return this.#mapPairs(0, 0, dst, second, src, srcIndex, count);
  }

  /** Like `mapPoints`, without the translation. */
  mapVectors<T extends NumberArray>(dst: T, src?: ArrayLike<number>): T;
  mapVectors<T extends NumberArray>(
    dst: T,
    dstIndex: number,
    src: ArrayLike<number>,
    srcIndex: number,
    count: number,
  ): T;
  mapVectors(
    dst: NumberArray,
    second?: ArrayLike<number> | number,
    src?: ArrayLike<number>,
    srcIndex?: number,
    count?: number,
  ): NumberArray {
    return this.#mapPairs(this.mapX(0, 0), this.mapY(0, 0), dst, second, src, srcIndex, count);
  }

  /**
   * Sets `dst` to the bounds of the mapped `src`, or of itself, leaving out what perspective puts behind the eye.
   * Returns `rectStaysRect`.
   */
  mapRect(dst: Rect, src: RectLike = dst): boolean {
    projectBounds(this.#m, src, dst);
    return this.rectStaysRect;
  }

  /** The mean radius of a mapped circle about the origin. */
  mapRadius(radius: number): number {
    const v = this.mapVectors(step, 0, set3(step, radius, 0, 0, radius, 0, 0), 0, 2);
    return Math.sqrt(Math.hypot(v[0], v[1]) * Math.hypot(v[2], v[3]));
  }

  /** Whether all nine values are exactly the same. */
  equals(other: Matrix | null | undefined): boolean {
    return other instanceof Matrix && areNumbersEqual(this.#m, other.#m);
  }

  /** The rows as `[1, 0, 0][0, 1, 0][0, 0, 1]`. */
  toShortString(): string {
    return formatRows(this.#m, 3);
  }

  /** The class and its rows, for messages. */
  toString(): string {
    return `Matrix${this.toShortString()}`;
  }

  #setProduct(a: Mat3, b: Mat3): this {
    multiply3(this.#m, a, b);
    return this;
  }

  #mapPairs(
    originX: number,
    originY: number,
    dst: NumberArray,
    second: ArrayLike<number> | number = dst,
    src = second as ArrayLike<number>,
    srcIndex = 0,
    count = src.length / 2,
  ): NumberArray {
    const dstIndex = typeof second === 'number' ? second : 0;
    if (!Number.isInteger(count) || count < 0) {
      throw new RangeError(`Points come as whole x, y pairs, got ${count} pairs.`);
    }
    requireRoom('src', src, srcIndex, count * 2);
    requireRoom('dst', dst, dstIndex, count * 2);
    // Within one array, going backward keeps pairs from being overwritten before they are read.
    const isBackward = dstIndex > srcIndex;
    for (let i = 0; i < count; i++) {
      const at = 2 * (isBackward ? count - 1 - i : i);
      const x = src[srcIndex + at];
      const y = src[srcIndex + at + 1];
      dst[dstIndex + at] = this.mapX(x, y) - originX;
      dst[dstIndex + at + 1] = this.mapY(x, y) - originY;
    }
    return dst;
  }
}

/** Holds the one step that is about to be applied. */
const step = [...IDENTITY_3];

function translation(dx: number, dy: number): Mat3 {
  return set3(step, 1, 0, dx, 0, 1, dy);
}

/** The linear map with rows (a, b) and (c, d), about the point (px, py). */
function about(px: number, py: number, a: number, b: number, c: number, d: number): Mat3 {
  return set3(step, a, b, px - a * px - b * py, c, d, py - c * px - d * py);
}

function rotation(degrees: number, px: number, py: number): Mat3 {
  const sin = sinDegrees(degrees);
  const cos = cosDegrees(degrees);
  return about(px, py, cos, -sin, sin, cos);
}
