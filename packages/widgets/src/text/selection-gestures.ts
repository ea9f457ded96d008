import { MotionEvent, ViewConfiguration } from '@chromaview/core';
import type { Cancel, Point, TextRange, View } from '@chromaview/core';
import { wordAt, type Selectable } from './text-selection.ts';

/** How near a finger has to come to a handle to take it. */
const HANDLE_REACH = 20;
/** How often a pointer that is held outside the text selects further, in milliseconds. */
const AUTO_SCROLL_INTERVAL = 50;

/** An end of a selection, in the view. */
export interface SelectionHandle {
  readonly x: number;
  readonly top: number;
  readonly bottom: number;
  /** The offset of the other end. */
  readonly opposite: number;
}

export interface PointerSelectable extends Selectable {
  /** Where the layout's top left corner is in the view. */
  readonly origin: Point;
  /** Moves the text under a finger. Returns whether it could. */
  scrollBy(dx: number, dy: number): boolean;
}

/**
 * A mouse selects by dragging: graphemes after one click, words after two and paragraphs after three. A finger scrolls,
 * places the caret with a tap, and selects a word with a double tap or a long press, which brings up two handles.
 */
export class SelectionGestures {
  readonly #view: View;
  readonly #target: PointerSelectable;
  #phase: 'idle' | 'undecided' | 'selecting' | 'scrolling' = 'idle';
  #down = { x: 0, y: 0, time: -Infinity };
  #last: Point = this.#down;
  #clicks = 0;
  /** What the gesture began with, which stays selected. */
  #base: TextRange = { start: 0, end: 0 };
  /** From the finger to the text that its handle points at. */
  #grip: Point = { x: 0, y: 0 };
  #isByFinger = false;
  #cancelTimer: Cancel | null = null;

  constructor(view: View, target: PointerSelectable) {
    this.#view = view;
    this.#target = target;
  }

  /** Whether the last press was a finger's, whose selection has handles. */
  get isByFinger(): boolean {
    return this.#isByFinger;
  }

