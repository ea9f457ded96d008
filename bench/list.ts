import { Contender } from './browser/contender.ts';
import { withSite } from './browser/site.ts';
import { takeTurns, type BenchOptions, type BenchRow } from './measure.ts';
import type { Action } from './pages/stage.ts';

const SPEC = { kind: 'list', count: 10_000 } as const;
const PEER = '@pixi/ui ScrollBox';

/** Opens the list in a new page, and gives the megabytes of heap before and after. */
async function weighOpening(contender: Contender): Promise<{ empty: number; full: number }> {
  const empty = await contender.heapSize();
  await contender.open(SPEC);
  const full = await contender.heapSize();
  await contender.check();
  return { empty, full };
}

export function run({ quick }: BenchOptions): Promise<BenchRow[]> {
  return withSite('pages', async (site) => {
    const ours = await Contender.start(site, 'chromaview');
    const theirs = await Contender.start(site, 'pixi');
    const ourHeap = await weighOpening(ours);
    const theirHeap = await weighOpening(theirs);

    const opening = await takeTurns(
      {
        ours: async () => (await ours.open(SPEC)).rasterized,
        theirs: async () => (await theirs.open(SPEC)).rasterized,
      },
      quick ? { warmUp: 0, turns: 1 } : { warmUp: 1, turns: 5 },
    );

    async function compareScrolling(theirWay: Action): Promise<{ ours: number; theirs: number }> {
      const frames = quick ? 1 : 5;
      const costs = await takeTurns(
        {
          ours: async () => (await ours.play('scroll', frames)).script,
          theirs: async () => (await theirs.play(theirWay, frames)).script,
        },
        quick ? { warmUp: 0, turns: 1 } : { warmUp: 3, turns: 11 },
      );
      for (const each of [ours, theirs]) await each.check();
      return costs;
    }

    // V8 optimizes by counting calls. The peer's loops over 10,000 rows are hot in one frame, and ours in hundreds.
    if (!quick) await ours.play('scroll', 600);
    const culling = await compareScrolling('scrollAndCull');
    const scrolling = await compareScrolling('scroll');

    const time = { peer: PEER, unit: 'ms' };
    const size = { peer: PEER, unit: 'MB' };
    const added = { ours: ourHeap.full - ourHeap.empty, theirs: theirHeap.full - theirHeap.empty };
    return [
      { job: 'list of 10,000 swatch-and-label rows, to the first frame', ...time, ...opening, target: { atLeast: 10 } },
      { job: 'scroll it 40 px a frame, script time', ...time, ...scrolling, target: { atLeast: 15 } },
      { job: 'the same, against a subclass that culls in each frame', ...time, ...culling },
      { job: 'the JavaScript heap that the list adds', ...size, ...added, target: { atLeast: 10 } },
      { job: "the whole page's heap, with the library's code", ...size, ours: ourHeap.full, theirs: theirHeap.full },
    ];
  });
}
