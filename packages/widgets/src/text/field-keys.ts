import type { KeyEvent } from '@chromaview/core';
import { IS_APPLE } from './text-selection.ts';

const EDITING_KEYS = ['Backspace', 'Delete', 'Insert', 'Dead', 'Process', 'Unidentified', 'Copy', 'Cut', 'Paste'];
const CHORDS = ['Mod+C', 'Mod+X', 'Mod+V', 'Mod+Shift+V'];

/** Whether the DOM field needs a key, to type, delete or reach the clipboard. */
export function isForDomField(event: KeyEvent): boolean {
  if (EDITING_KEYS.includes(event.key) || CHORDS.some((chord) => event.matches(chord))) return true;
  // Every named key begins with a capital and has a second letter or digit.
  if (/^[A-Z][A-Za-z\d]+$/.test(event.key) || event.isSuperPressed) return false;
  // Apple's systems type with Option and edit with Control. Windows reports AltGr as Ctrl with Alt.
  return IS_APPLE || event.isCtrlPressed === event.isAltPressed;
}
