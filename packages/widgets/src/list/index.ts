export { AdapterView } from './adapter-view.ts';
export type { Adapter, ItemId, ListSection, ViewType } from './adapter.ts';
export { GridView, type GridViewProps } from './grid-view.ts';
export type { AdapterViewEvents, AdapterViewProps, ItemClickEvent } from './list-props.ts';
export type { ScrollToIndexOptions, SelectionChangeEvent } from './list-props.ts';
export type { ReorderEvent } from './list-reorder.ts';
export type { SelectionAction, SelectionMode } from './list-selection.ts';
export type { ListViewStyle } from './list-style.ts';
export { ListView, type ListViewProps } from './list-view.ts';
