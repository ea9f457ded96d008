/** What a row's ratio must reach, or stay under. In a row without a peer, it bounds the figure itself. */
export type Target = { readonly atLeast: number } | { readonly atMost: number };

/** One line of the table that `npm run bench` prints. */
export interface BenchRow {
  readonly job: string;
  /** What Chromaview is compared with: a library, or Chromaview itself on another job. */
  readonly peer?: string;
  /** The unit of both figures. They are costs, such as `'ms'` or `'KB'`, so less is better. */
  readonly unit: string;
  readonly ours: number;
  readonly theirs?: number;
  /** Absent from a row that only adds context to another. */
  readonly target?: Target;
  /** Whether the ratio says how many times dearer Chromaview is. By default it does for an `atMost` target. */
  readonly showsCost?: boolean;
}

export interface BenchOptions {
  /** Takes few turns: enough to show that a benchmark runs and gives right results, too few to trust its figures. */
  readonly quick: boolean;
}

export interface Turns {
  /** Turns that are run first and not counted, so that the code is compiled and the caches are filled. */
  readonly warmUp: number;
  readonly turns: number;
}

export function median(values: readonly number[]): number {
  if (values.length === 0) throw new RangeError('A median needs at least one value.');
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The milliseconds that pass while a job runs. */
export function wallTime(job: () => void): number {
  const start = performance.now();
  job();
  return performance.now() - start;
}

/** The milliseconds of processor time that this process spends on a job, which other programs hardly disturb. Node only. */
export function cpuTime(job: () => void): number {
  const start = process.cpuUsage();
  job();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/**
 * Lets the contenders take turns, so that a change in the machine's load falls on all alike, and sums up the turns of
 * each. A contender does its job once and returns the cost.
 */
export async function takeTurnsWith<Name extends string, Cost>(
  contenders: Record<Name, () => Cost | Promise<Cost>>,
  { warmUp, turns }: Turns,
  sumUp: (costs: Cost[]) => Cost,
): Promise<Record<Name, Cost>> {
  const entries = (Object.keys(contenders) as Name[]).map((name) => ({ name, costs: [] as Cost[] }));
  for (let turn = -warmUp; turn < turns; turn++) {
    for (const { name, costs } of turn % 2 === 0 ? entries : entries.toReversed()) {
      const cost = await contenders[name]();
      if (turn >= 0) costs.push(cost);
    }
  }
  return Object.fromEntries(entries.map(({ name, costs }) => [name, sumUp(costs)])) as Record<Name, Cost>;
}

/** Gives the median of each contender's turns. */
export function takeTurns<Name extends string>(
  contenders: Record<Name, () => number | Promise<number>>,
  turns: Turns,
): Promise<Record<Name, number>> {
  return takeTurnsWith<Name, number>(contenders, turns, median);
}

/** How many times cheaper Chromaview is; or, in a row that `showsCost`, how many times dearer. */
export function ratioOf({ ours, theirs = 1, target, showsCost = target && 'atMost' in target }: BenchRow): number {
  return showsCost ? ours / theirs : theirs / ours;
}

/** The cells that give a row's target, and whether it is met. */
function verdictOf(row: BenchRow): [string, string] {
  const { target } = row;
  if (!target) return ['', ''];
  const [bound, isMet] =
    'atLeast' in target
      ? [`at least ${target.atLeast}`, ratioOf(row) >= target.atLeast]
      : [`at most ${target.atMost}`, ratioOf(row) <= target.atMost];
  return [row.theirs === undefined ? bound : `${bound}×`, isMet ? 'yes' : 'NO'];
}

const round = (value: number): number => Number(value.toPrecision(3));

/** A Markdown table of the rows. */
export function formatRows(rows: readonly BenchRow[]): string {
  const lines = rows.map((row) => {
    const { job, peer, unit, ours, theirs } = row;
    const comparison =
      theirs === undefined ? ['', ''] : [`${peer}: ${round(theirs)} ${unit}`, `${round(ratioOf(row))}×`];
    return [job, `${round(ours)} ${unit}`, ...comparison, ...verdictOf(row)];
  });
  const head = ['Job', 'Chromaview', 'Peer', 'Ratio', 'Target', 'Met'];
  const widths = head.map((title, i) => Math.max(title.length, ...lines.map((cells) => cells[i].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...lines]
    .map((cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
    .join('\n');
}
