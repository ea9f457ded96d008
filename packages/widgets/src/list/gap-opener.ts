import type { Cancel, View } from '@chromaview/core';
import type { ListContent } from './list-content.ts';
import type { Slot } from './recycler.ts';

/** A row covers about two thirds of what is left of its way in this share of the style's `duration`. */
const EASING_SHARE = 0.2;

/** A place between items: before this index, in this section. */
export interface DropPlace {
  readonly before: number;
  readonly section: number;
}

/** Slides the rows of a single column aside, to make room for a lifted row where it would land. */
export class GapOpener {
  readonly #list: View;
  readonly #content: ListContent;
  /** Where each live row is heading, and the index that it had then. */
  #targets = new Map<Slot, { readonly index: number; readonly offset: number }>();
  #cancelFrame: Cancel | null = null;

  constructor(list: View, content: ListContent) {
    this.#list = list;
    this.#content = content;
  }

  open(lifted: Slot, place: DropPlace): void {
    const { map, layout, look, recycler } = this.#content;
    const pitch = layout.offsets.pitchOf(lifted.line);
    const section = map.sectionOfItem(lifted.index);
    const jumps = this.#list.clock.prefersReducedMotion || look.style.duration === 0;
    const old = this.#targets;
    this.#targets = new Map();
    for (const slot of recycler.live) {
      if (slot === lifted || slot === layout.sticky) continue;
      const { index, isHeader, view } = slot;
      const wasBelow = index > (isHeader ? section : lifted.index);
      const isBelow = isHeader ? index > place.section : index >= place.before;
      const offset = (Number(isBelow) - Number(wasBelow)) * pitch;
      this.#targets.set(slot, { index, offset });
      // A row that scrolls into sight is out of the way already.
      const isNew = old.size > 0 && old.get(slot)?.index !== index;
      if (isNew || jumps) view.translationY = offset;
      else if (view.translationY !== offset) this.#requestStep();
    }
  }

  /** Leaves the rows where they are, for the layout that follows a drop. */
  stop(): void {
    this.#cancelFrame?.();
    this.#cancelFrame = null;
    this.#targets.clear();
  }

  #requestStep(): void {
    const { clock } = this.#list;
    const start = clock.now();
    this.#cancelFrame ??= clock.requestFrame((time) => {
      this.#cancelFrame = null;
      const kept = Math.exp(-Math.max(8, time - start) / (EASING_SHARE * this.#content.look.style.duration));
      for (const [slot, { index, offset }] of this.#targets) {
        if (slot.index !== index) continue;
        const rest = (slot.view.translationY - offset) * kept;
        slot.view.translationY = Math.abs(rest) < 0.5 ? offset : offset + rest;
        if (slot.view.translationY !== offset) this.#requestStep();
      }
    });
  }
}
