import { describeValue, requireFinite, requireNonNegative, requirePositive } from '../support/checks.ts';
import { systemClock, type Clock } from './clock.ts';
import { flingDrag } from './fling-curve.ts';
import { requireInterpolator, viscousFluid, type Interpolator } from './interpolators.ts';
import { DEFAULT_SCROLL_MS, ScrollAxis } from './scroll-axis.ts';

/** The options of an `OverScroller`. */
export interface OverScrollerOptions {
  /** The easing of `startScroll`. The default is `Interpolators.viscousFluid`. */
  interpolator?: Interpolator;
  /** Whether a fling adds its speed to a motion already going the same way. The default is true. */
  flywheel?: boolean;
  /** Where it reads the time. */
  clock?: Pick<Clock, 'now'>;
  /** Scales the physics: with more pixels to the inch, a fling stops sooner. The default is 160. */
  pixelsPerInch?: number;
}

/**
 * The physics of scrolling on two axes: eased scrolls, flings, overshooting an edge and springing back. It moves
 * nothing and asks for no frames; call `computeScrollOffset` in each frame, then read `currX` and `currY`. Positions are
 * pixels, velocities pixels a second and times milliseconds.
 */
export class OverScroller {
  readonly #x: ScrollAxis;
  readonly #y: ScrollAxis;
  readonly #clock: Pick<Clock, 'now'>;
  readonly #flywheel: boolean;
  readonly #pixelsPerInch: number;
  #friction = 0.015;
  #beganAt: number | null = null;

  constructor(options: OverScrollerOptions = {}) {
    if (typeof options !== 'object') {
      throw new TypeError(`OverScroller takes options such as { interpolator }, got ${describeValue(options)}.`);
    }
    const interpolator = requireInterpolator(options.interpolator ?? viscousFluid);
    this.#x = new ScrollAxis(interpolator);
    this.#y = new ScrollAxis(interpolator);
    this.#clock = options.clock ?? systemClock;
    this.#flywheel = options.flywheel ?? true;
    this.#pixelsPerInch = requirePositive('pixelsPerInch', options.pixelsPerInch ?? 160);
  }

  /** The coefficient of friction of later flings. The default is 0.015. */
  get friction(): number {
    return this.#friction;
  }

  set friction(friction: number) {
    this.#friction = requirePositive('friction', friction);
  }

  /** True when no motion is running. */
  get isFinished(): boolean {
    return this.#x.isFinished && this.#y.isFinished;
  }

  /** True while the motion is beyond an edge, going out or coming back. */
  get isOverScrolled(): boolean {
    return this.#x.isOverScrolled || this.#y.isOverScrolled;
  }

  /** The position as of the last `computeScrollOffset`. */
  get currX(): number {
    return this.#x.position;
  }

  /** See `currX`. */
  get currY(): number {
    return this.#y.position;
  }

