import type { Removal, Table } from './table.ts';

/** Like the iterators of `Map` and `Set`, it skips what is removed and reaches what is added while it runs. */
export interface CollectionIterator<T> extends IteratorObject<T, undefined> {
  /** Returns itself, so that it works in `for…of`. */
  [Symbol.iterator](): CollectionIterator<T>;
  /** Removes the element that `next` gave last. */
  remove(): void;
}

/** A place in a table that stays right while rows are removed. */
export class Cursor<Key, Value> {
  /** The row that `advance` reached, or -1 if there is none or it has been removed. */
  row = -1;
  readonly #table: Table<Key, Value>;
  #nextRow = 0;
  #unseen: Removal;

  constructor(table: Table<Key, Value>) {
    this.#table = table;
    this.#unseen = table.watchRemovals();
  }

  /** Moves to the next row. Once it has returned false, it always does. */
  advance(): boolean {
    this.#catchUp();
    const hasNext = this.#nextRow < this.#table.size;
    this.row = hasNext ? this.#nextRow : -1;
    this.#nextRow = hasNext ? this.row + 1 : Infinity;
    return hasNext;
  }

  /** Whether the row that `advance` reached is still in the table. If so, `row` is where it is now. */
  isOnRow(): boolean {
    this.#catchUp();
    return this.row >= 0;
  }

  #catchUp(): void {
    for (; this.#unseen.next; this.#unseen = this.#unseen.next) {
      const { index, count } = this.#unseen;
      if (this.row >= index) this.row = this.row < index + count ? -1 : this.row - count;
      if (this.#nextRow > index) this.#nextRow = Math.max(index, this.#nextRow - count);
    }
  }
}

class RowIterator<Key, Value, T> {
  readonly #table: Table<Key, Value>;
  readonly #cursor: Cursor<Key, Value>;
  readonly #read: (row: number) => T;

  static {
    // This makes it iterable, and gives it `map`, `filter` and the like where the platform's iterators have them.
    Object.setPrototypeOf(this.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
  }

  constructor(table: Table<Key, Value>, read: (row: number) => T) {
    this.#table = table;
    this.#cursor = new Cursor(table);
    this.#read = read;
  }

  next(): IteratorResult<T, undefined> {
    const done = !this.#cursor.advance();
    return { value: done ? undefined : this.#read(this.#cursor.row), done } as IteratorResult<T, undefined>;
  }

  remove(): void {
    if (!this.#cursor.isOnRow()) throw new Error('The iterator has no element to remove. Call next first.');
    this.#table.removeAt(this.#cursor.row);
  }
}

export function iterateRows<Key, Value, T>(table: Table<Key, Value>, read: (row: number) => T): CollectionIterator<T> {
  return new RowIterator(table, read) as unknown as CollectionIterator<T>;
}
