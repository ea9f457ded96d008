import type { Point, ScrollAxes, ScrollType, View } from '@chromaview/core';
import { axesOf, ScrollRange } from './scroll-range.ts';

/** A scroller's position, and the ways of moving it that drags, flings, wheels and keys have in common. */
export class ScrollState {
  readonly x = new ScrollRange();
  readonly y = new ScrollRange();
  readonly view: View;
  /** Shows the ranges' present positions. */
  readonly commit: () => void;
  allowsOverscroll = true;
  readonly #rest: Point = { x: 0, y: 0 };

  constructor(view: View, commit: () => void) {
    this.view = view;
    this.commit = commit;
  }

  /** The axes on which the content is larger than the view. */
  get axes(): ScrollAxes {
    return axesOf(this.x.max > 0, this.y.max > 0);
  }

  get isStretched(): boolean {
    return this.x.over !== 0 || this.y.over !== 0;
  }

  get canStretch(): boolean {
    return this.allowsOverscroll && !this.view.clock.prefersReducedMotion;
  }

  moveTo(x: number, y: number): void {
    this.x.position = this.y.position = 0;
    this.x.move(x);
    this.y.move(y);
    this.commit();
  }

  /**
   * Offers a distance to the nested parents, scrolls by what they leave, and offers them the rest again. Returns what
   * no one could use, in a point that the next call overwrites.
   */
  share(dx: number, dy: number, type: ScrollType): Readonly<Point> {
    const { view } = this;
    const isNested = view.hasNestedScrollingParent(type);
    if (isNested) {
      const taken = view.dispatchNestedPreScroll(dx, dy, type);
      dx -= taken.x;
      dy -= taken.y;
    }
    const usedX = this.x.move(dx);
    const usedY = this.y.move(dy);
    if (usedX !== 0 || usedY !== 0) this.commit();
    dx -= usedX;
    dy -= usedY;
    if (isNested) {
      const taken = view.dispatchNestedScroll(usedX, usedY, dx, dy, type);
      dx -= taken.x;
      dy -= taken.y;
    }
    this.#rest.x = dropRoundingError(dx);
    this.#rest.y = dropRoundingError(dy);
    return this.#rest;
  }

  /** Shares one step of a wheel or a key. Returns whether anything moved. */
  step(dx: number, dy: number): boolean {
    this.view.startNestedScroll(axesOf(dx !== 0, dy !== 0), 'non_touch');
    const rest = this.share(dx, dy, 'non_touch');
    const hasMoved = dropRoundingError(rest.x - dx) !== 0 || dropRoundingError(rest.y - dy) !== 0;
    this.view.stopNestedScroll('non_touch');
    return hasMoved;
  }

  /** Follows a pointer. What neither the view nor its parents can use stretches the content. */
  drag(dx: number, dy: number): void {
    const { width, height } = this.view;
    const wasStretched = this.isStretched;
    const rest = this.share(this.x.relax(dx, width), this.y.relax(dy, height), 'touch');
    if (this.canStretch) {
      this.x.stretch(rest.x, width);
      this.y.stretch(rest.y, height);
    }
    if (wasStretched || this.isStretched) this.commit();
  }
}

function dropRoundingError(distance: number): number {
  return Math.abs(distance) < 1e-6 ? 0 : distance;
}
