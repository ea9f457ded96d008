import { MotionEvent, ViewConfiguration, type View } from '@chromaview/core';

/** What a control does with a drag. Positions are along the axis, in the view's coordinates. */
export interface AxisDragHandler {
  isVertical(): boolean;
  /** Whether the drag begins at the down, with no wait to see which way the pointer moves. */
  startsAtOnce(event: MotionEvent): boolean;
  onStart(downPosition: number): void;
  onMove(position: number): void;
  onEnd(): void;
  onCancel(): void;
  /** The pointer lifted before it had become a drag. */
  onTap?(position: number): void;
}

/** Follows one pointer along one axis, and leaves a swipe across that axis to the scroller around the view. */
export class AxisDrag {
  readonly #view: View;
  readonly #handler: AxisDragHandler;
  #phase: 'idle' | 'waiting' | 'dragging' = 'idle';
  #pointerId = MotionEvent.INVALID_POINTER_ID;
  #down = { along: 0, across: 0 };

  constructor(view: View, handler: AxisDragHandler) {
    this.#view = view;
    this.#handler = handler;
  }

  get isDragging(): boolean {
    return this.#phase === 'dragging';
  }

  onTouch(event: MotionEvent): void {
    const action = event.actionMasked;
    if (action === MotionEvent.ACTION_DOWN) return this.#begin(event);
    if (action === MotionEvent.ACTION_CANCEL) return this.cancel();
    const index = event.findPointerIndex(this.#pointerId);
    if (this.#phase === 'idle' || index < 0) return;
    const { along, across } = this.#place(event, index);
    if (action === MotionEvent.ACTION_MOVE) return this.#move(along, across);
    const isLifted = action === MotionEvent.ACTION_UP || action === MotionEvent.ACTION_POINTER_UP;
    if (!isLifted || event.actionIndex !== index) return;
    this.#move(along, across);
    const phase: string = this.#phase;
    this.#phase = 'idle';
    if (phase === 'dragging') this.#handler.onEnd();
    else if (phase === 'waiting') this.#handler.onTap?.(along);
  }

  /** Ignores the rest of the gesture. */
  cancel(): void {
    const wasDragging = this.isDragging;
    this.#phase = 'idle';
    if (wasDragging) this.#handler.onCancel();
  }

  #begin(event: MotionEvent): void {
    this.cancel();
    this.#phase = 'waiting';
    this.#pointerId = event.getPointerId(0);
    this.#down = this.#place(event, 0);
    if (this.#handler.startsAtOnce(event)) this.#start(this.#down.along);
  }

  #start(position: number): void {
    this.#phase = 'dragging';
    this.#view.parent?.requestDisallowInterceptTouchEvent(true);
    this.#handler.onStart(this.#down.along);
    if (this.isDragging) this.#handler.onMove(position);
  }

  #move(along: number, across: number): void {
    if (this.isDragging) return this.#handler.onMove(along);
    const [movedAlong, movedAcross] = [Math.abs(along - this.#down.along), Math.abs(across - this.#down.across)];
    if (Math.max(movedAlong, movedAcross) < ViewConfiguration.touchSlop) return;
    if (movedAlong > movedAcross) this.#start(along);
    else this.#phase = 'idle';
  }

  #place(event: MotionEvent, index: number): { along: number; across: number } {
    const [x, y] = [event.getX(index), event.getY(index)];
    return this.#handler.isVertical() ? { along: y, across: x } : { along: x, across: y };
  }
}

/** Whether a down can only be meant for the view: it is a mouse's, or nothing around the view scrolls. */
export function isUncontested(view: View, event: MotionEvent): boolean {
  if (event.getToolType(0) === MotionEvent.TOOL_TYPE_MOUSE) return true;
  for (let group = view.parent; group; group = group.parent) if (group.shouldDelayChildPressedState) return false;
  return true;
}
