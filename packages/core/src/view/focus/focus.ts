import type { Rect } from '../../geometry/rect.ts';
import type { FocusDirection } from './focus-search.ts';
import type { ViewGroup } from '../view-group.ts';
import type { View } from '../view.ts';

/** Whether the view itself could have focus. One that has not been laid out yet has no size to hold against it. */
export function canTakeFocus(view: View): boolean {
  const hasSize = !view.isLaidOut || view.isLayoutRequested || (view.width > 0 && view.height > 0);
  return view.focusable && view.enabled && view.visibility === 'visible' && hasSize;
}

export function blocksForTouchscreen(group: ViewGroup): boolean {
  return group.touchscreenBlocksFocus && (group.root?._hasTouchscreen ?? false);
}

/** Whether the ancestors let focus reach the view. */
export function isReachable(view: View): boolean {
  for (let child = view; child.parent; child = child.parent) {
    const { parent } = child;
    const isBlocked = parent.descendantFocusability === 'block' || blocksForTouchscreen(parent);
    if (isBlocked || parent.visibility !== 'visible' || !parent._reachableChildren.includes(child)) return false;
  }
  return true;
}

export function topOf(view: View): View {
  return view.parent ? topOf(view.parent) : view;
}

/** Moves focus to a view that is known to be able to take it. */
export function giveFocus(view: View, direction: FocusDirection | null, previousRect: Rect | null): void {
  if (view.isFocused) return;
  // A listener on the view that loses focus may put it somewhere else again.
  for (let held = topOf(view).findFocus(); held && held !== view; held = topOf(view).findFocus()) {
    dropFocus(held);
    if (held.isFocused) return;
  }
  if (view.isFocused) return;
  view._isFocused = true;
  view.parent?.requestChildFocus(view, view);
  view.root?._onFocusMoved(view);
  announce(view, true, direction, previousRect);
}

/** Takes focus from the view, or from the one inside it that has it, and gives it to no other. */
export function dropFocus(view: View): void {
  const held = view.findFocus();
  if (!held) return;
  held._isFocused = false;
  held.parent?.clearChildFocus(held);
  held.root?._onFocusMoved(null);
  announce(held, false, null, null);
}

/** Like `dropFocus`, for a view that can hold it no longer. A neighbor takes it in the next frame, unless another has. */
export function vacateFocus(view: View): void {
  const held = view.findFocus();
  if (!held) return;
  held.root?._onFocusVacated(held);
  dropFocus(held);
}

function announce(view: View, isFocused: boolean, direction: FocusDirection | null, previousRect: Rect | null): void {
  view.refreshDrawableState();
  view.invalidate();
  view._guard(() => view['onFocusChanged'](isFocused, direction, previousRect));
  view.emit('focusChange', isFocused);
}
