import type { Point } from '../../geometry/numbers.ts';
import { MotionEvent } from '../../input/motion-event.ts';
import { VelocityTracker } from '../../input/velocity-tracker.ts';
import { ViewConfiguration } from '../../input/view-configuration.ts';
import type { View } from '../view.ts';

/** One moment of a drag. Its points are in the view's coordinates. */
export interface Drag {
  /** The event that brought it about. */
  readonly event: MotionEvent;
  /** Where the pointer is. */
  readonly position: Point;
  /** Where it went down, or took over from another. */
  readonly start: Point;
  /** How far it has moved since the last `onMove`. The first step leaves out the slop, so that nothing jumps. */
  readonly step: Point;
  /** The axis along which it has gone further since `start`; vertical in a tie. */
  readonly axis: 'horizontal' | 'vertical';
}

/** What counts as a drag, and what to do with one. Each `onStart` is followed by one `onEnd` or `onCancel`, unless the drag is abandoned. */
export interface DragRecognizerOptions {
  /**
   * With one axis, a pointer that leaves the touch slop across it is ignored from then on, and left to the scrollers
   * around the view. With `'either'` the slop is a square, as for a scroller; without an axis it is a circle.
   */
  readonly axis?: () => 'horizontal' | 'vertical' | 'either';
  /**
   * Who goes on when there are more fingers. With `'none'`, the default, the drag ends when the first one lifts. With
   * `'remaining'` another takes over then; with `'latest'` each new finger takes over a drag as well.
   */
  readonly handOver?: 'none' | 'remaining' | 'latest';
  /** Measures steps and velocity against the root, for a view that its own drag may move. */
  readonly movesView?: boolean;
  /** Whether this down is a drag already, with no wait to see where the pointer goes. */
  readonly startsAtOnce?: (event: MotionEvent) => boolean;
  /** Whether a pointer that has left the slop starts a drag. With one axis it is asked once, otherwise at each move. */
  readonly accepts?: (drag: Drag) => boolean;
  /** The gesture is the view's: its ancestors no longer intercept it. `onMove` follows at once. */
  readonly onStart?: (drag: Drag) => void;
  /** Also called for the place where the pointer lifts, so a step may be zero. */
  readonly onMove?: (drag: Drag) => void;
  /** The pointer lifted at this velocity, in pixels a second. */
  readonly onEnd?: (velocity: Point, drag: Drag) => void;
  /** The gesture was canceled in the middle of a drag, or `cancel` was called. */
  readonly onCancel?: () => void;
  /** The pointer lifted without having left the slop. */
  readonly onTap?: (drag: Drag) => void;
}

/** The pointer that is being followed. */
interface Stroke {
  readonly id: number;
  readonly start: Point;
  event: MotionEvent;
  position: Point;
  inRoot: Point;
  /** Since `start`. */
  travel: Point;
}

const STILL: Point = Object.freeze({ x: 0, y: 0 });

/**
 * Tells a drag from a tap and from a swipe that is meant for another view, claims it from the view's ancestors, and
 * follows it to its end. Give it the events of `onTouchEvent`; a group also gives it those of `onInterceptTouchEvent`,
 * and returns its answer, to take drags that begin on a child.
 */
export class DragRecognizer {
  readonly #view: View;
  readonly #options: DragRecognizerOptions;
  /** Null while the gesture is over or ignored. */
  #stroke: Stroke | null = null;
  #tracker: VelocityTracker | null = null;
  #isDragging = false;
  #hasLeftSlop = false;

  constructor(view: View, options: DragRecognizerOptions) {
    this.#view = view;
    this.#options = options;
  }

  /** Whether a down can only be meant for the view: it is a mouse's, or nothing around the view scrolls. */
  static isUncontested(view: View, event: MotionEvent): boolean {
    if (event.getToolType(0) === MotionEvent.TOOL_TYPE_MOUSE) return true;
    for (let group = view.parent; group; group = group.parent) if (group.shouldDelayChildPressedState) return false;
    return true;
  }

  /** True from `onStart` until just before `onEnd` or `onCancel`. */
  get isDragging(): boolean {
    return this.#isDragging;
  }

  /** Whether the latest gesture has gone beyond the touch slop, be it a drag or not. */
  get hasLeftSlop(): boolean {
    return this.#hasLeftSlop;
  }

