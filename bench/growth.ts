// Chromaview beside itself, on a larger or a different job.

import { Contender, medianCost } from './browser/contender.ts';
import { countMajorCollections } from './browser/major-collections.ts';
import { withSite, type Site } from './browser/site.ts';
import { takeTurns, takeTurnsWith, type BenchOptions, type BenchRow, type Turns } from './measure.ts';
import { fineGrid, GRID } from './pages/jobs.ts';
import type { SceneSpec } from './pages/stage.ts';

type Cost = (contender: Contender, spec: SceneSpec) => Promise<number>;

const ONCE: Turns = { warmUp: 0, turns: 1 };

/** Two pages, one for each scene. `compare` measures both in turn and then checks their pictures. */
async function startPair(
  site: Site,
  ourSpec: SceneSpec,
  theirSpec: SceneSpec,
): Promise<{
  compare(turns: Turns, ourCost: Cost, theirCost?: Cost): Promise<{ ours: number; theirs: number }>;
  close(): Promise<unknown>;
}> {
  const [ours, theirs] = [await Contender.start(site, 'chromaview'), await Contender.start(site, 'chromaview')];
  return {
    async compare(turns, ourCost, theirCost = ourCost) {
      const contenders = {
        ours: (): Promise<number> => ourCost(ours, ourSpec),
        theirs: (): Promise<number> => theirCost(theirs, theirSpec),
      };
      const costs = await takeTurns(contenders, turns);
      for (const each of [ours, theirs]) await each.check();
      return costs;
    },
    close: () => Promise.all([ours, theirs].map(({ page }) => page.context().close())),
  };
}

const open: Cost = async (contender, spec) => (await contender.open(spec)).script;

async function longList(site: Site, quick: boolean): Promise<BenchRow[]> {
  const pair = await startPair(site, { kind: 'list', count: 1_000_000 }, { kind: 'list', count: 1000 });
  const turns = quick ? ONCE : { warmUp: 10, turns: 31 };
  const opening = await pair.compare(turns, open);
  const scrolling = await pair.compare(turns, async (each) => (await each.play('scroll', quick ? 2 : 8)).script);
  await pair.close();
  const common = { peer: '1,000 rows', unit: 'ms', target: { atMost: 1.5 } };
  return [
    { job: 'open a list of 1,000,000 rows, script time', ...common, ...opening },
    { job: 'scroll it, script time', ...common, ...scrolling },
  ];
}

async function manyViews(site: Site, quick: boolean): Promise<BenchRow[]> {
  const pair = await startPair(site, { kind: 'grid', grid: fineGrid(50_000) }, { kind: 'grid', grid: fineGrid(5000) });
  const memory = await pair.compare(ONCE, async (each, spec) => {
    const empty = await each.heapSize();
    await each.open(spec);
    return (await each.heapSize()) - empty;
  });
  const recolor: Cost = async (each) => (await each.play('recolorAll', quick ? 1 : 3)).script;
  const recoloring = await pair.compare(quick ? ONCE : { warmUp: 4, turns: 11 }, recolor);
  const opening = await pair.compare(quick ? ONCE : { warmUp: 2, turns: 9 }, open);
  await pair.close();
  const common = { peer: '5,000 views', unit: 'ms', target: { atMost: 12 } };
  return [
    { job: 'build and show 50,000 views, script time', ...common, ...opening },
    { job: 'recolor them, script time', ...common, ...recoloring },
    { job: 'the heap that they add', ...common, unit: 'MB', ...memory },
  ];
}

async function displaySwitch(site: Site, quick: boolean): Promise<BenchRow[]> {
  const contender = await Contender.start(site, 'chromaview');
  await contender.open({ kind: 'grid', grid: GRID });
  // Each turn switches there and back, so that the recoloring is always for the same display.
  const { ours, theirs } = await takeTurnsWith(
    { ours: () => contender.play('switchDisplay', 2), theirs: () => contender.play('recolorAll', 2) },
    quick ? ONCE : { warmUp: 10, turns: 21 },
    medianCost,
  );
  await contender.finish();
  const common = { peer: 'recoloring them', unit: 'ms', target: { atMost: 2 } };
  return [
    { job: 'switch 5,000 views between sRGB and P3, script time', ...common, ours: ours.script, theirs: theirs.script },
    { job: 'the same with rasterizing', ...common, ours: ours.rasterized, theirs: theirs.rasterized },
  ];
}

async function steadyScrolling(site: Site, quick: boolean): Promise<BenchRow> {
  const frames = quick ? 10 : 600;
  const contender = await Contender.start(site, 'chromaview');
  await contender.open({ kind: 'list', count: 10_000 });
  await contender.play('scroll', frames);
  const ours = await countMajorCollections(site.browser, contender, () => contender.play('scroll', frames));
  await contender.finish();
  return { job: `major collections in ${frames} frames of scrolling`, unit: '', ours, target: { atMost: 0 } };
}

export function run({ quick }: BenchOptions): Promise<BenchRow[]> {
  return withSite('pages', async (site) => [
    ...(await longList(site, quick)),
    ...(await manyViews(site, quick)),
    ...(await displaySwitch(site, quick)),
    await steadyScrolling(site, quick),
  ]);
}
