import { View, type ThemeStyles } from '@chromaview/core';
import { drag, hover, pressKey } from '@chromaview/core/testing';
import { ScrollView } from '@chromaview/widgets';
import { expect, test } from 'vitest';
import { showStyled, spyPart, themed } from './style-support.ts';

/** A quarter of the content is in sight. */
function show(ScrollBar: ThemeStyles['ScrollBar'], props = {}) {
  const content = new View({ layoutParams: { width: 300, height: 1600 } });
  const view = new ScrollView({ children: [content], ...props });
  return { view, root: showStyled(view, { ScrollBar }) };
}

/** The last thing that a scroller draws is its vertical thumb. */
const thumbOf = (view: View) => view._node.ops.findLast((op) => op.kind === 'node')!.node;

test('the track and the thumb have the style’s sizes and the bar’s state', () => {
  const [thumb, track] = [spyPart('hovered', 'dragged'), spyPart('hovered', 'dragged')];
  const { view, root } = show({ thickness: 10, activeThickness: 16, gap: 0, thumb: thumb.part, track: track.part });
  hover(root, { x: 285, y: 50 });
  root.flush();
  expect([thumb.drawn, track.drawn]).toEqual([
    ['10x100', '16x100 hovered'],
    ['10x400', '16x400 hovered'],
  ]);
  drag(root, { x: 285, y: 50 }, 0, 100, { pointer: 'mouse' });
  expect([thumb.drawn[2], view.scrollY]).toEqual(['16x100 hovered dragged', 400]);
  expect([view.childCount, view.transientViewCount]).toEqual([1, 0]);
});

test('scrolling and fading show the thumb anew without drawing anything again', () => {
  const thumb = spyPart();
  const { view, root } = show({ thumb: thumb.part, gap: 0, opacity: 1, fades: true, fadeDelay: 100, duration: 100 });
  const [alphas, recorded] = [[] as number[], new Set<number>()];
  root.on('frame', (stats) => {
    recorded.add(stats.recorded);
    alphas.push(thumbOf(view).alpha);
  });
  view.scrollY = 1200;
  root.advance(250);
  expect(thumbOf(view)).toMatchObject({ left: 296, top: 300 });
  expect([alphas[0], alphas.some((alpha) => alpha > 0 && alpha < 1), alphas.at(-1)]).toEqual([1, true, 0]);
  expect([[...recorded], thumb.drawn.length, root.isIdle]).toEqual([[0], 1, true]);
});

test('the scroller’s own mode wins over the style’s', () => {
  expect(show({ fades: true }).view.scrollbars).toBe('fading');
  expect(show({ fades: true }, { scrollbars: 'visible' }).view.scrollbars).toBe('visible');
});

test('a new theme changes the bar, and keeps the position', () => {
  const { view, root } = show({});
  view.scrollY = 500;
  root.theme = themed({ ScrollBar: { thickness: 9 } });
  root.flush();
  expect([thumbOf(view).width, view.scrollY]).toEqual([9, 500]);
});

test('with no duration a smooth scroll and a key jump', () => {
  const { view, root } = show({ scrollDuration: 0, keyScrollDuration: 0 });
  view.smoothScrollTo(0, 100);
  expect(view.scrollY).toBe(100);
  view.requestFocus();
  pressKey(root, 'ArrowDown');
  expect([view.scrollY, view.isScrolling]).toEqual([140, false]);
});
