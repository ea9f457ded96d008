import { MotionEvent, type InputEvent, type KeyEvent } from '@chromaview/core';
import type { AdapterView } from './adapter-view.ts';
import type { Adapter } from './adapter.ts';
import type { ListContent } from './list-content.ts';
import type { ReorderEvent } from './list-reorder.ts';
import { ListSelection, type SelectionAction } from './list-selection.ts';
import { ListTravel } from './list-travel.ts';
import type { Slot } from './recycler.ts';

/** What clicks and keys do to a list's items, and how its rows show the result. */
export class ListControl {
  readonly selection: ListSelection;
  readonly #list: AdapterView;
  readonly #content: ListContent;
  readonly #travel: ListTravel;

  constructor(list: AdapterView, content: ListContent) {
    this.#list = list;
    this.#content = content;
    this.selection = new ListSelection(content.recycler);
    this.#travel = new ListTravel(list, content);
  }

  /** Whether the items can be clicked, and the keys go from one to the next. */
  get isInteractive(): boolean {
    const list = this.#list;
    return this.selection.mode !== 'none' || list.reorderable || list.listenerCount('itemClick') > 0;
  }

  get #adapter(): Adapter {
    return this.#content.recycler.adapter;
  }

  /** Gives a view the state of its item. */
  dress(slot: Slot): void {
    if (slot.isHeader) return this.#dressHeader(slot);
    const { view, index } = slot;
    const { isInteractive } = this;
    if (isInteractive && !slot.isInteractive) this.#listenTo(slot);
    if (slot.isInteractive) {
      // A listbox keeps focus and points at its active option. A plain list has no such way, so its rows take focus.
      const takesFocus = isInteractive && this.selection.mode === 'none';
      if (view.clickable !== isInteractive) view.clickable = isInteractive;
      if (view.focusable !== takesFocus) view.focusable = takesFocus;
      this.#content.look.dress(slot);
      view.selected = this.selection.has(index);
    }
    if (this.#adapter.isEnabled) view.enabled = this.#adapter.isEnabled(index);
  }

  /** Shows a change of the selection or of the active item. It binds and lays out nothing. */
  refresh(): void {
    const { count } = this.#adapter;
    for (const slot of this.#content.recycler.live) {
      if (slot.index >= 0 && (slot.isHeader || slot.index < count) && !slot.needsBinding) this.dress(slot);
    }
    this.#list.invalidateSemantics();
    if (this.#list.isFocused) this.#list.invalidate();
  }

  activate(index: number): void {
    this.selection.active.set(this.#adapter, index);
    this.refresh();
  }

  /** The keyboard has come to the list: makes sure that an item is active, a selected one if any is in sight. */
  enter(): void {
    const list = this.#list;
    const { selection } = this;
    if (!this.isInteractive) return;
    if (selection.active.index < 0) {
      const shown = this.#content.recycler.live.find(
        ({ index, isHeader }) => !isHeader && index >= 0 && index < this.#adapter.count && selection.has(index),
      );
      this.activate(shown?.index ?? this.#travel.enabledFrom(Math.max(0, list.firstVisibleIndex), 1));
    }
    if (selection.active.index >= 0) this.#reveal(selection.active.index);
  }

  /** Returns whether the key was for the items. */
  onKey(event: KeyEvent): boolean {
    const list = this.#list;
    const { mode, active } = this.selection;
    if (!this.isInteractive || this.#content.count === 0) return false;
    if (event.hasModifiers('alt'))
      return list.reorderable && active.index >= 0 && this.#moveByKey(event.key, active.index);
    if (mode === 'multiple' && event.matches('Mod+A')) {
      this.#select(Math.max(0, active.index), 'all');
      return true;
    }
    const isTyping = this.#travel.isTyping(event);
    if (!isTyping && (event.key === ' ' || event.key === 'Enter')) return this.#press(event);
    const index = isTyping ? this.#travel.type(event, active.index) : this.#travel.target(event.key, active.index);
    if (index === null || event.isAltPressed) return false;
    if (index < 0) return true;
    const isExtending = mode === 'multiple' && event.isShiftPressed && !isTyping;
    if (isExtending && this.selection.anchor.index < 0) this.selection.anchor.set(this.#adapter, active.index);
    this.activate(index);
    this.#reveal(index);
    if (isExtending) this.#select(index, 'extend');
    else if (list.selectionFollowsFocus && !list.toggleOnClick && !event.isCtrlPressed) this.#select(index, 'replace');
    return true;
  }

  /** Rows pass under a sticky header, so it has to hide them from the eye and from the pointer. */
  #dressHeader(slot: Slot): void {
    const { view } = slot;
    this.#content.look.dress(slot);
    if (slot.isInteractive) return;
    slot.isInteractive = true;
    view.on('touch', (event) => {
      if (!view.clickable && !view.longClickable && view.listenerCount('contextMenu') === 0) event.consume();
    });
    view.on('hover', (event) => {
      if (!view.clickable) event.consume();
    });
  }

  #listenTo(slot: Slot): void {
    const { view } = slot;
    slot.isInteractive = true;
    view.set({ tabStop: false, focusable: false, clickable: true });
    view.on('click', ({ source }) => this.#click(slot.index, source));
    view.on('touch', (event) => {
      if (event.action === MotionEvent.ACTION_DOWN) slot.pressTime = event.eventTime;
    });
    view.on('focusChange', (isFocused) => {
      if (isFocused && slot.index >= 0) this.selection.active.set(this.#adapter, slot.index);
      this.#list.invalidateSemantics();
    });
  }

  #click(index: number, source: InputEvent | null): void {
    const list = this.#list;
    const view = this.#content.recycler.find(index)?.view;
    if (!view || !list.enabled) return;
    const isMultiple = this.selection.mode === 'multiple';
    const isToggle = list.toggleOnClick || (isMultiple && source?.isCtrlPressed);
    this.activate(index);
    this.#select(index, isMultiple && source?.isShiftPressed ? 'extend' : isToggle ? 'toggle' : 'replace');
    list.emit('itemClick', { index, view, source });
  }

  /** Space selects, and Enter clicks. */
  #press(event: KeyEvent): boolean {
    const { mode, active } = this.selection;
    const { index } = active;
    if (index < 0 || this.#adapter.isEnabled?.(index) === false) return false;
    this.#reveal(index);
    if (event.isRepeat) return true;
    if (event.key === ' ' && mode === 'multiple') this.#select(index, event.isShiftPressed ? 'extend' : 'toggle');
    else this.#content.recycler.find(index)?.view.performClick(event);
    return true;
  }

  #select(index: number, action: SelectionAction): void {
    if (this.selection.mode === 'none' || !this.selection.perform(index, action)) return;
    this.#list.emit('selectionChange', { index, action });
    this.refresh();
  }

  #reveal(index: number): void {
    this.#list.scrollToIndex(index, { align: 'nearest' });
    const view = this.#content.recycler.find(index)?.view;
    if (this.selection.mode === 'none') view?.requestFocus();
    // The scrollers around the list have to show it too.
    if (!this.#list.isLayoutRequested) view?.requestRectangleOnScreen(undefined, true);
  }

  /** Alt with an arrow moves the item by one place. At the edge of a section, that is over the header. */
  #moveByKey(key: string, from: number): boolean {
    const { map } = this.#content;
    const target = key.startsWith('Arrow') ? this.#travel.target(key, from) : null;
    if (target === null) return false;
    const section = map.sectionOfItem(from);
    const step = this.#travel.stepOf(key);
    const next = section + step;
    const leavesSection = section >= 0 && (target === from || map.sectionOfItem(target) !== section);
    if (leavesSection && next >= 0 && next < map.sectionCount) {
      const edge = map.firstItemOf(map.lineOfHeader(Math.max(section, next)));
      this.drop({ from, to: step > 0 ? edge - 1 : edge, section: next });
    } else if (target !== from) this.drop({ from, to: target, section });
    if (this.selection.active.index >= 0) this.#list.scrollToIndex(this.selection.active.index, { align: 'nearest' });
    return true;
  }

  drop(event: ReorderEvent): void {
    this.activate(event.from);
    this.#list.emit('reorder', event);
  }
}
