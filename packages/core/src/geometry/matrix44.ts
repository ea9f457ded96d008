import { requireIndex, requireInstance } from '../support/checks.ts';
import {
  fromPlane,
  IDENTITY_4,
  invert4,
  multiply4,
  rotationByDegrees,
  scaling4,
  transform4,
  translation4,
  transpose4,
  type Mat4,
} from './mat4.ts';
import { Matrix } from './matrix.ts';
import { areNumbersEqual, copyNumbers, formatRows, requireLength, requireRoom, type NumberArray } from './numbers.ts';

/**
 * A 4×4 transform in the manner of Android's canvas: column vectors, values listed row by row, and degrees. Each step
 * that is added acts on a point before those already there, as in a CSS `transform` list.
 */
export class Matrix44 {
  readonly #m = [...IDENTITY_4];

  /** The identity, a copy, or the transform that does to x and y what a 3×3 `Matrix` does. */
  constructor(source?: Matrix | Matrix44) {
    if (source instanceof Matrix44) copyNumbers(source.#m, this.#m, 16);
    else if (source !== undefined)
      copyNumbers(fromPlane(requireInstance('source', source, Matrix).values), this.#m, 16);
  }

  /** True for exactly the identity. */
  get isIdentity(): boolean {
    return areNumbersEqual(this.#m, IDENTITY_4);
  }

  /** One value. Rows and columns count from 0. */
  get(row: number, column: number): number {
    return this.#m[indexOf(row, column)];
  }

  /** Replaces one value. */
  set(row: number, column: number, value: number): this {
    this.#m[indexOf(row, column)] = value;
    return this;
  }

  /** Copies the sixteen values, row by row, into a new array or into `out`. */
  getValues(): number[];
  getValues<T extends NumberArray>(out: T): T;
  getValues(out?: NumberArray): NumberArray {
    if (out) requireLength('out', out, 16);
    return transpose4(out ?? [], this.#m);
  }

  /** Takes exactly sixteen values, row by row. */
  setValues(values: ArrayLike<number>): this {
    requireLength('values', values, 16);
    transpose4(this.#m, values);
    return this;
  }

  /** Becomes the identity. */
  reset(): this {
    copyNumbers(IDENTITY_4, this.#m, 16);
    return this;
  }

  /** An independent copy. */
  clone(): Matrix44 {
    return new Matrix44(this);
  }

  /** Becomes this × `other`. */
  concat(other: Matrix44): this {
    return this.#append(requireInstance('other', other, Matrix44).#m);
  }

  /** Adds a move. */
  translate(x: number, y: number, z = 0): this {
    return this.#append(translation4(x, y, z));
  }

  /** Adds a scaling about the origin. */
  scale(x: number, y: number, z = 1): this {
    return this.#append(scaling4(x, y, z));
  }

  /** Adds a turn about an axis of any length. */
  rotate(degrees: number, x: number, y: number, z: number): this {
    return this.#append(rotationByDegrees(x, y, z, degrees));
  }

  /** Becomes its inverse. Returns false, and stays as it was, if there is none. */
  invert(): boolean {
    return invert4(this.#m, this.#m);
  }

  /** Maps a vector into a new array or into `out`, without dividing by w. A point has w = 1, and a direction 0. */
  map(x: number, y: number, z: number, w?: number): number[];
  map<T extends NumberArray>(x: number, y: number, z: number, w: number, out: T): T;
  map(x: number, y: number, z: number, w = 1, out: NumberArray = [0, 0, 0, 0]): NumberArray {
    requireRoom('out', out, 0, 4);
    transform4(out, this.#m, [x, y, z, w]);
    return out;
  }

  /** Whether all sixteen values are exactly the same. */
  equals(other: Matrix44 | null | undefined): boolean {
    return other instanceof Matrix44 && areNumbersEqual(this.#m, other.#m);
  }

  /** The class and its rows, for messages. */
  toString(): string {
    return `Matrix44${formatRows(this.getValues(), 4)}`;
  }

  #append(step: Mat4): this {
    multiply4(this.#m, this.#m, step);
    return this;
  }
}

function indexOf(row: number, column: number): number {
  return requireIndex('row', row, 4) + 4 * requireIndex('column', column, 4);
}
