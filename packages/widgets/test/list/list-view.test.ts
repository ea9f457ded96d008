import { View } from '@chromaview/core';
import { drag, fling, semanticsOf, TestRoot, wheel } from '@chromaview/core/testing';
import { GridView, LinearLayout, ListView, ScrollView, TextView } from '@chromaview/widgets';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { numbers, screenTop, sections, series, showList, texts, words } from './support.ts';

const uneven = (index: number) => 20 + ((index * 7919) % 61);

describe('recycling', () => {
  test('the row of bindView is inferred from createView', () => {
    const list = new ListView({
      layoutParams: { width: 'match_parent', height: 0, weight: 1 },
      adapter: {
        count: 1_000_000,
        createView: () => new TextView({ padding: 8 }),
        bindView: (row, index) => (row.text = `Row ${index}`),
      },
    });
    new TestRoot({ contentView: new LinearLayout({ orientation: 'vertical', children: [list] }) }).flush();
    expectTypeOf(list.getRow(0)).toEqualTypeOf<TextView | null>();
    expect([list.height, list.getRow(3)?.text]).toEqual([600, 'Row 3']);
  });

  test.each([1000, 1_000_000])('opening %i rows binds one screen and one row more', (count) => {
    const adapter = numbers(count);
    const { list } = showList({ adapter });
    expect(adapter.bound).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    expect([list.maxScrollY, list.firstVisibleIndex, list.lastVisibleIndex]).toEqual([count * 40 - 400, 0, 9]);
  });

  test('flings and jumps through a million rows reuse one screen of views', () => {
    const adapter = numbers(1_000_000);
    const { list, root } = showList({ adapter });
    for (const y of [0, 20_000_013, 39_000_000, 7]) {
      list.scrollTo(0, y);
      fling(root, list, 0, -150);
      root.settle();
    }
    list.scrollTo(0, 1e12);
    expect(screenTop(list, 'Row 999999')).toBe(360);
    expect(adapter.created).toBeLessThanOrEqual(13);
  });

  test('a scroll measures and records only the row that comes in, and the list', () => {
    const list = new ListView({ adapter: numbers(10_000), layoutParams: { width: 300, height: 0, weight: 1 } });
    const root = new TestRoot({ contentView: new LinearLayout({ orientation: 'vertical', children: [list] }) });
    wheel(root, list, 0, 410);
    wheel(root, list, 0, 40);
    expect(root.stats).toMatchObject({ measured: 0, recorded: 2 });
    wheel(root, list, 0, 5);
    expect(root.stats).toMatchObject({ measured: 0, recorded: 0 });
  });

  test('a view is reused only for its own type, and is told when it leaves', () => {
    const recycled: View[] = [];
    const { list, root } = showList({
      adapter: {
        ...numbers(500),
        getViewType: (index) => (index % 3 ? 'plain' : 'third'),
        createView: (type) => new TextView({ id: type }),
        recycleView: (row) => recycled.push(row),
      },
    });
    for (let step = 0; step < 20; step++) {
      wheel(root, list, 0, 130);
      for (const row of list.children) expect(row.id).toBe(list.indexOfRow(row) % 3 ? 'plain' : 'third');
    }
    expect(recycled).toHaveLength(list.firstVisibleIndex - 1);
  });

  test('a row with focus or transient state is not reused', () => {
    const { list } = showList({ adapter: numbers(1000) });
    list.getRow(1)!.set({ focusable: true }).requestFocus();
    list.getRow(2)!.setHasTransientState(true);
    list.scrollTo(0, 4000);
    expect(texts(list).slice(0, 3)).toEqual(['Row 1', 'Row 2', 'Row 99']);
  });

  test('rows of no height do not all become live', () => {
    expect(showList({ adapter: numbers(1_000_000, () => 0) }).list.childCount).toBeLessThan(410);
  });

  test('it drags by finger and by mouse, and springs back', () => {
    const { list, root } = showList({ adapter: numbers(100) });
    drag(root, list, 0, -108);
    drag(root, list, 0, -58, { pointer: 'mouse' });
    expect(list.scrollY).toBe(150);
    drag(root, list, 0, 300);
    expect(screenTop(list, 'Row 0')).toBeGreaterThan(20);
    root.settle();
    expect(screenTop(list, 'Row 0')).toBe(0);
  });
});

