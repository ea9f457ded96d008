import { requireOneOf } from '../support/checks.ts';
import { InputEvent, type InputEventInit } from './input-event.ts';
import { parseShortcut } from './shortcut.ts';

/** What a `KeyEvent` is made from. */
export interface KeyEventInit extends InputEventInit {
  /** Whether the key goes down or comes up. */
  action?: 'down' | 'up';
  /** What the key means, as in the DOM: `'a'`, `'Enter'`. */
  key: string;
  /** Where the key is on the keyboard, as in the DOM: `'KeyA'`. */
  code?: string;
  /** Whether the event comes from the key being held. */
  isRepeat?: boolean;
}

/** A key going down or up. Keys are named as in the DOM. */
export class KeyEvent extends InputEvent {
  /** Whether the key went down or came up. */
  readonly action: 'down' | 'up';
  /** What the key means in the user's layout: `'a'`, `' '`, `'Enter'`, `'ArrowLeft'`. */
  readonly key: string;
  /** Where the key is on the keyboard: `'KeyA'`. Empty if unknown. */
  readonly code: string;
  /** True for the events that a held key repeats. */
  readonly isRepeat: boolean;
  #isDefaultAllowed = false;

  constructor(init: KeyEventInit) {
    super(init);
    this.action = requireOneOf('action', init.action ?? 'down', ['down', 'up']);
    this.key = init.key;
    this.code = init.code ?? '';
    this.isRepeat = init.isRepeat ?? false;
  }

  /** Whether `allowDefault` has been called. */
  get isDefaultAllowed(): boolean {
    return this.#isDefaultAllowed;
  }

  /** Lets the browser act on a key that a view takes, as a text field does with typing and pasting. */
  allowDefault(): void {
    this.#isDefaultAllowed = true;
  }

  /** Tests for a shortcut such as `'Mod+Shift+Z'`, where Mod is Command on Apple's systems and Ctrl elsewhere. */
  matches(shortcut: string): boolean {
    const { key, modifiers } = parseShortcut(shortcut);
    // Layouts differ in which symbols need Shift, so a symbol matches with or without it.
    if (/^[^\p{L}\p{N} ]$/u.test(key) && this.isShiftPressed) modifiers.push('shift');
    if (!this.hasModifiers(...modifiers)) return false;
    if (this.key.toLowerCase() === key) return true;
    // A layout without Latin letters reaches its shortcuts by the position of the key.
    return /^[^ -~]$/u.test(this.key) && this.code.toLowerCase() === `key${key}`;
  }

  /** The action and the keys, for messages. */
  override toString(): string {
    return `KeyEvent(${this.action}, ${[...this.modifiers, this.key].join('+')})`;
  }
}
