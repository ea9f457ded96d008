import { MotionEvent, VelocityTracker, ViewConfiguration, type ViewGroup } from '@chromaview/core';

/** Distances and speeds are those of the pointer, along the swipe's axis. */
export interface SwipeHandler {
  /** Whether this down is a drag at once, because it catches something that is moving. */
  catches(): boolean;
  /** Asked once, when the pointer has left its place by `distance`. */
  accepts(event: MotionEvent, distance: number): boolean;
  onStart(): void;
  onMove(distance: number): void;
  /** In pixels a second. A canceled drag has no velocity. */
  onEnd(velocity: number, isCanceled: boolean): void;
}

/** Tells a drag along one axis from a tap and from a drag across it, on behalf of a group with children that take taps. */
export class Swipe {
  readonly #group: ViewGroup;
  readonly #isVertical: boolean;
  readonly #handler: SwipeHandler;
  readonly #tracker = new VelocityTracker();
  #phase: 'idle' | 'waiting' | 'dragging' = 'idle';
  #pointerId = 0;
  #along = 0;
  #across = 0;

  constructor(group: ViewGroup, isVertical: boolean, handler: SwipeHandler) {
    this.#group = group;
    this.#isVertical = isVertical;
    this.#handler = handler;
  }

  /** Takes the events of both `onInterceptTouchEvent` and `onTouchEvent`. Returns whether it is dragging. */
  onEvent(event: MotionEvent): boolean {
    const action = event.actionMasked;
    if (action === MotionEvent.ACTION_DOWN) {
      this.#follow(event, 0);
      if (this.#phase !== 'dragging') this.#phase = 'waiting';
      if (this.#phase === 'waiting' && this.#handler.catches()) this.#start();
    }
    if (this.#phase === 'idle') return false;
    this.#tracker.addMovement(event);
    const index = event.findPointerIndex(this.#pointerId);
    if (event.isGestureEnd) this.#end(action === MotionEvent.ACTION_CANCEL);
    else if (index < 0) this.#follow(event, 0);
    else if (action === MotionEvent.ACTION_MOVE) this.#move(event, index);
    else if (action === MotionEvent.ACTION_POINTER_UP && event.actionIndex === index) {
      this.#follow(event, index === 0 ? 1 : 0);
    }
    return this.#phase === 'dragging';
  }

  /** Ignores the rest of the gesture, and tells the handler nothing. */
  abandon(): void {
    this.#phase = 'idle';
  }

  #follow(event: MotionEvent, index: number): void {
    this.#pointerId = event.getPointerId(index);
    [this.#along, this.#across] = this.#placeOf(event, index);
  }

  #placeOf(event: MotionEvent, index: number): [along: number, across: number] {
    return this.#isVertical ? [event.getY(index), event.getX(index)] : [event.getX(index), event.getY(index)];
  }

  #move(event: MotionEvent, index: number): void {
    const [along, across] = this.#placeOf(event, index);
    let distance = along - this.#along;
    if (this.#phase === 'waiting') {
      const sideways = Math.abs(across - this.#across);
      if (Math.max(Math.abs(distance), sideways) < ViewConfiguration.touchSlop) return;
      if (Math.abs(distance) <= sideways || !this.#handler.accepts(event, distance)) return this.abandon();
      distance -= Math.sign(distance) * ViewConfiguration.touchSlop;
      this.#start();
    }
    this.#along = along;
    this.#handler.onMove(distance);
  }

  #start(): void {
    this.#phase = 'dragging';
    this.#group.parent?.requestDisallowInterceptTouchEvent(true);
    this.#handler.onStart();
  }

  #end(isCanceled: boolean): void {
    const wasDragging = this.#phase === 'dragging';
    this.#phase = 'idle';
    if (!wasDragging) return;
    const tracker = this.#tracker;
    tracker.computeCurrentVelocity(1000, ViewConfiguration.maximumFlingVelocity);
    const velocity = this.#isVertical ? tracker.getYVelocity(this.#pointerId) : tracker.getXVelocity(this.#pointerId);
    this.#handler.onEnd(isCanceled ? 0 : velocity, isCanceled);
  }
}
