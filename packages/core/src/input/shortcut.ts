import { describeValue } from '../support/checks.ts';
import { SHORTCUT_MODIFIER, type Modifier } from './input-event.ts';

/** A key with the modifiers that have to be held. */
export interface Shortcut {
  /** In lower case. */
  readonly key: string;
  /** With `Mod` settled for this system. */
  readonly modifiers: Modifier[];
}

const MODIFIER_NAMES = new Map<string, Modifier>([
  ['mod', SHORTCUT_MODIFIER],
  ['ctrl', 'ctrl'],
  ['control', 'ctrl'],
  ['shift', 'shift'],
  ['alt', 'alt'],
  ['super', 'super'],
  ['meta', 'super'],
]);

/** Reads text such as `'Mod+Shift+Z'`, `'Escape'` or `'Mod++'`. */
export function parseShortcut(text: string): Shortcut {
  const names = text.toLowerCase().split(/\+(?!$)/);
  const key = names.pop();
  const modifiers = names.map((name) => MODIFIER_NAMES.get(name));
  if (!key || /.\+/.test(key) || !modifiers.every((modifier) => modifier !== undefined)) {
    throw new SyntaxError(
      `${describeValue(text)} is not a shortcut. Join any of Mod, Ctrl, Shift, Alt and Super and then a key with "+", as in "Mod+Z".`,
    );
  }
  return { key: key === 'space' ? ' ' : key, modifiers };
}
