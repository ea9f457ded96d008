import type { Modifier } from '@chromaview/core';
import { parseShortcut, SHORTCUT_MODIFIER } from '@chromaview/core/kit';

/** Each modifier in the order written: its name, its sign on Apple's systems, and its name in ARIA. */
const MODIFIERS: readonly (readonly [Modifier, string, string, string])[] = [
  ['ctrl', 'Ctrl+', '⌃', 'Control+'],
  ['alt', 'Alt+', '⌥', 'Alt+'],
  ['shift', 'Shift+', '⇧', 'Shift+'],
  ['super', 'Super+', '⌘', 'Meta+'],
];
const KEY_SIGNS: Readonly<Record<string, string>> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
};

/** A shortcut such as `'Mod+Z'` as this system's users write it, and as `aria-keyshortcuts` does. */
export function describeShortcut(
  shortcut: string,
  isApple: boolean = SHORTCUT_MODIFIER === 'super',
): { hint: string; aria: string } {
  const { key, modifiers } = parseShortcut(shortcut);
  const written = key === ' ' ? 'Space' : shortcut.slice(-key.length);
  const name = written[0].toUpperCase() + written.slice(1);
  const held = MODIFIERS.filter(([modifier]) => modifiers.includes(modifier));
  return {
    hint: held.map((names) => names[isApple ? 2 : 1]).join('') + (KEY_SIGNS[name] ?? name),
    aria: held.map((names) => names[3]).join('') + (name === '+' ? 'Plus' : name),
  };
}
