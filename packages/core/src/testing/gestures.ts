import { FALLBACK_FRAME_MS } from '../animation/clock.ts';
import type { Point } from '../geometry/numbers.ts';
import { KeyEvent } from '../input/key-event.ts';
import { MotionEvent, type MotionEventInit } from '../input/motion-event.ts';
import { parseShortcut } from '../input/shortcut.ts';
import { ViewConfiguration } from '../input/view-configuration.ts';
import { View } from '../view/view.ts';
import type { TestRoot } from './test-root.ts';

/** A point in the root, or the middle of a view. */
export type GestureTarget = View | Point;

/** What a simulated gesture is made with. */
export interface GestureOptions extends Pick<MotionEventInit, 'modifiers'> {
  /** `'finger'` by default. */
  pointer?: 'finger' | 'mouse';
}

/** The options of a simulated gesture that moves. */
export interface DragOptions extends GestureOptions {
  /** How long the movement takes, in milliseconds. */
  duration?: number;
}

/** Long enough at rest for a release to have no velocity. */
const REST_MS = 200;

function pointOf(root: TestRoot, target: GestureTarget): Point {
  if (!(target instanceof View)) return target;
  root.flush();
  const box = target.isShown && target.root === root ? target.visibleBoundsInRoot : null;
  if (!box) throw new Error(`${target.toString()} is not in sight in this root, so no user could reach it.`);
  return { x: box.centerX, y: box.centerY };
}

function send(root: TestRoot, init: MotionEventInit, { pointer, modifiers }: GestureOptions): boolean {
  const isMouse = pointer === 'mouse';
  const isHeld = init.action === MotionEvent.ACTION_DOWN || init.action === MotionEvent.ACTION_MOVE;
  return root.dispatchMotionEvent(
    new MotionEvent({
      eventTime: root.clock.now(),
      toolType: isMouse ? MotionEvent.TOOL_TYPE_MOUSE : MotionEvent.TOOL_TYPE_FINGER,
      buttonState: isMouse && isHeld ? MotionEvent.BUTTON_PRIMARY : 0,
      modifiers,
      ...init,
    }),
  );
}

function stroke(
  root: TestRoot,
  target: GestureTarget,
  dx: number,
  dy: number,
  rest: number,
  options: DragOptions,
): void {
  const { x, y } = pointOf(root, target);
  const downTime = root.clock.now();
  const steps = Math.ceil((options.duration ?? 0) / FALLBACK_FRAME_MS);
  send(root, { action: MotionEvent.ACTION_DOWN, x, y }, options);
  for (let step = 1; step <= steps; step++) {
    root.advance(FALLBACK_FRAME_MS);
    const place = { x: x + (dx * step) / steps, y: y + (dy * step) / steps };
    send(root, { action: MotionEvent.ACTION_MOVE, downTime, ...place }, options);
  }
  root.advance(rest);
  send(root, { action: MotionEvent.ACTION_UP, downTime, x: x + dx, y: y + dy }, options);
  root.flush();
}

/** Presses and releases a pointer on the target. */
export function tap(root: TestRoot, target: GestureTarget, options: GestureOptions = {}): void {
  stroke(root, target, 0, 0, FALLBACK_FRAME_MS, options);
}

/** Holds a pointer on the target for long enough to be a long press, and releases it. */
export function longPress(root: TestRoot, target: GestureTarget, options: GestureOptions = {}): void {
  stroke(root, target, 0, 0, ViewConfiguration.longPressTimeout + FALLBACK_FRAME_MS, options);
}

/** Moves a pointer by `dx` and `dy`, and lets it rest before it lifts, so that nothing is flung. */
export function drag(root: TestRoot, target: GestureTarget, dx: number, dy: number, options: DragOptions = {}): void {
  stroke(root, target, dx, dy, REST_MS, { duration: 256, ...options });
}

/** Moves a pointer quickly, and lifts it at speed. Call `root.settle()` to let the fling run out. */
export function fling(root: TestRoot, target: GestureTarget, dx: number, dy: number, options: DragOptions = {}): void {
  stroke(root, target, dx, dy, 0, { duration: 96, ...options });
}

/** Moves the mouse to a target, or with null out of the root. */
export function hover(root: TestRoot, target: GestureTarget | null): void {
  const action = target ? MotionEvent.ACTION_HOVER_MOVE : MotionEvent.ACTION_HOVER_EXIT;
  send(root, { action, ...(target && pointOf(root, target)) }, { pointer: 'mouse' });
  root.flush();
}

/** Turns the wheel by so many pixels. Returns whether a view used it. */
export function wheel(root: TestRoot, target: GestureTarget, deltaX: number, deltaY: number): boolean {
  const init = { action: MotionEvent.ACTION_SCROLL, ...pointOf(root, target), deltaX, deltaY };
  const isUsed = send(root, init, { pointer: 'mouse' });
  root.flush();
  return isUsed;
}

/** Presses and releases a key, such as `'Tab'`, `'Space'` or `'Mod+Z'`. Returns whether it was used. */
export function pressKey(root: TestRoot, keys: string): boolean {
  const { key: lowerCase, modifiers } = parseShortcut(keys);
  const key = lowerCase.length > 1 ? keys.slice(-lowerCase.length) : lowerCase;
  const init = { key, modifiers, eventTime: root.clock.now() };
  const isUsed = root.dispatchKeyEvent(new KeyEvent({ action: 'down', ...init }));
  root.dispatchKeyEvent(new KeyEvent({ action: 'up', ...init }));
  root.flush();
  return isUsed;
}
