import type { Canvas, KeyEvent, Outline, Semantics, View, Visibility } from '@chromaview/core';
import { describeValue } from '@chromaview/core/kit';
import { CompoundButton, type CompoundButtonProps } from './compound-button.ts';
import { radioButtonStyle, type RadioButtonStyle } from './radio-button-style.ts';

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
export class RadioButton extends CompoundButton<RadioButtonStyle> {
  declare readonly $props: RadioButtonProps;

  #value: string | null = null;

  constructor(props?: RadioButtonProps) {
    super(radioButtonStyle);
    this.set(props);
  }

  /** What the group's `value` is while this button is checked. Until it is set, the text. */
  get value(): string {
    return this.#value ?? this.text;
  }
  set value(value: string | null) {
    if (value !== null && typeof value !== 'string')
      throw new TypeError(`value must be a string, got ${describeValue(value)}.`);
    this.#value = value;
  }

  /** Only Space checks a radio button. Enter is left to the form or the dialog around it. */
  override onKeyDown(event: KeyEvent): boolean {
    return event.key !== 'Enter' && super.onKeyDown(event);
  }

  protected override get focusOutline(): Outline {
    const { indicatorSize, cornerRadius } = this.resolvedStyle;
    return this.outlineAround(indicatorSize, indicatorSize, cornerRadius);
  }

  protected override onToggle(): void {
    if (this.checked) return;
    super.onToggle();
    this.#owner?.onButtonChosen(this);
  }

  protected override onDrawIndicator(canvas: Canvas): void {
    const { indicatorSize } = this.resolvedStyle;
    this.drawPart(canvas, 'indicator', indicatorSize, indicatorSize);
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
