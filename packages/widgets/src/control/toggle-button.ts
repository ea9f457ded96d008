import type { DrawableState, InputEvent, Semantics, ViewEvents } from '@chromaview/core';
import { requireBoolean } from '@chromaview/core/kit';
import { solid, type ButtonLook } from './button-look.ts';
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
    super();
    this.variant = 'outlined';
    this.set(props);
  }

  /** Whether it is on. */
  get checked(): boolean {
    return this.#checked;
  }
  set checked(checked: boolean) {
    if (requireBoolean('checked', checked) === this.#checked) return;
    this.#checked = checked;
    this.refreshLook();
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
  protected override get look(): ButtonLook {
    const { variant } = this;
    const isSolid = variant === 'filled' || variant === 'tonal';
    if (!this.#checked) {
      const container = isSolid ? 'surfaceContainerHighest' : null;
      return { container, content: 'onSurfaceVariant', border: super.look.border };
    }
    if (isSolid) return super.look;
    const look = this.danger
      ? solid('errorContainer', 'onErrorContainer')
      : solid('secondaryContainer', 'onSecondaryContainer');
    return { ...look, border: super.look.border };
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
