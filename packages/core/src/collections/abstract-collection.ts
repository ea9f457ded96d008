import { isSame, printOnce, requireIterable } from './elements.ts';

/**
 * A collection built on `size` and `iterator`, which may be a generator. To let it grow, override `add`; to let it
 * shrink, give the iterator a `remove` method. Elements are compared as in a `Set`.
 */
export abstract class AbstractCollection<E> implements Iterable<E> {
  /** The number of elements. */
  abstract get size(): number;

  /** A fresh iterator. Its `remove`, if it has one, removes the element that `next` gave last. */
  abstract iterator(): Iterator<E> & { remove?(): void };

  /** The same as `iterator()`. */
  [Symbol.iterator](): Iterator<E> {
    return this.iterator();
  }

  /** True when there are no elements. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** Whether an element is present. */
  contains(element: E): boolean {
    for (const candidate of this) if (isSame(candidate, element)) return true;
    return false;
  }

  /** Whether every one of `elements` is present. */
  containsAll(elements: Iterable<E>): boolean {
    for (const element of requireIterable('elements', elements)) if (!this.contains(element)) return false;
    return true;
  }

  /** Adds an element, and returns whether the collection changed. Throws unless it is overridden. */
  add(_element: E): boolean {
    throw new TypeError(`This ${this.constructor.name} cannot be added to, as it does not override add.`);
  }

  /** Adds each element, and returns whether the collection changed. */
  addAll(elements: Iterable<E>): boolean {
    let hasChanged = false;
    // The copy lets `elements` be this collection.
    for (const element of Array.from(requireIterable('elements', elements)))
      hasChanged = this.add(element) || hasChanged;
    return hasChanged;
  }

  /** Removes the first occurrence of an element, and returns whether there was one. */
  remove(element: E): boolean {
    return this.#removeMatches((candidate) => isSame(candidate, element), 1);
  }

  /** Removes the elements that pass a test, and returns whether there were any. */
  removeIf(test: (element: E) => boolean): boolean {
    return this.#removeMatches(test, Infinity);
  }

  /** Removes every occurrence of each of `elements`, and returns whether the collection changed. */
  removeAll(elements: Iterable<E>): boolean {
    return this.removeIf(this.memberTest(requireIterable('elements', elements)));
  }

  /** Removes all that is not among `elements`, and returns whether the collection changed. */
  retainAll(elements: Iterable<E>): boolean {
    const isKept = this.memberTest(requireIterable('elements', elements));
    return this.removeIf((element) => !isKept(element));
  }

  /** Removes every element. */
  clear(): void {
    this.removeIf(() => true);
  }

  /** The elements in a new array, in the iterator's order. */
  toArray(): E[] {
    return Array.from(this);
  }

  /** The elements as `[a, b]`. */
  toString(): string {
    return printOnce(this, '(this Collection)', () => `[${Array.from(this, String).join(', ')}]`);
  }

  /** @internal The test by which `removeAll` and `retainAll` find an element among their argument's. */
  protected memberTest(elements: Iterable<E>): (element: E) => boolean {
    const members = new Set(elements);
    return (element) => members.has(element);
  }

  #removeMatches(test: (element: E) => boolean, limit: number): boolean {
    const iterator = this.iterator();
    let removed = 0;
    for (let step = iterator.next(); !step.done; step = iterator.next()) {
      if (!test(step.value)) continue;
      if (!iterator.remove) {
        throw new TypeError(`This ${this.constructor.name} cannot be removed from, as its iterator has no remove.`);
      }
      iterator.remove();
      if (++removed === limit) break;
    }
    return removed > 0;
  }
}
