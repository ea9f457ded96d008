import type { LayoutDirection } from '../../geometry/direction.ts';
import type { Rect } from '../../geometry/rect.ts';
import type { Placed } from '../tree/coordinates.ts';

/** `'forward'` and `'backward'` are Tab and Shift+Tab. */
export type FocusDirection = 'forward' | 'backward' | 'up' | 'down' | 'left' | 'right';

/** Whether a group takes focus before its descendants, only if none of them does, or in their place. */
export type DescendantFocusability = 'before' | 'after' | 'block';

/** The protected member of a view that a move of focus calls. */
export interface FocusHooks<V> {
  onFocusChanged(view: V, isFocused: boolean, direction: FocusDirection | null, previousRect: Rect | null): void;
}

/** A root, as the one that is told where focus goes. */
interface FocusRoot {
  readonly _focus: {
    readonly hasTouchscreen: boolean;
    noteMoved(view: Focusable | null): void;
    noteVacated(view: Focusable): void;
  };
  reportError(error: unknown): void;
}

/** A view, as something that can hold focus. */
export interface Focusable {
  readonly parent: (this & FocusParent) | null;
  readonly root: FocusRoot | null;
  readonly focusable: boolean;
  readonly enabled: boolean;
  readonly visibility: string;
  readonly isLaidOut: boolean;
  readonly isLayoutRequested: boolean;
  readonly width: number;
  readonly height: number;
  readonly isFocused: boolean;
  readonly _hooks: FocusHooks<Focusable>;
  _isFocused: boolean;
  findFocus(): Focusable | null;
  refreshDrawableState(): void;
  invalidate(): void;
  emit(name: 'focusChange', isFocused: boolean): boolean;
}

/** A group, as the way to the view that has focus. */
export interface FocusParent {
  readonly root: FocusRoot | null;
  readonly descendantFocusability: DescendantFocusability;
  readonly touchscreenBlocksFocus: boolean;
  readonly _reachableChildren: readonly object[];
  requestChildFocus(child: Focusable, focused: Focusable): void;
  clearChildFocus(child: Focusable): void;
}

/** A view, as something that a search for the next focus passes through. `V` is what the search finds. */
export interface Searchable<V> extends Focusable, Omit<Placed, 'parent'> {
  readonly right: number;
  readonly bottom: number;
  readonly resolvedLayoutDirection: LayoutDirection;
  readonly tabStop: boolean;
  readonly keyboardNavigationCluster: boolean;
  readonly nextFocus: Readonly<Partial<Record<FocusDirection, V>>> | null;
  readonly isShown: boolean;
  readonly _children: readonly V[];
  findFocus(): (V & Focusable) | null;
  contains(view: V | null): boolean;
  requestFocus(direction?: FocusDirection, previousRect?: Rect | null): boolean;
  addFocusables(views: V[], direction?: FocusDirection): void;
  addKeyboardNavigationClusters(views: V[]): void;
}
