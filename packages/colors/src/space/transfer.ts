import { checkFinite, checkRange, show } from '../support/checks.ts';
import { Power } from './power.ts';

/** A curve that decodes x as `(a·x + b)^g + e` from `d` upwards, and as `c·x + f` below. */
export interface TransferParameters {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  /** 0 if absent. */
  readonly e?: number;
  /** 0 if absent. */
  readonly f?: number;
  readonly g: number;
}

/** A pair of increasing functions, each the inverse of the other. */
export interface TransferFunctions {
  /** From an encoded value to linear light. */
  decode(encoded: number): number;
  /** From linear light to an encoded value. */
  encode(linear: number): number;
}

/**
 * The curve of one channel, as functions and as data for a shader. The functions do not clamp: below zero a curve is
 * mirrored. In `pq` and `hlg`, linear 1 is the reference white of 203 cd/m². A `table` holds linear values at even
 * steps from 0 to 1, joined by straight lines.
 */
export type TransferCurve = TransferFunctions &
  (
    | { readonly kind: 'parametric'; readonly parameters: Required<TransferParameters> }
    | { readonly kind: 'table'; readonly table: readonly number[] }
    | { readonly kind: 'pq' | 'hlg' | 'function' }
  );

/** A gamma, parameters, a table, two functions, an HDR curve by name, or the curve of another space. */
export type Transfer =
  number | TransferParameters | { readonly table: ArrayLike<number> } | TransferFunctions | 'pq' | 'hlg';

/** Checks parameters, or turns a gamma into them. */
export function readParameters(transfer: number | TransferParameters): Required<TransferParameters> {
  const {
    a,
    b,
    c,
    d,
    e = 0,
    f = 0,
    g,
  } = typeof transfer === 'number' ? { a: 1, b: 0, c: 0, d: 0, g: transfer } : transfer;
  const parameters = Object.freeze({ a, b, c, d, e, f, g });
  for (const [name, value] of Object.entries(parameters)) checkFinite(`The transfer parameter ${name}`, value);
  checkRange('The transfer parameter d', d, 0, 1);
  if (a < 0 || c < 0 || g < 0 || (d < 1 ? a === 0 || g === 0 : c === 0)) {
    throw new RangeError(
      `The curve ${JSON.stringify(parameters)} does not increase. Give a and g above 0, and c of at least 0.`,
    );
  }
  return parameters;
}

class ParametricCurve implements TransferFunctions {
  readonly kind = 'parametric';
  readonly parameters: Required<TransferParameters>;
  readonly #raise: Power;
  readonly #lower: Power;
  /** `a + b`. Decoding measures from 1 and takes this as 1 when only rounding hides it, so that white stays exact. */
  readonly #baseAtOne: number;
  readonly #black: number;
  /** The linear value from which the power segment encodes. */
  readonly #knee: number;

  constructor(parameters: Required<TransferParameters>) {
    const { a, b, c, d, e, f, g } = (this.parameters = parameters);
    this.#raise = new Power(g);
    this.#lower = new Power(1 / g);
    this.#baseAtOne = Math.abs(a + b - 1) < 1e-15 ? 1 : a + b;
    this.#black = d > 0 ? f : Math.max(b, 0) ** g + e;
    this.#knee = a === 0 || g === 0 ? Infinity : d > 0 ? c * d + f : this.#black;
  }

