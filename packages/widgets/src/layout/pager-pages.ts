import { ViewGroup, type Role, type View } from '@chromaview/core';
import { describeValue, requireIndex } from '@chromaview/core/kit';
import { outerLength, place, span } from './box.ts';

/** Gives a `ViewPager` its pages. Call `notifyChanged` on the pager when they change. */
export interface PagerAdapter {
  /** The number of pages. Call the pager's `notifyChanged` when it changes. */
  readonly count: number;
  /** Called when a page comes near. The view fills the pager. */
  createPage(index: number): View;
  /** Called when a page is far away again, after its view has been removed. */
  destroyPage?(page: View, index: number): void;
  /** The page's accessible name, and the text for its tab. */
  getPageTitle?(index: number): string;
  /** With it, a page keeps its view across `notifyChanged`, and the pager stays on the page wherever that has moved. */
  getItemId?(index: number): string | number;
}

export function countOf(adapter: PagerAdapter | null): number {
  if (adapter === null) return 0;
  if (typeof adapter?.createPage !== 'function') {
    throw new TypeError(`adapter must be an object with count and createPage, got ${describeValue(adapter)}.`);
  }
  return requireIndex('adapter.count', adapter.count, 2 ** 31);
}

/** Holds a page, so that the pager can hide and name it without touching the adapter's view. */
export class PageHolder extends ViewGroup {
  index: number;
  readonly itemId: string | number | undefined;
  readonly #adapter: PagerAdapter;

  constructor(adapter: PagerAdapter, index: number) {
    super({ layoutParams: { width: 'match_parent', height: 'match_parent' } });
    this.#adapter = adapter;
    this.index = index;
    this.itemId = adapter.getItemId?.(index);
  }

  /** Null if the adapter failed to make it. */
  get page(): View | null {
    return this.children[0] ?? null;
  }

  /** Only the current page can be reached by focus or by a screen reader. */
  describe(role: Role, isCurrent: boolean): void {
    const title = this.#adapter.getPageTitle?.(this.index);
    this.semantics = { role, label: title ?? `${this.index + 1} / ${this.#adapter.count}`, hidden: !isCurrent };
    this.descendantFocusability = isCurrent ? 'before' : 'block';
  }

  release(): void {
    const { page } = this;
    if (!page) return;
    this.removeView(page);
    this.#adapter.destroyPage?.(page, this.index);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { page } = this;
    if (!page) return this.setContentSize(0, 0, widthSpec, heightSpec);
    page.measure(
      ViewGroup.getChildMeasureSpec(widthSpec, span(page.margins, false), 'match_parent'),
      ViewGroup.getChildMeasureSpec(heightSpec, span(page.margins, true), 'match_parent'),
    );
    this.setContentSize(outerLength(page, false), outerLength(page, true), widthSpec, heightSpec);
  }

  protected override onLayout(): void {
    const { page } = this;
    if (page) place(page, page.margins.left, page.margins.top);
  }
}
