import type { InputEvent, View, ViewGroupEvents } from '@chromaview/core';
import type { ScrollContainerProps } from '../scroll/scroll-container.ts';
import type { Adapter } from './adapter.ts';
import type { ReorderEvent } from './list-reorder.ts';
import type { SelectionAction, SelectionMode } from './list-selection.ts';

/** A click on an item, or Enter on the active one. */
export interface ItemClickEvent {
  /** The item's place in the adapter. */
  readonly index: number;
  /** The item's row. */
  readonly view: View;
  /** The pointer or key event behind it. Null if code or a screen reader clicked. */
  readonly source: InputEvent | null;
}

/** The user has changed the selection or, if the adapter holds it, asks to. */
export interface SelectionChangeEvent {
  /** The item that the user acted on. */
  readonly index: number;
  /** What the user did to the selection. */
  readonly action: SelectionAction;
}

/** The options of `scrollToIndex`. */
export interface ScrollToIndexOptions {
  /** Where the item ends up. `'start'` by default; `'nearest'` moves as little as it can. */
  align?: 'start' | 'center' | 'end' | 'nearest';
  /** Eases there, unless the user prefers reduced motion. */
  smooth?: boolean;
}

/** The events of `ListView` and `GridView`. */
export interface AdapterViewEvents extends ViewGroupEvents {
  /** The user has clicked an item, or pressed Enter on it. */
  itemClick: ItemClickEvent;
  /** The user has changed the selection. An assignment does not fire it. */
  selectionChange: SelectionChangeEvent;
  /** The user asks to move an item. Move it in the data, and call `notifyMoved`. */
  reorder: ReorderEvent;
}

/** The writable properties of `AdapterView`, where each is described. */
export interface AdapterViewProps<Row extends View = View, Header extends View = View> extends Omit<
  ScrollContainerProps,
  'children'
> {
  adapter?: Adapter<Row, Header> | null;
  gap?: number;
  stickyHeaders?: boolean;
  animateChanges?: boolean;
  selectionMode?: SelectionMode;
  selectedIndex?: number;
  selectedIndices?: readonly number[];
  activeIndex?: number;
  selectionFollowsFocus?: boolean;
  toggleOnClick?: boolean;
  reorderable?: boolean;
  onItemClick?: (event: ItemClickEvent) => void;
  onSelectionChange?: (event: SelectionChangeEvent) => void;
  onReorder?: (event: ReorderEvent) => void;
}
