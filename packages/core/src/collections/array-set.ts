import { AbstractCollection } from './abstract-collection.ts';
import { Cursor, iterateRows, type CollectionIterator } from './cursor.ts';
import { printOnce } from './elements.ts';
import { Table } from './table.ts';

/**
 * A compact set whose values can be reached by index. It compares, orders and iterates as a `Set` does. Removing a
 * value moves the later ones down by one.
 */
export class ArraySet<E> extends AbstractCollection<E> {
  readonly #table = new Table<E>(1);

  /** Starts with some values, or empty with room for a number of them. */
  constructor(source?: Iterable<E> | number | null) {
    super();
    if (typeof source === 'number') this.ensureCapacity(source);
    else if (source != null) this.addAll(source);
  }

  get size(): number {
    return this.#table.size;
  }

  /** How many values fit before the storage must grow. Removals may lower it. */
  get capacity(): number {
    return this.#table.capacity;
  }

  /** Makes room for this many values in all. */
  ensureCapacity(capacity: number): void {
    this.#table.ensureCapacity(capacity);
  }

  /** The index of a value, or -1. */
  indexOf(value: E): number {
    return this.#table.indexOf(value);
  }

  /** The value at an index from 0 to `size - 1`. */
  valueAt(index: number): E {
    return this.#table.keyAt(this.#table.checked(index));
  }

  override contains(value: E): boolean {
    return this.#table.indexOf(value) >= 0;
  }

  /** `contains`, under the name that `Set` has for it. */
  has(value: E): boolean {
    return this.contains(value);
  }

  /** Adds a value at the end unless it is present, and returns whether it was added. */
  override add(value: E): boolean {
    if (this.contains(value)) return false;
    this.#table.append(value);
    return true;
  }

  override remove(value: E): boolean {
    const index = this.#table.indexOf(value);
    if (index >= 0) this.#table.removeAt(index);
    return index >= 0;
  }

  /** `remove`, under the name that `Set` has for it. */
  delete(value: E): boolean {
    return this.remove(value);
  }

  /** Removes the value at an index, and returns it. */
  removeAt(index: number): E {
    const value = this.valueAt(index);
    this.#table.removeAt(index);
    return value;
  }

  /** Removes every value and releases the storage. */
  override clear(): void {
    this.#table.clear(false);
  }

  /** Calls back for each value in order, with the arguments that `Set` passes. */
  forEach(action: (value: E, key: E, set: this) => void, thisArg?: unknown): void {
    for (const cursor = new Cursor(this.#table); cursor.advance();) {
      const value = this.#table.keyAt(cursor.row);
      action.call(thisArg, value, value, this);
    }
  }

  iterator(): CollectionIterator<E> {
    return iterateRows(this.#table, (row) => this.#table.keyAt(row));
  }

  /** The same as `iterator()`. */
  override [Symbol.iterator](): CollectionIterator<E> {
    return this.iterator();
  }

  /** The values, in order. */
  values(): CollectionIterator<E> {
    return this.iterator();
  }

  /** The same as `values`, as in a `Set`. */
  keys(): CollectionIterator<E> {
    return this.iterator();
  }

  /** Each value twice over, as in a `Set`. */
  entries(): CollectionIterator<[E, E]> {
    return iterateRows(this.#table, (row) => [this.#table.keyAt(row), this.#table.keyAt(row)]);
  }

  /** Whether `other` is an `ArraySet` or a `Set` of the same values, in any order. */
  equals(other: unknown): boolean {
    return (other instanceof ArraySet || other instanceof Set) && other.size === this.size && this.containsAll(other);
  }

  /** The values as `{a, b}`. */
  override toString(): string {
    return printOnce(this, '(this Set)', () => `{${Array.from(this, String).join(', ')}}`);
  }
}
