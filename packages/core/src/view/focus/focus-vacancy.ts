import { focusablesOf } from './focus-search.ts';
import { canTakeFocus, giveFocus, isReachable } from './focus.ts';
import type { FocusParent, Searchable } from './focusable.ts';

interface Siblings<V> {
  readonly children: readonly V[];
  indexOfChild(child: V): number;
}

/** A view, as one with siblings that could take focus over. */
export interface Neighbor<V> extends Searchable<V> {
  readonly parent: (this & FocusParent & Siblings<V>) | null;
}

interface Place<V> {
  readonly group: V & Siblings<V>;
  readonly child: V;
  readonly index: number;
}

/** Where a view was when it had to give up focus, so that a neighbor can take over once the tree has settled. */
export class FocusVacancy<V extends Neighbor<V>> {
  readonly #view: V;
  /** From the view's parent up to its window, which focus does not leave. */
  readonly #places: Place<V>[] = [];

  constructor(view: V) {
    this.#view = view;
    for (let child = view; child.parent?.parent; child = child.parent) {
      this.#places.push({ group: child.parent, child, index: child.parent.indexOfChild(child) });
    }
  }

  /** Focuses the view again if it is back, or else the nearest Tab stop: a later sibling, an earlier one, and so on up. */
  fill(top: V, isByKeyboard: boolean, takesText: (view: V) => boolean): void {
    const isOpen = (view: V): boolean => top.contains(view) && view.isShown && isReachable(view);
    // A text field would raise a phone's keyboard unasked.
    const suits = (view: V): boolean => view.tabStop && (isByKeyboard || !takesText(view));
    if (isOpen(this.#view) && canTakeFocus(this.#view)) return giveFocus(this.#view, null, null);
    for (const place of this.#places) {
      const heir = isOpen(place.group) ? nearestStop(place, (view) => suits(view) && isOpen(view)) : undefined;
      if (heir) return giveFocus(heir, isByKeyboard ? 'forward' : null, null);
    }
  }
}

function nearestStop<V extends Neighbor<V>>(
  { group, child, index }: Place<V>,
  suits: (view: V) => boolean,
): V | undefined {
  const { children } = group;
  const at = children.includes(child) ? children.indexOf(child) : index;
  for (const later of children.slice(at)) {
    const stop = focusablesOf(later, 'forward').find(suits);
    if (stop) return stop;
  }
  for (const earlier of children.slice(0, at).reverse()) {
    const stop = focusablesOf(earlier, 'forward').findLast(suits);
    if (stop) return stop;
  }
  return canTakeFocus(group) && suits(group) ? group : undefined;
}
