import type { MotionEvent } from '../../input/motion-event.ts';
import { childrenAt, type Layered, type Pile } from '../tree/child-order.ts';
import { eventToChild, pointToChild } from '../tree/coordinates.ts';
import { guard, type Guarded } from '../tree/guard.ts';
import { isPressable, type Listening } from './press-tracker.ts';

/** A view, as something that a pointer is over. */
interface PointedAt extends Layered, Guarded, Listening {
  readonly background: object | null;
  readonly duplicateParentState: boolean;
  dispatchGenericMotionEvent(event: MotionEvent): boolean;
  onResolvePointerIcon(event: MotionEvent): string | null;
  drawableHotspotChanged(x: number, y: number): void;
}

/** Offers an event that is no part of a gesture to the children under it, until one takes it. */
export function offerToChildren(group: Pile<PointedAt>, event: MotionEvent): boolean {
  return childrenAt(group, event.x, event.y).some((child) =>
    guard(child, () => child.dispatchGenericMotionEvent(eventToChild(group, child, event))),
  );
}

/** The cursor that the children under the pointer ask for. One that takes clicks or has a background hides the rest. */
export function pointerIconOfChildren(group: Pile<PointedAt>, event: MotionEvent): string | null {
  for (const child of childrenAt(group, event.x, event.y)) {
    const icon = child.onResolvePointerIcon(eventToChild(group, child, event));
    if (icon !== null || child.clickable || child.background) return icon;
  }
  return null;
}

/** Tells the children that show the group's press where the pointer is. */
export function passHotspotToChildren(group: Pile<PointedAt>, x: number, y: number): void {
  for (const child of group._children) {
    if (isPressable(child) && !child.duplicateParentState) continue;
    const local = pointToChild(group, child, x, y);
    if (!Number.isNaN(local.x)) child.drawableHotspotChanged(local.x, local.y);
  }
}
