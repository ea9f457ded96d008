import { View, type Drawable } from '@chromaview/core';
import { describeValue } from '@chromaview/core/kit';
import { NO_ADAPTER, type Adapter, type ItemId, type ViewType } from './adapter.ts';
import type { IndexChange } from './index-changes.ts';

const HEADER: unique symbol = Symbol('header');

/** A view that an adapter has made, and what it shows at present. */
export class Slot {
  readonly view: View;
  readonly type: ViewType | typeof HEADER;
  /** Of the item, or for a header of the section. -1 while it shows nothing. */
  index = -1;
  id: ItemId | undefined;
  needsBinding = true;
  /** Its line and that line's top in the content, as of the last layout. */
  line = 0;
  lineTop = 0;
  /** Its item has been moved since the last layout, so the scroll position should not follow it. */
  isMoved = false;
  /** An animation or a drag is using it, so it stays even out of sight. */
  isAnimating = false;
  isDragged = false;
  /** Whether the list listens to its pointer events. */
  isInteractive = false;
  /** The background that the list gave it for having none, and the style that it was made from. */
  background: Drawable | null = null;
  style: object | null = null;
  /** The time of the last down that went to the row itself, and not to a control in it. */
  pressTime = NaN;

  constructor(view: View, type: Slot['type']) {
    this.view = view;
    this.type = type;
  }

  get isHeader(): boolean {
    return this.type === HEADER;
  }
}

export interface RecyclerHost {
  add(view: View, position: number): void;
  remove(view: View): void;
  /** Gives a slot the state that the list keeps for it, before the adapter binds it. */
  dress(slot: Slot): void;
  reportError(error: unknown): void;
}

/** Keeps the live views of a list in order, and the spare ones by type. */
export class Recycler {
  adapter: Adapter = NO_ADAPTER;
  /** In the order of the list's children. */
  readonly live: Slot[] = [];
  readonly #host: RecyclerHost;
  readonly #items = new Map<number, Slot>();
  readonly #headers = new Map<number, Slot>();
  readonly #spare = new Map<Slot['type'], Slot[]>();
  #slots = new WeakMap<View, Slot>();

  constructor(host: RecyclerHost) {
    this.#host = host;
  }

  /** Drops every view, since another adapter makes others. */
  reset(adapter: Adapter): void {
    while (this.live.length > 0) this.release(this.live[this.live.length - 1]);
    this.#spare.clear();
    this.#slots = new WeakMap();
    this.adapter = adapter;
  }

  slotOf(view: View | null): Slot | undefined {
    return view ? this.#slots.get(view) : undefined;
  }

  find(index: number, isHeader = false): Slot | undefined {
    return (isHeader ? this.#headers : this.#items).get(index);
  }

  /** The live and bound slot of an item or a header, which is on `line`. */
  obtain(index: number, isHeader: boolean, line: number): Slot {
    let slot = this.find(index, isHeader);
    if (!slot || slot.needsBinding) {
      const type = isHeader ? HEADER : (this.adapter.getViewType?.(index) ?? 0);
      if (slot && slot.type !== type) this.release(slot);
      const isNew = slot?.type !== type;
      if (!slot || isNew) slot = this.#add(type, index, line);
      this.#bind(slot);
      // A row that has shown another item must not animate from that item's state.
      if (isNew) slot.view.jumpDrawablesToCurrentState();
    }
    slot.line = line;
    return slot;
  }

  /** Takes a slot off the screen, and keeps it for reuse. */
  release(slot: Slot): void {
    this.withdraw(slot);
    this.keep(slot);
  }

  /** Takes a slot out of the list. `keep` has to follow, at once or after an animation. */
  withdraw(slot: Slot): void {
    this.live.splice(this.live.indexOf(slot), 1);
    (slot.isHeader ? this.#headers : this.#items).delete(slot.index);
    slot.index = -1;
    this.#host.remove(slot.view);
  }

  keep(slot: Slot): void {
    slot.isAnimating = slot.isMoved = false;
    slot.view.translationX = slot.view.translationY = 0;
    let spare = this.#spare.get(slot.type);
    if (!spare) this.#spare.set(slot.type, (spare = []));
    spare.push(slot);
    try {
      if (!slot.isHeader) this.adapter.recycleView?.(slot.view);
    } catch (error) {
      this.#host.reportError(error);
    }
  }

  /** Follows a change of the data. The slots of items that are gone stay live, with an index of -1. */
  renumber(change: IndexChange): void {
    this.#items.clear();
    for (const slot of this.live) {
      if (slot.isHeader || slot.index < 0) continue;
      const index = change(slot.index, slot.id);
      slot.needsBinding ||= index !== slot.index;
      slot.index = this.#items.has(index) ? -1 : index;
      if (slot.index >= 0) this.#items.set(index, slot);
    }
  }

  #add(type: Slot['type'], index: number, line: number): Slot {
    const slot = this.#spare.get(type)?.pop() ?? this.#create(type);
    slot.index = index;
    slot.line = line;
    const { live } = this;
    let position = live.length;
    while (position > 0 && compareSlots(live[position - 1], slot) > 0) position--;
    this.#host.add(slot.view, position);
    live.splice(position, 0, slot);
    (slot.isHeader ? this.#headers : this.#items).set(index, slot);
    return slot;
  }

  #create(type: Slot['type']): Slot {
    const view = type === HEADER ? this.adapter.createHeaderView?.() : this.adapter.createView(type);
    if (!(view instanceof View) || this.#slots.has(view)) {
      const method = type === HEADER ? 'createHeaderView' : 'createView';
      throw new TypeError(`adapter.${method} must return a new View on each call, got ${describeValue(view)}.`);
    }
    const slot = new Slot(view, type);
    this.#slots.set(view, slot);
    return slot;
  }

  #bind(slot: Slot): void {
    const { adapter } = this;
    const { view, index } = slot;
    slot.needsBinding = false;
    try {
      slot.id = slot.isHeader ? undefined : adapter.getItemId?.(index);
      this.#host.dress(slot);
      if (slot.isHeader) adapter.bindHeaderView?.(view, index);
      else adapter.bindView(view, index);
    } catch (error) {
      // One bad item must not take the rows after it along.
      this.#host.reportError(error);
    }
    view.invalidateSemantics();
  }
}

/** Reading order. */
export function compareSlots(a: Slot, b: Slot): number {
  return a.line - b.line || a.index - b.index;
}
