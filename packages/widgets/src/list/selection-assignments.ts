import type { ViewGroup } from '@chromaview/core';
import { requireIndex, requireOneOf } from '@chromaview/core/kit';
import type { ListContent } from './list-content.ts';
import type { ListControl } from './list-control.ts';
import type { SelectionMode } from './list-selection.ts';

/** Checks and applies what code assigns to a list's selection. Unlike what the user does, it fires no event. */
export class SelectionAssignments {
  readonly #list: ViewGroup;
  readonly #content: ListContent;
  readonly #control: ListControl;

  constructor(list: ViewGroup, content: ListContent, control: ListControl) {
    this.#list = list;
    this.#content = content;
    this.#control = control;
  }

  setMode(mode: SelectionMode): void {
    if (mode === this.#control.selection.mode) return;
    this.#control.selection.mode = requireOneOf('selectionMode', mode, ['none', 'single', 'multiple']);
    this.#control.selection.clear();
    for (const child of this.#list.children) child.invalidateSemantics();
    this.#control.refresh();
  }

  selectOnly(indices: readonly number[]): void {
    const { selection } = this.#control;
    for (const index of indices) this.#requireSelectable(index);
    if (indices.length > 1 && selection.mode === 'single') {
      throw new RangeError(
        `Cannot select ${indices.length} items of ${this.#list.toString()}. Set selectionMode: 'multiple'.`,
      );
    }
    selection.clear();
    for (const index of indices) selection.set(index, true);
    if (indices.length > 0) this.activate(indices[0]);
    else this.#control.refresh();
  }

  setSelected(index: number, isSelected: boolean): void {
    this.#control.selection.set(this.#requireSelectable(index), isSelected);
    this.#control.refresh();
  }

  activate(index: number): void {
    const { adapter } = this.#content.recycler;
    if (index !== -1) requireIndex('activeIndex', index, adapter.count);
    this.#control.selection.anchor.set(adapter, index);
    this.#control.activate(index);
  }

  #requireSelectable(index: number): number {
    const { adapter } = this.#content.recycler;
    if (this.#control.selection.mode === 'none') {
      throw new Error(
        `Nothing can be selected in ${this.#list.toString()}. Set selectionMode to 'single' or 'multiple'.`,
      );
    }
    if (adapter.isSelected) {
      throw new Error(
        `The adapter of ${this.#list.toString()} holds the selection. Change it there, and call notifySelectionChanged.`,
      );
    }
    return requireIndex('index', index, adapter.count);
  }
}
