import type { View, ViewGroup } from '@chromaview/core';
import { layOutBoxes, viewWithId, type BoxNode } from '../box-tree.ts';
import { checkEqual, type VectorCase } from '../suite.ts';

interface FocusCase extends VectorCase {
  readonly root: BoxNode;
  readonly expect: {
    readonly order: readonly number[];
    readonly search: Readonly<Record<string, readonly (number | null)[]>>;
    readonly request: Readonly<Record<string, readonly (number | null)[]>>;
  };
}

const SEARCH_DIRECTIONS = ['forward', 'backward', 'up', 'down', 'left', 'right'] as const;

export function runCase({ root: tree, expect }: FocusCase): void {
  const root = layOutBoxes(tree);
  const order: View[] = [];
  root.addFocusables(order, 'forward');
  checkEqual(
    'order',
    order.map(({ id }) => id),
    expect.order,
  );

  for (const [key, want] of Object.entries(expect.search)) {
    const from = key === 'none' ? null : viewWithId(root, Number(key));
    const got = SEARCH_DIRECTIONS.map((direction) => {
      // With no second argument, the top of a tree searches from no view, so the root names itself.
      const found =
        from === root ? (root as ViewGroup).focusSearch(direction, root) : (from ?? root).focusSearch(direction);
      return found?.id ?? null;
    });
    checkEqual(`search from ${key}`, got, want);
  }

  for (const [key, want] of Object.entries(expect.request)) {
    const got = (['down', 'up'] as const).map((direction) => {
      const fresh = layOutBoxes(tree);
      viewWithId(fresh, Number(key)).requestFocus(direction);
      return fresh.findFocus()?.id ?? null;
    });
    checkEqual(`request of ${key}`, got, want);
  }
}
