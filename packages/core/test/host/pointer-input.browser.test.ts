import { GestureDetector, MotionEvent, ScaleGestureDetector, View } from '@chromaview/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { addHost, mountView, mouse, touch } from '../../../../test/support/browser.ts';
import { actionName, Board, box, logTouches } from '../view/support.ts';

const FIXED = 'position:fixed;left:0;top:0;width:400px;height:300px';
const mountBoxes = (...children: View[]) => mountView(new Board({ children }), { host: addHost(FIXED) });
const story = (log: MotionEvent[]) =>
  log
    .map(actionName)
    .filter((name, index, all) => name !== all[index - 1])
    .join(' ');

describe('coordinates', () => {
  test('are right in a host that is offset, scrolled and scaled', async () => {
    const scroller = addHost('position:fixed;left:30px;top:20px;width:500px;height:300px;overflow:auto');
    const host = scroller.appendChild(document.createElement('div'));
    host.style.cssText =
      'margin:100px 0 400px 10px;width:200px;height:200px;transform:scale(2,1.5);transform-origin:0 0';
    scroller.scrollTop = 60;
    const view = box(20, 20, 100, 100);
    const log = logTouches(view);
    const root = await mountView(new Board({ children: [view] }), { host });
    await mouse.click({ x: 30 + 10 + 2 * 50, y: 20 + 100 - 60 + 1.5 * 80 });
    expect([root.width, log[0].x, log[0].y, log[0].rawX]).toEqual([
      200,
      ...[30, 60, 50].map((at) => expect.closeTo(at, 0)),
    ]);
  });

  test('go on outside the canvas during a drag', async () => {
    const view = box(0, 0, 100, 100);
    const log = logTouches(view);
    await mountBoxes(view);
    await mouse.down({ x: 50, y: 50 });
    await mouse.move({ x: 700, y: 500 });
    await mouse.up({ x: 700, y: 500 });
    expect([story(log), log.at(-1)?.x]).toEqual(['DOWN MOVE UP', expect.closeTo(700, 0)]);
    expect([log[0].getToolType(0), log[0].buttonState]).toEqual([
      MotionEvent.TOOL_TYPE_MOUSE,
      MotionEvent.BUTTON_PRIMARY,
    ]);
  });
});

describe('touch', () => {
  test('two fingers go to two views, each with its own id', async () => {
    const views = [box(0, 0, 100, 300), box(200, 0, 100, 300)];
    const logs = views.map(logTouches);
    await mountBoxes(...views);
    await touch.down({ 5: { x: 50, y: 50 } });
    await touch.down({ 5: { x: 50, y: 50 }, 9: { x: 250, y: 50 } });
    await touch.move({ 5: { x: 50, y: 150 }, 9: { x: 250, y: 250 } });
    await touch.up();
    expect(logs.map(story)).toEqual(['DOWN MOVE UP', 'DOWN MOVE UP']);
    expect(logs.map((log) => [log.at(-1)?.getPointerId(0), Math.round(log.at(-1)!.y)])).toEqual([
      [0, 150],
      [1, 250],
    ]);
  });

  test('two fingers on one view pinch', async () => {
    const view = box(0, 0, 400, 300);
    let scale = 1;
    const detector = new ScaleGestureDetector({ onScale: ({ scaleFactor }) => (scale *= scaleFactor) });
    view.on('touch', (event) => detector.onTouchEvent(event));
    const log = logTouches(view);
    await mountBoxes(view);
    await touch.down({ 0: { x: 150, y: 100 }, 1: { x: 250, y: 100 } });
    await touch.move({ 0: { x: 100, y: 100 }, 1: { x: 300, y: 100 } });
    await touch.up();
    expect(story(log)).toMatch(/^DOWN POINTER_DOWN\(1\) MOVE POINTER_UP\(.\) UP$/);
    expect(scale).toBeCloseTo(2, 1);
  });

  test('a finger that rests makes a long press', async () => {
    const view = box(0, 0, 400, 300);
    const onLongPress = vi.fn();
    const detector = new GestureDetector({ view, onLongPress });
    view.onTouchEvent = (event) => detector.onTouchEvent(event);
    await mountBoxes(view);
    await touch.down({ 0: { x: 150, y: 100 } });
    await expect.poll(() => onLongPress.mock.calls.length, { timeout: 10_000 }).toBe(1);
    await touch.up();
  });

  test.each([
    ['pointercancel', () => touch.cancel()],
    ['the window losing focus', async () => (dispatchEvent(new Event('blur')), await touch.up())],
  ])('%s clears the pressed state and clicks nothing', async (_, interrupt) => {
    const onClick = vi.fn();
    const button = box(0, 0, 100, 100, { onClick });
    await mountBoxes(button);
    await touch.down({ 0: { x: 50, y: 50 } });
    expect(button.pressed).toBe(true);
    await interrupt();
    expect([button.pressed, onClick.mock.calls.length]).toEqual([false, 0]);
    await mouse.click({ x: 50, y: 50 });
    expect(onClick).toHaveBeenCalledTimes(1);
  });
});

