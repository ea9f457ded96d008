import { describeValue } from '../../support/checks.ts';
import type { ViewRoot } from '../root/view-root.ts';
import type { View } from '../view.ts';

/** Measuring and dispatch recurse, so a deeper tree would risk the stack. */
export const MAX_TREE_DEPTH = 256;

/** Throws unless `child` can be put into `parent`. */
export function requireAddable(parent: View, child: View): void {
  if (typeof child?.requestLayout !== 'function') {
    throw new TypeError(`A child of ${parent.toString()} must be a View, got ${describeValue(child)}.`);
  }
  const action = (): string => `Cannot add ${child.toString()} to ${parent.toString()}`;
  let depth = 0;
  for (let ancestor: View | null = parent; ancestor; ancestor = ancestor.parent, depth++) {
    if (ancestor === child) throw new Error(`${action()}: it would be inside itself.`);
  }
  if (child.parent)
    throw new Error(`${action()}: it is already in ${child.parent.toString()}. Remove it from there first.`);
  if (depth + heightOf(child) > MAX_TREE_DEPTH) {
    throw new RangeError(`${action()}: the tree would be more than ${MAX_TREE_DEPTH} views deep. Flatten the layout.`);
  }
}

function heightOf(view: View): number {
  let height = 0;
  for (const child of view._children) height = Math.max(height, heightOf(child));
  return height + 1;
}

/** Calls `visit` for a view and all inside it, parents first, including views that are only drawn. */
export function walk(view: View, visit: (view: View) => void): void {
  visit(view);
  for (const child of view._drawnChildren) walk(child, visit);
}

/** Passes the theme, the direction and the fonts down, as far as they change anything. */
export function inherit(view: View, isThorough = false): void {
  if (!view._inherit() && !isThorough) return;
  for (const child of view._drawnChildren) inherit(child, isThorough);
}

export function attachTree(view: View, root: ViewRoot): void {
  if (view.root === root) return;
  view._attach(root);
  // A hook may add or remove children, so go through a copy and check that each is still there.
  for (const child of view._drawnChildren.slice()) if (child.parent === view && view.root) attachTree(child, root);
}

export function detachTree(view: View): void {
  if (!view.root) return;
  for (const child of view._drawnChildren.slice()) if (child.parent === view) detachTree(child);
  view._detach();
}
