import { isChildHit, type Hittable, type Placed } from './coordinates.ts';

/** A view, as one of a pile. */
export interface Layered extends Hittable {
  readonly z: number;
}

/** A group, as a pile of children. */
export interface Pile<V> extends Placed {
  readonly _children: readonly V[];
  readonly _reachableChildren: readonly V[];
  readonly _keepsChildOrder: boolean;
  readonly _list: {
    readonly hasCustomOrder: boolean;
    readonly guests: { mergeInto(children: readonly V[]): V[] } | null;
  };
  getChildAt(index: number): V;
  getChildDrawingOrder(drawingPosition: number): number;
}

/** The children and the guests, from back to front. */
export function inDrawingOrder<V extends Layered>(group: Pile<V>): readonly V[] {
  const children = group._list.hasCustomOrder ? inCustomOrder(group) : group._children;
  return byDepth(group, group._list.guests?.mergeInto(children) ?? children);
}

/** The children under a point of the group that input can reach, from front to back. */
export function childrenAt<V extends Layered>(group: Pile<V>, x: number, y: number): V[] {
  const children = byDepth(group, group._list.hasCustomOrder ? inCustomOrder(group) : group._reachableChildren);
  return children.filter((child) => isChildHit(group, child, x, y)).reverse();
}

function inCustomOrder<V>(group: Pile<V>): V[] {
  return group._children.map((_, position) => group.getChildAt(group.getChildDrawingOrder(position)));
}

function byDepth<V extends Layered>(group: Pile<V>, views: readonly V[]): readonly V[] {
  return !group._keepsChildOrder && views.some((view) => view.z !== 0) ? views.toSorted((a, b) => a.z - b.z) : views;
}
