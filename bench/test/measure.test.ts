import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { Picture } from '../browser/picture.ts';
import { formatRows, takeTurns } from '../measure.ts';

test('contenders alternate, and the warm-up does not count', async () => {
  const order: string[] = [];
  const contender = (name: string, costs: number[]) => () => (order.push(name), costs.shift()!);
  const contenders = { a: contender('a', [900, 1, 7, 2]), b: contender('b', [900, 30, 10, 20]) };
  expect(await takeTurns(contenders, { warmUp: 1, turns: 3 })).toEqual({ a: 2, b: 20 });
  expect(order.join('')).toBe('baabbaab');
});

test('the table gives each ratio in the direction of its target, and marks a miss', () => {
  const row = { job: 'job', peer: 'peer', unit: 'ms', ours: 2, theirs: 10 };
  const table = formatRows([
    { ...row, target: { atLeast: 5 } },
    { ...row, target: { atLeast: 6 } },
    { ...row, ours: 12, target: { atMost: 1.1 } },
    row,
    { ...row, showsCost: true },
    { job: 'count', unit: '', ours: 1, target: { atMost: 0 } },
  ]);
  const lastCells = (line: string) =>
    line
      .split('|')
      .slice(4, 7)
      .map((cell) => cell.trim());
  expect(table.split('\n').slice(2).map(lastCells)).toEqual([
    ['5×', 'at least 5×', 'yes'],
    ['5×', 'at least 6×', 'NO'],
    ['1.2×', 'at most 1.1×', 'NO'],
    ['5×', '', ''],
    ['0.2×', '', ''],
    ['', 'at most 0', 'NO'],
  ]);
});

test('a picture with a wrong color, or with nothing drawn, fails its check', () => {
  const image = new PNG({ width: 10, height: 10 });
  image.data.fill(255).fill(0, 0, 30 * 4);
  const picture = new Picture('page', image);
  picture.expect(0, 0, 0x000000, 'box 0');
  picture.expectInk(0, 0, 10, 5, 'label 0');
  expect(() => picture.expect(0, 0, 0x002000, 'box 0')).toThrow('box 0 at 0, 0 is #000000, and should be #002000');
  expect(() => picture.expectInk(0, 5, 10, 5, 'label 1')).toThrow('label 1 at 0, 5 is not drawn');
});
