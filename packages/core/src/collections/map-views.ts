// The live collections of an ArrayMap's keys and entries. Removing from one removes from the map.

import { AbstractCollection } from './abstract-collection.ts';
import { iterateRows, type CollectionIterator } from './cursor.ts';
import { isSame } from './elements.ts';
import type { Table } from './table.ts';

abstract class TableView<Key, Value, Element> extends AbstractCollection<Element> {
  protected readonly table: Table<Key, Value>;

  constructor(table: Table<Key, Value>) {
    super();
    this.table = table;
  }

  get size(): number {
    return this.table.size;
  }

  iterator(): CollectionIterator<Element> {
    return iterateRows(this.table, (row) => this.elementAt(row));
  }

  override contains(element: Element): boolean {
    return this.rowOf(element) >= 0;
  }

  override add(): boolean {
    throw new TypeError("A view of a map's keys or entries cannot be added to. Call put on the map.");
  }

  override remove(element: Element): boolean {
    const row = this.rowOf(element);
    if (row >= 0) this.table.removeAt(row);
    return row >= 0;
  }

  override clear(): void {
    this.table.clear(false);
  }

  protected abstract elementAt(row: number): Element;

  protected abstract rowOf(element: Element): number;
}

export class KeyView<Key, Value> extends TableView<Key, Value, Key> {
  protected elementAt(row: number): Key {
    return this.table.keyAt(row);
  }

  protected rowOf(key: Key): number {
    return this.table.indexOf(key);
  }
}

/** Entries are fresh pairs, so they are compared by what they hold. */
export class EntryView<Key, Value> extends TableView<Key, Value, [Key, Value]> {
  protected elementAt(row: number): [Key, Value] {
    return [this.table.keyAt(row), this.table.valueAt(row)];
  }

  protected rowOf([key, value]: [Key, Value]): number {
    const row = this.table.indexOf(key);
    return row >= 0 && isSame(this.table.valueAt(row), value) ? row : -1;
  }

  /** @internal */
  protected override memberTest(entries: Iterable<[Key, Value]>): (entry: [Key, Value]) => boolean {
    const keys = new Set<Key>();
    for (const entry of entries) if (this.contains(entry)) keys.add(entry[0]);
    return ([key]) => keys.has(key);
  }
}
