import type { DrawableState } from '../drawable/state-spec.ts';
import type { RectLike } from '../geometry/base-rect.ts';
import type { Point } from '../geometry/numbers.ts';
import type { Rect } from '../geometry/rect.ts';
import { drawNode, type Canvas } from '../graphics/canvas.ts';
import type { KeyEvent } from '../input/key-event.ts';
import type { MotionEvent } from '../input/motion-event.ts';
import { requireIndex, requireNonNegative, requireOneOf } from '../support/checks.ts';
import { enterContent } from './drawing/drawing.ts';
import { findNextFocus, requireFocusDirection } from './focus/focus-search.ts';
import { blocksForTouchscreen, dropFocus, vacateFocus } from './focus/focus.ts';
import type { DescendantFocusability, FocusDirection } from './focus/focusable.ts';
import { addGroupClusters, addGroupFocusables, focusChild } from './focus/group-focus.ts';
import type { ActionMode, ActionModeOptions } from './input/action-mode.ts';
import { HoverDispatcher } from './input/hover-dispatch.ts';
import { joinAxes, type ScrollAxes, type ScrollType } from './input/nested-scroll.ts';
import { offerToChildren, passHotspotToChildren, pointerIconOfChildren } from './input/pointer-targets.ts';
import { TouchDispatcher } from './input/touch-dispatch.ts';
import type { LayoutParams, LayoutSize, ResolvedLayoutParams } from './layout/layout-params.ts';
import type { LayoutTransition } from './layout/layout-transition.ts';
import { childMeasureSpec } from './layout/measure-spec.ts';
import type { ChildSemanticsHooks, Semantics } from './semantics/semantics.ts';
import { inherit } from './style/inheritance.ts';
import { ChildList, type ChildListHooks } from './tree/child-list.ts';
import { inDrawingOrder } from './tree/child-order.ts';
import { isClipped, pointToChild, rectToAncestor, rectToDescendant, visibleRect } from './tree/coordinates.ts';
import { attachTree } from './tree/tree.ts';
import { ContextMenuEvent, type ViewEvents, type ViewProps, type Visibility } from './view-props.ts';
import { View } from './view.ts';

type GroupHooks = ChildListHooks<ViewGroup, View> & ChildSemanticsHooks<ViewGroup, View>;

/** The events of a `ViewGroup`, with their payloads. */
export interface ViewGroupEvents extends ViewEvents {
  /** The view that has become a child. */
  childAdded: View;
  /** The view that is no longer a child. */
  childRemoved: View;
}

/** The writable properties of `ViewGroup`, where each is described. */
export interface ViewGroupProps extends ViewProps {
  children?: readonly View[];
  clipChildren?: boolean;
  clipToPadding?: boolean;
  descendantFocusability?: DescendantFocusability;
  touchscreenBlocksFocus?: boolean;
  addStatesFromChildren?: boolean;
  motionEventSplittingEnabled?: boolean;
  layoutTransition?: LayoutTransition | null;
  onChildAdded?: (child: View) => void;
  onChildRemoved?: (child: View) => void;
}

/** A view that holds others. A subclass measures them in `onMeasure` and places them in `onLayout`. */
export abstract class ViewGroup extends View {
  declare readonly $props: ViewGroupProps;
  declare readonly $events: ViewGroupEvents;

  /** Whether several fingers can each go to a child of their own. */
  motionEventSplittingEnabled = true;

  /** @internal */ readonly _list: ChildList<View> = new ChildList<View>(this);
  /** @internal */ override _children: readonly View[] = this._list.views;

  #touch: TouchDispatcher<View> | null = null;
  #hover: HoverDispatcher | null = null;
  #focusedChild: View | null = null;
  #descendantFocusability: DescendantFocusability = 'before';
  #touchscreenBlocksFocus = false;
  #clipChildren = true;
  #clipToPadding = true;
  #addsStates = false;
  #transition: LayoutTransition | null = null;
  #suppression: 'off' | 'on' | 'missed a layout' = 'off';
  #nestedAxes: Record<ScrollType, ScrollAxes> | null = null;

