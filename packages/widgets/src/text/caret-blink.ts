import type { Cancel, View } from '@chromaview/core';

const HALF_PERIOD = 500;
/** After ten seconds the caret stays lit, so that an idle page does no work. */
const HALF_PERIODS = 20;

/** Turns a caret on and off by timer. */
export class CaretBlink {
  isLit = true;
  readonly #view: View;
  #cancel: Cancel | null = null;

  constructor(view: View) {
    this.#view = view;
  }

  /** Lights the caret, and has it blink from now on if `blinks`. */
  restart(blinks: boolean): void {
    this.#cancel?.();
    this.isLit = true;
    this.#view.invalidate();
    if (blinks && !this.#view.clock.prefersReducedMotion) this.#wait(HALF_PERIODS);
  }

  #wait(remaining: number): void {
    this.#cancel = this.#view.clock.setTimer(() => {
      this.isLit = !this.isLit;
      this.#view.invalidate();
      if (remaining > 1) this.#wait(remaining - 1);
    }, HALF_PERIOD);
  }
}
