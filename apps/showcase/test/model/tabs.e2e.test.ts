import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startSite, type Site } from '../../../../test/support/pages.ts';

let site: Site;
beforeAll(async () => void (site = await startSite(join(import.meta.dirname, 'site'))));
afterAll(() => site.close());

const saved = (page) => page.waitForFunction('window.autosave?.state === "saved"');
const labels = (page) => page.evaluate('editor.history.map(({ label }) => label).join()');

test('in a production build, work reaches a second tab and survives a reload and a closed tab', async () => {
  const { page, context, errors } = await site.open();
  await saved(page);
  const other = await context.newPage();
  await other.goto(site.url);
  await saved(other);

  await page.evaluate(`editor.open(new File(['123456\\n'.repeat(10000)], 'big.hex'))`);
  await expect.poll(() => labels(other)).toBe('Start,Open “big.hex”');
  await other.close();

  await page.evaluate('editor.delete(); editor.undo()');
  await saved(page);
  await page.reload();
  await saved(page);
  expect(await page.evaluate('[editor.visible.length, editor.redoLabel]')).toEqual([10_000, 'Delete “#123456”']);

  await page.evaluate('editor.add("teal", "Last")');
  await saved(page);
  await page.close({ runBeforeUnload: false });
  const next = await context.newPage();
  await next.goto(site.url);
  await saved(next);
  expect([await labels(next), errors]).toEqual(['Start,Open “big.hex”,Add “Last”', []]);
});
