import { MotionEvent, View, type ViewGroup } from '@chromaview/core';
import { drag, hover, longPress, pressKey, tap, TestRoot, wheel } from '@chromaview/core/testing';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { actionName, Board, board, box, logTouches } from './support.ts';

const { ACTION_DOWN, ACTION_UP, ACTION_MOVE, ACTION_CANCEL, ACTION_POINTER_DOWN, ACTION_POINTER_UP } = MotionEvent;
const send = (root: TestRoot, action, x, y) => root.dispatchMotionEvent(new MotionEvent({ action, x, y }));

function oneButton(props = {}) {
  const onClick = vi.fn();
  const button = box(100, 100, 50, 50, { onClick, ...props });
  const group = new Board({ children: [button] });
  return { onClick, button, group, root: new TestRoot({ contentView: group }) };
}

describe('a press', () => {
  test('clicks if it ends within the slop, and not after it has left', () => {
    const { root, button, onClick } = oneButton();
    drag(root, button, 32, 0);
    expect(onClick).toHaveBeenCalledTimes(1);
    drag(root, button, 34, 0);
    expect([onClick.mock.calls.length, button.pressed]).toEqual([1, false]);
  });

  test.each([
    ['a cancel', ({ root }) => send(root, ACTION_CANCEL, 0, 0)],
    ['removal', ({ group, button }) => group.removeView(button)],
    ['hiding', ({ group }) => (group.visibility = 'gone')],
    ['disabling', ({ button }) => (button.enabled = false)],
    ['a modal window', ({ root }) => root.windowGroup.addWindow(new View(), { modal: true })],
  ])('ends with no click on %s', (_, interrupt) => {
    const scene = oneButton();
    send(scene.root, ACTION_DOWN, 110, 110);
    expect(scene.button.pressed).toBe(true);
    interrupt(scene);
    expect(scene.button.pressed).toBe(false);
    send(scene.root, ACTION_UP, 110, 110);
    expect(scene.onClick).not.toHaveBeenCalled();
  });

  test('shows late inside a scroller, and a quick tap there still flashes', () => {
    const { root, group, button } = oneButton();
    Object.defineProperty(group, 'shouldDelayChildPressedState', { value: true });
    send(root, ACTION_DOWN, 110, 110);
    const seen = [button.pressed];
    root.advance(100);
    seen.push(button.pressed);
    send(root, ACTION_UP, 110, 110);
    tap(root, button);
    seen.push(button.pressed);
    root.advance(64);
    expect([...seen, button.pressed]).toEqual([false, true, true, false]);
  });

  test('that is long makes a long click and no click', () => {
    const onLongClick = vi.fn();
    const { root, button, onClick } = oneButton({ onLongClick });
    longPress(root, button);
    expect([onLongClick.mock.calls.length, onClick.mock.calls.length]).toEqual([1, 0]);
  });

  test('lands on a turned view where it is drawn', () => {
    const { root, onClick } = oneButton({ rotationY: 60 });
    tap(root, { x: 105, y: 125 });
    expect(onClick).not.toHaveBeenCalled();
    tap(root, { x: 115, y: 125 });
    expect(onClick).toHaveBeenCalledTimes(1);
  });
});

describe('two fingers', () => {
  const twoFingers = (splits) => {
    const views = [box(0, 0, 100, 100), box(200, 0, 100, 100)];
    const logs = views.map(logTouches);
    const root = new TestRoot({ contentView: new Board({ motionEventSplittingEnabled: splits, children: views }) });
    const [first, second] = [
      { id: 0, x: 10, y: 10 },
      { id: 1, x: 220, y: 20 },
    ];
    for (const init of [
      { action: ACTION_DOWN, pointers: [first] },
      { action: ACTION_POINTER_DOWN, actionIndex: 1, pointers: [first, second] },
      { action: ACTION_POINTER_UP, actionIndex: 0, pointers: [first, second] },
      { action: ACTION_UP, pointers: [second] },
    ])
      root.dispatchMotionEvent(new MotionEvent(init));
    return logs.map((log) => log.map((event) => `${actionName(event)} ${event.getPointerId(0)} ${event.x}`));
  };

  test('are split into a whole gesture for each child', () => {
    expect(twoFingers(true)).toEqual([
      ['DOWN 0 10', 'MOVE 0 10', 'UP 0 10'],
      ['DOWN 1 20', 'MOVE 1 20', 'UP 1 20'],
    ]);
  });

  test('stay with the first child when splitting is off', () => {
    expect(twoFingers(false)).toEqual([['DOWN 0 10', 'POINTER_DOWN(1) 0 10', 'POINTER_UP(0) 0 10', 'UP 1 220'], []]);
  });
});

