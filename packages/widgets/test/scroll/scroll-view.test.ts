import { MotionEvent, OverScroller, View, type Point, type ScrollType } from '@chromaview/core';
import { drag, fling, pressKey, tap, TestRoot, wheel, type TestRootOptions } from '@chromaview/core/testing';
import { FrameLayout, LinearLayout, ScrollView, type ScrollViewProps } from '@chromaview/widgets';
import { describe, expect, test, vi } from 'vitest';

const block = (height: number, props = {}) => new View({ layoutParams: { width: 'match_parent', height }, ...props });
const column = (...children: View[]) => new LinearLayout({ orientation: 'vertical', children });
const wide = () => new View({ layoutParams: { width: 2000, height: 2000 } });

function show(props: ScrollViewProps = {}, options: TestRootOptions = {}) {
  const view = new ScrollView({ content: block(2000), ...props });
  return { view, root: new TestRoot({ width: 400, height: 400, contentView: view, ...options }) };
}

describe('dragging', () => {
  test.each(['finger', 'mouse'] as const)('a %s that starts on a button scrolls and does not click', (pointer) => {
    const onClick = vi.fn();
    const { view, root } = show({ content: block(2000, { onClick }) });
    drag(root, view, 0, -108, { pointer });
    expect([view.scrollY, onClick.mock.calls.length, view.content!.pressed]).toEqual([100, 0, false]);
    tap(root, view, { pointer });
    expect(onClick).toHaveBeenCalledOnce();
  });

  test.each([
    ['vertical', 0, 100],
    ['horizontal', 50, 0],
    ['both', 50, 100],
  ] as const)('%s follows its axes', (orientation, x, y) => {
    const { view, root } = show({ orientation, content: wide() });
    drag(root, view, -58, 0);
    drag(root, view, 0, -108);
    expect([view.scrollX, view.scrollY]).toEqual([x, y]);
  });

  test('a fling goes as far as OverScroller says, records nothing, and ends idle', () => {
    const { view, root } = show();
    const physics = new OverScroller();
    physics.fling(0, 0, 0, 1500, 0, 0, 0, 1600);
    let recorded = 0;
    root.on('frame', (stats) => (recorded += stats.recorded + stats.measured));
    view.fling(0, 1500);
    root.settle();
    expect([view.scrollY, recorded, root.fakeClock.pendingTimers]).toEqual([physics.finalY, 0, 0]);
  });

  test('a tap catches a fling and clicks nothing', () => {
    const onClick = vi.fn();
    const { view, root } = show({ content: block(9000, { onClick }) });
    fling(root, view, 0, -150);
    root.advance(64);
    const caught = view.scrollY;
    tap(root, view);
    root.settle();
    expect([caught > 142, view.scrollY, onClick.mock.calls.length]).toEqual([true, caught, 0]);
  });

  test.each([
    [true, false],
    [false, false],
    [true, true],
  ])('overscroll %s with reduced motion %s', (overscroll, isReduced) => {
    const { view, root } = show({ overscroll, scrollY: 1400 });
    root.fakeClock.prefersReducedMotion = isReduced;
    const seen: number[] = [];
    view.on('scrollChange', ({ y }) => seen.push(y));
    fling(root, view, 0, -150);
    root.settle();
    expect(view.scrollY).toBe(1600);
    view.scrollY = 0;
    drag(root, view, 0, 150);
    root.settle();
    const stretches = overscroll && !isReduced;
    expect([Math.max(...seen) > 1600, Math.min(...seen) < 0, view.scrollY]).toEqual([stretches, stretches, 0]);
  });
});

test('the wheel moves by its pixels with no inertia, and leaves Ctrl and the edge to the page', () => {
  const { view, root } = show();
  expect([wheel(root, view, 0, -10), wheel(root, view, 30, 0), wheel(root, view, 0, 53.5)]).toEqual([
    false,
    false,
    true,
  ]);
  const zoom = new MotionEvent({ action: MotionEvent.ACTION_SCROLL, x: 9, y: 9, deltaY: 50, modifiers: ['ctrl'] });
  expect(root.dispatchMotionEvent(zoom)).toBe(false);
  root.settle();
  expect(view.scrollY).toBe(53.5);
});

