import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { differences } from './differences.ts';
import type { Sheet } from './page/draw-sheet.ts';

const regions = [
  { name: 'row: Button', left: 1, top: 1, width: 2, height: 1 },
  { name: 'row', left: 0, top: 0, width: 4, height: 2 },
];

/** A white sheet, with one step less of blue at these points. */
function sheet(...points: [x: number, y: number][]): Sheet {
  const picture = new PNG({ width: 5, height: 2 });
  picture.data.fill(255);
  for (const [x, y] of points) picture.data[(y * 5 + x) * 4 + 2] = 254;
  return { png: PNG.sync.write(picture).toString('base64'), regions };
}

test('counts the pixels that differ by the least step, under the view or else the shot that they lie in', () => {
  const counts = differences(sheet([0, 0]), sheet([0, 0], [1, 1], [2, 1], [3, 1], [4, 0]));
  expect(Object.fromEntries(counts)).toEqual({ 'row: Button (at 1, 1)': 2, 'row (at 0, 0)': 1, 'between shots': 1 });
});