test('every down that a view takes is followed by exactly one up or cancel', () => {
  const place = fc.record({ x: fc.nat(199), y: fc.nat(199) });
  const step = fc.record({
    kind: fc.constantFrom('down', 'down', 'move', 'move', 'up', 'up', 'cancel', 'lose', 'remove', 'hide', 'intercept'),
    pick: fc.nat(99),
    place,
  });
  let downs = 0;
  const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
    const leaves = [
      box(0, 0, 60, 200),
      box(40, 0, 60, 200),
      box(0, 0, 100, 100),
      box(0, 100, 100, 100, { rotation: 20 }),
    ];
    const groups = [
      board(0, 0, 100, 200, { children: leaves.slice(0, 2) }),
      board(100, 0, 100, 200, { children: leaves.slice(2) }),
    ];
    const top = new Board({ children: groups });
    const root = new TestRoot({ contentView: top, width: 200, height: 200 });
    const logs = leaves.map(logTouches);
    const views = [...leaves, ...groups];
    const homes = new Map(views.map((view) => [view, view.parent as ViewGroup]));
    let fingers: { id: number; x: number; y: number }[] = [];
    const dispatch = (action, actionIndex = 0) =>
      root.dispatchMotionEvent(new MotionEvent({ action, actionIndex, pointers: fingers }));

    for (const { kind, pick, place: to } of steps) {
      const view = views[pick % views.length];
      const index = pick % Math.max(1, fingers.length);
      if (kind === 'down' && fingers.length < 4) {
        fingers.push({ id: [0, 1, 2, 3].find((id) => fingers.every((finger) => finger.id !== id))!, ...to });
        dispatch(fingers.length === 1 ? ACTION_DOWN : ACTION_POINTER_DOWN, fingers.length - 1);
      } else if (kind === 'remove') {
        if (view.parent) view.parent.removeView(view);
        else homes.get(view)!.addView(view);
      } else if (kind === 'hide') view.visibility = view.visibility === 'gone' ? 'visible' : 'gone';
      else if (kind === 'intercept') [top, ...groups][pick % 3].onInterceptTouchEvent = () => pick < 50;
      else if (kind === 'lose') fingers = [];
      else if (fingers.length === 0) continue;
      else if (kind === 'move') dispatch((Object.assign(fingers[index], to), ACTION_MOVE));
      else if (kind === 'up') {
        dispatch(fingers.length === 1 ? ACTION_UP : ACTION_POINTER_UP, index);
        fingers.splice(index, 1);
      } else if (kind === 'cancel') {
        dispatch(ACTION_CANCEL);
        fingers = [];
      }
      root.flush();
    }
    root.cancelGesture();
    for (const log of logs) {
      const story = log.map((event) => actionName(event).replace(/\(.\)/, '') + ' ').join('');
      expect(story).toMatch(/^(DOWN (MOVE |POINTER_DOWN |POINTER_UP )*(UP|CANCEL) )*$/);
      downs += log.filter(({ action }) => action === ACTION_DOWN).length;
    }
  });
  fc.assert(property, { seed: 5, numRuns: 400 });
  expect(downs).toBeGreaterThan(500);
});