describe('rows of differing height', () => {
  test.each([-37, 37])('at the far end, each wheel step of %i moves the rows by exactly that', (delta) => {
    const { list, root } = showList({ adapter: numbers(1_000_000, uneven) });
    list.scrollToIndex(999_500);
    for (let step = 0; step < 200; step++) {
      const text = `Row ${list.firstVisibleIndex + 3}`;
      const before = screenTop(list, text)!;
      wheel(root, list, 0, delta);
      expect(screenTop(list, text)).toBe(before - delta);
    }
  });

  test('both ends are reached exactly', () => {
    const { list, root } = showList({ adapter: numbers(1_000_000, uneven) });
    list.scrollTo(0, list.maxScrollY);
    expect(list.getRow(999_999)!.boundsInRoot.bottom).toBe(400);
    list.scrollToIndex(90);
    while (wheel(root, list, 0, -100));
    expect([list.scrollY, screenTop(list, 'Row 0')]).toEqual([0, 0]);
  });

  test('scrolling stays exact after far rows have been forgotten', () => {
    const { list } = showList({ adapter: numbers(20_000, uneven) });
    while (list.lastVisibleIndex < 9000) {
      const row = list.getRow(list.lastVisibleIndex)!;
      const before = row.top - list.scrollY;
      list.scrollBy(0, 300);
      expect(row.top - list.scrollY).toBe(before - 300);
    }
  });

  test.each([
    ['start', 0],
    ['center', 200 - uneven(654_322) / 2],
    ['end', 400 - uneven(654_322)],
    ['nearest', 400 - uneven(654_322)],
  ] as const)('scrollToIndex aligns to %s, at once or smoothly', (align, top) => {
    for (const smooth of [false, true]) {
      const { list, root } = showList({ adapter: numbers(1_000_000, uneven) });
      list.scrollToIndex(654_322, { align, smooth });
      expect(list.isScrolling).toBe(smooth);
      root.settle();
      expect(Math.abs(screenTop(list, 'Row 654322')! - top)).toBeLessThanOrEqual(0.5);
    }
  });

  test('a row that grows pushes those below it', () => {
    const { list, root } = showList({ adapter: numbers(100) });
    list.getRow(1)!.layoutParams = { height: 100 };
    root.flush();
    expect([screenTop(list, 'Row 2'), list.maxScrollY]).toEqual([140, 3660]);
  });
});

describe('size and position', () => {
  test('a position or an index given before the first layout is kept', () => {
    expect(screenTop(showList({ scrollY: 4000, adapter: numbers(1000) }).list, 'Row 100')).toBe(0);
    const list = new ListView({ adapter: numbers(1000) });
    list.scrollToIndex(500);
    new TestRoot({ contentView: list }).flush();
    expect(screenTop(list, 'Row 500')).toBe(0);
  });

  test('it wraps a few rows, with padding and gaps, and stops at the room for many', () => {
    const heightFor = (count: number) => {
      const list = new ListView({ adapter: numbers(count), gap: 4, padding: 10 });
      new TestRoot({ contentView: new LinearLayout({ orientation: 'vertical', children: [list] }) }).flush();
      expect(list.getRow(1)?.width).toBe(count ? list.width - 20 : undefined);
      return list.height;
    };
    expect([0, 3, 1_000_000].map(heightFor)).toEqual([20, 148, 600]);
  });

  test('inside a ScrollView it takes at most one screen, and passes on what it cannot scroll', () => {
    const list = new ListView({ adapter: numbers(20), layoutParams: { width: 'match_parent' } });
    const children = [list, new View({ layoutParams: { height: 300 } })];
    const page = new ScrollView({ content: new LinearLayout({ orientation: 'vertical', children }) });
    wheel(new TestRoot({ contentView: page }), list, 0, 250);
    expect([list.height, list.scrollY, page.scrollY]).toEqual([600, 200, 50]);
  });
});