test('a pen reports its pressure', async () => {
  const view = box(0, 0, 100, 100);
  const log = logTouches(view);
  await mountBoxes(view);
  await mouse.down({ x: 50, y: 50 }, { pointerType: 'pen', force: 0.25 });
  await mouse.up({ x: 50, y: 50 }, { pointerType: 'pen' });
  expect([log[0].getToolType(0), log[0].pressure, log[0].buttonState]).toEqual([MotionEvent.TOOL_TYPE_STYLUS, 0.25, 0]);
});

test('coalesced samples become the history of a move', async () => {
  const view = box(10, 0, 300, 100);
  const log = logTouches(view);
  const root = await mountBoxes(view);
  const pointer = (type, clientX, init = {}) =>
    new PointerEvent(type, { bubbles: true, pointerId: 3, pointerType: 'touch', clientX, clientY: 5, ...init });
  const coalescedEvents = [30, 40, 50].map((x) => pointer('pointermove', x));
  root.element.dispatchEvent(pointer('pointerdown', 20));
  root.element.dispatchEvent(pointer('pointermove', 50, { coalescedEvents }));
  expect([log[1].historySize, log[1].getHistoricalX(0, 0), log[1].getHistoricalX(0, 1), log[1].x]).toEqual([
    2, 20, 30, 40,
  ]);
});

describe('the mouse', () => {
  test('hovers, sets the cursor and leaves', async () => {
    const button = box(0, 0, 100, 100, { clickable: true, pointerIcon: 'grab' });
    await mountBoxes(button);
    await mouse.move({ x: 50, y: 50 });
    await expect.poll(() => button.hovered).toBe(true);
    expect(getComputedStyle(document.elementFromPoint(50, 50)!).cursor).toBe('grab');
    await mouse.move({ x: 600, y: 50 });
    await expect.poll(() => button.hovered).toBe(false);
  });

  test('the right button asks for a context menu and does not click', async () => {
    const [onClick, buttons, menus] = [vi.fn(), [] as string[], [] as number[]];
    await mountBoxes(
      box(10, 0, 100, 100, {
        onClick,
        onGenericMotion: (event) => buttons.push(`${actionName(event)} ${event.actionButton}`),
        onContextMenu: (event) => (menus.push(Math.round(event.x)), event.consume()),
      }),
    );
    await mouse.down({ x: 50, y: 50 }, { button: 'right', buttons: 2 });
    await mouse.up({ x: 50, y: 50 }, { button: 'right', buttons: 0 });
    expect([buttons, menus, onClick.mock.calls]).toEqual([['BUTTON_PRESS 2', 'BUTTON_RELEASE 2'], [40], []]);
  });
});

describe('the wheel', () => {
  test('is kept from the page only if a view uses it', async () => {
    await mountBoxes(box(0, 0, 100, 100, { onGenericMotion: (event) => event.consume() }));
    const prevented: boolean[] = [];
    const note = (event) => prevented.push(event.defaultPrevented);
    addEventListener('wheel', note);
    onTestFinished(() => removeEventListener('wheel', note));
    await mouse.wheel({ x: 50, y: 50 }, 0, 30);
    await mouse.wheel({ x: 250, y: 50 }, 0, 30);
    expect(prevented).toEqual([true, false]);
  });

  test('counts in pixels, lines or pages, and goes sideways with Shift', async () => {
    const deltas: number[][] = [];
    const root = await mountBoxes(
      box(0, 0, 100, 100, { onGenericMotion: (event) => deltas.push([event.deltaX, event.deltaY]) }),
    );
    for (const init of [{ deltaMode: 0 }, { deltaMode: 1 }, { deltaMode: 2 }, { shiftKey: true }]) {
      root.element.dispatchEvent(new WheelEvent('wheel', { clientX: 5, clientY: 5, deltaY: 2, ...init }));
    }
    expect(deltas).toEqual([
      [0, 2],
      [0, 80],
      [0, 600],
      [2, 0],
    ]);
  });
});
