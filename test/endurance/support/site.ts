import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { startSite, type Site } from '../../support/pages.ts';

/** The software GPU pays for each pixel, and none of these tests is about how the pixels look. */
const DEVICE_SCALE = 0.25;

/** Serves the endurance page for a file's tests. Returns a function that opens it for one test. */
export function useSite() {
  let site: Site;
  beforeAll(async () => {
    site = await startSite(fileURLToPath(new URL('../site', import.meta.url)));
  });
  afterAll(() => site.close());

  return async (prepare?: (page: Page) => Promise<unknown>) => {
    const viewport = { width: 1280, height: 900 };
    const { page, context } = await site.open({ viewport, deviceScaleFactor: DEVICE_SCALE, prepare });
    onTestFinished(() => context.close());
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => {
      const text = message.text();
      if (message.type() === 'error' || /INVALID_|Too many active WebGL/.test(text)) errors.push(text);
    });
    // With a listener, no file picker opens.
    page.on('filechooser', () => {});
    await page.waitForFunction(() => 'endurance' in globalThis);
    return { page, errors };
  };
}
