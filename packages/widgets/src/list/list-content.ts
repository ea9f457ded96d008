import type { View, ViewGroup } from '@chromaview/core';
import { countOf, sectionsOf, type Adapter, type ListSection } from './adapter.ts';
import type { IndexChange } from './index-changes.ts';
import { ItemAnimator } from './item-animator.ts';
import { LineMap } from './line-map.ts';
import { ListLayout } from './list-layout.ts';
import type { ListLook } from './list-look.ts';
import { compareSlots, Recycler, type RecyclerHost, type Slot } from './recycler.ts';

export interface ContentHost extends RecyclerHost {
  /** Moves a child to another position among the children. */
  reorder(view: View, position: number): void;
  /** Runs `scrollTo` again, to let go of rows that are no longer pinned. */
  refill(): void;
}

/** The item to hold still through a change, and where its line was in the content. */
interface Anchor {
  readonly index: number;
  readonly top: number;
}

/** Keeps a list's views in step with its data. Changes are noted as they come, and shown in the next layout. */
export class ListContent {
  readonly recycler: Recycler;
  readonly layout: ListLayout;
  readonly look: ListLook;
  /** The number of items, going by the changes noted so far. */
  count = 0;
  animatesChanges = true;
  readonly #list: ViewGroup;
  readonly #host: ContentHost;
  readonly #animator: ItemAnimator;
  #changes: IndexChange[] = [];
  #hasNewData = false;
  #hasMovedItems = false;
  /** Where to look if no row in sight survives a change. */
  #fallback: Anchor | null = null;

  constructor(list: ViewGroup, look: ListLook, host: ContentHost) {
    this.look = look;
    this.#list = list;
    this.#host = host;
    this.recycler = new Recycler(host);
    this.layout = new ListLayout(list, this.recycler);
    this.#animator = new ItemAnimator(list, this.recycler, () => host.refill());
  }

  get map(): LineMap {
    return this.layout.offsets.map;
  }

  setAdapter(adapter: Adapter): void {
    this.finishAnimations();
    this.recycler.reset(adapter);
    this.count = countOf(adapter);
    this.layout.sticky = this.#fallback = null;
    this.layout.offsets.renumber(new LineMap(0, 1, []), []);
    this.layout.recalibrate();
    this.#changes = [];
    this.#hasNewData = true;
    this.#hasMovedItems = false;
  }

  finishAnimations(): void {
    this.#animator.finish();
  }

  /** Has the next layout ease a dropped row from where it is to its place. */
  settle(): void {
    this.#hasMovedItems = true;
    this.#list.requestLayout();
  }

