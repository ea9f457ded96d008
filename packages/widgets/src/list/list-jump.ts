import { clamp } from '@chromaview/core/internal';
import type { ScrollContainer } from '../scroll/scroll-container.ts';
import type { IndexChange } from './index-changes.ts';
import type { ListContent } from './list-content.ts';
import type { ScrollToIndexOptions } from './list-props.ts';

type Alignment = NonNullable<ScrollToIndexOptions['align']>;

/** A jump goes by estimated heights, and is repeated with what it measured there until it holds. */
const MAX_JUMPS = 12;

/** Scrolls a list to an item. */
export class ListJump {
  /** A jump that waits for a layout. */
  pending: { index: number; readonly align: Alignment } | null = null;
  readonly #list: ScrollContainer;
  readonly #content: ListContent;

  constructor(list: ScrollContainer, content: ListContent) {
    this.#list = list;
    this.#content = content;
  }

  follow(change: IndexChange): void {
    if (this.pending && this.pending.index >= 0) this.pending.index = change(this.pending.index);
  }

  /** An index that is no longer in range leaves the list where it is. */
  jumpTo(index: number, align: Alignment): void {
    const list = this.#list;
    this.pending = null;
    list.stopScrolling();
    for (let jump = 0; jump < MAX_JUMPS; jump++) {
      align = this.sideFor(index, align);
      const y = this.positionFor(index, align);
      if (y === list.scrollY) return;
      list.scrollTo(0, y);
    }
  }

  /** Turns `'nearest'` into the edge that the item is beyond, if it is. */
  sideFor(index: number, align: Alignment): Alignment {
    if (align !== 'nearest') return align;
    const start = this.positionFor(index, 'start');
    const end = this.positionFor(index, 'end');
    const y = this.#list.scrollY;
    return y > start || (y < end && end > start) ? 'start' : y < end ? 'end' : 'nearest';
  }

  /** The scroll position that aligns an item, as far as the heights are known. */
  positionFor(index: number, align: Alignment): number {
    const { map, layout } = this.#content;
    const { padding, height, scrollY } = this.#list;
    if (align === 'nearest' || index < 0 || index >= map.count) return scrollY;
    const line = map.lineOfItem(index);
    const start = layout.topOf(line) - layout.coverOf(line) - padding.top;
    const end = layout.bottomOf(line) + padding.bottom - height;
    const y = align === 'start' ? start : align === 'end' ? end : Math.round((start + end) / 2);
    return clamp(y, 0, layout.maxScroll);
  }
}
