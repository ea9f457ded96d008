// ArrayMap and ArraySet beside the platform's Map and Set, with string keys.

import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { ArrayMap, ArraySet } from '@chromaview/core';
import { cpuTime, takeTurns, type BenchOptions, type BenchRow, type Target } from './measure.ts';

interface Store {
  readonly size: number;
  has(key: string): boolean;
}

interface Contest {
  readonly name: string;
  readonly peer: string;
  readonly fill: Record<'ours' | 'theirs', (keys: readonly string[]) => Store>;
}

// Each contender has its own loop, so that the engine compiles it for one class, as it would in a program.
const CONTESTS: readonly Contest[] = [
  {
    name: 'ArrayMap',
    peer: 'Map',
    fill: {
      ours: (keys) => keys.reduce((map, key, i) => map.set(key, i), new ArrayMap<string, number>()),
      theirs: (keys) => keys.reduce((map, key, i) => map.set(key, i), new Map<string, number>()),
    },
  },
  {
    name: 'ArraySet',
    peer: 'Set',
    fill: {
      ours(keys) {
        const set = new ArraySet<string>();
        for (const key of keys) set.add(key);
        return set;
      },
      theirs(keys) {
        const set = new Set<string>();
        for (const key of keys) set.add(key);
        return set;
      },
    },
  },
];

/** The platform wins most of these, so the targets are ceilings that catch a regression. */
const CEILINGS: readonly { size: number; memory: number; time: number }[] = [
  { size: 4, memory: 1.5, time: 4 },
  { size: 20, memory: 0.75, time: 10 },
  { size: 100, memory: 0.75, time: 40 },
  { size: 1000, memory: 2, time: 10 },
];

function bytesEach(create: () => Store, copies: number): number {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc') as () => void;
  const kept: (Store | null)[] = Array.from({ length: copies }, () => null);
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  for (let i = 0; i < copies; i++) kept[i] = create();
  collectGarbage();
  return (process.memoryUsage().heapUsed - before) / kept.length;
}

/** Runs a job that counts the keys it has handled, and gives the nanoseconds for each. */
function timeEach(job: () => number, size: number, rounds: number): number {
  let count = 0;
  const milliseconds = cpuTime(() => {
    for (let round = 0; round < rounds; round++) count += job();
  });
  if (count !== size * rounds) throw new Error(`Expected ${size * rounds} keys, but counted ${count}.`);
  return (milliseconds * 1e6) / count;
}

function countPresent(store: Store, keys: readonly string[]): number {
  let count = 0;
  for (const key of keys) if (store.has(key)) count++;
  return count;
}

export async function run({ quick }: BenchOptions): Promise<BenchRow[]> {
  const turns = quick ? { warmUp: 0, turns: 1 } : { warmUp: 1, turns: 5 };
  const rows: BenchRow[] = [];
  for (const { name, peer, fill } of CONTESTS) {
    for (const { size, memory, time } of CEILINGS) {
      // Property names are interned, as the literals in a program are.
      const keys = Object.keys(Object.fromEntries(Array.from({ length: size }, (_, i) => [`key ${i}`, i])));
      const rounds = (quick ? 40_000 : 200_000) / size;
      const compare = async (
        job: string,
        unit: string,
        target: Target,
        cost: (create: () => Store) => number,
      ): Promise<void> => {
        const contenders = {
          ours: (): number => cost(() => fill.ours(keys)),
          theirs: (): number => cost(() => fill.theirs(keys)),
        };
        rows.push({ job: `${name} of ${size}: ${job}`, peer, unit, target, ...(await takeTurns(contenders, turns)) });
      };
      await compare('memory', 'B', { atMost: memory }, (create) => bytesEach(create, rounds));
      await compare('add a key', 'ns', { atMost: time }, (create) => timeEach(() => create().size, size, rounds));
      await compare('find a key', 'ns', { atMost: time }, (create) => {
        const store = create();
        return timeEach(() => countPresent(store, keys), size, rounds);
      });
    }
  }
  return rows;
}
