import type { CaretMove, KeyEvent, TextAffinity, TextLayout, TextPosition, TextRange } from '@chromaview/core';
import { SHORTCUT_MODIFIER } from '@chromaview/core/kit';

/** Apple's systems move by words with Option, and to the ends with Command. */
export const IS_APPLE = SHORTCUT_MODIFIER === 'super';

/** A text in which something can be selected. */
export interface Selectable {
  readonly layout: TextLayout;
  readonly anchor: number;
  readonly caret: Required<TextPosition>;
  /** A password is one word, so that moving through it gives nothing away. */
  readonly isOneWord: boolean;
  select(anchor: number, focus: number, affinity?: TextAffinity): void;
}

export function wordAt({ layout, isOneWord }: Selectable, offset: number): TextRange {
  return isOneWord ? { start: 0, end: layout.text.length } : layout.boundaries.getWordAt(offset);
}

/** Moves the caret and extends the selection by key, over the lines as they are drawn. */
export class SelectionKeys {
  readonly #target: Selectable;
  /** The column that a series of moves up and down keeps to, while the caret is where the last one left it. */
  #goal: { readonly x: number; readonly offset: number } | null = null;

  constructor(target: Selectable) {
    this.#target = target;
  }

  /** Returns whether the key is one that moves or selects. `pageLines` is how far Page Up and Page Down go. */
  onKeyDown(event: KeyEvent, pageLines = 0): boolean {
    const target = this.#target;
    if (event.matches('Mod+A')) {
      target.select(0, target.layout.text.length);
      return true;
    }
    // These are the browser's Back and Forward, or the app's shortcuts.
    if (IS_APPLE ? event.isCtrlPressed : event.isAltPressed || event.isSuperPressed) return false;
    const to = this.#destination(event, pageLines);
    if (to) target.select(event.isShiftPressed ? target.anchor : to.offset, to.offset, to.affinity);
    return to !== null;
  }

  #destination(event: KeyEvent, pageLines: number): TextPosition | null {
    const { layout, caret } = this.#target;
    const { key } = event;
    const isFar = IS_APPLE ? event.isSuperPressed : event.isCtrlPressed;
    const isBack = key === 'Home' || key.endsWith('Up');
    const edge = { offset: isBack ? 0 : layout.text.length };
    const goal = this.#goal?.offset === caret.offset ? this.#goal.x : null;
    if (key !== 'Shift') this.#goal = null;
    if (key === 'ArrowLeft' || key === 'ArrowRight') return this.#across(event, key === 'ArrowLeft' ? 'left' : 'right');
    if (key === 'Home' || key === 'End')
      return isFar ? edge : layout.moveCaret(caret, isBack ? 'lineStart' : 'lineEnd');
    const lines = key === 'ArrowUp' || key === 'ArrowDown' ? 1 : key === 'PageUp' || key === 'PageDown' ? pageLines : 0;
    if (lines === 0) return null;
    if (isFar) return IS_APPLE && lines === 1 ? edge : null;
    const x = goal ?? layout.getCaret(caret).x;
    let to = caret;
    for (let line = 0; line < lines; line++) to = layout.moveCaret(to, isBack ? 'up' : 'down', x);
    this.#goal = { x, offset: to.offset };
    return to;
  }

  #across(event: KeyEvent, side: CaretMove): TextPosition {
    const { layout, anchor, caret, isOneWord } = this.#target;
    const { direction } = layout.getLine(layout.getCaret(caret).lineIndex);
    const isForward = (side === 'right') === (direction === 'ltr');
    if (event.isSuperPressed) return layout.moveCaret(caret, isForward ? 'lineEnd' : 'lineStart');
    if (event.isAltPressed || event.isCtrlPressed) {
      if (isOneWord) return { offset: isForward ? layout.text.length : 0 };
      return isForward
        ? { offset: layout.boundaries.nextWord(caret.offset), affinity: 'upstream' }
        : { offset: layout.boundaries.previousWord(caret.offset) };
    }
    if (event.isShiftPressed || anchor === caret.offset) return layout.moveCaret(caret, side);
    return { offset: (isForward ? Math.max : Math.min)(anchor, caret.offset) };
  }
}
