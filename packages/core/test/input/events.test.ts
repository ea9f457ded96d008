import { KeyEvent, Matrix, MotionEvent, VelocityTracker } from '@chromaview/core';
import { describe, expect, test } from 'vitest';

describe('MotionEvent', () => {
  const pointers = [
    { id: 4, x: 10, y: 20, pressure: 0.5, toolType: MotionEvent.TOOL_TYPE_STYLUS, history: [{ x: 8, y: 18 }] },
    { id: 7, x: 30, y: 40 },
  ];
  const make = () =>
    new MotionEvent({ action: MotionEvent.ACTION_POINTER_DOWN, actionIndex: 1, pointers, historicalTimes: [5] });

  test('packs the acting pointer into the action, as the reference does', () => {
    const event = make();
    expect([event.action, event.actionMasked, event.actionIndex]).toEqual([0x105, 5, 1]);
    expect(MotionEvent.actionToString(event.action)).toBe('ACTION_POINTER_DOWN(1)');
    expect([event.findPointerIndex(7), event.findPointerIndex(1), event.getPointerId(0)]).toEqual([1, -1, 4]);
    expect([event.pressure, event.getToolType(0), event.getHistoricalEventTime(0)]).toEqual([0.5, 2, 5]);
  });

  test('moves all pointers and their history, but not the raw place or the original', () => {
    const original = make();
    const event = original.copy();
    event.setLocation(11, 22);
    event.transform(new Matrix().setScale(2, 2));
    expect([event.x, event.y, event.getX(1), event.getHistoricalX(0, 0), event.rawX]).toEqual([22, 44, 62, 18, 10]);
    expect(original.x).toBe(10);
  });

  test('gives a scroll in pixels and in notches, up being positive in notches', () => {
    const event = new MotionEvent({ action: MotionEvent.ACTION_SCROLL, deltaX: 50, deltaY: 200 });
    expect([event.getAxisValue(MotionEvent.AXIS_HSCROLL), event.getAxisValue(MotionEvent.AXIS_VSCROLL)]).toEqual([
      0.5, -2,
    ]);
    event.setAxisValue(MotionEvent.AXIS_VSCROLL, 1);
    expect([event.deltaY, event.isTouchEvent]).toEqual([-100, false]);
  });

  test('knows its buttons and modifiers', () => {
    const event = new MotionEvent({ action: 0, buttonState: 5, modifiers: ['shift', 'capsLock'] });
    expect([1, 2, 5].map((button) => event.isButtonPressed(button))).toEqual([true, false, true]);
    expect(MotionEvent.buttonStateToString(5)).toBe('BUTTON_PRIMARY|BUTTON_TERTIARY');
    expect([event.hasModifiers('shift'), event.hasModifiers(), event.isCapsLockOn]).toEqual([true, false, true]);
  });

  test('refuses NaN and a pointer that it does not have', () => {
    expect(() => new MotionEvent({ action: 0, x: NaN })).toThrow(/x must be a finite number, got NaN/);
    expect(() => make().getX(2)).toThrow(/pointerIndex must be a whole number from 0 to 1, got 2/);
  });
});

test.each([
  [{ key: 'z', modifiers: ['ctrl'] }, 'Ctrl+Z', true],
  [{ key: 'Z', modifiers: ['ctrl', 'shift'] }, 'Ctrl+Z', false],
  [{ key: 'Z', modifiers: ['ctrl', 'shift'] }, 'Ctrl+Shift+Z', true],
  [{ key: 'я', code: 'KeyZ', modifiers: ['ctrl'] }, 'Ctrl+Z', true],
  [{ key: 'y', code: 'KeyZ', modifiers: ['ctrl'] }, 'Ctrl+Z', false],
  [{ key: '+', modifiers: ['ctrl', 'shift'] }, 'Ctrl++', true],
  [{ key: ' ' }, 'Space', true],
] as const)('the key %j against %s is %s', (init, shortcut, matches) => {
  expect(new KeyEvent(init).matches(shortcut)).toBe(matches);
});

describe('VelocityTracker', () => {
  function track(liftAt: number) {
    const tracker = new VelocityTracker();
    for (let time = 0; time <= 200; time += 10) {
      const action = time === 0 ? MotionEvent.ACTION_DOWN : MotionEvent.ACTION_MOVE;
      // It changes speed at 100 ms, which is as far back as the tracker looks.
      tracker.addMovement(MotionEvent.obtain(time, action, 1.5 * Math.max(time, 100), -0.25 * time));
    }
    tracker.addMovement(MotionEvent.obtain(liftAt, MotionEvent.ACTION_UP, 300, -50));
    return tracker;
  }

  test('gives the speed at the end of a stroke, in any unit and up to a limit', () => {
    const tracker = track(208);
    tracker.computeCurrentVelocity(1000);
    expect([tracker.xVelocity, tracker.yVelocity]).toEqual([expect.closeTo(1500), expect.closeTo(-250)]);
    tracker.computeCurrentVelocity(1, 1);
    expect([tracker.xVelocity, tracker.yVelocity]).toEqual([1, expect.closeTo(-0.25)]);
  });

  test('gives none after a rest', () => {
    const tracker = track(400);
    tracker.computeCurrentVelocity(1000);
    expect(tracker.xVelocity).toBe(0);
  });
});
