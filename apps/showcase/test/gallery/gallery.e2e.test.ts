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

test('the demos do what they show', async () => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const { page, context, errors } = await open({
    reducedMotion: 'reduce',
    hasTouch: true,
    permissions,
    deviceScaleFactor: 0.5,
  });
  const by = (role, name) => page.getByRole(role, { name, exact: true });
  await by('tab', 'Overlays').click();
  for (const checked of ['true', 'false', 'true']) {
    await by('button', 'Open a menu').click();
    expect(await by('menuitemcheckbox', 'Show grid').getAttribute('aria-checked')).toBe(checked);
    await by('menuitemcheckbox', 'Show grid').click();
  }
  for (const [shown, typed, action] of [
    ['Dusk', 'Noon', 'Cancel'],
    ['Dusk', 'Dawn', 'Rename'],
    ['Dawn', '', 'Cancel'],
  ]) {
    await by('button', 'Open a dialog').click();
    expect(await by('textbox', 'Palette name').inputValue()).toBe(shown);
    await by('textbox', 'Palette name').fill(typed);
    await by('button', action).click();
  }

  await by('tab', 'Text').click();
  await by('textbox', 'Name').fill('x'.repeat(28));
  await page.keyboard.insertText('🇳🇴');
  await page.keyboard.insertText('yzw');
  expect(await by('textbox', 'Name').inputValue()).toBe(`${'x'.repeat(28)}yz`);

  const protocol = await context.newCDPSession(page);
  for (const [target, word] of [
    [page.getByText(/^Select this text, or read/).first(), 'Select'],
    [by('textbox', 'Email'), 'ada'],
  ] as const) {
    const { x, y, height } = (await target.boundingBox())!;
    await protocol.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [{ x: x + 24, y: y + height / 2 }],
    });
    await page.waitForTimeout(1200);
    await protocol.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await by('button', 'Copy').tap();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(word);
  }

  await by('tab', 'Layouts').click();
  await by('button', 'Madder').press('Enter');
  await expect.poll(() => page.evaluate(() => document.activeElement!.textContent)).toBe('Ultramarine');
  expect(errors).toEqual([]);
  await context.close();
});

test('at 400% zoom of 1280 by 720, the header scrolls away and leaves the window to the demos', async () => {
  const { page, context, errors } = await open({ viewport: { width: 320, height: 180 }, reducedMotion: 'reduce' });
  const panel = page.getByRole('tabpanel', { name: 'Buttons' });
  expect((await panel.boundingBox())!.y).toBeLessThan(110);
  await page.mouse.move(10, 150);
  await page.mouse.wheel(0, 60);
  await expect.poll(async () => (await panel.boundingBox())!.y).toBeLessThan(50);
  await page.getByRole('button', { name: 'Filled', exact: true }).click();
  await page.getByRole('switch', { name: 'Right to left' }).focus();
  await expect
    .poll(async () => (await page.getByRole('switch', { name: 'Right to left' }).boundingBox())!.y)
    .toBeGreaterThan(0);
  expect(errors).toEqual([]);
  await context.close();
});
