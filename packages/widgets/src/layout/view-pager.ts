import { MotionEvent, ViewGroup } from '@chromaview/core';
import type { KeyEvent, Role, View, ViewGroupEvents, ViewGroupProps } from '@chromaview/core';
import { clamp, exactly, requireIndex, requireNonNegative, Styler } from '@chromaview/core/kit';
import { place, span } from './box.ts';
import { PagerMotion, type PagerScrollState } from './pager-motion.ts';
import { countOf, PageHolder, type PagerAdapter } from './pager-pages.ts';
import { viewPagerStyle } from './view-pager-style.ts';

/** The events of a `ViewPager`. */
export interface ViewPagerEvents extends ViewGroupEvents {
  /** The user has turned to this page. */
  change: number;
  /** `currentItem` has changed, for any reason. */
  pageSelect: number;
  /** The pages have moved. It gives `position`. */
  pageScroll: number;
  /** `scrollState` has changed. */
  scrollStateChange: PagerScrollState;
  /** There is a new adapter, or `notifyChanged` was called. It gives `pageCount`. */
  pagesChange: number;
}

/** The writable properties of `ViewPager`, where each is described. */
export interface ViewPagerProps extends Omit<ViewGroupProps, 'children'> {
  adapter?: PagerAdapter | null;
  currentItem?: number;
  offscreenPageLimit?: number;
  gap?: number;
  pageRole?: Role;
  userInputEnabled?: boolean;
  onChange?: (index: number) => void;
  onPageSelect?: (index: number) => void;
  onPageScroll?: (position: number) => void;
  onScrollStateChange?: (state: PagerScrollState) => void;
  onPagesChange?: (count: number) => void;
}

/** Shows one page at a time, and turns to the next by swipe, wheel or key. Only the pages near it exist. */
export class ViewPager extends ViewGroup {
  declare readonly $props: ViewPagerProps;
  declare readonly $events: ViewPagerEvents;

  /** False leaves turning the pages to code. */
  userInputEnabled = true;

