import { clamp } from '@chromaview/core/kit';
import type { ScrollContainer } from '../scroll/scroll-container.ts';
import type { IndexChange } from './index-changes.ts';
import type { ListContent } from './list-content.ts';
import type { ScrollToIndexOptions } from './list-props.ts';

type Alignment = NonNullable<ScrollToIndexOptions['align']>;

/** A jump goes by estimated heights, and is repeated with what it measured there until it holds. */
const MAX_JUMPS = 12;

/** An item or, with `isSection`, a section's header with all its items. */
export interface JumpTarget {
  index: number;
  readonly isSection?: boolean;
}

/** Scrolls a list to an item or a section. */
export class ListJump {
  /** A jump that waits for a layout. */
  pending: { readonly target: JumpTarget; readonly align: Alignment } | null = null;
  readonly #list: ScrollContainer;
  readonly #content: ListContent;

  constructor(list: ScrollContainer, content: ListContent) {
    this.#list = list;
    this.#content = content;
  }

  follow(change: IndexChange): void {
    const target = this.pending?.target;
    if (target && !target.isSection && target.index >= 0) target.index = change(target.index);
  }

  /** An index that is no longer in range leaves the list where it is. */
  jumpTo(target: JumpTarget, align: Alignment): void {
    const list = this.#list;
    this.pending = null;
    list.stopScrolling();
    for (let jump = 0; jump < MAX_JUMPS; jump++) {
      align = this.sideFor(target, align);
      const y = this.positionFor(target, align);
      if (y === list.scrollY) return;
      list.scrollTo(0, y);
    }
  }

  /** Turns `'nearest'` into the edge that the target is beyond, if it is. */
  sideFor(target: JumpTarget, align: Alignment): Alignment {
    if (align !== 'nearest') return align;
    const start = this.positionFor(target, 'start');
    const end = this.positionFor(target, 'end');
    const y = this.#list.scrollY;
    return y > start || (y < end && end > start) ? 'start' : y < end ? 'end' : 'nearest';
  }

  /** The scroll position that aligns the target, as far as the heights are known. */
  positionFor(target: JumpTarget, align: Alignment): number {
    const { map, layout } = this.#content;
    const { padding, height, scrollY } = this.#list;
    const { index, isSection } = target;
    if (align === 'nearest' || index < 0 || index >= (isSection ? map.sectionCount : map.count)) return scrollY;
    const first = isSection ? map.lineOfHeader(index) : map.lineOfItem(index);
    const last = isSection ? map.lineOfHeader(index + 1) - 1 : first;
    const start = layout.topOf(first) - (isSection ? 0 : layout.coverOf(first)) - padding.top;
    const end = layout.bottomOf(last) + padding.bottom - height;
    const y = align === 'start' ? start : align === 'end' ? end : Math.round((start + end) / 2);
    return clamp(y, 0, layout.maxScroll);
  }
}