  onTouchEvent(event: MotionEvent): void {
    if (event.actionMasked === MotionEvent.ACTION_DOWN) this.#begin(event);
    else if (event.actionMasked === MotionEvent.ACTION_MOVE) this.#move(event);
    else if (event.isGestureEnd) {
      if (event.actionMasked === MotionEvent.ACTION_UP && this.#phase === 'undecided') this.#selectAt(event);
      this.cancel();
    }
  }

  cancel(): void {
    this.#cancelTimer?.();
    this.#phase = 'idle';
  }

  /** None unless a finger has selected something. */
  handles(): SelectionHandle[] {
    const { layout, anchor, caret, origin } = this.#target;
    if (!this.#isByFinger || anchor === caret.offset) return [];
    return [anchor, caret.offset].map((offset) => {
      const opposite = anchor + caret.offset - offset;
      const { x, top, bottom } = layout.getCaret({ offset, affinity: offset > opposite ? 'upstream' : 'downstream' });
      return { x: Math.round(origin.x + x), top: origin.y + top, bottom: origin.y + bottom, opposite };
    });
  }

  #begin(event: MotionEvent): void {
    const { x, y, eventTime: time } = event;
    const isFinger = event.getToolType(0) !== MotionEvent.TOOL_TYPE_MOUSE;
    const slop = isFinger ? ViewConfiguration.doubleTapSlop : ViewConfiguration.touchSlop / 2;
    const isSoon = time - this.#down.time <= (isFinger ? 1 : 1.5) * ViewConfiguration.doubleTapTimeout;
    this.#clicks = isSoon && distance(event, this.#down) <= slop ? this.#clicks + 1 : 1;
    this.#down = { x, y, time };
    this.#last = { x, y };
    this.#grip = { x: 0, y: 0 };
    const reach = (handle: { x: number; bottom: number }): number => Math.hypot(handle.x - x, handle.bottom - y);
    const handle = this.handles().sort((a, b) => reach(a) - reach(b))[0];
    this.#isByFinger = isFinger;
    this.cancel();
    if (isFinger && handle && reach(handle) <= HANDLE_REACH) {
      this.#grip = { x: handle.x - x, y: (handle.top + handle.bottom) / 2 - y };
      this.#startSelecting(handle.opposite);
    } else if (!isFinger || this.#clicks > 1) {
      this.#startSelecting(event.isShiftPressed ? this.#target.anchor : null);
    } else {
      this.#phase = 'undecided';
      this.#cancelTimer = this.#view.clock.setTimer(() => {
        this.#clicks = 2;
        this.#view.requestFocus();
        this.#startSelecting(null);
      }, ViewConfiguration.longPressTimeout);
    }
  }

  /** Selects from `anchor` to the pointer or, without one, what is under the pointer. */
  #startSelecting(anchor: number | null): void {
    this.#phase = 'selecting';
    this.#view.parent?.requestDisallowInterceptTouchEvent(true);
    if (anchor === null) return this.#selectAt(this.#down);
    this.#clicks = 1;
    this.#base = { start: anchor, end: anchor };
    this.#extend();
  }

  #move({ x, y }: Point): void {
    const last = this.#last;
    if (this.#phase === 'undecided' && distance({ x, y }, this.#down) <= ViewConfiguration.touchSlop / 2) return;
    this.#last = { x, y };
    if (this.#phase === 'selecting') return this.#extendWhileHeld();
    if (this.#phase === 'idle') return;
    const hasTravelled = distance(this.#last, this.#down) > ViewConfiguration.touchSlop;
    const isAcross = Math.abs(x - this.#down.x) > Math.abs(y - this.#down.y);
    // The text has to claim a drag before a scroller around it does, which is at the touch slop.
    const hasScrolled = this.#target.scrollBy(isAcross ? last.x - x : 0, isAcross ? 0 : last.y - y);
    if (!hasScrolled && !hasTravelled) return;
    this.#cancelTimer?.();
    this.#phase = 'scrolling';
    this.#down.time = -Infinity;
    this.#view.parent?.requestDisallowInterceptTouchEvent(hasScrolled);
  }

  #extendWhileHeld(): void {
    const { x, y } = this.#last;
    const view = this.#view;
    this.#cancelTimer?.();
    this.#extend();
    if (x >= 0 && y >= 0 && x < view.width && y < view.height) return;
    this.#cancelTimer = view.clock.setTimer(() => this.#extendWhileHeld(), AUTO_SCROLL_INTERVAL);
  }

  #selectAt(point: Point): void {
    this.#last = point;
    this.#base = this.#unitAtPointer();
    this.#extend();
  }

  #extend(): void {
    const { start, end, affinity } = this.#unitAtPointer();
    const base = this.#base;
    const { length } = this.#target.layout.text;
    if (start < base.start) this.#target.select(Math.min(base.end, length), start, affinity);
    else this.#target.select(base.start, end, affinity);
  }

  #unitAtPointer(): TextRange & { affinity?: 'upstream' | 'downstream' } {
    const { layout, origin } = this.#target;
    const x = this.#last.x + this.#grip.x - origin.x;
    const position = layout.getPositionAt(x, this.#last.y + this.#grip.y - origin.y);
    const { offset, affinity } = position;
    if (this.#clicks === 1) return { start: offset, end: offset, affinity };
    if (this.#clicks === 2) {
      // The nearest boundary may be the end of the word under the pointer.
      const before = layout.boundaries.previousGrapheme(offset);
      const boxes = layout.getSelectionRects(before, offset);
      const isBefore = affinity === 'upstream' || boxes.some(({ left, right }) => left <= x && x < right);
      return wordAt(this.#target, isBefore ? before : offset);
    }
    const end = layout.text.indexOf('\n', offset);
    return { start: layout.text.slice(0, offset).lastIndexOf('\n') + 1, end: end < 0 ? layout.text.length : end };
  }
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
