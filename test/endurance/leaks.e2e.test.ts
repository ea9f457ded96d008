import { expect, test } from 'vitest';
import { countGpuObjects, heapGrowth, takeCensus } from './support/census.ts';
import { IS_LONG, SCALE, SEED, TIMEOUT } from './support/mode.ts';
import { useSite } from './support/site.ts';

/** In bytes. PixiJS keeps an empty table entry for each buffer that it has freed, which is about 30 for each cycle. */
const HEAP_TOLERANCE = 64 * 1024;

const open = useSite();

async function start(period: number) {
  const { page, errors } = await open(countGpuObjects);
  await page.evaluate((isOn) => endurance.setRasterizing(isOn), IS_LONG);
  const scene = await page.evaluateHandle((given) => endurance.cycles(...given), [SEED, period] as const);
  return { scene, errors, census: () => takeCensus(page, () => scene.evaluate((cycles) => cycles.survivors())) };
}

test.each([
  { cycle: 'mountAndDestroy', count: 200 * SCALE, period: 12 * SCALE },
  { cycle: 'addAndRemove', count: 1000 * SCALE, period: 50 * SCALE },
] as const)(
  `$count of $cycle leave nothing behind (seed ${SEED})`,
  { timeout: TIMEOUT },
  async ({ cycle, count, period }) => {
    const { scene, errors, census } = await start(period);
    const run = (times: number) => scene.evaluate((cycles, [name, n]) => cycles[name](n), [cycle, times] as const);
    await run(2 * period);
    const before = await census();
    const pending = await run(count);
    const after = await census();

    expect(errors).toEqual([]);
    expect.soft(pending).toEqual([]);
    expect.soft(after.survivors).toEqual([]);
    expect.soft(after.counts).toEqual(before.counts);
    expect.soft(after.counts.contexts).toBe(cycle === 'addAndRemove' ? 1 : 0);
    const { bytes, details } = heapGrowth(before.heap, after.heap);
    expect(bytes, details).toBeLessThan(HEAP_TOLERANCE * SCALE);
  },
);

test('the census notices one root that was not destroyed', { timeout: TIMEOUT }, async () => {
  const { scene, census } = await start(1);
  await scene.evaluate((cycles) => cycles.mountAndDestroy(1));
  const before = await census();
  await scene.evaluate((cycles) => cycles.abandonRoot());
  const after = await census();
  for (const name of ['contexts', 'Textures', 'Buffers', 'nodes', 'listeners']) {
    expect(after.counts[name], name).toBeGreaterThan(before.counts[name]);
  }
  expect(after.survivors).toContain('ScrollView');
  expect(heapGrowth(before.heap, after.heap).bytes).toBeGreaterThan(HEAP_TOLERANCE);
});
