import { Interpolators, ValueAnimator, type Point, type ViewGroup } from '@chromaview/core';
import type { Recycler, Slot } from './recycler.ts';

interface Move extends Point {
  readonly slot: Slot;
  readonly alpha: number;
}

/** Carries rows from where they were on the screen to where a change of the data has put them. */
export class ItemAnimator {
  readonly #list: ViewGroup;
  readonly #recycler: Recycler;
  readonly #onEnd: () => void;
  #animator: ValueAnimator | null = null;
  #before = new Map<Slot, Move>();
  /** Each starts this far from its place, and at this opacity. */
  #moves: Move[] = [];
  #leaving: Move[] = [];

  constructor(list: ViewGroup, recycler: Recycler, onEnd: () => void) {
    this.#list = list;
    this.#recycler = recycler;
    this.#onEnd = onEnd;
  }

  /** Before the layout: notes what the screen shows, and takes over the rows whose items are gone. */
  capture(scrollY: number): void {
    const list = this.#list;
    const places = this.#recycler.live.map((slot): Move => {
      const { left, top, translationX, translationY, alpha } = slot.view;
      return { slot, x: left + translationX, y: top + translationY - scrollY, alpha };
    });
    this.finish();
    for (const place of places) {
      const { slot } = place;
      if (slot.isDragged || !slot.view.isLaidOut) continue;
      if (slot.index < 0) {
        this.#recycler.withdraw(slot);
        list.addTransientView(slot.view, 0);
        this.#leaving.push(place);
      } else {
        slot.isAnimating = true;
        this.#before.set(slot, place);
      }
    }
  }

  /** After the layout: starts the rows from their old places. */
  play(scrollY: number, sticky: Slot | null, duration: number): void {
    const { live } = this.#recycler;
    const known = live.map((slot): Move | null => {
      const before = slot.isAnimating && slot !== sticky ? this.#before.get(slot) : undefined;
      return before ? { ...before, x: before.x - slot.view.left, y: before.y + scrollY - slot.view.top } : null;
    });
    this.#before.clear();
    const first = known.findIndex((move) => move !== null);
    const last = known.findLastIndex((move) => move !== null);
    for (const [position, slot] of live.entries()) {
      // A new row beyond the old ones slides in with its neighbor. One among them, or with no such neighbor, fades in.
      const slide = (position < first ? known[first]?.y : position > last ? known[last]?.y : 0) ?? 0;
      const move = known[position] ?? { slot, x: 0, y: slide, alpha: slide === 0 ? 0 : 1 };
      slot.isAnimating = slot !== sticky && !slot.isDragged && (move.x !== 0 || move.y !== 0 || move.alpha !== 1);
      if (slot.isAnimating) this.#moves.push(move);
    }
    for (const { slot, x, y } of this.#leaving) {
      slot.view.translationX = x - slot.view.left;
      slot.view.translationY = 0;
      slot.view.offsetTopAndBottom(y + scrollY - slot.view.top);
    }
    if (this.#moves.length + this.#leaving.length === 0) return;
    this.#show(0);
    this.#animator = new ValueAnimator({
      clock: this.#list.clock,
      duration,
      interpolator: Interpolators.standard,
      onUpdate: (fraction) => this.#show(fraction),
    }).on('end', (isComplete) => {
      if (!isComplete) return;
      this.finish();
      this.#onEnd();
    });
    this.#animator.start();
  }

  /** Puts every row in its place at once. */
  finish(): void {
    this.#animator?.cancel();
    this.#show(1);
    for (const { slot } of this.#moves.splice(0)) slot.isAnimating = false;
    for (const { slot } of this.#leaving.splice(0)) {
      this.#list.removeTransientView(slot.view);
      slot.view.alpha = 1;
      this.#recycler.keep(slot);
    }
  }

  #show(fraction: number): void {
    const rest = 1 - fraction;
    for (const { slot, x, y, alpha } of this.#moves) {
      if (slot.isDragged) continue;
      slot.view.translationX = x * rest || 0;
      slot.view.translationY = y * rest || 0;
      if (alpha < 1) slot.view.alpha = Math.min(1, 1 - (1 - alpha) * rest);
    }
    // These are gone by half way, before their neighbors slide over them.
    for (const { slot, alpha } of this.#leaving) slot.view.alpha = alpha * Math.max(0, 1 - 2 * fraction);
  }
}
