import { describeValue } from '../../support/checks.ts';

/** Measuring and dispatch recurse, so a deeper tree would risk the stack. */
export const MAX_TREE_DEPTH = 256;

/** A view, as a place in a tree. */
export interface TreeNode {
  readonly parent: TreeNode | null;
  readonly root: object | null;
  readonly _children: readonly TreeNode[];
  readonly _drawnChildren: readonly TreeNode[];
  _setRoot(root: object | null): void;
  requestLayout(): void;
  toString(): string;
}

/** Throws unless `child` can be put into `parent`. */
export function requireAddable(parent: TreeNode, child: TreeNode): void {
  if (typeof child?.requestLayout !== 'function') {
    throw new TypeError(`A child of ${parent.toString()} must be a View, got ${describeValue(child)}.`);
  }
  const action = (): string => `Cannot add ${child.toString()} to ${parent.toString()}`;
  let depth = 0;
  for (let ancestor: TreeNode | null = parent; ancestor; ancestor = ancestor.parent, depth++) {
    if (ancestor === child) throw new Error(`${action()}: it would be inside itself.`);
  }
  if (child.parent)
    throw new Error(`${action()}: it is already in ${child.parent.toString()}. Remove it from there first.`);
  if (depth + heightOf(child) > MAX_TREE_DEPTH) {
    throw new RangeError(`${action()}: the tree would be more than ${MAX_TREE_DEPTH} views deep. Flatten the layout.`);
  }
}

function heightOf(view: TreeNode): number {
  let height = 0;
  for (const child of view._children) height = Math.max(height, heightOf(child));
  return height + 1;
}

/** Calls `visit` for a view and all inside it, parents first, including views that are only drawn. */
export function walk<V extends { readonly _drawnChildren: readonly V[] }>(view: V, visit: (view: V) => void): void {
  visit(view);
  for (const child of view._drawnChildren) walk(child, visit);
}

export function attachTree(view: TreeNode, root: object): void {
  if (view.root === root) return;
  view._setRoot(root);
  // A hook may add or remove children, so go through a copy and check that each is still there.
  for (const child of view._drawnChildren.slice()) if (child.parent === view && view.root) attachTree(child, root);
}

export function detachTree(view: TreeNode): void {
  if (!view.root) return;
  for (const child of view._drawnChildren.slice()) if (child.parent === view) detachTree(child);
  view._setRoot(null);
}
