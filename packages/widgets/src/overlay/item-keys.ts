import type { KeyEvent } from '@chromaview/core';
import { clamp } from '@chromaview/core/kit';

export interface KeyedItem {
  readonly text: string;
  readonly enabled: boolean;
}

/** After this long a typed letter starts a new search. */
const TYPING_PAUSE_MS = 700;
const PAGE_STEP = 10;

/** Finds the item that a key leads to: arrows, Home, End, the page keys, and the first letters of its text. */
export class ItemKeys {
  readonly #wraps: boolean;
  #typed = '';
  #typedAt = -Infinity;

  constructor({ wraps }: { wraps: boolean }) {
    this.#wraps = wraps;
  }

  /** Whether the key adds to a search. Space does so only within one. */
  isTyping(event: KeyEvent, now: number): boolean {
    // Windows reports AltGr as Ctrl with Alt.
    const isPlain = event.hasModifiers() || event.hasModifiers('shift') || event.hasModifiers('ctrl', 'alt');
    if (!isPlain || !/^.$/u.test(event.key)) return false;
    return event.key !== ' ' || now - this.#typedAt < TYPING_PAUSE_MS;
  }

  /** The index to go to from `current`, which may be -1. Null for a key that does not move through a list. */
  find(event: KeyEvent, items: readonly KeyedItem[], current: number, now: number): number | null {
    const enabled = items.flatMap((item, index) => (item.enabled ? [index] : []));
    if (this.isTyping(event, now)) return this.#search(event.key, items, enabled, current, now);
    if (!event.hasModifiers()) return null;
    const at = (position: number): number => enabled[clamp(position, 0, enabled.length - 1)] ?? current;
    const wraps = this.#wraps || current < 0;
    switch (event.key) {
      case 'ArrowDown':
        return enabled.find((index) => index > current) ?? (wraps ? at(0) : current);
      case 'ArrowUp':
        return enabled.findLast((index) => index < current) ?? (wraps ? at(Infinity) : current);
      case 'Home':
        return at(0);
      case 'End':
        return at(Infinity);
      case 'PageDown':
        return at(enabled.indexOf(current) + PAGE_STEP);
      case 'PageUp':
        return at(enabled.indexOf(current) - PAGE_STEP);
      default:
        return null;
    }
  }

  #search(key: string, items: readonly KeyedItem[], enabled: number[], current: number, now: number): number {
    const letter = fold(key);
    this.#typed = (now - this.#typedAt < TYPING_PAUSE_MS ? this.#typed : '') + letter;
    this.#typedAt = now;
    // One letter, however often it is typed, steps through the items that start with it.
    const isStepping = this.#typed.replaceAll(letter, '') === '';
    const prefix = isStepping ? letter : this.#typed;
    const matches = enabled.filter((index) => fold(items[index].text).startsWith(prefix));
    return matches.find((index) => (isStepping ? index > current : index >= current)) ?? matches[0] ?? current;
  }
}

/** Without case and accents. */
function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
