import { MotionEvent } from '@chromaview/core';
import type { Cancel, Point, Rect, ScrollAxes, ScrollType, View } from '@chromaview/core';
import { DragRecognizer } from '@chromaview/core/kit';
import type { Behavior, NestedScroll } from './behavior.ts';
import type { CollapsingHeader } from './collapsing-header.ts';
import type { CoordinatorLayout } from './coordinator-layout.ts';
import { placeByGravity } from './box.ts';

/** A drag of the header that ends faster than this, in pixels a second, goes on to the end. */
const FLING_VELOCITY = 400;
/** Milliseconds without scrolling before the header snaps. It bridges the steps of a wheel, and a drag and its fling. */
const SNAP_DELAY = 150;

/** Collapses one header as its siblings scroll, and when it is dragged. */
export class HeaderBehavior implements Behavior {
  readonly #header: CollapsingHeader;
  readonly #scrolls = new Set<ScrollType>();
  #swipe: DragRecognizer | null = null;
  #cancelSnap: Cancel | null = null;
  #lastStep = 0;

  constructor(header: CollapsingHeader) {
    this.#header = header;
  }

  /** Drops a snap that is waiting. */
  halt(): void {
    this.#cancelSnap?.();
    this.#cancelSnap = null;
  }

  onLayoutChild(header: View, parent: CoordinatorLayout): void {
    placeByGravity(parent, header, -Math.round(this.#header.collapseOffset));
  }

  onStartNestedScroll(header: View, target: View, axes: ScrollAxes, type: ScrollType): boolean {
    if (axes === 'horizontal' || axes === 'none' || header.contains(target)) return false;
    this.halt();
    this.#scrolls.add(type);
    return true;
  }

  onNestedPreScroll(_header: View, { dy }: NestedScroll): Partial<Point> {
    return { y: dy > 0 || this.#header.enterAlways ? this.#move(dy) : 0 };
  }

  onNestedScroll(_header: View, { dy }: NestedScroll): Partial<Point> {
    return { y: this.#move(dy) };
  }

  onStopNestedScroll(_header: View, _target: View, type: ScrollType): void {
    this.#scrolls.delete(type);
    this.#snapSoon(type);
  }

  /** Returns whether the wheel moved the header. */
  onWheel(deltaY: number): boolean {
    if (this.#move(deltaY) === 0) return false;
    this.#snapSoon('non_touch');
    return true;
  }

  onInterceptTouchEvent(header: View, event: MotionEvent, parent: CoordinatorLayout): boolean {
    if (event.action === MotionEvent.ACTION_DOWN) {
      const isOnHeader = event.y >= header.top && event.y < header.bottom;
      const isMouse = event.getToolType(0) === MotionEvent.TOOL_TYPE_MOUSE;
      this.#swipe = isMouse ? null : this.#createSwipe(parent, isOnHeader);
    }
    return this.#swipe?.onTouchEvent(event) ?? false;
  }

  onTouchEvent(_header: View, event: MotionEvent): boolean {
    this.#swipe?.onTouchEvent(event);
    return this.#swipe !== null;
  }

  onRequestRectangleOnScreen(header: View, rect: Rect, immediate: boolean, parent: CoordinatorLayout): boolean {
    if (header.top + rect.top >= parent.padding.top || this.#header.collapseOffset === 0) return false;
    this.#header.setExpanded(true, !immediate);
    return true;
  }

  /** A drag beside the header moves it too, unless a scroller shares that drag: short content may still be cut off. */
  #createSwipe(parent: CoordinatorLayout, isOnHeader: boolean): DragRecognizer {
    return new DragRecognizer(parent, {
      axis: () => 'vertical',
      handOver: 'remaining',
      accepts: ({ start, position }) =>
        (isOnHeader || !this.#scrolls.has('touch')) &&
        this.#header.collapsedFraction !== (position.y < start.y ? 1 : 0),
      onStart: () => this.halt(),
      onMove: ({ step }) => this.#move(-step.y),
      onEnd: ({ y: velocity }) => {
        if (Math.abs(velocity) < FLING_VELOCITY) this.#snapSoon('touch');
        else this.#header.setExpanded(velocity > 0, true);
      },
      onCancel: () => this.#snapSoon('touch'),
    });
  }

  #move(distance: number): number {
    const moved = distance === 0 ? 0 : this.#header.collapseBy(distance);
    if (moved !== 0) this.#lastStep = moved;
    return moved;
  }

  /** A drag snaps to the nearer end. A wheel or a fling goes on the way it went, or a slow wheel would get nowhere. */
  #snapSoon(type: ScrollType): void {
    const header = this.#header;
    const fraction = header.collapsedFraction;
    this.halt();
    if (!header.snap || !header.root || this.#scrolls.size > 0 || fraction === 0 || fraction === 1) return;
    const expands = type === 'touch' ? fraction < 0.5 : this.#lastStep < 0;
    this.#cancelSnap = header.clock.setTimer(() => header.setExpanded(expands, true), SNAP_DELAY);
  }
}