  /** Items have been put in, taken out or moved, from `start` on, and there are now `count`. */
  noteShift(change: IndexChange, start: number, count: number): void {
    const { index, top } = (this.#fallback ??= this.#firstInSight());
    const moved = change(index);
    this.#fallback = { index: moved < 0 || index === start ? start : moved, top };
    this.#note(change, count);
    this.#hasMovedItems = true;
  }

  /** Anything may have changed. */
  noteReplacement(change: IndexChange, count: number): void {
    const items = this.recycler.live.filter((slot) => !slot.isHeader && slot.index >= 0);
    const before = items.map((slot) => slot.index);
    this.#note(change, count);
    const shifts = items.map((slot, at) => (slot.index < 0 ? NaN : slot.index - before[at]));
    for (const [at, slot] of items.entries()) {
      slot.needsBinding = true;
      // A row that went its own way, as in a sort, would take the scroll position far off.
      slot.isMoved ||= shifts[at] !== 0 && shifts[at] !== shifts[at + 1] && shifts[at] !== shifts[at - 1];
    }
    this.#hasMovedItems ||= this.recycler.adapter.getItemId !== undefined && shifts.some((shift) => shift !== 0);
  }

  noteRebind(start: number, count: number): void {
    for (const slot of this.recycler.live) {
      slot.needsBinding ||= !slot.isHeader && slot.index >= start && slot.index < start + count;
    }
  }

  /** Numbers the lines for the present data. Measuring does it, so it may run several times before `layOut`. */
  updateLines(columns: number): void {
    if (!this.#hasNewData && columns === this.map.columns) return;
    this.#fallback ??= this.#changes.length === 0 && this.map.count > 0 ? this.#firstInSight() : null;
    const map = new LineMap(this.count, columns, this.#sections());
    this.layout.offsets.renumber(map, this.#changes);
    this.#changes = [];
    this.#hasNewData = false;
    for (const slot of this.recycler.live.slice()) {
      if (slot.index < 0) continue;
      slot.view.invalidateSemantics();
      if (!slot.isHeader) slot.line = map.lineOfItem(slot.index);
      else if (slot.index >= map.sectionCount) this.#dropHeader(slot);
      else {
        slot.line = map.lineOfHeader(slot.index);
        slot.needsBinding = true;
      }
    }
    this.look.update();
  }

  /** Shows the present data, keeping what was in sight at `scrollY` in its place. Returns the new scroll position. */
  layOut(scrollY: number): number {
    const { layout, recycler, map } = this;
    const list = this.#list;
    const anchor = scrollY > 0 ? this.#findAnchor(scrollY) : null;
    const { duration } = this.look.style;
    const mayMove = duration > 0 && list.isShown && !list.clock.prefersReducedMotion;
    const animates = this.#hasMovedItems && this.animatesChanges && mayMove;
    if (animates) this.#animator.capture(scrollY);
    else if (this.#hasMovedItems) this.#animator.finish();
    for (const slot of recycler.live.slice()) {
      if (this.#hasMovedItems && !slot.isDragged) slot.view.set({ translationX: 0, translationY: 0 });
      slot.isMoved = false;
      if (slot.index < 0) this.#dropRow(slot);
    }
    this.#hasMovedItems = false;
    this.#fallback = null;
    this.#sortChildren();
    const isHeld = anchor !== null && anchor.index < map.count;
    const line = isHeld ? map.lineOfItem(anchor.index) : scrollY > 0 ? layout.lineAt(scrollY) : 0;
    const y = layout.layOut(line, (isHeld ? anchor.top : layout.topOf(line)) - scrollY);
    if (animates) this.#animator.play(y, layout.sticky, duration);
    return y;
  }

  #note(change: IndexChange, count: number): void {
    this.recycler.renumber(change);
    this.#changes.push(change);
    this.count = count;
    this.#hasNewData = true;
  }

  #sections(): readonly ListSection[] {
    try {
      return sectionsOf(this.recycler.adapter);
    } catch (error) {
      this.#list.reportError(error);
      return [];
    }
  }

  #dropHeader(slot: Slot): void {
    if (slot === this.layout.sticky) this.layout.sticky = null;
    this.#dropRow(slot);
  }

  #dropRow(slot: Slot): void {
    if (slot.isAnimating) this.#animator.finish();
    this.recycler.release(slot);
  }

  #firstInSight(): Anchor {
    const { map, layout } = this;
    const index = map.firstItemOf(layout.lineAt(this.#list.scrollY));
    return { index, top: layout.topOf(index < map.count ? map.lineOfItem(index) : map.lineCount) };
  }

  #findAnchor(scrollY: number): Anchor | null {
    const held = this.recycler.live.find(({ view, index, isHeader, isMoved, lineTop }) => {
      const isInSight = view.bottom > scrollY && lineTop < scrollY + this.#list.height;
      return !isHeader && index >= 0 && !isMoved && isInSight;
    });
    return held ? { index: held.index, top: held.lineTop } : this.#fallback;
  }

  /** The children are kept in reading order, which is that of the accessibility mirror. */
  #sortChildren(): void {
    const { live } = this.recycler;
    live.sort(compareSlots);
    for (const [position, { view }] of live.entries()) {
      if (this.#list.getChildAt(position) !== view) this.#host.reorder(view, position);
    }
  }
}
