// The work behind the benchmarks' figures, counted and not timed.

import { Color, ColorSpace } from '@chromaview/colors';
import { View } from '@chromaview/core';
import { FrameLayout, LinearLayout } from '@chromaview/widgets';
import { expect, test, vi } from 'vitest';
import { addHost, mountView } from '../../test/support/browser.ts';
import { createGrid, createList } from '../pages/chromaview-scenes.ts';
import { fineGrid, LIST } from '../pages/jobs.ts';

async function show(view: View, height = 600) {
  const root = await mountView(view, { host: addHost(`width:1000px;height:${height}px`) });
  await root.whenIdle();
  const frame = (change: () => unknown) => {
    change();
    root.flush();
    return root.stats;
  };
  return { root, frame };
}

test('5,000 boxes take two draw calls, and only those that change are recorded', async () => {
  const { view, shapes } = createGrid(fineGrid(5000));
  const { root, frame } = await show(view, 80);
  const teal = Color.parse('teal');
  expect(frame(() => shapes.forEach((shape) => (shape.color = teal)))).toEqual({
    drawCalls: 2,
    measured: 0,
    recorded: 5000,
  });
  expect(frame(() => (shapes[1234].color = 'red'))).toEqual({ drawCalls: 2, measured: 0, recorded: 1 });
  expect(frame(() => (root.display = ColorSpace.get('DISPLAY_P3')))).toEqual({
    drawCalls: 2,
    measured: 0,
    recorded: 0,
  });
  expect(root.isIdle).toBe(true);
});

test('a change to one cell of 9,000 measures its row and what is above it', async () => {
  const cell = (column: number) =>
    new View({ layoutParams: column % 3 === 2 ? { width: 0, weight: 1, height: 24 } : { width: 40, height: 24 } });
  const rows = Array.from(
    { length: 1000 },
    () =>
      new LinearLayout({
        layoutParams: { width: 'match_parent' },
        children: Array.from({ length: 9 }, (_, at) => cell(at)),
      }),
  );
  const { frame } = await show(new LinearLayout({ orientation: 'vertical', children: rows }), 80);
  const { measured, recorded } = frame(() => (rows[2].getChildAt(1).layoutParams = { width: 70, height: 24 }));
  // The cell and the three weighted ones, their row, the table and the root's group.
  expect(measured).toBe(7);
  expect(recorded).toBe(4);
});

test.each([1000, 1_000_000])('a list of %d rows keeps a screenful alive, and works only on new rows', async (count) => {
  const list = createList(count, 0);
  const createView = vi.spyOn(list.adapter!, 'createView');
  const bindView = vi.spyOn(list.adapter!, 'bindView');
  const { root, frame } = await show(new FrameLayout({ children: [list] }));
  // Those in sight, of which two may be cut, and one more on each side.
  const mostRows = Math.ceil(LIST.height / LIST.rowHeight) + 3;
  frame(() => list.scrollTo(0, (count / 2) * LIST.rowHeight));
  for (let step = 0; step < 20; step++) {
    bindView.mockClear();
    const { drawCalls, measured, recorded } = frame(() => list.scrollBy(0, LIST.step));
    const newRows = bindView.mock.calls.length;
    expect([1, 2]).toContain(newRows);
    // A row is three views, and the list records its children again.
    expect(measured).toBeLessThanOrEqual(newRows * 3);
    expect(recorded).toBeLessThanOrEqual(newRows * 3 + 1);
    expect(drawCalls).toBeLessThanOrEqual(4);
    expect(list.childCount).toBeLessThanOrEqual(mostRows);
    expect(root.element.querySelectorAll('[aria-posinset]')).toHaveLength(list.childCount);
  }
  expect(createView.mock.calls.length).toBeLessThanOrEqual(mostRows);
});