describe('changes', () => {
  const scrolled = (hasIds = false) => {
    const items = series(200);
    const shown = showList({ adapter: words(items, hasIds ? { getItemId: (index) => items[index] } : {}) });
    shown.list.scrollTo(0, 2010);
    shown.root.flush();
    return { items, ...shown };
  };

  test('inserting, removing and moving above the view leave it where it is', () => {
    const { items, list, root } = scrolled();
    items.splice(3, 0, 'a', 'b', 'c');
    list.notifyInserted(3, 3);
    items.splice(20, 10);
    list.notifyRemoved(20, 10);
    items.push(...items.splice(0, 1));
    list.notifyMoved(0, items.length - 1);
    root.flush();
    expect([screenTop(list, 'Item 50'), list.scrollY]).toEqual([-10, 2010 - 8 * 40]);
  });

  test('moving the first row in sight far away does not take the view along', () => {
    const { items, list, root } = scrolled();
    items.push(...items.splice(50, 1));
    list.notifyMoved(50, 199);
    root.settle();
    expect(screenTop(list, 'Item 51')).toBe(30);
  });

  test('removing all that is in sight shows what followed', () => {
    const { items, list, root } = scrolled();
    items.splice(30, 60);
    list.notifyRemoved(30, 60);
    root.settle();
    expect(screenTop(list, 'Item 90')).toBe(-10);
  });

  test('at the very top, a new first row comes into sight', () => {
    const items = series(50);
    const { list, root } = showList({ adapter: words(items) });
    items.unshift('New');
    list.notifyInserted(0);
    root.settle();
    expect(screenTop(list, 'New')).toBe(0);
  });

  test('an inserted row fades in while the others slide away', () => {
    const { items, list, root } = scrolled();
    items.splice(53, 0, 'New');
    list.notifyInserted(53);
    root.flush();
    expect([list.getRow(53)!.alpha, screenTop(list, 'Item 53')]).toEqual([0, 110]);
    root.advance(64);
    expect(screenTop(list, 'Item 53')).toSatisfy((top: number) => top > 110 && top < 150);
    root.settle();
    expect([list.getRow(53)!.alpha, screenTop(list, 'Item 53')]).toEqual([1, 150]);
  });

  test('a removed row fades out, and is no longer a child', () => {
    const { items, list, root } = scrolled();
    const row = list.getRow(53)!;
    items.splice(53, 1);
    list.notifyRemoved(53);
    root.flush();
    expect([list.getTransientView(0), row.boundsInRoot.top, screenTop(list, 'Item 54')]).toEqual([row, 110, 150]);
    expect(texts(list)).not.toContain('Item 53');
    root.settle();
    expect([list.transientViewCount, screenTop(list, 'Item 54')]).toEqual([0, 110]);
  });

  test('a moved row keeps its view and slides, unless motion is reduced', () => {
    for (const isReduced of [false, true]) {
      const { items, list, root } = scrolled();
      root.fakeClock.prefersReducedMotion = isReduced;
      const row = list.getRow(52);
      items.splice(56, 0, ...items.splice(52, 1));
      list.notifyMoved(52, 56);
      root.flush();
      expect(list.getRow(56)).toBe(row);
      expect(screenTop(list, 'Item 52')).toBe(isReduced ? 230 : 70);
    }
  });

  test('a change of one item binds that one alone', () => {
    const adapter = numbers(100);
    const { list, root } = showList({ adapter });
    adapter.bound.length = 0;
    list.notifyChanged(4);
    list.notifyChanged(80, 5);
    root.flush();
    expect(adapter.bound).toEqual([4]);
  });

  test('with ids, the view, the rows and the selection follow their items through notifyChanged()', () => {
    const { items, list, root } = scrolled(true);
    list.set({ selectionMode: 'multiple', selectedIndices: [2, 52, 190] });
    const row = list.getRow(52);
    items.splice(0, 7);
    list.notifyChanged();
    root.settle();
    expect([screenTop(list, 'Item 50'), list.selectedIndices]).toEqual([-10, [45, 183]]);
    expect(list.getRow(45)).toBe(row);
  });

  test('a fling goes on through a change', () => {
    const { items, list, root } = scrolled();
    list.fling(0, 1500);
    root.advance(48);
    items.unshift('New');
    list.notifyInserted(0);
    root.advance(48);
    expect(list.isScrolling).toBe(true);
  });

  test('data that shrinks with no notice is never bound out of range', () => {
    const { items, list, root } = scrolled();
    items.length = 20;
    wheel(root, list, 0, 100);
    expect([texts(list).at(-1), screenTop(list, 'Item 19')]).toEqual(['Item 19', 360]);
  });

  test('another adapter starts at the top with rows of its own', () => {
    const { list, root } = scrolled();
    list.adapter = numbers(2);
    root.flush();
    expect([texts(list), list.scrollY]).toEqual([['Row 0', 'Row 1'], 0]);
    list.adapter = null;
    root.flush();
    expect([list.childCount, list.firstVisibleIndex, list.lastVisibleIndex]).toEqual([0, -1, -1]);
  });
});

