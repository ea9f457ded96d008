import type { Canvas, KeyEvent, Role, Semantics, View, ViewGroupEvents, ViewProps } from '@chromaview/core';
import { describeValue, requireBoolean, requireIndex, Styler } from '@chromaview/core/kit';
import { ScrollView } from '../scroll/scroll-view.ts';
import { drawPlaced } from './parts.ts';
import { itemAfterKey, keepOneTabStop } from './roving-focus.ts';
import { requireSize, type ControlSize, type IconLike } from './style.ts';
import { tabLayoutStyle, type TabLayoutStyle } from './tab-layout-style.ts';
import { Tab, TabStrip } from './tab-strip.ts';

/** One tab. Give one that has only an icon a `label`. */
export interface TabItem {
  /** The visible words. */
  readonly text?: string;
  /** Shown with the text, or alone. Alone, it needs a `label`. */
  readonly icon?: IconLike;
  /** The accessible name, in place of the text. */
  readonly label?: string;
  /** True by default. */
  readonly enabled?: boolean;
  /** A view, anywhere in the tree, that is shown while the tab is selected and is `'gone'` otherwise. */
  readonly panel?: View;
}

/** Anything that has pages, such as a `ViewPager`. Only `currentItem` is needed. */
export interface TabPager {
  /** The index of the page that shows. */
  currentItem: number;
  /** Its titles become the tabs, unless there are `tabs`. */
  readonly adapter?: { readonly count: number; getPageTitle?(index: number): string } | null;
  /** In pages, with a fraction during a swipe. The indicator follows it. */
  readonly position?: number;
  /** Set to `'tabpanel'`. */
  pageRole?: Role;
  /** Used, if it is there, in place of assigning `currentItem`. */
  smoothScrollToPage?(index: number): void;
  /** Lets the tabs follow the pager. */
  on?(name: 'pageSelect' | 'pageScroll' | 'pagesChange', listener: () => void): unknown;
  /** Removes a listener. */
  off?(name: 'pageSelect' | 'pageScroll' | 'pagesChange', listener: () => void): unknown;
}

/** The events of `TabLayout`. */
export interface TabLayoutEvents extends ViewGroupEvents {
  /** The index of the tab that the user has chosen. */
  change: number;
}

/** The writable properties of `TabLayout`, where each is described. */
export interface TabLayoutProps extends ViewProps {
  tabs?: readonly (string | TabItem)[];
  selectedIndex?: number;
  pager?: TabPager | null;
  stretch?: boolean;
  size?: ControlSize;
  onChange?: (index: number) => void;
}

/** A row of tabs, which scrolls if they do not fit. Name it with `label`. */
export class TabLayout extends ScrollView {
  declare readonly $props: TabLayoutProps;
  declare readonly $events: TabLayoutEvents;

  readonly #styler: Styler<TabLayoutStyle> = new Styler(this, tabLayoutStyle, {
    variants: () => [this.#size === 'compact' && 'compact'],
    onChange: () => {
      this.#styler.dress({ background: this.#styler.make('background') });
      this.#strip.restyle();
      for (const tab of this.#tabs) tab.styleName = this.styleName;
    },
  });
  readonly #strip = new TabStrip(this.#styler);
  #given: readonly TabItem[] = [];
  #items: readonly TabItem[] = [];
  /** As given, so that it may be assigned before the tabs. */
  #index = 0;
  #pager: TabPager | null = null;
  #size: ControlSize = 'default';
  #revealsAfterLayout = true;

  constructor(props?: TabLayoutProps) {
    super({ orientation: 'horizontal', fillViewport: true, scrollbars: 'none', keyboardScrolling: false });
    this.focusable = this.overscroll = false;
    this.layoutParams = { width: 'match_parent' };
    this.content = this.#strip;
    this.set(props);
    this.#styler.start();
  }

  /** A string is a tab's text. */
  get tabs(): readonly TabItem[] {
    return this.#items;
  }
  set tabs(tabs: readonly (string | TabItem)[]) {
    const isList: boolean = Array.isArray(tabs);
    if (!isList) throw new TypeError(`tabs must be an array, got ${describeValue(tabs)}.`);
    const items = tabs.map(requireTab);
    this.#build(items);
    this.#given = items;
  }

