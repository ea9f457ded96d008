import { checkFinite, checkRange, show } from '../support/checks.ts';
import { Curve, FunctionCurve, HlgCurve, ParametricCurve, PqCurve, TableCurve } from './curves.ts';

/** A curve that decodes x as `(a·x + b)^g + e` from `d` upwards, and as `c·x + f` below. */
export interface TransferParameters {
  /** The scale of x in the power segment. */
  readonly a: number;
  /** The offset of x in the power segment. */
  readonly b: number;
  /** The slope of the linear segment. */
  readonly c: number;
  /** The encoded value at which the two segments meet. */
  readonly d: number;
  /** 0 if absent. */
  readonly e?: number;
  /** 0 if absent. */
  readonly f?: number;
  /** The exponent. */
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

export function createCurve(transfer: Transfer): TransferCurve & Curve {
  if (transfer instanceof Curve) return transfer as TransferCurve & Curve;
  if (transfer === 'pq') return new PqCurve();
  if (transfer === 'hlg') return new HlgCurve();
  if (typeof transfer === 'number') return new ParametricCurve(readParameters(transfer));
  if (typeof transfer !== 'object' || transfer === null) {
    throw new TypeError(
      `${show(transfer)} is no transfer curve. Give a gamma, { a, b, c, d, g }, { table }, { decode, encode }, 'pq' or 'hlg'.`,
    );
  }
  if ('table' in transfer) return new TableCurve(transfer.table);
  if ('decode' in transfer) return new FunctionCurve(checkFunctions(transfer));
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
