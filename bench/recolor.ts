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

    const frames = quick ? 1 : 3;
    const once = { warmUp: 0, turns: 1 };
    async function compare(action: Action): Promise<Costs> {
      const costs = await takeTurnsWith(
        {
          ours: () => ours.play(action, frames),
          redrawn: () => redrawn.play(action, frames),
          tinted: () => tinted.play(action, frames),
        },
        quick ? once : { warmUp: 4, turns: 11 },
        medianCost,
      );
      for (const each of contenders) await each.check();
      return costs;
    }

    if (!quick) await ours.play('recolorAll', 30);
    const all = await compare('recolorAll');
    const anew = await takeTurnsWith(
      { ours: () => ours.play('recolorAllAnew', frames), redrawn: () => redrawn.play('recolorAll', 1) },
      quick ? once : { warmUp: 3, turns: 7 },
      medianCost,
    );
    const one = await compare('recolorOne');
    return [
      row('recolor 5,000 bordered rounded views, script time', all, 'redrawn', 'script', 20),
      row('the same with rasterizing', all, 'redrawn', 'rasterized', 8),
      row("the same in script time, against the peer's cheapest way", all, 'tinted', 'script', 2),
      row('recolor them with 5,000 newly made colors, script time', anew, 'redrawn', 'script'),
      row('change one of the 5,000, script time', one, 'redrawn', 'script', 10),
      row("the same, against the peer's cheapest way", one, 'tinted', 'script'),
    ];
  });
}

function row<Way extends string>(
  job: string,
  costs: Record<'ours' | NoInfer<Way>, FrameCost>,
  way: Way,
  part: keyof FrameCost,
  atLeast?: number,
): BenchRow {
  const target = atLeast === undefined ? undefined : { atLeast };
  return { job, peer: `PixiJS Graphics ${way}`, unit: 'ms', ours: costs.ours[part], theirs: costs[way][part], target };
}
