import type { DrawableState, InputEvent, Semantics, ViewEvents } from '@chromaview/core';
import { requireBoolean, type StyleDefinition } from '@chromaview/core/kit';
import { toggleButtonStyle, type ToggleButtonStyle } from './button-style.ts';
import { Button, type ButtonProps } from './button.ts';

/** The events of a control that is on or off. */
export interface CheckableEvents extends ViewEvents {
  /** The user has changed `checked`, to this. It comes before `'click'`. */
  change: boolean;
}

/** The writable properties of `ToggleButton`, where each is described. */
export interface ToggleButtonProps extends ButtonProps {
  checked?: boolean;
  onChange?: (checked: boolean) => void;
}

/** A button that stays on or off, such as Bold in a toolbar. Its variant is `'outlined'` at first. */
export class ToggleButton extends Button {
  declare readonly $props: ToggleButtonProps;
  declare readonly $events: CheckableEvents;

  #checked = false;

  constructor(props?: ToggleButtonProps) {
    super({ variant: 'outlined' });
    this.set(props);
  }

  /** Whether it is on. */
  get checked(): boolean {
    return this.#checked;
  }
  set checked(checked: boolean) {
    if (requireBoolean('checked', checked) === this.#checked) return;
    this.#checked = checked;
    this.refreshDrawableState();
    this.invalidateSemantics();
  }

  override performClick(source: InputEvent | null = null): boolean {
    if (!this.enabled) return false;
    this.checked = !this.#checked;
    this.emit('change', this.#checked);
    super.performClick(source);
    return true;
  }

  /** @internal */
  protected override get styleDefinition(): StyleDefinition<ToggleButtonStyle> {
    return toggleButtonStyle;
  }

  protected override onCreateDrawableState(): DrawableState[] {
    // The base class asks for the state before this class has its fields.
    const isChecked = #checked in this && this.#checked;
    return [...super.onCreateDrawableState(), ...(isChecked ? (['checked'] as const) : [])];
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    super.onProvideSemantics(semantics);
    semantics.pressed = this.#checked;
  }
}