describe('nesting', () => {
  function nested(orientation: 'vertical' | 'horizontal' = 'vertical') {
    const inner = new ScrollView({
      orientation,
      content: new View({ layoutParams: { width: 600, height: 400 } }),
      layoutParams: { width: 400, height: 300 },
    });
    const { view: outer, root } = show({ content: column(inner, block(3000)) });
    return { inner, outer, root };
  }

  test('what the inner scroller cannot use of a wheel, a drag or a fling goes to the outer', () => {
    const [a, b, c] = [nested(), nested(), nested()];
    wheel(a.root, a.inner, 0, 130);
    drag(b.root, b.inner, 0, -138);
    expect([a, b].map(({ inner, outer }) => [inner.scrollY, outer.scrollY])).toEqual([
      [100, 30],
      [100, 30],
    ]);
    fling(c.root, c.inner, 0, -100);
    c.root.settle();
    expect([c.inner.scrollY, c.outer.scrollY > 50]).toEqual([100, true]);
  });

  test('crossed scrollers each take the drags along their own axis', () => {
    const { inner, outer, root } = nested('horizontal');
    drag(root, inner, -108, -20);
    drag(root, inner, -20, -58);
    expect([inner.scrollX, outer.scrollY]).toEqual([100, 50]);
  });

  test('a parent can take its share first, and hears of the whole gesture', () => {
    const log = new Set<string>();
    class Header extends FrameLayout {
      room = 30;
      override onStartNestedScroll() {
        return true;
      }
      override onNestedPreScroll(_target: View, _dx: number, dy: number, consumed: Point, type: ScrollType) {
        this.room -= consumed.y = Math.min(dy, this.room);
        log.add(`scroll ${type}`);
      }
      override onNestedFling() {
        log.add('fling');
        return false;
      }
    }
    const view = new ScrollView({ content: block(9000), layoutParams: { width: 400, height: 400 } });
    const root = new TestRoot({ contentView: new Header({ children: [view] }) });
    drag(root, view, 0, -108);
    expect(view.scrollY).toBe(70);
    fling(root, view, 0, -100);
    root.settle();
    expect([...log]).toEqual(['scroll touch', 'fling', 'scroll non_touch']);
    expect(view.parent!.nestedScrollAxes).toBe('none');
  });
});

test.each([
  ['ltr', 395],
  ['rtl', 5],
] as const)('the thumb drags and the track jumps, %s', (layoutDirection, x) => {
  const { view, root } = show({}, { layoutDirection });
  drag(root, { x, y: 20 }, 0, 500, { pointer: 'mouse' });
  expect(view.scrollY).toBe(1600);
  tap(root, { x, y: 200 }, { pointer: 'mouse' });
  expect(view.scrollY).toBe(800);
});

test('fading bars leave no timer behind', () => {
  const { view, root } = show({ scrollbars: 'fading' });
  wheel(root, view, 0, 10);
  expect(root.fakeClock.pendingTimers).toBe(1);
  root.advance(2000);
  expect([root.fakeClock.pendingTimers, root.isIdle]).toEqual([0, true]);
});

test('keys scroll it, and Tab brings a focused view into sight', () => {
  const { view, root } = show();
  pressKey(root, 'Tab');
  const positions = ['ArrowDown', 'PageDown', 'Space', 'End', 'ArrowUp', 'Home'].map((key) => {
    pressKey(root, key);
    root.settle();
    return view.scrollY;
  });
  expect(positions).toEqual([40, 390, 740, 1600, 1560, 0]);
  const form = show({ content: column(block(900), block(50, { focusable: true }), block(900)) });
  pressKey(form.root, 'Tab');
  expect(form.view.scrollY).toBe(550);
});

test('a smooth scroll passes through, and jumps under reduced motion', () => {
  const { view, root } = show();
  view.smoothScrollTo(0, 1000);
  root.advance(100);
  expect(view.scrollY).toSatisfy((y: number) => y > 0 && y < 1000);
  root.settle();
  root.fakeClock.prefersReducedMotion = true;
  view.smoothScrollBy(0, 100);
  expect(view.scrollY).toBe(1100);
});

test('it keeps in range, fills on request, starts at the right in right-to-left, and holds one view', () => {
  const { view, root } = show({ scrollY: 5000, fillViewport: true });
  expect(view.scrollY).toBe(1600);
  view.content = column(block(10));
  root.flush();
  expect([view.scrollY, view.content.height]).toEqual([0, 400]);
  expect(() => view.addView(new View())).toThrow(/holds one view/);
  expect(show({ orientation: 'horizontal', content: wide() }, { layoutDirection: 'rtl' }).view.scrollX).toBe(1600);
});
