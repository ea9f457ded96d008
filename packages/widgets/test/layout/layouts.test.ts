import { MeasureSpec, type LayoutParams } from '@chromaview/core';
import { TestRoot } from '@chromaview/core/testing';
import { AbsoluteLayout, FlowLayout, GridLayout, LinearLayout, RelativeLayout } from '@chromaview/widgets';
import { describe, expect, test } from 'vitest';
import { atMost, box, exactly, frameOf, framesIn, layOut, Words } from './support.ts';

// The reference vectors cover what Android's layouts have in common with these. This file covers the rest.

describe('LinearLayout', () => {
  test('puts a gap between the children that take room, and takes it out of the weights', () => {
    const gone = box(50, 10).set({ visibility: 'gone' });
    const children = [gone, box(20, 10), box(0, 10, { weight: 1 }), box(30, 10)];
    const row = layOut(new LinearLayout({ gap: 8, children }), exactly(200));
    expect(framesIn(row).slice(1)).toEqual([
      [0, 0, 20, 10],
      [28, 0, 134, 10],
      [170, 0, 30, 10],
    ]);
    row.layoutDirection = 'rtl';
    expect(
      layOut(row, exactly(200))
        .children.slice(1)
        .map(({ left }) => left),
    ).toEqual([180, 38, 0]);
  });

  test('fractional weights leave no pixel over', () => {
    const children = Array.from({ length: 10 }, () => box(0, 10, { weight: 0.1 }));
    layOut(new LinearLayout({ children }), exactly(100));
    expect(children.map(({ width }) => width)).toEqual(Array(10).fill(10));
  });

  test('lines up baselines, and grows by what that takes', () => {
    const [large, twoLines, plain] = [new Words(30, 40), new Words(40, 16, { width: 20 }), box(10, 10)];
    const row = layOut(new LinearLayout({ padding: 2, children: [large, twoLines, plain] }));
    expect([large.top, twoLines.top, plain.top]).toEqual([2, 2 + 36 - 12, 2]);
    expect(row.height).toBe(2 + 36 + 20 + 2);
    row.baselineAligned = false;
    expect([layOut(row).height, twoLines.top]).toEqual([44, 2]);
  });

  test('children at the bottom share a baseline of their own, and centered ones have none', () => {
    const [one, two] = [new Words(30, 40), new Words(40, 16, { width: 20, margin: { bottom: 3 } })];
    const centered = new Words(10, 20, { gravity: 'center_vertical' });
    layOut(new LinearLayout({ gravity: 'bottom', children: [one, two, centered] }), atMost(500), exactly(100));
    expect([two.bottom, one.top + one.baseline, centered.top]).toEqual([97, two.top + two.baseline, 40]);
  });

  test('lends the baseline of a child, also when its size came from the cache', () => {
    const caption = new Words(60, 10);
    const value = new Words(20, 20, { margin: { top: 2 } });
    const field = new LinearLayout({ orientation: 'vertical', gap: 4, children: [caption, value] });
    expect(layOut(field).baseline).toBe(-1);
    field.baselineAlignedChildIndex = 1;
    for (const [width, lines] of [
      [60, 1],
      [30, 2],
      [60, 1],
    ]) {
      field.measure(exactly(width), atMost(500));
      expect(field.baseline).toBe(10 * lines + 4 + 2 + 16);
    }
    const label = new Words(20, 20);
    layOut(new LinearLayout({ children: [label, field] }));
    expect(label.top).toBe(value.top);
  });
});

describe('FlowLayout', () => {
  const three = () => [box(40, 10), box(50, 20), box(30, 10)];

  test('wraps where the next child and its gap do not fit', () => {
    const flow = layOut(new FlowLayout({ gap: 10, rowGap: 4, padding: 5, children: three() }), atMost(110));
    expect(framesIn(flow)).toEqual([
      [5, 5, 40, 10],
      [55, 5, 50, 20],
      [5, 29, 30, 10],
    ]);
    expect([flow.width, flow.height, flow.rowCount]).toEqual([110, 44, 2]);
    expect(framesIn(layOut(flow, atMost(109)))).toEqual([
      [5, 5, 40, 10],
      [5, 19, 50, 20],
      [65, 19, 30, 10],
    ]);
    expect(layOut(flow, MeasureSpec.UNSPECIFIED).rowCount).toBe(1);
  });

  test('mirrors right to left, and aligns lines and children by gravity', () => {
    const flow = layOut(new FlowLayout({ layoutDirection: 'rtl', children: three() }), exactly(100));
    expect(framesIn(flow)).toEqual([
      [60, 0, 40, 10],
      [10, 0, 50, 20],
      [70, 20, 30, 10],
    ]);
    layOut(flow.set({ layoutDirection: 'ltr', gravity: 'center' }), exactly(100));
    expect(framesIn(flow)).toEqual([
      [5, 5, 40, 10],
      [45, 0, 50, 20],
      [35, 20, 30, 10],
    ]);
  });

  test('weights fill the line, and match_parent takes its height', () => {
    const children = [box(20, 30), box(20, 10, { weight: 1 }), box(20, 0, { weight: 3, height: 'match_parent' })];
    const flow = layOut(new FlowLayout({ children }), exactly(100));
    expect(framesIn(flow)).toEqual([
      [0, 0, 20, 30],
      [20, 0, 30, 10],
      [50, 0, 50, 30],
    ]);
  });

  test('gives a child that is too wide a line of its own, and is empty without children', () => {
    const flow = layOut(new FlowLayout({ children: [box(10, 10), box(300, 10), box(10, 10)] }), exactly(100));
    expect(flow.children.map(({ top }) => top)).toEqual([0, 10, 20]);
    expect(frameOf(layOut(new FlowLayout({ gap: 8 })))).toEqual([0, 0, 0, 0]);
  });
});

