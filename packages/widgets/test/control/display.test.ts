import { ShapeDrawable, View } from '@chromaview/core';
import { drag, hover, pressKey, semanticsOf, TestRoot } from '@chromaview/core/testing';
import { describe, expect, test } from 'vitest';
import {
  Card,
  Divider,
  ImageView,
  LinearLayout,
  ProgressBar,
  SplitPane,
  type SplitPaneProps,
} from '../../src/index.ts';
import { record, show } from './support.ts';

test.each(['linear', 'circular'] as const)('a %s ProgressBar asks for frames only while it has to', (variant) => {
  const bar = new ProgressBar({ value: 150, max: 200, indeterminate: true, variant });
  const root = show(bar);
  root.advance(5000);
  expect([root.isIdle, semanticsOf(bar).value]).toEqual([false, undefined]);
  bar.visibility = 'invisible';
  root.advance(100);
  expect(root.isIdle).toBe(true);
  bar.set({ visibility: 'visible', indeterminate: false });
  root.advance(100);
  expect([root.isIdle, semanticsOf(bar).value]).toEqual([true, 150]);
});

test.each([
  [{}, [80, 40]],
  [{ width: 200 }, [200, 100]],
  [{ height: 10 }, [20, 10]],
])('an ImageView with %o keeps its proportions', (layoutParams, size) => {
  const view = new ImageView({ source: new ShapeDrawable({ intrinsicWidth: 80, intrinsicHeight: 40 }), layoutParams });
  show(view);
  expect([view.width, view.height]).toEqual(size);
});

test('only a clickable Card rises under the mouse', () => {
  const cards = [new Card({ variant: 'outlined' }), new Card({ variant: 'outlined', onClick: () => {} })];
  const root = show(...cards);
  expect(cards.map((card) => (hover(root, card), card.z))).toEqual([0, 2]);
  hover(root, null);
  expect(cards[1].z).toBe(0);
});

test('a Divider spans its parent without stretching it', () => {
  const [across, down] = [new Divider(), new Divider({ orientation: 'vertical' })];
  show(across, new LinearLayout({ children: [new View({ minimumHeight: 30 }), down] }));
  expect([across.width, across.height, down.width, down.height]).toEqual([400, 1, 1, 30]);
});

describe('SplitPane', () => {
  // The handle takes 12 of the 412 pixels.
  function make(props: SplitPaneProps = {}) {
    const [first, second] = [new View(), new View()];
    const pane = new SplitPane({ second, first, ...props });
    const root = new TestRoot({ contentView: pane, width: 412, height: 412 });
    return { first, second, pane, root, handle: pane.children[1] };
  }

  test.each([
    [{ ratio: 0.25 }, 200],
    [{ firstSize: 100 }, 100],
    [{ secondSize: 300 }, 500],
  ])('keeps %o when it grows', (props, width) => {
    const { first, root } = make(props);
    expect(first.width).toBe(100);
    root.resize(812, 412);
    expect(first.width).toBe(width);
  });

  test.each([
    [{}, 60, 0, 260],
    [{ layoutDirection: 'rtl' }, 60, 0, 140],
    [{ orientation: 'vertical' }, 0, -60, 140],
    [{ minSecondSize: 150 }, 190, 0, 250],
  ] as const)('with %o follows a drag', (props, dx, dy, size) => {
    const { pane, root, handle } = make(props);
    const log = record(pane, 'changeEnd');
    drag(root, handle, dx, dy);
    expect([pane.firstSize, log]).toEqual([size, [`changeEnd ${size / 400}`]]);
  });

  test('has the keys of a window splitter', () => {
    const { first, root, handle } = make();
    handle.requestFocus();
    const widths = ['ArrowRight', 'Enter', 'Enter', 'End', 'Home'].map((key) => (pressKey(root, key), first.width));
    expect(widths).toEqual([216, 48, 216, 352, 48]);
  });

  test('gives all its room to a lone pane', () => {
    const { first, second, root, handle } = make();
    first.visibility = 'gone';
    root.flush();
    expect([second.left, second.width, handle.isShown]).toEqual([0, 412, false]);
  });
});
