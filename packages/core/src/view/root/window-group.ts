import { MotionEvent } from '../../input/motion-event.ts';
import { ViewConfiguration } from '../../input/view-configuration.ts';
import { dropFocus } from '../focus/focus.ts';
import { ActionMode, type ActionModeOptions } from '../input/action-mode.ts';
import { alignBetween, resolveGravity } from '../layout/gravity.ts';
import { exactly } from '../layout/measure-spec.ts';
import { isChildHit } from '../tree/coordinates.ts';
import { guard } from '../tree/guard.ts';
import { ViewGroup } from '../view-group.ts';
import type { View } from '../view.ts';

/** How a window is placed over the content, and how it treats input. */
export interface WindowOptions {
  /** Keeps pointers, keys and screen readers from all that is beneath, and takes focus. */
  readonly modal?: boolean;
  /**
   * Measures and lays out the window within the root's size. It is called in every frame, so the window can follow an
   * anchor. Without it, the window's `layoutParams` place it, by default in the middle.
   */
  readonly place?: (view: View, width: number, height: number) => void;
  /**
   * A pointer has gone down outside this window and those above it. Consume it to keep it from what is beneath. A modal
   * window is not told of the second half of a double click or tap that opened it.
   */
  readonly onPressOutside?: (event: MotionEvent) => void;
}

interface Press {
  readonly x: number;
  readonly y: number;
  /** Of its release, or of its start while it lasts. */
  time: number;
}

interface WindowRecord extends WindowOptions {
  readonly formerFocus: View | null;
  /** The last press before it opened. */
  readonly openingPress: Press | null;
}

/** The top of a root's tree: the content view, and over it windows such as menus and dialogs. */
export class WindowGroup extends ViewGroup {
  #content: View | null = null;
  #actionMode: ActionMode | null = null;
  /** Null if a window kept the latest press from the views. */
  #lastPress: Press | null = null;
  readonly #windows = new Map<View, WindowRecord>();
  /** The children that have held focus. One that never did, such as a toast, has none to give back. */
  readonly #onceFocused = new WeakSet<View>();

  /** Fills the root, beneath every window. */
  get contentView(): View | null {
    return this.#content;
  }
  set contentView(view: View | null) {
    const old = this.#content;
    if (view === old) return;
    if (view !== null) this.addView(view, 0);
    this.#content = view;
    if (old) this.removeView(old);
  }