describe('GridLayout', () => {
  test('keeps gaps between tracks, and a span covers them', () => {
    const children = [box(20, 10), box(30, 10), box(0, 10, { column: { span: 2, align: 'fill' } })];
    const grid = layOut(new GridLayout({ gap: 8, rowGap: 2, columnCount: 2, children }));
    expect(framesIn(grid)).toEqual([
      [0, 0, 20, 10],
      [28, 0, 30, 10],
      [0, 12, 58, 10],
    ]);
    expect([grid.width, grid.height]).toEqual([58, 22]);
  });

  test('a weight fills its cell, and wrapped text sets the height of its row', () => {
    const text = new Words(150, 10, { width: 0, column: { weight: 1 } });
    const children = [box(40, 10), text, box(10, 10, { row: 1, column: 1 })];
    const grid = layOut(new GridLayout({ gap: 10, columnCount: 2, children }), exactly(110));
    expect(framesIn(grid).slice(1)).toEqual([
      [50, 0, 60, 30],
      [50, 40, 10, 10],
    ]);
  });

  test('a child with only a column goes to the first row in which that is free', () => {
    const children = [box(10, 10), box(10, 10), box(10, 10, { column: 1 }), box(10, 10, { column: { span: 9 } })];
    const grid = layOut(new GridLayout({ columnCount: 2, children }));
    expect(framesIn(grid).slice(2)).toEqual([
      [10, 10, 10, 10],
      [0, 20, 10, 10],
    ]);
  });
});

describe('RelativeLayout', () => {
  test('takes a view or an id as an anchor, and aligns baselines', () => {
    const title = new Words(50, 40).set({ id: 'title' });
    const note = new Words(20, 16, { rules: { endOf: title, alignBaseline: 'title' } });
    layOut(new RelativeLayout({ children: [note, title] }));
    expect(frameOf(note)).toEqual([50, 24, 20, 16]);
  });

  test('keeps the margin at the far edge where its size is free', () => {
    const corner = box(10, 10, { margin: 3, rules: { alignParentEnd: true, alignParentBottom: true } });
    const layout = new RelativeLayout({ padding: { start: 1, end: 5 }, children: [box(100, 50), corner] });
    layOut(layout, MeasureSpec.UNSPECIFIED, MeasureSpec.UNSPECIFIED);
    expect([layout.width, corner.left, corner.top]).toEqual([106, 88, 37]);
    layOut(layout.set({ layoutDirection: 'rtl' }), MeasureSpec.UNSPECIFIED, MeasureSpec.UNSPECIFIED);
    expect([layout.width, corner.left]).toEqual([106, 8]);
  });

  test('names the views in a circle of rules, and works once it is broken', () => {
    const below = (id: string, anchor: string) => box(10, 10, { rules: { below: anchor } }, id);
    const children = [below('outside', 'a'), below('a', 'b'), below('b', 'c'), below('c', 'a')];
    const root = new TestRoot();
    const errors: unknown[] = [];
    root.on('error', (error) => errors.push(error));
    root.contentView = new RelativeLayout({ id: 'form', children });
    root.flush();
    expect(errors.map(String)).toEqual([
      expect.stringContaining('RelativeLayout "form" go in a circle: View "a" → View "b" → View "c" → View "a".'),
    ]);
    children[3].layoutParams = { width: 10, height: 10 };
    root.flush();
    expect(children.map(({ top }) => top)).toEqual([30, 20, 10, 0]);
  });

  test('two views may depend on each other on different axes', () => {
    const children = [box(10, 10, { rules: { below: 'b' } }, 'a'), box(10, 10, { rules: { endOf: 'a' } }, 'b')];
    expect(framesIn(layOut(new RelativeLayout({ children })))).toEqual([
      [0, 10, 10, 10],
      [10, 0, 10, 10],
    ]);
  });

  test('solves a chain too long for recursion', () => {
    const children = Array.from({ length: 12_000 }, (_, i) => box(1, 1, { rules: { below: `${i + 1}` } }, `${i}`));
    layOut(new RelativeLayout({ children }), atMost(10), MeasureSpec.UNSPECIFIED);
    expect(children[0].top).toBe(11_999);
  });
});

test.each([
  [AbsoluteLayout, { x: NaN }, 'layoutParams.x must be a finite number, got NaN'],
  [GridLayout, { column: -1 }, 'layoutParams.column.start must be a whole number'],
  [GridLayout, { row: 1e9 }, 'layoutParams.row.start must be a whole number'],
  [GridLayout, { row: { span: 0 } }, 'layoutParams.row.span must be from 1'],
  [GridLayout, { row: { spam: 2 } }, 'got "spam"'],
  [GridLayout, { column: { align: 'left' } }, "layoutParams.column.align must be one of 'start'"],
  [RelativeLayout, { rules: { under: 'a' } }, 'got "under"'],
  [RelativeLayout, { rules: { below: true } }, 'layoutParams.rules.below must be a sibling view or its id'],
  [RelativeLayout, { rules: { centerInParent: 'a' } }, 'must be true or false'],
])('bad layout params are refused and change nothing, case %#', (Layout, bad, message) => {
  const child = box(10, 10);
  const layout = new Layout({ children: [child] });
  expect(() => (child.layoutParams = bad as LayoutParams)).toThrow(message);
  expect(() => layout.addView(box(1, 1, bad as LayoutParams))).toThrow(message);
  expect([layout.childCount, child.layoutParams.width]).toEqual([1, 10]);
});