  readonly #styler = new Styler(this, viewPagerStyle);
  #adapter: PagerAdapter | null = null;
  #count = 0;
  #current = 0;
  /** The page that was asked for, which an adapter that comes later may have. */
  #wanted = 0;
  #offscreenPageLimit = 1;
  #gap: number | null = null;
  #pageRole: Role = 'group';
  #holders: PageHolder[] = [];
  readonly #motion = new PagerMotion({
    view: this,
    count: () => this.#count,
    current: () => this.#current,
    stride: () => this.#stride,
    duration: () => this.#styler.style.duration,
    onMove: () => {
      this.#refresh();
      this.emit('pageScroll', this.position);
    },
    onStateChange: (state) => this.emit('scrollStateChange', state),
    onRelease: (index, velocity) => this.#turnTo(index, velocity),
  });

  constructor(props?: ViewPagerProps) {
    super();
    this.focusable = true;
    this.set(props);
  }

  /** Makes the pages; null for none. */
  get adapter(): PagerAdapter | null {
    return this.#adapter;
  }
  set adapter(adapter: PagerAdapter | null) {
    this.#count = countOf(adapter);
    this.#adapter = adapter;
    this.#reload([], this.#wanted);
  }

  /** The adapter's count, as of the last `notifyChanged`. */
  get pageCount(): number {
    return this.#count;
  }

  /** The page that is shown, or that the pager is on its way to. Assigning jumps there, or to the last page. */
  get currentItem(): number {
    return this.#current;
  }
  set currentItem(index: number) {
    this.#select(requireIndex('currentItem', index, 2 ** 31));
    this.#motion.jumpTo(this.#current);
  }

  /** Where the pager is, in pages: 1.25 is a quarter of the way from page 1 to page 2. */
  get position(): number {
    return this.#motion.position;
  }

  /** `'idle'` while the pages rest. */
  get scrollState(): PagerScrollState {
    return this.#motion.state;
  }

  /** How many pages are kept on each side of the current one; 1 at first. */
  get offscreenPageLimit(): number {
    return this.#offscreenPageLimit;
  }
  set offscreenPageLimit(limit: number) {
    this.#offscreenPageLimit = requireIndex('offscreenPageLimit', limit, 2 ** 31);
    this.requestLayout();
  }

  /** Pixels between pages; the style's at first. */
  get gap(): number {
    return this.#gap ?? Math.round(this.#styler.style.gap);
  }
  set gap(gap: number | null) {
    this.#gap = gap === null ? null : Math.round(requireNonNegative('gap', gap));
    this.requestLayout();
  }

  /** What a page is to a screen reader: `'group'` at first, and `'tabpanel'` under tabs. */
  get pageRole(): Role {
    return this.#pageRole;
  }
  set pageRole(role: Role) {
    this.#pageRole = role;
    this.#describePages();
  }

  /** Makes a page the current one at once, and slides to it. */
  smoothScrollToPage(index: number): void {
    this.#select(requireIndex('index', index, this.#count));
    this.#motion.settleOn(this.#current, 0);
  }

  /** The view of a page, or null while it does not exist. */
  getPage(index: number): View | null {
    return this.#holderAt(index)?.page ?? null;
  }

  /** Reads the adapter again. Pages are made anew, unless it has `getItemId`. */
  notifyChanged(): void {
    const adapter = this.#adapter;
    const current = this.#holderAt(this.#current);
    const fallback = this.#count > 0 ? this.#current : this.#wanted;
    this.#count = countOf(adapter);
    const unclaimed = new Map(this.#holders.map((holder) => [holder.itemId, holder]));
    const kept: PageHolder[] = [];
    for (let index = 0; adapter?.getItemId && index < this.#count && unclaimed.size > 0; index++) {
      const holder = unclaimed.get(adapter.getItemId(index));
      if (!holder) continue;
      unclaimed.delete(holder.itemId);
      holder.index = index;
      kept.push(holder);
    }
    this.#reload(kept, current && kept.includes(current) ? current.index : fallback);
  }

  override canScrollHorizontally(direction: number): boolean {
    return this.#takesInput && this.#motion.canMove(direction);
  }

  protected override get isViewport(): boolean {
    return true;
  }

  override get shouldDelayChildPressedState(): boolean {
    return true;
  }

  get #takesInput(): boolean {
    return this.enabled && this.userInputEnabled && this.#count > 1;
  }

  get #stride(): number {
    const stride = Math.max(1, this.width - span(this.padding, false)) + this.gap;
    return this.resolvedLayoutDirection === 'rtl' ? -stride : stride;
  }

  #holderAt(index: number): PageHolder | undefined {
    return this.#holders.find((holder) => holder.index === index);
  }

  #reload(kept: readonly PageHolder[], index: number): void {
    this.#keepPages((holder) => kept.includes(holder));
    this.requestLayout();
    this.emit('pagesChange', this.#count);
    this.currentItem = index;
  }

  #select(index: number): void {
    const old = this.#current;
    this.#wanted = index;
    this.#current = clamp(index, 0, Math.max(0, this.#count - 1));
    this.#refresh();
    this.#describePages();
    if (this.#current === old) return;
    this.requestLayout();
    this.emit('pageSelect', this.#current);
  }

  #turnTo(index: number, velocity: number): void {
    const old = this.#current;
    this.#select(clamp(index, 0, Math.max(0, this.#count - 1)));
    this.#motion.settleOn(this.#current, velocity);
    if (this.#current !== old) this.emit('change', this.#current);
  }

  #describePages(): void {
    for (const holder of this.#holders) {
      const isCurrent = holder.index === this.#current;
      if (!isCurrent && holder.hasFocus) this.#takeFocus();
      holder.describe(this.#pageRole, isCurrent);
    }
  }

  /** Keeps focus from being lost with a page that leaves. */
  #takeFocus(): void {
    if (this.focusable) this.requestFocus();
  }

  /** Until the first measure no page is made, so that the props may come in any order. */
  #refresh(): void {
    if (!this.isLaidOut) return this.requestLayout();
    if (this.#populate()) this.requestLayout();
    if (!this.isLayoutRequested) this.onLayout();
  }

  /** Makes the pages that are near or in sight, and drops the others. Returns whether it made any. */
  #populate(): boolean {
    const adapter = this.#adapter;
    const limit = this.#offscreenPageLimit;
    const wanted = new Set<number>();
    const last = this.#count - 1;
    for (let index = Math.max(0, this.#current - limit); index <= Math.min(last, this.#current + limit); index++) {
      wanted.add(index);
    }
    for (const index of [Math.floor(this.position), Math.ceil(this.position)]) if (index <= last) wanted.add(index);
    this.#keepPages((holder) => wanted.delete(holder.index));
    if (!adapter || wanted.size === 0) return false;
    for (const index of wanted) {
      const holder = new PageHolder(adapter, index);
      this.#guard(() => holder.addView(adapter.createPage(index)));
      this.#holders.push(holder);
      this.addViewInLayout(holder);
    }
    this.#describePages();
    return true;
  }

  #keepPages(keeps: (holder: PageHolder) => boolean): void {
    const dropped = this.#holders.filter((holder) => !keeps(holder));
    this.#holders = this.#holders.filter((holder) => !dropped.includes(holder));
    for (const holder of dropped) {
      if (holder.hasFocus) this.#takeFocus();
      this.removeViewInLayout(holder);
      this.#guard(() => holder.release());
    }
  }

  #guard(callAdapter: () => void): void {
    try {
      callAdapter();
    } catch (error) {
      this.reportError(error);
    }
  }

  protected override checkLayoutParams(_params: unknown, child: View): void {
    if (child instanceof PageHolder) return;
    throw new Error(`${child.toString()} cannot be added to ${this.toString()}. Return it from adapter.createPage.`);
  }

  /** Where the specs leave it free, the pager takes the size of its current page. */
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.#populate();
    const current = this.#holderAt(this.#current);
    if (current) this.measureChild(current, widthSpec, heightSpec);
    this.setContentSize(current?.measuredWidth ?? 0, current?.measuredHeight ?? 0, widthSpec, heightSpec);
    this.measureChildren(exactly(this.measuredWidth), exactly(this.measuredHeight));
  }

  protected override onLayout(): void {
    const { padding, position } = this;
    const stride = this.#stride;
    for (const holder of this.#holders) {
      const left = padding.left + Math.round(holder.index * stride) - Math.round(position * stride);
      const isInSight = left < this.width && left + holder.measuredWidth > 0;
      place(holder, left, padding.top);
      holder.visibility = isInSight || holder.index === this.#current ? 'visible' : 'invisible';
    }
  }

  protected override onDetachedFromWindow(): void {
    this.#motion.jumpTo(this.#current);
  }

  /** A mouse that a page has taken stays with it, as when it selects text. */
  override onInterceptTouchEvent(event: MotionEvent): boolean {
    return event.getToolType(0) !== MotionEvent.TOOL_TYPE_MOUSE && this.#takesInput && this.#motion.onTouch(event);
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (!this.#takesInput && this.scrollState !== 'dragging') return super.onTouchEvent(event);
    this.#motion.onTouch(event);
    return true;
  }

  override onGenericMotionEvent(event: MotionEvent): boolean {
    return event.action === MotionEvent.ACTION_SCROLL && this.#takesInput && this.#motion.onWheel(event);
  }

  override onKeyDown(event: KeyEvent): boolean {
    const index = this.#takesInput && event.hasModifiers() ? this.#pageForKey(event.key) : null;
    if (index === null || (!this.isFocused && (index < 0 || index >= this.#count))) return super.onKeyDown(event);
    this.#turnTo(index, 0);
    return true;
  }

  /** Inside a page, an arrow turns it only when there is no view for focus to move to. */
  #pageForKey(key: string): number | null {
    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const next = this.isFocused ? null : this.findFocus()?.focusSearch(key === 'ArrowLeft' ? 'left' : 'right');
      if (next && next !== this && this.contains(next)) return null;
      return this.#current + (key === 'ArrowLeft' ? -1 : 1) * Math.sign(this.#stride);
    }
    if (!this.isFocused) return null;
    if (key === 'PageUp' || key === 'PageDown') return this.#current + (key === 'PageUp' ? -1 : 1);
    return key === 'Home' ? 0 : key === 'End' ? this.#count - 1 : null;
  }
}
