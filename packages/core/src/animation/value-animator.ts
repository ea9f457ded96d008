import { Color, type ColorLike, type MixOptions } from '@chromaview/colors';
import { createTween, withExactEnds, type Evaluator, type Tween } from './evaluator.ts';
import { TimedAnimator, type TimedAnimatorOptions } from './timed-animator.ts';

/** The options of a `ValueAnimator`. */
export interface ValueAnimatorOptions<Value = number> extends TimedAnimatorOptions<NoInfer<Value>> {
  /** A number, an array of numbers or a `Color`; with an evaluator, anything. 0 by default. */
  from?: Value;
  /** Of the same kind as `from`; 1 by default. */
  to?: Value;
  /** Finds the values between `from` and `to`. */
  evaluator?: Evaluator<Value>;
}

/** Takes a value from one end to the other over a duration, and hands each step to `onUpdate`. */
export class ValueAnimator<Value = number> extends TimedAnimator<Value> {
  /** Read by `start`. */
  from: Value;
  /** Read by `start`. */
  to: Value;
  readonly #evaluator: Evaluator<Value> | undefined;
  #tween: Tween<Value>;
  #value: Value;

  constructor(options: ValueAnimatorOptions<Value> = {}) {
    super(options);
    this.#value = this.from = options.from ?? (0 as Value);
    this.to = options.to ?? (1 as Value);
    this.#evaluator = options.evaluator;
    this.#tween = this.#createTween(this.from, this.to);
  }

  get value(): Value {
    return this.#value;
  }

  /** Starts again from the present value toward a new end, so that a change of mind causes no jump. */
  animateTo(to: Value): this {
    this.#createTween(this.#value, to); // Refuses a bad end before the run in progress is lost.
    this.from = this.#value;
    this.to = to;
    return this.start();
  }

  protected override prepare(): void {
    super.prepare();
    this.#tween = this.#createTween(this.from, this.to);
  }

  /** @internal */
  protected applyFraction(fraction: number): void {
    this.#value = this.#tween(fraction);
  }

  #createTween(from: Value, to: Value): Tween<Value> {
    return createTween('The value', from, to, this.#evaluator);
  }
}

/** The options of a `ColorAnimator`, with those of `Color.mix` for the way between the two colors. */
export interface ColorAnimatorOptions extends TimedAnimatorOptions<Color>, MixOptions {
  /** The color at the start. */
  from: ColorLike;
  /** The color at the end. */
  to: ColorLike;
}

/** A `ValueAnimator` that also takes CSS text. It mixes as `color-mix()` does, in Oklab unless `space` names another. */
export class ColorAnimator extends ValueAnimator<Color> {
  constructor({ from, to, space, hue, premultiplied, ...options }: ColorAnimatorOptions) {
    const mixing = { space, hue, premultiplied };
    const evaluator: Evaluator<Color> = (start, end, fraction) =>
      withExactEnds(start, end, (amount) => start.mix(end, amount, mixing))(fraction);
    super({ ...options, from: Color.from(from), to: Color.from(to), evaluator });
    evaluator(this.from, this.to, 0.5); // Refuses bad mixing options now, not in a later frame.
  }

  override animateTo(to: ColorLike): this {
    return super.animateTo(Color.from(to));
  }
}
