import type { ViewGroup } from '../view-group.ts';
import type { View } from '../view.ts';

/** The axes that a nested scroll moves along. */
export type ScrollAxes = 'none' | 'horizontal' | 'vertical' | 'both';

/** `'touch'` is a drag. Flings, wheels and keys are `'non_touch'`. */
export type ScrollType = 'touch' | 'non_touch';

export function joinAxes(a: ScrollAxes, b: ScrollAxes): ScrollAxes {
  return a === b || b === 'none' ? a : a === 'none' ? b : 'both';
}

/** The ancestors that have agreed to share a view's scrolling, one for each type. */
export class NestedScrollLink {
  touch: ViewGroup | null = null;
  non_touch: ViewGroup | null = null;
  readonly #view: View;

  constructor(view: View) {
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