  /** Returns whether the event belongs to a drag, as the one that ends it does. */
  onTouchEvent(event: MotionEvent): boolean {
    if (event.actionMasked === MotionEvent.ACTION_DOWN) {
      this.#begin(event);
      return this.#isDragging;
    }
    const wasDragging = this.#isDragging;
    if (event.actionMasked === MotionEvent.ACTION_CANCEL) this.cancel();
    else if (this.#stroke) this.#track(this.#stroke, event);
    return wasDragging || this.#isDragging;
  }

  /** Makes a drag of the pointer that is down, as after a long press. Returns false if none is waiting to become one. */
  start(): boolean {
    if (!this.#stroke || this.#isDragging) return false;
    this.#start(dragOf(this.#stroke, STILL));
    return true;
  }

  /** Ignores the rest of the gesture, and calls `onCancel` if it was a drag. */
  cancel(): void {
    const wasDragging = this.#isDragging;
    this.abandon();
    if (wasDragging) this.#options.onCancel?.();
  }

  /** Ignores the rest of the gesture, and calls nothing. */
  abandon(): void {
    this.#stroke = null;
    this.#isDragging = false;
  }

  #begin(event: MotionEvent): void {
    const last = this.#stroke?.event;
    // A group that intercepts a down is given it again.
    if (this.#isDragging && last?.action === event.action && last.eventTime === event.eventTime) return;
    this.cancel();
    this.#hasLeftSlop = false;
    (this.#tracker ??= new VelocityTracker()).addMovement(event);
    this.#follow(event, 0);
    if (this.#options.startsAtOnce?.(event)) this.start();
  }

  #track(stroke: Stroke, event: MotionEvent): void {
    const { handOver = 'none', movesView } = this.#options;
    const action = event.actionMasked;
    const index = event.findPointerIndex(stroke.id);
    const isLifted = action === MotionEvent.ACTION_POINTER_UP && event.actionIndex === index;
    if (!movesView) this.#tracker?.addMovement(event);
    if (index < 0) {
      // It lifted while a child kept the events from the view.
      if (action === MotionEvent.ACTION_UP) this.#end(stroke);
      else if (handOver !== 'none') this.#follow(event, 0);
    } else if (action === MotionEvent.ACTION_MOVE) this.#move(stroke, event, index, true);
    else if (action === MotionEvent.ACTION_UP || (isLifted && handOver === 'none')) {
      // Those that hand over share their gestures with children, whose clicks a mere lift must not take.
      this.#move(stroke, event, index, handOver === 'none');
      this.#end(stroke);
    } else if (isLifted) this.#follow(event, index === 0 ? 1 : 0);
    else if (action === MotionEvent.ACTION_POINTER_DOWN && handOver === 'latest' && this.#isDragging) {
      this.#follow(event, event.actionIndex);
    }
  }

  #follow(event: MotionEvent, index: number): void {
    const start = { x: event.getX(index), y: event.getY(index) };
    const inRoot = { x: event.getRawX(index), y: event.getRawY(index) };
    this.#stroke = { id: event.getPointerId(index), start, event, position: start, inRoot, travel: STILL };
    if (!this.#options.movesView) return;
    this.#tracker?.clear();
    this.#sample(this.#stroke);
  }

  /** Gives the tracker the pointer's travel, which unlike its position does not change as the view moves. */
  #sample({ event, position, travel }: Stroke): void {
    const steady = event.copy();
    steady.offsetLocation(travel.x - position.x, travel.y - position.y);
    this.#tracker?.addMovement(steady);
  }

  #move(stroke: Stroke, event: MotionEvent, index: number, mayStart: boolean): void {
    const { movesView, accepts, onMove } = this.#options;
    const position = { x: event.getX(index), y: event.getY(index) };
    const inRoot = { x: event.getRawX(index), y: event.getRawY(index) };
    const toView = ({ x, y }: Point): Point => this.#view.mapPointFromRoot(x, y);
    const step = movesView ? minus(toView(inRoot), toView(stroke.inRoot)) : minus(position, stroke.position);
    stroke.inRoot = inRoot;
    if (Number.isNaN(step.x + step.y)) return; // The view is scaled to nothing.
    const { x, y } = movesView ? plus(stroke.travel, step) : minus(position, stroke.start);
    stroke.event = event;
    stroke.position = position;
    stroke.travel = { x, y };
    if (movesView) this.#sample(stroke);

    const axis = this.#options.axis?.();
    const [sideways, upright] = [Math.abs(x), Math.abs(y)];
    const { touchSlop } = ViewConfiguration;
    const isOutside = axis ? Math.max(sideways, upright) >= touchSlop : Math.hypot(x, y) > touchSlop;
    this.#hasLeftSlop ||= isOutside;
    if (this.#isDragging) return onMove?.(dragOf(stroke, step));
    if (!isOutside || !mayStart) return;

    const drag = dragOf(stroke, { x: beyondSlop(x), y: beyondSlop(y) });
    const hasOneAxis = axis === 'horizontal' || axis === 'vertical';
    const isAcross = hasOneAxis && (axis !== drag.axis || sideways === upright);
    const isAccepted = !isAcross && (accepts?.(drag) ?? true);
    if (this.#stroke !== stroke) return;
    if (isAccepted) this.#start(drag);
    else if (hasOneAxis) this.abandon();
  }

  #start(drag: Drag): void {
    this.#isDragging = true;
    this.#view.parent?.requestDisallowInterceptTouchEvent(true);
    this.#options.onStart?.(drag);
    if (this.#isDragging) this.#options.onMove?.(drag);
  }

  #end(stroke: Stroke): void {
    const tracker = this.#tracker;
    if (this.#stroke !== stroke || !tracker) return;
    const wasDragging = this.#isDragging;
    this.abandon();
    if (wasDragging) {
      tracker.computeCurrentVelocity(1000, ViewConfiguration.maximumFlingVelocity);
      const velocity = { x: tracker.getXVelocity(stroke.id), y: tracker.getYVelocity(stroke.id) };
      this.#options.onEnd?.(velocity, dragOf(stroke, STILL));
    } else if (!this.#hasLeftSlop) this.#options.onTap?.(dragOf(stroke, STILL));
  }
}

function dragOf({ event, position, start, travel }: Stroke, step: Point): Drag {
  return { event, position, start, step, axis: Math.abs(travel.x) > Math.abs(travel.y) ? 'horizontal' : 'vertical' };
}

function plus(a: Point, b: Point): Point {
  return { x: a.x + b.x, y: a.y + b.y };
}

function minus(a: Point, b: Point): Point {
  return { x: a.x - b.x, y: a.y - b.y };
}

function beyondSlop(distance: number): number {
  return Math.sign(distance) * Math.max(0, Math.abs(distance) - ViewConfiguration.touchSlop);
}
