import type { View } from '@chromaview/core';
import { AdapterView } from './adapter-view.ts';
import type { AdapterViewProps } from './list-props.ts';

/** The writable properties of `ListView`, where each is described. */
export type ListViewProps<Row extends View = View, Header extends View = View> = AdapterViewProps<Row, Header>;

/** Shows an adapter's items one below the other. Each row is as wide as the list and as tall as it wants. */
export class ListView<Row extends View = View, Header extends View = View> extends AdapterView<Row, Header> {
  constructor(props?: ListViewProps<Row, Header>) {
    super();
    this.set(props);
  }

  /** Always 1. */
  protected override columnsFor(): number {
    return 1;
  }
}
