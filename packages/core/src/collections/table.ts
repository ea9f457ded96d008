import { describeValue, requireIndex } from '../support/checks.ts';

/** Past this many keys a scan costs more than a side index does, and filling the table would take quadratic time. */
const SCAN_LIMIT = 128;

/** Shared by all tables without storage. Nothing is written to it, as it has no room. */
const NO_SLOTS: unknown[] = [];

/**
 * A link in the list of removals. The table holds only the last, which is blank, and each cursor holds the first that
 * it has not seen. So a cursor that is abandoned needs no closing.
 */
export interface Removal {
  index: number;
  count: number;
  next: Removal | null;
}

/** Rows of a key, or of a key and a value, packed into one array in the order of insertion. */
export class Table<Key, Value = never> {
  size = 0;
  readonly #width: 1 | 2;
  /** Sized by hand, because V8 gives an array that is pushed to at least 17 slots. */
  #slots = NO_SLOTS;
  /** In a large table, the row at which each key was last seen. Removals can only have moved it toward 0. */
  #hints: Map<unknown, number> | null = null;
  #lastRemoval: Removal | null = null;

  constructor(width: 1 | 2) {
    this.#width = width;
  }

  get capacity(): number {
    return this.#slots.length / this.#width;
  }

  /** The link that the next removal will fill in. */
  watchRemovals(): Removal {
    return (this.#lastRemoval ??= { index: 0, count: 0, next: null });
  }

  /** The row of a key, or -1. */
  indexOf(key: unknown): number {
    const slots = this.#slots;
    const width = this.#width;
    const hint = this.#hints ? (this.#hints.get(key) ?? -1) : Infinity;
    let row = Math.min(hint, this.size - 1);
    if (key === key) while (row >= 0 && slots[row * width] !== key) row--;
    else while (row >= 0 && !Number.isNaN(slots[row * width])) row--;
    if (row !== hint) this.#hints?.set(key, row);
    return row;
  }

  /** Returns a user's index if there is such a row. The methods below trust theirs. */
  checked(index: number): number {
    return requireIndex('index', index, this.size);
  }

  keyAt(row: number): Key {
    return this.#slots[row * this.#width] as Key;
  }

  valueAt(row: number): Value {
    return this.#slots[row * 2 + 1] as Value;
  }

  setValueAt(row: number, value: Value): void {
    this.#slots[row * 2 + 1] = value;
  }

  /** Adds a row for a key that has none, and returns it. */
  append(key: Key): number {
    const row = this.size;
    if (row === this.capacity) this.#resize(roomFor(row));
    // Like Map, this stores -0 as 0.
    this.#slots[row * this.#width] = key === 0 ? 0 : key;
    this.size++;
    if (this.#hints) this.#hints.set(key, row);
    else if (this.size > SCAN_LIMIT) {
      this.#hints = new Map();
      for (let i = 0; i <= row; i++) this.#hints.set(this.keyAt(i), i);
    }
    return row;
  }

  removeAt(row: number): void {
    const slots = this.#slots;
    const width = this.#width;
    this.#hints?.delete(this.keyAt(row));
    const end = --this.size * width;
    for (let i = row * width; i < end; i++) slots[i] = slots[i + width];
    slots[end] = slots[end + width - 1] = undefined;
    if (this.size <= SCAN_LIMIT / 2) this.#hints = null;
    if (this.capacity > 8 && this.size < this.capacity / 3) this.#resize(roomFor(this.size));
    this.#record(row, 1);
  }

  clear(keepsStorage: boolean): void {
    this.#record(0, this.size);
    this.#slots = keepsStorage ? this.#slots.fill(undefined) : NO_SLOTS;
    this.#hints = null;
    this.size = 0;
  }

  ensureCapacity(capacity: number): void {
    if (!Number.isInteger(capacity) || capacity < 0) {
      throw new RangeError(`capacity must be a whole number, 0 or more, got ${describeValue(capacity)}.`);
    }
    if (capacity > this.capacity) this.#resize(capacity);
  }

  #resize(capacity: number): void {
    // oxlint-disable-next-line unicorn/no-new-array -- It allocates exactly this length.
    const slots = new Array<unknown>(capacity * this.#width);
    for (let i = 0; i < this.size * this.#width; i++) slots[i] = this.#slots[i];
    this.#slots = slots;
  }

  #record(index: number, count: number): void {
    const link = this.#lastRemoval;
    if (!link) return;
    link.index = index;
    link.count = count;
    this.#lastRemoval = link.next = { index: 0, count: 0, next: null };
  }
}

/** The capacity to give a table of this size when it grows or shrinks. */
function roomFor(size: number): number {
  return size < 4 ? 4 : size < 8 ? 8 : size + (size >> 1);
}
