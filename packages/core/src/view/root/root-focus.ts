import type { RectLike } from '../../geometry/base-rect.ts';
import { FocusVacancy, type Neighbor } from '../focus/focus-vacancy.ts';
import { dropFocus } from '../focus/focus.ts';
import type { FocusHooks } from '../focus/focusable.ts';
import { guard } from '../tree/guard.ts';

/** The protected member of a view that is read to scroll it into sight. */
export interface RevealHooks<V> {
  focusedRect(view: V): RectLike;
}

/** A view, as one that is scrolled into sight when it takes focus. */
interface Revealed<V> extends Neighbor<V> {
  readonly _hooks: FocusHooks<object> & RevealHooks<object>;
  requestRectangleOnScreen(rect: RectLike, immediate: boolean): boolean;
}

/** What the keeping of focus needs of its root. */
interface FocusOwner<V> {
  readonly top: V;
  onMoved(view: V | null): void;
  requestFrame(): void;
  /** Focuses the first or the last view in Tab order. */
  enter(direction: 'forward' | 'backward'): boolean;
  takesText(view: V): boolean;
}

/** A root's side of focus: whether it shows, and what a move of it leaves for the next frame. */
export class RootFocus<V extends Revealed<V>> {
  hasTouchscreen = false;
  readonly #owner: FocusOwner<V>;
  #isVisible = true;
  #isMovingInPlace = false;
  #toReveal: V | null = null;
  #vacancy: FocusVacancy<V> | null = null;

  constructor(owner: FocusOwner<V>) {
    this.#owner = owner;
  }

  /** Whether the user is working by keyboard. */
  get isVisible(): boolean {
    return this.#isVisible;
  }
  set isVisible(isVisible: boolean) {
    if (isVisible === this.#isVisible) return;
    this.#isVisible = isVisible;
    this.#owner.top.findFocus()?.refreshDrawableState();
    this.#owner.top.findFocus()?.invalidate();
  }

  /** Focus has come from the page by Tab. */
  enter(direction: 'forward' | 'backward'): boolean {
    this.isVisible = true;
    return this.#owner.enter(direction);
  }

  /** Focus has gone to the page. */
  drop(): void {
    dropFocus(this.#owner.top);
  }

  /** Runs `move` without scrolling to the view that it focuses, as a press must not scroll the pressed view away. */
  moveInPlace(move: () => void): void {
    this.#isMovingInPlace = true;
    try {
      move();
    } finally {
      this.#isMovingInPlace = false;
    }
  }

  noteMoved(view: V | null): void {
    if (view) this.#vacancy = null;
    this.#toReveal = this.#isMovingInPlace ? null : view;
    this.#owner.onMoved(view);
  }

  noteVacated(view: V): void {
    this.#vacancy = new FocusVacancy(view);
    this.#owner.requestFrame();
  }

  /** After a layout, has a neighbor take focus that was vacated, and scrolls a newly focused view into sight. */
  settle(hasWindowFocus: boolean): void {
    const { top } = this.#owner;
    const vacancy = this.#vacancy;
    this.#vacancy = null;
    if (vacancy && hasWindowFocus && !top.findFocus()) {
      vacancy.fill(top, this.#isVisible, (view) => this.#owner.takesText(view));
      // Scrolling would take away what is under the pointer.
      if (!this.#isVisible) this.#toReveal = null;
    }
    const view = this.#toReveal;
    this.#toReveal = null;
    if (!view?.root || view.root !== top.root) return;
    guard(view, () => view.requestRectangleOnScreen(view._hooks.focusedRect(view), true));
  }

  /** Forgets the views that it was holding for the next frame. */
  clear(): void {
    this.#toReveal = this.#vacancy = null;
  }
}
