import { SpringAnimator, ViewConfiguration, ViewGroup } from '@chromaview/core';
import type { Cancel, MotionEvent, View } from '@chromaview/core';
import { clamp, DragRecognizer } from '@chromaview/core/kit';
import { stiffnessFor } from './spring.ts';

/** A release faster than this, in pixels a second, turns the page however short the drag. */
const FLING_VELOCITY = 400;
/** A wheel has no release, so a pause of this many milliseconds stands for one. */
const WHEEL_PAUSE = 120;
/** The part of a page that a wheel has to move to turn it. */
const WHEEL_THRESHOLD = 0.1;
/** A smooth scroll from further away starts this near, so that it does not make every page on the way. */
const MAX_PAGES_SWEPT = 3;

/** Whether the pages rest, follow a pointer, or glide to their place. */
export type PagerScrollState = 'idle' | 'dragging' | 'settling';

export interface PagerHost {
  readonly view: ViewGroup;
  count(): number;
  current(): number;
  /** Pixels from one page to the next; negative right to left. */
  stride(): number;
  /** Of the spring to a page, in milliseconds. */
  duration(): number;
  onMove(): void;
  onStateChange(state: PagerScrollState): void;
  /** The user has let go, and this page is the one to rest on. */
  onRelease(index: number, velocity: number): void;
}

/** Moves a pager by drag, wheel and spring. Its position counts pages, so that a change of size or direction keeps it. */
export class PagerMotion {
  position = 0;
  state: PagerScrollState = 'idle';
  readonly #host: PagerHost;
  readonly #swipe: DragRecognizer;
  #spring: SpringAnimator | null = null;
  #cancelWheelTimer: Cancel | null = null;

  constructor(host: PagerHost) {
    this.#host = host;
    this.#swipe = new DragRecognizer(host.view, {
      axis: () => 'horizontal',
      handOver: 'remaining',
      startsAtOnce: () => Math.abs((this.position - host.current()) * host.stride()) > 2 * ViewConfiguration.touchSlop,
      accepts: ({ event, start, position }) => {
        const distance = position.x - start.x;
        return this.canMove(-distance) && !scrollsInside(host.view, -distance, event.rawX - distance, event.rawY);
      },
      onStart: () => this.#grab(),
      onMove: ({ step }) => this.#moveTo(this.position - step.x / host.stride()),
      onEnd: ({ x: velocity }) => {
        const speed = -velocity / host.stride();
        const round = Math.abs(velocity) < FLING_VELOCITY ? Math.round : speed > 0 ? Math.ceil : Math.floor;
        host.onRelease(round(this.position), speed);
      },
      onCancel: () => host.onRelease(host.current(), 0),
    });
  }

  /** Whether there is a page out of sight to the left (for a negative direction) or to the right. */
  canMove(direction: number): boolean {
    const towardsEnd = direction * this.#host.stride();
    return towardsEnd > 0 ? this.position < this.#host.count() - 1 : towardsEnd < 0 && this.position > 0;
  }

  /** Returns whether the pointer is dragging the pages. */
  onTouch(event: MotionEvent): boolean {
    return this.#swipe.onTouchEvent(event);
  }

  /** A run of wheel events turns one page at most, because a trackpad goes on sending them after the fingers lift. */
  onWheel({ deltaX, deltaY }: MotionEvent): boolean {
    const host = this.#host;
    const isUnderWay = this.#cancelWheelTimer !== null;
    if (Math.abs(deltaX) <= Math.abs(deltaY) || (!isUnderWay && !this.canMove(deltaX))) return false;
    const from = host.current();
    this.#swipe.abandon();
    this.#grab();
    this.#cancelWheelTimer = host.view.clock.setTimer(() => {
      const moved = this.position - from;
      host.onRelease(from + (Math.abs(moved) < WHEEL_THRESHOLD ? 0 : Math.sign(moved)), 0);
    }, WHEEL_PAUSE);
    this.#moveTo(clamp(this.position + deltaX / host.stride(), from - 1, from + 1));
    return true;
  }

  jumpTo(index: number): void {
    this.#swipe.abandon();
    this.#halt();
    this.#moveTo(index);
    this.#setState('idle');
  }

  /** `velocity` is in pages a second. */
  settleOn(index: number, velocity: number): void {
    const { view } = this.#host;
    const stride = Math.abs(this.#host.stride());
    const duration = this.#host.duration();
    if (index === this.position || !view.root || stride === 0 || duration === 0) return this.jumpTo(index);
    this.#swipe.abandon();
    this.#halt();
    const from = clamp(this.position, index - MAX_PAGES_SWEPT, index + MAX_PAGES_SWEPT);
    const spring = (this.#spring = new SpringAnimator({
      clock: view.clock,
      from,
      to: index,
      velocity,
      stiffness: stiffnessFor(duration),
      restDistance: 0.5 / stride,
      // A hard fling would carry the spring past its page.
      onUpdate: (position) => this.#moveTo(from < index ? Math.min(position, index) : Math.max(position, index)),
      onEnd: () => this.#spring === spring && this.jumpTo(index),
    }));
    this.#setState('settling');
    if (this.#spring === spring) spring.start();
  }

  #grab(): void {
    this.#halt();
    this.#setState('dragging');
  }

  #halt(): void {
    const spring = this.#spring;
    this.#cancelWheelTimer?.();
    this.#spring = this.#cancelWheelTimer = null;
    spring?.cancel();
  }

  #moveTo(position: number): void {
    const kept = clamp(position, 0, Math.max(0, this.#host.count() - 1));
    if (kept === this.position) return;
    this.position = kept;
    this.#host.onMove();
  }

  #setState(state: PagerScrollState): void {
    if (state !== this.state) this.#host.onStateChange((this.state = state));
  }
}

/** Whether a view inside `group`, under a point of the root, can scroll that way itself. */
function scrollsInside(group: View, direction: number, x: number, y: number): boolean {
  if (!(group instanceof ViewGroup)) return false;
  return group.children.some(
    (child) =>
      child.visibility === 'visible' &&
      child.boundsInRoot.contains(x, y) &&
      (child.canScrollHorizontally(direction) || scrollsInside(child, direction, x, y)),
  );
}
