import { FALLBACK_FRAME_MS, type Cancel, type Clock } from '../animation/clock.ts';
import { requireNonNegative } from '../support/checks.ts';

interface Task {
  readonly due: number;
  readonly run: () => void;
}

/** A clock that moves only when told to. Frames fall on multiples of 16 ms. */
export class FakeClock implements Clock {
  prefersReducedMotion = false;
  #time = 0;
  readonly #frames = new Set<Task>();
  readonly #timers = new Set<Task>();

  now(): number {
    return this.#time;
  }

  requestFrame(callback: (time: number) => void): Cancel {
    const due = (Math.floor(this.#time / FALLBACK_FRAME_MS) + 1) * FALLBACK_FRAME_MS;
    return schedule(this.#frames, { due, run: () => callback(due) });
  }

  setTimer(callback: () => void, delay: number): Cancel {
    return schedule(this.#timers, { due: this.#time + Math.max(0, delay), run: callback });
  }

  /** How many frame callbacks are waiting. */
  get pendingFrames(): number {
    return this.#frames.size;
  }

  /** How many timers are waiting. */
  get pendingTimers(): number {
    return this.#timers.size;
  }

  /** Moves time on, running the timers and frames that fall due, in order. */
  advance(milliseconds: number): void {
    const end = this.#time + requireNonNegative('milliseconds', milliseconds);
    for (let task = this.#earliest(); task && task.due <= end; task = this.#earliest()) {
      this.#timers.delete(task);
      this.#frames.delete(task);
      this.#time = task.due;
      task.run();
    }
    this.#time = end;
  }

  #earliest(): Task | undefined {
    let earliest: Task | undefined;
    for (const task of [...this.#timers, ...this.#frames]) if (!earliest || task.due < earliest.due) earliest = task;
    return earliest;
  }
}

function schedule(tasks: Set<Task>, task: Task): Cancel {
  tasks.add(task);
  return () => void tasks.delete(task);
}
