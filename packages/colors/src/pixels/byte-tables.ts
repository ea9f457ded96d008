// Changes the color space of 8-bit pixels with tables. A pixel is one word, with red in its lowest byte.
import { Rgb } from '../space/color-space.ts';
import type { Connector } from '../space/connector.ts';
import type { TransferCurve } from '../space/transfer.ts';
import { clamp } from '../support/math.ts';
import { RUN_LENGTH } from './pixel-buffer.ts';

/**
 * The pixels being worked on. Each module makes its own view of them: V8 drops the checks on a typed array that is a
 * constant of the module, but not on an exported or imported one.
 */
export const RUN_MEMORY: ArrayBuffer = new ArrayBuffer(RUN_LENGTH * 4);
const RUN = new Int32Array(RUN_MEMORY);

const linear = new Float32Array(3);
const linearBits = new Int32Array(linear.buffer);

/** Linear light is encoded by the exponent and top ten mantissa bits of its float32: fine steps in the darks too. */
const BUCKET_SHIFT = 13;
const BUCKET_COUNT = 2 ** (31 - BUCKET_SHIFT);

const DECODE_ROW = 3 * 256;
const PAIR_COUNT = 256 * 256;

/** Building a pair table takes about as long as converting this many pixels without it. */
const PAIRS_PAY_OFF = 2 * PAIR_COUNT;

/**
 * Between spaces that share their red and blue primaries, as sRGB and Adobe RGB do, the new red depends on red and
 * green alone, the new blue on green and blue, and the new green on itself. A pair table holds those three results, one
 * after another. The one in use is copied here, where it is read without checks.
 */
const PAIRS = /* @__PURE__ */ new Uint8Array(2 * PAIR_COUNT + 256);
let loadedPairs: Uint8Array | null = null;

const encodeTables = new WeakMap<TransferCurve, Uint8Array | null>();

/** From a bucket to its byte. Null for a curve so flat that two bytes would share a bucket. */
function createEncodeTable(curve: TransferCurve): Uint8Array | null {
  const starts = Array.from({ length: 255 }, (_, below) => {
    linear[0] = curve.decode((below + 0.5) / 255);
    return Math.round(linearBits[0] / 2 ** BUCKET_SHIFT);
  });
  if (!starts.every((start, i) => start > (starts[i - 1] ?? 0))) return null;
  const table = new Uint8Array(BUCKET_COUNT);
  starts.forEach((start, i) => table.fill(i + 1, start, starts[i + 1]));
  return table;
}

function encodeTableOf(curve: TransferCurve): Uint8Array | null {
  if (!encodeTables.has(curve)) encodeTables.set(curve, createEncodeTable(curve));
  return encodeTables.get(curve) ?? null;
}

function throughPairs(count: number): void {
  for (let i = 0; i < count; i++) {
    const pixel = RUN[i];
    RUN[i] =
      PAIRS[pixel & 0xffff] |
      (PAIRS[2 * PAIR_COUNT + ((pixel >> 8) & 255)] << 8) |
      (PAIRS[PAIR_COUNT + ((pixel >> 8) & 0xffff)] << 16) |
      (pixel & 0xff000000);
  }
}

const tablesOfConnectors = new WeakMap<Connector, ByteTables | null>();

/** The tables of one connector. Results are within one step of the exact ones, and nearly all are equal to them. */
export class ByteTables {
  readonly #source: Rgb;
  readonly #matrix: Float64Array;
  readonly #encode: readonly Uint8Array[];
  /** Linear light by 255 - alpha, channel and premultiplied byte. It has only the opaque row until others are needed. */
  #decode = new Float32Array(DECODE_ROW);
  readonly #hasRow = new Uint8Array(256);
  readonly #suitsPairs: boolean;
  #pairs: Uint8Array | null = null;
  #pixelsSeen = 0;

  private constructor(source: Rgb, matrix: readonly number[], encode: readonly Uint8Array[]) {
    this.#source = source;
    this.#matrix = Float64Array.from(matrix);
    this.#encode = encode;
    this.#suitsPairs = [1, 2, 6, 7].every((at) => Math.abs(matrix[at]) < 1e-12);
    this.#fillRow(0);
  }

  /** Null unless both spaces are RGB and the destination's range and curves suit tables. */
  static of(connector: Connector): ByteTables | null {
    let tables = tablesOfConnectors.get(connector);
    if (tables !== undefined) return tables;
    tables = null;
    const { source, destination, matrix } = connector;
    if (matrix && source instanceof Rgb && destination instanceof Rgb) {
      const encode = destination.curves.map(encodeTableOf);
      const holdsBytes = destination.getMinValue(0) <= 0 && destination.getMaxValue(0) >= 1;
      if (holdsBytes && encode.every((table) => table !== null)) tables = new ByteTables(source, matrix, encode);
    }
    tablesOfConnectors.set(connector, tables);
    return tables;
  }

