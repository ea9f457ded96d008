import { focusablesOf } from './focus-search.ts';
import { canTakeFocus, giveFocus, isReachable } from './focus.ts';
import { collectSemantics } from '../semantics/semantics.ts';
import type { ViewGroup } from '../view-group.ts';
import type { View } from '../view.ts';

interface Place {
  readonly group: ViewGroup;
  readonly child: View;
  readonly index: number;
}

/** Where a view was when it had to give up focus, so that a neighbor can take over once the tree has settled. */
export class FocusVacancy {
  readonly #view: View;
  /** From the view's parent up to its window, which focus does not leave. */
  readonly #places: Place[] = [];

  constructor(view: View) {
    this.#view = view;
    for (let child = view; child.parent?.parent; child = child.parent) {
      this.#places.push({ group: child.parent, child, index: child.parent.indexOfChild(child) });
    }
  }

  /** Focuses the view again if it is back, or else the nearest Tab stop: a later sibling, an earlier one, and so on up. */
  fill(top: View, isByKeyboard: boolean): void {
    const isOpen = (view: View): boolean => top.contains(view) && view.isShown && isReachable(view);
    // A text field would raise a phone's keyboard unasked.
    const suits = (view: View): boolean => view.tabStop && (isByKeyboard || !collectSemantics(view).textInput);
    if (isOpen(this.#view) && canTakeFocus(this.#view)) return giveFocus(this.#view, null, null);
    for (const place of this.#places) {
      const heir = isOpen(place.group) ? nearestStop(place, (view) => suits(view) && isOpen(view)) : undefined;
      if (heir) return giveFocus(heir, isByKeyboard ? 'forward' : null, null);
    }
  }
}

function nearestStop({ group, child, index }: Place, suits: (view: View) => boolean): View | undefined {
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
