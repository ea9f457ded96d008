import { describe, expect, test } from 'vitest';
import { AbstractCollection, ArrayMap, ArraySet } from '../../src/collections/index.ts';

const abc = () => new ArrayMap(Object.entries({ a: 1, b: 2, c: 1 }));

describe('ArrayMap', () => {
  test('goes wherever a Map is read', () => {
    const map: ReadonlyMap<string, number> = abc();
    expect(Object.fromEntries(map)).toEqual({ a: 1, b: 2, c: 1 });
    expect([...new Map(map).keys()]).toEqual([...map.keys()]);
    expect([...map.values()]).toEqual([1, 2, 1]);
    const calls: unknown[] = [];
    map.forEach(function (this: unknown, ...args) {
      calls.push([this, ...args]);
    }, 'self');
    expect(calls[1]).toEqual(['self', 2, 'b', map]);
  });

  test('finds and replaces values', () => {
    const map = abc();
    expect([map.indexOfValue(1), map.indexOfValue(7), map.containsValue(2), map.containsValue(7)]).toEqual([
      0,
      -1,
      true,
      false,
    ]);
    expect([map.containsAll(['a', 'c']), map.containsAll(['a', 'z'])]).toEqual([true, false]);
    expect(map.setValueAt(2, 3)).toBe(1);
    map.replaceAll((value, key) => value * 10 + key.length);
    expect(String(map)).toBe('{a=11, b=21, c=31}');
    expect([map.remove('b'), map.remove('b')]).toEqual([21, undefined]);
  });

  test('replaceAll keeps values with their keys when its callback removes entries', () => {
    const map = abc();
    map.replaceAll((value, key) => {
      if (key === 'b') map.removeAll(['a', 'b']);
      return value + 10;
    });
    expect([...map]).toEqual([['c', 11]]);
  });

  test('its views follow it, and remove from it', () => {
    const map = abc();
    const { keySet, entrySet } = map;
    map.put('d', 4);
    expect(keySet.toArray()).toEqual(['a', 'b', 'c', 'd']);
    expect([entrySet.remove(['a', 2]), entrySet.remove(['a', 1]), keySet.remove('d')]).toEqual([false, true, true]);
    expect(entrySet.retainAll(Object.entries({ b: 2, c: 9 }))).toBe(true);
    expect([...map]).toEqual([['b', 2]]);
    expect(() => keySet.add('x')).toThrow(/Call put on the map/);
    keySet.clear();
    expect(map.isEmpty).toBe(true);
  });

  test('an iterator removes what it last gave, once', () => {
    const map = abc();
    const values = map.values();
    expect(() => values.remove()).toThrow(/Call next first/);
    for (const value of values) if (value === 1) values.remove();
    expect([...map.keys()]).toEqual(['b']);
    const keys = map.keys();
    keys.next();
    keys.remove();
    expect(() => keys.remove()).toThrow(/Call next first/);
  });

  test('storage starts at nothing, shrinks with removals, and is kept only by erase', () => {
    expect([new ArrayMap().capacity, new ArrayMap(5).capacity]).toEqual([0, 5]);
    const map = new ArrayMap(Array.from({ length: 100 }, (_, i) => [i, i] as const));
    map.retainAll([1, 2]);
    expect(map.capacity).toBeLessThanOrEqual(8);
    map.ensureCapacity(50);
    expect([...map.keys()]).toEqual([1, 2]);
    map.erase();
    expect([map.size, map.capacity]).toEqual([0, 50]);
    map.clear();
    expect(map.capacity).toBe(0);
  });

  test('equals ignores order, and tells undefined from absent', () => {
    expect(abc().equals(new Map([...abc()].toReversed()))).toBe(true);
    expect(abc().equals(abc().set('a', 5))).toBe(false);
    expect(abc().equals([...abc()])).toBe(false);
    expect(new ArrayMap([['a', undefined]]).equals(new Map([['b', undefined]]))).toBe(false);
  });

  test('prints when it contains itself', () => {
    const map = new ArrayMap<string, unknown>();
    expect(String(map.set('me', map))).toBe('{me=(this Map)}');
  });

  test('refuses bad arguments and keeps its entries', () => {
    const map = abc();
    expect(() => map.keyAt(3)).toThrow('index must be a whole number from 0 to 2, got 3.');
    expect(() => map.removeAt(-1)).toThrow(RangeError);
    expect(() => map.setValueAt(0.5, 1)).toThrow(RangeError);
    expect(() => map.putAll([['x', 1], 'yz'] as never)).toThrow(/pair, got "yz"/);
    expect(() => map.retainAll(null as never)).toThrow(/must be iterable/);
    expect(() => new ArrayMap({ a: 1 } as never)).toThrow(/must be iterable/);
    expect(() => new ArrayMap(-1)).toThrow(/capacity/);
    expect(map.equals(abc())).toBe(true);
  });
});

describe('ArraySet', () => {
  test('goes wherever a Set is read', () => {
    const set: ReadonlySet<string> = new ArraySet('hello');
    expect([...new Set(set)]).toEqual(['h', 'e', 'l', 'o']);
    expect([...set.keys()]).toEqual([...set]);
  });

  test('bulk edits may be given the set itself', () => {
    const set = new ArraySet([1, 2, 3, 4]);
    expect([set.addAll(set), set.retainAll(set), set.removeIf((n) => n % 2 === 0)]).toEqual([false, false, true]);
    expect([set.equals(new Set([3, 1])), set.equals(new Set([3, 2])), set.equals([1, 3])]).toEqual([
      true,
      false,
      false,
    ]);
    expect([set.removeAll(set), set.isEmpty]).toEqual([true, true]);
  });

  test('prints when it contains itself, and refuses an index outside it', () => {
    const set = new ArraySet<unknown>([null]);
    set.add(set);
    expect(String(set)).toBe('{null, (this Set)}');
    expect(() => set.valueAt(2)).toThrow(RangeError);
  });
});

describe('AbstractCollection', () => {
  class Countdown extends AbstractCollection<number> {
    readonly size = 3;
    *iterator() {
      for (let n = this.size; n > 0; n--) yield n;
    }
  }

  class Bag extends AbstractCollection<number> {
    readonly items: number[] = [];
    get size() {
      return this.items.length;
    }
    override add(item: number) {
      return this.items.push(item) > 0;
    }
    iterator() {
      let i = 0;
      return {
        next: () => ({ done: i >= this.size, value: this.items[i++] }),
        remove: () => void this.items.splice(--i, 1),
      };
    }
  }

  test('a size and a generator make a read-only collection', () => {
    const countdown = new Countdown();
    expect([String(countdown), countdown.contains(2), countdown.containsAll([1, 4])]).toEqual([
      '[3, 2, 1]',
      true,
      false,
    ]);
    expect(countdown.remove(9)).toBe(false);
    expect(() => countdown.addAll([1])).toThrow(/Countdown cannot be added to/);
    expect(() => countdown.clear()).toThrow(/Countdown cannot be removed from/);
  });

  test('remove takes one occurrence, and removeAll every one', () => {
    const bag = new Bag();
    bag.addAll([1, 2, NaN]);
    bag.addAll(bag);
    bag.remove(1);
    expect(bag.toArray()).toEqual([2, NaN, 1, 2, NaN]);
    bag.removeAll([NaN]);
    bag.retainAll([2]);
    expect(bag.toArray()).toEqual([2, 2]);
    bag.clear();
    expect(bag.isEmpty).toBe(true);
  });
});
