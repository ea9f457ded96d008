import { Interpolators, ValueAnimator, type View } from '@chromaview/core';

/** A number that a view draws and that eases to each new target. It jumps while the view is not on screen. */
export class Transition {
  value = 0;
  readonly #view: View;
  readonly #duration: number | (() => number);
  #target = 0;
  #animator: ValueAnimator | null = null;

  /** `duration` is in milliseconds, and a function is asked at the start of each motion. 0 is no motion. */
  constructor(view: View, duration: number | (() => number)) {
    this.#view = view;
    this.#duration = duration;
  }

  easeTo(target: number): void {
    const view = this.#view;
    if (target === this.#target) return;
    if (!view.isShown || !view.isLaidOut) return this.jumpTo(target);
    const duration = typeof this.#duration === 'number' ? this.#duration : this.#duration();
    if (duration === 0) return this.jumpTo(target);
    this.#animator?.cancel();
    this.#animator = new ValueAnimator({
      clock: view.clock,
      from: this.value,
      to: (this.#target = target),
      duration,
      interpolator: Interpolators.standard,
      onUpdate: (value) => this.#show(value),
    }).start();
  }

  /** Without a target, ends the motion in progress. */
  jumpTo(target: number = this.#target): void {
    this.#animator?.cancel();
    this.#animator = null;
    this.#show((this.#target = target));
  }

  #show(value: number): void {
    if (value === this.value) return;
    this.value = value;
    this.#view.invalidate();
  }
}
