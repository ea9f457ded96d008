import { View } from '@chromaview/core';
import { hover } from '@chromaview/core/testing';
import { CollapsingHeader, CoordinatorLayout, SplitPane, ViewPager } from '@chromaview/widgets';
import { describe, expect, test } from 'vitest';
import { showStyled, spyPart, themed } from '../scroll/style-support.ts';

describe('CollapsingHeader', () => {
  const inLayout = (header: View) => new CoordinatorLayout({ children: [header] });

  test.each([
    ['comfortable', 152, 64],
    ['compact', 128, 52],
    ['dense', 104, 40],
  ])('when %s is %i high over a bar of %i', (density, height, bar) => {
    const header = new CollapsingHeader();
    showStyled(inLayout(header), {}, { density });
    expect([header.height, header.collapseRange]).toEqual([height, height - bar]);
  });

  test('follows a new theme in all that the app has not assigned', () => {
    const background = spyPart();
    const plain = new CollapsingHeader();
    const own = new CollapsingHeader({ layoutParams: { height: 90 }, collapsedHeight: 10, titleColor: 'error' });
    const root = showStyled(new CoordinatorLayout({ children: [plain, own] }));
    root.theme = themed({
      CollapsingHeader: { height: 200, collapsedHeight: 50, textColor: 'primary', background: background.part },
    });
    root.flush();
    expect([plain.height, plain.collapseRange, plain.titleColor]).toEqual([200, 150, 'primary']);
    expect([own.height, own.collapseRange, own.titleColor]).toEqual([90, 80, 'error']);
    expect(background.drawn).toContain('300x200');
  });

  test('with no duration it jumps', () => {
    const header = new CollapsingHeader();
    showStyled(inLayout(header), { CollapsingHeader: { duration: 0 } });
    header.setExpanded(false);
    expect(header.collapsedFraction).toBe(1);
  });
});

test.each([
  [0, 0, 'idle'],
  [100, 150, 'idle'],
  [1000, 700, 'settling'],
])('a ViewPager with a duration of %i is, after %i, %s', (duration, time, state) => {
  const pager = new ViewPager({ adapter: { count: 3, createPage: () => new View() } });
  const root = showStyled(pager, { ViewPager: { duration, gap: 7 } });
  pager.smoothScrollToPage(1);
  root.advance(time);
  expect([pager.scrollState, pager.gap]).toEqual([state, 7]);
});

describe('SplitPane', () => {
  const split = (props = {}) => new SplitPane({ first: new View(), second: new View(), ...props });

  test.each([
    [{}, 12],
    [{ density: 'dense' }, 8],
    [{ spacing: { small: 16 } }, 20],
  ])('with %j has a gap of %i', (options, gap) => {
    const pane = split();
    showStyled(pane, {}, options);
    expect(pane.second!.left - pane.first!.right).toBe(gap);
  });

  test('its parts lie along the handle and see its state', () => {
    const [line, grip] = [spyPart('hovered'), spyPart('hovered')];
    const pane = split({ minFirstSize: 5 });
    const root = showStyled(pane, {
      SplitPane: { line: line.part, grip: grip.part, lineThickness: 1, gripThickness: 6, minPaneSize: 20 },
      'SplitPane.vertical': { gripLength: 50 },
    });
    hover(root, pane.children[1]);
    root.flush();
    expect([line.drawn.at(-1), grip.drawn.at(-1)]).toEqual(['1x400 hovered', '6x32 hovered']);
    pane.orientation = 'vertical';
    root.flush();
    expect(grip.drawn.at(-1)).toMatch(/^50x6/);
    expect([pane.minFirstSize, pane.minSecondSize]).toEqual([5, 20]);
  });
});
