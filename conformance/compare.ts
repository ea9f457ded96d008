import { checkEqual, checkNear, fail, UnknownOperation } from './suite.ts';

/** The error allowed in a number, given the expected one. */
export type Tolerance = (want: number) => number;

/** Absolute up to 1, and relative above. */
export function scaled(tolerance: number): Tolerance {
  return (want) => tolerance * Math.max(1, Math.abs(want));
}

/** Compares numbers within a tolerance and all else exactly. Of an object, only the keys that `want` has count. */
export function checkClose(what: string, got: unknown, want: unknown, tolerance: Tolerance): void {
  if (typeof want === 'number' && typeof got === 'number') return checkNear(what, got, want, tolerance(want));
  if (typeof want !== 'object' || want === null) return checkEqual(what, got, want);
  if (typeof got !== 'object' || got === null) fail(what, got, want);
  if (Array.isArray(want) && (!Array.isArray(got) || got.length !== want.length)) fail(what, got, want);
  for (const [key, value] of Object.entries(want))
    checkClose(`${what}.${key}`, Reflect.get(got, key), value, tolerance);
}

export function expectsRefusal(expected: unknown): boolean {
  return typeof expected === 'object' && expected !== null && 'error' in expected && expected.error === true;
}

/** Checks that a call throws where `want` is `{ error: true }`, and otherwise that it gives `want`. */
export function checkOutcome(what: string, call: () => unknown, want: unknown, tolerance: Tolerance): void {
  if (!expectsRefusal(want)) return checkClose(what, call(), want, tolerance);
  let got: unknown;
  try {
    got = call();
  } catch (error) {
    if (error instanceof UnknownOperation) throw error;
    return;
  }
  fail(what, got, want);
}

/** A member of a class or table whose name comes from a vector file. */
export function member<Value>(owner: object, name: string): Value {
  if (!Object.hasOwn(owner, name)) throw new UnknownOperation(name);
  return Reflect.get(owner, name) as Value;
}
