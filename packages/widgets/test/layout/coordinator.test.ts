import { View } from '@chromaview/core';
import { drag, fling, pressKey, tap, TestRoot, wheel } from '@chromaview/core/testing';
import { BelowHeaderBehavior, CollapsingHeader, CoordinatorLayout, LinearLayout, ListView } from '@chromaview/widgets';
import { ScrollView, ViewPager, type Behavior, type CollapsingHeaderProps } from '@chromaview/widgets';
import { describe, expect, test, vi } from 'vitest';
import { box, exactly, frameOf, layOut } from './support.ts';

const FILL = { width: 'match_parent', height: 'match_parent' } as const;
const scroller = (height = 3000) => new ScrollView({ layoutParams: FILL, children: [box(400, height)] });
const ON_CONTENT = { x: 200, y: 400 };

/** The header is 200 high and collapses by 140, in a root that is 600 high. */
function setUp(props: CollapsingHeaderProps = {}, content: View = scroller()) {
  const header = new CollapsingHeader({ layoutParams: { ...FILL, height: 200 }, collapsedHeight: 60, ...props });
  content.layoutParams = { ...FILL, behavior: new BelowHeaderBehavior() };
  const layout = new CoordinatorLayout({ children: [content, header] });
  const root = new TestRoot({ contentView: layout });
  return { root, layout, header, content, state: () => [content.top, content.scrollY] };
}

describe('CollapsingHeader', () => {
  const list = () => new ListView({ adapter: { count: 1000, createView: () => box(400, 40), bindView: () => {} } });

  test.each([
    ['ScrollView', scroller],
    ['ListView', list],
  ])('collapses before a %s scrolls, and expands after', (_, create) => {
    const { root, content, state } = setUp({}, create());
    expect(frameOf(content)).toEqual([0, 200, 400, 540]);
    const states = [100, 100, -50, -50, -200].map((deltaY) => (wheel(root, ON_CONTENT, 0, deltaY), state()));
    expect(states).toEqual([
      [100, 0],
      [60, 60],
      [60, 10],
      [100, 0],
      [200, 0],
    ]);
    expect(wheel(root, ON_CONTENT, 0, -10)).toBe(false);
  });

  test.each([
    ['ScrollView', scroller],
    ['ListView', list],
  ])('a %s stays under the finger while it moves', (_, create) => {
    const { root, content } = setUp({}, create());
    drag(root, ON_CONTENT, 0, -300);
    expect(content.top).toBe(60);
    expect(content.scrollY).toBeGreaterThanOrEqual(300 - 140 - 8);
    expect(content.scrollY).toBeLessThanOrEqual(300 - 140);
  });

  test('a fling carries on from the header to the content, and back', () => {
    const { root, header, content } = setUp();
    fling(root, ON_CONTENT, 0, -130);
    root.settle();
    expect([header.collapsedFraction, content.scrollY > 100]).toEqual([1, true]);
    fling(root, { x: 200, y: 200 }, 0, 280);
    root.settle();
    expect([header.expanded, content.scrollY]).toEqual([true, 0]);
  });

  test('follows a scroller inside a pager', () => {
    const pager = new ViewPager({ adapter: { count: 2, createPage: () => scroller() } });
    const { root, header } = setUp({}, pager);
    drag(root, ON_CONTENT, 0, -300);
    expect([header.collapsedFraction, pager.getPage(0)!.scrollY > 100]).toEqual([1, true]);
  });

  test('makes room for content that is too short to scroll but is cut off', () => {
    const { root, header } = setUp({}, scroller(500));
    wheel(root, ON_CONTENT, 0, 30);
    expect(header.collapseOffset).toBe(30);
    drag(root, ON_CONTENT, 0, -200);
    expect(header.collapsedFraction).toBe(1);
  });

  test('enterAlways brings it back at once', () => {
    const { root, state } = setUp({ enterAlways: true });
    wheel(root, ON_CONTENT, 0, 500);
    wheel(root, ON_CONTENT, 0, -40);
    expect(state()).toEqual([100, 360]);
  });

  test('snaps to the nearer end after a drag, and onwards after a wheel', () => {
    const { root, header } = setUp({ snap: true });
    const rest = () => (root.advance(1500), header.collapsedFraction);
    drag(root, ON_CONTENT, 0, -50);
    expect(header.collapseOffset).toBeGreaterThan(0);
    expect(rest()).toBe(0);
    drag(root, ON_CONTENT, 0, -100);
    expect(rest()).toBe(1);
    wheel(root, ON_CONTENT, 0, -20);
    expect([rest(), root.isIdle, root.fakeClock.pendingTimers]).toEqual([0, true, 0]);
  });

  test('can itself be dragged, flung and wheeled, and its buttons still click', () => {
    const onClick = vi.fn();
    const button = box(400, 200).set({ onClick });
    const { root, header } = setUp({ children: [button] });
    tap(root, button);
    drag(root, { x: 200, y: 150 }, 0, -58);
    expect([header.collapseOffset, onClick.mock.calls.length]).toEqual([50, 1]);
    wheel(root, { x: 200, y: 20 }, 0, 10);
    expect(header.collapseOffset).toBe(60);
    fling(root, { x: 200, y: 20 }, 0, 50);
    root.settle();
    expect(header.expanded).toBe(true);
  });

  test('pins and slows children, and measures nothing as it moves', () => {
    const children = (['pin', 'parallax', 'scroll'] as const).map((collapseMode) => box(40, 40, { collapseMode }));
    const onCollapse = vi.fn();
    const { root } = setUp({ children, onCollapse, title: 'Colors' });
    wheel(root, ON_CONTENT, 0, 70);
    expect(children.map((child) => child.boundsInRoot.top)).toEqual([0, -35, -70]);
    expect([root.stats.measured, onCollapse.mock.calls]).toEqual([0, [[0.5]]]);
  });

  test('starts collapsed if told to, stays so at a new size, and gives its room back when gone', () => {
    const { root, header, content } = setUp({ expanded: false });
    header.layoutParams = { ...FILL, height: 300 };
    root.flush();
    expect([header.top, content.top]).toEqual([-240, 60]);
    header.visibility = 'gone';
    root.flush();
    expect(frameOf(content)).toEqual([0, 0, 400, 600]);
  });

  test('gets out of the way of a focused view, and comes back for one of its own', () => {
    const [inHeader, low] = [box(40, 40).set({ focusable: true }), box(40, 40).set({ focusable: true })];
    const column = new LinearLayout({ orientation: 'vertical', children: [box(40, 480), low] });
    const { root } = setUp({ children: [inHeader] }, column);
    pressKey(root, 'Tab');
    pressKey(root, 'Tab');
    expect([low.isFocused, low.boundsInRoot.bottom]).toEqual([true, 580]);
    pressKey(root, 'Shift+Tab');
    expect([inHeader.isFocused, inHeader.boundsInRoot.top]).toEqual([true, 0]);
  });
});

