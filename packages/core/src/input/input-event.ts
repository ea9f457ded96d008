/** A modifier key that is held, or a lock that is on. `'super'` is the Command or Windows key. */
export type Modifier = 'shift' | 'ctrl' | 'alt' | 'super' | 'capsLock' | 'numLock';

/** Apple's systems use Command for the shortcuts that others give to Ctrl. */
export const SHORTCUT_MODIFIER: Modifier = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? '')
  ? 'super'
  : 'ctrl';

const HELD_KEYS: readonly Modifier[] = ['shift', 'ctrl', 'alt', 'super'];
const NO_MODIFIERS: readonly Modifier[] = Object.freeze([]);

/** What the constructors of all input events take. */
export interface InputEventInit {
  /** Milliseconds on the root's clock. */
  eventTime?: number;
  /** The modifier keys that are held or locked. */
  modifiers?: readonly Modifier[];
}

/** An event that a listener can claim, so that the view and its ancestors leave it alone. */
export class ConsumableEvent {
  #isConsumed = false;

  /** Whether a listener has called `consume`. */
  get isConsumed(): boolean {
    return this.#isConsumed;
  }

  /** Marks the event as handled, so that it goes no further. */
  consume(): void {
    this.#isConsumed = true;
  }
}

/** What pointer and key events have in common. */
export abstract class InputEvent extends ConsumableEvent {
  /** Milliseconds on the root's clock. */
  readonly eventTime: number;
  /** The modifier keys that are held or locked. */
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

  /** Whether Shift is held. */
  get isShiftPressed(): boolean {
    return this.modifiers.includes('shift');
  }

  /** Ctrl, or Command on Apple's systems. */
  get isCtrlPressed(): boolean {
    return this.modifiers.includes(SHORTCUT_MODIFIER);
  }

  /** Whether Alt, or Option on a Mac, is held. */
  get isAltPressed(): boolean {
    return this.modifiers.includes('alt');
  }

  /** Whether the Windows or Command key is held. */
  get isSuperPressed(): boolean {
    return this.modifiers.includes('super');
  }

  /** Whether Caps Lock is on. */
  get isCapsLockOn(): boolean {
    return this.modifiers.includes('capsLock');
  }

  /** Whether Num Lock is on. */
  get isNumLockOn(): boolean {
    return this.modifiers.includes('numLock');
  }
}
