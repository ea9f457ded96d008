import { ColorDrawable, MotionEvent, type RippleDrawable, type View } from '@chromaview/core';
import { tap } from '@chromaview/core/testing';
import { AdapterView, GridView, ListView, type AdapterViewProps, type TextView } from '@chromaview/widgets';
import { describe, expect, test } from 'vitest';
import { showStyled, spyPart, themed } from '../scroll/style-support.ts';
import { numbers, sections, series, words } from './support.ts';

test('rows, headers and the list are filled by the style’s parts', () => {
  const [row, header, background] = [spyPart('selected'), spyPart(), spyPart()];
  const list = new ListView({ adapter: words(series(2), sections(2)), selectionMode: 'single', selectedIndex: 1 });
  showStyled(list, {
    ListView: { row: row.part, header: header.part, background: background.part, pressEffect: 'flat' },
  });
  expect([row.drawn.sort(), header.drawn, background.drawn]).toEqual([
    ['300x40', '300x40 selected'],
    ['300x30'],
    ['300x400'],
  ]);
  expect((list.getRow(0)!.background as RippleDrawable).effect).toBe('flat');
});

test('a new theme reaches live and spare rows, but not a background of the app’s', () => {
  const list = new ListView({ adapter: numbers(100), selectionMode: 'single' });
  const root = showStyled(list);
  list.scrollY = 420;
  const own = (list.getRow(12)!.background = new ColorDrawable({ color: 'red' }));
  root.theme = themed({ ListView: { cornerRadius: 5 } });
  root.flush();
  expect([list.scrollY, list.getRow(12)!.background === own]).toEqual([420, true]);
  list.scrollY = 2000;
  const radii = list.children.filter((row) => row.background !== own).map((row) => row.outline?.radius);
  expect(new Set(radii)).toEqual(new Set([5]));
});

test.each([
  [3, {}, 8],
  [1, {}, 0],
  [3, { ListView: { cornerRadius: 2 } }, 2],
  [3, { ListView: { cornerRadius: 2 }, GridView: { cornerRadius: 6 } }, 6],
])('a grid of %i columns with %j rounds its cells by %i', (columnCount, styles, radius) => {
  const grid = new GridView({ adapter: numbers(9), selectionMode: 'single', columnCount });
  showStyled(grid, styles);
  expect(grid.getRow(0)!.outline?.radius).toBe(radius);
});

test('a dragged cell is backed and its place marked by the style’s parts', () => {
  const [lifted, marker] = [spyPart(), spyPart()];
  const grid = new GridView({ adapter: numbers(9), columnCount: 3, reorderable: true });
  const root = showStyled(grid, { GridView: { lifted: lifted.part, marker: marker.part, markerThickness: 6 } });
  const send = (action: number, x: number, y: number) =>
    grid.dispatchTouchEvent(new MotionEvent({ action, x, y, eventTime: root.fakeClock.now() }));
  send(MotionEvent.ACTION_DOWN, 50, 20);
  grid.startReorder(0);
  send(MotionEvent.ACTION_MOVE, 190, 100);
  root.flush();
  expect([lifted.drawn.at(-1), marker.drawn.at(-1)]).toEqual(['100x40', '6x40']);
});

test.each([
  [0, 0, 0],
  [1000, -40, expect.toSatisfy((y: number) => y < 0)],
])('with a duration of %i a row that makes room starts %i from its place', (duration, start, later) => {
  const items = series(3);
  const list = new ListView({ adapter: words(items) });
  const root = showStyled(list, { ListView: { duration } });
  items.unshift('New');
  list.notifyInserted(0);
  root.flush();
  expect(list.getRow(1)!.translationY).toBe(start);
  root.advance(400);
  expect(list.getRow(1)!.translationY).toEqual(later);
});

describe('an AdapterView of the app’s own', () => {
  class Shelf<Row extends View> extends AdapterView<Row> {
    bookWidth = 150;

    constructor(props?: AdapterViewProps<Row>) {
      super('GridView');
      this.set(props);
    }

    protected override columnsFor(width: number): number {
      return Math.floor(width / this.bookWidth);
    }
  }

  test('lays out, selects, recycles and takes its style', () => {
    const adapter = numbers(1000);
    const shelf = new Shelf<TextView>({ adapter, selectionMode: 'single' });
    const root = showStyled(shelf, { GridView: { cornerRadius: 3 } });
    const row = shelf.getRow(3)!;
    tap(root, row);
    expect([row.left, row.top, row.outline?.radius, shelf.selectedIndex]).toEqual([150, 40, 3, 3]);
    shelf.scrollToIndex(500);
    expect([shelf.firstVisibleIndex, adapter.created < 30]).toEqual([500, true]);
  });

  test('is told when it asks for no columns', () => {
    const shelf = new Shelf<TextView>({ adapter: numbers(3) });
    shelf.bookWidth = 400;
    expect(() => showStyled(shelf)).toThrow('columnsFor must return a whole number of 1 or more, got 0.');
  });
});
