import { Contender, medianCost } from './browser/contender.ts';
import { withSite } from './browser/site.ts';
import { takeTurnsWith, type BenchOptions, type BenchRow } from './measure.ts';
import { GRID } from './pages/jobs.ts';
import type { Action, FrameCost } from './pages/stage.ts';

type Costs = Record<'ours' | 'redrawn' | 'tinted', FrameCost>;

export function run({ quick }: BenchOptions): Promise<BenchRow[]> {
  return withSite('pages', async (site) => {
    const ours = await Contender.start(site, 'chromaview');
    const redrawn = await Contender.start(site, 'pixi');
    const tinted = await Contender.start(site, 'pixi');
    const contenders = [ours, redrawn, tinted];
    for (const each of contenders) await each.open({ kind: 'grid', grid: GRID, tinted: each === tinted });

    async function compare(action: Action): Promise<Costs> {
      const frames = quick ? 1 : 3;
      const costs = await takeTurnsWith(
        {
          ours: () => ours.play(action, frames),
          redrawn: () => redrawn.play(action, frames),
          tinted: () => tinted.play(action, frames),
        },
        quick ? { warmUp: 0, turns: 1 } : { warmUp: 4, turns: 11 },
        medianCost,
      );
      for (const each of contenders) await each.check();
      return costs;
    }

    const all = await compare('recolorAll');
    const one = await compare('recolorOne');
    return [
      row('recolor 5,000 bordered rounded views, script time', all, 'redrawn', 'script', 20),
      row('the same with rasterizing', all, 'redrawn', 'rasterized', 8),
      row("the same in script time, against the peer's cheapest way", all, 'tinted', 'script', 2),
      row('change one of the 5,000, script time', one, 'redrawn', 'script', 10),
      row("the same, against the peer's cheapest way", one, 'tinted', 'script', 1),
    ];
  });
}

function row(job: string, costs: Costs, way: keyof Costs, part: keyof FrameCost, atLeast: number): BenchRow {
  const peer = `PixiJS Graphics ${way}`;
  return { job, peer, unit: 'ms', ours: costs.ours[part], theirs: costs[way][part], target: { atLeast } };
}
