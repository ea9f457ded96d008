import { collectSemantics } from '../view/semantics/semantics.ts';
import type { TestRoot } from './test-root.ts';

/** Types into the focused text field, one character at a time, in the place of its selection. */
export function typeText(root: TestRoot, text: string): void {
  for (const character of text) {
    const view = root.focusedView;
    const client = view && collectSemantics(view).textInput?.client;
    if (!client) throw new Error(`No text field has focus (${String(view)} has). Tap one first.`);
    const { text: old, anchor, focus } = client.state;
    const head = old.slice(0, Math.min(anchor, focus)) + character;
    const typed = head + old.slice(Math.max(anchor, focus));
    client.receive({ text: typed, anchor: head.length, focus: head.length, composing: null }, 'insertText');
  }
  root.flush();
}