  /** As `View`'s hooks, for the protected members that only a group has. */
  static readonly #hooks: GroupHooks = {
    checkLayoutParams: (group, params, child) => group.checkLayoutParams(params, child),
    onProvideChildSemantics: (group, child, semantics) => group.onProvideChildSemantics(child, semantics),
  };

  constructor(props?: ViewGroupProps) {
    super();
    this.set(props);
  }

  /** The spec for a child of `size` on one axis, when `used` pixels of the parent's spec are not for it. */
  static getChildMeasureSpec(parentSpec: number, used: number, size: LayoutSize): number {
    return childMeasureSpec(parentSpec, used, size);
  }

  protected abstract override onLayout(
    changed: boolean,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void;

  /** @internal */
  get _groupHooks(): GroupHooks {
    return ViewGroup.#hooks;
  }

  // Children

  /** A snapshot. Assigning keeps the children that stay, with their focus and gestures. */
  get children(): readonly View[] {
    return this._list.snapshot;
  }
  set children(children: readonly View[]) {
    this._list.assign(children);
    this.requestLayout();
  }

  /** The number of children, whatever their visibility. */
  get childCount(): number {
    return this._children.length;
  }

  /** Throws if there is no such child. */
  getChildAt(index: number): View {
    return this._children[requireIndex('index', index, this._children.length)];
  }

  /** -1 if it is not a child. */
  indexOfChild(child: View): number {
    return this._children.indexOf(child);
  }

  /** Adds a child at `index`, by default last. */
  addView(child: View, layoutParams?: LayoutParams): void;
  addView(child: View, index: number, layoutParams?: LayoutParams): void;
  addView(child: View, indexOrParams?: number | LayoutParams, layoutParams?: LayoutParams): void {
    if (typeof indexOrParams === 'number') this.addViewInLayout(child, indexOrParams, layoutParams);
    else this.addViewInLayout(child, -1, indexOrParams);
    this.requestLayout();
    this.#transition?._animator.onAppearing(child);
  }

  /** Adds a child from `onLayout`, without asking for another layout. The caller measures and places it. */
  protected addViewInLayout(child: View, index = -1, layoutParams?: LayoutParams): void {
    this.attachViewToParent(child, index, layoutParams);
    inherit(child);
    if (child._node.clipToBounds !== isClipped(child)) child.invalidate();
    if (child.duplicateParentState) child.refreshDrawableState();
    this.childDrawableStateChanged(child);
    if (this.root) attachTree(child, this.root);
    this.onViewAdded(child);
    this.emit('childAdded', child);
  }

  /** Assigns a child's `layoutParams`. Throws if it is not a child. */
  updateViewLayout(child: View, layoutParams: LayoutParams): void {
    this._children[this._list.requireChild(child)].layoutParams = layoutParams;
  }

  /** Throws if it is not a child. Its gesture is canceled, and it loses hover and focus. */
  removeView(child: View): void {
    this._list.requireChild(child);
    this.#transition?._animator.onRemoving(this, child);
    this.removeViewInLayout(child);
    this.requestLayout();
  }

  /** Removes the child at an index. Throws if there is none. */
  removeViewAt(index: number): void {
    this.removeView(this.getChildAt(index));
  }

  /** Removes `count` children from the index `start` on. */
  removeViews(start: number, count: number): void {
    for (const child of this._list.rangeFromEnd(start, count)) if (this._list.has(child)) this.removeView(child);
  }

  /** Removes every child. */
  removeAllViews(): void {
    this.removeViews(0, this.childCount);
  }

  /** Removes a child without asking for a layout. */
  removeViewInLayout(child: View): void {
    this._list.requireChild(child);
    this.#releaseInput(child);
    vacateFocus(child);
    if (!this._list.has(child)) return; // One of its listeners has removed it.
    this.detachViewFromParent(child);
    this.removeDetachedView(child, true);
  }

  /** Like `removeViews`, without asking for a layout. */
  removeViewsInLayout(start: number, count: number): void {
    for (const child of this._list.rangeFromEnd(start, count))
      if (this._list.has(child)) this.removeViewInLayout(child);
  }

  /** Like `removeAllViews`, without asking for a layout. */
  removeAllViewsInLayout(): void {
    this.removeViewsInLayout(0, this.childCount);
  }

  /** Takes a child out for a moment, and tells no one. Follow it with `attachViewToParent` or `removeDetachedView`. */
  protected detachViewFromParent(childOrIndex: View | number): void {
    const child = typeof childOrIndex === 'number' ? this.getChildAt(childOrIndex) : childOrIndex;
    this._list.remove(child, child === this.#focusedChild ? () => this.clearChildFocus(child) : undefined);
  }

  /** Calls `detachViewFromParent` for `count` children from the index `start` on. */
  protected detachViewsFromParent(start: number, count: number): void {
    for (const child of this._list.rangeFromEnd(start, count)) this.detachViewFromParent(child);
  }

  /** Calls `detachViewFromParent` for every child. */
  protected detachAllViewsFromParent(): void {
    this.detachViewsFromParent(0, this.childCount);
  }

  /** Puts back a child that was detached. */
  protected attachViewToParent(child: View, index = -1, layoutParams?: LayoutParams): void {
    this._list.requireNew(child);
    if (index !== -1) requireIndex('index', index, this._children.length + 1);
    if (layoutParams) child.layoutParams = layoutParams;
    if (layoutParams) this.checkLayoutParams(child.layoutParams, child);
    const focused = child.findFocus();
    if (focused && (this.root?.focusedView ?? this.findFocus())) dropFocus(child);
    this._list.insert(child, index);
    if (focused?.isFocused) this.requestChildFocus(child, focused);
  }

  /** Finishes removing a detached child. With `animate`, one that is in transition goes on being drawn. */
  protected removeDetachedView(child: View, animate = false): void {
    this.#releaseInput(child);
    dropFocus(child);
    this._list.release(child, animate);
    this.childDrawableStateChanged(child);
    this.onViewRemoved(child);
    this.emit('childRemoved', child);
  }

  /** Moves a child to the end, so that it is drawn last. In most layouts that also changes its place. */
  bringChildToFront(child: View): void {
    this._list.moveToEnd(child);
    this.requestLayout();
  }

  /** Called after a child was added. */
  protected onViewAdded(_child: View): void {}

  /** Called after a child was removed. */
  protected onViewRemoved(_child: View): void {}

  /** Called after a child's own `visibility` has changed. */
  protected onChildVisibilityChanged(_child: View, _oldVisibility: Visibility, _newVisibility: Visibility): void {}

  /** Throw here for layout params that this group cannot use. It is called before they take effect. */
  protected checkLayoutParams(_params: ResolvedLayoutParams, _child: View): void {}

  /** Adds to a child's semantics, as a list gives its rows their position. */
  protected onProvideChildSemantics(_child: View, _semantics: Semantics): void {}

  /** @internal */
  _onChildVisibilityChanged(child: View, old: Visibility): void {
    if (!this._list.has(child)) return;
    if (child.visibility !== 'visible') this.#releaseInput(child);
    this.#transition?._animator.onVisibilityChanged(child, old === 'visible');
    this.onChildVisibilityChanged(child, old, child.visibility);
  }

  #releaseInput(child: View): void {
    this.#touch?.cancel(child);
    this.#hover?.exit(child);
  }

  // Views that are only drawn

  /** @internal */
  override get _drawnChildren(): readonly View[] {
    return this._list.drawn;
  }

  /** Draws a view, at the place that it last had, before the child at `index`. It gets no layout and no input. */
  addTransientView(view: View, index: number): void {
    this._list.addTransient(view, requireNonNegative('index', index));
  }

  /** Stops drawing a view that `addTransientView` added. */
  removeTransientView(view: View): void {
    this._list.removeTransient(view);
  }

  /** The number of transient views. */
  get transientViewCount(): number {
    return this._list.guests?.transient.length ?? 0;
  }

  /** The transient view at a position among the transient views. */
  getTransientView(position: number): View {
    return this._list.transientAt(position).view;
  }

  /** The child index at which the transient view at a position is drawn. */
  getTransientViewIndex(position: number): number {
    return this._list.transientAt(position).index;
  }

  /** Until `endViewTransition`, the child goes on being drawn even if it is removed. */
  startViewTransition(child: View): void {
    this._list.startTransition(child);
  }

  /** Ends `startViewTransition`. A view that was removed meanwhile is no longer drawn. */
  endViewTransition(view: View): void {
    this._list.endTransition(view, () => this.#transition?._animator.finish(view));
  }

  /** Stops drawing every removed view that is still in transition. */
  clearDisappearingChildren(): void {
    for (const view of this._list.guests?.disappearing ?? []) this.endViewTransition(view);
  }

  /** Animates children as they come, go and move. */
  get layoutTransition(): LayoutTransition | null {
    return this.#transition;
  }
  set layoutTransition(transition: LayoutTransition | null) {
    if (transition !== this.#transition)
      for (const view of this._drawnChildren) this.#transition?._animator.finish(view);
    this.#transition = transition;
  }

  // Measuring and layout

  /** Measures each child that is not gone, within the specs less the padding. */
  protected measureChildren(widthSpec: number, heightSpec: number): void {
    for (const child of this._children)
      if (child.visibility !== 'gone') this.measureChild(child, widthSpec, heightSpec);
  }

  /** Measures a child within the specs less the padding, ignoring its margins. */
  protected measureChild(child: View, widthSpec: number, heightSpec: number): void {
    const { left, top, right, bottom } = child.margins;
    this.measureChildWithMargins(child, widthSpec, -left - right, heightSpec, -top - bottom);
  }

  /** Measures a child within the specs less the padding, its margins and the pixels already used. */
  protected measureChildWithMargins(
    child: View,
    widthSpec: number,
    widthUsed: number,
    heightSpec: number,
    heightUsed: number,
  ): void {
    const { padding } = this;
    const { margins, layoutParams } = child;
    const across = padding.left + padding.right + margins.left + margins.right + widthUsed;
    const down = padding.top + padding.bottom + margins.top + margins.bottom + heightUsed;
    child.measure(
      childMeasureSpec(widthSpec, across, layoutParams.width),
      childMeasureSpec(heightSpec, down, layoutParams.height),
    );
  }

  override layout(left: number, top: number, right: number, bottom: number): void {
    if (this.#suppression !== 'off') this.#suppression = 'missed a layout';
    else if (!this.#transition) super.layout(left, top, right, bottom);
    else this.#transition._animator.aroundLayout(this, () => super.layout(left, top, right, bottom));
  }

  /** While it is suppressed, the group and its children keep their places. They catch up afterwards. */
  suppressLayout(suppress: boolean): void {
    const hasMissed = this.#suppression === 'missed a layout';
    if (suppress === this.isLayoutSuppressed) return;
    this.#suppression = suppress ? 'on' : 'off';
    if (hasMissed) this.requestLayout();
  }

  /** Whether `suppressLayout(true)` is in force. */
  get isLayoutSuppressed(): boolean {
    return this.#suppression !== 'off';
  }

  /** Moves every child down without measuring it. */
  offsetChildrenTopAndBottom(offset: number): void {
    for (const child of this._children) child.offsetTopAndBottom(offset);
  }

  // Coordinates

  /** Takes a point from this group's coordinates to a child's. */
  transformPointToViewLocal({ x, y }: Point, child: View): Point {
    return pointToChild(this, child, x, y);
  }

  /** The box around a rectangle of a descendant, from this group's top left corner. */
  offsetDescendantRectToMyCoords(descendant: View, rect: RectLike): Rect {
    return rectToAncestor(this.#requireDescendant(descendant), rect, this);
  }

  /** The box around a rectangle of this group, in a descendant's coordinates. */
  offsetRectIntoDescendantCoords(descendant: View, rect: RectLike): Rect {
    return rectToDescendant(this, rect, this.#requireDescendant(descendant));
  }

  /** The part of a child's rectangle that no ancestor clips, in the root's coordinates; null if there is none. */
  getChildVisibleRect(child: View, rect: RectLike): Rect | null {
    return visibleRect(this.#requireDescendant(child), rect);
  }

  /** A scroller moves just enough to show `rect`, which is in the child's content, and returns whether it moved. */
  requestChildRectangleOnScreen(_child: View, _rect: Rect, _immediate: boolean): boolean {
    return false;
  }

  #requireDescendant(view: View): View {
    if (!this.contains(view)) throw new Error(`${String(view)} is not inside ${this.toString()}.`);
    return view;
  }

  // Drawing

  /** Whether each child's drawing is cut off at its own bounds. That of a scroller or a pager always is. */
  get clipChildren(): boolean {
    return this.#clipChildren;
  }
  set clipChildren(clips: boolean) {
    this.#clipChildren = clips;
    for (const child of this._drawnChildren) child.invalidate();
  }

  /** Whether children are cut off at the padding, if there is any. */
  get clipToPadding(): boolean {
    return this.#clipToPadding;
  }
  set clipToPadding(clips: boolean) {
    this.#clipToPadding = clips;
    this.invalidate();
  }

  /** Turns `getChildDrawingOrder` on. A higher `z` still comes later. */
  protected get childrenDrawingOrderEnabled(): boolean {
    return this._list.hasCustomOrder;
  }
  protected set childrenDrawingOrderEnabled(enabled: boolean) {
    this._list.hasCustomOrder = enabled;
    this.invalidate();
  }

  /** The index of the child to draw at this position. Call `invalidate` when the answer changes. */
  getChildDrawingOrder(drawingPosition: number): number {
    return drawingPosition;
  }

  /** @internal The children that input and focus can reach. */
  get _reachableChildren(): readonly View[] {
    return this._children;
  }

  /** @internal True if neither `z` nor their places change the order in which children are drawn and focused. */
  get _keepsChildOrder(): boolean {
    return false;
  }

  /** @internal */
  override _drawChildren(canvas: Canvas): void {
    const count = canvas.save();
    enterContent(canvas, this);
    this.dispatchDraw(canvas);
    canvas.restoreToCount(count);
  }

  /** Draws the children, on a canvas that is already clipped and scrolled. */
  protected dispatchDraw(canvas: Canvas): void {
    for (const child of inDrawingOrder<View>(this)) this.drawChild(canvas, child);
  }

  /** Records a reference to the child, which then moves, fades and changes without this being called again. */
  protected drawChild(canvas: Canvas, child: View): void {
    drawNode(canvas, child._node);
  }

  // State

  /** Whether its drawables also show its children's states, as a frame looks focused with the field inside it. */
  get addStatesFromChildren(): boolean {
    return this.#addsStates;
  }
  set addStatesFromChildren(adds: boolean) {
    this.#addsStates = adds;
    this.refreshDrawableState();
  }

  protected override onCreateDrawableState(): DrawableState[] {
    const own = super.onCreateDrawableState();
    if (!this.#addsStates) return own;
    const added = this._children.flatMap((child) => (child.duplicateParentState ? [] : child.drawableState));
    return [...new Set([...own, ...added])];
  }

  /** Tells the group that a child's drawable state has changed. */
  childDrawableStateChanged(_child: View): void {
    if (this.#addsStates) this.refreshDrawableState();
  }

  /** Tells the group that a child's `hasTransientState` has changed. */
  childHasTransientStateChanged(_child: View, childHasTransientState: boolean): void {
    if (this.hasTransientState === childHasTransientState) {
      this.parent?.childHasTransientStateChanged(this, childHasTransientState);
    }
  }

  protected override dispatchDrawableHotspotChanged(x: number, y: number): void {
    passHotspotToChildren(this, x, y);
  }

  // Pointers

  override dispatchTouchEvent(event: MotionEvent): boolean {
    return (this.#touch ??= new TouchDispatcher<View>(this, (own) => super.dispatchTouchEvent(own.copy()))).dispatch(
      event,
    );
  }

  /** Sees each event on its way to a child. Return true to take the gesture over; the child then gets a cancel. */
  onInterceptTouchEvent(_event: MotionEvent): boolean {
    return false;
  }

  /** Keeps this group and its ancestors from intercepting, until the gesture ends. */
  requestDisallowInterceptTouchEvent(disallow: boolean): void {
    if (this.#touch) this.#touch.disallowsIntercept = disallow;
    this.parent?.requestDisallowInterceptTouchEvent(disallow);
  }

  /** True in a group that scrolls: a finger has to rest for a moment before a view inside looks pressed. */
  get shouldDelayChildPressedState(): boolean {
    return false;
  }

  /** @internal The child that has the gesture. */
  get _touchTarget(): View | undefined {
    return this.#touch?.firstTarget;
  }

  protected override dispatchHoverEvent(event: MotionEvent): boolean {
    return (this.#hover ??= new HoverDispatcher(this, (own) => super.dispatchHoverEvent(own))).dispatch(event);
  }

  /** Sees each hover event. For as long as it returns true, the group is hovered in place of its children. */
  onInterceptHoverEvent(_event: MotionEvent): boolean {
    return false;
  }

  protected override dispatchGenericPointerEvent(event: MotionEvent): boolean {
    return offerToChildren(this, event);
  }

  override onResolvePointerIcon(event: MotionEvent): string | null {
    return pointerIconOfChildren(this, event) ?? super.onResolvePointerIcon(event);
  }

  /** `x` and `y` are in the coordinates of `originalView`. Returns whether a menu was shown. */
  showContextMenuForChild(originalView: View, x: number, y: number): boolean {
    const event = new ContextMenuEvent(originalView, x, y);
    if (this.enabled) this.emit('contextMenu', event);
    return event.isConsumed || (this.parent?.showContextMenuForChild(originalView, x, y) ?? false);
  }

  /** Passes a descendant's request for an action mode up the tree. Return null to refuse it. */
  startActionModeForChild(originalView: View, options: ActionModeOptions): ActionMode | null {
    return this.parent?.startActionModeForChild(originalView, options) ?? null;
  }

  // Keys and focus

  override dispatchKeyEvent(event: KeyEvent): boolean {
    return this.#focusedChild?.dispatchKeyEvent(event) || super.dispatchKeyEvent(event);
  }

  override dispatchKeyShortcutEvent(event: KeyEvent): boolean {
    return this.#focusedChild?.dispatchKeyShortcutEvent(event) || super.dispatchKeyShortcutEvent(event);
  }

  /** Whether the group takes focus before its descendants, after them, or in their place. */
  get descendantFocusability(): DescendantFocusability {
    return this.#descendantFocusability;
  }
  set descendantFocusability(value: DescendantFocusability) {
    this.#descendantFocusability = requireOneOf('descendantFocusability', value, ['before', 'after', 'block']);
    if (value === 'block' && this.#focusedChild) dropFocus(this.#focusedChild);
    this.invalidateSemantics();
  }

  /** Keeps focus out of the group on a device with a touch screen. Focus that is inside moves on. */
  get touchscreenBlocksFocus(): boolean {
    return this.#touchscreenBlocksFocus;
  }
  set touchscreenBlocksFocus(blocks: boolean) {
    this.#touchscreenBlocksFocus = blocks;
    const focused = blocksForTouchscreen(this) ? this.findFocus() : null;
    if (focused && !focused.focusSearch('forward')?.requestFocus('forward')) dropFocus(this);
  }

  /** The child that has focus or holds the view that does. */
  get focusedChild(): View | null {
    return this.#focusedChild;
  }

  override findFocus(): View | null {
    return this.isFocused ? this : (this.#focusedChild?.findFocus() ?? null);
  }

  /** Tells the group that `focused`, which is `child` or inside it, has taken focus. An override must call `super`. */
  requestChildFocus(child: View, focused: View): void {
    this.#focusedChild = child;
    this.parent?.requestChildFocus(this, focused);
  }

  /** Tells the group that `child` no longer holds focus. An override must call `super`. */
  clearChildFocus(_child: View): void {
    this.#focusedChild = null;
    this.parent?.clearChildFocus(this);
  }

  /** Tells the group that a view inside has become focusable. A group that only stood in for it hands focus over. */
  focusableViewAvailable(view: View): void {
    if (this.isFocused && this.#descendantFocusability === 'after') view.requestFocus();
    else this.parent?.focusableViewAvailable(view);
  }

  override requestFocus(direction: FocusDirection = 'down', previousRect: Rect | null = null): boolean {
    requireFocusDirection(direction);
    if (blocksForTouchscreen(this)) return false;
    const self = (): boolean => super.requestFocus(direction, previousRect);
    if (this.#descendantFocusability === 'block') return self();
    if (this.#descendantFocusability === 'before' && self()) return true;
    return this.onRequestFocusInDescendants(direction, previousRect) || self();
  }

  /** Offers focus to the children: in order when going down, right or forward, and else from the last. */
  protected onRequestFocusInDescendants(direction: FocusDirection, previousRect: Rect | null): boolean {
    return focusChild<View>(this, direction, previousRect);
  }

  /** The view that focus would move to from `from`: by default this group, and at the top of a tree, nowhere. */
  override focusSearch(direction: FocusDirection, from: View | null = this.parent ? this : null): View | null {
    requireFocusDirection(direction);
    return this.parent ? this.parent.focusSearch(direction, from) : findNextFocus<View>(this, from, direction);
  }

  override addFocusables(views: View[], direction: FocusDirection = 'forward'): void {
    addGroupFocusables<View>(this, views, direction);
  }

  /** Adds the outermost clusters that hold something focusable. */
  override addKeyboardNavigationClusters(views: View[]): void {
    addGroupClusters<View>(this, views);
  }

  // Nested scrolling. By default a group accepts none, and passes what it is told to its own nested parent.

  /** Return true to share the scroll that `target`, which is `child` or inside it, is starting. */
  onStartNestedScroll(_child: View, _target: View, _axes: ScrollAxes, _type: ScrollType): boolean {
    return false;
  }

  /** Called after `onStartNestedScroll` returned true. An override must call `super`. */
  onNestedScrollAccepted(_child: View, _target: View, axes: ScrollAxes, type: ScrollType): void {
    (this.#nestedAxes ??= { touch: 'none', non_touch: 'none' })[type] = axes;
  }

  /** The shared scroll is over. An override must call `super`. */
  onStopNestedScroll(_target: View, type: ScrollType): void {
    if (this.#nestedAxes) this.#nestedAxes[type] = 'none';
    this.stopNestedScroll(type);
  }

  /** Comes before the target scrolls. Add what you take to `consumed`. */
  onNestedPreScroll(_target: View, dx: number, dy: number, consumed: Point, type: ScrollType): void {
    const { x, y } = this.dispatchNestedPreScroll(dx, dy, type);
    consumed.x += x;
    consumed.y += y;
  }

  /** Comes after the target has scrolled. Add what you take of the rest to `consumed`. */
  onNestedScroll(
    _target: View,
    usedX: number,
    usedY: number,
    restX: number,
    restY: number,
    type: ScrollType,
    consumed: Point,
  ): void {
    const { x, y } = this.dispatchNestedScroll(usedX, usedY, restX, restY, type);
    consumed.x += x;
    consumed.y += y;
  }

  /** Return true to take the fling from the target. */
  onNestedPreFling(_target: View, velocityX: number, velocityY: number): boolean {
    return this.dispatchNestedPreFling(velocityX, velocityY);
  }

  /** Tells of the target's fling, and whether the target `consumed` it. Return true if this group flings. */
  onNestedFling(_target: View, velocityX: number, velocityY: number, consumed: boolean): boolean {
    return this.dispatchNestedFling(velocityX, velocityY, consumed);
  }

  /** The axes of the scrolls that it is sharing now. */
  get nestedScrollAxes(): ScrollAxes {
    return this.#nestedAxes ? joinAxes(this.#nestedAxes.touch, this.#nestedAxes.non_touch) : 'none';
  }
}
