import { MeasureSpec } from '@chromaview/core';
import type { Canvas, FocusDirection, Insets, KeyEvent, MotionEvent, Rect, Semantics, View } from '@chromaview/core';
import { describeValue, requireIndex, requireNonNegative, requireOneOf } from '@chromaview/core/kit';
import { ScrollContainer } from '../scroll/scroll-container.ts';
import { requireAdapter, countOf, NO_ADAPTER, type Adapter } from './adapter.ts';
import { ListChanges } from './list-changes.ts';
import { ListContent } from './list-content.ts';
import { ListControl } from './list-control.ts';
import { ListJump, type JumpTarget } from './list-jump.ts';
import { ListLook } from './list-look.ts';
import type { AdapterViewEvents, AdapterViewProps, ScrollToIndexOptions } from './list-props.ts';
import { ListReorder } from './list-reorder.ts';
import type { SelectionMode } from './list-selection.ts';
import { describeList, describeRow } from './list-semantics.ts';
import { gridViewStyle, listViewStyle } from './list-style.ts';
import type { Slot } from './recycler.ts';
import { SelectionAssignments } from './selection-assignments.ts';

/** How large a list may become where nothing limits it or hints at a size. */
const UNLIMITED_SIZE = 1000;

/**
 * The base of `ListView` and `GridView`. It shows an adapter's items with about one screen of views, which it reuses
 * as it scrolls. Indices count items, never headers. A subclass says how many columns there are, with `columnsFor`.
 */
export abstract class AdapterView<Row extends View = View, Header extends View = View> extends ScrollContainer {
  declare readonly $props: AdapterViewProps<Row, Header>;
  declare readonly $events: AdapterViewEvents;

  /** Whether the arrow keys select as they go. Otherwise Space and Enter do. True at first. */
  selectionFollowsFocus = true;
  /** Makes a plain click add or remove an item, as on a touch screen, which has no Ctrl. */
  toggleOnClick = false;

  readonly #content: ListContent;
  readonly #control: ListControl;
  readonly #assignments: SelectionAssignments;
  readonly #reorder: ListReorder;
  readonly #jump: ListJump;
  readonly #changes: ListChanges;
  #hasLostFocus = false;
  #activeView: View | null = null;

