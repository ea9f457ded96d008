import { Color, ColorMatrix, ColorSpace } from '@chromaview/colors';
import { checkClose, checkOutcome, type Tolerance } from '../compare.ts';
import { UnknownOperation, type VectorCase } from '../suite.ts';

type Argument = number | number[] | 'this';

interface MatrixCase extends VectorCase {
  readonly type: string;
  readonly steps: readonly [method: string, ...args: Argument[]][];
  /** A null among `returns` is not checked. */
  readonly expect: {
    readonly returns: readonly (number[] | boolean | { error: true } | null)[];
    readonly state: number[];
  };
}

const METHODS = [
  'reset',
  'set',
  'setScale',
  'setSaturation',
  'setRotate',
  'setRGB2YUV',
  'setYUV2RGB',
  'setConcat',
  'preConcat',
  'postConcat',
  'equals',
] as const;

function perform(matrix: ColorMatrix, name: string, args: Argument[]): unknown {
  if (name === 'apply') {
    const [r, g, b, a] = (args[0] as number[]).map((value) => value / 255);
    const { components, alpha } = matrix.apply(new Color(ColorSpace.get('SRGB'), [r, g, b], a));
    return [...components, alpha].map((value) => value * 255);
  }
  const method = METHODS.find((candidate) => candidate === name);
  if (!method) throw new UnknownOperation(name);
  const values = args.map((value) =>
    value === 'this' ? matrix : Array.isArray(value) ? new ColorMatrix(value) : value,
  );
  return Reflect.apply(matrix[method], matrix, values);
}

function toleranceFor(values: number[]): Tolerance {
  return () => 5e-5 * Math.max(1, ...values.map(Math.abs));
}

export function runCase({ type, steps, expect }: MatrixCase): void {
  if (type !== 'ColorMatrix') throw new UnknownOperation(type);
  const matrix = new ColorMatrix();
  steps.forEach(([method, ...args], step) => {
    const [where, want] = [`step ${step} (${method})`, expect.returns[step]];
    const call = (): unknown => perform(matrix, method, args);
    if (want === null) call();
    else checkOutcome(where, call, want, toleranceFor(Array.isArray(want) ? want : []));
  });
  checkClose('state', [...matrix.array], expect.state, toleranceFor(expect.state));
}
