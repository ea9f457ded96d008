import { EventEmitter } from 'eventemitter3';
import { describeValue, requireNonNegative } from '../support/checks.ts';
import { systemClock, type Cancel, type Clock } from './clock.ts';

/** The listeners that an animator takes, by event name. */
export interface AnimatorEvents<Value> {
  /** The delay is over, and the first update is about to be sent. */
  start: () => void;
  /** The value for this frame. */
  update: (value: Value) => void;
  /** A new cycle has begun. Cycles that pass within one frame are told of once. */
  repeat: () => void;
  /** Sent just before the `end` of a run that was cut short. */
  cancel: () => void;
  /** Sent once for every call of `start`. `completed` is false if the run was canceled. */
  end: (completed: boolean) => void;
}

/** The options that every animator takes. */
export interface AnimatorOptions<Value> {
  /** Pass `view.clock` to move in step with that view's frames. The platform's clock by default. */
  clock?: Clock;
  /** Milliseconds between `start()` and the first update. */
  delay?: number;
  /** Plays even when the user prefers reduced motion. Only for motion that carries meaning, such as a spinner. */
  essential?: boolean;
  /** Listens to `'start'`. */
  onStart?: () => void;
  /** Listens to `'update'`, which brings the value for each frame. */
  onUpdate?: (value: Value) => void;
  /** Listens to `'repeat'`. */
  onRepeat?: () => void;
  /** Listens to `'cancel'`. */
  onCancel?: () => void;
  /** Listens to `'end'`. */
  onEnd?: (completed: boolean) => void;
}

/** What lasts from one `start` to its `end` event. */
interface Run {
  /** The time at which the delay ends. A pause moves it on. */
  origin: number;
  pausedAt: number | null;
  hasBegun: boolean;
  isEnding: boolean;
  withdraw: Cancel | null;
  readonly settle: (completed: boolean) => void;
}

/**
 * A value that changes over time. It holds a frame request or a timer only while it runs. A listener may start, cancel
 * or end its own animator; one that throws cancels the run, and the error goes on to the caller.
 */
export abstract class Animator<Value = unknown> extends EventEmitter<AnimatorEvents<Value>> {
  /** Change it only between runs. */
  clock: Clock;
  /** Whether it plays even when the user prefers reduced motion. */
  essential: boolean;
  #delay = 0;
  #run: Run | null = null;
  #finished = Promise.resolve(true);

  constructor(options: AnimatorOptions<Value>) {
    super();
    this.clock = options.clock ?? systemClock;
    if (typeof this.clock.requestFrame !== 'function') {
      throw new TypeError(`clock must be a Clock such as view.clock, got ${describeValue(this.clock)}.`);
    }
    this.delay = options.delay ?? 0;
    this.essential = options.essential ?? false;
    if (options.onStart) this.on('start', options.onStart);
    if (options.onUpdate) this.on('update', options.onUpdate);
    if (options.onRepeat) this.on('repeat', options.onRepeat);
    if (options.onCancel) this.on('cancel', options.onCancel);
    if (options.onEnd) this.on('end', options.onEnd);
  }

  /** The value of the latest update. */
  abstract get value(): Value;

  /** Milliseconds between `start()` and the first update. */
  get delay(): number {
    return this.#delay;
  }

  set delay(milliseconds: number) {
    this.#delay = requireNonNegative('delay', milliseconds);
  }

  /** True from `start` to the `end` event, during the delay and while paused too. */
  get isRunning(): boolean {
    return this.#run !== null;
  }

  /** True between `pause` and `resume`. */
  get isPaused(): boolean {
    return this.#run?.pausedAt != null;
  }

  /** Resolves when the latest run is over: to true if it reached its end, to false if it was canceled. It never rejects. */
  get finished(): Promise<boolean> {
    return this.#finished;
  }

  /**
   * Plays from the beginning, canceling a run in progress. With no delay the first update is sent at once. The `end`
   * event always waits for a frame, even with no duration or under reduced motion.
   */
  start(): this {
    this.cancel();
    if (this.#run) return this; // An `end` listener has started it already.
    this.prepare();
    let settle!: Run['settle'];
    this.#finished = new Promise((resolve) => (settle = resolve));
    const origin = this.clock.now() + this.#delay;
    const run: Run = { origin, pausedAt: null, hasBegun: false, isEnding: false, withdraw: null, settle };
    this.#run = run;
    if (this.#delay === 0) this.#update(run, this.#skipsMotion ? Infinity : 0);
    this.#schedule(run);
    return this;
  }

  /** Stops where it is. Does nothing unless it is running. */
  cancel(): void {
    if (this.#run) this.#finish(this.#run, false);
  }

  /** Jumps to the final value and stops. Does nothing unless it is running. */
  end(): void {
    const run = this.#run;
    if (!run || run.isEnding) return;
    run.isEnding = true;
    this.#update(run, Infinity);
    this.#finish(run, true);
  }

  /** Holds the run where it is, asking for no frames. */
  pause(): void {
    const run = this.#run;
    if (!run || run.pausedAt !== null) return;
    run.pausedAt = this.clock.now();
    withdraw(run);
  }

  /** Carries on from where `pause` held the run. */
  resume(): void {
    const run = this.#run;
    if (!run || run.pausedAt === null) return;
    run.origin += this.clock.now() - run.pausedAt;
    run.pausedAt = null;
    this.#schedule(run);
  }

  /** Called by `start` before a run exists, so it may throw to refuse one. */
  protected abstract prepare(): void;

  /** Moves `value` to `elapsed` milliseconds after the delay, or to the end for Infinity. Returns whether that is the end. */
  protected abstract advance(elapsed: number): boolean;

  /** Called when a run is over, before its listeners hear of it. */
  protected release(): void {}

  get #skipsMotion(): boolean {
    return !this.essential && this.clock.prefersReducedMotion;
  }

  #schedule(run: Run): void {
    if (this.#run !== run || run.pausedAt !== null || run.withdraw) return;
    const wait = run.origin - this.clock.now();
    const requestFrame = (): void => {
      run.withdraw = this.clock.requestFrame((time) => this.#onFrame(run, time));
    };
    // A long delay costs one timer, not a frame for each 16 ms of it.
    if (wait > 0) run.withdraw = this.clock.setTimer(requestFrame, wait);
    else requestFrame();
  }

  #onFrame(run: Run, time: number): void {
    run.withdraw = null;
    if (this.#run !== run) return;
    if (this.#update(run, this.#skipsMotion ? Infinity : Math.max(0, time - run.origin))) this.#finish(run, true);
    else this.#schedule(run);
  }

  /** Any listener may replace the run, so it is checked again after each step that calls one. */
  #update(run: Run, elapsed: number): boolean {
    try {
      if (!run.hasBegun) {
        run.hasBegun = true;
        this.emit('start');
      }
      if (this.#run !== run) return false;
      const isAtEnd = this.advance(elapsed);
      if (this.#run === run) this.emit('update', this.value);
      return isAtEnd;
    } catch (error) {
      this.#finish(run, false);
      throw error;
    }
  }

  #finish(run: Run, completed: boolean): void {
    if (this.#run !== run) return;
    this.#run = null;
    withdraw(run);
    this.release();
    run.settle(completed);
    try {
      if (!completed) this.emit('cancel');
    } finally {
      this.emit('end', completed);
    }
  }
}

function withdraw(run: Run): void {
  run.withdraw?.();
  run.withdraw = null;
}
