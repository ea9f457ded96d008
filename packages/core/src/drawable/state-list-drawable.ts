import { describeValue } from '../support/checks.ts';
import type { Drawable } from './drawable.ts';
import { DrawableContainer, type DrawableContainerOptions } from './drawable-container.ts';
import { findMatch, StateSpec, type DrawableState } from './state-spec.ts';

/** The writable properties of `StateListDrawable`, where each is described. */
export interface StateListDrawableProps extends DrawableContainerOptions {
  states?: Readonly<Record<string, Drawable>>;
}

/** Shows the first drawable whose condition holds for the state, or the `default` one if no other does. */
export class StateListDrawable extends DrawableContainer<{ specs: readonly StateSpec[] }> {
  declare readonly $props: StateListDrawableProps;

  constructor(props?: StateListDrawableProps) {
    super(undefined, { specs: [] });
    this.set(props);
  }

  /** Each key is a condition as in `ColorStateList`, such as `'checked !pressed'`. Assign it to make a change. */
  get states(): Readonly<Record<string, Drawable>> {
    return Object.fromEntries(this.shared.specs.map((spec, index) => [spec.text, this.children[index]]));
  }
  set states(value: Readonly<Record<string, Drawable>>) {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      throw new TypeError(`states must be like { pressed: drawable, default: drawable }, got ${describeValue(value)}.`);
    }
    this.setChildren(Object.values(value), { specs: Object.keys(value).map((text) => new StateSpec(text)) });
  }

  /** Adds a condition after the others, or replaces the drawable of one that is there. */
  addState(condition: string, drawable: Drawable): void {
    this.states = { ...this.states, [condition]: drawable };
  }

  override get isStateful(): boolean {
    return true;
  }

  override get hasFocusStateSpecified(): boolean {
    return super.hasFocusStateSpecified || this.shared.specs.some((spec) => spec.mentionsFocus);
  }

  /** @internal */
  protected override get slotCount(): number {
    return this.shared.specs.length;
  }

  /** @internal */
  protected override chooseIndex(): number {
    return findMatch(this.shared.specs, this.state);
  }

  protected override onStateChange(state: readonly DrawableState[]): boolean {
    super.onStateChange(state);
    this.selectDrawable(this.chooseIndex());
    return false;
  }

  protected override onSharedChange(): void {
    super.onSharedChange();
    this.selectDrawable(this.chooseIndex());
  }
}
