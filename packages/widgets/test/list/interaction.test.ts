import { MotionEvent, View } from '@chromaview/core';
import { drag, longPress, pressKey, semanticsOf, tap, TestRoot } from '@chromaview/core/testing';
import { GridView, LinearLayout, ListView, type ReorderEvent } from '@chromaview/widgets';
import { describe, expect, test, vi } from 'vitest';
import { numbers, screenTop, sections, series, showList, words } from './support.ts';

describe('selection', () => {
  test('a tap selects and clicks, a drag does neither, and an assignment tells no one', () => {
    const [onSelectionChange, onItemClick] = [vi.fn(), vi.fn()];
    const { list, root } = showList({
      selectedIndex: 1,
      selectionMode: 'single',
      adapter: numbers(99),
      onSelectionChange,
      onItemClick,
    });
    tap(root, list.getRow(3)!);
    drag(root, list.getRow(5)!, 0, -30);
    expect(onSelectionChange.mock.calls).toEqual([[{ index: 3, action: 'replace' }]]);
    expect(onItemClick).toHaveBeenCalledOnce();
    expect(semanticsOf(list.getRow(3)!)).toMatchObject({
      role: 'option',
      selected: true,
      positionInSet: 4,
      setSize: 99,
    });
    expect(semanticsOf(list).activeDescendant).toBe(list.getRow(3));
  });

  test('Ctrl toggles, Shift extends, and Ctrl+A takes all that is enabled', () => {
    const { list, root } = showList({
      selectionMode: 'multiple',
      adapter: words(series(8), { isEnabled: (index) => index !== 6 }),
    });
    tap(root, list.getRow(1)!);
    tap(root, list.getRow(3)!, { modifiers: ['shift'] });
    tap(root, list.getRow(2)!, { modifiers: ['ctrl', 'super'] });
    tap(root, list.getRow(6)!);
    expect(list.selectedIndices).toEqual([1, 3]);
    for (const key of ['Mod+ArrowDown', 'Mod+ArrowDown', 'Space']) pressKey(root, key);
    expect(list.selectedIndices).toEqual([1, 3, 4]);
    for (const key of ['Shift+ArrowDown', 'Shift+ArrowDown']) pressKey(root, key);
    expect(list.selectedIndices).toEqual([4, 5, 7]);
    pressKey(root, 'Mod+A');
    expect(list.selectedIndices).toEqual([0, 1, 2, 3, 4, 5, 7]);
  });

  test('a selection that the adapter holds changes only when the model says so', () => {
    const chosen = new Set([2]);
    const adapter = words(series(9), { isSelected: (index) => chosen.has(index) });
    const { list, root } = showList({
      selectionMode: 'multiple',
      adapter,
      onSelectionChange: ({ index }) => index < 5 && chosen.add(index),
    });
    for (const index of [4, 7]) tap(root, list.getRow(index)!);
    chosen.add(0);
    list.notifySelectionChanged();
    expect(list.children.flatMap((row, index) => (row.selected ? [index] : []))).toEqual([0, 2, 4]);
  });

  test('a sticky header keeps taps from the row beneath it', () => {
    const { list, root } = showList({
      selectionMode: 'single',
      adapter: words(series(60), sections(60)),
      scrollY: 500,
    });
    tap(root, { x: 50, y: 15 });
    expect(list.selectedIndex).toBe(-1);
  });
});

describe('keys', () => {
  test('arrows, pages, Home and End travel a million rows and keep the item in sight', () => {
    const { list, root } = showList({ selectionMode: 'single', adapter: numbers(1_000_000) });
    pressKey(root, 'Tab');
    const visits = ['ArrowDown', 'PageDown', 'End', 'ArrowDown', 'PageUp', 'Home'].map((key) => {
      pressKey(root, key);
      return [list.selectedIndex, screenTop(list, `Row ${list.selectedIndex}`)];
    });
    expect(visits).toEqual([
      [1, 40],
      [9, 360],
      [999_999, 360],
      [999_999, 360],
      [999_990, 0],
      [0, 0],
    ]);
  });

  test('in a grid, the arrows keep the column and skip headers', () => {
    const grid = new GridView({
      selectionMode: 'single',
      columnCount: 4,
      adapter: words(series(20), sections(6, 0, 14)),
      selectedIndex: 0,
    });
    const root = new TestRoot({ contentView: grid });
    pressKey(root, 'Tab');
    const visits = ['ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowUp', 'ArrowLeft'].map(
      (key) => pressKey(root, key) && grid.selectedIndex,
    );
    expect(visits).toEqual([1, 5, 7, 8, 5, 4]);
  });

  test('typing finds an item', () => {
    const items = ['Amber', 'Beige', 'Black', 'Blue'];
    const { list, root } = showList({
      selectionMode: 'single',
      adapter: words(items, { getText: (index) => items[index] }),
    });
    for (const key of ['Tab', 'b', 'l', 'u']) pressKey(root, key);
    expect(list.selectedIndex).toBe(3);
  });

  test.each(['single', 'none'] as const)(
    'with selectionMode %s, the list is one tab stop and Enter clicks',
    (selectionMode) => {
      const clicked: number[] = [];
      const list = new ListView({
        selectionMode,
        adapter: numbers(50),
        onItemClick: ({ index }) => clicked.push(index),
        layoutParams: { width: 200, height: 200 },
      });
      const [before, after] = [0, 1].map(() => new View({ focusable: true, layoutParams: { width: 9, height: 9 } }));
      const root = new TestRoot({
        contentView: new LinearLayout({ orientation: 'vertical', children: [before, list, after] }),
      });
      for (const key of ['Tab', 'Tab', 'End', 'ArrowUp', 'Enter', 'Tab']) pressKey(root, key);
      expect([clicked, after.isFocused]).toEqual([[48], true]);
      for (const key of ['Shift+Tab', 'Enter', 'Shift+Tab']) pressKey(root, key);
      expect([clicked, before.isFocused]).toEqual([[48, 48], true]);
    },
  );
});

