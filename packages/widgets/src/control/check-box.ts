import type { Canvas, KeyEvent, Outline, Semantics } from '@chromaview/core';
import { requireBoolean } from '@chromaview/core/kit';
import { centeredOutline, CompoundButton, type CompoundButtonProps } from './compound-button.ts';
import { DISABLED_CONTENT, fillOf, strokeOf } from './style.ts';

/** The writable properties of `CheckBox`, where each is described. */
export interface CheckBoxProps extends CompoundButtonProps {
  indeterminate?: boolean;
}

const HALF_SIDE = 9;

/** A box that is checked or not. */
export class CheckBox extends CompoundButton {
  declare readonly $props: CheckBoxProps;

  #indeterminate = false;

  constructor(props?: CheckBoxProps) {
    super();
    this.set(props);
  }

  /** Shows a dash, for a box that stands for others which disagree. A click ends it and checks the box. */
  get indeterminate(): boolean {
    return this.#indeterminate;
  }
  set indeterminate(isIndeterminate: boolean) {
    this.#indeterminate = requireBoolean('indeterminate', isIndeterminate);
    this.invalidate();
    this.invalidateSemantics();
  }

  /** Only Space toggles a check box. Enter is left to the form or the dialog around it. */
  override onKeyDown(event: KeyEvent): boolean {
    return event.key !== 'Enter' && super.onKeyDown(event);
  }

  /** @internal */
  protected override get focusOutline(): Outline {
    return centeredOutline(28, 28, 7);
  }

  /** @internal */
  protected override onToggle(): void {
    if (!this.#indeterminate) return super.onToggle();
    this.set({ indeterminate: false, checked: true });
    this.holdIndicator(1);
    this.emit('change', true);
  }

  /** @internal */
  protected override onDrawIndicator(canvas: Canvas): void {
    const { enabled } = this;
    const onness = this.#indeterminate ? 1 : this.onness;
    if (onness < 1) {
      const edge = HALF_SIDE - 1;
      canvas.drawRoundRect(
        -edge,
        -edge,
        edge,
        edge,
        1,
        strokeOf(this, enabled ? 'onSurfaceVariant' : DISABLED_CONTENT, 2),
      );
    }
    if (onness === 0) return;
    const fill = fillOf(this, enabled ? 'primary' : DISABLED_CONTENT).set({ alpha: Math.min(1, onness * 2) });
    canvas.drawRoundRect(-HALF_SIDE, -HALF_SIDE, HALF_SIDE, HALF_SIDE, 2, fill);
    const mark = strokeOf(this, enabled ? 'onPrimary' : 'surface', 2);
    if (this.#indeterminate) return canvas.drawLine(-4, 0, 4, 0, mark);
    // Both strokes of the tick grow from its corner.
    canvas.drawLine(-1.75, 3.5, -1.75 - 3.25 * onness, 3.5 - 3.25 * onness, mark);
    canvas.drawLine(-1.75, 3.5, -1.75 + 6.75 * onness, 3.5 - 7 * onness, mark);
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    super.onProvideSemantics(semantics);
    semantics.role = 'checkbox';
    if (this.#indeterminate) semantics.checked = 'mixed';
  }
}
