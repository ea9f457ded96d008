import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { screenPixels, startSite } from '../../../../test/support/pages.ts';
import type { Show } from './site/main.ts';

declare const show: Show;

const difference = (a: number[], b: number[]) => Math.max(...a.map((value, at) => Math.abs(value - b[at])));

test('on a P3 screen, under a policy without unsafe-eval, each display in turn matches the divs beside it', async () => {
  const site = await startSite(join(import.meta.dirname, 'site'), 'display-p3');
  onTestFinished(() => site.close());
  const { page, errors } = await site.open({ viewport: { width: 100, height: 50 } });
  for (const display of ['SRGB', 'DISPLAY_P3', 'SRGB', 'BT2020', 'ADOBE_RGB'] as const) {
    await page.evaluate((name) => show(name), display);
    const at = await screenPixels(page);
    const [blue, red, green] = [10, 30, 50].map((x) => difference(at(x, 10), at(x, 30)));
    expect(Math.max(blue, red), display).toBeLessThanOrEqual(1);
    if (display === 'SRGB') expect(green).toBeGreaterThan(20);
    if (display === 'DISPLAY_P3' || display === 'BT2020') expect(green).toBeLessThanOrEqual(1);
  }
  await page.evaluate(() => show('SRGB', { unconverted: true }));
  expect((await screenPixels(page))(30, 10)).toEqual([255, 0, 0]);
  expect(errors).toEqual([]);
});

test('the custom step example draws a checkerboard in managed colors, inside its clip', async () => {
  const site = await startSite(join(import.meta.dirname, '../../../../examples/custom-step'), 'display-p3');
  onTestFinished(() => site.close());
  const { page, errors } = await site.open();
  await page.locator('canvas').waitFor();
  await page.evaluate(() => {
    document.body.appendChild(document.createElement('div')).style.cssText =
      'position:fixed;left:0;top:0;width:20px;height:20px;background:oklch(0.7 0.22 0)';
  });
  const at = await screenPixels(page);
  expect([at(60, 60), at(79, 79), at(41, 41)]).toEqual([[255, 255, 255], [255, 255, 255], at(30, 30)]);
  expect(difference(at(80, 79), at(10, 10))).toBeLessThanOrEqual(1);
  expect(errors).toEqual([]);
});
