import fc from 'fast-check';
import { expect } from 'vitest';
import { ColorSpace, Rgb } from '../src/index.ts';

/** Checks a property on the same cases in every run. */
export function check<Args>(property: fc.IProperty<Args>, numRuns = 300): void {
  fc.assert(property, { seed: 20240101, numRuns });
}

/** Even steps over a range, with its ends more often. `fc.double` would give mostly tiny numbers. */
export function between(min: number, max: number): fc.Arbitrary<number> {
  const inner = fc.noBias(fc.integer({ min: 0, max: 999_983 })).map((step) => min + ((max - min) * step) / 999_983);
  return fc.oneof({ arbitrary: inner, weight: 9 }, fc.constantFrom(min, max));
}

export const unitTriple = fc.tuple(between(0, 1), between(0, 1), between(0, 1));

export const SPACES = ColorSpace.names.map((name) => ColorSpace.get(name));
export const RGB_SPACES = SPACES.filter((space) => space instanceof Rgb);

export function expectClose(got: ArrayLike<number>, want: ArrayLike<number>, tolerance: number): void {
  expect(got.length).toBe(want.length);
  for (let i = 0; i < want.length; i++) {
    if (Math.abs(got[i] - want[i]) <= tolerance) continue;
    const around = (values: ArrayLike<number>) =>
      Array.from(values)
        .slice(Math.max(0, i - 4), i + 5)
        .join(', ');
    expect.fail(`${got[i]} is not ${want[i]} ± ${tolerance} at index ${i}: [${around(got)}] for [${around(want)}]`);
  }
}

export function noise(length: number, seed = 1): Uint8Array {
  let state = seed;
  return new Uint8Array(length).map(() => (state = (state * 48271) % 2147483647) >> 8);
}
