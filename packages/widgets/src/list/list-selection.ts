import type { Adapter, ItemId } from './adapter.ts';
import type { IndexChange } from './index-changes.ts';

/** How many items of a list can be selected. */
export type SelectionMode = 'none' | 'single' | 'multiple';

/** What the user did: a plain click or arrow key, one with Ctrl, one with Shift, or Ctrl+A. */
export type SelectionAction = 'replace' | 'toggle' | 'extend' | 'all';

/** An index that follows its item. -1 is none. */
export class ItemMark {
  index = -1;
  #id: ItemId | undefined;

  set(adapter: Adapter, index: number): void {
    this.index = index;
    this.#id = index < 0 ? undefined : adapter.getItemId?.(index);
  }

  follow(change: IndexChange): void {
    if (this.index >= 0) this.index = change(this.index, this.#id);
  }
}

/** The selected items of a list. If the adapter has `isSelected`, that is the truth and nothing is stored here. */
export class ListSelection {
  mode: SelectionMode = 'none';
  /** The item that the keys act on. */
  readonly active = new ItemMark();
  /** Where a range with Shift begins. */
  readonly anchor = new ItemMark();
  readonly #source: { readonly adapter: Adapter };
  #ids = new Map<number, ItemId | undefined>();

  constructor(source: { readonly adapter: Adapter }) {
    this.#source = source;
  }

  /** Ascending. */
  get indices(): number[] {
    const { adapter } = this.#source;
    if (!adapter.isSelected) return [...this.#ids.keys()].sort((a, b) => a - b);
    const indices: number[] = [];
    for (let index = 0, { count } = adapter; index < count; index++) if (this.has(index)) indices.push(index);
    return indices;
  }

  has(index: number): boolean {
    return this.mode !== 'none' && (this.#source.adapter.isSelected?.(index) ?? this.#ids.has(index));
  }

  clear(): void {
    this.#ids.clear();
  }

  set(index: number, isSelected: boolean): void {
    if (isSelected && this.mode === 'single') this.clear();
    if (isSelected) this.#ids.set(index, this.#source.adapter.getItemId?.(index));
    else this.#ids.delete(index);
  }

  /** Does what the user asked. Returns false if that is known to change nothing. */
  perform(index: number, action: SelectionAction): boolean {
    const { adapter } = this.#source;
    if (action === 'replace' || action === 'toggle' || this.anchor.index < 0) this.anchor.set(adapter, index);
    if (adapter.isSelected) return true;
    const old = this.#ids;
    if (action === 'toggle') {
      this.set(index, !old.has(index));
      return true;
    }
    const from = action === 'all' ? 0 : Math.min(index, this.anchor.index);
    const to = action === 'all' ? adapter.count - 1 : Math.max(index, this.anchor.index);
    this.#ids = new Map();
    let isSame = true;
    for (let at = from; at <= to; at++) {
      if (adapter.isEnabled?.(at) === false) continue;
      this.set(at, true);
      isSame &&= old.has(at);
    }
    return !isSame || old.size !== this.#ids.size;
  }

  follow(change: IndexChange): void {
    this.active.follow(change);
    this.anchor.follow(change);
    if (this.#ids.size === 0) return;
    const ids = new Map<number, ItemId | undefined>();
    for (const [index, id] of this.#ids) ids.set(change(index, id), id);
    ids.delete(-1);
    this.#ids = ids;
  }
}
