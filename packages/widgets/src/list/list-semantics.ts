// What a list and its rows are to a screen reader.

import type { Semantics } from '@chromaview/core';
import type { AdapterView } from './adapter-view.ts';
import type { Slot } from './recycler.ts';

export function describeList(list: AdapterView, semantics: Semantics): void {
  const mode = list.selectionMode;
  semantics.role = mode === 'none' ? 'list' : 'listbox';
  if (mode === 'multiple') semantics.multiSelectable = true;
  if (mode !== 'none') semantics.activeDescendant = list.getRow(list.activeIndex);
}

export function describeRow(list: AdapterView, slot: Slot, count: number, semantics: Semantics): void {
  const isOption = list.selectionMode !== 'none';
  // A row that is a control, such as a button, keeps its own role in a plain list.
  if (slot.isHeader || (!isOption && (semantics.role ?? 'text') !== 'text')) return;
  semantics.role = isOption ? 'option' : 'listitem';
  semantics.positionInSet = slot.index + 1;
  semantics.setSize = count;
  if (isOption) semantics.selected = slot.view.selected;
}
