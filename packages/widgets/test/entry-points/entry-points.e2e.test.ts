import { converter } from 'culori';
import { expect, onTestFinished, test } from 'vitest';
import { startSite } from '../../../../test/support/pages.ts';

function inP3(css: string) {
  const { r, g, b } = converter('p3')(css)!;
  return [r, g, b].map((value) => expect.closeTo(Math.max(0, value), 2));
}

test('the promised entry points work together', async () => {
  const site = await startSite(import.meta.dirname);
  onTestFinished(() => site.close());
  const { page, errors } = await site.open();
  await page.waitForFunction('window.root');
  expect(await page.evaluate('red')).toEqual([inP3('red'), [234, 51, 35, 255]]);
  expect(await page.evaluate('css')).toMatch(/#ff0000[^]*#00ff00/);

  await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
  await page.getByRole('button', { name: 'Use P3' }).click();
  expect(await page.evaluate('[...root.readPixels(20, 20, 1, 1).data]')).toEqual([...inP3('oklch(0.7 0.16 190)'), 1]);
  expect(await page.evaluate('root.stats.drawCalls')).toBeGreaterThan(0);

  await page.getByText('Row 0', { exact: true }).waitFor();
  await page.evaluate('list.scrollTo(0, 1e9)');
  await page.getByText('Row 999999', { exact: true }).waitFor();
  expect(await page.getByRole('listitem').count()).toBeLessThan(20);

  expect(await page.evaluate('destroyAndLayOut()')).toEqual([800, 600, 0]);
  expect(errors).toEqual([]);
});