  decode(x: number): number {
    if (x < 0) return 2 * this.#black - this.decode(-x);
    const p = this.parameters;
    if (x < p.d || this.#knee === Infinity) return p.c * x + p.f;
    const base = x === 1 ? this.#baseAtOne : p.a * x + p.b;
    return (base > 0 ? this.#raise.of(base) : 0) + p.e;
  }

  encode(y: number): number {
    if (y <= this.#black) return y === this.#black ? 0 : -this.#encodeAboveBlack(2 * this.#black - y);
    return this.#encodeAboveBlack(y);
  }

  #encodeAboveBlack(y: number): number {
    const p = this.parameters;
    if (y < this.#knee) return (y - p.f) / p.c;
    const base = y > p.e ? this.#lower.of(y - p.e) : 0;
    const x = base === this.#baseAtOne ? 1 : (base - p.b) / p.a;
    return x < p.d ? p.d : x;
  }
}

class TableCurve implements TransferFunctions {
  readonly kind = 'table';
  readonly table: readonly number[];
  /** The running maximum: measured tables may dip a little, and the inverse needs order. */
  readonly #rising: Float64Array;

  constructor(values: ArrayLike<number>) {
    const table = Array.from(values);
    if (table.length < 2 || !table.every(Number.isFinite) || table[0] >= table[table.length - 1]) {
      throw new RangeError(`A curve's table must rise through 2 or more finite numbers, but is ${show(table)}.`);
    }
    let highest = -Infinity;
    this.#rising = Float64Array.from(table, (value) => (highest = Math.max(highest, value)));
    this.table = Object.freeze(table);
  }

  decode(x: number): number {
    const table = this.table;
    const last = table.length - 1;
    if (x < 0) return 2 * table[0] - this.decode(-x);
    if (x >= 1) return table[last] + (x - 1) * (table[last] - table[0]);
    const i = Math.floor(x * last);
    return table[i] + (x * last - i) * (table[i + 1] - table[i]);
  }

  encode(y: number): number {
    const rising = this.#rising;
    const last = rising.length - 1;
    if (y <= rising[0]) return y === rising[0] ? 0 : -this.encode(rising[0] + (rising[0] - y));
    if (y >= rising[last]) return 1 + (y - rising[last]) / (rising[last] - rising[0]);
    let low = 0;
    let high = last;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (rising[middle] <= y) low = middle;
      else high = middle;
    }
    return (low + (y - rising[low]) / (rising[high] - rising[low])) / last;
  }
}

/** Extends functions that are defined above zero to negative values. */
class MirroredCurve implements TransferFunctions {
  readonly kind: 'pq' | 'hlg' | 'function';
  readonly #functions: TransferFunctions;

  constructor(kind: 'pq' | 'hlg' | 'function', functions: TransferFunctions) {
    this.kind = kind;
    this.#functions = functions;
  }

  decode(x: number): number {
    return x < 0 ? -this.#functions.decode(-x) : this.#functions.decode(x);
  }

  encode(y: number): number {
    return y < 0 ? -this.#functions.encode(-y) : this.#functions.encode(y);
  }
}

/** SMPTE ST 2084. */
function createPq(): TransferFunctions {
  const [m1, m2, c1, c2, c3] = [2610 / 16384, 2523 / 32, 107 / 128, 2413 / 128, 2392 / 128];
  const peak = 10000 / 203;
  const belowPole = 1.99;
  return {
    decode(x): number {
      const p = Math.min(x, belowPole) ** (1 / m2);
      return peak * (Math.max(p - c1, 0) / (c2 - c3 * p)) ** (1 / m1);
    },
    encode(y): number {
      const p = (y / peak) ** m1;
      return y === 0 ? 0 : ((c1 + c2 * p) / (1 + c3 * p)) ** m2;
    },
  };
}

/** The scene-light curve of ITU-R BT.2100, scaled so that a signal of 0.75 is 1. */
function createHlg(): TransferFunctions {
  const a = 0.17883277;
  const b = 1 - 4 * a;
  const c = 0.5 - a * Math.log(4 * a);
  const white = Math.exp((0.75 - c) / a) + b;
  return {
    decode: (x) => (x <= 0.5 ? 4 * x * x : Math.exp((x - c) / a) + b) / white,
    encode: (y) => (y * white <= 1 ? Math.sqrt(y * white) / 2 : a * Math.log(y * white - b) + c),
  };
}

function checkFunctions(functions: TransferFunctions): TransferFunctions {
  for (const name of ['decode', 'encode'] as const) {
    const samples = typeof functions[name] === 'function' ? [0, 0.5, 1].map((x) => functions[name](x)) : null;
    if (!samples?.every(Number.isFinite) || samples[0] >= samples[2]) {
      const found = samples ? `gives ${show(samples)} at 0, 0.5 and 1` : `is ${show(functions[name])}`;
      throw new RangeError(`A curve's ${name} must be an increasing function of finite numbers, but ${found}.`);
    }
  }
  return functions;
}

export function createCurve(transfer: Transfer): TransferCurve {
  if (transfer instanceof ParametricCurve || transfer instanceof TableCurve || transfer instanceof MirroredCurve) {
    return transfer;
  }
  if (transfer === 'pq') return new MirroredCurve('pq', createPq());
  if (transfer === 'hlg') return new MirroredCurve('hlg', createHlg());
  if (typeof transfer === 'number') return new ParametricCurve(readParameters(transfer));
  if (typeof transfer !== 'object' || transfer === null) {
    throw new TypeError(
      `${show(transfer)} is no transfer curve. Give a gamma, { a, b, c, d, g }, { table }, { decode, encode }, 'pq' or 'hlg'.`,
    );
  }
  if ('table' in transfer) return new TableCurve(transfer.table);
  if ('decode' in transfer) return new MirroredCurve('function', checkFunctions(transfer));
  return new ParametricCurve(readParameters(transfer));
}

export function isSameCurve(a: TransferCurve, b: TransferCurve): boolean {
  if (a === b) return true;
  if (a.kind === 'function' && b.kind === 'function') return curveDistance(a, b) === 0;
  return JSON.stringify(a) === JSON.stringify(b);
}

/** The largest difference between two curves at the 8-bit steps, in either direction. */
export function curveDistance(a: TransferFunctions, b: TransferFunctions): number {
  let largest = 0;
  for (let step = 0; step <= 255; step++) {
    const x = step / 255;
    largest = Math.max(largest, Math.abs(a.decode(x) - b.decode(x)), Math.abs(a.encode(x) - b.encode(x)));
  }
  return largest;
}
