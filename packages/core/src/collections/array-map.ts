import { describeValue } from '../support/checks.ts';
import type { AbstractCollection } from './abstract-collection.ts';
import { Cursor, iterateRows, type CollectionIterator } from './cursor.ts';
import { isSame, printOnce, requireIterable } from './elements.ts';
import { EntryView, KeyView } from './map-views.ts';
import { Table } from './table.ts';

/**
 * A compact map whose entries can be reached by index. It compares, orders and iterates as a `Map` does. Removing an
 * entry moves the later ones down by one.
 */
export class ArrayMap<K, V> implements Iterable<[K, V]> {
  readonly #table = new Table<K, V>(2);

  /** Starts with some entries, or empty with room for a number of them. */
  constructor(source?: Iterable<readonly [K, V]> | number | null) {
    if (typeof source === 'number') this.ensureCapacity(source);
    else if (source != null) this.putAll(source);
  }

  /** The number of entries. */
  get size(): number {
    return this.#table.size;
  }

  /** True when there are no entries. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** How many entries fit before the storage must grow. Removals may lower it. */
  get capacity(): number {
    return this.#table.capacity;
  }

  /** The keys as a live collection. Removing from it removes from the map. */
  get keySet(): AbstractCollection<K> {
    return new KeyView(this.#table);
  }

  /** The `[key, value]` pairs as a live collection. Removing from it removes from the map. */
  get entrySet(): AbstractCollection<[K, V]> {
    return new EntryView(this.#table);
  }

  /** Makes room for this many entries in all. */
  ensureCapacity(capacity: number): void {
    this.#table.ensureCapacity(capacity);
  }

  /** The value of a key, or undefined. */
  get(key: K): V | undefined {
    const index = this.#table.indexOf(key);
    return index < 0 ? undefined : this.#table.valueAt(index);
  }

  /** Whether a key has an entry. */
  containsKey(key: K): boolean {
    return this.#table.indexOf(key) >= 0;
  }

  /** `containsKey`, under the name that `Map` has for it. */
  has(key: K): boolean {
    return this.containsKey(key);
  }

  /** Whether any entry has this value. */
  containsValue(value: V): boolean {
    return this.indexOfValue(value) >= 0;
  }

  /** Whether every one of `keys` has an entry. */
  containsAll(keys: Iterable<K>): boolean {
    return this.keySet.containsAll(keys);
  }

  /** The index of a key, or -1. */
  indexOfKey(key: K): number {
    return this.#table.indexOf(key);
  }

  /** The index of the first entry with this value, or -1. */
  indexOfValue(value: V): number {
    for (let index = 0; index < this.size; index++) if (isSame(this.#table.valueAt(index), value)) return index;
    return -1;
  }

  /** The key at an index from 0 to `size - 1`. */
  keyAt(index: number): K {
    return this.#table.keyAt(this.#table.checked(index));
  }

  /** The value at an index from 0 to `size - 1`. */
  valueAt(index: number): V {
    return this.#table.valueAt(this.#table.checked(index));
  }

  /** Replaces the value at an index, and returns the old one. */
  setValueAt(index: number, value: V): V {
    const old = this.valueAt(index);
    this.#table.setValueAt(index, value);
    return old;
  }

  /** Stores a value, and returns the one that it replaces, if any. A new key goes at the end. */
  put(key: K, value: V): V | undefined {
    const index = this.#table.indexOf(key);
    if (index >= 0) return this.setValueAt(index, value);
    this.#table.setValueAt(this.#table.append(key), value);
    return undefined;
  }

  /** Like `put`, but returns the map, as `Map` does. */
  set(key: K, value: V): this {
    this.put(key, value);
    return this;
  }

  /** Stores each `[key, value]` pair. If one is not a pair, none is stored. */
  putAll(entries: Iterable<readonly [K, V]>): void {
    for (const entry of Array.from(requireIterable('entries', entries), requirePair)) this.put(entry[0], entry[1]);
  }

  /** Replaces each value with what `replace` returns for it. The value is passed first, as in `forEach`. */
  replaceAll(replace: (value: V, key: K) => V): void {
    for (const cursor = new Cursor(this.#table); cursor.advance();) {
      const value = replace(this.#table.valueAt(cursor.row), this.#table.keyAt(cursor.row));
      if (cursor.isOnRow()) this.#table.setValueAt(cursor.row, value);
    }
  }

  /** Removes the entry of a key, and returns its value, if any. */
  remove(key: K): V | undefined {
    const index = this.#table.indexOf(key);
    return index < 0 ? undefined : this.removeAt(index);
  }

  /** Like `remove`, but returns whether there was an entry, as `Map` does. */
  delete(key: K): boolean {
    const index = this.#table.indexOf(key);
    if (index >= 0) this.#table.removeAt(index);
    return index >= 0;
  }

  /** Removes the entry at an index, and returns its value. */
  removeAt(index: number): V {
    const value = this.valueAt(index);
    this.#table.removeAt(index);
    return value;
  }

  /** Removes the entries of `keys`, and returns whether there were any. */
  removeAll(keys: Iterable<K>): boolean {
    return this.keySet.removeAll(keys);
  }

  /** Removes all entries but those of `keys`, and returns whether the map changed. */
  retainAll(keys: Iterable<K>): boolean {
    return this.keySet.retainAll(keys);
  }

  /** Removes every entry and releases the storage. */
  clear(): void {
    this.#table.clear(false);
  }

  /** Removes every entry and keeps the storage. */
  erase(): void {
    this.#table.clear(true);
  }

  /** Calls back for each entry in order, with the arguments that `Map` passes. */
  forEach(action: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    for (const cursor = new Cursor(this.#table); cursor.advance();) {
      action.call(thisArg, this.#table.valueAt(cursor.row), this.#table.keyAt(cursor.row), this);
    }
  }

  /** The keys, in order. */
  keys(): CollectionIterator<K> {
    return iterateRows(this.#table, (row) => this.#table.keyAt(row));
  }

  /** The values, in order. */
  values(): CollectionIterator<V> {
    return iterateRows(this.#table, (row) => this.#table.valueAt(row));
  }

  /** A fresh `[key, value]` pair for each entry, in order. */
  entries(): CollectionIterator<[K, V]> {
    return iterateRows(this.#table, (row) => [this.#table.keyAt(row), this.#table.valueAt(row)]);
  }

  /** The same as `entries()`. */
  [Symbol.iterator](): CollectionIterator<[K, V]> {
    return this.entries();
  }

  /** Whether `other` is an `ArrayMap` or a `Map` of the same entries, in any order. */
  equals(other: unknown): boolean {
    const isMap = other instanceof ArrayMap || other instanceof Map;
    return isMap && other.size === this.size && this.entrySet.containsAll(other);
  }

  /** The entries as `{a=1, b=2}`. */
  toString(): string {
    return printOnce(
      this,
      '(this Map)',
      () => `{${Array.from(this, (pair) => pair.map(String).join('=')).join(', ')}}`,
    );
  }
}

function requirePair<Pair>(entry: Pair): Pair {
  if (Array.isArray(entry)) return entry;
  throw new TypeError(`Each entry must be a [key, value] pair, got ${describeValue(entry)}.`);
}
