import type { Track } from './grid-cells.ts';

/** The distance from line `start` to line `end` is at least, or at most, `size`. */
interface Bound {
  readonly start: number;
  readonly end: number;
  readonly size: number;
}

/** What a child asks of one axis. */
export interface Demand extends Track {
  readonly size: number;
}

/** The smallest positions that meet a set of bounds. These are difference constraints, solved as longest paths. */
class LineSystem {
  readonly positions: number[];
  /** For each line, the lines that have to be at least `distance` past it. */
  readonly #pushes: { line: number; distance: number }[][];

  constructor(trackCount: number, minimums: readonly Bound[]) {
    const positions = (this.positions = Array.from({ length: trackCount + 1 }, () => 0));
    this.#pushes = positions.map((_, line) => (line < trackCount ? [{ line: line + 1, distance: 0 }] : []));
    for (const { start, end, size } of minimums) this.#pushes[start].push({ line: end, distance: size });
    this.#pushes.forEach((pushes, from) => {
      for (const { line, distance } of pushes) positions[line] = Math.max(positions[line], positions[from] + distance);
    });
  }

  /** Adds an upper bound, unless it cannot be met. Returns whether it did. */
  limit({ start, end, size }: Bound): boolean {
    const { positions } = this;
    const before = new Map<number, number>();
    const pending = [{ line: start, position: positions[end] - size }];
    for (const { line, position } of pending) {
      if (position <= positions[line]) continue;
      // Pulling the start after the end has pushed the end on, which would go on for ever.
      if (line === end) {
        for (const [moved, old] of before) positions[moved] = old;
        return false;
      }
      if (!before.has(line)) before.set(line, positions[line]);
      positions[line] = position;
      for (const push of this.#pushes[line]) pending.push({ line: push.line, position: position + push.distance });
    }
    this.#pushes[end].push({ line: start, distance: -size });
    return true;
  }
}

/** Positions the lines of one axis, from 0, so that the whole is at least `min` long and, if it can be, at most `max`. */
export function solveLines(demands: readonly Demand[], trackCount: number, min: number, max: number): number[] {
  if (trackCount === 0) return [0];
  const atLeast = { start: 0, end: trackCount, size: min };
  const atMost = { start: 0, end: trackCount, size: max };
  const system = new LineSystem(trackCount, [...demands, atLeast]);
  const kept = [...rigidSpans(demands), atMost].filter((bound) => system.limit(bound));
  if (!demands.some(({ weight }) => weight > 0)) return system.positions;

  // As in the reference, a grid that overflows has no bound left to stop its weights, and they reach `high`.
  let { positions } = system;
  for (let low = 0, high = min * demands.length + 1; low < high;) {
    const extra = Math.floor((low + high) / 2);
    const trial = new LineSystem(trackCount, [...withShares(demands, extra), atLeast]);
    if (kept.every((bound) => trial.limit(bound))) [low, positions] = [extra + 1, trial.positions];
    else high = extra;
  }
  return positions;
}

/** The largest size in each span among the demands that pass a test, by `spanKey`. */
export function largestBySpan(demands: readonly Demand[], test: (demand: Demand) => boolean): Map<string, Demand> {
  const largest = new Map<string, Demand>();
  for (const demand of demands.filter(test)) {
    if (demand.size > (largest.get(spanKey(demand))?.size ?? -Infinity)) largest.set(spanKey(demand), demand);
  }
  return largest;
}

export function spanKey({ start, end }: Track): string {
  return `${start}-${end}`;
}

/** Children with no alignment keep their span from stretching. */
function rigidSpans(demands: readonly Demand[]): Bound[] {
  return [...largestBySpan(demands, ({ align }) => align === undefined).values()].sort((a, b) => a.end - b.end);
}

function withShares(demands: readonly Demand[], extra: number): Bound[] {
  let weights = demands.reduce((sum, { weight }) => sum + weight, 0);
  return demands.map(({ start, end, size, weight }) => {
    const share = weight > 0 ? Math.round((weight * extra) / Math.max(weights, weight)) : 0;
    extra -= share;
    weights -= weight;
    return { start, end, size: size + share };
  });
}