describe('sections', () => {
  test('one is scrolled into sight with its header, also if it is empty or the list has just changed', () => {
    const { list, root } = showList({ adapter: words(series(63), sections(30, 3, 30, 0)) });
    list.scrollToSection(3, { align: 'nearest' });
    expect(screenTop(list, 'Section 3')).toBe(400 - 30);
    list.scrollToSection(0);
    list.notifyChanged();
    list.scrollToSection(1, { align: 'nearest' });
    root.flush();
    expect(screenTop(list, 'Section 1')).toBe(400 - 30 - 3 * 40);
    list.scrollToSection(2, { align: 'nearest' });
    expect(screenTop(list, 'Section 2')).toBe(0);
    expect(() => list.scrollToSection(4)).toThrow(/section must be a whole number from 0 to 3/);
  });

  test('a header sticks until the next one pushes it out', () => {
    const { list } = showList({ adapter: words(series(60), sections(20, 0, 40)) });
    list.scrollTo(0, 500.5);
    expect(screenTop(list, 'Section 0')).toBe(0);
    list.scrollTo(0, 820);
    expect([0, 1, 2].map((section) => screenTop(list, `Section ${section}`))).toEqual([-20, 10, 40]);
    list.scrollTo(0, 1500);
    expect([screenTop(list, 'Section 0'), screenTop(list, 'Section 2')]).toEqual([undefined, 0]);
    list.scrollToIndex(25);
    expect(screenTop(list, 'Item 25')).toBe(30);
  });

  test('headers scroll away when they are not sticky', () => {
    const { list } = showList({ adapter: words(series(60), sections(60)), stickyHeaders: false, scrollY: 500 });
    expect(texts(list)).not.toContain('Section 0');
  });

  test('rows give their position and the total, and headers are no items', () => {
    const items = series(60);
    const { list, root } = showList({ adapter: words(items, sections(2, 58)) });
    expect(semanticsOf(list).role).toBe('list');
    expect(semanticsOf(list.getRow(2)!)).toMatchObject({ role: 'listitem', positionInSet: 3, setSize: 60 });
    list.selectionMode = 'single';
    root.flush();
    expect(list.children.slice(0, 5).map((child) => semanticsOf(child).role)).toEqual([
      'text',
      'option',
      'option',
      'text',
      'option',
    ]);
  });
});

describe('GridView', () => {
  const box = (view: View | null) => view && [view.boundsInRoot.left, view.boundsInRoot.top, view.width];

  test.each([
    ['ltr', 110],
    ['rtl', 220],
  ] as const)('cells share the width %s, and a header spans it', (layoutDirection, left) => {
    const grid = new GridView({ adapter: words(series(100), sections(5, 95)), minColumnWidth: 90, gap: 10 });
    new TestRoot({ width: 430, contentView: grid, layoutDirection }).flush();
    expect([grid.resolvedColumnCount, box(grid.getChildAt(0))]).toEqual([4, [0, 0, 430]]);
    expect([box(grid.getRow(1)), box(grid.getRow(6))]).toEqual([
      [left, 40, 100],
      [left, 180, 100],
    ]);
  });

  test('the first item in sight stays there when the columns change', () => {
    const grid = new GridView({ adapter: numbers(100_000), minColumnWidth: 100 });
    const root = new TestRoot({ width: 400, contentView: grid });
    grid.scrollToIndex(60_000);
    root.resize(700, 600);
    expect([screenTop(grid, 'Row 60000'), grid.maxScrollY]).toEqual([0, Math.ceil(100_000 / 7) * 40 - 600]);
    grid.columnCount = 1;
    root.flush();
    expect(grid.firstVisibleIndex).toBe(59_997);
  });
});

describe('bad input', () => {
  test('is refused with the value and the rule', () => {
    const { list } = showList({ adapter: numbers(10) });
    expect(() => (list.adapter = {} as never)).toThrow(/count, createView, bindView/);
    expect(() => (list.adapter = numbers(-1))).toThrow(/adapter.count must be a whole number.*-1/);
    expect(() => list.notifyRemoved(8, 3)).toThrow(/had 10 items/);
    expect(() => list.notifyInserted(11)).toThrow(/from 0 to 10/);
    expect(() => list.notifyMoved(0, 10)).toThrow(/from 0 to 9/);
    expect(() => list.scrollToIndex(10)).toThrow(/from 0 to 9/);
    expect(() => (list.selectedIndex = 1)).toThrow(/selectionMode/);
    expect(() => (list.children = [])).toThrow(/come from its adapter/);
    expect(() => new GridView({ columnCount: 0 })).toThrow(/columnCount must be/);
    expect(list.childCount).toBe(10);
  });

  test.each([
    [/bad item/, { bindView: (_row: View, index: number) => index === 2 && expect.unreachable('bad item') }, 5],
    [/sections hold 4 items, but adapter.count is 5/, sections(1, 3), 5],
    [/createView must return a new View/, { createView: () => null as never }, 0],
  ])('a faulty adapter is reported: %s', (message, extra, rows) => {
    const root = new TestRoot();
    const errors: unknown[] = [];
    root.on('error', (error) => errors.push(error));
    const list = (root.contentView = new ListView({ adapter: words(series(5), extra) }));
    root.settle();
    expect([String(errors[0]), list.childCount]).toEqual([expect.stringMatching(message), rows]);
  });

  test('a change from inside bindView is refused', () => {
    const list: ListView = new ListView({ adapter: words(series(5), { bindView: () => list.notifyChanged() }) });
    expect(() => new TestRoot({ contentView: list })).toThrow(/cannot change while it binds/);
  });
});
