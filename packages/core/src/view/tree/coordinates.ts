import type { RectLike } from '../../geometry/base-rect.ts';
import type { Point } from '../../geometry/numbers.ts';
import { Rect } from '../../geometry/rect.ts';
import type { MotionEvent } from '../../input/motion-event.ts';
import type { ViewGroup } from '../view-group.ts';
import type { View } from '../view.ts';

// A view's own coordinates start at its top left corner. Its content's are those plus its scroll position.

/** From a parent's own coordinates to a child's. NaN if the child is squashed flat. */
export function pointToChild(parent: View, child: View, x: number, y: number): Point {
  const point = { x: x + parent.scrollX - child.left, y: y + parent.scrollY - child.top };
  const { matrix, inverse } = child._transform;
  return matrix ? (inverse?.mapPoint(point.x, point.y) ?? { x: NaN, y: NaN }) : point;
}

export function pointFromRoot(view: View, x: number, y: number): Point {
  if (!view.parent) return { x, y };
  const outer = pointFromRoot(view.parent, x, y);
  return pointToChild(view.parent, view, outer.x, outer.y);
}

export function eventToChild(parent: View, child: View, event: MotionEvent): MotionEvent {
  const local = event.copy();
  local.offsetLocation(parent.scrollX - child.left, parent.scrollY - child.top);
  const { inverse } = child._transform;
  // A point on the horizon of a tilted view has no place in it.
  if (inverse && inverse.mapW(local.x, local.y) !== 0) local.transform(inverse);
  return local;
}

export function isChildHit(parent: View, child: View, x: number, y: number): boolean {
  if (child.visibility !== 'visible' || child.parent !== parent) return false;
  const local = pointToChild(parent, child, x, y);
  return local.x >= 0 && local.y >= 0 && local.x < child.width && local.y < child.height;
}

/** The children under a point of the group, front to back. */
export function childrenAt(group: ViewGroup, x: number, y: number): View[] {
  return group._inputOrder.filter((child) => isChildHit(group, child, x, y)).reverse();
}

/** Moves a rectangle from a view's own coordinates to those of its parent's content. */
export function rectToParentContent(view: View, rect: Rect): Rect {
  view._transform.matrix?.mapRect(rect);
  return rect.offset(view.left, view.top);
}

/** The box around a rectangle of `view` in the own coordinates of `ancestor`, or of the top of the tree. */
export function rectToAncestor(view: View, rect: RectLike, ancestor: View | null): Rect {
  const result = new Rect(rect);
  for (let inner = view; inner !== ancestor && inner.parent; inner = inner.parent) {
    rectToParentContent(inner, result).offset(-inner.parent.scrollX, -inner.parent.scrollY);
  }
  return result;
}

export function rectToDescendant(ancestor: View, rect: RectLike, view: View): Rect {
  if (view === ancestor || !view.parent) return new Rect(rect);
  const result = rectToDescendant(ancestor, rect, view.parent);
  result.offset(view.parent.scrollX - view.left, view.parent.scrollY - view.top);
  view._transform.inverse?.mapRect(result);
  return result;
}

/** What the clips on the way leave of a rectangle of `view`, in the root's coordinates; null if nothing. */
export function visibleRect(view: View, rect: RectLike): Rect | null {
  const result = new Rect(rect);
  for (let inner = view; ;) {
    const { parent } = inner;
    if (inner._isClipped && !result.intersect(0, 0, inner.width, inner.height)) return null;
    if (!parent) return result;
    rectToParentContent(inner, result).offset(-parent.scrollX, -parent.scrollY);
    const { left, top, right, bottom } = parent.padding;
    const clipsToPadding = parent.clipToPadding && left + top + right + bottom > 0;
    if (clipsToPadding && !result.intersect(left, top, parent.width - right, parent.height - bottom)) return null;
    inner = parent;
  }
}

/** Asks each ancestor to scroll a rectangle of `view` into sight. */
export function revealRect(view: View, rect: RectLike, immediate: boolean): boolean {
  const wanted = new Rect(rect);
  let hasScrolled = false;
  for (let child = view; child.parent; child = child.parent) {
    const { parent } = child;
    const inContent = new Rect(wanted).offset(child.scrollX, child.scrollY);
    if (parent.requestChildRectangleOnScreen(child, inContent, immediate)) hasScrolled = true;
    rectToParentContent(child, wanted).offset(-parent.scrollX, -parent.scrollY);
    // A smooth scroll has not moved yet, but it will bring the rectangle inside this parent.
    if (parent.maxScrollX > 0) wanted.offset(shiftInto(wanted.left, wanted.right, parent.width), 0);
    if (parent.maxScrollY > 0) wanted.offset(0, shiftInto(wanted.top, wanted.bottom, parent.height));
  }
  return hasScrolled;
}

function shiftInto(near: number, far: number, size: number): number {
  return Math.max(-near, Math.min(0, size - far));
}
