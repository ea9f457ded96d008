import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright';
import { build } from 'vite';
import { aliasesTo, hasRelease, RELEASE, withRelease } from '../scripts/release.ts';
import { ROOT } from '../scripts/workspace.ts';
import { heapSize } from './browser/heap.ts';
import { withServer, type Server } from './browser/serve.ts';
import { takeTurns, type BenchOptions, type BenchRow, type Turns } from './measure.ts';
import type { ThemeChange } from './pages/controls.ts';

const PAGES = fileURLToPath(new URL('pages', import.meta.url));

/** Builds the page for production against the packages of a checkout, and opens it. */
async function open(server: Server, name: string, checkout: string): Promise<Page> {
  await build({
    root: PAGES,
    base: './',
    configFile: false,
    logLevel: 'error',
    resolve: { alias: aliasesTo(checkout) },
    build: { outDir: join(server.folder, name), rolldownOptions: { input: join(PAGES, 'controls.html') } },
  });
  const page = await server.newPage();
  await page.goto(`${server.url}${name}/controls.html`);
  await page.waitForFunction(() => 'controls' in globalThis);
  return page;
}

/** The milliseconds of processor time that a page's main thread spends on a job, which other programs hardly disturb. */
async function threadTime(page: Page, job: () => void): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime')!.value * 1000;
  };
  const start = await read();
  await page.evaluate(job);
  const time = (await read()) - start;
  await session.detach();
  return time;
}

async function buildTime(page: Page): Promise<number> {
  await page.evaluate(() => controls.clear());
  return threadTime(page, () => controls.build());
}

async function addedHeap(page: Page): Promise<number> {
  await page.evaluate(() => controls.clear());
  const before = await heapSize(page);
  await page.evaluate(() => controls.build());
  return (await heapSize(page)) - before;
}

async function switchTime(page: Page, change: ThemeChange): Promise<number> {
  await page.evaluate((given) => controls.prepareSwitch(given), change);
  return threadTime(page, () => controls.switchTheme());
}

export async function run({ quick }: BenchOptions): Promise<BenchRow[]> {
  if (!(await hasRelease())) {
    console.error(`Skipped: this benchmark needs git, and commit ${RELEASE} in the checkout's history.`);
    return [];
  }
  return withServer(async (server) => {
    const today = await open(server, 'today', ROOT);
    const release = await withRelease((checkout) => open(server, 'release', checkout));

    async function compare(
      job: string,
      unit: string,
      atMost: number,
      turns: Turns,
      cost: (page: Page) => Promise<number>,
    ): Promise<BenchRow> {
      const contenders = { ours: () => cost(today), theirs: () => cost(release) };
      const costs = await takeTurns(contenders, quick ? { warmUp: 0, turns: 1 } : turns);
      const [ours, theirs] = await Promise.all(
        [today, release].map((page) => page.evaluate(() => controls.describe())),
      );
      const wrong = theirs.findIndex((line, index) => line !== ours[index]);
      if (wrong >= 0) throw new Error(`Control ${wrong} is "${ours[wrong]}", and in the release "${theirs[wrong]}".`);
      return { job, peer: 'the release', unit, ...costs, target: { atMost } };
    }

    const many = { warmUp: 8, turns: 31 };
    return [
      await compare('build 1,000 mixed controls, main-thread time', 'ms', 1.1, many, buildTime),
      await compare('the heap that they add', 'MB', 1.1, { warmUp: 1, turns: 5 }, addedHeap),
      await compare('switch them from light to dark', 'ms', 1, many, (page) => switchTime(page, 'dark')),
      await compare('switch them to another seed', 'ms', 1, many, (page) => switchTime(page, 'seed')),
    ];
  });
}