describe('CoordinatorLayout', () => {
  test('keeps an anchored view at its anchor, in either direction', () => {
    const { root, layout, header } = setUp();
    const button = box(56, 56, { anchor: header, anchorGravity: 'end|bottom', margin: 16 });
    layout.addView(button, 0);
    root.flush();
    expect([button.left, button.top]).toEqual([328, 172]);
    wheel(root, ON_CONTENT, 0, 100);
    expect(button.top).toBe(72);
    root.layoutDirection = 'rtl';
    root.flush();
    expect(button.left).toBe(16);
  });

  test('passes a change down a chain of dependents, and tells them of a removal', () => {
    const log: string[] = [];
    const behavior: Behavior = {
      dependsOn: (_, sibling) => sibling.id === 'middle',
      onDependencyChanged: (_, dependency) => void log.push(`at ${dependency.top}`),
      onDependencyRemoved: () => void log.push('removed'),
    };
    const first = box(10, 10, {}, 'first');
    const middle = box(10, 10, { anchor: 'first', anchorGravity: 'bottom', gravity: 'bottom' }, 'middle');
    const layout = new CoordinatorLayout({ children: [box(10, 10, { behavior }), middle, first] });
    layOut(layout, exactly(100), exactly(100));
    first.translationY = 30;
    layout.dispatchDependentViewsChanged(first);
    layout.removeView(middle);
    expect(log).toEqual(['at 10', 'at 40', 'removed']);
  });

  test('offers each behavior what the last one left, and lets one take a fling', () => {
    const offers: number[] = [];
    const behavior: Behavior = {
      onStartNestedScroll: () => true,
      onNestedPreScroll: (_, { dy }) => (offers.push(dy), { y: Math.min(10, dy) }),
      onNestedPreFling: () => true,
    };
    const content = scroller();
    const children = [content, box(1, 1, { behavior }), box(1, 1, { behavior })];
    const root = new TestRoot({ contentView: new CoordinatorLayout({ children }) });
    wheel(root, content, 0, 50);
    expect([offers, content.scrollY]).toEqual([[50, 40], 30]);
    fling(root, content, 0, -200);
    const released = content.scrollY;
    root.settle();
    expect(content.scrollY).toBe(released);
  });

  test('names the views in a circle, and refuses bad params', () => {
    const layout = new CoordinatorLayout({
      children: [box(1, 1, { anchor: 'b' }, 'a'), box(1, 1, { anchor: 'a' }, 'b')],
    });
    expect(() => layOut(layout)).toThrow('circle: View "a" → View "b" → View "a"');
    expect(() => layout.addView(new View(), { behavior: BelowHeaderBehavior as never })).toThrow('object of hooks');
    expect(() => layout.addView(new View(), { anchorGravity: 'up' as never })).toThrow('got "up"');
  });
});
