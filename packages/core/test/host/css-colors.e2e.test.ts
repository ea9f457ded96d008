import { fileURLToPath } from 'node:url';
import { converter } from 'culori';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { screenPixels, startSite } from '../../../../test/support/pages.ts';

const COLORS = [
  '#3a7bd5',
  'rgb(255 0 0)',
  'color(display-p3 1 0 0)',
  'color(display-p3 0.2 0.8 0.4)',
  'color(rec2020 0.5 0.4 0.7)',
  'color(rec2020 0.3 0.7 0.35)',
  'lab(60 40 -30)',
  'lab(70 -70 40)',
  'oklch(0.7 0.1 190)',
  'oklch(0.68 0.26 350)',
];
const distance = (a: number[], b: number[]) => Math.max(...a.map((value, index) => Math.abs(value - b[index])));

describe.each([
  ['srgb', [255, 0, 0]],
  ['display-p3', [234, 51, 35]],
] as const)('on a screen in %s', (screen, srgbRed) => {
  let site;
  let page;
  beforeAll(async () => {
    site = await startSite(fileURLToPath(new URL('css-colors', import.meta.url)), screen);
    ({ page } = await site.open({
      path: `?${new URLSearchParams(COLORS.map((color) => ['color', color])).toString()}`,
    }));
    await page.waitForFunction('window.readSquares');
  });
  afterAll(() => site.close());

  test('a ColorDrawable looks like a div of the same CSS color, within 1 step', async () => {
    const pixel = await screenPixels(page);
    expect(distance(pixel(60, 60), [...srgbRed])).toBeLessThanOrEqual(1);
    COLORS.forEach((color, index) => {
      expect.soft(distance(pixel(index * 40 + 20, 20), pixel(index * 40 + 20, 60)), color).toBeLessThanOrEqual(1);
    });
  });

  test.each([
    ['SRGB', 'rgb'],
    ['DISPLAY_P3', 'p3'],
    ['ADOBE_RGB', 'a98'],
    ['BT2020', 'rec2020'],
  ] as const)('readPixels in %s agrees with culori within 0.004', async (space, mode) => {
    const squares = await page.evaluate(`readSquares('${space}')`);
    COLORS.forEach((color, index) => {
      const { r, g, b } = converter(mode)(color)!;
      const clipped = [r, g, b].map((value) => Math.min(1, Math.max(0, value)));
      expect.soft(distance(squares[index], clipped), color).toBeLessThanOrEqual(0.004);
    });
  });
});
