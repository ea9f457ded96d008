import type { Point } from '../geometry/numbers.ts';
import { MotionEvent, type MotionEventInit } from '../input/motion-event.ts';
import type { PointerInit, PointerSampleInit } from '../input/pointer.ts';
import type { ViewRoot } from '../view/root/view-root.ts';
import { listen, modifiersOf } from './listen.ts';

/** What Chromium scrolls for one line of a wheel that counts in lines. */
const PIXELS_PER_LINE = 40;
const ERASER_BUTTON = 32;
/** The `buttons` bit for each value of `button`, which orders the middle and the right one the other way round. */
const BUTTON_BITS = [1, 4, 2, 8, 16];

export interface PointerInputHost {
  /** The root's size in its own pixels, fractions included. A CSS transform makes the size on screen differ. */
  readonly size: () => { readonly width: number; readonly height: number };
  /** Called first, so that the views are where the page shows them. */
  readonly beforeInput: () => void;
  /** Called after a press or a release, while the browser still counts it as the user's doing. */
  readonly afterPress: (event: PointerEvent) => void;
}

/** Turns the DOM's pointer and wheel events on an element into a root's `MotionEvent`s. */
export class PointerInput {
  readonly #element: HTMLElement;
  readonly #root: ViewRoot;
  readonly #host: PointerInputHost;
  /** The pointers that are down, by their DOM id, in the order that they came. */
  readonly #down = new Map<number, PointerInit>();
  #downTime = 0;
  #isHovering = false;
  #isMouseLast = true;

