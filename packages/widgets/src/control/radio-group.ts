import { ViewGroup } from '@chromaview/core';
import type { KeyEvent, Semantics, View, ViewGroupEvents } from '@chromaview/core';
import { requireText } from '@chromaview/core/kit';
import { LinearLayout, type LinearLayoutProps } from '../layout/linear-layout.ts';
import { RadioButton, radioOwners } from './radio-button.ts';
import { itemAfterKey, keepOneTabStop } from './roving-focus.ts';

/** The events of `RadioGroup`. */
export interface RadioGroupEvents extends ViewGroupEvents {
  /** The value of the button that the user has checked. */
  change: string;
}

/** The writable properties of `RadioGroup`, where each is described. */
export interface RadioGroupProps extends LinearLayoutProps {
  value?: string | null;
  onChange?: (value: string) => void;
}

/** A column, or a row, in which at most one `RadioButton` is checked. The buttons may lie in layouts inside it. */
export class RadioGroup extends LinearLayout {
  declare readonly $props: RadioGroupProps;
  declare readonly $events: RadioGroupEvents;

  /** A value that was assigned while no button had it. */
  #awaited: string | null = null;
  /** The buttons that are disabled only because the group is. */
  readonly #silenced = new Set<RadioButton>();
  #isSyncing = false;

  constructor(props?: RadioGroupProps) {
    super();
    radioOwners.set(this, {
      onButtonChanged: (button) => this.#sync(button.checked ? button : undefined),
      onButtonChosen: (button) => void this.emit('change', button.value),
    });
    this.orientation = 'vertical';
    this.set(props);
  }

  /** The value of the checked button, or null. Assigning one that no button has yet checks it when it is added. */
  get value(): string | null {
    return this.checkedButton?.value ?? null;
  }
  set value(value: string | null) {
    this.#awaited = value === null ? null : requireText('value', value);
    this.#sync(this.buttons.find((button) => button.value === value) ?? null);
  }

  /** Null while none is checked. */
  get checkedButton(): RadioButton | null {
    return this.buttons.find((button) => button.checked) ?? null;
  }

  /** Its buttons in order, without those of a group inside it. */
  get buttons(): readonly RadioButton[] {
    return this.children.flatMap(buttonsIn);
  }

  override onKeyDown(event: KeyEvent): boolean {
    const next = itemAfterKey(this.#shownButtons, event, { usesUpAndDown: true });
    if (!next) return super.onKeyDown(event);
    next.requestFocus();
    next.performClick(event);
    return true;
  }

  protected override onViewAdded(child: View): void {
    super.onViewAdded(child);
    this.#sync(buttonsIn(child).findLast((button) => button.checked));
  }

  protected override onViewRemoved(child: View): void {
    super.onViewRemoved(child);
    for (const button of buttonsIn(child)) button.tabStop = true;
    this.#sync();
  }

  protected override onLayout(): void {
    super.onLayout();
    this.#sync(); // A layout inside may have lost a button.
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    this.#sync();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    Object.assign(semantics, { role: 'radiogroup', orientation: this.orientation });
  }

  get #shownButtons(): RadioButton[] {
    const isShown = (view: View | null): boolean =>
      view === this || (view?.visibility === 'visible' && isShown(view.parent));
    return this.buttons.filter(isShown);
  }

  /** Leaves only `winner` checked. Without one, it is the awaited button or the one that is checked already. */
  #sync(winner?: RadioButton | null): void {
    if (this.#isSyncing) return;
    this.#isSyncing = true;
    try {
      const { buttons } = this;
      const awaited = buttons.find((button) => button.value === this.#awaited);
      const checked = awaited ?? (winner === undefined ? this.checkedButton : winner);
      if (awaited || (checked && this.isLaidOut)) this.#awaited = null;
      for (const button of buttons) button.checked = button === checked;
      this.#passEnabledTo(buttons);
      const shown = this.#shownButtons;
      keepOneTabStop(shown, shown.find((button) => button.isFocused) ?? shown.find((button) => button === checked));
    } finally {
      this.#isSyncing = false;
    }
  }

  #passEnabledTo(buttons: readonly RadioButton[]): void {
    for (const button of this.#silenced) {
      if (!this.enabled && buttons.includes(button)) continue;
      this.#silenced.delete(button);
      button.enabled = true;
    }
    for (const button of buttons) {
      if (this.enabled || !button.enabled) continue;
      this.#silenced.add(button);
      button.enabled = false;
    }
  }
}

function buttonsIn(view: View): RadioButton[] {
  if (view instanceof RadioButton) return [view];
  return view instanceof ViewGroup && !(view instanceof RadioGroup) ? view.children.flatMap(buttonsIn) : [];
}
