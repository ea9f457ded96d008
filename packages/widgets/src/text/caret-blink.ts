import type { Cancel, View } from '@chromaview/core';

/** After so many milliseconds the caret stays lit, so that an idle page does no work. */
const IDLE_TIMEOUT = 10_000;

/** Turns a caret on and off by timer. */
export class CaretBlink {
  isLit = true;
  readonly #view: View;
  #cancel: Cancel | null = null;

  constructor(view: View) {
    this.#view = view;
  }

  /** Lights the caret, and from now on turns it off or on every `duration` milliseconds, unless that is 0. */
  restart(duration: number): void {
    this.#cancel?.();
    this.isLit = true;
    this.#view.invalidate();
    if (duration === 0 || this.#view.clock.prefersReducedMotion) return;
    this.#wait(duration, 2 * Math.floor(IDLE_TIMEOUT / (2 * duration)));
  }

  /** An even number of turns leaves the caret lit. */
  #wait(duration: number, turns: number): void {
    if (turns === 0) return;
    this.#cancel = this.#view.clock.setTimer(() => {
      this.isLit = !this.isLit;
      this.#view.invalidate();
      this.#wait(duration, turns - 1);
    }, duration);
  }
}
