import { systemClock, type Cancel, type Clock } from '../../animation/clock.ts';
import type { Drawable } from '../../drawable/drawable.ts';

/** A view, as something that may be in a root. */
interface Clocked {
  readonly root: { readonly clock: Clock } | null;
}

interface DrawableTask {
  readonly who: Drawable;
  readonly action: () => void;
  readonly cancel: Cancel;
}

/** The clock of whichever root a view is in at the time, so that an animator can be made before the view is attached. */
export class ViewClock implements Clock {
  readonly #view: Clocked;
  readonly #tasks = new Set<DrawableTask>();

  constructor(view: Clocked) {
    this.#view = view;
  }

  get #source(): Clock {
    return this.#view.root?.clock ?? systemClock;
  }

  get prefersReducedMotion(): boolean {
    return this.#source.prefersReducedMotion;
  }

  now(): number {
    return this.#source.now();
  }

  requestFrame(callback: (time: number) => void): Cancel {
    return this.#source.requestFrame(callback);
  }

  setTimer(callback: () => void, delay: number): Cancel {
    return this.#source.setTimer(callback, delay);
  }

  schedule(who: Drawable, action: () => void, when: number): void {
    const run = (): void => {
      this.#tasks.delete(task);
      action();
    };
    const task = { who, action, cancel: this.setTimer(run, when - this.now()) };
    this.#tasks.add(task);
  }

  unschedule(who: Drawable, action?: () => void): void {
    for (const task of this.#tasks) {
      if (task.who !== who || (action && task.action !== action)) continue;
      task.cancel();
      this.#tasks.delete(task);
    }
  }
}
