import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type BrowserContextOptions, type Page } from 'playwright';
import { PNG } from 'pngjs';
import { build, preview, type Alias } from 'vite';
import { launchOptions, type Screen } from '../../scripts/browser.ts';

/** Builds the folder that holds an index.html, serves it on a free local port and starts a browser for it. */
export async function startSite(folder: string, screen: Screen = 'srgb', alias: Alias[] = []) {
  const outDir = await mkdtemp(join(tmpdir(), 'chromaview-site-'));
  const config = { root: folder, logLevel: 'error', build: { outDir, emptyOutDir: true, minify: false } } as const;
  await build({ ...config, resolve: { alias } });
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const url = server.resolvedUrls!.local[0];
  const browser = await chromium.launch(await launchOptions(screen));

  return {
    url,
    browserVersion: browser.version(),
    /** A page in a fresh context. `errors` collects uncaught errors; `prepare` runs before the page loads. */
    async open(options: BrowserContextOptions & { path?: string; prepare?: (page: Page) => Promise<unknown> } = {}) {
      const { path = '', prepare, ...contextOptions } = options;
      const context = await browser.newContext({ viewport: { width: 800, height: 600 }, ...contextOptions });
      const page = await context.newPage();
      const errors: Error[] = [];
      page.on('pageerror', (error) => errors.push(error));
      await prepare?.(page);
      await page.goto(url + path);
      return { page, context, errors };
    },
    async close() {
      await browser.close();
      await server.close();
      await rm(outDir, { recursive: true });
    },
  };
}

export type Site = Awaited<ReturnType<typeof startSite>>;

/** Takes a screenshot and returns a reader of its 8-bit RGB values, addressed in device pixels. */
export async function screenPixels(page: Page) {
  const { data, width } = PNG.sync.read(await page.screenshot());
  return (x: number, y: number) => {
    const at = (Math.floor(y) * width + Math.floor(x)) * 4;
    return [data[at], data[at + 1], data[at + 2]];
  };
}
