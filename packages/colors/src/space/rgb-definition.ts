import { checkFinite, checkNumbers, show } from '../support/checks.ts';
import { CurveShaper, type Encoding } from './encoding.ts';
import { applyMatrix, diagonal, invert, multiply, type Matrix3 } from './matrix3.ts';
import { createCurve, type Transfer, type TransferCurve } from './transfer.ts';
import { chromaticityOf, readWhitePoint, xyzOf, type Chromaticity } from './white-point.ts';

/** Defines an RGB space by `primaries` and `whitePoint`, by `toXyz`, or as `gray` with a `whitePoint`. */
export interface RgbOptions {
  /** A name for people to read. */
  readonly name: string;
  /** Red, green and blue as 6 xy or 9 XYZ numbers. Beside `toXyz` they only describe the space. */
  readonly primaries?: ArrayLike<number>;
  /** xy or XYZ. With `toXyz` it defaults to the sum of the columns. */
  readonly whitePoint?: ArrayLike<number>;
  /** The column-major matrix from linear RGB to XYZ. */
  readonly toXyz?: ArrayLike<number>;
  /** Makes a space of grays alone: any color converts to its luminance, in three equal components. */
  readonly gray?: boolean;
  /** One curve for all channels, or one for each. */
  readonly transfer: Transfer | readonly [Transfer, Transfer, Transfer];
  /** The range of the encoded components, 0 to 1 by default. */
  readonly min?: number;
  /** The upper end of that range. */
  readonly max?: number;
}

export interface RgbDefinition extends Encoding {
  readonly primaries: readonly number[];
  readonly curves: readonly [TransferCurve, TransferCurve, TransferCurve];
}

export const SRGB_PRIMARIES: readonly number[] = [0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
export const NTSC_PRIMARIES: readonly number[] = [0.67, 0.33, 0.21, 0.71, 0.14, 0.08];

/** The weights of BT.709, by which three channels become one gray. */
export const GRAY_WEIGHTS: readonly number[] = [0.2126, 0.7152, 0.0722];

function readPrimaries(primaries: ArrayLike<number>): number[] {
  const values = checkNumbers('The primaries (xy or XYZ)', primaries, 6, 9);
  if (values.length === 6) return values;
  const xy = [0, 3, 6].flatMap((at) => chromaticityOf(values.slice(at, at + 3)));
  return checkNumbers(`The chromaticities of ${show(values)}`, xy, 6);
}

function matrixOf(primaries: readonly number[], white: Chromaticity): Matrix3 {
  const xyz = [0, 2, 4].flatMap((at) => [primaries[at], primaries[at + 1], 1 - primaries[at] - primaries[at + 1]]);
  return multiply(xyz, diagonal(applyMatrix(invert(xyz, 'The matrix of the primaries'), xyzOf(white))));
}

type Geometry = Pick<RgbDefinition, 'primaries' | 'white' | 'toXyz' | 'fromXyz'>;

function readGeometry(options: RgbOptions): Geometry {
  if (options.toXyz) {
    const toXyz = checkNumbers('toXyz', options.toXyz, 9);
    const fromXyz = invert(toXyz, 'toXyz');
    const white = readWhitePoint(options.whitePoint ?? applyMatrix(toXyz, [1, 1, 1]));
    return { toXyz, fromXyz, white, primaries: readPrimaries(options.primaries ?? toXyz) };
  }
  if (!options.whitePoint || !(options.primaries ?? options.gray)) {
    throw new TypeError(`The space ${show(options.name)} needs primaries and a whitePoint, or toXyz.`);
  }
  const white = readWhitePoint(options.whitePoint);
  if (options.gray || !options.primaries) {
    const toXyz = GRAY_WEIGHTS.flatMap((weight) => xyzOf(white).map((value) => value * weight));
    return { toXyz, fromXyz: [0, 0, 0, 1, 1, 1, 0, 0, 0], white, primaries: [...white, ...white, ...white] };
  }
  const primaries = readPrimaries(options.primaries);
  const toXyz = matrixOf(primaries, white);
  return { toXyz, fromXyz: invert(toXyz, 'The matrix of these primaries and white point'), white, primaries };
}

function readCurves(transfer: RgbOptions['transfer']): RgbDefinition['curves'] {
  if (!Array.isArray(transfer)) {
    const curve = createCurve(transfer as Transfer);
    return [curve, curve, curve];
  }
  if (transfer.length !== 3) {
    throw new RangeError(`A list of curves needs 3, but is ${show(transfer)}. Give parameters as { a, b, c, d, g }.`);
  }
  return [createCurve(transfer[0]), createCurve(transfer[1]), createCurve(transfer[2])];
}

export function defineRgb(options: RgbOptions): RgbDefinition {
  if (typeof options?.name !== 'string' || options.name === '') {
    throw new TypeError(`An RGB space needs a name of one character or more, but has ${show(options?.name)}.`);
  }
  const { min = 0, max = 1 } = options;
  if (checkFinite('min', min) >= checkFinite('max', max)) {
    throw new RangeError(`min must be below max, but they are ${min} and ${max}.`);
  }
  const geometry = readGeometry(options);
  const curves = readCurves(options.transfer);
  for (const list of [...Object.values(geometry), curves]) Object.freeze(list);
  const range = { min: [min, min, min], max: [max, max, max] };
  return { ...geometry, ...range, curves, shaper: new CurveShaper(curves), isMeasured: Boolean(options.toXyz) };
}

/** Twice the signed area of the triangle made by the edge that starts at a primary, and a point. */
function edgeArea(primaries: readonly number[], at: number, x: number, y: number): number {
  const [x0, y0, x1, y1] = [0, 1, 2, 3].map((i) => primaries[(at + i) % 6]);
  return (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0);
}

/**
 * Whether a triangle holds all of sRGB and has more than 90% of the area of NTSC. A primary shared with sRGB may be off
 * by rounding, as in the profiles of Adobe RGB.
 */
export function isWideTriangle(primaries: readonly number[]): boolean {
  const [area, ntscArea] = [primaries, NTSC_PRIMARIES].map((p) => edgeArea(p, 0, p[4], p[5]));
  const holds = (x: number, y: number): boolean =>
    [0, 2, 4].every((at) => edgeArea(primaries, at, x, y) / area > -1e-3);
  return Math.abs(area) > 0.9 * ntscArea && [0, 2, 4].every((at) => holds(SRGB_PRIMARIES[at], SRGB_PRIMARIES[at + 1]));
}
