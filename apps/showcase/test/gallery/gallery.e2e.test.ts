import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import type { Page } from 'playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { screenPixels, startSite, type Site } from '../../../../test/support/pages.ts';

let site: Site;
beforeAll(async () => {
  site = await startSite(fileURLToPath(new URL('../..', import.meta.url)));
});
afterAll(() => site.close());

const open = (options = {}) => site.open({ path: 'gallery.html', viewport: { width: 1280, height: 900 }, ...options });

async function violations(page: Page) {
  const results = await page.evaluate<axe.AxeResults>('axe.run()');
  expect(results.passes.length).toBeGreaterThan(10);
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}

test.each(['light', 'dark'] as const)(
  'axe finds no violation in any section or overlay, in %s',
  async (colorScheme) => {
    const { page, context, errors } = await open({ colorScheme, reducedMotion: 'reduce' });
    const tabs = page.getByRole('tablist', { name: 'Sections' }).getByRole('tab');
    await tabs.first().waitFor();
    await page.evaluate(axe.source);
    for (const tab of await tabs.all()) {
      await tab.click();
      await expect.poll(() => tab.getAttribute('aria-selected')).toBe('true');
      expect.soft(await violations(page)).toEqual([]);
    }
    await page.getByRole('tab', { name: 'Overlays' }).click();
    for (const [opener, shown] of [
      [page.getByRole('combobox', { name: 'Theme' }), page.getByRole('listbox')],
      [page.getByRole('button', { name: 'Open a menu' }), page.getByRole('menu')],
      [
        page.getByRole('button', { name: 'Open a popup' }),
        page.getByText('It flips and shifts to stay in view.', { exact: true }),
      ],
      [page.getByRole('button', { name: 'Open a dialog' }), page.getByRole('dialog', { name: 'Rename palette' })],
      [page.getByRole('button', { name: 'Show a toast' }), page.getByRole('button', { name: 'Undo' })],
    ]) {
      await opener.click();
      await shown.waitFor();
      expect.soft(await violations(page)).toEqual([]);
      await page.keyboard.press('Escape');
    }
    expect(errors).toEqual([]);
    await context.close();
  },
);

test('the switches change the theme and the direction, and the code is that of the demo', async () => {
  const { page, context, errors } = await open();
  const filled = page.getByRole('button', { name: 'Filled', exact: true });
  const colorOfButton = async () => {
    const box = (await filled.boundingBox())!;
    return (await screenPixels(page))(box.x + 8, box.y + box.height / 2);
  };
  await page.getByText("new Button({ text: 'Filled' })").waitFor();
  const [red, , blue] = await colorOfButton();
  expect(blue).toBeGreaterThan(red + 50);

  await page.getByRole('combobox', { name: 'Theme' }).click();
  await page.getByRole('option', { name: 'Rose' }).click();
  await expect.poll(async () => colorOfButton().then(([r, , b]) => r - b)).toBeGreaterThan(50);
  await page.getByRole('radio', { name: 'Dark' }).click();
  await expect.poll(async () => (await screenPixels(page))(1270, 10)[1]).toBeLessThan(40);

  const before = (await filled.boundingBox())!;
  await page.getByRole('switch', { name: 'Right to left' }).click();
  await expect.poll(async () => (await filled.boundingBox())!.x).toBe(1280 - before.x - before.width);
  expect(errors).toEqual([]);
  await context.close();
});
