import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startSite, type Site } from '../support/pages.ts';

/** Sent as a header with every file, so that it also binds the worker, which a page's own policy does not reach. */
const POLICY = "default-src 'self'; img-src 'self' blob: data:; object-src 'none'; base-uri 'none'";

let site: Site;
beforeAll(async () => {
  site = await startSite(fileURLToPath(new URL('../../apps/showcase', import.meta.url)));
});
afterAll(() => site.close());

async function open(path: string, header: string | null) {
  const [violations, strays, files] = [[], [], []] as string[][];
  async function prepare(page: Page) {
    await page.exposeFunction('noteViolation', (text: string) => violations.push(text));
    await page.addInitScript(`addEventListener('securitypolicyviolation', (event) => noteViolation(event.blockedURI))`);
    page.on('websocket', (socket) => strays.push(socket.url()));
    await page.context().route('**', async (route) => {
      const url = route.request().url();
      const response = url.startsWith(site.url) ? await route.fetch() : null;
      // The server answers an unknown address with the first page.
      const isFile = response?.ok() && response.headers()['content-type'].includes('html') === url.endsWith('.html');
      (isFile ? files : strays).push(url.replace(site.url, ''));
      if (!response) return route.abort();
      await route.fulfill({
        response,
        headers: { ...response.headers(), ...(header && { 'content-security-policy': header }) },
      });
    });
  }
  const viewport = { width: 1440, height: 900 };
  const { page, context, errors } = await site.open({
    path,
    prepare,
    viewport,
    deviceScaleFactor: 0.25,
    reducedMotion: 'reduce',
  });
  onTestFinished(() => context.close());
  return { page, files, problems: { violations, strays, errors } };
}

const NONE = { violations: [], strays: [], errors: [] };

async function visitTabs(page: Page, list: string) {
  const tabs = page.getByRole('tablist', { name: list }).getByRole('tab');
  await tabs.first().waitFor();
  for (const tab of await tabs.all()) {
    await tab.dispatchEvent('click');
    await expect.poll(() => tab.getAttribute('aria-selected')).toBe('true');
  }
}

test('the editor, its tools and its worker run under the policy, on their own files', async () => {
  const { page, files, problems } = await open('index.html', POLICY);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open', exact: true }).click(),
  ]);
  // Long enough to be read in the worker.
  const text = `GIMP Palette\n210 64 30 Brick\n${'# padding\n'.repeat(50_000)}`;
  await chooser.setFiles({ name: 'one.gpl', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await page.getByRole('option', { name: 'Brick' }).waitFor();
  await visitTabs(page, 'Tools');
  await page.getByRole('button', { name: 'Export' }).click();
  await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: 'Download' }).click()]);
  expect(problems).toEqual(NONE);
  expect(files).toEqual(expect.arrayContaining([expect.stringMatching(/worker/), expect.stringMatching(/woff2$/)]));
});

test('the gallery runs under the policy, on its own files', async () => {
  const { page, problems } = await open('gallery.html', POLICY);
  await visitTabs(page, 'Sections');
  expect(problems).toEqual(NONE);
});

test("with no header, the editor's own policy refuses eval and inline script, and a stray request is noticed", async () => {
  const { page, problems } = await open('index.html', null);
  await page.getByRole('button', { name: 'Export' }).waitFor();
  await page.evaluate(`
    setTimeout('document.title = "ran"');
    document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
    fetch('no-such-file');
  `);
  await expect
    .poll(() => [problems.violations.toSorted(), problems.strays])
    .toEqual([['eval', 'inline'], ['no-such-file']]);
  expect(await page.title()).not.toBe('ran');
});
