import type { View } from '@chromaview/core';
import { requireIndex } from '@chromaview/core/kit';
import { countOf, NO_ADAPTER, requireCount } from './adapter.ts';
import { insertion, move, removal, replacement, type IndexChange } from './index-changes.ts';
import type { ListContent } from './list-content.ts';
import type { ListJump } from './list-jump.ts';
import type { ListSelection } from './list-selection.ts';

/** Checks each notice that a list's data has changed, and passes it on to everything that holds an index. */
export class ListChanges {
  readonly #list: View;
  readonly #content: ListContent;
  readonly #selection: ListSelection;
  readonly #jump: ListJump;
  #isBinding = false;

  constructor(list: View, content: ListContent, selection: ListSelection, jump: ListJump) {
    this.#list = list;
    this.#content = content;
    this.#selection = selection;
    this.#jump = jump;
  }

  /** While rows are being bound and measured, the data must not change, and their requests for a layout are dropped. */
  get isBinding(): boolean {
    return this.#isBinding;
  }

  whileBinding<Result>(run: () => Result): Result {
    this.#isBinding = true;
    try {
      return run();
    } finally {
      this.#isBinding = false;
    }
  }

  refuseWhileBinding(): void {
    if (!this.#isBinding) return;
    throw new Error(
      `The data of ${this.#list.toString()} cannot change while it binds its rows. Do it outside the adapter.`,
    );
  }

  changed(index: number | undefined, count: number): void {
    this.refuseWhileBinding();
    if (index === undefined) this.#noteReplacement();
    else {
      this.#requireRange(index, count);
      this.#content.noteRebind(index, count);
    }
    this.#list.requestLayout();
  }

  inserted(index: number, count: number): void {
    requireIndex('index', index, this.#content.count + 1);
    this.#shift(insertion(index, requireCount('count', count)), index, count);
  }

  removed(index: number, count: number): void {
    this.#requireRange(index, count);
    const { active } = this.#selection;
    const wasActive = active.index >= 0;
    this.#shift(removal(index, count), index, -count);
    // The keyboard goes on from the item that took the place of a removed one.
    if (wasActive && active.index < 0) active.set(NO_ADAPTER, Math.min(index, this.#content.count - 1));
  }

  moved(from: number, to: number): void {
    requireIndex('from', from, this.#content.count);
    requireIndex('to', to, this.#content.count);
    const slot = this.#content.recycler.find(from);
    this.#shift(move(from, to), from, 0);
    if (slot) slot.isMoved = true;
  }

  /** A count that changed with no word of it must not leave rows pointing past the end. */
  catchUp(): void {
    if (this.#content.recycler.adapter.count !== this.#content.count) this.#noteReplacement();
  }

  #noteReplacement(): void {
    const { adapter } = this.#content.recycler;
    const count = countOf(adapter);
    const change = replacement(adapter);
    this.#content.noteReplacement(change, count);
    this.#selection.follow(change);
  }

  #shift(change: IndexChange, start: number, growth: number): void {
    this.refuseWhileBinding();
    this.#content.noteShift(change, start, this.#content.count + growth);
    this.#selection.follow(change);
    this.#jump.follow(change);
    this.#list.requestLayout();
  }

  #requireRange(index: number, count: number): void {
    const total = this.#content.count;
    if (requireCount('index', index) + requireCount('count', count) <= total) return;
    throw new RangeError(
      `${this.#list.toString()} had ${total} items, so there were no ${count} from index ${index} on.`,
    );
  }
}
