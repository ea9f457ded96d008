// What all collections agree on about their elements.

import { describeValue } from '../support/checks.ts';

/** The equality of `Map` and `Set`: `===`, except that NaN equals itself. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

export function requireIterable<T>(name: string, value: Iterable<T>): Iterable<T> {
  if (typeof value?.[Symbol.iterator] === 'function') return value;
  throw new TypeError(`${name} must be iterable, such as an array or a Set, got ${describeValue(value)}.`);
}

const printing = new Set<object>();

/** Runs `print`, or gives `placeholder` if `owner` is being printed already, as when it contains itself. */
export function printOnce(owner: object, placeholder: string, print: () => string): string {
  if (printing.has(owner)) return placeholder;
  printing.add(owner);
  try {
    return print();
  } finally {
    printing.delete(owner);
  }
}
