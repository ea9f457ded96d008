import type { Cancel, Clock } from '../../animation/clock.ts';

interface FrameOwner {
  /** The work of a frame, after its callbacks. */
  traverse(): void;
  /** Whether the frame that has just run left work for another. */
  hasWork(): boolean;
  reportError(error: unknown): void;
}

/** A root's clock. It asks its source for a frame only while there is something to do. */
export class FrameScheduler implements Clock {
  readonly #source: Clock;
  readonly #owner: FrameOwner;
  readonly #callbacks = new Set<{ readonly run: (time: number) => void }>();
  readonly #timers = new Set<Cancel>();
  #idleWaiters: (() => void)[] = [];
  #cancelFrame: Cancel | null = null;
  #isInFrame = false;
  #isStopped = false;

  constructor(source: Clock, owner: FrameOwner) {
    this.#source = source;
    this.#owner = owner;
  }

  get isIdle(): boolean {
    return this.#cancelFrame === null && !this.#isInFrame;
  }

  get prefersReducedMotion(): boolean {
    return this.#source.prefersReducedMotion;
  }

  now(): number {
    return this.#source.now();
  }

  requestFrame(run: (time: number) => void): Cancel {
    const callback = { run };
    this.#callbacks.add(callback);
    this.schedule();
    return () => void this.#callbacks.delete(callback);
  }

  setTimer(callback: () => void, delay: number): Cancel {
    if (this.#isStopped) return () => {};
    const cancel = this.#source.setTimer(() => {
      this.#timers.delete(cancel);
      this.#attempt(callback);
    }, delay);
    this.#timers.add(cancel);
    return () => {
      this.#timers.delete(cancel);
      cancel();
    };
  }

  schedule(): void {
    if (this.isIdle && !this.#isStopped) this.#cancelFrame = this.#source.requestFrame(this.#runFrame);
  }

  /** Runs a frame now, unless one is running. */
  flush(): void {
    if (!this.#isInFrame && !this.#isStopped) this.#runFrame(this.now());
  }

  whenIdle(): Promise<void> {
    return this.isIdle ? Promise.resolve() : new Promise((resolve) => this.#idleWaiters.push(resolve));
  }

  stop(): void {
    this.#isStopped = true;
    this.#cancelFrame?.();
    this.#cancelFrame = null;
    for (const cancel of this.#timers) cancel();
    this.#timers.clear();
    this.#callbacks.clear();
    this.#announceIdle();
  }

  readonly #runFrame = (time: number): void => {
    this.#cancelFrame?.();
    this.#cancelFrame = null;
    this.#isInFrame = true;
    try {
      // Callbacks that are requested from here on belong to the next frame.
      for (const callback of Array.from(this.#callbacks)) {
        if (this.#callbacks.delete(callback)) this.#attempt(() => callback.run(time));
      }
      if (!this.#isStopped) this.#attempt(() => this.#owner.traverse());
    } finally {
      this.#isInFrame = false;
      if (this.#callbacks.size > 0 || this.#owner.hasWork()) this.schedule();
      if (this.isIdle) this.#announceIdle();
    }
  };

  #attempt(run: () => void): void {
    try {
      run();
    } catch (error) {
      this.#owner.reportError(error);
    }
  }

  #announceIdle(): void {
    for (const resolve of this.#idleWaiters.splice(0)) resolve();
  }
}
