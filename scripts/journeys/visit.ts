import assert from 'node:assert/strict';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Browser, Page } from 'puppeteer-core';
import { build, preview } from 'vite';
import { ROOT } from '../workspace.ts';

/** What a user does on a page that has just loaded. It throws if the page does not respond as it should. */
export type Journey = (page: Page) => Promise<void>;

/**
 * Builds the folder that holds an index.html, serves it on a free local port and takes the journey. An uncaught or
 * logged error fails it too. A failure leaves a screenshot in .scratch/.
 */
export async function visit(browser: Browser, folder: string, journey: Journey): Promise<void> {
  const outDir = await mkdtemp(join(tmpdir(), 'chromaview-site-'));
  const config = { root: folder, logLevel: 'error', build: { outDir, emptyOutDir: true } } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const page = await browser.newPage({ type: 'window' });
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.location().url?.endsWith('/favicon.ico')) errors.push(message.text());
  });
  try {
    await page.goto(server.resolvedUrls!.local[0], { timeout: 120_000 });
    await journey(page);
    assert.deepEqual(errors, [], 'The page reported errors.');
  } catch (cause) {
    const path = join(ROOT, '.scratch', `failed-${basename(folder)}.png`);
    await mkdir(join(ROOT, '.scratch'), { recursive: true });
    await page.screenshot({ path });
    throw new Error([`The journey through ${folder} failed: see ${path}.`, ...errors].join('\n'), { cause });
  } finally {
    await page.close();
    await server.close();
    await rm(outDir, { recursive: true });
  }
}
