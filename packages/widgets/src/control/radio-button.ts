import type { Canvas, KeyEvent, Outline, Semantics, View, Visibility } from '@chromaview/core';
import { describeValue } from '@chromaview/core/kit';
import { centeredOutline, CompoundButton, type CompoundButtonProps } from './compound-button.ts';
import { DISABLED_CONTENT, fillOf, strokeOf } from './style.ts';

/** The writable properties of `RadioButton`, where each is described. */
export interface RadioButtonProps extends CompoundButtonProps {
  value?: string;
}

/** How a button reaches the group around it, which may be several layouts up. */
export interface RadioOwner {
  /** The button has come, gone, or changed in a way that matters to the others. */
  onButtonChanged(button: RadioButton): void;
  onButtonChosen(button: RadioButton): void;
}

export const radioOwners = new WeakMap<View, RadioOwner>();

/** One choice in a `RadioGroup`. A click checks it, and never unchecks it. */
export class RadioButton extends CompoundButton {
  declare readonly $props: RadioButtonProps;

  #value: string | null = null;

  constructor(props?: RadioButtonProps) {
    super();
    this.set(props);
  }

  /** What the group's `value` is while this button is checked. Until it is set, the text. */
  get value(): string {
    return this.#value ?? this.text;
  }
  set value(value: string) {
    if (typeof value !== 'string') throw new TypeError(`value must be a string, got ${describeValue(value)}.`);
    this.#value = value;
  }

  /** Only Space checks a radio button. Enter is left to the form or the dialog around it. */
  override onKeyDown(event: KeyEvent): boolean {
    return event.key !== 'Enter' && super.onKeyDown(event);
  }

  /** @internal */
  protected override get focusOutline(): Outline {
    return centeredOutline(30, 30, 15);
  }

  /** @internal */
  protected override onToggle(): void {
    if (this.checked) return;
    super.onToggle();
    this.#owner?.onButtonChosen(this);
  }

  /** @internal */
  protected override onDrawIndicator(canvas: Canvas): void {
    const { enabled, onness } = this;
    const ring = !enabled ? DISABLED_CONTENT : this.checked ? 'primary' : 'onSurfaceVariant';
    canvas.drawCircle(0, 0, 9, strokeOf(this, ring, 2));
    if (onness > 0) canvas.drawCircle(0, 0, 5 * onness, fillOf(this, ring));
  }

  /** `checked`, `enabled` and focus all come through here. */
  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    this.#owner?.onButtonChanged(this);
  }

  protected override onVisibilityChanged(_changedView: View, _visibility: Visibility): void {
    this.#owner?.onButtonChanged(this);
  }

  protected override onAttachedToWindow(): void {
    this.#owner?.onButtonChanged(this);
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    super.onProvideSemantics(semantics);
    semantics.role = 'radio';
  }

  get #owner(): RadioOwner | undefined {
    let group = this.parent;
    while (group && !radioOwners.has(group)) group = group.parent;
    return group ? radioOwners.get(group) : undefined;
  }
}
