import { Color, type ColorLike } from '../color/color.ts';
import { ColorSpace } from '../space/color-space.ts';
import { checkFinite, checkInteger, checkNumbers } from '../support/checks.ts';
import { clamp, RADIANS_PER_DEGREE } from '../support/math.ts';
import { ColorInfo } from './color-info.ts';
import { mapFloatRuns } from './float-runs.ts';
import { openPixels, type Pixels } from './pixel-buffer.ts';

/** How a `ColorMatrix` is applied. */
export interface ColorMatrixOptions {
  /** True by default. False keeps red, green and blue outside 0..1, as wide-gamut colors need; alpha is always limited. */
  readonly clamp?: boolean;
}

const IDENTITY = [1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0];
const SATURATION_WEIGHTS = [0.213, 0.715, 0.072];

function valuesOf(matrix: ColorMatrix | ArrayLike<number>): number[] {
  return checkNumbers('A color matrix', matrix instanceof ColorMatrix ? matrix.array : matrix, 20);
}

/** Works in place on unpremultiplied RGBA values on 0..1. */
function applyToRun(m: readonly number[], run: Float64Array, end: number, isClamped: boolean): void {
  for (let at = 0; at < end; at += 4) {
    const r = run[at];
    const g = run[at + 1];
    const b = run[at + 2];
    const a = run[at + 3];
    for (let channel = 0, row = 0; channel < 4; channel++, row += 5) {
      const value = m[row] * r + m[row + 1] * g + m[row + 2] * b + m[row + 3] * a + m[row + 4] / 255;
      run[at + channel] = isClamped || channel === 3 ? clamp(value, 0, 1) : value;
    }
  }
}

/**
 * A mutable 4×5 matrix on unpremultiplied colors. Its rows give the new red, green, blue and alpha; each holds the
 * weights of the old four, then an offset on 0..255. Methods that change it return it.
 */
export class ColorMatrix {
  /** The 20 values, row by row. Writing to it changes the matrix. */
  readonly array: Float64Array = Float64Array.from(IDENTITY);

  /** The identity, or a copy of a matrix or of 20 numbers. */
  constructor(source?: ColorMatrix | ArrayLike<number>) {
    if (source !== undefined) this.set(source);
  }

  /** Makes this the identity. */
  reset(): this {
    return this.set(IDENTITY);
  }

  /** Copies another matrix, or 20 numbers row by row. */
  set(source: ColorMatrix | ArrayLike<number>): this {
    this.array.set(valuesOf(source));
    return this;
  }

  /** Becomes the matrix that multiplies each channel by a factor. */
  setScale(red: number, green: number, blue: number, alpha = 1): this {
    const scales = checkNumbers('The scales', [red, green, blue, alpha], 4);
    return this.set(IDENTITY.map((one, i) => (one ? scales[i / 6] : 0)));
  }

  /** 0 gives grays, 1 changes nothing, and more than 1 intensifies. */
  setSaturation(saturation: number): this {
    const grayness = 1 - checkFinite('The saturation', saturation);
    return this.#setRgb((row, column) => SATURATION_WEIGHTS[column] * grayness + (row === column ? saturation : 0));
  }

  /** Turns colors around the red (0), green (1) or blue (2) axis. */
  setRotate(axis: number, degrees: number): this {
    checkInteger('The axis (0 red, 1 green, 2 blue)', axis, 0, 2);
    const angle = checkFinite('The angle', degrees) * RADIANS_PER_DEGREE;
    return this.#setRgb((row, column) => {
      if (row === axis || column === axis) return row === column ? 1 : 0;
      if (row === column) return Math.cos(angle);
      return column === (row + 1) % 3 ? Math.sin(angle) : -Math.sin(angle);
    });
  }

  /** To the luma and color differences of BT.601, with no offset on the differences. */
  setRGB2YUV(): this {
    const weights = [0.299, 0.587, 0.114, -0.16874, -0.33126, 0.5, 0.5, -0.41869, -0.08131];
    return this.#setRgb((row, column) => weights[row * 3 + column]);
  }

  /** Becomes the matrix from YUV to RGB. */
  setYUV2RGB(): this {
    const weights = [1, 0, 1.402, 1, -0.34414, -0.71414, 1, 1.772, 0];
    return this.#setRgb((row, column) => weights[row * 3 + column]);
  }

  /** Makes this the matrix that applies `first` and then `second`. Either may be this matrix. */
  setConcat(second: ColorMatrix | ArrayLike<number>, first: ColorMatrix | ArrayLike<number>): this {
    const [a, b] = [valuesOf(second), valuesOf(first)];
    return this.set(
      a.map((own, i) => {
        const column = i % 5;
        let sum = column === 4 ? own : 0;
        for (let k = 0; k < 4; k++) sum += a[i - column + k] * b[k * 5 + column];
        return sum;
      }),
    );
  }

  /** Adds a matrix that acts before this one. */
  preConcat(first: ColorMatrix | ArrayLike<number>): this {
    return this.setConcat(this, first);
  }

  /** Adds a matrix that acts after this one. */
  postConcat(second: ColorMatrix | ArrayLike<number>): this {
    return this.setConcat(second, this);
  }

  /** Applies the matrix to a color's extended sRGB values. The result is in sRGB, and is not rounded. */
  apply(color: ColorLike, options: ColorMatrixOptions = {}): Color {
    const srgb = ColorSpace.get('SRGB');
    const { components, alpha } = Color.from(color).to(srgb);
    const rgba = Float64Array.of(...components, alpha);
    applyToRun(valuesOf(this), rgba, 4, options.clamp ?? true);
    return new Color(srgb, rgba.subarray(0, 3), rgba[3]);
  }

  /** Applies the matrix in place to pixels of any color type, on the values of their own color space. */
  applyToPixels(pixels: Pixels, width: number, height: number, options: ColorMatrixOptions = {}): void {
    const values = valuesOf(this);
    const buffer = openPixels('pixel buffer', pixels, width, height);
    const isPremultiplied = buffer.info.alphaType === ColorInfo.AT_PREMUL;
    mapFloatRuns(buffer, buffer, { unpremultiply: isPremultiplied, premultiply: isPremultiplied }, (run, end) =>
      applyToRun(values, run, end, options.clamp ?? true),
    );
  }

  /** Whether all 20 numbers are the same. */
  equals(other: unknown): boolean {
    return other instanceof ColorMatrix && this.array.every((value, i) => value === other.array[i]);
  }

  /** The four rows, for messages. */
  toString(): string {
    return `ColorMatrix[${[0, 5, 10, 15].map((row) => this.array.subarray(row, row + 5).join(', ')).join('; ')}]`;
  }

  /** Sets the weights among red, green and blue, and leaves the rest as in the identity. */
  #setRgb(weight: (row: number, column: number) => number): this {
    return this.set(IDENTITY.map((value, i) => (i < 15 && i % 5 < 3 ? weight(Math.floor(i / 5), i % 5) + 0 : value)));
  }
}
