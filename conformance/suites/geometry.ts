import { GlMatrix, Matrix, Matrix4, Matrix44, Rect, Rect2i, type RectLike, type ScaleToFit } from '@chromaview/core';
import { checkEqual, checkNear, fail, UnknownOperation, type VectorCase } from '../suite.ts';

interface GeometryCase extends VectorCase {
  readonly type: string;
  readonly tol?: number;
  readonly steps: readonly [method: string, ...args: unknown[]][];
  /** Null in `returns` is not checked. */
  readonly expect: { readonly returns: readonly unknown[]; readonly state: readonly number[] };
}

type Edges = [left: number, top: number, right: number, bottom: number];
type Operation = (...args: never[]) => unknown;

/** A fresh object of one type, as the vectors see it. */
interface Subject {
  /** Its members are called, or read, by the names in the vectors. */
  readonly target: object;
  /** What an array argument of a member stands for. */
  readonly fromArray?: (values: number[]) => unknown;
  /** Operations that are not simply a member. */
  readonly special: Readonly<Record<string, Operation>>;
  readonly state: () => number[];
}

const edgesOf = ({ left, top, right, bottom }: RectLike): Edges => [left, top, right, bottom];
const matrixOf = (values: number[]): Matrix => new Matrix().setValues(values);

function matrixSubject(): Subject {
  const m = new Matrix();
  const special = {
    setValues: (values: number[]) => m.setValues(values),
    invert: () => m.invert()?.getValues() ?? false,
    mapPoints: (points: number[]) => m.mapPoints([...points]),
    mapVectors: (vectors: number[]) => m.mapVectors([...vectors]),
    mapRect(edges: Edges): unknown {
      const rect = new Rect(...edges);
      const result = m.mapRect(rect);
      return { rect: edgesOf(rect), result };
    },
    setPolyToPoly: (src: number[], dst: number[]) => m.setPolyToPoly(src, dst),
    setRectToRect: (src: Edges, dst: Edges, fit: string) =>
      m.setRectToRect(new Rect(...src), new Rect(...dst), fit.toLowerCase() as ScaleToFit),
  };
  return { target: m, fromArray: matrixOf, special, state: () => m.getValues() };
}

function matrix4Subject(): Subject {
  const m = new Matrix4();
  const special = {
    mapRect: (edges: Edges) => edgesOf(m.mapRect(new Rect(...edges))),
    mapRectRound: (edges: Edges) => edgesOf(m.mapRect(new Rect(...edges), new Rect2i())),
    mapRectIn: (edges: Edges) => edgesOf(m.mapRectIn(new Rect(...edges))),
    mapRectOut: (edges: Edges) => edgesOf(m.mapRectOut(new Rect(...edges))),
    localAARadius: (edges: Edges) => m.localAARadius(new Rect(...edges)),
  };
  return { target: m, special, state: () => m.store() };
}

function matrix44Subject(): Subject {
  const m = new Matrix44();
  const special = {
    fromMatrix: (values: number[]) => m.setValues(new Matrix44(matrixOf(values)).getValues()),
    concat: (values: number[]) => m.concat(new Matrix44().setValues(values)),
  };
  return { target: m, special, state: () => m.getValues() };
}

function glMatrixSubject(): Subject {
  const m = new Float64Array(16);
  GlMatrix.setIdentityM(m, 0);
  const special = {
    load: (values: number[]) => m.set(values),
    length: GlMatrix.length,
    invertM: () => GlMatrix.invertM(m, 0, m, 0),
    transposeM: () => GlMatrix.transposeM(m, 0, m, 0),
    multiplyMM: (rhs: number[]) => GlMatrix.multiplyMM(m, 0, m, 0, rhs, 0),
    multiplyMV(vector: number[]): number[] {
      const out = [0, 0, 0, 0];
      GlMatrix.multiplyMV(out, 0, m, 0, vector, 0);
      return out;
    },
  };
  const bound = Object.entries<Operation>(GlMatrix).map(([name, method]) => [
    name,
    (...args: unknown[]): unknown => Reflect.apply(method, GlMatrix, [m, 0, ...args]),
  ]);
  return { target: Object.fromEntries(bound), special, state: () => [...m] };
}

function rect2iSubject(): Subject {
  const rect = new Rect2i();
  const fromArray = (edges: number[]): Rect2i => new Rect2i(...(edges as Edges));
  const special = { subtract: (edges: Edges) => Rect2i.subtract(rect, fromArray(edges), rect) };
  return { target: rect, fromArray, special, state: () => edgesOf(rect) };
}

const SUBJECTS = new Map([
  ['Matrix', matrixSubject],
  ['Matrix4', matrix4Subject],
  ['Matrix44', matrix44Subject],
  ['GlMatrix', glMatrixSubject],
  ['Rect2i', rect2iSubject],
]);

function perform(
  { target, special, fromArray = (values) => [...values] }: Subject,
  name: string,
  args: unknown[],
): unknown {
  if (Object.hasOwn(special, name)) return Reflect.apply(special[name], undefined, args);
  if (!(name in target)) throw new UnknownOperation(name);
  const member: unknown = Reflect.get(target, name);
  if (typeof member !== 'function') return member;
  return Reflect.apply(
    member,
    target,
    args.map((arg) => (Array.isArray(arg) ? fromArray(arg) : arg)),
  );
}

/** The tolerance scales with the largest number in the value. */
function check(what: string, got: unknown, want: unknown, tolerance: number): void {
  if (want === 'Infinity') return checkEqual(what, String(got), want);
  if (typeof want === 'number') return check(what, [got], [want], tolerance);
  if (typeof want !== 'object' || want === null) return checkEqual(what, got, want);
  if (!Array.isArray(want)) {
    for (const [key, value] of Object.entries(want))
      check(`${what} ${key}`, Reflect.get(Object(got), key), value, tolerance);
    return;
  }
  if (!Array.isArray(got) || got.length !== want.length || got.some((n) => typeof n !== 'number'))
    fail(what, got, want);
  const allowed = tolerance * Math.max(1, ...want.map(Math.abs));
  want.forEach((value: number, i) => checkNear(`${what}[${i}]`, got[i], value, allowed));
}

const ROUNDING_OPERATIONS = new Set(['mapRectRound', 'mapRectIn', 'mapRectOut']);

export function runCase({ type, tol = 5e-5, steps, expect }: GeometryCase): void {
  const subject = SUBJECTS.get(type)?.();
  if (!subject) throw new UnknownOperation(type);
  const tolerance = type === 'Rect2i' ? 0 : tol;

  steps.forEach(([name, ...args], step) => {
    const want = expect.returns[step];
    let got: unknown;
    try {
      got = perform(subject, name, args);
    } catch (error) {
      if (error instanceof UnknownOperation || !Object(want).error) throw error;
      got = { error: true };
    }
    if (want !== null) check(`step ${step} (${name})`, got, want, ROUNDING_OPERATIONS.has(name) ? 0 : tolerance);
  });
  check('state', subject.state(), expect.state, tolerance);
}
