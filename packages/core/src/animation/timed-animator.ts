import { describeValue, requireNonNegative, requireOneOf } from '../support/checks.ts';
import { Animator, type AnimatorOptions } from './animator.ts';
import { Interpolators, requireInterpolator, type Interpolator } from './interpolators.ts';

/** Whether each further cycle begins again at the start, or goes back the way the last one came. */
export type RepeatMode = 'restart' | 'reverse';

/** The options of an animator that has a duration. */
export interface TimedAnimatorOptions<Value> extends AnimatorOptions<Value> {
  /** Of one cycle, in milliseconds; 300 by default. */
  duration?: number;
  /** `Interpolators.standard` by default. */
  interpolator?: Interpolator;
  /** How many cycles follow the first; 0 by default, and Infinity for no end. */
  repeatCount?: number;
  /** `'restart'` by default. */
  repeatMode?: RepeatMode;
}

/** An animator with a duration and an easing curve. */
export abstract class TimedAnimator<Value> extends Animator<Value> {
  /** How many cycles follow the first; Infinity for no end. */
  readonly repeatCount: number;
  /** Which way each further cycle runs. */
  readonly repeatMode: RepeatMode;
  #duration = 0;
  #interpolator: Interpolator;
  #cycle = 0;
  #fraction = 0;

  constructor(options: TimedAnimatorOptions<Value>) {
    super(options);
    const { duration = 300, interpolator = Interpolators.standard, repeatCount = 0, repeatMode = 'restart' } = options;
    if (repeatCount !== Infinity && !(Number.isInteger(repeatCount) && repeatCount >= 0)) {
      throw new RangeError(
        `repeatCount must be a whole number, 0 or more, or Infinity, got ${describeValue(repeatCount)}.`,
      );
    }
    this.duration = duration;
    this.#interpolator = requireInterpolator(interpolator);
    this.repeatCount = repeatCount;
    this.repeatMode = requireOneOf('repeatMode', repeatMode, ['restart', 'reverse']);
  }

  /** Of one cycle, in milliseconds. */
  get duration(): number {
    return this.#duration;
  }

  set duration(milliseconds: number) {
    this.#duration = requireNonNegative('duration', milliseconds);
  }

  /** The easing of each cycle. */
  get interpolator(): Interpolator {
    return this.#interpolator;
  }

  set interpolator(interpolator: Interpolator) {
    this.#interpolator = requireInterpolator(interpolator);
  }

  /** How much of the way the latest update covered, after easing. */
  get fraction(): number {
    return this.#fraction;
  }

  /** @internal Moves `value` to this fraction of the way, which an interpolator may take outside 0..1. */
  protected abstract applyFraction(fraction: number): void;

  protected prepare(): void {
    this.#cycle = 0;
  }

  protected advance(elapsed: number): boolean {
    const cycles = this.#duration > 0 ? elapsed / this.#duration : Infinity;
    const isAtEnd = cycles >= this.repeatCount + 1;
    // An endless run that is told to end stops at `to`, as if it had one cycle.
    const lastCycle = this.repeatCount === Infinity ? 0 : this.repeatCount;
    const cycle = isAtEnd ? lastCycle : Math.floor(cycles);
    const progress = isAtEnd ? 1 : cycles - cycle;
    const time = this.repeatMode === 'reverse' && cycle % 2 === 1 ? 1 - progress : progress;
    const fraction = isAtEnd ? time : this.#interpolator(time);
    if (!Number.isFinite(fraction)) {
      throw new RangeError(
        `The interpolator must give a finite number, but gave ${describeValue(fraction)} for ${time}.`,
      );
    }
    const hasRepeated = !isAtEnd && cycle > this.#cycle;
    this.#cycle = cycle;
    this.#fraction = fraction;
    this.applyFraction(fraction);
    if (hasRepeated) this.emit('repeat');
    return isAtEnd;
  }
}
