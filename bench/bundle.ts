import { gzipSync } from 'node:zlib';
import { Picture } from './browser/picture.ts';
import { withSite, type Library, type Site } from './browser/site.ts';
import type { BenchRow } from './measure.ts';

/** The widgets of both apps, from the top. Each has a box of 300 by 60 pixels. */
const WIDGETS = ['text', 'button', 'slider', 'field', 'list'];

/** Runs an app, checks that it works, and gives the gzipped kilobytes of its scripts and of those that it loaded. */
async function weigh(site: Site, library: Library): Promise<{ built: number; loaded: number }> {
  const page = await site.newPage();
  const requested = new Set<string>();
  page.on('request', (request) => requested.add(new URL(request.url()).pathname.slice(1)));
  await page.goto(site.urlOf(library));
  await page.waitForFunction(() => document.title === 'Ready');
  const picture = await Picture.of(page);
  WIDGETS.forEach((name, index) => picture.expectInk(0, index * 60, 300, 60, `the ${name}`));
  await page.mouse.click(150, 85);
  await page.waitForFunction(() => document.title === 'Saved');
  await page.context().close();

  const sizes = { built: 0, loaded: 0 };
  for (const { fileName, code } of site.scripts[library]) {
    const kilobytes = gzipSync(code).length / 1000;
    sizes.built += kilobytes;
    if (requested.has(fileName)) sizes.loaded += kilobytes;
  }
  return sizes;
}

export function run(): Promise<BenchRow[]> {
  return withSite('apps', async (site) => {
    const [ours, theirs] = [await weigh(site, 'chromaview'), await weigh(site, 'pixi')];
    const common = { peer: 'PixiJS and @pixi/ui', unit: 'KB', target: { atMost: 1.1 } };
    const job = 'gzipped bundle of an app with text, a button, a slider, a field and a list';
    return [
      { job, ...common, ours: ours.built, theirs: theirs.built },
      { job: 'the part of it that the page loads', ...common, ours: ours.loaded, theirs: theirs.loaded },
    ];
  });
}
