import { GestureDetector, MotionEvent, ScaleGestureDetector, View } from '@chromaview/core';
import { drag, fling, longPress, tap, TestRoot } from '@chromaview/core/testing';
import { describe, expect, test } from 'vitest';

describe('GestureDetector', () => {
  function setUp() {
    const view = new View();
    const log: string[] = [];
    const totals = { scrolled: 0, velocity: 0 };
    const detector = new GestureDetector({
      view,
      onSingleTapUp: () => log.push('tap'),
      onSingleTapConfirmed: () => log.push('single'),
      onDoubleTap: () => log.push('double'),
      onLongPress: () => log.push('long'),
      onScroll: (_, __, distanceY) => (totals.scrolled += distanceY),
      onFling: (_, __, velocityY) => (totals.velocity = velocityY),
    });
    view.onTouchEvent = (event) => detector.onTouchEvent(event);
    return { root: new TestRoot({ contentView: view }), view, log, totals };
  }

  test('tells a double tap from two taps that are far apart in time or place', () => {
    const { root, view, log } = setUp();
    tap(root, view);
    tap(root, view);
    tap(root, view);
    root.advance(300);
    tap(root, view);
    tap(root, { x: 10, y: 10 });
    expect(log.join(' ')).toBe('tap double tap single tap single tap');
  });

  test('reports a long press and nothing after it', () => {
    const { root, view, log } = setUp();
    longPress(root, view);
    root.advance(1000);
    expect(log).toEqual(['long']);
  });

  test('reports the whole distance of a drag, and a velocity only for a fling', () => {
    const { root, view, log, totals } = setUp();
    drag(root, view, 0, -160);
    expect(totals).toEqual({ scrolled: 160, velocity: 0 });
    fling(root, view, 0, -192, { duration: 96 });
    expect([totals.velocity, log]).toEqual([expect.closeTo(-2000), []]);
  });
});

test('ScaleGestureDetector follows two fingers, and a touchpad', () => {
  let scale = 1;
  const log: unknown[] = [];
  const detector = new ScaleGestureDetector({
    onScaleBegin: () => log.push('begin'),
    onScale: ({ scaleFactor, focusX }) => ((scale *= scaleFactor), log.push(focusX)),
    onScaleEnd: () => log.push('end'),
  });
  const spread = (action, half, actionIndex = 0) =>
    detector.onTouchEvent(
      new MotionEvent({
        action,
        actionIndex,
        pointers: [
          { x: 200 - half, y: 0 },
          { x: 200 + half, y: 0 },
        ],
      }),
    );
  spread(MotionEvent.ACTION_POINTER_DOWN, 50, 1);
  for (const half of [51, 100, 150]) spread(MotionEvent.ACTION_MOVE, half);
  spread(MotionEvent.ACTION_POINTER_UP, 150, 1);
  expect([scale, log]).toEqual([expect.closeTo(3), ['begin', 200, 200, 'end']]);
  const wheel = (modifiers) => new MotionEvent({ action: MotionEvent.ACTION_SCROLL, deltaY: 100, modifiers });
  expect([detector.onGenericMotionEvent(wheel([])), detector.onGenericMotionEvent(wheel(['ctrl']))]).toEqual([
    false,
    true,
  ]);
  expect(scale).toBeCloseTo(3 / Math.E);
});
