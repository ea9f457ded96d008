import type { View } from '@chromaview/core';
import { describeValue, requirePositive } from '@chromaview/core/kit';
import { AdapterView } from './adapter-view.ts';
import type { AdapterViewProps } from './list-props.ts';

/** The writable properties of `GridView`, where each is described. */
export interface GridViewProps<Row extends View = View, Header extends View = View> extends AdapterViewProps<
  Row,
  Header
> {
  columnCount?: number | 'auto';
  minColumnWidth?: number;
}

/** Shows an adapter's items in columns of equal width. A line is as tall as its tallest cell, and a header spans one. */
export class GridView<Row extends View = View, Header extends View = View> extends AdapterView<Row, Header> {
  declare readonly $props: GridViewProps<Row, Header>;

  #columnCount: number | 'auto' = 'auto';
  #minColumnWidth = 96;

  constructor(props?: GridViewProps<Row, Header>) {
    super('GridView');
    this.set(props);
  }

  /** `'auto'`, the default, makes as many as have room for `minColumnWidth`. With 1, the grid is a list. */
  get columnCount(): number | 'auto' {
    return this.#columnCount;
  }
  set columnCount(count: number | 'auto') {
    if (count !== 'auto' && !(Number.isInteger(count) && count >= 1)) {
      throw new RangeError(`columnCount must be 'auto' or a whole number of 1 or more, got ${describeValue(count)}.`);
    }
    this.#columnCount = count;
    this.requestLayout();
  }

  /** 96 at first. */
  get minColumnWidth(): number {
    return this.#minColumnWidth;
  }
  set minColumnWidth(width: number) {
    this.#minColumnWidth = requirePositive('minColumnWidth', width);
    this.requestLayout();
  }

  /** How many columns there are at the present width. */
  get resolvedColumnCount(): number {
    return this.columnsFor(this.width - this.padding.left - this.padding.right);
  }

  /** Goes by `columnCount` and `minColumnWidth`. */
  protected override columnsFor(width: number): number {
    if (this.#columnCount !== 'auto') return this.#columnCount;
    return Math.max(1, Math.floor((width + this.gap) / (this.#minColumnWidth + this.gap)));
  }
}
