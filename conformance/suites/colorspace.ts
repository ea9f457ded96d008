import {
  ColorSpace,
  Rgb,
  type Adaptation,
  type ColorFunction,
  type ColorSpaceName,
  type RenderIntent,
  type TransferParameters,
  type Triple,
} from '@chromaview/colors';
import { checkClose, checkOutcome, expectsRefusal, member, scaled } from '../compare.ts';
import { checkEqual, fail, UnknownOperation, type VectorCase } from '../suite.ts';

type SpaceSpec =
  | ColorSpaceName
  | { adapt: SpaceSpec; white: number[]; adaptation?: Adaptation }
  | { name: string; primaries?: number[]; white?: number[]; toXyz?: number[]; gamma?: number; transfer?: number[] };

/** Each operation has only some of these. */
interface SpaceCase extends VectorCase {
  readonly op: string;
  readonly space: SpaceSpec;
  readonly src: SpaceSpec;
  readonly dst?: SpaceSpec;
  readonly intent?: RenderIntent;
  readonly in: Triple[];
  readonly name: string;
  readonly adaptation: Adaptation;
  readonly from: number[];
  readonly to: number[];
  readonly cct: number;
  readonly toXyzD50: number[];
  readonly transfer: number[];
  readonly dataSpace: number;
  readonly expect: unknown;
  readonly tol?: number;
}

/** The vectors have Android's constants and the package those of CSS, which differ in the fifth digit. */
const TOLERANCE = 1e-3;

function parametersOf([a, b, c, d, e, f, g]: number[]): TransferParameters {
  return { a, b, c, d, e, f, g };
}

function build(spec: SpaceSpec): ColorSpace {
  if (typeof spec === 'string') return ColorSpace.get(spec);
  if ('adapt' in spec) return ColorSpace.adapt(build(spec.adapt), spec.white, spec.adaptation);
  const { name, primaries, white, toXyz, gamma, transfer = [] } = spec;
  return new Rgb({ name, primaries, whitePoint: white, toXyz, transfer: gamma ?? parametersOf(transfer) });
}

function describe(space: ColorSpace): object {
  const { name, id, model, componentCount, isSrgb, isWideGamut, dataSpace } = space;
  const min = [0, 1, 2].map((i) => space.getMinValue(i));
  const max = [0, 1, 2].map((i) => space.getMaxValue(i));
  const common = { name, id, model, componentCount, min, max, isSrgb, isWideGamut, dataSpace, string: String(space) };
  if (!(space instanceof Rgb)) return common;
  const { primaries, whitePoint: white, transform, inverseTransform, transferParameters: p } = space;
  return {
    ...common,
    primaries,
    white,
    transform,
    inverseTransform,
    transfer: p && [p.a, p.b, p.c, p.d, p.e, p.f, p.g],
  };
}

function nameOf(space: ColorSpace | null): string | null {
  return space && ColorSpace.names[space.id];
}

/** Converts each triple alone, and checks that converting them as one array gives the same. */
function convertEach(convert: ColorFunction, triples: Triple[]): Triple[] {
  const results = triples.map((triple) => convert(...triple));
  checkEqual('as one array', [...convert(Float64Array.from(triples.flat()))], results.flat());
  return results;
}

function evaluate(vector: SpaceCase): unknown {
  switch (vector.op) {
    case 'describe':
      return describe(build(vector.space));
    case 'illuminant':
      return member(ColorSpace, `ILLUMINANT_${vector.name}`);
    case 'toXyz':
    case 'fromXyz':
    case 'toLinear':
    case 'fromLinear':
      return convertEach((build(vector.space) as Rgb)[vector.op], vector.in);
    case 'connect': {
      const connector = ColorSpace.connect(build(vector.src), vector.dst && build(vector.dst), vector.intent);
      return convertEach(connector.transform, vector.in);
    }
    case 'chromaticAdaptation':
      return ColorSpace.chromaticAdaptation(vector.adaptation, vector.from, vector.to);
    case 'cctToXyz':
      return ColorSpace.cctToXyz(vector.cct);
    case 'match':
      return nameOf(ColorSpace.match(vector.toXyzD50, parametersOf(vector.transfer)));
    case 'fromDataSpace':
      return nameOf(ColorSpace.getFromDataSpace(vector.dataSpace));
    default:
      throw new UnknownOperation(vector.op);
  }
}

export function runCase(vector: SpaceCase): void {
  const { op, expect } = vector;
  const tolerance = scaled(Math.max(TOLERANCE, vector.tol ?? 0));
  if ((op !== 'connect' && op !== 'fromXyz') || expectsRefusal(expect)) {
    checkOutcome(op, () => evaluate(vector), expect, tolerance);
    if (op !== 'describe' || expectsRefusal(expect)) return;
    // A relative tolerance would let a wrong data space through.
    const { dataSpace } = expect as { dataSpace?: number };
    if (dataSpace !== undefined) checkEqual('dataSpace', build(vector.space).dataSpace, dataSpace);
    return;
  }

  // A steep curve magnifies the difference in constants near zero, so a triple also passes as the same XYZ.
  const { toXyz } = build(op === 'connect' ? (vector.dst ?? 'SRGB') : vector.space);
  const [results, wanted] = [evaluate(vector), expect] as Triple[][];
  if (results.length !== wanted.length) fail(op, results, wanted);
  wanted.forEach((want, i) => {
    if (want.every((value, k) => Math.abs(results[i][k] - value) <= tolerance(value))) return;
    const xyz = toXyz(...want);
    const limit = TOLERANCE * Math.max(1, ...xyz.map(Math.abs));
    checkClose(`the XYZ of [${results[i].join()}] for [${want.join()}]`, toXyz(...results[i]), xyz, () => limit);
  });
}