  constructor(element: HTMLElement, root: ViewRoot, host: PointerInputHost, signal: AbortSignal) {
    this.#element = element;
    this.#root = root;
    this.#host = host;
    const page = element.ownerDocument;
    listen(element, 'pointerdown', signal, (event) => this.#onDown(event));
    listen(element, 'pointermove', signal, (event) => this.#onHover(event));
    listen(element, 'pointerleave', signal, (event) => this.#endHover(event));
    listen(element, 'pointerup', signal, (event) => this.#onButtons(event));
    listen(element, 'wheel', signal, (event) => this.#onWheel(event), { passive: false });
    listen(element, 'contextmenu', signal, (event) => this.#onContextMenu(event));
    listen(element, 'keydown', signal, () => (this.#isMouseLast = false));
    // A gesture is followed on the document, so that it goes on outside the element and after its target is removed.
    listen(page, 'pointermove', signal, (event) => this.#onMove(event), { capture: true });
    listen(page, 'pointerup', signal, (event) => this.#onUp(event), { capture: true });
    listen(page, 'pointercancel', signal, (event) => this.#down.has(event.pointerId) && this.cancel(), {
      capture: true,
    });
    if (page.defaultView) listen(page.defaultView, 'blur', signal, () => this.cancel());
  }

  cancel(): void {
    this.#down.clear();
    this.#root.cancelGesture();
  }

  #onDown(event: PointerEvent): void {
    this.#host.beforeInput();
    this.#isMouseLast = event.pointerType === 'mouse';
    if (this.#isMouseLast && event.button !== 0) return this.#onButtons(event);
    // The same pointer going down again, or a first finger while others are on record, means that an up was lost.
    const hasSameKind = [...this.#down.values()].some(({ toolType }) => toolType === toolTypeOf(event));
    if (this.#down.has(event.pointerId) || (event.isPrimary && hasSameKind)) this.cancel();
    const usedIds = new Set([...this.#down.values()].map(({ id }) => id));
    let id = 0;
    while (usedIds.has(id)) id++;
    if (this.#down.size === 0) this.#downTime = this.#timeOf(event);
    this.#down.set(event.pointerId, { id, toolType: toolTypeOf(event), ...this.#sampleOf(event) });
    if (event.isTrusted) this.#element.setPointerCapture(event.pointerId);
    const action = this.#down.size === 1 ? MotionEvent.ACTION_DOWN : MotionEvent.ACTION_POINTER_DOWN;
    this.#send(event, { action, actionIndex: this.#down.size - 1, pointers: [...this.#down.values()] });
    this.#onButtons(event);
    this.#host.afterPress(event);
  }

  #onMove(event: PointerEvent): void {
    const pointer = this.#down.get(event.pointerId);
    if (!pointer) return;
    if (event.pointerType === 'mouse' && event.isTrusted && (event.buttons & 1) === 0) {
      // The primary button coming up while another is held is a move in the DOM. Otherwise its up was lost.
      return event.button === 0 ? this.#onUp(event) : this.cancel();
    }
    const earlier = event.getCoalescedEvents?.().slice(0, -1) ?? [];
    const moved = { ...pointer, ...this.#sampleOf(event) };
    this.#down.set(event.pointerId, moved);
    const history = earlier.map((sample) => this.#sampleOf(sample));
    this.#send(event, {
      action: MotionEvent.ACTION_MOVE,
      pointers: [...this.#down.values()].map((each) => (each === moved ? { ...each, history } : each)),
      historicalTimes: earlier.map((sample) => this.#timeOf(sample)),
    });
  }

  #onUp(event: PointerEvent): void {
    const pointer = this.#down.get(event.pointerId);
    if (!pointer) return;
    this.#down.set(event.pointerId, { ...pointer, ...this.#pointOf(event) });
    const pointers = [...this.#down.values()];
    const actionIndex = [...this.#down.keys()].indexOf(event.pointerId);
    this.#down.delete(event.pointerId);
    const action = pointers.length === 1 ? MotionEvent.ACTION_UP : MotionEvent.ACTION_POINTER_UP;
    this.#send(event, { action, actionIndex, pointers });
    if (event.isTrusted) this.#onHover(event);
    this.#host.afterPress(event);
  }

  #onHover(event: PointerEvent): void {
    if (event.type === 'pointermove') this.#onButtons(event);
    if (event.pointerType === 'touch' || this.#down.size > 0) return;
    const action = this.#isHovering ? MotionEvent.ACTION_HOVER_MOVE : MotionEvent.ACTION_HOVER_ENTER;
    this.#isHovering = true;
    this.#sendAt(event, { action });
  }

  #endHover(event: PointerEvent): void {
    if (!this.#isHovering || event.pointerType === 'touch') return;
    this.#isHovering = false;
    this.#sendAt(event, { action: MotionEvent.ACTION_HOVER_EXIT });
  }

  #onButtons(event: PointerEvent): void {
    const actionButton = BUTTON_BITS[event.button];
    if (event.pointerType !== 'mouse' || !actionButton || !event.isTrusted) return;
    const action = event.buttons & actionButton ? MotionEvent.ACTION_BUTTON_PRESS : MotionEvent.ACTION_BUTTON_RELEASE;
    this.#sendAt(event, { action, actionButton });
  }

  #onWheel(event: WheelEvent): void {
    this.#host.beforeInput();
    const { width, height } = this.#host.size();
    const unit = (page: number): number => [1, PIXELS_PER_LINE, page][event.deltaMode] ?? 1;
    const [across, down] = event.shiftKey && event.deltaX === 0 ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
    const init = { action: MotionEvent.ACTION_SCROLL, deltaX: across * unit(width), deltaY: down * unit(height) };
    if (this.#sendAt(event, init)) event.preventDefault();
  }

  #onContextMenu(event: MouseEvent): void {
    // A long press and the menu key have asked for a menu already, and the browser's own offers nothing for a canvas.
    const isRepeat = event.isTrusted && !this.#isMouseLast;
    if (isRepeat && !(event.target as Element).matches('input, textarea')) return event.preventDefault();
    if (isRepeat) return;
    this.cancel();
    const { x, y } = this.#pointOf(event);
    if (this.#root.showContextMenu(x, y)) event.preventDefault();
  }

  #sendAt(event: MouseEvent, init: MotionEventInit): boolean {
    const toolType = 'pointerType' in event ? toolTypeOf(event as PointerEvent) : MotionEvent.TOOL_TYPE_MOUSE;
    return this.#send(event, { ...init, ...this.#pointOf(event), toolType });
  }

  #send(event: MouseEvent, init: MotionEventInit): boolean {
    const isTouch = 'pointerType' in event && event.pointerType !== 'mouse';
    return this.#root.dispatchMotionEvent(
      new MotionEvent({
        eventTime: this.#timeOf(event),
        downTime: init.pointers ? this.#downTime : undefined,
        modifiers: modifiersOf(event),
        buttonState: event.buttons & (isTouch ? 0b11110 : 0b11111),
        ...init,
      }),
    );
  }

  /** An event of a frame's document counts time from that frame's start. */
  #timeOf(event: Event): number {
    const origin = this.#element.ownerDocument.defaultView?.performance.timeOrigin ?? performance.timeOrigin;
    return event.timeStamp + origin - performance.timeOrigin;
  }

  #sampleOf(event: PointerEvent): PointerSampleInit {
    return { ...this.#pointOf(event), pressure: event.pointerType === 'pen' ? event.pressure : 1 };
  }

  #pointOf(event: MouseEvent): Point {
    let { clientX, clientY } = event;
    // Testing libraries send events to an element with no coordinates.
    if (!event.isTrusted && clientX === 0 && clientY === 0 && (event.target as Element | null)?.getBoundingClientRect) {
      const target = (event.target as Element).getBoundingClientRect();
      [clientX, clientY] = [target.x + target.width / 2, target.y + target.height / 2];
    }
    const box = this.#element.getBoundingClientRect();
    const { width, height } = this.#host.size();
    return {
      x: (clientX - box.left) * (box.width > 0 ? width / box.width : 1),
      y: (clientY - box.top) * (box.height > 0 ? height / box.height : 1),
    };
  }
}

function toolTypeOf({ pointerType, buttons }: PointerEvent): number {
  if (pointerType === 'touch') return MotionEvent.TOOL_TYPE_FINGER;
  if (pointerType !== 'pen') return MotionEvent.TOOL_TYPE_MOUSE;
  return buttons & ERASER_BUTTON ? MotionEvent.TOOL_TYPE_ERASER : MotionEvent.TOOL_TYPE_STYLUS;
}
