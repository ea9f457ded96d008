import type { Rect } from '../../geometry/rect.ts';
import { guard } from '../tree/guard.ts';
import type { Focusable, FocusDirection, FocusParent } from './focusable.ts';

/** Whether the view itself could have focus. One that has not been laid out yet has no size to hold against it. */
export function canTakeFocus(view: Focusable): boolean {
  const hasSize = !view.isLaidOut || view.isLayoutRequested || (view.width > 0 && view.height > 0);
  return view.focusable && view.enabled && view.visibility === 'visible' && hasSize;
}

export function blocksForTouchscreen(group: FocusParent): boolean {
  return group.touchscreenBlocksFocus && (group.root?._focus.hasTouchscreen ?? false);
}

/** Whether the ancestors let focus reach the view. */
export function isReachable(view: Focusable): boolean {
  for (let child = view; child.parent; child = child.parent) {
    const { parent } = child;
    const isBlocked = parent.descendantFocusability === 'block' || blocksForTouchscreen(parent);
    if (isBlocked || parent.visibility !== 'visible' || !parent._reachableChildren.includes(child)) return false;
  }
  return true;
}

function topOf(view: Focusable): Focusable {
  return view.parent ? topOf(view.parent) : view;
}

/** Moves focus to a view that is known to be able to take it. */
export function giveFocus(view: Focusable, direction: FocusDirection | null, previousRect: Rect | null): void {
  if (view.isFocused) return;
  // A listener on the view that loses focus may put it somewhere else again.
  for (let held = topOf(view).findFocus(); held && held !== view; held = topOf(view).findFocus()) {
    dropFocus(held);
    if (held.isFocused) return;
  }
  if (view.isFocused) return;
  view._isFocused = true;
  view.parent?.requestChildFocus(view, view);
  view.root?._focus.noteMoved(view);
  announce(view, true, direction, previousRect);
}

/** Takes focus from the view, or from the one inside it that has it, and gives it to no other. */
export function dropFocus(view: Focusable): void {
  const held = view.findFocus();
  if (!held) return;
  held._isFocused = false;
  held.parent?.clearChildFocus(held);
  held.root?._focus.noteMoved(null);
  announce(held, false, null, null);
}

/** Like `dropFocus`, for a view that can hold it no longer. A neighbor takes it in the next frame, unless another has. */
export function vacateFocus(view: Focusable): void {
  const held = view.findFocus();
  if (!held) return;
  held.root?._focus.noteVacated(held);
  dropFocus(held);
}

function announce(
  view: Focusable,
  isFocused: boolean,
  direction: FocusDirection | null,
  previousRect: Rect | null,
): void {
  view.refreshDrawableState();
  view.invalidate();
  guard(view, () => view._hooks.onFocusChanged(view, isFocused, direction, previousRect));
  view.emit('focusChange', isFocused);
}
