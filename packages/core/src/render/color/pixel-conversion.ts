import { ColorSpace, colorVisionMatrix, type Rgb } from '@chromaview/colors';
import type { ColorFilter } from '../../graphics/color-filter.ts';
import { IDENTITY, multiply } from '../../graphics/transform.ts';
import type { ProofOptions } from '../surface-types.ts';

/** Samples in each row of a curve table. */
export const CURVE_SAMPLES = 1024;

// How a shader evaluates a curve: the last of its eight numbers.
const BY_PARAMETERS = 0;
const BY_TABLE = 1;
const RECODED_FIRST = 2;

interface ConversionOptions {
  readonly filter?: ColorFilter | null;
  readonly reducesChroma?: boolean;
  /** A column-major matrix applied in linear sRGB. */
  readonly linearMatrix?: readonly number[];
  /** If not 0, values from 0 to this are first turned from the blending space's numbers into the target's. */
  readonly recodedUpTo?: number;
}

/** The uniforms with which a shader converts pixels: decode, to linear sRGB, filter, limit to the gamut, encode. */
export class PixelConversion {
  readonly uniforms: Readonly<Record<string, Float32Array>>;
  readonly hasFilter: boolean;
  readonly reducesChroma: boolean;
  /** Whether it reads the `curveTable`. */
  readonly usesTable: boolean;

  /** A space whose curve has no parameters must be the blending space, for which there is a table. */
  constructor(source: Rgb, destination: Rgb, options: ConversionOptions) {
    const { filter, linearMatrix = IDENTITY, recodedUpTo = 0 } = options;
    const linear = ColorSpace.get('LINEAR_SRGB');
    const [curve] = destination.curves;
    const range = [curve.decode(destination.getMinValue(0)), curve.decode(destination.getMaxValue(0))];
    const decode = curveNumbers(source);
    if (recodedUpTo) decode[7] = RECODED_FIRST;
    const encode = curveNumbers(destination);
    const rows = filter?.rows ?? [];
    const column = (index: number): number[] => [0, 5, 10, 15].map((row) => rows[row + index] ?? 0);
    const numbers = {
      cv_decode: decode.slice(0, 4),
      cv_decodeMore: decode.slice(4),
      cv_encode: encode.slice(0, 4),
      cv_encodeMore: encode.slice(4),
      // `multiply` reads row by row, so column-major factors go in the opposite order.
      cv_toSrgb: multiply(ColorSpace.connect(source, linear).matrix ?? IDENTITY, linearMatrix),
      cv_fromSrgb: ColorSpace.connect(linear, destination).matrix ?? IDENTITY,
      cv_limits: [...range, recodedUpTo, Number(filter?.isPremultiplied ?? false)],
      cv_filter: [0, 1, 2, 3].flatMap(column),
      cv_filterOffset: column(4),
    };
    this.uniforms = Object.fromEntries(Object.entries(numbers).map(([name, list]) => [name, Float32Array.from(list)]));
    this.usesTable = decode[7] !== BY_PARAMETERS || encode[7] !== BY_PARAMETERS;
    this.hasFilter = Boolean(filter);
    this.reducesChroma = Boolean(options.reducesChroma) && !destination.isGray;
  }
}

function curveNumbers({ transferParameters: p }: Rgb): number[] {
  return p ? [p.a, p.b, p.c, p.d, p.e, p.f, p.g, BY_PARAMETERS] : [1, 0, 0, 0, 0, 0, 1, BY_TABLE];
}

/** The blending space's number for the target's number 1. */
function fullSignal(target: Rgb, blending: Rgb): number {
  return blending.curves[0].encode(target.curves[0].decode(1));
}

/** The conversion of the present pass. */
export function presentConversion(
  target: Rgb,
  blending: Rgb,
  canvas: Rgb,
  proof: ProofOptions | null,
): PixelConversion {
  const linearMatrix = proof?.colorVision ? colorVisionMatrix(proof.colorVision, proof.severity) : undefined;
  if (!proof?.unconverted) return new PixelConversion(blending, canvas, { linearMatrix });
  const recodedUpTo = target === blending ? 0 : fullSignal(target, blending);
  return new PixelConversion(canvas, canvas, { linearMatrix, recodedUpTo });
}

/**
 * Three rows of RGBA floats, or null if no conversion needs them: the blending space's decoding, its encoding sampled at
 * squares (which follows the steep start of a curve), and the step from its numbers to the target's.
 */
export function curveTable(target: Rgb, blending: Rgb): Float32Array | null {
  if (target === blending && target.transferParameters) return null;
  const table = new Float32Array(CURVE_SAMPLES * 12);
  const full = fullSignal(target, blending);
  for (let sample = 0; sample < CURVE_SAMPLES; sample++) {
    const x = sample / (CURVE_SAMPLES - 1);
    blending.curves.forEach((curve, channel) => {
      const at = sample * 4 + channel;
      table[at] = curve.decode(x);
      table[at + CURVE_SAMPLES * 4] = curve.encode(x * x);
      table[at + CURVE_SAMPLES * 8] = target.curves[channel].encode(curve.decode(x * full));
    });
  }
  return table;
}
