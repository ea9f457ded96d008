import type { Browser } from 'playwright';
import type { Contender } from './contender.ts';

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly ts: number;
}

const START = 'bench-start';
const END = 'bench-end';

/** How many major garbage collections a page goes through during a job, by Chromium's trace. */
export async function countMajorCollections(
  browser: Browser,
  contender: Contender,
  job: () => Promise<unknown>,
): Promise<number> {
  const { page } = contender;
  const mark = (name: string): Promise<void> => page.evaluate((given) => void performance.mark(given), name);
  await browser.startTracing(page, { categories: ['devtools.timeline', 'blink.user_timing'] });
  await mark(START);
  await job();
  await mark(END);
  // This forces a collection, to show that the trace would have held one.
  await contender.heapSize();
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as { traceEvents: TraceEvent[] };

  const [start, end] = [START, END].map((name) => traceEvents.find((event) => event.name === name));
  const collections = traceEvents.filter(({ name, pid }) => name === 'MajorGC' && pid === start?.pid);
  if (!start || !end || !collections.some(({ ts }) => ts > end.ts)) {
    throw new Error('The trace lacks its marks or the forced collection, so it cannot be trusted to count the others.');
  }
  return collections.filter(({ ts }) => ts >= start.ts && ts <= end.ts).length;
}
