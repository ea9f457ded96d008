import { systemClock } from '../../../packages/core/src/index.ts';
import { FakeClock } from '../../../packages/core/src/testing/index.ts';

/** Time that moves only when told to, so that a seed gives the same run on a fast machine and on a busy one. */
export class SteppedTime {
  readonly #frames = new Set<(time: number) => void>();
  readonly #clock = new FakeClock();

  constructor() {
    systemClock.now = () => this.now;
    systemClock.setTimer = (callback, delay) => this.#clock.setTimer(callback, delay);
    systemClock.requestFrame = (callback) => {
      const frame = (time: number) => callback(time);
      this.#frames.add(frame);
      return () => void this.#frames.delete(frame);
    };
  }

  get now() {
    return this.#clock.now();
  }

  /** What is still waiting to run. */
  get pending() {
    return [...(this.#frames.size ? ['a frame'] : []), ...(this.#clock.pendingTimers ? ['a timer'] : [])];
  }

  /** Runs timers, and no frame. */
  pass(milliseconds: number) {
    this.#clock.advance(milliseconds);
  }

  frame() {
    for (const frame of Array.from(this.#frames)) if (this.#frames.delete(frame)) frame(this.now);
  }

  /** Lets up to a minute pass, in ever longer frames, or until nothing is pending. */
  settle() {
    for (let step = 50, count = 0; count < 40 && this.pending.length > 0; count++, step = Math.min(step * 2, 1700)) {
      this.pass(step);
      this.frame();
    }
  }
}

/** Lets promises, workers and the storage have a turn. */
export function nextTask() {
  const { port1, port2 } = new MessageChannel();
  return new Promise<void>((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}
