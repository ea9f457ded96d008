import type { View } from '@chromaview/core';
import { describeValue } from '@chromaview/core/kit';

/** Names an item for as long as it exists, wherever it moves. */
export type ItemId = string | number;

/** Rows of one type are reused for one another. */
export type ViewType = string | number;

/** A run of items under one header. */
export interface ListSection {
  /** How many items it has. It may be 0. */
  readonly count: number;
}

/** Gives a list its data. The list asks only about the items that it shows, so the data can be of any size. */
export interface Adapter<Row extends View = View, Header extends View = View> {
  /** The number of items, without headers. It may be a getter. Call a `notify` method of the list when it changes. */
  readonly count: number;
  /** Makes an empty row. `type` is what `getViewType` returned, or 0. */
  createView(type: ViewType): Row;
  /** Makes a row show an item. The row may have shown another, so set everything that can differ. */
  bindView(row: Row, index: number): unknown;
  /** A row has left the screen. Stop here what `bindView` started. */
  recycleView?(row: Row): unknown;
  /** For rows of several kinds: which kind an item needs. */
  getViewType?(index: number): ViewType;
  /** With unique ids, `notifyChanged()` works out what moved, and the selection and the rows follow their items. */
  getItemId?(index: number): ItemId;
  /** A disabled item cannot be clicked or selected, and the keys skip it. */
  isEnabled?(index: number): boolean;
  /** Lets the user jump to an item by typing the start of this text. */
  getText?(index: number): string;
  /** Keeps the selection in your own model: the list asks here, and only reports what the user wants. */
  isSelected?(index: number): boolean;
  /** Divides the items, in order. The counts add up to `count`. It needs the two header methods. */
  readonly sections?: readonly ListSection[] | null;
  /** Makes an empty header. */
  createHeaderView?(): Header;
  /** Makes a header show a section. It may have shown another. */
  bindHeaderView?(header: Header, section: number): unknown;
}

/** Stands in for a missing adapter. */
export const NO_ADAPTER: Adapter = {
  count: 0,
  createView(): never {
    throw new Error('The list has no adapter.');
  },
  bindView(): void {},
};

export function requireAdapter(adapter: Adapter): Adapter {
  if (typeof adapter?.createView !== 'function' || typeof adapter.bindView !== 'function') {
    throw new TypeError(`adapter must be like { count, createView, bindView }, got ${describeValue(adapter)}.`);
  }
  countOf(adapter);
  return adapter;
}

export function countOf(adapter: Adapter): number {
  return requireCount('adapter.count', adapter.count);
}

export function requireCount(name: string, count: number): number {
  if (!Number.isSafeInteger(count) || count < 0) {
    throw new RangeError(`${name} must be a whole number of 0 or more, got ${describeValue(count)}.`);
  }
  return count;
}

/** The adapter's sections, checked. Empty if it has none. */
export function sectionsOf(adapter: Adapter): readonly ListSection[] {
  const sections = adapter.sections ?? [];
  if (sections.length === 0) return sections;
  if (!adapter.createHeaderView || !adapter.bindHeaderView) {
    throw new TypeError('An adapter with sections needs createHeaderView and bindHeaderView.');
  }
  const total = sections.reduce((sum, { count }) => sum + requireCount('The count of a section', count), 0);
  if (total !== adapter.count) {
    throw new RangeError(`The sections hold ${total} items, but adapter.count is ${adapter.count}. They must agree.`);
  }
  return sections;
}
