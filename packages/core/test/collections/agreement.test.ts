import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ArrayMap, ArraySet } from '../../src/collections/index.ts';

const RUNS = { seed: 20, numRuns: 150 };
const ODD_KEYS = [NaN, 0, -0, '0', '', null, undefined, true, 1n, 1.5, {}, {}, [], Symbol('key')];
const key = fc.oneof(fc.constantFrom<unknown>(...ODD_KEYS), fc.nat(8), fc.nat(200));

// The sizes lie on both sides of those at which the side index is built and dropped.
const startingKeys = fc.constantFrom(0, 3, 66, 127, 140).map((length) => Array.from({ length }, (_, i) => i));
const step = fc.record({
  action: fc.constantFrom('add', 'add', 'add', 'delete', 'delete', 'removeAt', 'next', 'next', 'restart', 'bulk'),
  key,
  keys: fc.array(key, { maxLength: 6 }),
  number: fc.nat(999),
});
const steps = fc.array(step, { maxLength: 80, size: 'max' });

test('an ArrayMap agrees with a Map through any edits, with an iterator running across them', () => {
  fc.assert(
    fc.property(startingKeys, steps, (start, script) => {
      const model = new Map<unknown, number>(start.map((k) => [k, k]));
      const map = new ArrayMap(model);
      let [ours, theirs] = [map.entries(), model.entries()];
      for (const { action, key: k, keys, number } of script) {
        if (action === 'add') {
          expect(map.put(k, number)).toBe(model.get(k));
          model.set(k, number);
        } else if (action === 'delete') expect(map.delete(k)).toBe(model.delete(k));
        else if (action === 'next') expect(ours.next()).toEqual(theirs.next());
        else if (action === 'restart') [ours, theirs] = [map.entries(), model.entries()];
        else if (action === 'removeAt' && model.size > 0) {
          const [removedKey, value] = [...model][number % model.size];
          expect(map.removeAt(number % model.size)).toBe(value);
          model.delete(removedKey);
        } else if (action === 'bulk' && number < 100) {
          map[number < 50 ? 'clear' : 'erase']();
          model.clear();
        } else if (action === 'bulk') {
          const isRetain = number < 200;
          const doomed = [...model.keys()].filter((each) => keys.includes(each) !== isRetain);
          expect(map[isRetain ? 'retainAll' : 'removeAll'](keys)).toBe(doomed.length > 0);
          for (const each of doomed) model.delete(each);
        }
        const index = [...model.keys()].findIndex((each) => [each].includes(k));
        expect([map.size, map.has(k), map.get(k), map.indexOfKey(k)]).toEqual([
          model.size,
          model.has(k),
          model.get(k),
          index,
        ]);
      }
      expect([...map]).toEqual([...model]);
      expect([...model.keys()].map((each) => map.get(each))).toEqual([...model.values()]);
      expect(Array.from({ length: map.size }, (_, i) => [map.keyAt(i), map.valueAt(i)])).toEqual([...model]);
      expect([...ours]).toEqual([...theirs]);
    }),
    RUNS,
  );
});

test('an ArraySet agrees with a Set through any edits, with an iterator running across them', () => {
  fc.assert(
    fc.property(startingKeys, steps, (start, script) => {
      const model = new Set<unknown>(start);
      const set = new ArraySet(model);
      let [ours, theirs] = [set.values(), model.values()];
      for (const { action, key: k, keys, number } of script) {
        const { size } = model;
        if (action === 'add') expect(set.add(k)).toBe(model.add(k).size > size);
        else if (action === 'delete') expect(set.delete(k)).toBe(model.delete(k));
        else if (action === 'next') expect(ours.next()).toEqual(theirs.next());
        else if (action === 'restart') [ours, theirs] = [set.values(), model.values()];
        else if (action === 'removeAt' && size > 0) {
          const value = [...model][number % size];
          expect(set.removeAt(number % size)).toBe(value);
          model.delete(value);
        } else if (action === 'bulk' && number < 100) {
          set.clear();
          model.clear();
        } else if (action === 'bulk') {
          for (const each of keys) model[number < 500 ? 'add' : 'delete'](each);
          expect(set[number < 500 ? 'addAll' : 'removeAll'](keys)).toBe(model.size !== size);
        }
        expect([set.size, set.has(k)]).toEqual([model.size, model.has(k)]);
      }
      expect([...set.entries()]).toEqual([...model.entries()]);
      expect([...model].map((each) => set.valueAt(set.indexOf(each)))).toEqual([...model]);
      expect([...ours]).toEqual([...theirs]);
    }),
    RUNS,
  );
});

test('forEach visits what it does in a Map and a Set when the callback adds and deletes', () => {
  const edits = fc.array(fc.tuple(fc.boolean(), fc.nat(9)), { maxLength: 12 });
  fc.assert(
    fc.property(fc.array(fc.nat(9)), edits, (start, script) => {
      const visits = (
        collection: Pick<ReadonlySet<number>, 'has'> & {
          forEach(action: (value: number) => void): void;
          delete(key: number): boolean;
        },
        add: (k: number) => unknown,
      ) => {
        const seen: number[] = [];
        collection.forEach((value) => {
          const [isAdd, k] = script[seen.push(value) - 1] ?? [false, -1];
          if (isAdd) add(k);
          else collection.delete(k);
        });
        return seen;
      };
      const model = new Set(start);
      const set = new ArraySet(start);
      const map = new ArrayMap(start.map((k) => [k, k] as const));
      const expected = visits(model, (k) => model.add(k));
      expect(visits(set, (k) => set.add(k))).toEqual(expected);
      expect(visits(map, (k) => map.set(k, k))).toEqual(expected);
    }),
    RUNS,
  );
});
