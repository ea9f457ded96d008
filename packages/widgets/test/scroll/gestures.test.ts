import { MotionEvent, View } from '@chromaview/core';
import { drag, fling, tap, TestRoot } from '@chromaview/core/testing';
import { CoordinatorLayout, FrameLayout, ListView, ScrollView } from '@chromaview/widgets';
import { describe, expect, test, vi } from 'vitest';

const { ACTION_DOWN, ACTION_MOVE, ACTION_POINTER_DOWN, ACTION_POINTER_UP, ACTION_UP } = MotionEvent;
const FILL = { width: 400, height: 400 };

const scrollers = {
  ScrollView: (onClick?: () => void) =>
    new ScrollView({
      content: new View({ layoutParams: { width: 400, height: 40_000 }, onClick }),
      layoutParams: FILL,
    }),
  ListView: (onItemClick?: () => void) =>
    new ListView({
      adapter: { count: 1000, createView: () => new View({ layoutParams: { height: 40 } }), bindView() {} },
      layoutParams: FILL,
      onItemClick,
    }),
};

describe.each(Object.entries(scrollers))('%s', (_, create) => {
  /** A scroller that finger 0 has dragged by 100, and on which finger 1 has then gone down, 150 lower. */
  function underTwoFingers() {
    const onClick = vi.fn();
    const view = create(onClick);
    const root = new TestRoot({ ...FILL, contentView: view });
    /** `fingers` has the height of each, by id. */
    const send = (action: number, fingers: Record<number, number>, actionIndex = 0) => {
      const pointers = Object.entries(fingers).map(([id, y]) => ({
        id: Number(id),
        x: 200,
        y,
        toolType: MotionEvent.TOOL_TYPE_FINGER,
      }));
      root.advance(200);
      root.dispatchMotionEvent(new MotionEvent({ action, actionIndex, pointers, eventTime: root.clock.now() }));
      root.flush();
      return view.scrollY;
    };
    send(ACTION_DOWN, { 0: 308 });
    send(ACTION_MOVE, { 0: 200 });
    expect(send(ACTION_POINTER_DOWN, { 0: 200, 1: 350 }, 1)).toBe(100);
    return { view, root, send, onClick };
  }

  test('a second finger takes over a drag with no jump, and goes on after the first lifts', () => {
    const { view, root, send, onClick } = underTwoFingers();
    expect(send(ACTION_MOVE, { 0: 120, 1: 350 })).toBe(100);
    expect(send(ACTION_MOVE, { 0: 120, 1: 345 })).toBe(105);
    expect(send(ACTION_POINTER_UP, { 0: 120, 1: 345 }, 0)).toBe(105);
    expect(send(ACTION_MOVE, { 1: 300 })).toBe(150);
    send(ACTION_UP, { 1: 300 });
    root.settle();
    expect([view.scrollY, onClick.mock.calls.length]).toEqual([150, 0]);
  });

  test('the first finger has the drag again, from where it now is, when the second lifts', () => {
    const { send } = underTwoFingers();
    expect(send(ACTION_MOVE, { 0: 150, 1: 330 })).toBe(120);
    expect(send(ACTION_POINTER_UP, { 0: 150, 1: 330 }, 1)).toBe(120);
    expect(send(ACTION_MOVE, { 0: 140 })).toBe(130);
  });

  test.each([true, false])('a parent whose onNestedPreFling gives %s', (takes) => {
    const view = create();
    const parent = new FrameLayout({ children: [view] });
    parent.onStartNestedScroll = () => true;
    const preFling = vi.spyOn(parent, 'onNestedPreFling').mockReturnValue(takes);
    const afterFling = vi.spyOn(parent, 'onNestedFling');
    const root = new TestRoot({ ...FILL, contentView: parent });
    fling(root, view, 0, -144, { duration: 96 });
    root.settle();
    // 144 pixels in 96 ms, of which the slop takes 8.
    expect(preFling.mock.calls).toEqual([[view, 0, expect.closeTo(1500, 0)]]);
    expect([view.scrollY === 136, afterFling.mock.calls.length]).toEqual([takes, takes ? 0 : 1]);
  });

  test('onNestedPreFling reaches a behavior through a scroller in between', () => {
    const view = create();
    const onNestedPreFling = vi.fn(() => true);
    const bar = new View({
      layoutParams: { width: 1, height: 1, behavior: { onStartNestedScroll: () => true, onNestedPreFling } },
    });
    const between = new ScrollView({ content: view, layoutParams: { width: 400, height: 300 } });
    const root = new TestRoot({ ...FILL, contentView: new CoordinatorLayout({ children: [bar, between] }) });
    fling(root, view, 0, -144, { duration: 96 });
    root.settle();
    expect(onNestedPreFling.mock.calls).toEqual([[bar, between, 0, expect.closeTo(1500, 0)]]);
    expect([view.scrollY, between.scrollY]).toEqual([136, 0]);
  });
});

// The track is 396 long and the thumb a fifth of it, so 317 pixels of the track stand for 1,600 of the content.
describe.each([
  ['ltr', 20, 1],
  ['rtl', 380, -1],
] as const)('the horizontal thumb, %s', (layoutDirection, x, forward) => {
  function show() {
    const content = new View({ layoutParams: { width: 2000, height: 400 } });
    const view = new ScrollView({ orientation: 'horizontal', content });
    const root = new TestRoot({ ...FILL, contentView: view, layoutDirection });
    const start = view.scrollX;
    return { root, travel: () => Math.abs(view.scrollX - start) };
  }

  test.each(['mouse', 'finger'] as const)('follows a %s, also off the bar, and stops at the end', (pointer) => {
    const { root, travel } = show();
    drag(root, { x, y: 395 }, 100 * forward, -200, { pointer });
    expect(travel()).toBe(Math.round((100 / 317) * 1600));
    drag(root, { x: x + 100 * forward, y: 395 }, 900 * forward, 0, { pointer });
    expect(travel()).toBe(1600);
  });

  test('stays under a press, and comes to a press on the track', () => {
    const { root, travel } = show();
    tap(root, { x, y: 395 }, { pointer: 'mouse' });
    expect(travel()).toBe(0);
    tap(root, { x: 200, y: 395 }, { pointer: 'mouse' });
    expect(travel()).toBe(800);
  });
});
