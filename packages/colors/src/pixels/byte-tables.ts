// Changes the color space of 8-bit pixels with tables. A pixel is one word, with red in its lowest byte.
import { Rgb } from '../space/color-space.ts';
import type { Connector } from '../space/connector.ts';
import type { TransferCurve } from '../space/transfer.ts';
import { clamp } from '../support/math.ts';
import { RUN_LENGTH } from './pixel-buffer.ts';

/** The pixels being worked on. As a constant of the module, it is read without checks by optimized code. */
export const RUN: Int32Array = /* @__PURE__ */ new Int32Array(RUN_LENGTH);

const linear = new Float32Array(3);
const linearBits = new Int32Array(linear.buffer);

/** Linear light is encoded by the exponent and top ten mantissa bits of its float32: fine steps in the darks too. */
const BUCKET_SHIFT = 13;
const BUCKET_COUNT = 2 ** (31 - BUCKET_SHIFT);

const DECODE_ROW = 3 * 256;
const PAIR_COUNT = 256 * 256;

/** Building the pair tables takes as long as converting this many pixels without them. */
const PAIRS_PAY_OFF = 4 * PAIR_COUNT;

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

/** Where the one or two inputs of an output channel lie in a word that holds red, green, blue and red again. */
interface Pair {
  readonly shift: number;
  readonly mask: number;
}

/** Null if the channel needs all three inputs. */
function findPair(matrix: readonly number[], channel: number): Pair | null {
  const needs = (input: number): boolean => Math.abs(matrix[(input % 3) * 3 + channel]) > 1e-12;
  const first = [0, 1, 2].find((input) => needs(input) && !needs(input + 2));
  return first === undefined ? null : { shift: first * 8, mask: needs(first + 1) ? 0xffff : 0xff };
}

const tablesOfConnectors = new WeakMap<Connector, ByteTables | null>();

/** The tables of one connector. Results are within one step of the exact ones, and nearly all are equal to them. */
export class ByteTables {
  readonly #source: Rgb;
  readonly #matrix: readonly number[];
  readonly #encode: readonly Uint8Array[];
  /** Linear light by 255 - alpha, channel and premultiplied byte. It has only the opaque row until others are needed. */
  #decode = new Float32Array(DECODE_ROW);
  readonly #hasRow = new Uint8Array(256);
  /** Set if no output needs more than two inputs, as between spaces that share two primaries: sRGB and Adobe RGB. */
  readonly #pairs: readonly Pair[] | null;
  /** For each output channel, its byte by the bytes of its two inputs. */
  #pairTable: Uint8Array | null = null;
  #pixelsSeen = 0;

  private constructor(source: Rgb, matrix: readonly number[], encode: readonly Uint8Array[]) {
    this.#source = source;
    this.#matrix = Array.from(matrix);
    this.#encode = encode;
    const pairs = [0, 1, 2].map((channel) => findPair(matrix, channel));
    this.#pairs = pairs.every((pair) => pair !== null) ? pairs : null;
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
    if (!this.#pairs || this.#pairTable || this.#pixelsSeen < PAIRS_PAY_OFF) return;
    const table = new Uint8Array(3 * PAIR_COUNT);
    this.#pairs.forEach(({ shift }, channel) => {
      for (let start = 0; start < PAIR_COUNT; start += RUN_LENGTH) {
        for (let i = 0; i < RUN_LENGTH; i++) RUN[i] = ((start + i) << shift) | ((start + i) >> (24 - shift));
        this.#throughMatrix(RUN_LENGTH, 0);
        for (let i = 0; i < RUN_LENGTH; i++) table[channel * PAIR_COUNT + start + i] = RUN[i] >> (channel * 8);
      }
    });
    this.#pairTable = table;
  }

  /** Converts the first `count` pixels of `RUN`, leaving them unpremultiplied. */
  convert(count: number, isPremultiplied: boolean): void {
    if (isPremultiplied && this.#fillRowsOfRun(count)) this.#throughMatrix(count, 255);
    else if (this.#pairs && this.#pairTable) throughPairs(count, this.#pairs, this.#pairTable);
    else this.#throughMatrix(count, 0);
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
    const [encodeRed, encodeGreen, encodeBlue] = this.#encode;
    const [m0, m1, m2, m3, m4, m5, m6, m7, m8] = this.#matrix;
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

function throughPairs(count: number, pairs: readonly Pair[], table: Uint8Array): void {
  const [red, green, blue] = pairs;
  const [redShift, greenShift, blueShift] = [red.shift & 31, green.shift & 31, blue.shift & 31];
  const [redMask, greenMask, blueMask] = [red.mask & 0xffff, green.mask & 0xffff, blue.mask & 0xffff];
  for (let i = 0; i < count; i++) {
    const pixel = RUN[i];
    const inputs = (pixel & 0xffffff) | (pixel << 24);
    RUN[i] =
      table[(inputs >> redShift) & redMask] |
      (table[PAIR_COUNT | ((inputs >> greenShift) & greenMask)] << 8) |
      (table[(2 * PAIR_COUNT) | ((inputs >> blueShift) & blueMask)] << 16) |
      (pixel & 0xff000000);
  }
}
