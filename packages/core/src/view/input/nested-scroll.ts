import type { Point } from '../../geometry/numbers.ts';

/** The axes that a nested scroll moves along. */
export type ScrollAxes = 'none' | 'horizontal' | 'vertical' | 'both';

/** `'touch'` is a drag. Flings, wheels and keys are `'non_touch'`. */
export type ScrollType = 'touch' | 'non_touch';

/** A view, as one that shares its scrolling. */
interface Scrolling {
  readonly parent: Sharer | null;
}

/** A group, as one that may take a share. */
interface Sharer extends Scrolling {
  onStartNestedScroll(child: Scrolling, target: Scrolling, axes: ScrollAxes, type: ScrollType): boolean;
  onNestedScrollAccepted(child: Scrolling, target: Scrolling, axes: ScrollAxes, type: ScrollType): void;
  onStopNestedScroll(target: Scrolling, type: ScrollType): void;
  onNestedPreScroll(target: Scrolling, dx: number, dy: number, consumed: Point, type: ScrollType): void;
  onNestedScroll(
    target: Scrolling,
    usedX: number,
    usedY: number,
    restX: number,
    restY: number,
    type: ScrollType,
    consumed: Point,
  ): void;
  onNestedPreFling(target: Scrolling, velocityX: number, velocityY: number): boolean;
  onNestedFling(target: Scrolling, velocityX: number, velocityY: number, consumed: boolean): boolean;
}

export function joinAxes(a: ScrollAxes, b: ScrollAxes): ScrollAxes {
  return a === b || b === 'none' ? a : a === 'none' ? b : 'both';
}

/** The ancestors that have agreed to share a view's scrolling, one for each type. */
export class NestedScrollLink {
  touch: Sharer | null = null;
  non_touch: Sharer | null = null;
  readonly #view: Scrolling;

  constructor(view: Scrolling) {
    this.#view = view;
  }

  start(axes: ScrollAxes, type: ScrollType): boolean {
    if (this[type]) return true;
    for (let child = this.#view; child.parent; child = child.parent) {
      const { parent } = child;
      if (!parent.onStartNestedScroll(child, this.#view, axes, type)) continue;
      this[type] = parent;
      parent.onNestedScrollAccepted(child, this.#view, axes, type);
      return true;
    }
    return false;
  }

  stop(type: ScrollType): void {
    const parent = this[type];
    this[type] = null;
    parent?.onStopNestedScroll(this.#view, type);
  }
}
