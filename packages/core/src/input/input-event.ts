/** A modifier key that is held, or a lock that is on. `'super'` is the Command or Windows key. */
export type Modifier = 'shift' | 'ctrl' | 'alt' | 'super' | 'capsLock' | 'numLock';

/** Apple's systems use Command for the shortcuts that others give to Ctrl. */
export const SHORTCUT_MODIFIER: Modifier = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? '')
  ? 'super'
  : 'ctrl';

const HELD_KEYS: readonly Modifier[] = ['shift', 'ctrl', 'alt', 'super'];
const NO_MODIFIERS: readonly Modifier[] = Object.freeze([]);

export interface InputEventInit {
  /** Milliseconds on the root's clock. */
  eventTime?: number;
  modifiers?: readonly Modifier[];
}

/** An event that a listener can claim, so that the view and its ancestors leave it alone. */
export class ConsumableEvent {
  #isConsumed = false;

  get isConsumed(): boolean {
    return this.#isConsumed;
  }

  consume(): void {
    this.#isConsumed = true;
  }
}

/** What pointer and key events have in common. */
export abstract class InputEvent extends ConsumableEvent {
  /** Milliseconds on the root's clock. */
  readonly eventTime: number;
  readonly modifiers: readonly Modifier[];

  protected constructor({ eventTime = 0, modifiers = NO_MODIFIERS }: InputEventInit) {
    super();
    this.eventTime = eventTime;
    this.modifiers = modifiers;
  }

  /** True if exactly these keys are held; with no arguments, if none is. Locks are ignored. */
  hasModifiers(...modifiers: Modifier[]): boolean {
    return HELD_KEYS.every((key) => this.modifiers.includes(key) === modifiers.includes(key));
  }

  get isShiftPressed(): boolean {
    return this.modifiers.includes('shift');
  }

  /** Ctrl, or Command on Apple's systems. */
  get isCtrlPressed(): boolean {
    return this.modifiers.includes(SHORTCUT_MODIFIER);
  }

  get isAltPressed(): boolean {
    return this.modifiers.includes('alt');
  }

  get isSuperPressed(): boolean {
    return this.modifiers.includes('super');
  }

  get isCapsLockOn(): boolean {
    return this.modifiers.includes('capsLock');
  }

  get isNumLockOn(): boolean {
    return this.modifiers.includes('numLock');
  }
}
