import { MotionEvent, VelocityTracker, ViewConfiguration, type Point, type ViewGroup } from '@chromaview/core';
import type { ScrollMotion } from './scroll-motion.ts';
import { hasAxis } from './scroll-range.ts';
import type { ScrollState } from './scroll-state.ts';

/** Turns a gesture into a drag of a scroller's content, and its release into a fling. */
export class ScrollDrag {
  phase: 'idle' | 'watching' | 'dragging' = 'idle';
  readonly #view: ViewGroup;
  readonly #state: ScrollState;
  readonly #motion: ScrollMotion;
  readonly #velocity = new VelocityTracker();
  #pointerId = 0;
  /** The pointer's last place, in the root: the view itself moves when a nested parent scrolls. */
  readonly #last: Point = { x: 0, y: 0 };
  /** How far the pointer has gone since it went down, in the view's units. */
  readonly #travel: Point = { x: 0, y: 0 };

  constructor(view: ViewGroup, state: ScrollState, motion: ScrollMotion) {
    this.#view = view;
    this.#state = state;
    this.#motion = motion;
  }

  /** A pointer has gone down. On content in motion, that is a drag already. */
  begin(event: MotionEvent): void {
    const isCaught = this.#motion.isCatchable;
    this.#motion.hold();
    this.phase = 'watching';
    this.#follow(event, 0);
    this.#view.startNestedScroll(this.#state.axes);
    if (isCaught) this.#takeOver();
  }

  /** Takes each later event of the gesture. */
  track(event: MotionEvent): void {
    if (this.phase === 'idle') return;
    const action = event.actionMasked;
    const index = event.findPointerIndex(this.#pointerId);
    if (action === MotionEvent.ACTION_POINTER_DOWN) {
      if (this.phase === 'dragging') this.#follow(event, event.actionIndex);
    } else if (action === MotionEvent.ACTION_POINTER_UP) {
      if (index === event.actionIndex) this.#follow(event, index === 0 ? 1 : 0);
    } else if (index >= 0 && action === MotionEvent.ACTION_MOVE) this.#move(event, index);
    else if (index >= 0 && action === MotionEvent.ACTION_UP && this.phase === 'dragging') {
      this.#move(event, index);
      this.#fling();
    }
  }

  /** The gesture is over, however it ended. */
  end(): void {
    if (this.phase === 'idle') return;
    this.phase = 'idle';
    this.#view.stopNestedScroll();
    if (this.#state.isStretched && !this.#motion.isRunning) this.#motion.release(0, 0);
  }

  #follow(event: MotionEvent, index: number): void {
    this.#pointerId = event.getPointerId(index);
    this.#last.x = event.getRawX(index);
    this.#last.y = event.getRawY(index);
    this.#travel.x = this.#travel.y = 0;
    this.#velocity.clear();
    this.#sample(event, index);
  }

  #sample(event: MotionEvent, index: number): void {
    const steady = event.copy();
    steady.offsetLocation(this.#travel.x - event.getX(index), this.#travel.y - event.getY(index));
    this.#velocity.addMovement(steady);
  }

  #move(event: MotionEvent, index: number): void {
    const { x, y } = this.#state;
    const travel = this.#travel;
    const from = this.#view.mapPointFromRoot(this.#last.x, this.#last.y);
    const to = this.#view.mapPointFromRoot(
      (this.#last.x = event.getRawX(index)),
      (this.#last.y = event.getRawY(index)),
    );
    let dx = to.x - from.x;
    let dy = to.y - from.y;
    if (Number.isNaN(dx + dy)) return;
    travel.x += dx;
    travel.y += dy;
    this.#sample(event, index);
    if (this.phase === 'watching') {
      if (!this.#isMeantForView()) return;
      this.#takeOver();
      dx = beyondSlop(travel.x);
      dy = beyondSlop(travel.y);
    }
    this.#state.drag(x.max > 0 ? -dx : 0, y.max > 0 ? -dy : 0);
  }

  /** Whether the pointer has left the slop along an axis that scrolls here and that no scroller inside has claimed. */
  #isMeantForView(): boolean {
    const across = Math.abs(this.#travel.x);
    const down = Math.abs(this.#travel.y);
    const axis = across > down ? 'horizontal' : 'vertical';
    if (Math.max(across, down) <= ViewConfiguration.touchSlop) return false;
    return hasAxis(this.#state.axes, axis) && !hasAxis(this.#view.nestedScrollAxes, axis);
  }

  #takeOver(): void {
    this.phase = 'dragging';
    this.#view.parent?.requestDisallowInterceptTouchEvent(true);
  }

  #fling(): void {
    const { x, y } = this.#state;
    const { minimumFlingVelocity: least, maximumFlingVelocity: most } = ViewConfiguration;
    this.#velocity.computeCurrentVelocity(1000, most);
    const velocityX = x.max > 0 ? 0 - this.#velocity.getXVelocity(this.#pointerId) : 0;
    const velocityY = y.max > 0 ? 0 - this.#velocity.getYVelocity(this.#pointerId) : 0;
    if (Math.hypot(velocityX, velocityY) < least || this.#view.dispatchNestedPreFling(velocityX, velocityY)) return;
    this.#view.dispatchNestedFling(velocityX, velocityY, x.allows(velocityX) || y.allows(velocityY));
    this.#motion.release(velocityX, velocityY);
  }
}

function beyondSlop(distance: number): number {
  return Math.sign(distance) * Math.max(0, Math.abs(distance) - ViewConfiguration.touchSlop);
}
