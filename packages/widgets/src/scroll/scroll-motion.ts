import { Interpolators, OverScroller, type Cancel, type Point } from '@chromaview/core';
import type { Styler } from '@chromaview/core/kit';
import type { ScrollBarStyle } from './scroll-bar-style.ts';
import { axesOf, type ScrollRange } from './scroll-range.ts';
import type { ScrollState } from './scroll-state.ts';

/** How far a fling may carry the content past its edge, as a share of the view's length and at most in pixels. */
const BOUNCE_SHARE = 0.15;
const MAX_BOUNCE = 64;
/** Below this many pixels a second a fling looks at rest, so a press on it is meant for what lies there. */
const CATCH_VELOCITY = 60;

/** One axis of a fling: it glides without bounds, since nested parents and lists' estimates move the edges. */
class AxisMotion {
  phase: 'rest' | 'glide' | 'bounce' = 'rest';
  readonly #range: ScrollRange;
  readonly #physics: OverScroller;

  constructor(range: ScrollRange, physics: OverScroller) {
    this.#range = range;
    this.#physics = physics;
  }

  get velocity(): number {
    return this.phase === 'glide' ? this.#physics.currVelocityX : 0;
  }

  release(velocity: number): void {
    const { over } = this.#range;
    if (over !== 0) this.#physics.springBack(over, 0, 0, 0, 0, 0);
    else if (velocity !== 0) this.#physics.fling(0, 0, velocity, 0, -Infinity, Infinity, 0, 0);
    this.phase = over !== 0 ? 'bounce' : velocity !== 0 ? 'glide' : 'rest';
  }

  /** Moves to the clock's time. Returns the distance that it has glided since the last call. */
  advance(): number {
    if (this.phase === 'rest') return 0;
    const physics = this.#physics;
    const before = physics.currX;
    const isGliding = this.phase === 'glide';
    if (!physics.computeScrollOffset()) this.phase = 'rest';
    if (isGliding) return physics.currX - before;
    this.#range.over = physics.currX;
    return 0;
  }

  /** Ends a glide at the edge, with a bounce of at most `reach` pixels. */
  hitEdge(reach: number): void {
    const { velocity } = this;
    const bounces = velocity !== 0 && reach > 0 && this.#range.max > 0;
    if (bounces) this.#physics.fling(0, 0, velocity, 0, 0, 0, 0, 0, reach, 0);
    this.phase = bounces ? 'bounce' : 'rest';
  }
}

interface Easing {
  readonly start: number;
  readonly duration: number;
  /** The distance still to go. */
  readonly remaining: () => Readonly<Point>;
  readonly move: (dx: number, dy: number) => void;
  readonly finish?: () => void;
  progress: number;
}

/** The movement of a scroller by itself: flings, bounces and eased scrolls. */
export class ScrollMotion {
  readonly #state: ScrollState;
  readonly #styler: Styler<ScrollBarStyle>;
  readonly #x: AxisMotion;
  readonly #y: AxisMotion;
  readonly #keyDistance: Point = { x: 0, y: 0 };
  #easing: Easing | null = null;
  #cancelFrame: Cancel | null = null;

  constructor(state: ScrollState, styler: Styler<ScrollBarStyle>) {
    const options = { clock: state.view.clock, flywheel: false };
    this.#state = state;
    this.#styler = styler;
    this.#x = new AxisMotion(state.x, new OverScroller(options));
    this.#y = new AxisMotion(state.y, new OverScroller(options));
  }

  get isRunning(): boolean {
    return this.#easing !== null || this.#x.phase !== 'rest' || this.#y.phase !== 'rest';
  }

