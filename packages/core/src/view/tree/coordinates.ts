import type { RectLike } from '../../geometry/base-rect.ts';
import type { Insets } from '../../geometry/insets.ts';
import type { Matrix } from '../../geometry/matrix.ts';
import type { Point } from '../../geometry/numbers.ts';
import { Rect } from '../../geometry/rect.ts';
import type { MotionEvent } from '../../input/motion-event.ts';

// A view's own coordinates start at its top left corner. Its content's are those plus its scroll position.

/** A view, as a box in its parent's content. */
export interface Placed {
  readonly parent: Placed | null;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly scrollX: number;
  readonly scrollY: number;
  readonly _transform: { readonly matrix: Matrix | null; readonly inverse: Matrix | null };
}

/** A view, as something that a point may lie in. */
export interface Hittable extends Placed {
  readonly visibility: string;
}

/** The protected member of a view that clipping reads. */
export interface ClipHooks<V> {
  isViewport(view: V): boolean;
}

/** A view, as something that it and its ancestors may cut off. */
export interface Clipped extends Placed {
  readonly parent: (Clipped & { readonly clipChildren: boolean; readonly clipToPadding: boolean }) | null;
  readonly padding: Insets;
  readonly _hooks: ClipHooks<Clipped>;
}

/** A view, as something inside scrollers. */
interface Scrolled extends Placed {
  readonly parent: Scroller | null;
}

interface Scroller extends Scrolled {
  readonly maxScrollX: number;
  readonly maxScrollY: number;
  requestChildRectangleOnScreen(child: Scrolled, rect: Rect, immediate: boolean): boolean;
}

/** From a parent's own coordinates to a child's. NaN if the child is squashed flat. */
export function pointToChild(parent: Placed, child: Placed, x: number, y: number): Point {
  const point = { x: x + parent.scrollX - child.left, y: y + parent.scrollY - child.top };
  const { matrix, inverse } = child._transform;
  return matrix ? (inverse?.mapPoint(point.x, point.y) ?? { x: NaN, y: NaN }) : point;
}

export function pointFromRoot(view: Placed, x: number, y: number): Point {
  if (!view.parent) return { x, y };
  const outer = pointFromRoot(view.parent, x, y);
  return pointToChild(view.parent, view, outer.x, outer.y);
}

export function eventToChild(parent: Placed, child: Placed, event: MotionEvent): MotionEvent {
  const local = event.copy();
  local.offsetLocation(parent.scrollX - child.left, parent.scrollY - child.top);
  const { inverse } = child._transform;
  // A point on the horizon of a tilted view has no place in it.
  if (inverse && inverse.mapW(local.x, local.y) !== 0) local.transform(inverse);
  return local;
}

export function isChildHit(parent: Placed, child: Hittable, x: number, y: number): boolean {
  if (child.visibility !== 'visible' || child.parent !== parent) return false;
  const local = pointToChild(parent, child, x, y);
  return local.x >= 0 && local.y >= 0 && local.x < child.width && local.y < child.height;
}

/** Moves a rectangle from a view's own coordinates to those of its parent's content. */
export function rectToParentContent(view: Placed, rect: Rect): Rect {
  view._transform.matrix?.mapRect(rect);
  return rect.offset(view.left, view.top);
}

/** The box around a rectangle of `view` in the own coordinates of `ancestor`, or of the top of the tree. */
export function rectToAncestor(view: Placed, rect: RectLike, ancestor: Placed | null): Rect {
  const result = new Rect(rect);
  for (let inner = view; inner !== ancestor && inner.parent; inner = inner.parent) {
    rectToParentContent(inner, result).offset(-inner.parent.scrollX, -inner.parent.scrollY);
  }
  return result;
}

export function rectToDescendant(ancestor: Placed, rect: RectLike, view: Placed): Rect {
  if (view === ancestor || !view.parent) return new Rect(rect);
  const result = rectToDescendant(ancestor, rect, view.parent);
  result.offset(view.parent.scrollX - view.left, view.parent.scrollY - view.top);
  view._transform.inverse?.mapRect(result);
  return result;
}

/** Whether the view's drawing is cut off at its bounds. */
export function isClipped(view: Clipped): boolean {
  return (view.parent?.clipChildren ?? true) || view._hooks.isViewport(view);
}

/** What the clips on the way leave of a rectangle of `view`, in the root's coordinates; null if nothing. */
export function visibleRect(view: Clipped, rect: RectLike): Rect | null {
  const result = new Rect(rect);
  for (let inner = view; ;) {
    const { parent } = inner;
    if (isClipped(inner) && !result.intersect(0, 0, inner.width, inner.height)) return null;
    if (!parent) return result;
    rectToParentContent(inner, result).offset(-parent.scrollX, -parent.scrollY);
    const { left, top, right, bottom } = parent.padding;
    const clipsToPadding = parent.clipToPadding && left + top + right + bottom > 0;
    if (clipsToPadding && !result.intersect(left, top, parent.width - right, parent.height - bottom)) return null;
    inner = parent;
  }
}

/** Asks each ancestor to scroll a rectangle of `view` into sight. */
export function revealRect(view: Scrolled, rect: RectLike, immediate: boolean): boolean {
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
