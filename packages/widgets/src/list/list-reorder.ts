import { MotionEvent } from '@chromaview/core';
import type { Cancel, Canvas, Point } from '@chromaview/core';
import { clamp, DragRecognizer } from '@chromaview/core/kit';
import type { ScrollContainer } from '../scroll/scroll-container.ts';
import { GapOpener, type DropPlace } from './gap-opener.ts';
import type { ListContent } from './list-content.ts';
import type { Edges } from './list-look.ts';
import type { Slot } from './recycler.ts';

/** The user wants an item somewhere else. Move it in your data, and then call `notifyMoved(from, to)`. */
export interface ReorderEvent {
  /** The item's index before the move. */
  readonly from: number;
  /** Its index after the move. */
  readonly to: number;
  /** The section that it goes into, or -1 without sections. At a section's edge, this alone may change. */
  readonly section: number;
}

export interface ReorderHost {
  /** Ends the gesture for the rows and for scrolling. */
  cancelGesture(event: MotionEvent): void;
  scrollsByDrag(event: MotionEvent): boolean;
  drop(event: ReorderEvent): void;
}

/** Shorter than a long click, which would open a context menu first. */
const HOLD_MS = 400;
/** Within this many pixels of an edge the list scrolls, at up to this many pixels a millisecond. */
const EDGE_ZONE = 48;
const EDGE_SPEED = 1.2;

interface Gap extends DropPlace {
  /** The edges of the line that marks it in a grid. A single column opens up instead. */
  readonly box?: Edges;
}

/** Lifts a row, carries it with the pointer, shows where it would land, and scrolls near the edges. */
export class ListReorder {
  isEnabled = false;
  /** The row in the air. */
  lifted: Slot | null = null;
  readonly #list: ScrollContainer;
  readonly #content: ListContent;
  readonly #host: ReorderHost;
  readonly #opener: GapOpener;
  readonly #drag: DragRecognizer;
  /** The gesture's down, and its latest event. */
  #down: MotionEvent | null = null;
  #latest: MotionEvent | null = null;
  #candidate: Slot | null = null;
  /** From the row's corner to the pointer. */
  #grip: Point = { x: 0, y: 0 };
  #gap: Gap | null = null;
  #cancelWait: Cancel | null = null;

