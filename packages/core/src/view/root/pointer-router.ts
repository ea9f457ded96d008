import { MotionEvent } from '../../input/motion-event.ts';
import { ViewConfiguration } from '../../input/view-configuration.ts';
import { childrenAt, pointToChild } from '../tree/coordinates.ts';
import { canTakeFocus, dropFocus, giveFocus, isReachable } from '../focus/focus.ts';
import { ViewGroup } from '../view-group.ts';
import type { ViewRoot } from './view-root.ts';
import type { View } from '../view.ts';

/** Sends a root's pointer events into its tree, and keeps hover, the cursor and focus in step with them. */
export class PointerRouter {
  /** True while a press is moving focus, which must not scroll the pressed view away. */
  isFocusing = false;
  readonly #root: ViewRoot;
  #lastTouch: MotionEvent | null = null;
  #lastHover: MotionEvent | null = null;
  /** The down of a finger that may still turn out to be a tap. */
  #tap: MotionEvent | null = null;

  constructor(root: ViewRoot) {
    this.#root = root;
  }

  dispatch(event: MotionEvent): boolean {
    if (event.isTouchEvent) return this.#dispatchTouch(event);
    const top = this.#root.windowGroup;
    const { action } = event;
    if (action === MotionEvent.ACTION_HOVER_EXIT) this.#lastHover = null;
    const isHandled = top._guard(() => top.dispatchGenericMotionEvent(event.copy()));
    if (action === MotionEvent.ACTION_HOVER_ENTER || action === MotionEvent.ACTION_HOVER_MOVE) {
      this.#lastHover = event;
      top._guard(() => this.#root._showPointerIcon(top.onResolvePointerIcon(event.copy())));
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
  viewAt(x: number, y: number): View {
    let view: View = this.#root.windowGroup;
    let point = { x, y };
    while (view instanceof ViewGroup) {
      const child: View | undefined = view._touchTarget ?? childrenAt(view, point.x, point.y)[0];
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
    const isHandled = top._guard(() => top.dispatchTouchEvent(event));
    // The down may have put focus somewhere on purpose. That it only took focus from a view, as by disabling it, is no such choice.
    if (isDown && isMouse && (top.findFocus() ?? focusBefore) === focusBefore) this.#focusAt(event);
    return isHandled;
  }

  /** The view that has focus after a press at a point, if any. */
  #focusTargetAt({ x, y }: MotionEvent): View | null {
    const top = this.#root.windowGroup;
    const pressed = this.viewAt(x, y);
    for (let view: View | null = pressed; view; view = view.parent) {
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
    this.isFocusing = true;
    try {
      if (view) giveFocus(view, null, null);
      else dropFocus(this.#root.windowGroup);
    } finally {
      this.isFocusing = false;
    }
  }
}

function staysTap(down: MotionEvent, event: MotionEvent): boolean {
  return event.pointerCount === 1 && Math.hypot(event.x - down.x, event.y - down.y) <= ViewConfiguration.touchSlop;
}
