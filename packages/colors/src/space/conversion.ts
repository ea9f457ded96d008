import { checkFinite, checkInteger, show } from '../support/checks.ts';
import { clamp, type FloatArray, type Triple } from '../support/math.ts';
import { NO_SHAPER, type Encoding, type Shaper } from './encoding.ts';
import { applyMatrix, diagonal, type Matrix3 } from './matrix3.ts';

/** What a conversion needs to know of each side. */
export type Side = Pick<Encoding, 'shaper' | 'min' | 'max'>;

/** A side with no curve and no limits: XYZ, or linear light. */
export const OPEN_SIDE: Side = {
  shaper: NO_SHAPER,
  min: [-Infinity, -Infinity, -Infinity],
  max: [Infinity, Infinity, Infinity],
};

/** Converts one color, or every color in an array. */
export interface ColorFunction {
  /** Returns a new triple. */
  (a: number, b: number, c: number): Triple;
  /** Writes to `out` from `offset` (0 by default), and returns `out`. */
  <T extends FloatArray>(a: number, b: number, c: number, out: T, offset?: number): T;
  /** Works in place on every color in `values`. They are `stride` numbers apart: 3 by default, 4 for RGBA. */
  <T extends FloatArray>(values: T, stride?: number): T;
}

function checkFloatArray(values: unknown): asserts values is FloatArray {
  if (!(values instanceof Float32Array || values instanceof Float64Array || Array.isArray(values))) {
    throw new TypeError(
      `Colors must be in an array, a Float32Array or a Float64Array, not ${show(values)}. For bytes, use convertPixels.`,
    );
  }
}

function checkColors(values: FloatArray, stride: number): void {
  checkInteger('The stride', stride, 3);
  // One color followed by its alpha is as clear as a triple.
  const isOneColor = stride === 3 && values.length === 4;
  if (values.length % stride !== 0 && !isOneColor) {
    throw new RangeError(`An array of ${values.length} numbers does not hold whole colors of ${stride} numbers each.`);
  }
  for (let at = 0; at + 3 <= values.length; at += stride) {
    for (let i = at; i < at + 3; i++)
      if (!Number.isFinite(values[i])) checkFinite(`The value at index ${i}`, values[i]);
  }
}

/** Shaper, matrix, shaper, with optional clamping on both sides. It allocates nothing. */
export class Conversion {
  readonly #from: Shaper;
  readonly #to: Shaper;
  readonly #isIdentity: boolean;
  /** The matrix with its row sums in place of its middle column, or null for none. */
  readonly #matrix: Float64Array | null = null;
  /** The source's three minimums and three maximums, then the destination's. */
  readonly #limits: Float64Array;
  readonly #color = new Float64Array(3);

  constructor(from: Side, matrix: Matrix3 | null, to: Side) {
    this.#from = from.shaper;
    this.#to = to.shaper;
    this.#limits = Float64Array.of(...from.min, ...from.max, ...to.min, ...to.max);
    const isUnit = matrix === null || diagonal([1, 1, 1]).every((value, i) => value === matrix[i]);
    this.#isIdentity = isUnit && from.shaper === to.shaper;
    if (!isUnit) {
      this.#matrix = Float64Array.from(matrix);
      const sums = applyMatrix(matrix, [1, 1, 1]).map((sum) => (Math.abs(sum - 1) < 1e-12 ? 1 : sum));
      this.#matrix.set(sums, 3);
    }
  }

  /** In place, unchecked and unclamped. */
  convert(v: Float64Array): void {
    if (this.#isIdentity) return;
    this.#from.toLinear(v);
    const m = this.#matrix;
    if (m !== null) {
      // Working on differences from the middle channel keeps a gray exactly gray.
      const middle = v[1];
      const first = v[0] - middle;
      const last = v[2] - middle;
      v[0] = m[0] * first + m[3] * middle + m[6] * last;
      v[1] = m[1] * first + m[4] * middle + m[7] * last;
      v[2] = m[2] * first + m[5] * middle + m[8] * last;
    }
    this.#to.fromLinear(v);
  }

  /** In place and unchecked. */
  convertClamped(v: Float64Array): void {
    const limits = this.#limits;
    for (let i = 0; i < 3; i++) v[i] = clamp(v[i], limits[i], limits[i + 3]);
    this.convert(v);
    for (let i = 0; i < 3; i++) v[i] = clamp(v[i], limits[i + 6], limits[i + 9]);
  }

  /** The checked, public face of this conversion. */
  toFunction(isClamped: boolean): ColorFunction {
    return ((a: number | FloatArray, b?: number, c?: number, out?: FloatArray, offset?: number) =>
      typeof a === 'number'
        ? this.#convertOne(isClamped, a, b as number, c as number, out, offset ?? 0)
        : this.#convertArray(isClamped, a, b ?? 3)) as ColorFunction;
  }

  #convertOne(
    isClamped: boolean,
    a: number,
    b: number,
    c: number,
    out: FloatArray | undefined,
    at: number,
  ): FloatArray {
    const v = this.#color;
    v[0] = checkFinite('The first component', a);
    v[1] = checkFinite('The second component', b);
    v[2] = checkFinite('The third component', c);
    if (isClamped) this.convertClamped(v);
    else this.convert(v);
    if (out === undefined) return [v[0], v[1], v[2]];
    checkFloatArray(out);
    if (checkInteger('The offset', at, 0) + 3 > out.length) {
      throw new RangeError(`An array of ${out.length} numbers has no room for 3 at offset ${at}.`);
    }
    out[at] = v[0];
    out[at + 1] = v[1];
    out[at + 2] = v[2];
    return out;
  }

  #convertArray(isClamped: boolean, values: FloatArray, stride: number): FloatArray {
    checkFloatArray(values);
    checkColors(values, stride);
    this.convertAll(values, values.length, stride, isClamped);
    return values;
  }

  /** In place and unchecked, on the colors among the first `end` numbers. */
  convertAll(values: FloatArray, end: number, stride: number, isClamped: boolean): void {
    const v = this.#color;
    for (let at = 0; at + 3 <= end; at += stride) {
      v[0] = values[at];
      v[1] = values[at + 1];
      v[2] = values[at + 2];
      if (isClamped) this.convertClamped(v);
      else this.convert(v);
      values[at] = v[0];
      values[at + 1] = v[1];
      values[at + 2] = v[2];
    }
  }
}