  /** Announces a job, so that faster tables are built once they pay off. It overwrites `RUN`. */
  prepare(pixelCount: number): void {
    this.#pixelsSeen += pixelCount;
    if (!this.#suitsPairs || this.#pixelsSeen < PAIRS_PAY_OFF || pixelCount < RUN_LENGTH) return;
    this.#pairs ??= this.#createPairs();
    if (loadedPairs !== this.#pairs) PAIRS.set((loadedPairs = this.#pairs));
  }

  /** Converts the first `count` pixels of `RUN`, leaving them unpremultiplied. */
  convert(count: number, isPremultiplied: boolean): void {
    if (isPremultiplied && this.#fillRowsOfRun(count)) this.#throughMatrix(count, 255);
    else if (this.#pairs && this.#pairs === loadedPairs) throughPairs(count);
    else this.#throughMatrix(count, 0);
  }

  #createPairs(): Uint8Array {
    const pairs = new Uint8Array(PAIRS.length);
    for (let start = 0; start < PAIR_COUNT; start += RUN_LENGTH) {
      // Blue is given the value of red, so that one pixel fills an entry of each part.
      for (let i = 0; i < RUN_LENGTH; i++) RUN[i] = (start + i) | ((i & 255) << 16);
      this.#throughMatrix(RUN_LENGTH, 0);
      for (let i = 0; i < RUN_LENGTH; i++) {
        const green = (start + i) >> 8;
        pairs[start + i] = RUN[i];
        pairs[PAIR_COUNT + green + ((i & 255) << 8)] = RUN[i] >> 16;
        pairs[2 * PAIR_COUNT + green] = RUN[i] >> 8;
      }
    }
    return pairs;
  }

  /** Returns whether any pixel is translucent. */
  #fillRowsOfRun(count: number): boolean {
    let rows = 0;
    for (let i = 0; i < count; i++) {
      const row = ~RUN[i] >>> 24;
      if (this.#hasRow[row] === 0) this.#fillRow(row);
      rows |= row;
    }
    return rows !== 0;
  }

  #fillRow(row: number): void {
    if (row * DECODE_ROW >= this.#decode.length) {
      const opaque = this.#decode;
      (this.#decode = new Float32Array(256 * DECODE_ROW)).set(opaque);
    }
    const source = this.#source;
    const [min, max, alpha] = [source.getMinValue(0), source.getMaxValue(0), 255 - row];
    for (let i = 0; i < DECODE_ROW; i++) {
      const value = alpha === 0 ? 0 : (i & 255) / alpha;
      this.#decode[row * DECODE_ROW + i] = source.curves[i >> 8].decode(clamp(value, min, max));
    }
    this.#hasRow[row] = 1;
  }

  /** `rowMask` is 255 to divide by alpha, and 0 not to. */
  #throughMatrix(count: number, rowMask: number): void {
    const decode = this.#decode;
    const encodeRed = this.#encode[0];
    const encodeGreen = this.#encode[1];
    const encodeBlue = this.#encode[2];
    const m = this.#matrix;
    // Destructuring would hide from the optimizer that these are plain floats.
    // prettier-ignore
    const m0 = m[0], m1 = m[1], m2 = m[2], m3 = m[3], m4 = m[4], m5 = m[5], m6 = m[6], m7 = m[7], m8 = m[8];
    for (let i = 0; i < count; i++) {
      const pixel = RUN[i];
      const row = ((~pixel >> 24) & rowMask & 255) * DECODE_ROW;
      const r = decode[row + (pixel & 255)];
      const g = decode[row + 256 + ((pixel >> 8) & 255)];
      const b = decode[row + 512 + ((pixel >> 16) & 255)];
      linear[0] = m0 * r + m3 * g + m6 * b;
      linear[1] = m1 * r + m4 * g + m7 * b;
      linear[2] = m2 * r + m5 * g + m8 * b;
      const x = linearBits[0];
      const y = linearBits[1];
      const z = linearBits[2];
      // `x & ~(x >> 31)` takes a negative value to zero without a branch.
      RUN[i] =
        encodeRed[(x & ~(x >> 31)) >> BUCKET_SHIFT] |
        (encodeGreen[(y & ~(y >> 31)) >> BUCKET_SHIFT] << 8) |
        (encodeBlue[(z & ~(z >> 31)) >> BUCKET_SHIFT] << 16) |
        (pixel & 0xff000000);
    }
  }
}
