import { gzipSync } from 'node:zlib';
import { Picture } from './browser/picture.ts';
import { withSite, type Library, type Site } from './browser/site.ts';
import type { BenchRow } from './measure.ts';

/** The widgets of both apps, from the top. Each has a box of 300 by 60 pixels. */
const WIDGETS = ['text', 'button', 'slider', 'field', 'list'];

/** Runs an app, checks that it works, and gives the gzipped kilobytes of the scripts that it loaded. */
async function weigh(site: Site, library: Library): Promise<number> {
  const page = await site.newPage();
  const scripts: Promise<Buffer>[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto(site.urlOf(library));
  await page.waitForFunction(() => document.title === 'Ready');
  const picture = await Picture.of(page);
  WIDGETS.forEach((name, index) => picture.expectInk(0, index * 60, 300, 60, `the ${name}`));
  await page.mouse.click(150, 85);
  await page.waitForFunction(() => document.title === 'Saved');
  const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
  await page.context().close();
  return bytes / 1000;
}

export function run(): Promise<BenchRow[]> {
  return withSite('apps', async (site) => [
    {
      job: 'gzipped bundle of an app with text, a button, a slider, a field and a list',
      peer: 'PixiJS and @pixi/ui',
      unit: 'KB',
      ours: await weigh(site, 'chromaview'),
      theirs: await weigh(site, 'pixi'),
      target: { atMost: 1.1 },
    },
  ]);
}