describe('the mouse', () => {
  test('hovers a view and shows its cursor, also when the view moves under it', () => {
    const { root, group, button } = oneButton({ pointerIcon: 'pointer' });
    hover(root, button);
    expect([button.hovered, root.pointerIcon]).toEqual([true, 'pointer']);
    group.scrollY = 80;
    root.settle();
    expect([button.hovered, root.pointerIcon]).toEqual([false, null]);
    group.scrollY = 0;
    root.settle();
    hover(root, null);
    expect(button.hovered).toBe(false);
  });

  test('a group that stops intercepting hover gets its exit before the child gets its enter', () => {
    const { root, group, button } = oneButton();
    const log: string[] = [];
    const note = (name) => (event) =>
      event.action !== MotionEvent.ACTION_HOVER_MOVE && log.push(`${name} ${actionName(event)}`);
    group.on('hover', note('group'));
    button.on('hover', note('button'));
    for (const intercepts of [true, false]) {
      group.onInterceptHoverEvent = () => intercepts;
      root.dispatchMotionEvent(new MotionEvent({ action: MotionEvent.ACTION_HOVER_MOVE, x: 110, y: 110 }));
    }
    expect(log).toEqual(['group HOVER_ENTER', 'group HOVER_EXIT', 'button HOVER_ENTER']);
  });

  test('the wheel goes to the view under it, then to its ancestors', () => {
    const { root, group, button } = oneButton({ onGenericMotion: (event) => event.deltaY > 0 && event.consume() });
    const onGenericMotion = vi.fn();
    group.set({ onGenericMotion });
    expect([wheel(root, button, 0, 10), onGenericMotion.mock.calls.length]).toEqual([true, 0]);
    expect([wheel(root, button, 0, -10), onGenericMotion.mock.calls.length]).toEqual([false, 1]);
  });
});

test('a context menu is asked of the view and then its ancestors, by pointer, long press and key', () => {
  const { root, group, button, onClick } = oneButton();
  const asked: unknown[] = [];
  expect(root.showContextMenu(110, 120)).toBe(false);
  group.on('contextMenu', (event) => (asked.push([event.view, event.x, event.y]), event.consume()));
  root.showContextMenu(110, 120);
  longPress(root, { x: 101, y: 102 });
  pressKey(root, 'Shift+F10');
  expect(asked).toEqual([
    [button, 10, 20],
    [button, 1, 2],
    [button, 25, 25],
  ]);
  expect(onClick).not.toHaveBeenCalled();
});

test('an action mode ends on Escape, when another starts and when its view leaves', () => {
  const { root, group, button } = oneButton();
  const onFinish = vi.fn();
  const start = () => button.startActionMode({ items: [], onFinish });
  const [first, second] = [start(), start()];
  expect([first?.isFinished, root.actionMode]).toEqual([true, second]);
  expect(pressKey(root, 'Escape')).toBe(true);
  start();
  group.removeView(button);
  expect([root.actionMode, onFinish.mock.calls.length, start()]).toEqual([null, 3, null]);
});

test('nested scrolling skips ancestors that decline, and adds up what the others take', () => {
  const target = new View();
  const sharer = (share, children) => {
    const group = new Board({ children });
    group.onStartNestedScroll = (_child, _target, axes, type) => (
      group.startNestedScroll(axes, type),
      axes === 'vertical'
    );
    const passOn = group.onNestedPreScroll.bind(group);
    group.onNestedPreScroll = (view, dx, dy, consumed, type) => {
      passOn(view, dx, dy, consumed, type);
      consumed.y += share;
    };
    return group;
  };
  const inner = sharer(3, [new Board({ children: [target] })]);
  const outer = sharer(4, [inner]);
  expect(target.startNestedScroll('horizontal')).toBe(false);
  expect([target.startNestedScroll('vertical'), inner.nestedScrollAxes]).toEqual([true, 'vertical']);
  expect(target.dispatchNestedPreScroll(0, 20)).toEqual({ x: 0, y: 7 });
  expect(target.dispatchNestedPreScroll(0, 20, 'non_touch')).toEqual({ x: 0, y: 0 });
  target.stopNestedScroll();
  expect([target.hasNestedScrollingParent(), inner.nestedScrollAxes, outer.nestedScrollAxes]).toEqual([
    false,
    'none',
    'none',
  ]);
});
