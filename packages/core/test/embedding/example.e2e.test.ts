import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { screenPixels, startSite } from '../../../../test/support/pages.ts';

test('in the game example, taps reach the game beside the panel and the controls on it', async () => {
  const site = await startSite(join(import.meta.dirname, '../../../../examples/game-overlay'));
  onTestFinished(() => site.close());
  const { page, errors } = await site.open({ hasTouch: true, viewport: { width: 600, height: 360 } });
  await page.getByText('Balls: 3').waitFor();
  await page.mouse.click(400, 300);
  await page.getByText('Balls: 4').waitFor();
  await page.mouse.click(22, 100);
  await page.touchscreen.tap(400, 300);
  await page.getByText('Balls: 5').waitFor();
  await page.getByRole('button', { name: 'Clear' }).click();
  await page.getByText('Balls: 0').waitFor();
  // The PixiJS ball inside the panel, and the game's own background.
  const colors = async () => screenPixels(page).then((at) => [at(44, 44), at(400, 300)]);
  await expect.poll(colors).toEqual([
    [255, 107, 107],
    [16, 24, 40],
  ]);
  expect(errors).toEqual([]);
});