describe('reordering', () => {
  function reorderable(props = {}, extra = {}) {
    const items = series(100);
    const moves: ReorderEvent[] = [];
    const { list, root } = showList({ adapter: words(items, extra), reorderable: true, ...props });
    list.on('reorder', (event) => {
      moves.push(event);
      items.splice(event.to, 0, ...items.splice(event.from, 1));
      list.notifyMoved(event.from, event.to);
    });
    const send = (action: number, y: number, wait = 16) => {
      root.dispatchMotionEvent(
        new MotionEvent({ action, x: 50, y, eventTime: root.clock.now(), toolType: MotionEvent.TOOL_TYPE_FINGER }),
      );
      root.advance(wait);
    };
    return { list, root, moves, send };
  }

  test('a row that is held follows the finger, and lands where it is dropped', () => {
    const { list, root, moves, send } = reorderable();
    send(MotionEvent.ACTION_DOWN, 60, 450);
    send(MotionEvent.ACTION_MOVE, 195);
    expect([screenTop(list, 'Item 1'), list.scrollY]).toEqual([175, 0]);
    root.settle();
    expect([2, 4, 5].map((index) => screenTop(list, `Item ${index}`))).toEqual([40, 120, 200]);
    send(MotionEvent.ACTION_UP, 195);
    root.settle();
    expect([moves, screenTop(list, 'Item 1')]).toEqual([[{ from: 1, to: 4, section: -1 }], 160]);
  });

  test('the list scrolls under a row at its edge, and Escape puts the row back', () => {
    const { list, root, moves, send } = reorderable({ selectionMode: 'single' });
    send(MotionEvent.ACTION_DOWN, 60, 450);
    send(MotionEvent.ACTION_MOVE, 395, 1000);
    expect(list.scrollY).toBeGreaterThan(600);
    expect(screenTop(list, 'Item 1')).toBe(375);
    pressKey(root, 'Escape');
    send(MotionEvent.ACTION_UP, 395);
    root.settle();
    expect([moves, screenTop(list, 'Item 1')]).toEqual([[], undefined]);
    expect(list.children.filter((row) => row.translationY !== 0)).toEqual([]);
  });

  test('a drag with no hold scrolls, unless that pointer does not scroll', () => {
    const { list, root, moves } = reorderable({ dragToScroll: 'touch' });
    drag(root, list.getRow(5)!, 0, -28);
    drag(root, list.getRow(5)!, 0, -90, { pointer: 'mouse' });
    expect([list.scrollY, moves]).toEqual([20, [{ from: 5, to: 3, section: -1 }]]);
  });

  test('a handle lifts its row at once, and a grid drops between cells', () => {
    const onReorder = vi.fn();
    const createView = () => {
      const handle = new View({ layoutParams: { width: 100, height: 40 } });
      handle.on(
        'touch',
        (event) => event.action === MotionEvent.ACTION_DOWN && grid.startReorder(grid.indexOfRow(handle)),
      );
      return new LinearLayout({ children: [handle] });
    };
    const grid: GridView = new GridView({
      columnCount: 4,
      onReorder,
      adapter: { count: 99, createView, bindView() {} },
    });
    drag(new TestRoot({ contentView: grid }), grid.getRow(9)!, 130, 80);
    expect([onReorder.mock.calls, grid.scrollY]).toEqual([[[{ from: 9, to: 18, section: -1 }]], 0]);
  });

  test('a hold that goes nowhere asks for a context menu', () => {
    const onContextMenu = vi.fn();
    const { list, root, moves } = reorderable({ onContextMenu });
    longPress(root, list.getRow(2)!);
    expect([onContextMenu.mock.calls.length, moves]).toEqual([1, []]);
  });

  test('Alt and an arrow move an item by one place, or over a header', () => {
    const { root, moves } = reorderable({ selectionMode: 'single', selectedIndex: 0 }, sections(2, 98));
    for (const key of ['Tab', 'Alt+ArrowDown', 'Alt+ArrowDown']) pressKey(root, key);
    expect(moves).toEqual([
      { from: 0, to: 1, section: 0 },
      { from: 1, to: 1, section: 1 },
    ]);
  });
});