  /** The speed, whatever its direction. */
  get currVelocity(): number {
    return Math.hypot(this.#x.velocity, this.#y.velocity);
  }

  /** The velocity along x, with its sign. */
  get currVelocityX(): number {
    return this.#x.velocity;
  }

  /** The velocity along y, with its sign. */
  get currVelocityY(): number {
    return this.#y.velocity;
  }

  /** Where the motion began. */
  get startX(): number {
    return this.#x.start;
  }

  /** See `startX`. */
  get startY(): number {
    return this.#y.start;
  }

  /** Where the motion will rest. Setting it bends a running motion toward the new place, or starts a scroll there. */
  get finalX(): number {
    return this.#x.final;
  }

  set finalX(x: number) {
    this.#retarget(this.#x, requireFinite('finalX', x));
  }

  /** See `finalX`. */
  get finalY(): number {
    return this.#y.final;
  }

  set finalY(y: number) {
    this.#retarget(this.#y, requireFinite('finalY', y));
  }

  /** How long the motion takes. A bounce at an edge is added when it begins. */
  get duration(): number {
    return Math.max(this.#x.duration, this.#y.duration);
  }

  /** The time since the motion began, or 0 before the first. */
  get timePassed(): number {
    return this.#beganAt === null ? 0 : this.#clock.now() - this.#beganAt;
  }

  /**
   * Moves to the clock's time, and returns whether the motion goes on. The call that ends it returns false but does
   * move to the final position, so use `currX` and `currY` after that call too.
   */
  computeScrollOffset(): boolean {
    if (this.isFinished) return false;
    const now = this.#clock.now();
    this.#x.tick(now);
    this.#y.tick(now);
    return !this.isFinished;
  }

  /** Starts an eased scroll by a distance. */
  startScroll(startX: number, startY: number, dx: number, dy: number, duration = DEFAULT_SCROLL_MS): void {
    requireAllFinite({ startX, startY, dx, dy });
    requireNonNegative('duration', duration);
    const now = this.#markStart();
    this.#x.scroll(now, startX, dx, duration);
    this.#y.scroll(now, startY, dy, duration);
  }

  /** Starts a return into the range. Returns false, and is finished, if the start is already in it. */
  springBack(startX: number, startY: number, minX: number, maxX: number, minY: number, maxY: number): boolean {
    requireAllFinite({ startX, startY });
    requireBounds(minX, maxX, minY, maxY);
    const now = this.#markStart();
    this.#x.springBack(now, startX, minX, maxX);
    this.#y.springBack(now, startY, minY, maxY);
    return !this.isFinished;
  }

  /** Starts a fling that rests within the bounds, which may be infinite, and passes them by at most `overX`, `overY`. */
  fling(
    startX: number,
    startY: number,
    velocityX: number,
    velocityY: number,
    minX: number,
    maxX: number,
    minY: number,
    maxY: number,
    overX = 0,
    overY = 0,
  ): void {
    requireAllFinite({ startX, startY, velocityX, velocityY });
    requireBounds(minX, maxX, minY, maxY);
    requireNonNegative('overX', overX);
    requireNonNegative('overY', overY);
    const isSameWay =
      Math.sign(velocityX) === Math.sign(this.#x.velocity) && Math.sign(velocityY) === Math.sign(this.#y.velocity);
    if (this.#flywheel && !this.isFinished && isSameWay) {
      velocityX = Math.trunc(velocityX + this.#x.velocity);
      velocityY = Math.trunc(velocityY + this.#y.velocity);
    }
    const now = this.#markStart();
    this.#x.fling(now, startX, velocityX, minX, maxX, overX, this.#drag);
    this.#y.fling(now, startY, velocityY, minY, maxY, overY, this.#drag);
  }

  /** Tells a fling of an edge at `finalX` that was not known when it began. Ignored unless that axis is gliding. */
  notifyHorizontalEdgeReached(startX: number, finalX: number, overX: number): void {
    requireAllFinite({ startX, finalX });
    this.#x.reachEdge(this.#clock.now(), startX, finalX, requireNonNegative('overX', overX), this.#drag);
  }

  /** See `notifyHorizontalEdgeReached`. */
  notifyVerticalEdgeReached(startY: number, finalY: number, overY: number): void {
    requireAllFinite({ startY, finalY });
    this.#y.reachEdge(this.#clock.now(), startY, finalY, requireNonNegative('overY', overY), this.#drag);
  }

  /** Stops at the final position. */
  abortAnimation(): void {
    this.#x.finish();
    this.#y.finish();
  }

  /** Stops where it is. Passing false takes the motion up again, at the point that it would have reached by then. */
  forceFinished(finished = true): void {
    this.#x.isFinished = this.#y.isFinished = finished;
  }

  /** Whether a motion is running, and on each axis goes from its start to its end the way that a velocity points. */
  isScrollingInDirection(velocityX: number, velocityY: number): boolean {
    return (
      !this.isFinished &&
      Math.sign(velocityX) === Math.sign(this.finalX - this.startX) &&
      Math.sign(velocityY) === Math.sign(this.finalY - this.startY)
    );
  }

  get #drag(): number {
    return flingDrag(this.#friction, this.#pixelsPerInch);
  }

  #markStart(): number {
    return (this.#beganAt = this.#clock.now());
  }

  #retarget(axis: ScrollAxis, final: number): void {
    axis.retarget(this.isFinished ? this.#markStart() : this.#clock.now(), final);
  }
}

function requireAllFinite(values: Record<string, number>): void {
  for (const name in values) requireFinite(name, values[name]);
}

function requireBounds(minX: number, maxX: number, minY: number, maxY: number): void {
  const isRange = (min: number, max: number): boolean => min <= max && min < Infinity && max > -Infinity;
  if (!isRange(minX, maxX)) throw new RangeError(`minX must be a number up to maxX, got ${minX} and ${maxX}.`);
  if (!isRange(minY, maxY)) throw new RangeError(`minY must be a number up to maxY, got ${minY} and ${maxY}.`);
}
