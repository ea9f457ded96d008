import type { ScrollAxes } from '@chromaview/core';
import { clamp } from '@chromaview/core/kit';

/** How much of a finger's movement the content follows just past its edge. It falls toward zero further out. */
const EDGE_GRIP = 0.55;

/** Where a scroller is on one axis. */
export class ScrollRange {
  /** From 0 to `max`. */
  position = 0;
  /** How far the content is pulled past its edge: negative before the start, positive after the end. */
  over = 0;
  max = 0;

  /** Whether there is room to move in the direction of `delta`. */
  allows(delta: number): boolean {
    return delta < 0 ? this.position > 0 : delta > 0 && this.position < this.max;
  }

  /** Moves as far as the range allows, and returns how far that was. */
  move(delta: number): number {
    const from = this.position;
    this.position = clamp(from + delta, 0, this.max);
    return this.position === from + delta ? delta : this.position - from;
  }

  /** Pulls the content past its edge against a resistance that keeps it within `size`, the length of the view. */
  stretch(delta: number, size: number): void {
    if (delta === 0 || this.max === 0 || size === 0) return;
    const pull = this.#pull(size) + delta;
    this.over = (pull * EDGE_GRIP * size) / (Math.abs(pull) * EDGE_GRIP + size);
  }

  /** Spends a movement on undoing a stretch, and returns what is left of it. */
  relax(delta: number, size: number): number {
    if (this.over === 0) return delta;
    const pull = this.#pull(size);
    if (Math.sign(pull + delta) === Math.sign(pull)) {
      this.stretch(delta, size);
      return 0;
    }
    this.over = 0;
    return pull + delta;
  }

  /** How far a finger has gone to cause the present stretch. */
  #pull(size: number): number {
    return (this.over * size) / (EDGE_GRIP * Math.max(1, size - Math.abs(this.over)));
  }
}

export function axesOf(isHorizontal: boolean, isVertical: boolean): ScrollAxes {
  if (isHorizontal) return isVertical ? 'both' : 'horizontal';
  return isVertical ? 'vertical' : 'none';
}

export function hasAxis(axes: ScrollAxes, axis: 'horizontal' | 'vertical'): boolean {
  return axes === axis || axes === 'both';
}

/** The least movement of the span from `start` to `end` that shows the span from `near` to `far`, or its beginning. */
export function distanceToShow(near: number, far: number, start: number, end: number): number {
  if (near <= start && far >= end) return 0;
  return near < start ? near - start : clamp(far - end, 0, near - start);
}
