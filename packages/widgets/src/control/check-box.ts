import type { Canvas, DrawableState, KeyEvent, Outline, Semantics } from '@chromaview/core';
import { requireBoolean } from '@chromaview/core/kit';
import { checkBoxStyle, type CheckBoxStyle } from './check-box-style.ts';
import { CompoundButton, type CompoundButtonProps } from './compound-button.ts';

/** The writable properties of `CheckBox`, where each is described. */
export interface CheckBoxProps extends CompoundButtonProps {
  indeterminate?: boolean;
}

/** A box that is checked or not. */
export class CheckBox extends CompoundButton<CheckBoxStyle> {
  declare readonly $props: CheckBoxProps;

  #indeterminate = false;

  constructor(props?: CheckBoxProps) {
    super(checkBoxStyle);
    this.set(props);
  }

  /** Shows a dash, for a box that stands for others which disagree. A click ends it and checks the box. */
  get indeterminate(): boolean {
    return this.#indeterminate;
  }
  set indeterminate(isIndeterminate: boolean) {
    this.#indeterminate = requireBoolean('indeterminate', isIndeterminate);
    this.refreshDrawableState();
    this.invalidateSemantics();
  }

  /** Only Space toggles a check box. Enter is left to the form or the dialog around it. */
  override onKeyDown(event: KeyEvent): boolean {
    return event.key !== 'Enter' && super.onKeyDown(event);
  }

  protected override get focusOutline(): Outline {
    const { indicatorSize, cornerRadius } = this.resolvedStyle;
    return this.outlineAround(indicatorSize, indicatorSize, cornerRadius);
  }

  protected override onToggle(): void {
    if (!this.#indeterminate) return super.onToggle();
    this.set({ indeterminate: false, checked: true });
    this.holdIndicator(1);
    this.emit('change', true);
  }

  protected override onDrawIndicator(canvas: Canvas): void {
    const { indicatorSize } = this.resolvedStyle;
    this.drawPart(canvas, 'indicator', indicatorSize, indicatorSize);
  }

  protected override onCreateDrawableState(): DrawableState[] {
    // The base class asks for the state before this class has its fields.
    const isMixed = #indeterminate in this && this.#indeterminate;
    return isMixed ? [...super.onCreateDrawableState(), 'indeterminate'] : super.onCreateDrawableState();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    super.onProvideSemantics(semantics);
    semantics.role = 'checkbox';
    if (this.#indeterminate) semantics.checked = 'mixed';
  }
}
