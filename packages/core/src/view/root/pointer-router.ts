import { MotionEvent } from '../../input/motion-event.ts';
import { ViewConfiguration } from '../../input/view-configuration.ts';
import { canTakeFocus, dropFocus, giveFocus, isReachable } from '../focus/focus.ts';
import type { Focusable } from '../focus/focusable.ts';
import { childrenAt, type Layered, type Pile } from '../tree/child-order.ts';
import { pointToChild } from '../tree/coordinates.ts';
import { guard } from '../tree/guard.ts';

/** The group at the top of the tree. */
interface PointerTop<V> {
  readonly windows: readonly { contains(view: V): boolean }[];
  readonly modalWindow: object | null;
  dispatchTouchEvent(event: MotionEvent): boolean;
  dispatchGenericMotionEvent(event: MotionEvent): boolean;
  onResolvePointerIcon(event: MotionEvent): string | null;
}

/** A root, as where pointers come in. */
interface PointerRoot<V> {
  readonly windowGroup: V & PointerTop<V>;
  readonly focusedView: Focusable | null;
  readonly _focus: { moveInPlace(move: () => void): void };
  commitDraft(): void;
  _showPointerIcon(cursor: string | null): void;
}

/** Sends a root's pointer events into its tree, and keeps hover, the cursor and focus in step with them. */
export class PointerRouter<V extends Focusable & Layered> {
  readonly #root: PointerRoot<V>;
  #lastTouch: MotionEvent | null = null;
  #lastHover: MotionEvent | null = null;
  /** The down of a finger that may still turn out to be a tap. */
  #tap: MotionEvent | null = null;

  constructor(root: PointerRoot<V>) {
    this.#root = root;
  }

  dispatch(event: MotionEvent): boolean {
    if (event.isTouchEvent) return this.#dispatchTouch(event);
    const top = this.#root.windowGroup;
    const { action } = event;
    if (action === MotionEvent.ACTION_HOVER_EXIT) this.#lastHover = null;
    const isHandled = guard(top, () => top.dispatchGenericMotionEvent(event.copy()));
    if (action === MotionEvent.ACTION_HOVER_ENTER || action === MotionEvent.ACTION_HOVER_MOVE) {
      this.#lastHover = event;
      guard(top, () => this.#root._showPointerIcon(top.onResolvePointerIcon(event.copy())));
    }
    return isHandled;
  }

  /** Views have moved under a pointer that is at rest. */
  refreshHover(): void {
    if (!this.#lastHover || this.#lastTouch) return;
    this.dispatch(Object.assign(this.#lastHover.copy(), { action: MotionEvent.ACTION_HOVER_MOVE }));
  }

  cancelGesture(): void {
    const event = this.#lastTouch?.copy();
    event?.cancel();
    if (event) this.#dispatchTouch(event);
  }

  /** The innermost view at a point: by way of the views that have the gesture, and then of the frontmost. */
  viewAt(x: number, y: number): V {
    let view: V = this.#root.windowGroup;
    let point = { x, y };
    while (isGroup(view)) {
      const child: V | undefined = view._touchTarget ?? childrenAt(view, point.x, point.y)[0];
      if (!child) break;
      point = pointToChild(view, child, point.x, point.y);
      view = child;
    }
    return view;
  }

  #dispatchTouch(event: MotionEvent): boolean {
    const top = this.#root.windowGroup;
    const isDown = event.action === MotionEvent.ACTION_DOWN;
    if (isDown) this.cancelGesture();
    else if (!this.#lastTouch) return false;
    this.#lastTouch = event.isGestureEnd ? null : event;

    // As in the DOM, a mouse focuses when it goes down, and a finger when it has turned out to be a tap.
    const isMouse = event.getToolType(0) === MotionEvent.TOOL_TYPE_MOUSE;
    if (isDown) this.#tap = isMouse ? null : event;
    else if (this.#tap && !staysTap(this.#tap, event)) this.#tap = null;
    if (this.#tap && event.action === MotionEvent.ACTION_UP) this.#focusAt(event);

    // A mouse moves focus only after the view has had the down, which may already start an edit of its own.
    if (isDown && isMouse && this.#takesFocusAway(event)) this.#root.commitDraft();
    const focusBefore = top.findFocus();
    const isHandled = guard(top, () => top.dispatchTouchEvent(event));
    // The down may have put focus somewhere on purpose. That it only took focus from a view, as by disabling it, is no such choice.
    if (isDown && isMouse && (top.findFocus() ?? focusBefore) === focusBefore) this.#focusAt(event);
    return isHandled;
  }

  /** The view that has focus after a press at a point, if any. */
  #focusTargetAt({ x, y }: MotionEvent): Focusable | null {
    const top = this.#root.windowGroup;
    const pressed = this.viewAt(x, y);
    for (let view: Focusable | null = pressed; view; view = view.parent) {
      if (canTakeFocus(view) && isReachable(view)) return view;
    }
    // Pressing a window that has nothing to focus, such as a list of suggestions, leaves focus where it is.
    const keepsFocus = top.modalWindow !== null || top.windows.some((each) => each.contains(pressed));
    return keepsFocus ? top.findFocus() : null;
  }

  #takesFocusAway(event: MotionEvent): boolean {
    const focused = this.#root.focusedView;
    return focused !== null && this.#focusTargetAt(event) !== focused;
  }

  #focusAt(event: MotionEvent): void {
    const view = this.#focusTargetAt(event);
    this.#root._focus.moveInPlace(() => (view ? giveFocus(view, null, null) : dropFocus(this.#root.windowGroup)));
  }
}

function isGroup<V extends object>(view: V): view is V & Pile<V> & { readonly _touchTarget: V | undefined } {
  return '_touchTarget' in view;
}

function staysTap(down: MotionEvent, event: MotionEvent): boolean {
  return event.pointerCount === 1 && Math.hypot(event.x - down.x, event.y - down.y) <= ViewConfiguration.touchSlop;
}
