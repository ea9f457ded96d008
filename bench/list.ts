import { Contender } from './browser/contender.ts';
import { withSite, type Site } from './browser/site.ts';
import { takeTurns, type BenchOptions, type BenchRow } from './measure.ts';

const SPEC = { kind: 'list', count: 10_000 } as const;
const PEER = '@pixi/ui ScrollBox';

async function startBoth(site: Site): Promise<[Contender, Contender]> {
  return [await Contender.start(site, 'chromaview'), await Contender.start(site, 'pixi')];
}

export function run({ quick }: BenchOptions): Promise<BenchRow[]> {
  return withSite('pages', async (site) => {
    // The heap is weighed in pages that have opened the list only once.
    const [ours, theirs] = await startBoth(site);
    for (const each of [ours, theirs]) {
      await each.open(SPEC);
      await each.check();
    }
    const heap = { ours: await ours.heapSize(), theirs: await theirs.heapSize() };

    const frames = quick ? 2 : 10;
    const scrolling = await takeTurns(
      {
        ours: async () => (await ours.play('scroll', frames)).script,
        theirs: async () => (await theirs.play('scroll', frames)).script,
      },
      quick ? { warmUp: 0, turns: 1 } : { warmUp: 15, turns: 21 },
    );
    for (const each of [ours, theirs]) await each.check();

    const opening = await takeTurns(
      {
        ours: async () => (await ours.open(SPEC)).rasterized,
        theirs: async () => (await theirs.open(SPEC)).rasterized,
      },
      quick ? { warmUp: 0, turns: 1 } : { warmUp: 1, turns: 7 },
    );
    for (const each of [ours, theirs]) await each.finish();

    const job = 'list of 10,000 swatch-and-label rows, to the first frame';
    return [
      { job, peer: PEER, unit: 'ms', ...opening, target: { atLeast: 10 } },
      { job: 'scroll it 40 px a frame, script time', peer: PEER, unit: 'ms', ...scrolling, target: { atLeast: 15 } },
      { job: 'its JavaScript heap', peer: PEER, unit: 'MB', ...heap, target: { atLeast: 10 } },
    ];
  });
}
