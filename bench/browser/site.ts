import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type Browser, type Page } from 'playwright';
import { build, preview, type Rolldown } from 'vite';
import { launchOptions } from '../../scripts/browser.ts';
import { PAGE } from '../pages/jobs.ts';

export type Library = 'chromaview' | 'pixi';

/** Without these, `performance.now()` moves in steps of 0.1 ms. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** A folder's two pages, each built for production by itself, and a browser to show them. */
export interface Site {
  readonly browser: Browser;
  /** Every chunk of each page's bundle. */
  readonly scripts: Readonly<Record<Library, readonly Rolldown.OutputChunk[]>>;
  /** A blank page with a process and a heap of its own. */
  newPage(): Promise<Page>;
  urlOf(library: Library): string;
}

/** Serves `bench/pages` or `bench/apps` while `use` runs. Rejects if a page has thrown an error meanwhile. */
export async function withSite<Result>(
  folder: 'pages' | 'apps',
  use: (site: Site) => Promise<Result>,
): Promise<Result> {
  const root = fileURLToPath(new URL(`../${folder}`, import.meta.url));
  const outDir = await mkdtemp(join(tmpdir(), 'chromaview-bench-'));
  const cleanUps = [(): Promise<void> => rm(outDir, { recursive: true })];
  const errors: Error[] = [];
  try {
    const config = { root, configFile: false, logLevel: 'error' } as const;
    const bundle = async (library: Library): Promise<Rolldown.OutputChunk[]> => {
      const rolldownOptions = { input: join(root, `${library}.html`) };
      const built = await build({ ...config, build: { outDir, emptyOutDir: false, rolldownOptions } });
      return (built as Rolldown.RolldownOutput).output.filter((file) => file.type === 'chunk');
    };
    const scripts = { chromaview: await bundle('chromaview'), pixi: await bundle('pixi') };
    const address = { host: '127.0.0.1', port: 0 };
    const server = await preview({ ...config, build: { outDir }, preview: { ...address, headers: ISOLATION } });
    cleanUps.unshift(() => server.close());
    const browser = await chromium.launch(await launchOptions());
    cleanUps.unshift(() => browser.close());
    const result = await use({
      browser,
      scripts,
      async newPage() {
        const page = await browser.newPage({ viewport: PAGE });
        page.setDefaultTimeout(120_000);
        return page.on('pageerror', (error) => errors.push(error));
      },
      urlOf: (library) => `${server.resolvedUrls!.local[0]}${library}.html`,
    });
    if (errors.length > 0) throw errors[0];
    return result;
  } catch (error) {
    // An error in a page is the likely cause of whatever failed after it.
    throw errors[0] ?? error;
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}
