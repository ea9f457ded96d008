import { MotionEvent, ViewConfiguration, type Point, type ViewGroup } from '@chromaview/core';
import { DragRecognizer, type Drag } from '@chromaview/core/kit';
import type { ScrollMotion } from './scroll-motion.ts';
import { hasAxis } from './scroll-range.ts';
import type { ScrollState } from './scroll-state.ts';

/** Scrolls a scroller's content by a drag and flings it at the release, sharing both with the scrollers around it. */
export class ScrollDrag {
  /** It lasts until `end`, so the release of a drag is still `'dragging'`. */
  phase: 'idle' | 'watching' | 'dragging' = 'idle';
  readonly #view: ViewGroup;
  readonly #state: ScrollState;
  readonly #motion: ScrollMotion;
  readonly #recognizer: DragRecognizer;

  constructor(view: ViewGroup, state: ScrollState, motion: ScrollMotion) {
    this.#view = view;
    this.#state = state;
    this.#motion = motion;
    this.#recognizer = new DragRecognizer(view, {
      axis: () => 'either',
      handOver: 'latest',
      movesView: true, // When a nested parent scrolls.
      accepts: (drag) => this.#isMeantForView(drag),
      onStart: () => (this.phase = 'dragging'),
      onMove: ({ event, step }) => {
        if (event.action === MotionEvent.ACTION_DOWN) return;
        state.drag(state.x.max > 0 ? -step.x : 0, state.y.max > 0 ? -step.y : 0);
      },
      onEnd: (velocity) => this.#fling(velocity),
    });
  }

  /** A pointer has gone down. On content in motion, that is a drag already. */
  begin(event: MotionEvent): void {
    const isCaught = this.#motion.isCatchable;
    this.#motion.hold();
    this.phase = 'watching';
    this.#recognizer.onTouchEvent(event);
    this.#view.startNestedScroll(this.#state.axes);
    if (isCaught) this.#recognizer.start();
  }

  /** Takes each later event of the gesture. */
  track(event: MotionEvent): void {
    this.#recognizer.onTouchEvent(event);
  }

  /** The gesture is over, however it ended. */
  end(): void {
    if (this.phase === 'idle') return;
    this.phase = 'idle';
    this.#recognizer.abandon();
    this.#view.stopNestedScroll();
    if (this.#state.isStretched && !this.#motion.isRunning) this.#motion.release(0, 0);
  }

  /** Whether there is something to scroll by, along an axis that scrolls here and that no scroller inside has claimed. */
  #isMeantForView({ axis, step }: Drag): boolean {
    if (step.x === 0 && step.y === 0) return false;
    return hasAxis(this.#state.axes, axis) && !hasAxis(this.#view.nestedScrollAxes, axis);
  }

  #fling(velocity: Point): void {
    const { x, y } = this.#state;
    const velocityX = x.max > 0 ? 0 - velocity.x : 0;
    const velocityY = y.max > 0 ? 0 - velocity.y : 0;
    if (Math.hypot(velocityX, velocityY) < ViewConfiguration.minimumFlingVelocity) return;
    if (this.#view.dispatchNestedPreFling(velocityX, velocityY)) return;
    this.#view.dispatchNestedFling(velocityX, velocityY, x.allows(velocityX) || y.allows(velocityY));
    this.#motion.release(velocityX, velocityY);
  }
}
