import { View } from '@chromaview/core';
import { describeValue } from '@chromaview/core/kit';

/** Another child of the same parent, or its `id`. */
export type Sibling = View | string | number;

export function requireSibling(name: string, sibling: unknown): void {
  if (typeof sibling === 'string' || typeof sibling === 'number' || sibling instanceof View) return;
  throw new TypeError(`${name} must be a sibling view or its id, got ${describeValue(sibling)}.`);
}

/** Returns a function that finds one of `children`. Of two with the same id, the first is found. */
export function siblingFinder(children: readonly View[]): (sibling: Sibling | undefined) => View | undefined {
  const known = new Map<Sibling | undefined, View>();
  for (const child of children.toReversed()) known.set(child, child).set(child.id ?? child, child);
  return (sibling) => known.get(sibling);
}