  constructor(list: ScrollContainer, content: ListContent, host: ReorderHost) {
    this.#list = list;
    this.#content = content;
    this.#host = host;
    this.#opener = new GapOpener(list, content);
    this.#drag = new DragRecognizer(list, {
      handOver: 'remaining',
      accepts: ({ event }) => {
        const slot = this.#candidate;
        return slot !== null && slot.index >= 0 && !host.scrollsByDrag(event) && this.#isRowPressed(slot);
      },
      onStart: () => this.#pickUp(),
      onMove: () => this.follow(),
      onEnd: (_velocity, { event }) => this.lifted && this.#drop(this.lifted, event),
      onCancel: () => this.cancel(),
    });
  }

  /** Sees each touch event first. Returns true if it belongs to a drag. */
  onTouch(event: MotionEvent): boolean {
    if (event.action === MotionEvent.ACTION_DOWN) this.#begin(event);
    if (!this.#down) return false;
    this.#latest = event;
    const isMine = this.#drag.onTouchEvent(event);
    if (this.#candidate && (this.#drag.hasLeftSlop || event.pointerCount > 1)) this.#stopWaiting();
    if (event.isGestureEnd || event.actionMasked === MotionEvent.ACTION_POINTER_UP) this.cancel();
    if (event.isGestureEnd) this.#down = this.#latest = null;
    return isMine;
  }

  /** Picks a row up with the pointer that is down. Returns false if there is none. */
  lift(slot: Slot): boolean {
    if (!this.#down || this.#drag.isDragging || slot.index < 0) return false;
    this.#candidate = slot;
    return this.#drag.start();
  }

  #pickUp(): void {
    const list = this.#list;
    const down = this.#down;
    const slot = this.#candidate;
    if (!down || !this.#latest || !slot) return;
    this.#stopWaiting();
    this.#content.finishAnimations();
    this.#host.cancelGesture(this.#latest);
    this.lifted = slot;
    this.#grip = { x: down.x - slot.view.left, y: down.y + list.scrollY - slot.view.top };
    slot.isDragged = true;
    this.#content.look.lift(slot.view);
  }

  /** Keeps the row under the pointer. Call it after the list has scrolled or been laid out, too. */
  follow(): void {
    const slot = this.lifted;
    const pointer = this.#latest;
    if (!slot || !pointer) return;
    if (slot.index < 0) return this.cancel();
    const { view } = slot;
    const list = this.#list;
    if (this.#content.map.columns > 1) view.translationX = pointer.x - this.#grip.x - view.left;
    view.translationY = clamp(pointer.y, 0, list.height) + list.scrollY - this.#grip.y - view.top;
    list.invalidate();
    if (!this.#drag.hasLeftSlop) return;
    this.#gap = this.#gapAt(pointer.x, clamp(pointer.y, 0, list.height - 1) + list.scrollY);
    if (this.#content.map.columns === 1) this.#opener.open(slot, this.#gap);
    this.#scrollAtEdge(pointer.y);
  }

  /** Puts the row back. The rest of its gesture stays a drag, so that it neither clicks nor scrolls. */
  cancel(): void {
    this.#stopWaiting();
    const slot = this.lifted;
    if (!slot) return;
    this.lifted = this.#gap = null;
    this.#opener.stop();
    slot.isDragged = false;
    this.#content.settle();
    this.#list.invalidate();
  }

  /** Draws, in content coordinates, the mark where the row would land. */
  drawMarker(canvas: Canvas): void {
    if (this.#gap?.box) this.#content.look.drawMarker(canvas, this.#gap.box);
  }

  #begin(event: MotionEvent): void {
    const list = this.#list;
    this.cancel();
    this.#down = event;
    if (!this.isEnabled || !list.enabled) return;
    const y = event.y + list.scrollY;
    const slot = this.#content.recycler.live.find(
      ({ view, isHeader }) =>
        !isHeader && event.x >= view.left && event.x < view.right && y >= view.top && y < view.bottom,
    );
    if (!slot) return;
    this.#candidate = slot;
    this.#cancelWait = list.clock.setTimer(() => {
      if (this.#isRowPressed(slot)) this.lift(slot);
      else this.#stopWaiting();
    }, HOLD_MS);
  }

  /** False if the press went to a control in the row, a header or a scrollbar, or stopped a fling. */
  #isRowPressed(slot: Slot): boolean {
    return slot.pressTime === this.#down?.eventTime && !this.#list.isScrolling && slot.view.enabled;
  }

  #stopWaiting(): void {
    this.#cancelWait?.();
    this.#cancelWait = this.#candidate = null;
  }

  #drop(slot: Slot, event: MotionEvent): void {
    const { index: from, view } = slot;
    const gap = this.#gap;
    this.cancel();
    if (gap) {
      const to = gap.before > from ? gap.before - 1 : gap.before;
      const { section } = gap;
      if (to !== from || section !== this.#content.map.sectionOfItem(from)) this.#host.drop({ from, to, section });
    } else if (event.getToolType(0) === MotionEvent.TOOL_TYPE_MOUSE) view.performClick(event);
    else view.showContextMenu(this.#grip.x, this.#grip.y);
  }

  #scrollAtEdge(pointerY: number): void {
    const list = this.#list;
    const zone = Math.min(EDGE_ZONE, list.height / 4);
    const depth = pointerY < zone ? pointerY - zone : Math.max(0, pointerY - list.height + zone);
    if (depth === 0 || this.#cancelWait || !list.canScrollVertically(depth)) return;
    const start = list.clock.now();
    this.#cancelWait = list.clock.requestFrame((time) => {
      this.#cancelWait = null;
      const distance = clamp(depth / zone, -2, 2) * EDGE_SPEED * clamp(time - start, 8, 50);
      list.scrollBy(0, Math.sign(distance) * Math.ceil(Math.abs(distance)));
    });
  }

  #gapAt(x: number, y: number): Gap {
    const { map, layout, look } = this.#content;
    const marker = look.style.markerThickness;
    const { padding, width, resolvedLayoutDirection } = this.#list;
    const [left, right] = [padding.left, width - padding.right];
    const line = layout.lineAt(y);
    const [top, bottom] = [layout.topOf(line), layout.bottomOf(line)];
    const [first, section] = [map.firstItemOf(line), map.sectionOfLine(line)];
    const isUpper = y < (top + bottom) / 2;
    if (map.isHeader(line)) {
      const isAbove = isUpper && section > 0;
      const at = (isAbove ? top : bottom) - marker / 2;
      const box = map.columns > 1 ? ([left, at, right, at + marker] as const) : undefined;
      return { before: first, section: isAbove ? section - 1 : section, box };
    }
    if (map.columns === 1) return { before: isUpper ? first : first + 1, section };
    const isRtl = resolvedLayoutDirection === 'rtl';
    const pitch = layout.columnStart(map.columns) / map.columns;
    const column = clamp(Math.round((isRtl ? right - x : x - left) / pitch), 0, map.endItemOf(line) - first);
    const along = clamp(layout.columnStart(column) - layout.columnGap / 2, marker / 2, right - left - marker / 2);
    const at = isRtl ? right - along : left + along;
    return { before: first + column, section, box: [at - marker / 2, top, at + marker / 2, bottom] };
  }
}
