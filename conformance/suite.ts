/** What every case of every vector file has. */
export interface VectorCase {
  readonly id: string;
}

/**
 * Runs one case through the public API and throws if the result is not the expected one. A module in `suites/` exports
 * one as `runCase`, and is named after its vector file.
 */
export type CaseRunner<Case extends VectorCase = VectorCase> = (vector: Case) => void | Promise<void>;

/** Thrown by a runner when something that a case reads is not on this machine. */
export class CaseSkipped extends Error {}

/** Thrown for an operation that a runner does not know. It must never count as a refusal that a case expects. */
export class UnknownOperation extends Error {
  constructor(name: unknown) {
    super(`unknown operation ${JSON.stringify(name)}`);
  }
}

export function fail(what: string, got: unknown, want: unknown): never {
  throw new Error(`${what}: got ${JSON.stringify(got)}, expected ${JSON.stringify(want)}`);
}

/** Compares JSON-like values exactly. */
export function checkEqual(what: string, got: unknown, want: unknown): void {
  if (JSON.stringify(got) !== JSON.stringify(want)) fail(what, got, want);
}

/** `tolerance` is absolute. NaN never passes. */
export function checkNear(what: string, got: number, want: number, tolerance: number): void {
  if (!(Math.abs(got - want) <= tolerance)) fail(`${what} (±${tolerance})`, got, want);
}