  /** Whether a press now is meant to stop the content, and not to click in it. */
  get isCatchable(): boolean {
    return Math.hypot(this.#x.velocity, this.#y.velocity) > CATCH_VELOCITY;
  }

  /** Stops where it is, stretched or not. */
  hold(): void {
    this.#cancelFrame?.();
    this.#cancelFrame = this.#easing = null;
    this.#x.phase = this.#y.phase = 'rest';
    this.#keyDistance.x = this.#keyDistance.y = 0;
    this.#state.view.stopNestedScroll('non_touch');
  }

  /** Stops, and lets go of any stretch at once. */
  stop(): void {
    const state = this.#state;
    this.hold();
    if (!state.isStretched) return;
    state.x.over = state.y.over = 0;
    state.commit();
  }

  /** Flings at so many pixels a second. A stretched axis springs back instead. */
  release(velocityX: number, velocityY: number): void {
    const { view } = this.#state;
    if (!view.root) return this.stop();
    this.hold();
    this.#x.release(velocityX);
    this.#y.release(velocityY);
    const axes = axesOf(this.#x.phase === 'glide', this.#y.phase === 'glide');
    if (axes !== 'none') view.startNestedScroll(axes, 'non_touch');
    this.#continue();
  }

  /** Eases toward a position, which is asked for in each frame because a list learns it on the way. */
  easeTo(target: () => Point, arrive: () => void): void {
    const state = this.#state;
    this.stop();
    const duration = this.#styler.style.scrollDuration;
    if (!this.#canEase || duration === 0) return arrive();
    const remaining = (): Point => {
      const { x, y } = target();
      return { x: x - state.x.position, y: y - state.y.position };
    };
    const move = (dx: number, dy: number): void => state.moveTo(state.x.position + dx, state.y.position + dy);
    this.#ease(duration, remaining, move, arrive);
  }

  /** Eases by the step of a key, on top of what is left of earlier ones, and shares it with the nested parents. */
  easeBy(dx: number, dy: number): void {
    const state = this.#state;
    const distance = this.#keyDistance;
    const x = dx + distance.x;
    const y = dy + distance.y;
    this.stop();
    const duration = this.#styler.style.keyScrollDuration;
    if (!this.#canEase || duration === 0) return void state.step(x, y);
    distance.x = x;
    distance.y = y;
    state.view.startNestedScroll(axesOf(x !== 0, y !== 0), 'non_touch');
    const move = (stepX: number, stepY: number): void => {
      distance.x -= stepX;
      distance.y -= stepY;
      state.share(stepX, stepY, 'non_touch');
    };
    this.#ease(duration, () => distance, move);
  }

  get #canEase(): boolean {
    const { view } = this.#state;
    return view.root !== null && view.isLaidOut && !view.clock.prefersReducedMotion;
  }

  #ease(duration: number, remaining: Easing['remaining'], move: Easing['move'], finish?: () => void): void {
    this.#easing = { start: this.#state.view.clock.now(), duration, remaining, move, finish, progress: 0 };
    this.#continue();
  }

  #continue(): void {
    if (!this.isRunning) this.hold();
    else this.#cancelFrame ??= this.#state.view.clock.requestFrame(this.#onFrame);
  }

  readonly #onFrame = (time: number): void => {
    this.#cancelFrame = null;
    if (this.#easing) this.#advanceEasing(this.#easing, time);
    else this.#advanceFling();
    this.#continue();
  };

  #advanceEasing(easing: Easing, time: number): void {
    const isLast = time - easing.start >= easing.duration;
    const progress = isLast ? 1 : Interpolators.decelerate(Math.max(0, time - easing.start) / easing.duration);
    const share = (progress - easing.progress) / (1 - easing.progress);
    const { x, y } = easing.remaining();
    easing.progress = progress;
    if (isLast) this.#easing = null;
    if (isLast && easing.finish) easing.finish();
    else if (isLast) easing.move(x, y);
    else easing.move(Math.round(x * share), Math.round(y * share));
  }

  #advanceFling(): void {
    const state = this.#state;
    const isBouncing = this.#x.phase === 'bounce' || this.#y.phase === 'bounce';
    const dx = this.#x.advance();
    const dy = this.#y.advance();
    if (isBouncing) state.commit();
    if (dx === 0 && dy === 0) return;
    const rest = state.share(dx, dy, 'non_touch');
    if (rest.x !== 0) this.#x.hitEdge(this.#reach(state.view.width));
    if (rest.y !== 0) this.#y.hitEdge(this.#reach(state.view.height));
  }

  #reach(size: number): number {
    return this.#state.canStretch ? Math.min(MAX_BOUNCE, Math.round(size * BOUNCE_SHARE)) : 0;
  }
}
