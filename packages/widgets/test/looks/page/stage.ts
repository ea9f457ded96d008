import { KeyEvent, MotionEvent, systemClock, type Point, type View, type ViewRoot } from '@chromaview/core';
import { FakeClock } from '@chromaview/core/testing';

const timers = new FakeClock();
const frames = new Set<(time: number) => void>();

// The page's time moves only in `Stage.wait`, so a picture is the same on a fast machine and on a busy one.
systemClock.now = () => timers.now();
systemClock.setTimer = (callback, delay) => timers.setTimer(callback, delay);
systemClock.requestFrame = (callback) => {
  const frame = (time: number) => callback(time);
  frames.add(frame);
  return () => void frames.delete(frame);
};

/** A point of a view, in fractions of its size from the top left. */
export function at(view: View, x = 0.5, y = 0.5): Point {
  const { left, top, width, height } = view.boundsInRoot;
  return { x: left + width * x, y: top + height * y };
}

/** The user and the clock of a root. */
export class Stage {
  readonly root: ViewRoot;
  #downTime = 0;

  constructor(root: ViewRoot) {
    this.root = root;
  }

  /** Lets each span of milliseconds pass in turn, with one frame after each. */
  wait(...spans: number[]): void {
    for (const span of spans) {
      timers.advance(span);
      for (const frame of Array.from(frames)) if (frames.delete(frame)) frame(timers.now());
    }
  }

  key(key: string): void {
    for (const action of ['down', 'up'] as const) {
      this.root.dispatchKeyEvent(new KeyEvent({ action, key, eventTime: timers.now() }));
    }
  }

  hover(point: Point): void {
    this.#send(MotionEvent.ACTION_HOVER_MOVE, point, 0);
  }

  press(point: Point, tool: 'mouse' | 'finger' = 'mouse'): void {
    this.#downTime = timers.now();
    this.#send(MotionEvent.ACTION_DOWN, point, MotionEvent.BUTTON_PRIMARY, tool);
  }

  move(point: Point, tool: 'mouse' | 'finger' = 'mouse'): void {
    this.#send(MotionEvent.ACTION_MOVE, point, MotionEvent.BUTTON_PRIMARY, tool);
  }

  lift(point: Point, tool: 'mouse' | 'finger' = 'mouse'): void {
    this.#send(MotionEvent.ACTION_UP, point, 0, tool);
  }

  click(point: Point): void {
    this.press(point);
    this.lift(point);
  }

  /** Takes the pointer away. */
  leave(): void {
    this.root.cancelGesture();
    this.#send(MotionEvent.ACTION_HOVER_EXIT, { x: -1, y: -1 }, 0);
  }

  #send(action: number, point: Point, buttons: number, tool: 'mouse' | 'finger' = 'mouse'): void {
    const device =
      tool === 'mouse'
        ? { toolType: MotionEvent.TOOL_TYPE_MOUSE, buttonState: buttons }
        : { toolType: MotionEvent.TOOL_TYPE_FINGER };
    const times = { downTime: this.#downTime, eventTime: timers.now() };
    this.root.dispatchMotionEvent(new MotionEvent({ action, ...point, ...device, ...times }));
  }
}
