import type { KeyEvent, View } from '@chromaview/core';
import { clamp } from '@chromaview/core/kit';
import { PAGE_SHARE } from '../scroll/scroll-keys.ts';
import type { Adapter } from './adapter.ts';
import type { ListContent } from './list-content.ts';

/** After this many milliseconds, a letter begins a new word. */
const TYPING_PAUSE_MS = 700;

/** Works out which item a key leads to. */
export class ListTravel {
  readonly #list: View;
  readonly #content: ListContent;
  #typed = '';
  #typedAt = -Infinity;

  constructor(list: View, content: ListContent) {
    this.#list = list;
    this.#content = content;
  }

  get #adapter(): Adapter {
    return this.#content.recycler.adapter;
  }

  /** The item that an arrow key, a page key, Home or End leads to: `from` if there is none, and null for other keys. */
  target(key: string, from: number): number | null {
    const { map } = this.#content;
    const isSideways = map.columns > 1 && (key === 'ArrowLeft' || key === 'ArrowRight');
    const isVertical = ['ArrowDown', 'PageDown', 'ArrowUp', 'PageUp'].includes(key);
    if (!isSideways && !isVertical && key !== 'Home' && key !== 'End') return null;
    const step = this.stepOf(key);
    let index = from + step;
    if (key === 'Home' || key === 'End' || from < 0) index = step > 0 ? 0 : map.count - 1;
    else if (key.startsWith('Page')) index = this.#pageFrom(from, step);
    else if (isVertical) index = this.#inLine(map.lineOfItem(from) + step, step, from);
    const found = this.enabledFrom(index, step);
    if (found >= 0) return found;
    return key.startsWith('Page') ? this.enabledFrom(index, -step) : from;
  }

  /** The direction in which a key searches through the items. */
  stepOf(key: string): 1 | -1 {
    const forward = this.#list.resolvedLayoutDirection === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
    return key === forward || key === 'Home' || key.endsWith('Down') ? 1 : -1;
  }

  /** The first enabled item from `index` on in a direction, or -1. */
  enabledFrom(index: number, step: number): number {
    const adapter = this.#adapter;
    for (let at = index; at >= 0 && at < this.#content.count; at += step) {
      if (adapter.isEnabled?.(at) !== false) return at;
    }
    return -1;
  }

  /** Whether the key adds to a search by typing. A space does only within a word. */
  isTyping(event: KeyEvent): boolean {
    const isLetter = /^.$/u.test(event.key) && (event.hasModifiers() || event.hasModifiers('shift'));
    const isWithinWord = event.eventTime - this.#typedAt <= TYPING_PAUSE_MS;
    return isLetter && this.#adapter.getText !== undefined && (event.key !== ' ' || isWithinWord);
  }

  /** The next item that begins with what has been typed, or `from`. One letter again and again goes through its items. */
  type(event: KeyEvent, from: number): number {
    const adapter = this.#adapter;
    const { count } = this.#content;
    const letter = event.key.toLowerCase();
    this.#typed = (event.eventTime - this.#typedAt > TYPING_PAUSE_MS ? '' : this.#typed) + letter;
    this.#typedAt = event.eventTime;
    const isCycling = this.#typed.replaceAll(letter, '') === '';
    const prefix = isCycling ? letter : this.#typed;
    const start = Math.max(0, isCycling ? from + 1 : from);
    for (let tried = 0; tried < count; tried++) {
      const index = (start + tried) % count;
      if (adapter.getText?.(index).toLowerCase().startsWith(prefix) && adapter.isEnabled?.(index) !== false)
        return index;
    }
    return from;
  }

  #pageFrom(from: number, step: number): number {
    const { map, layout } = this.#content;
    const line = map.lineOfItem(from);
    const far = layout.lineAt(layout.topOf(line) + step * this.#list.height * PAGE_SHARE);
    const index = this.#inLine(far === line ? line + step : far, step, from);
    return clamp(index, 0, map.count - 1);
  }

  /** The item in the column of `from`, on the first line of items from `line` on. Out of range if there is none. */
  #inLine(line: number, step: number, from: number): number {
    const { map } = this.#content;
    while (line >= 0 && line < map.lineCount && map.isHeader(line)) line += step;
    if (line < 0 || line >= map.lineCount) return step < 0 ? -1 : map.count;
    return Math.min(map.firstItemOf(line) + map.columnOfItem(from), map.endItemOf(line) - 1);
  }
}
