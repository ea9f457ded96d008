import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright';
import { preview } from 'vite';
import { launchOptions } from '../../scripts/browser.ts';
import { PAGE } from '../pages/jobs.ts';

/** Without these, `performance.now()` moves in steps of 0.1 ms. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** A folder that is being served, and a browser to show it. */
export interface Server {
  readonly browser: Browser;
  /** Empty at first. */
  readonly folder: string;
  /** The folder's address, with a final slash. */
  readonly url: string;
  /** A blank page with a process and a heap of its own. */
  readonly newPage: (options?: BrowserContextOptions) => Promise<Page>;
}

/** Serves a temporary folder while `use` runs. Rejects if a page has thrown an error meanwhile. */
export async function withServer<Result>(use: (server: Server) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'chromaview-bench-'));
  const cleanUps = [(): Promise<void> => rm(folder, { recursive: true })];
  const errors: Error[] = [];
  try {
    const server = await preview({
      configFile: false,
      logLevel: 'error',
      build: { outDir: folder },
      preview: { host: '127.0.0.1', port: 0, headers: ISOLATION },
    });
    cleanUps.unshift(() => server.close());
    const browser = await chromium.launch(await launchOptions());
    cleanUps.unshift(() => browser.close());
    const result = await use({
      browser,
      folder,
      url: server.resolvedUrls!.local[0],
      async newPage(options) {
        const page = await browser.newPage({ viewport: PAGE, ...options });
        page.setDefaultTimeout(120_000);
        return page.on('pageerror', (error) => errors.push(error));
      },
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
