/** A view, as the place where users' code runs. */
export interface Guarded {
  readonly root: { reportError(error: unknown): void } | null;
}

/** Runs users' code, and returns whether that returned true. What it throws is reported, or with no root thrown on. */
export function guard({ root }: Guarded, run: () => boolean | void): boolean {
  if (!root) return run() === true;
  try {
    return run() === true;
  } catch (error) {
    root.reportError(error);
    return false;
  }
}