  /** It reads as the last tab if there are too few, and as -1 if there is none. Null picks the first. */
  get selectedIndex(): number {
    return Math.min(this.#index, this.#items.length - 1);
  }
  set selectedIndex(given: number | null) {
    const index = given ?? 0;
    this.#select(requireIndex('selectedIndex', index, 2 ** 31));
    if (this.#pager) this.#pager.currentItem = index;
  }

  /** Pages that the tabs turn, and that they follow. The tabs start at its current page. */
  get pager(): TabPager | null {
    return this.#pager;
  }
  set pager(pager: TabPager | null) {
    if (pager !== null && typeof pager?.currentItem !== 'number') {
      throw new TypeError(`pager must have a currentItem, as a ViewPager does, got ${describeValue(pager)}.`);
    }
    this.#listen('off');
    this.#pager = pager;
    this.#listen('on');
    if (pager?.pageRole) pager.pageRole = 'tabpanel';
    this.#onPagesChange();
  }

  /** Whether the tabs share the spare width, as at first, or keep to the start. */
  get stretch(): boolean {
    return this.#strip.stretches;
  }
  set stretch(stretches: boolean) {
    this.#strip.stretches = requireBoolean('stretch', stretches);
    this.#strip.requestLayout();
  }

  /** 48 pixels high by default, and 32 when `'compact'`. */
  get size(): ControlSize {
    return this.#size;
  }
  set size(size: ControlSize) {
    this.#size = requireSize(size);
    for (const tab of this.#tabs) tab.size = size;
    this.#styler.refresh();
  }

  override onKeyDown(event: KeyEvent): boolean {
    const next = itemAfterKey(this.#tabs, event, { usesUpAndDown: false });
    if (!next) return super.onKeyDown(event);
    next.requestFocus();
    next.performClick(event);
    return true;
  }

  override layout(left: number, top: number, right: number, bottom: number): void {
    super.layout(left, top, right, bottom);
    if (this.#revealsAfterLayout) this.#reveal(true);
    this.#revealsAfterLayout = false;
  }

  protected override onDraw(canvas: Canvas): void {
    // It is drawn with the content, so it has to reach over all of it.
    const height = this.#styler.style.borderWidth;
    const width = Math.ceil(this.width + this.maxScrollX);
    drawPlaced(canvas, this.#styler.part('border'), { left: 0, top: this.height - height, width, height });
  }

  protected override onLayout(): void {
    super.onLayout();
    this.invalidate();
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    // The base class may change its state before this one has its fields.
    if (#items in this) this.#sync();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.role = 'tablist';
  }

  get #tabs(): readonly Tab[] {
    return this.#strip.children as readonly Tab[];
  }

  readonly #onPageSelect = (): void => this.#select(Math.max(0, this.#pager?.currentItem ?? 0));

  readonly #onPageScroll = (): void => this.#strip.position.jumpTo(this.#pager?.position ?? this.selectedIndex);

  readonly #onPagesChange = (): void => {
    const adapter = this.#pager?.adapter;
    if (this.#pager) this.#index = Math.max(0, this.#pager.currentItem);
    const titleAt = (index: number): TabItem => ({ text: adapter?.getPageTitle?.(index) ?? String(index + 1) });
    const titles = Array.from({ length: adapter?.count ?? 0 }, (_, index) => titleAt(index));
    this.#build(this.#given.length > 0 ? this.#given : titles);
  };

  #listen(how: 'on' | 'off'): void {
    this.#pager?.[how]?.('pageSelect', this.#onPageSelect);
    this.#pager?.[how]?.('pageScroll', this.#onPageScroll);
    this.#pager?.[how]?.('pagesChange', this.#onPagesChange);
  }

  #build(items: readonly TabItem[]): void {
    const tabs = items.map(({ text, icon, label }, index) => {
      const { styleName, size } = this;
      return new Tab({ text, styleName, size, icon, label, onClick: () => this.#choose(index) });
    });
    const hadFocus = this.hasFocus;
    this.#items = items;
    this.#strip.children = tabs;
    this.#strip.position.jumpTo(this.selectedIndex);
    this.#revealsAfterLayout = true;
    this.#sync();
    if (hadFocus) tabs.find((tab) => tab.tabStop)?.requestFocus();
  }

  #choose(index: number): void {
    if (index === this.selectedIndex) return;
    const pager = this.#pager;
    this.#select(index);
    if (pager?.smoothScrollToPage && index < (pager.adapter?.count ?? Infinity)) pager.smoothScrollToPage(index);
    else if (pager) pager.currentItem = index;
    this.emit('change', index);
  }

  #select(index: number): void {
    this.#index = index;
    if (this.#pager?.position === undefined) this.#strip.position.easeTo(this.selectedIndex);
    this.#sync();
    if (this.isLaidOut && !this.isLayoutRequested) this.#reveal(false);
    else this.#revealsAfterLayout = true;
  }

  /** Centers the selected tab, so that its neighbors show. Unlike a request for a rectangle, it scrolls no ancestor. */
  #reveal(isImmediate: boolean): void {
    const tab = this.#tabs.at(this.selectedIndex);
    if (!tab || this.maxScrollX === 0) return;
    const x = Math.round(this.#strip.left + (tab.left + tab.right - this.width) / 2);
    if (isImmediate || !this.isShown) this.scrollTo(x, 0);
    else this.smoothScrollTo(x, 0);
  }

  #sync(): void {
    this.#tabs.forEach((tab, index) => {
      const { enabled = true, panel, text, label = text } = this.#items[index];
      const selected = index === this.selectedIndex;
      tab.set({ enabled: enabled && this.enabled, activated: selected });
      tab.semantics = { role: 'tab', selected, controls: selected ? panel : null };
      panel?.set({
        visibility: selected ? 'visible' : 'gone',
        semantics: { ...panel.semantics, role: 'tabpanel', label },
      });
    });
    keepOneTabStop(this.#tabs, this.#tabs.at(this.selectedIndex));
  }
}

function requireTab(tab: string | TabItem): TabItem {
  if (typeof tab === 'string') return { text: tab };
  if (typeof tab === 'object' && tab !== null) return { ...tab };
  throw new TypeError(`A tab must be a string or { text, icon }, got ${describeValue(tab)}.`);
}
