import { Color, type ColorLike } from '@chromaview/colors';
import { describeValue } from '../support/checks.ts';
import { clamp } from '../support/math.ts';
import type { Clock } from './clock.ts';
import { createTween, type Tween } from './evaluator.ts';
import { TimedAnimator, type TimedAnimatorOptions } from './timed-animator.ts';

/** @inline */
type Animatable<Value> = Value extends number ? number : Value extends Color ? ColorLike : Value & readonly number[];

/** Values for those properties of `Target` that hold a number, a color or an array of numbers. */
export type AnimatedProperties<Target> = {
  [Name in keyof Target as Exclude<Name, 'toString'>]?: Animatable<Target[Name]>;
};

/** The options of a `PropertyAnimator`. */
export interface PropertyAnimatorOptions<Target> extends TimedAnimatorOptions<Target> {
  /** The values that the properties end at. */
  to: AnimatedProperties<Target>;
  /** A property that is left out begins at the value it has when the delay ends. */
  from?: AnimatedProperties<Target>;
}

/** For each target, the running animator that drives each property. */
const drivers = new WeakMap<object, Map<string, PropertyAnimator>>();

/**
 * Animates properties of any object. It uses the target's `clock`, if there is one and no other is given. When it
 * begins it takes its properties away from other animators, and cancels those that are left with none.
 */
export class PropertyAnimator<Target extends object = object> extends TimedAnimator<Target> {
  /** The object whose properties it assigns. */
  readonly target: Target;
  readonly #from: ReadonlyMap<string, unknown>;
  readonly #to: ReadonlyMap<string, unknown>;
  readonly #followsTargetClock: boolean;
  #tweens: Map<string, Tween<unknown>> | null = null;

  constructor(target: Target, options: PropertyAnimatorOptions<NoInfer<Target>>) {
    super(options);
    this.target = requireObject('target', target);
    this.#to = entriesOf(requireObject('to', options.to));
    this.#from = entriesOf(options.from ?? {});
    this.#followsTargetClock = !options.clock;
    for (const name of this.#from.keys()) {
      if (!this.#to.has(name)) throw new TypeError(`"${name}" is in from but not in to. Give it a final value.`);
    }
    for (const name of this.#to.keys()) {
      if (!(name in target)) throw new TypeError(`The target has no property "${name}". Check its spelling.`);
    }
  }

  /** The target. */
  get value(): Target {
    return this.target;
  }

  protected override prepare(): void {
    super.prepare();
    this.#createTweens(); // Refuses bad values now, not when a delay is over.
    // A view's clock changes when it is attached, so it is read for each run.
    const { clock } = this.target as { clock?: Clock };
    if (this.#followsTargetClock && typeof clock?.requestFrame === 'function') this.clock = clock;
  }

  /** @internal */
  protected applyFraction(fraction: number): void {
    for (const [name, tween] of this.#tweens ?? this.#takeProperties()) {
      const value = tween(fraction);
      // An interpolator that overshoots must not push an opacity out of the range that its setter accepts.
      const limited = name === 'alpha' && typeof value === 'number' ? clamp(value, 0, 1) : value;
      if (!Reflect.set(this.target, name, limited)) throw new TypeError(`The target's "${name}" is read-only.`);
    }
  }

  protected override release(): void {
    for (const name of this.#tweens?.keys() ?? []) drivers.get(this.target)?.delete(name);
    this.#tweens?.clear();
    this.#tweens = null;
  }

  #createTweens(): Map<string, Tween<unknown>> {
    const tweens = new Map<string, Tween<unknown>>();
    for (const [name, to] of this.#to) {
      const from = this.#from.get(name) ?? Reflect.get(this.target, name);
      tweens.set(name, createTween(`"${name}"`, parseIfColor(from), parseIfColor(to)));
    }
    return tweens;
  }

  #takeProperties(): Map<string, Tween<unknown>> {
    const tweens = (this.#tweens = this.#createTweens());
    const owners = drivers.get(this.target) ?? new Map<string, PropertyAnimator>();
    drivers.set(this.target, owners);
    const displaced: PropertyAnimator[] = [];
    for (const name of tweens.keys()) {
      const previous = owners.get(name);
      owners.set(name, this as PropertyAnimator<object>);
      if (previous && previous.#tweens?.delete(name) && previous.#tweens.size === 0) displaced.push(previous);
    }
    for (const animator of displaced) animator.cancel();
    return tweens;
  }
}

function requireObject<Value>(name: string, value: Value): Value {
  if (typeof value === 'object' && value !== null) return value;
  throw new TypeError(`${name} must be an object, got ${describeValue(value)}.`);
}

function entriesOf(values: object): Map<string, unknown> {
  return new Map(Object.entries(values).filter(([, value]) => value !== undefined));
}

function parseIfColor(value: unknown): unknown {
  return (typeof value === 'string' && Color.tryParse(value)) || value;
}
