import { requireFinite, requirePositive } from '../support/checks.ts';
import { Animator, type AnimatorOptions } from './animator.ts';

/** The options of a `SpringAnimator`. */
export interface SpringAnimatorOptions extends AnimatorOptions<number> {
  /** 0 by default. */
  from?: number;
  /** Where the spring comes to rest; 1 by default. */
  to?: number;
  /** At the start, in units a second, as a `VelocityTracker` gives it. */
  velocity?: number;
  /** For a mass of 1. The default, 700, settles in about a third of a second; 200 is soft and 1500 is snappy. */
  stiffness?: number;
  /** Below 1 it bounces. 1, the default, is the quickest way that does not. */
  dampingRatio?: number;
  /** It stops once it can never again be further than this from `to`. By default a thousandth of its widest swing. */
  restDistance?: number;
}

const DEFAULT_REST_SHARE = 1e-3;

/** A damped spring. It is solved exactly, so its path does not depend on the frame rate. */
export class SpringAnimator extends Animator<number> {
  /** The spring constant, for a mass of 1. */
  readonly stiffness: number;
  /** Below 1 it bounces. */
  readonly dampingRatio: number;
  readonly #restDistance: number | undefined;
  #value: number;
  #velocity: number;
  #to: number;
  #elapsed = 0;
  #widestSwing = 0;

  constructor(options: SpringAnimatorOptions = {}) {
    super(options);
    const { from = 0, to = 1, velocity = 0, stiffness = 700, dampingRatio = 1, restDistance } = options;
    this.#value = requireFinite('from', from);
    this.#to = requireFinite('to', to);
    this.#velocity = requireFinite('velocity', velocity);
    this.stiffness = requirePositive('stiffness', stiffness);
    this.dampingRatio = requirePositive('dampingRatio', dampingRatio);
    this.#restDistance = restDistance === undefined ? undefined : requirePositive('restDistance', restDistance);
  }

  /** A run begins at the present value. Set it to follow a drag before letting go. */
  get value(): number {
    return this.#value;
  }

  set value(value: number) {
    this.#value = requireFinite('value', value);
  }

  /** In units a second. It is 0 after a run that completed, and is kept by one that was canceled. */
  get velocity(): number {
    return this.#velocity;
  }

  set velocity(velocity: number) {
    this.#velocity = requireFinite('velocity', velocity);
  }

  /** The point of rest. `animateTo` moves it. */
  get to(): number {
    return this.#to;
  }

  /** Moves the point of rest, keeping the value and the velocity, and starts the spring unless it is running. */
  animateTo(to: number): this {
    this.#to = requireFinite('to', to);
    return this.isRunning ? this : this.start();
  }

  protected prepare(): void {
    this.#elapsed = 0;
    this.#widestSwing = 0;
  }

  protected advance(elapsed: number): boolean {
    if (elapsed !== Infinity) {
      const frequency = Math.sqrt(this.stiffness);
      // The distance at which all of the spring's energy would be in its stretch. Damping only ever lowers it.
      const swing = (): number => Math.hypot(this.#value - this.#to, this.#velocity / frequency);
      this.#widestSwing = Math.max(this.#widestSwing, swing());
      if (elapsed > this.#elapsed) this.#move(frequency, (elapsed - this.#elapsed) / 1000);
      this.#elapsed = elapsed;
      if (swing() > (this.#restDistance ?? this.#widestSwing * DEFAULT_REST_SHARE)) return false;
    }
    this.#value = this.#to;
    this.#velocity = 0;
    return true;
  }

  #move(frequency: number, seconds: number): void {
    const decay = this.dampingRatio * frequency;
    const [even, odd] = dampedModes(frequency, this.dampingRatio, seconds);
    const [offset, velocity] = [this.#value - this.#to, this.#velocity];
    this.#value = this.#to + offset * even + (velocity + decay * offset) * odd;
    this.#velocity = velocity * even - (decay * velocity + this.stiffness * offset) * odd;
  }
}

/** e^(-ζωt) times cos(ω′t) and times sin(ω′t)/ω′, or what these become when the damping ratio ζ is 1 or more. */
function dampedModes(frequency: number, ratio: number, t: number): [even: number, odd: number] {
  const damped = frequency * Math.sqrt(Math.abs(1 - ratio * ratio));
  if (ratio <= 1) {
    const envelope = Math.exp(-ratio * frequency * t);
    return [envelope * Math.cos(damped * t), envelope * (damped > 0 ? Math.sin(damped * t) / damped : t)];
  }
  // Written with falling exponentials, because cosh and sinh overflow after a long gap between frames.
  const slow = Math.exp((damped - ratio * frequency) * t);
  const fast = Math.exp((-damped - ratio * frequency) * t);
  return [(slow + fast) / 2, (slow - fast) / (2 * damped)];
}