  /** From the bottom up. */
  get windows(): View[] {
    return this.children.filter((child) => child !== this.#content);
  }

  /** The topmost modal window. */
  get modalWindow(): View | null {
    return this._children.findLast((child) => this.#windows.get(child)?.modal) ?? null;
  }

  /** @internal */
  get _actionMode(): ActionMode | null {
    return this.#actionMode;
  }

  /** @internal Whether a press anywhere matters, because a window is modal or waits for one outside itself. */
  get _watchesAllPresses(): boolean {
    return [...this.#windows.values()].some(({ modal, onPressOutside }) => modal || onPressOutside);
  }

  /** Shows a view over all others. If it takes focus, that goes back on its removal to where it is now. */
  addWindow(view: View, options: WindowOptions = {}): void {
    const formerFocus = this.findFocus();
    this.addView(view);
    if (this.indexOfChild(view) < 0) return; // One of its listeners has removed it.
    this.#windows.set(view, { ...options, formerFocus, openingPress: this.#lastPress });
    if (!options.modal) return;
    this.#onceFocused.add(view);
    if (!view.hasFocus && !view.restoreDefaultFocus()) dropFocus(this);
    this.root?.cancelGesture();
  }

  /** Does nothing for a view that is not showing. */
  removeWindow(view: View): void {
    if (this.indexOfChild(view) >= 0) this.removeView(view);
  }

  override requestChildFocus(child: View, focused: View): void {
    this.#onceFocused.add(child);
    super.requestChildFocus(child, focused);
  }

  protected override onViewRemoved(child: View): void {
    if (child === this.#content) this.#content = null;
    const formerFocus = this.#windows.get(child)?.formerFocus;
    this.#windows.delete(child);
    // A window that was opened from this one has to return focus to where this one would have.
    for (const [view, record] of this.#windows) {
      if (child.contains(record.formerFocus)) this.#windows.set(view, { ...record, formerFocus: formerFocus ?? null });
    }
    if (!this.#onceFocused.delete(child)) return;
    const { root } = this;
    if (!root || formerFocus?.root !== root || this.hasFocus || !root.hasWindowFocus) return;
    if (!formerFocus.requestFocus()) root._focus.noteVacated(formerFocus);
  }

  /** @internal */
  override get _reachableChildren(): readonly View[] {
    const { modalWindow } = this;
    return modalWindow ? this._children.slice(this.indexOfChild(modalWindow)) : this._children;
  }

  /** @internal Windows stack and take focus in the order opened. Their elevation only sizes their shadows. */
  override get _keepsChildOrder(): boolean {
    return true;
  }

  protected override onLayout(): void {
    const content = this.#content;
    if (content && content.visibility !== 'gone') {
      const { left, top, right, bottom } = content.margins;
      content.measure(exactly(this.width - left - right), exactly(this.height - top - bottom));
      content.layout(left, top, this.width - right, this.height - bottom);
    }
    this._placeWindows();
  }

  /** @internal */
  _placeWindows(): void {
    if (this._children.length === (this.#content ? 1 : 0)) return;
    for (const view of this.windows) {
      if (view.visibility === 'gone' || view.parent !== this) continue;
      const place = this.#windows.get(view)?.place;
      guard(this, () => (place ? place(view, this.width, this.height) : this.#placeByGravity(view)));
    }
  }

  #placeByGravity(view: View): void {
    this.measureChildWithMargins(view, exactly(this.width), 0, exactly(this.height), 0);
    const { horizontal, vertical } = resolveGravity(
      view.layoutParams.gravity ?? 'center',
      this.resolvedLayoutDirection,
    );
    const { margins, measuredWidth, measuredHeight } = view;
    const left = alignBetween(horizontal ?? 'center', 0, this.width, measuredWidth, margins.left, margins.right);
    const top = alignBetween(vertical ?? 'center', 0, this.height, measuredHeight, margins.top, margins.bottom);
    view.layout(left, top, left + measuredWidth, top + measuredHeight);
  }

  override dispatchTouchEvent(event: MotionEvent): boolean {
    const { modalWindow } = this;
    if (event.action === MotionEvent.ACTION_UP && this.#lastPress) this.#lastPress.time = event.eventTime;
    if (event.action === MotionEvent.ACTION_DOWN) {
      const previous = this.#lastPress;
      this.#lastPress = null;
      for (const view of this._reachableChildren.toReversed()) {
        if (isChildHit(this, view, event.x, event.y)) break;
        const followsOpening = view === modalWindow && this.#windows.get(view)?.openingPress === previous;
        if (followsOpening && previous && isSecondPress(previous, event)) return true;
        const press = event.copy();
        guard(this, () => this.#windows.get(view)?.onPressOutside?.(press));
        if (press.isConsumed) return true;
      }
      // The press that closes a modal window must not also land on what was beneath.
      if (this.modalWindow !== modalWindow) return true;
      this.#lastPress = { x: event.x, y: event.y, time: event.eventTime };
    }
    return super.dispatchTouchEvent(event) || modalWindow !== null;
  }

  override startActionModeForChild(originalView: View, options: ActionModeOptions): ActionMode | null {
    const announce = (mode: ActionMode | null): void => {
      this.#actionMode = mode;
      this.root?.emit('actionModeChange', mode);
    };
    this.#actionMode?.finish();
    const mode = new ActionMode(originalView, options, () => announce(null));
    announce(mode);
    return mode;
  }
}

/** A mouse stays nearer than a finger, and desktop systems allow it longer. */
function isSecondPress(first: Press, event: MotionEvent): boolean {
  const { doubleTapSlop, doubleTapTimeout, touchSlop } = ViewConfiguration;
  const isMouse = event.getToolType(0) === MotionEvent.TOOL_TYPE_MOUSE;
  const isNear = Math.hypot(event.x - first.x, event.y - first.y) <= (isMouse ? touchSlop : doubleTapSlop);
  return isNear && event.eventTime - first.time <= (isMouse ? 1.5 : 1) * doubleTapTimeout;
}
