import type { Rect } from '../../geometry/rect.ts';
import { rectToDescendant } from '../tree/coordinates.ts';
import { focusablesOf, inReadingOrder } from './focus-search.ts';
import { blocksForTouchscreen, canTakeFocus } from './focus.ts';
import type { FocusDirection, FocusParent, Searchable } from './focusable.ts';

/** A group, as one that offers focus to its children. */
interface FocusGroup<V extends object> extends FocusParent {
  readonly children: readonly V[];
  readonly _reachableChildren: readonly V[];
  readonly _keepsChildOrder: boolean;
}

/** Offers focus to the children: in order when going down, right or forward, and else from the last. */
export function focusChild<V extends Searchable<V>>(
  group: V & FocusGroup<V>,
  direction: FocusDirection,
  previousRect: Rect | null,
): boolean {
  const isForward = direction === 'down' || direction === 'right' || direction === 'forward';
  return (isForward ? group.children : group.children.toReversed()).some(
    (child) =>
      child.visibility === 'visible' &&
      child.requestFocus(direction, previousRect && rectToDescendant(group, previousRect, child)),
  );
}

/** Adds the group and the views inside it that can take focus, in Tab order. */
export function addGroupFocusables<V extends Searchable<V>>(
  group: V & FocusGroup<V>,
  views: V[],
  direction: FocusDirection,
): void {
  if (blocksForTouchscreen(group)) return;
  const mode = group.descendantFocusability;
  if (mode !== 'after' && canTakeFocus(group)) views.push(group);
  if (mode === 'block') return;
  const count = views.length;
  for (const child of inFocusOrder<V>(group)) child.addFocusables(views, direction);
  if (mode === 'after' && views.length === count && canTakeFocus(group)) views.push(group);
}

/** Adds the outermost clusters that hold something focusable. */
export function addGroupClusters<V extends Searchable<V>>(group: V & FocusGroup<V>, views: V[]): void {
  if (group.keyboardNavigationCluster) {
    if (focusablesOf<V>(group, 'forward').length > 0) views.push(group);
  } else if (group.descendantFocusability !== 'block') {
    for (const child of inFocusOrder<V>(group)) child.addKeyboardNavigationClusters(views);
  }
}

function inFocusOrder<V extends Searchable<V>>(group: V & FocusGroup<V>): readonly V[] {
  const visible = group._reachableChildren.filter((child) => child.visibility === 'visible');
  return group._keepsChildOrder ? visible : inReadingOrder(visible, group.resolvedLayoutDirection === 'rtl');
}