  /** `styleKey` is the theme's style that it takes. A subclass's constructor ends with `this.set(props)`. */
  constructor(styleKey: 'ListView' | 'GridView' = 'ListView') {
    super();
    const isGrid = requireOneOf('styleKey', styleKey, ['ListView', 'GridView']) === 'GridView';
    const look = new ListLook(
      this,
      isGrid ? gridViewStyle : listViewStyle,
      () => [isGrid && this.#content.map.columns === 1 && 'singleColumn'],
      () => this.#control.refresh(),
    );
    const content = (this.#content = new ListContent(this, look, {
      add: (view, position) => this.addViewInLayout(view, position),
      remove: (view) => this.#removeRow(view),
      reorder: (view, position) => {
        this.detachViewFromParent(view);
        this.attachViewToParent(view, position);
      },
      dress: (slot) => this.#control.dress(slot),
      refill: () => this.setScrollRange(0, this.maxScrollY),
      reportError: (error) => this.reportError(error),
    }));
    this.#control = new ListControl(this, content);
    this.#assignments = new SelectionAssignments(this, content, this.#control);
    this.#reorder = new ListReorder(this, content, {
      cancelGesture: (event) => this.#cancelGesture(event),
      scrollsByDrag: (event) => this.scrollsByDrag(event),
      drop: (event) => this.#control.drop(event),
    });
    this.#jump = new ListJump(this, content);
    this.#changes = new ListChanges(this, content, this.#control.selection, this.#jump);
    this.childrenDrawingOrderEnabled = true;
    look.update();
  }

  override set(props: this['$props'] | undefined): this {
    if (!props) return this;
    // The other entries are checked against these two.
    const { adapter, selectionMode, ...others } = props;
    return super.set({ adapter, selectionMode, ...others });
  }

  override on<Name extends keyof this['$events'] & string>(
    name: Name,
    listener: (payload: this['$events'][Name]) => void,
  ): this {
    super.on(name, listener);
    if (name === 'itemClick') this.#control.refresh();
    return this;
  }

  // Data

  /** Another adapter starts at the top, with new rows and nothing selected. */
  get adapter(): Adapter<Row, Header> | null {
    const { adapter } = this.#content.recycler;
    return adapter === NO_ADAPTER ? null : (adapter as Adapter<Row, Header>);
  }
  set adapter(adapter: Adapter<Row, Header> | null) {
    if (adapter === this.adapter) {
      this.notifyChanged();
      return;
    }
    const checked = adapter === null ? NO_ADAPTER : requireAdapter(adapter);
    this.#changes.refuseWhileBinding();
    this.#reorder.cancel();
    this.#control.selection.follow(() => -1);
    this.#content.setAdapter(checked);
    this.#jump.pending = null;
    this.requestLayout();
    this.stopScrolling();
    this.setScrollRange(0, 0);
  }

  /** Binds `count` items from `index` again. With no arguments, says that anything may have changed. */
  notifyChanged(index?: number, count = 1): void {
    this.#changes.changed(index, count);
  }

  /** Says that `count` items have been put in at `index`. */
  notifyInserted(index: number, count = 1): void {
    this.#changes.inserted(index, count);
  }

  /** Says that `count` items have been taken out at `index`. */
  notifyRemoved(index: number, count = 1): void {
    this.#changes.removed(index, count);
  }

  /** Says that the item that was at `from` is now at `to`. */
  notifyMoved(from: number, to: number): void {
    this.#changes.moved(from, to);
  }

  /** The row of an item, or null if it has none at present. Do not keep it: it will be reused. */
  getRow(index: number): Row | null {
    return (this.#content.recycler.find(index)?.view as Row | undefined) ?? null;
  }

  /** The index of the item whose row is or holds `view`, or -1. A listener in a row finds its item with this. */
  indexOfRow(view: View): number {
    let row: View | null = view;
    while (row && row.parent !== this) row = row.parent;
    const slot = this.#content.recycler.slotOf(row);
    return slot && !slot.isHeader ? slot.index : -1;
  }

  /** Pixels between rows, and between the columns of a grid. */
  get gap(): number {
    return this.#content.layout.rowGap;
  }
  set gap(gap: number) {
    const { layout } = this.#content;
    layout.rowGap = layout.columnGap = Math.round(requireNonNegative('gap', gap));
    layout.recalibrate();
    this.requestLayout();
  }

  /** Whether a section's header stays at the top while its items pass. True at first. */
  get stickyHeaders(): boolean {
    return this.#content.layout.hasStickyHeaders;
  }
  set stickyHeaders(sticks: boolean) {
    this.#content.layout.hasStickyHeaders = sticks;
    this.requestLayout();
  }

  /** Whether rows fade and slide as items come, go and move. True at first. */
  get animateChanges(): boolean {
    return this.#content.animatesChanges;
  }
  set animateChanges(animates: boolean) {
    this.#content.animatesChanges = animates;
  }

  // Position

  /** The first item that is at least partly in sight as of the last layout, or -1. */
  get firstVisibleIndex(): number {
    const { map, layout } = this.#content;
    const index = map.firstItemOf(layout.lineAt(this.restingScrollY + (this.clipToPadding ? this.padding.top : 0)));
    return index <= this.lastVisibleIndex ? index : -1;
  }

  /** The last item that is at least partly in sight as of the last layout, or -1. */
  get lastVisibleIndex(): number {
    const { map, layout } = this.#content;
    const bottom = this.restingScrollY + this.height - (this.clipToPadding ? this.padding.bottom : 0);
    return map.endItemOf(layout.lineAt(bottom - 0.001)) - 1;
  }

  /** Brings an item into sight, clear of the sticky header. It also works before the first layout. */
  scrollToIndex(index: number, { align, smooth }: ScrollToIndexOptions = {}): void {
    requireIndex('index', index, countOf(this.#content.recycler.adapter));
    this.#scrollToTarget({ index }, { align, smooth });
  }

  /** Like `scrollToIndex`, for one of `adapter.sections` with its header. It may be empty. */
  scrollToSection(section: number, options?: ScrollToIndexOptions): void {
    const index = requireIndex('section', section, this.adapter?.sections?.length ?? 0);
    this.#scrollToTarget({ index, isSection: true }, options);
  }

  #scrollToTarget(target: JumpTarget, { align = 'start', smooth = false }: ScrollToIndexOptions = {}): void {
    requireOneOf('align', align, ['start', 'center', 'end', 'nearest']);
    if (this.#isStale) {
      this.stopScrolling();
      this.#jump.pending = { target, align };
      this.requestLayout();
    } else if (smooth) {
      const side = this.#jump.sideFor(target, align);
      this.smoothScrollToward(
        () => ({ x: 0, y: this.#jump.positionFor(target, side) }),
        () => this.#jump.jumpTo(target, side),
      );
    } else this.#jump.jumpTo(target, align);
  }

  override scrollTo(x: number, y: number): void {
    this.#jump.pending = null;
    super.scrollTo(x, y);
  }

  // Selection

  /** `'none'` at first. With the others the list is a listbox. A change clears the selection. */
  get selectionMode(): SelectionMode {
    return this.#control.selection.mode;
  }
  set selectionMode(mode: SelectionMode) {
    this.#assignments.setMode(mode);
  }

  /** The first selected item, or -1. Assigning selects that item alone and makes it active, without scrolling. */
  get selectedIndex(): number {
    return this.selectedIndices[0] ?? -1;
  }
  set selectedIndex(index: number) {
    this.selectedIndices = index === -1 ? [] : [index];
  }

  /** A new array, ascending. */
  get selectedIndices(): readonly number[] {
    return this.#control.selection.indices;
  }
  set selectedIndices(indices: readonly number[]) {
    this.#assignments.selectOnly(indices);
  }

  /** Whether an item is selected, in sight or not. */
  isSelected(index: number): boolean {
    return this.#control.selection.has(requireIndex('index', index, this.#content.recycler.adapter.count));
  }

  /** Adds an item to the selection, or takes it out. */
  setSelected(index: number, isSelected: boolean): void {
    this.#assignments.setSelected(index, isSelected);
  }

  /** Asks `adapter.isSelected` again about the live rows, without binding them. */
  notifySelectionChanged(): void {
    this.#control.refresh();
  }

  /** The item that the keys go on from, or -1. Assigning neither selects nor scrolls. */
  get activeIndex(): number {
    return this.#control.selection.active.index;
  }
  set activeIndex(index: number) {
    this.#assignments.activate(index);
  }

  // Reordering

  /** Lets the user hold an item and drag it, or move it with Alt and an arrow key. Listen for `'reorder'`. */
  get reorderable(): boolean {
    return this.#reorder.isEnabled;
  }
  set reorderable(isEnabled: boolean) {
    this.#reorder.isEnabled = isEnabled;
    if (!isEnabled) this.#reorder.cancel();
    this.#control.refresh();
  }

  /** Lifts an item at once with the pointer that is down, as a drag handle does. Returns whether it could. */
  startReorder(index: number): boolean {
    const slot = this.#content.recycler.find(requireIndex('index', index, this.#content.count));
    return slot !== undefined && this.#reorder.lift(slot);
  }

  // Layout

  /**
   * How many items go side by side in so many pixels: a whole number of 1 or more. It is asked in each layout, so call
   * `requestLayout` when the answer changes.
   */
  protected abstract columnsFor(width: number): number;

  override addView(): never {
    throw new Error(`The rows of ${this.toString()} come from its adapter. Change the data, and call notifyInserted.`);
  }

  override removeView(): never {
    throw new Error(`The rows of ${this.toString()} come from its adapter. Change the data, and call notifyRemoved.`);
  }

  override requestLayout(): void {
    if (!this.#changes.isBinding) super.requestLayout();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const content = this.#content;
    const { padding } = this;
    const isUnlimited = MeasureSpec.getMode(widthSpec) === MeasureSpec.UNSPECIFIED;
    const wrapsWidth = MeasureSpec.getMode(widthSpec) !== MeasureSpec.EXACTLY;
    const heightMode = MeasureSpec.getMode(heightSpec);
    if (!wrapsWidth && heightMode === MeasureSpec.EXACTLY) return this.setContentSize(0, 0, widthSpec, heightSpec);
    const room = (MeasureSpec.getSize(widthSpec) || (isUnlimited ? UNLIMITED_SIZE : 0)) - padding.left - padding.right;
    const height = MeasureSpec.getSize(heightSpec) || (heightMode === MeasureSpec.UNSPECIFIED ? UNLIMITED_SIZE : 0);
    const limit = Math.max(0, height - padding.top - padding.bottom);
    this.#changes.whileBinding(() => {
      this.#updateLines(room);
      const size = content.layout.measureContent(Math.max(0, room), wrapsWidth, limit);
      this.setContentSize(size.width, Math.min(size.height, limit), widthSpec, heightSpec);
    });
  }

  protected override onLayout(): void {
    const content = this.#content;
    const y = this.#changes.whileBinding(() => {
      this.#updateLines(this.width - this.padding.left - this.padding.right);
      return content.layOut(this.restingScrollY);
    });
    this.setScrollRange(0, content.layout.maxScroll, 0, y);
    this.#placeFloatingRows();
    if (this.isFocused) this.invalidate();
    // The keyboard stays in the list when the row that had focus is removed.
    if (this.#hasLostFocus) this.requestFocus();
    this.#hasLostFocus = false;
  }

  override layout(left: number, top: number, right: number, bottom: number): void {
    super.layout(left, top, right, bottom);
    const { pending } = this.#jump;
    if (pending && !this.#isStale) this.#jump.jumpTo(pending.target, pending.align);
  }

  protected override onViewportChanged(): void {
    if (this.#changes.isBinding) return;
    if (this.#isStale) return this.isLayoutRequested ? undefined : this.requestLayout();
    const { layout } = this.#content;
    const y = this.#changes.whileBinding(() => layout.scrollTo(this.restingScrollY));
    this.setScrollRange(0, layout.maxScroll, 0, y);
    this.#noteActiveView();
    // A row that asked for a layout after it was measured has not been heard.
    if (this.#content.recycler.live.some(awaitsLayout)) this.requestLayout();
  }

  protected override onScrollChanged(): void {
    if (!this.#isStale) this.#placeFloatingRows();
  }

  /** @internal */
  protected override get scrollInsets(): Insets {
    const { padding } = this;
    const { sticky } = this.#content.layout;
    return sticky && !sticky.view.hasFocus ? { ...padding, top: padding.top + sticky.view.height } : padding;
  }

  protected override onThemeChanged(): void {
    this.#control.refresh();
  }

  protected override onDetachedFromWindow(): void {
    this.#reorder.cancel();
    this.#content.finishAnimations();
    super.onDetachedFromWindow();
  }

  /** Whether the rows are behind the data or the size, until the next layout. */
  get #isStale(): boolean {
    const content = this.#content;
    return !this.isLaidOut || this.isLayoutRequested || content.recycler.adapter.count !== content.count;
  }

  #updateLines(width: number): void {
    this.#changes.catchUp();
    const columns = this.columnsFor(Math.max(0, width));
    if (!(Number.isInteger(columns) && columns >= 1)) {
      throw new RangeError(`columnsFor must return a whole number of 1 or more, got ${describeValue(columns)}.`);
    }
    this.#content.updateLines(columns);
  }

  #removeRow(view: View): void {
    const hadFocus = view.hasFocus;
    this.removeViewInLayout(view);
    this.#hasLostFocus ||= hadFocus;
  }

  #placeFloatingRows(): void {
    this.#content.layout.placeSticky(this.scrollY);
    this.#reorder.follow();
  }

  #noteActiveView(): void {
    const view = this.getRow(this.activeIndex);
    if (view === this.#activeView) return;
    this.#activeView = view;
    this.invalidateSemantics();
  }

  // Drawing, input and semantics

  /** The sticky header is drawn, and hit, over the rows. */
  override getChildDrawingOrder(position: number): number {
    const { layout, recycler } = this.#content;
    const sticky = layout.sticky ? recycler.live.indexOf(layout.sticky) : -1;
    if (sticky < 0 || position < sticky) return position;
    return position === this.childCount - 1 ? sticky : position + 1;
  }

  protected override dispatchDraw(canvas: Canvas): void {
    super.dispatchDraw(canvas);
    const { lifted } = this.#reorder;
    if (!lifted) return;
    this.#content.look.drawLifted(canvas, lifted.view);
    super.drawChild(canvas, lifted.view);
    this.#reorder.drawMarker(canvas);
  }

  protected override drawChild(canvas: Canvas, child: View): void {
    if (child === this.#reorder.lifted?.view) return;
    super.drawChild(canvas, child);
    if (!this.isFocusVisible || child !== this.getRow(this.activeIndex)) return;
    const { left, top, right, bottom } = child;
    const { translationX: x, translationY: y } = child;
    const radius = child.outline?.radius ?? 0;
    super.onDrawFocusRing(canvas, { left: left + x, top: top + y, right: right + x, bottom: bottom + y, radius });
  }

  protected override onDrawFocusRing(canvas: Canvas): void {
    if (!this.getRow(this.activeIndex)) super.onDrawFocusRing(canvas);
  }

  /** @internal */
  protected override get wantsFocus(): boolean {
    return super.wantsFocus || this.#control.isInteractive;
  }

  /** While a row has focus it stands for the list, so that Shift+Tab leaves the list in one step. */
  override get tabStop(): boolean {
    return super.tabStop && !this.#isRowFocused;
  }
  override set tabStop(isStop: boolean) {
    super.tabStop = isStop;
  }

  get #isRowFocused(): boolean {
    const row = this.focusedChild;
    return row !== null && row.isFocused && !row.tabStop;
  }

  protected override onFocusChanged(isFocused: boolean, direction: FocusDirection | null, from: Rect | null): void {
    super.onFocusChanged(isFocused, direction, from);
    // A press has no direction, and must not scroll the pressed row away.
    if (isFocused && direction !== null && !this.#hasLostFocus) this.#control.enter();
  }

  // The rows' states are those of their items, and never the list's.
  protected override dispatchSetPressed(): void {}

  protected override dispatchSetSelected(): void {}

  override dispatchTouchEvent(event: MotionEvent): boolean {
    return this.#reorder.onTouch(event) || super.dispatchTouchEvent(event) || this.#reorder.lifted !== null;
  }

  #cancelGesture(event: MotionEvent): void {
    const cancel = event.copy();
    cancel.cancel();
    super.dispatchTouchEvent(cancel);
  }

  override onKeyDown(event: KeyEvent): boolean {
    if (this.#reorder.lifted && event.key === 'Escape') {
      this.#reorder.cancel();
      return true;
    }
    // Keys may come faster than frames, and have to see the lines of the present data.
    if (this.#isStale) this.root?.flush();
    const isForItems = this.enabled && (this.isFocused || this.#isRowFocused) && !this.#isStale;
    return (isForItems && this.#control.onKey(event)) || super.onKeyDown(event);
  }

  override showContextMenu(x?: number, y?: number): boolean {
    const row = x === undefined ? this.getRow(this.activeIndex) : null;
    return row ? row.showContextMenu() : super.showContextMenu(x, y);
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    describeList(this, semantics);
  }

  protected override onProvideChildSemantics(child: View, semantics: Semantics): void {
    const slot = this.#content.recycler.slotOf(child);
    if (slot) describeRow(this, slot, this.#content.count, semantics);
  }
}

function awaitsLayout({ view }: Slot): boolean {
  return view.isLayoutRequested && view.visibility !== 'gone';
}
