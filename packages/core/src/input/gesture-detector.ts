import { systemClock, type Cancel, type Clock } from '../animation/clock.ts';
import { centroidOf } from './centroid.ts';
import { MotionEvent } from './motion-event.ts';
import { VelocityTracker } from './velocity-tracker.ts';
import { ViewConfiguration } from './view-configuration.ts';

/** The listeners and settings of a `GestureDetector`. */
export interface GestureDetectorOptions {
  /** The view whose clock times long presses and double taps. Without one, the system clock does. */
  view?: { readonly clock: Clock };
  /** The first pointer has gone down. */
  onDown?: (event: MotionEvent) => void;
  /** A tap, at once. The first tap of a double tap is one too. */
  onSingleTapUp?: (event: MotionEvent) => void;
  /** A tap, once it is too late for a second. */
  onSingleTapConfirmed?: (event: MotionEvent) => void;
  /** A second tap has followed the first, soon and nearby. */
  onDoubleTap?: (event: MotionEvent) => void;
  /** Nothing else is reported for the rest of that gesture. */
  onLongPress?: (event: MotionEvent) => void;
  /** A drag. The distances are how far content should scroll, so they are positive when the pointers go left and up. */
  onScroll?: (event: MotionEvent, distanceX: number, distanceY: number) => void;
  /** A drag that ended at speed. The velocities are the pointer's, in pixels a second. */
  onFling?: (event: MotionEvent, velocityX: number, velocityY: number) => void;
}

/** Recognizes taps, double taps, long presses, drags and flings. Pass it every touch event of a view. */
export class GestureDetector {
  readonly #options: GestureDetectorOptions;
  readonly #velocity = new VelocityTracker();
  #phase: 'idle' | 'tap' | 'second tap' | 'held' | 'drag' = 'idle';
  #anchor = { x: 0, y: 0 };
  /** A tap that may yet become a double tap. */
  #waitingTap: MotionEvent | null = null;
  #cancelTimer: Cancel | undefined;

  constructor(options: GestureDetectorOptions) {
    this.#options = options;
  }

  /** Returns true while it follows a gesture, so a view's `onTouchEvent` can return its result. */
  onTouchEvent(event: MotionEvent): boolean {
    if (event.action === MotionEvent.ACTION_DOWN) this.#begin(event);
    if (this.#phase === 'idle') return false;
    this.#velocity.addMovement(event);
    switch (event.actionMasked) {
      case MotionEvent.ACTION_POINTER_DOWN:
      case MotionEvent.ACTION_POINTER_UP:
        this.#cancelTimer?.();
        this.#anchor = centroidOf(event);
        if (this.#phase !== 'held') this.#phase = 'drag';
        break;
      case MotionEvent.ACTION_MOVE:
        this.#move(event);
        break;
      case MotionEvent.ACTION_UP:
      case MotionEvent.ACTION_CANCEL:
        this.#end(event);
    }
    return true;
  }

  #begin(event: MotionEvent): void {
    const { onDown, onDoubleTap, onLongPress, onSingleTapConfirmed } = this.#options;
    const first = this.#waitingTap;
    this.#waitingTap = null;
    this.#cancelTimer?.();
    const isSecond =
      first && onDoubleTap && Math.hypot(event.x - first.x, event.y - first.y) <= ViewConfiguration.doubleTapSlop;
    this.#phase = isSecond ? 'second tap' : 'tap';
    this.#anchor = centroidOf(event);
    if (first && !isSecond) onSingleTapConfirmed?.(first);
    onDown?.(event);
    if (!onLongPress) return;
    this.#after(ViewConfiguration.longPressTimeout, () => {
      this.#phase = 'held';
      onLongPress(event);
    });
  }

  #move(event: MotionEvent): void {
    if (this.#phase === 'held') return;
    const place = centroidOf(event);
    const distanceX = this.#anchor.x - place.x;
    const distanceY = this.#anchor.y - place.y;
    if (Math.hypot(distanceX, distanceY) <= (this.#phase === 'drag' ? 0 : ViewConfiguration.touchSlop)) return;
    this.#cancelTimer?.();
    this.#phase = 'drag';
    this.#anchor = place;
    this.#options.onScroll?.(event, distanceX, distanceY);
  }

  #end(event: MotionEvent): void {
    const phase = this.#phase;
    this.#phase = 'idle';
    this.#cancelTimer?.();
    if (event.action === MotionEvent.ACTION_CANCEL) return;
    if (phase === 'second tap') this.#options.onDoubleTap?.(event);
    else if (phase === 'tap') this.#tap(event);
    else if (phase === 'drag') this.#fling(event);
  }

  #tap(event: MotionEvent): void {
    this.#waitingTap = event;
    this.#after(ViewConfiguration.doubleTapTimeout, () => {
      this.#waitingTap = null;
      this.#options.onSingleTapConfirmed?.(event);
    });
    this.#options.onSingleTapUp?.(event);
  }

  #fling(event: MotionEvent): void {
    this.#velocity.computeCurrentVelocity(1000, ViewConfiguration.maximumFlingVelocity);
    const { xVelocity, yVelocity } = this.#velocity;
    if (Math.hypot(xVelocity, yVelocity) < ViewConfiguration.minimumFlingVelocity) return;
    this.#options.onFling?.(event, xVelocity, yVelocity);
  }

  #after(delay: number, callback: () => void): void {
    this.#cancelTimer = (this.#options.view?.clock ?? systemClock).setTimer(callback, delay);
  }
}
