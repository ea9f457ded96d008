import { pressKey, tap } from '@chromaview/core/testing';
import { expect, test, vi } from 'vitest';
import { numbers, showList } from './support.ts';

function show(selectionMode: 'single' | 'multiple') {
  const [onSelectionChange, onItemClick] = [vi.fn(), vi.fn()];
  const shown = showList({ adapter: numbers(9), selectionMode, toggleOnClick: true, onSelectionChange, onItemClick });
  const click = (index: number, options = {}) => {
    tap(shown.root, shown.list.getRow(index)!, options);
    return shown.list.selectedIndices;
  };
  return { ...shown, click, onSelectionChange, onItemClick };
}

test('a plain click adds or removes an item, and Shift still extends', () => {
  const { click, onSelectionChange, onItemClick } = show('multiple');
  expect([click(1), click(3), click(1)]).toEqual([[1], [1, 3], [3]]);
  expect(onSelectionChange.mock.calls.flat()).toEqual([1, 3, 1].map((index) => ({ index, action: 'toggle' })));
  expect(onItemClick).toHaveBeenCalledTimes(3);
  click(4);
  expect(click(6, { modifiers: ['shift'] })).toEqual(expect.arrayContaining([4, 5, 6]));
});

test('a single selection moves to the clicked item, and a second click clears it', () => {
  const { click } = show('single');
  expect([click(1), click(3), click(3)]).toEqual([[1], [3], []]);
});

test('arrows leave the selection alone, and Space and Enter toggle', () => {
  const { list, root, click } = show('multiple');
  click(1);
  const selections = ['ArrowDown', 'Space', 'ArrowDown', 'Enter', 'Enter'].map((key) => {
    pressKey(root, key);
    return list.selectedIndices;
  });
  expect(selections).toEqual([[1], [1, 2], [1, 2], [1, 2, 3], [1, 2]]);
});

test('turned off again, a click replaces the selection', () => {
  const { list, click } = show('multiple');
  click(1);
  list.toggleOnClick = false;
  expect([click(3), click(3)]).toEqual([[3], [3]]);
});
