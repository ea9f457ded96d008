import { show } from '../support/checks.ts';
import { Power } from './power.ts';

const scratch = new Float64Array(1);

/**
 * The curve of one channel. The work is done in place on a typed array, because engines put a fraction on the heap
 * whenever it crosses a call that they have not inlined.
 */
export abstract class Curve {
  abstract decodeAt(v: Float64Array, i: number): void;
  abstract encodeAt(v: Float64Array, i: number): void;

  decode(encoded: number): number {
    scratch[0] = encoded;
    this.decodeAt(scratch, 0);
    return scratch[0];
  }

  encode(linear: number): number {
    scratch[0] = linear;
    this.encodeAt(scratch, 0);
    return scratch[0];
  }
}

type Parameters = Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g', number>>;

export class ParametricCurve extends Curve {
  readonly kind = 'parametric';
  readonly parameters: Parameters;
  readonly #power: Power;
  readonly #root: Power;
  /** `a + b`, taken as 1 when only rounding hides that, so that white stays exact. */
  readonly #baseAtOne: number;
  readonly #black: number;
  /** The linear value from which the power segment encodes. */
  readonly #knee: number;

  constructor(parameters: Parameters) {
    super();
    const { a, b, c, d, e, f, g } = (this.parameters = parameters);
    this.#power = new Power(g);
    this.#root = new Power(1 / g);
    this.#baseAtOne = Math.abs(a + b - 1) < 1e-15 ? 1 : a + b;
    this.#black = d > 0 ? f : Math.max(b, 0) ** g + e;
    this.#knee = a === 0 || g === 0 ? Infinity : d > 0 ? c * d + f : this.#black;
  }

  decodeAt(v: Float64Array, i: number): void {
    const p = this.parameters;
    const isMirrored = v[i] < 0;
    const x = Math.abs(v[i]);
    if (x < p.d || this.#knee === Infinity) {
      v[i] = p.c * x + p.f;
    } else {
      v[i] = x === 1 ? this.#baseAtOne : p.a * x + p.b;
      if (v[i] > 0) this.#power.raise(v, i);
      else v[i] = 0;
      v[i] += p.e;
    }
    if (isMirrored) v[i] = 2 * this.#black - v[i];
  }

  encodeAt(v: Float64Array, i: number): void {
    const p = this.parameters;
    const black = this.#black;
    const isMirrored = v[i] < black;
    const y = isMirrored ? 2 * black - v[i] : v[i];
    if (y === black) {
      v[i] = 0;
      return;
    }
    if (y < this.#knee) {
      v[i] = (y - p.f) / p.c;
    } else {
      v[i] = y - p.e;
      if (v[i] > 0) this.#root.raise(v, i);
      else v[i] = 0;
      v[i] = v[i] === this.#baseAtOne ? 1 : (v[i] - p.b) / p.a;
      if (v[i] < p.d) v[i] = p.d;
    }
    if (isMirrored) v[i] = -v[i];
  }
}

export class TableCurve extends Curve {
  readonly kind = 'table';
  readonly table: readonly number[];
  readonly #samples: Float64Array;
  /** The running maximum: measured tables may dip a little, and the inverse needs order. */
  readonly #rising: Float64Array;

  constructor(values: ArrayLike<number>) {
    super();
    const table = Array.from(values);
    if (table.length < 2 || !table.every(Number.isFinite) || table[0] >= table[table.length - 1]) {
      throw new RangeError(`A curve's table must rise through 2 or more finite numbers, but is ${show(table)}.`);
    }
    let highest = -Infinity;
    this.#samples = Float64Array.from(table);
    this.#rising = this.#samples.map((value) => (highest = Math.max(highest, value)));
    this.table = Object.freeze(table);
  }

  decodeAt(v: Float64Array, i: number): void {
    const samples = this.#samples;
    const last = samples.length - 1;
    const x = Math.abs(v[i]);
    const at = Math.floor(x * last);
    const y =
      at >= last
        ? samples[last] + (x - 1) * (samples[last] - samples[0])
        : samples[at] + (x * last - at) * (samples[at + 1] - samples[at]);
    v[i] = v[i] < 0 ? 2 * samples[0] - y : y;
  }

  encodeAt(v: Float64Array, i: number): void {
    const rising = this.#rising;
    const last = rising.length - 1;
    const sign = Math.sign(v[i] - rising[0]);
    const y = sign < 0 ? rising[0] + (rising[0] - v[i]) : v[i];
    if (y >= rising[last]) {
      v[i] = sign * (1 + (y - rising[last]) / (rising[last] - rising[0]));
      return;
    }
    let low = 0;
    let high = last;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (rising[middle] <= y) low = middle;
      else high = middle;
    }
    v[i] = (sign * (low + (y - rising[low]) / (rising[high] - rising[low]))) / last;
  }
}

const PQ = { m1: 2610 / 16384, m2: 2523 / 32, c1: 107 / 128, c2: 2413 / 128, c3: 2392 / 128, peak: 10000 / 203 };
/** The formula has a pole just above this signal. */
const PQ_LIMIT = 1.99;

/** SMPTE ST 2084. */
export class PqCurve extends Curve {
  readonly kind = 'pq';

  decodeAt(v: Float64Array, i: number): void {
    const p = Math.min(Math.abs(v[i]), PQ_LIMIT) ** (1 / PQ.m2);
    v[i] = Math.sign(v[i]) * PQ.peak * (Math.max(p - PQ.c1, 0) / (PQ.c2 - PQ.c3 * p)) ** (1 / PQ.m1);
  }

  encodeAt(v: Float64Array, i: number): void {
    const p = (Math.abs(v[i]) / PQ.peak) ** PQ.m1;
    v[i] = Math.sign(v[i]) * ((PQ.c1 + PQ.c2 * p) / (1 + PQ.c3 * p)) ** PQ.m2;
  }
}

const HLG_A = 0.17883277;
const HLG_B = 1 - 4 * HLG_A;
const HLG_C = 0.5 - HLG_A * Math.log(4 * HLG_A);
const HLG_WHITE = Math.exp((0.75 - HLG_C) / HLG_A) + HLG_B;

/** The scene-light curve of ITU-R BT.2100, scaled so that a signal of 0.75 is 1. */
export class HlgCurve extends Curve {
  readonly kind = 'hlg';

  decodeAt(v: Float64Array, i: number): void {
    const x = Math.abs(v[i]);
    v[i] = (Math.sign(v[i]) * (x <= 0.5 ? 4 * x * x : Math.exp((x - HLG_C) / HLG_A) + HLG_B)) / HLG_WHITE;
  }

  encodeAt(v: Float64Array, i: number): void {
    const y = Math.abs(v[i]) * HLG_WHITE;
    v[i] = Math.sign(v[i]) * (y <= 1 ? Math.sqrt(y) / 2 : HLG_A * Math.log(y - HLG_B) + HLG_C);
  }
}

type Functions = Pick<Curve, 'decode' | 'encode'>;

/** Extends a user's functions, which are defined from zero upwards, to negative values. */
export class FunctionCurve extends Curve {
  readonly kind = 'function';
  readonly #functions: Functions;

  constructor(functions: Functions) {
    super();
    this.#functions = functions;
  }

  decodeAt(v: Float64Array, i: number): void {
    v[i] = v[i] < 0 ? -this.#functions.decode(-v[i]) : this.#functions.decode(v[i]);
  }

  encodeAt(v: Float64Array, i: number): void {
    v[i] = v[i] < 0 ? -this.#functions.encode(-v[i]) : this.#functions.encode(v[i]);
  }
}
