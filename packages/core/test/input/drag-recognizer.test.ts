import { MotionEvent, View, ViewGroup, type Point } from '@chromaview/core';
import { DragRecognizer, type DragRecognizerOptions } from '@chromaview/core/kit';
import { drag, fling, tap, TestRoot } from '@chromaview/core/testing';
import { describe, expect, test } from 'vitest';

const { ACTION_DOWN: DOWN, ACTION_MOVE: MOVE, ACTION_UP: UP, ACTION_CANCEL: CANCEL } = MotionEvent;
const { ACTION_POINTER_DOWN: POINTER_DOWN, ACTION_POINTER_UP: POINTER_UP } = MotionEvent;

const text = ({ x, y }: Point): string => `${x + 0},${y + 0}`;

/** A view that is dragged, and logs its callbacks. Its children fill it. */
class Pad extends ViewGroup {
  readonly log: string[] = [];
  readonly drag: DragRecognizer;
  velocity: Point | null = null;
  scrolls = false;

  constructor(options: DragRecognizerOptions = {}, ...children: View[]) {
    super();
    this.children = children;
    this.drag = new DragRecognizer(this, {
      onStart: ({ start }) => this.log.push(`start ${text(start)}`),
      onMove: ({ step }) => this.log.push(`by ${text(step)}`),
      onEnd: (velocity, { position }) => {
        this.velocity = velocity;
        this.log.push(`end ${text(position)}`);
      },
      onCancel: () => this.log.push('cancel'),
      onTap: ({ position }) => this.log.push(`tap ${text(position)}`),
      ...options,
    });
  }

  override get shouldDelayChildPressedState(): boolean {
    return this.scrolls;
  }

  override onInterceptTouchEvent(event: MotionEvent): boolean {
    return this.drag.onTouchEvent(event);
  }

  override onTouchEvent(event: MotionEvent): boolean {
    this.drag.onTouchEvent(event);
    return true;
  }

  protected override onLayout(): void {
    for (const child of this.children) child.layout(0, 0, this.width, this.height);
  }
}

type Finger = [x: number, y: number, id?: number];
type Step = [action: number, fingers: Finger[], actionIndex?: number];

/** Sends an event every 10 ms. */
function play(root: TestRoot, ...steps: Step[]): void {
  for (const [action, fingers, actionIndex] of steps) {
    root.advance(10);
    const pointers = fingers.map(([x, y, id]) => ({ x, y, id, toolType: MotionEvent.TOOL_TYPE_FINGER }));
    root.dispatchMotionEvent(new MotionEvent({ action, actionIndex, pointers, eventTime: root.clock.now() }));
  }
}

const at = (action: number, x: number, y: number): Step => [action, [[x, y]]];

function setUp(options?: DragRecognizerOptions, ...children: View[]) {
  const pad = new Pad(options, ...children);
  return { pad, log: pad.log, root: new TestRoot({ contentView: pad, width: 400, height: 400 }) };
}

describe('the slop, which is 8 pixels', () => {
  test.each([
    ['horizontal', 7, 7, false],
    ['horizontal', -8, 7, true],
    ['horizontal', 9, 9, false],
    ['horizontal', 3, 20, false],
    ['vertical', 3, 20, true],
    ['vertical', 9, 9, false],
    ['either', 7, 7, false],
    ['either', 9, 9, true],
    [undefined, 7, 7, true],
    [undefined, 8, 0, false],
  ] as const)('with the axis %s, a move by %d, %d is a drag: %s', (axis, dx, dy, isDrag) => {
    const { pad, root } = setUp({ axis: axis && (() => axis) });
    play(root, at(DOWN, 100, 100), at(MOVE, 100 + dx, 100 + dy));
    expect(pad.drag.isDragging).toBe(isDrag);
  });

  test('is left out of the first step only', () => {
    const { log, root } = setUp();
    play(root, at(DOWN, 100, 100), at(MOVE, 105, 100), at(MOVE, 120, 103), at(MOVE, 125, 101), at(UP, 126, 101));
    expect(log).toEqual(['start 100,100', 'by 12,0', 'by 5,-2', 'by 1,0', 'end 126,101']);
  });

  test('a lift inside it is a tap, and one after a refused swipe is nothing', () => {
    const { pad, log, root } = setUp({ accepts: () => false });
    play(root, at(DOWN, 100, 100), at(MOVE, 150, 100), at(UP, 100, 100));
    expect([log, pad.drag.hasLeftSlop]).toEqual([[], true]);
    play(root, at(DOWN, 100, 100), at(UP, 103, 100));
    expect([log, pad.drag.hasLeftSlop]).toEqual([['tap 103,100'], false]);
  });

  test.each([
    ['horizontal', ['horizontal']],
    ['either', ['horizontal', 'vertical']],
  ] as const)('with the axis %s, a refusal is asked about %j', (axis, expected) => {
    const asked: string[] = [];
    const { root } = setUp({ axis: () => axis, accepts: (drag) => asked.push(drag.axis) < 0 });
    play(root, at(DOWN, 100, 100), at(MOVE, 120, 100), at(MOVE, 120, 150));
    expect(asked).toEqual(expected);
  });
});

