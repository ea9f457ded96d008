import type { View } from '@chromaview/core';

/**
 * Sorts views so that each comes after those that it depends on, and otherwise keeps their order. A circle throws an
 * error that begins with `subject` and names the views in it.
 */
export function inDependencyOrder(
  views: readonly View[],
  dependenciesOf: (view: View) => readonly View[],
  subject: () => string,
): View[] {
  const sorted = new Set<View>();
  // Not recursive, because a chain may be as long as there are children.
  const path: { view: View; waitsFor: View[] }[] = [];
  const onPath = new Set<View>();
  const enter = (view: View): void => {
    if (sorted.has(view)) return;
    if (onPath.has(view)) {
      const walked = [...onPath];
      const circle = [...walked.slice(walked.indexOf(view)), view].join(' → ');
      throw new Error(`${subject()} go in a circle: ${circle}. Tie one of these views to the parent instead.`);
    }
    onPath.add(view);
    path.push({ view, waitsFor: dependenciesOf(view).toReversed() });
  };
  for (const view of views) {
    enter(view);
    for (let last = path.at(-1); last; last = path.at(-1)) {
      const next = last.waitsFor.pop();
      if (next) enter(next);
      else {
        path.pop();
        onPath.delete(last.view);
        sorted.add(last.view);
      }
    }
  }
  return [...sorted];
}
