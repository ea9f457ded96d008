import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { converter } from 'culori';
import { expect, onTestFinished, test } from 'vitest';
import { screenPixels, startSite } from '../../test/support/pages.ts';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const clip = ({ r, g, b }) => [r, g, b].map((value) => Math.min(1, Math.max(0, value)));
const bytes = (color) => clip(color).map((value) => expect.closeTo(value * 255, -0.5));

test('the README shows this program', async () => {
  expect(await readFile(path('../../README.md'), 'utf8')).toContain(await readFile(path('../readme/main.ts'), 'utf8'));
});

test("the README's program draws a wide color on a P3 screen, changes its hue and proofs it in sRGB", async () => {
  const site = await startSite(path('../readme'), 'display-p3');
  onTestFinished(() => site.close());
  const { page, errors } = await site.open();
  const swatch = async () => (await screenPixels(page))(100, 80);
  const toP3 = converter('p3');

  await page.getByRole('slider', { name: 'Hue' }).press('Home');
  await expect.poll(swatch).toEqual(bytes(toP3('oklch(0.7 0.2 0)')!));
  await page.getByRole('slider', { name: 'Hue' }).click();
  await expect.poll(swatch).toEqual(bytes(toP3('oklch(0.7 0.2 180)')!));

  await page.getByRole('button', { name: 'Proof in sRGB' }).click();
  const [r, g, b] = clip(converter('rgb')('oklch(0.7 0.2 180)')!);
  await expect.poll(swatch).toEqual(bytes(toP3({ mode: 'rgb', r, g, b })));
  expect(errors).toEqual([]);
});