describe('more fingers', () => {
  // prettier-ignore
  const gesture: Step[] = [
    [DOWN, [[100, 100]]],
    [POINTER_DOWN, [[100, 100], [200, 200]], 1],
    [MOVE, [[101, 100], [200, 202]]],
    [POINTER_UP, [[101, 100], [200, 202]], 0],
    [MOVE, [[200, 205, 1]]],
    [UP, [[200, 205, 1]]],
  ];

  test.each([
    ['none', ['by 1,0', 'by 0,0', 'end 101,100']],
    ['remaining', ['by 1,0', 'by 0,3', 'by 0,0', 'end 200,205']],
    ['latest', ['by 0,2', 'by 0,3', 'by 0,0', 'end 200,205']],
  ] as const)('handOver %s', (handOver, expected) => {
    const { log, root } = setUp({ handOver, startsAtOnce: () => true });
    play(root, ...gesture);
    expect(log).toEqual(['start 100,100', 'by 0,0', ...expected]);
  });
});

describe('among other views', () => {
  test("a group leaves a tap to its child, and takes a drag from it without the child's click", () => {
    let clicks = 0;
    const { pad, root } = setUp({ handOver: 'remaining' }, new View({ onClick: () => clicks++ }));
    tap(root, pad);
    expect(clicks).toBe(1);
    drag(root, pad, 50, 0);
    expect([clicks, pad.log.at(-1)]).toEqual([1, 'end 250,200']);
  });

  test('a drag keeps its gesture when it turns, and a swipe across goes to the ancestor', () => {
    const inner = new Pad({ axis: () => 'horizontal' });
    const { log, root } = setUp({ axis: () => 'vertical' }, inner);
    play(root, at(DOWN, 100, 100), at(MOVE, 100, 120), at(CANCEL, 100, 120));
    expect([inner.log, log]).toEqual([[], ['start 100,100', 'by 0,12', 'cancel']]);

    const eager = new Pad({ startsAtOnce: () => true });
    const outer = setUp({ axis: () => 'vertical' }, eager);
    play(outer.root, at(DOWN, 100, 100), at(MOVE, 100, 150), at(UP, 100, 150));
    expect([eager.log.at(-1), outer.log]).toEqual(['end 100,150', []]);
  });

  test("a finger's down is contested inside a scroller, and a mouse's never", () => {
    const inner = new View();
    const { pad } = setUp({}, inner);
    const isUncontested = (toolType: number): boolean =>
      DragRecognizer.isUncontested(inner, new MotionEvent({ action: DOWN, toolType }));
    expect(isUncontested(MotionEvent.TOOL_TYPE_FINGER)).toBe(true);
    pad.scrolls = true;
    expect(isUncontested(MotionEvent.TOOL_TYPE_FINGER)).toBe(false);
    expect(isUncontested(MotionEvent.TOOL_TYPE_MOUSE)).toBe(true);
  });
});

describe('velocity', () => {
  test('is in pixels a second, and zero after a rest', () => {
    const { pad, root } = setUp();
    play(root, at(DOWN, 100, 100), at(MOVE, 110, 95), at(MOVE, 120, 90), at(MOVE, 130, 85), at(UP, 130, 85));
    expect(pad.velocity).toEqual({ x: expect.closeTo(1000), y: expect.closeTo(-500) });
    drag(root, pad, 100, 0);
    expect(pad.velocity).toEqual({ x: 0, y: 0 });
  });

  test('with movesView, a view that follows the pointer still sees it move', () => {
    const inner: Pad = new Pad({ movesView: true, onMove: ({ step }) => (inner.translationX += step.x) });
    const { root } = setUp({ accepts: () => false }, inner);
    fling(root, inner, 100, 0, { duration: 96 });
    expect(inner.translationX).toBeCloseTo(92);
    expect(inner.velocity?.x).toBeGreaterThan(900);
    expect(inner.velocity?.x).toBeLessThan(1100);
  });
});

describe('from code', () => {
  test.each([
    ['cancel', ['cancel']],
    ['abandon', []],
  ] as const)('%s ignores the rest of the gesture, but not the next', (method, expected) => {
    const { pad, log, root } = setUp();
    play(root, at(DOWN, 100, 100), at(MOVE, 120, 100));
    log.length = 0;
    pad.drag[method]();
    play(root, at(MOVE, 150, 100), at(UP, 150, 100), at(DOWN, 5, 5), at(UP, 5, 5));
    expect(log).toEqual([...expected, 'tap 5,5']);
  });

  test('start needs a pointer that is down and not yet dragging', () => {
    const { pad, log, root } = setUp();
    expect(pad.drag.start()).toBe(false);
    play(root, at(DOWN, 100, 100));
    expect([pad.drag.start(), pad.drag.start()]).toEqual([true, false]);
    play(root, at(UP, 102, 100));
    expect(log).toEqual(['start 100,100', 'by 0,0', 'by 2,0', 'end 102,100']);
  });

  test('a drag that onStart cancels does not move or end', () => {
    const { pad, log, root } = setUp({ onStart: () => pad.drag.cancel() });
    play(root, at(DOWN, 100, 100), at(MOVE, 120, 100), at(UP, 120, 100));
    expect(log).toEqual(['cancel']);
  });
});
