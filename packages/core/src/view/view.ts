import type { Clock } from '../animation/clock.ts';
import type { Drawable, DrawableCallback, Outline } from '../drawable/drawable.ts';
import type { DrawableState } from '../drawable/state-spec.ts';
import type { RectLike } from '../geometry/base-rect.ts';
import type { LayoutDirection } from '../geometry/direction.ts';
import { NO_INSETS, type Insets } from '../geometry/insets.ts';
import { Matrix } from '../geometry/matrix.ts';
import type { Point } from '../geometry/numbers.ts';
import { Rect } from '../geometry/rect.ts';
import { applyNodeScroll, type Canvas } from '../graphics/canvas.ts';
import type { TextMeasurer } from '../graphics/font.ts';
import { RenderNode } from '../graphics/render-node.ts';
import type { InputEvent } from '../input/input-event.ts';
import type { KeyEvent } from '../input/key-event.ts';
import { MotionEvent } from '../input/motion-event.ts';
import { describeValue, requireFinite, requireInRange, requireNonNegative } from '../support/checks.ts';
import { requireOneOf, requirePositive, requireText } from '../support/checks.ts';
import { assignProp } from '../support/props.ts';
import { defaultTextMeasurer } from '../text/measurer.ts';
import { Theme } from '../theme/theme.ts';
import type { ActionMode, ActionModeOptions } from './input/action-mode.ts';
import { pointFromRoot, rectToAncestor, revealRect, visibleRect } from './tree/coordinates.ts';
import { requireEdges, resolveEdges, sameInsets, type EdgeSizes } from './layout/edges.ts';
import { Emitter } from './tree/emitter.ts';
import { drawFocusRing } from './style/focus-ring.ts';
import { requireFocusDirection, type FocusDirection } from './focus/focus-search.ts';
import { canTakeFocus, dropFocus, giveFocus, isReachable, vacateFocus } from './focus/focus.ts';
import { checkLayoutParams, DEFAULT_LAYOUT_PARAMS } from './layout/layout-params.ts';
import type { LayoutParams, ResolvedLayoutParams } from './layout/layout-params.ts';
import { MeasureCache } from './layout/measure-cache.ts';
import { exactly, resolveSize } from './layout/measure-spec.ts';
import { NestedScrollLink, type ScrollAxes, type ScrollType } from './input/nested-scroll.ts';
import { PressTracker } from './input/press-tracker.ts';
import type { Semantics } from './semantics/semantics.ts';
import type { Styler, ViewLook } from './style/styler.ts';
import { inherit } from './tree/tree.ts';
import { ViewClock } from './tree/view-clock.ts';
import type { ViewGroup } from './view-group.ts';
import { ClickEvent, ContextMenuEvent, type ViewEvents, type ViewProps, type Visibility } from './view-props.ts';
import type { ViewRoot } from './root/view-root.ts';
import { NO_TRANSFORM, ViewTransform, type TransformProperty } from './drawing/view-transform.ts';

const NONE: readonly never[] = Object.freeze([]);
const NO_SPEC = -1;
/** A bit for each property that a style may give, set once the app has assigned it. */
const OWN = { background: 1, foreground: 2, padding: 4, minimumWidth: 8, minimumHeight: 16, elevation: 32 } as const;

/**
 * A rectangle that measures itself, draws and takes input. A subclass overrides `onMeasure`, `onDraw`, `onTouchEvent`
 * and `onProvideSemantics` as it needs. Its constructor calls `super()` and then `this.set(props)`.
 */
export class View extends Emitter implements DrawableCallback {
  /** Types `set`. It does not exist at run time. */
  declare readonly $props: ViewProps;
  declare readonly $events: ViewEvents;

  /** A name for `findViewById`, layout rules and error messages. */
  id: string | number | null = null;
  /** A CSS cursor to show over the view; null leaves it to the parent. */
  pointerIcon: string | null = null;
  /** Whether `restoreDefaultFocus` chooses this view. */
  focusedByDefault = false;
  /** Makes the view a region that F6 jumps to and that the arrow keys stay in. */
  keyboardNavigationCluster = false;
  /** Where focus goes from here, in place of the view that a search would find. */
  nextFocus: Readonly<Partial<Record<FocusDirection, View>>> | null = null;
  /** Whether the view shares its scrolling with its ancestors. */
  nestedScrollingEnabled = true;

  /** @internal */ readonly _node = new RenderNode();
  /** @internal */ _parent: ViewGroup | null = null;
  /** @internal */ _children: readonly View[] = NONE;
  /** @internal */ _transform = NO_TRANSFORM;
  /** @internal */ _isFocused = false;
  /** @internal The display list is out of date. */ _isDirty = true;
  /** @internal Null when out of date. */ _collectedSemantics: Semantics | null = null;
  /** @internal The latest of its stylers. */ _styler: Styler<object> | null = null;

  #ownLook = 0;
  #styleName: string | null = null;
  #root: ViewRoot | null = null;
  #left = 0;
  #top = 0;
  #width = 0;
  #height = 0;
  #measuredWidth = 0;
  #measuredHeight = 0;
  /** The specs of the last `measure`. They differ from those that `onMeasure` last had if the cache answered. */
  #widthSpec = NO_SPEC;
  #heightSpec = NO_SPEC;
  #ranWidthSpec = NO_SPEC;
  #ranHeightSpec = NO_SPEC;
  #isMeasureValid = false;
  #needsOnLayout = true;
  #isLaidOut = false;
  #layoutParams = DEFAULT_LAYOUT_PARAMS;
  #margins = NO_INSETS;
  #givenPadding: EdgeSizes | null = null;
  #padding = NO_INSETS;
  #minimumWidth = 0;
  #minimumHeight = 0;
  #visibility: Visibility = 'visible';
  #givenDirection: LayoutDirection | 'inherit' = 'inherit';
  #direction: LayoutDirection = 'ltr';
  #givenTheme: Theme | null = null;
  #theme: Theme | null = null;
  #fontsVersion = 0;
  #drawables: readonly Drawable[] = NONE;
  #background: Drawable | null = null;
  #backgroundMinWidth = 0;
  #backgroundMinHeight = 0;
  #foreground: Drawable | null = null;
  #clipToOutline = false;
  #drawableState: readonly DrawableState[] | null = null;
  #enabled = true;
  #pressed = false;
  #hovered = false;
  #selected = false;
  #activated = false;
  #duplicateParentState = false;
  #transientStateCount = 0;
  #clickable: boolean | null = null;
  #longClickable: boolean | null = null;
  #focusable: boolean | null = null;
  #tabStop = true;
  #label = '';
  #semantics: Readonly<Semantics> | null = null;
  #measureCache: MeasureCache | null = null;
  #clock: ViewClock | null = null;
  #press: PressTracker | null = null;
  #nestedScroll: NestedScrollLink | null = null;

  constructor(props?: ViewProps) {
    super();
    this.set(props);
  }

  /** The size that a view takes under a spec if it wants `wanted`. */
  static resolveSize(wanted: number, spec: number): number {
    return resolveSize(wanted, spec);
  }

  /** Assigns properties in the order written and subscribes listeners. An entry that is `undefined` is skipped. */
  set(props: this['$props'] | undefined): this {
    for (const name in props) {
      const value: unknown = Reflect.get(props, name);
      if (value === undefined) continue;
      if (!/^on[A-Z]/.test(name) || name in this) assignProp(this, name, value);
      else this.on((name[2].toLowerCase() + name.slice(3)) as 'click', value as () => void);
    }
    return this;
  }

  /** The class, with the id or the label, for messages. */
  override toString(): string {
    const name = this.id ?? (this.#label || null);
    return name === null ? this.constructor.name : `${this.constructor.name} ${describeValue(name)}`;
  }

  /** Sends an error to the root's `'error'` event. A view with no root throws it. */
  reportError(error: unknown): void {
    if (!this.#root) throw error;
    this.#root.reportError(error);
  }

  /** @internal Runs users' code, and reports what it throws. */
  _guard(run: () => boolean | void): boolean {
    const root = this.#root;
    if (!root) return run() === true;
    try {
      return run() === true;
    } catch (error) {
      root.reportError(error);
      return false;
    }
  }

  // The tree

  /** The group that holds it, or null. */
  get parent(): ViewGroup | null {
    return this._parent;
  }

  /** Null while the view is not attached. */
  get root(): ViewRoot | null {
    return this.#root;
  }

  /** For animators and timers. It follows the view from root to root. */
  get clock(): Clock {
    return (this.#clock ??= new ViewClock(this));
  }

  /** The root's text measurer, or the default one while the view is detached. */
  get textMeasurer(): TextMeasurer {
    return this.#root?.textMeasurer ?? defaultTextMeasurer;
  }

  /** @internal The children, with the transient and disappearing views. */
  get _drawnChildren(): readonly View[] {
    return this._children;
  }

  /** Whether `view` is this one or lies inside it. */
  contains(view: View | null): boolean {
    return view !== null && (view === this || this.contains(view._parent));
  }

  /** The first view with this `id`, depth first from this one, or null. */
  findViewById(id: string | number): View | null {
    return this.findView((view) => view.id === id);
  }

  /** The first view that passes the test, depth first from this one. */
  findView<Found extends View>(test: (view: View) => view is Found): Found | null;
  findView(test: (view: View) => boolean): View | null;
  findView(test: (view: View) => boolean): View | null {
    if (test(this)) return this;
    for (const child of this._children) {
      const found = child.findView(test);
      if (found) return found;
    }
    return null;
  }

  /** Called when the view has joined a root. Start animators and timers here. */
  protected onAttachedToWindow(): void {}

  /** Stop animators and timers here. `root` is still set. */
  protected onDetachedFromWindow(): void {}

  /** @internal */
  _attach(root: ViewRoot): void {
    this.#root = root;
    this._collectedSemantics = null;
    if (this._isDirty) root._queueRecording(this);
    this._inherit();
    this.#showDrawables();
    this._guard(() => this.onAttachedToWindow());
    this.emit('attach', root);
  }

  /** @internal */
  _detach(): void {
    const root = this.#root;
    if (!root) return;
    this._cancelInput();
    this._guard(() => this.onDetachedFromWindow());
    this.emit('detach', root);
    for (const drawable of this.#drawables) drawable.jumpToCurrentState();
    this.#root = null;
    this.#showDrawables();
  }

  /** @internal Lets go of a press and of nested scrolling. */
  _cancelInput(): void {
    this.#press?.cancel();
    this.#nestedScroll?.stop('touch');
    this.#nestedScroll?.stop('non_touch');
  }

  // What comes down the tree

  /** A theme for this view and all inside it; null takes the parent's. */
  get theme(): Theme | null {
    return this.#givenTheme;
  }
  set theme(theme: Theme | null) {
    if (theme !== null && !(theme instanceof Theme)) {
      throw new TypeError(`theme must be a Theme, as from Theme.fromSeed(color), got ${describeValue(theme)}.`);
    }
    this.#givenTheme = theme;
    inherit(this);
  }

  /** The theme in force, in the light or dark form that the user prefers. */
  get resolvedTheme(): Theme {
    return this.#theme ?? Theme.default;
  }

  /** Picks one of the theme's named styles: `'big'` on a button is `styles['Button.big']`. Null at first. */
  get styleName(): string | null {
    return this.#styleName;
  }
  set styleName(name: string | null) {
    this.#styleName = name === null ? null : requireText('styleName', name);
    this.#restyle();
  }

  #restyle(): void {
    for (let styler = this._styler; styler; styler = styler._next) styler.refresh();
  }

  /** @internal Assigns the properties that the app has not. */
  _dress(look: ViewLook): void {
    const own = this.#ownLook;
    for (const name in look) {
      const value: unknown = Reflect.get(look, name);
      if (value !== undefined && !(own & OWN[name as keyof ViewLook])) Reflect.set(this, name, value);
    }
    this.#ownLook = own;
  }

  /** The direction for this view and all inside it; `'inherit'` takes the parent's. */
  get layoutDirection(): LayoutDirection | 'inherit' {
    return this.#givenDirection;
  }
  set layoutDirection(direction: LayoutDirection | 'inherit') {
    this.#givenDirection = requireOneOf('layoutDirection', direction, ['inherit', 'ltr', 'rtl']);
    inherit(this);
  }

  /** The direction in force. */
  get resolvedLayoutDirection(): LayoutDirection {
    return this.#direction;
  }

  /** The view is drawn again after each of these three. Call `requestLayout` if its size depends on them. */
  protected onThemeChanged(_theme: Theme): void {}

  /** Called after `resolvedLayoutDirection` has changed. */
  protected onLayoutDirectionChanged(_direction: LayoutDirection): void {}

  /** A web font has arrived, so text has to be measured again. */
  protected onFontsChanged(): void {}

  /** `root.displaySpace` has changed. Paints follow by themselves; this is for views that show a gamut. */
  protected onDisplaySpaceChanged(): void {}

  /** The view or an ancestor was shown or hidden. */
  protected onVisibilityChanged(_changedView: View, _visibility: Visibility): void {}

  /** The page's keyboard focus has entered or left the root. */
  protected onWindowFocusChanged(_hasFocus: boolean): void {}

  /** The page was shown or hidden. */
  protected onWindowVisibilityChanged(_visibility: Visibility): void {}

  /** @internal Takes on what the parent and the root pass down. Returns whether the children have to as well. */
  _inherit(): boolean {
    const parent: View | null = this._parent;
    const root = this.#root;
    const given = this.#givenTheme;
    const theme = given ? (root ? given.forEnvironment(root._environment) : given) : parent && parent.#theme;
    const inherited = parent ? parent.#direction : 'ltr';
    const direction = this.#givenDirection === 'inherit' ? inherited : this.#givenDirection;
    const isNewTheme = theme !== this.#theme;
    const isNewDirection = direction !== this.#direction;
    const hasNewFonts = root !== null && root._fontsVersion !== this.#fontsVersion;
    if (!isNewTheme && !isNewDirection && !hasNewFonts) return false;
    this.#theme = theme;
    this.#direction = direction;
    if (root) this.#fontsVersion = root._fontsVersion;
    for (const drawable of this.#drawables) this.#passDownTo(drawable);
    this.invalidate();
    if (isNewDirection) {
      this.#margins = resolveEdges(this.#layoutParams.margin, direction);
      this.#resolvePadding();
      this.requestLayout();
    }
    this._guard(() => {
      if (isNewDirection) this.onLayoutDirectionChanged(direction);
      if (isNewTheme) this.#restyle();
      if (isNewTheme) this.onThemeChanged(this.resolvedTheme);
      if (hasNewFonts) this.onFontsChanged();
    });
    return true;
  }

  /** Whether the view is drawn, and whether it takes up room. */
  get visibility(): Visibility {
    return this.#visibility;
  }
  set visibility(visibility: Visibility) {
    const old = this.#visibility;
    if (visibility === old) return;
    this.#visibility = requireOneOf('visibility', visibility, ['visible', 'invisible', 'gone']);
    this._node.visible = visibility === 'visible';
    if (visibility === 'visible') this.invalidate();
    else vacateFocus(this);
    if (old === 'gone' || visibility === 'gone') this._parent?.requestLayout();
    this._parent?._onChildVisibilityChanged(this, old);
    this.#root?._onGeometryChanged();
    this._dispatchVisibilityChanged(this);
  }

  /** Whether it is attached, and it and all its ancestors are visible. */
  get isShown(): boolean {
    return this.#root !== null && this.#visibility === 'visible' && (this._parent?.isShown ?? true);
  }

  /** @internal */
  _dispatchVisibilityChanged(changedView: View): void {
    this.#showDrawables();
    this._guard(() => this.onVisibilityChanged(changedView, changedView.visibility));
    for (const child of this._drawnChildren) child._dispatchVisibilityChanged(changedView);
  }

  // Measuring and layout

  /** Frozen. To change one entry, assign `{ ...view.layoutParams, width: 80 }`. */
  get layoutParams(): ResolvedLayoutParams {
    return this.#layoutParams;
  }
  set layoutParams(params: LayoutParams) {
    const checked = checkLayoutParams(params);
    this._parent?.['checkLayoutParams'](checked, this);
    this.#layoutParams = checked;
    this.#margins = resolveEdges(checked.margin, this.#direction);
    this._parent?.requestLayout();
  }

  /** `layoutParams.margin`, by physical side. */
  get margins(): Insets {
    return this.#margins;
  }

  /** It reads by physical side. Until it is set, it is the background's. */
  get padding(): Insets {
    return this.#padding;
  }
  set padding(padding: EdgeSizes) {
    this.#givenPadding = requireEdges('padding', padding, requireNonNegative);
    this.#ownLook |= OWN.padding;
    this.#resolvePadding();
  }

  #resolvePadding(): void {
    const given = this.#givenPadding;
    const padding = given === null ? (this.#background?.padding ?? NO_INSETS) : resolveEdges(given, this.#direction);
    if (padding === this.#padding || sameInsets(padding, this.#padding)) return;
    this.#padding = resolveEdges(padding, 'ltr');
    this.requestLayout();
    this.invalidate();
  }

  /** The least width that the view asks for. Its parent may give it less. */
  get minimumWidth(): number {
    return this.#minimumWidth;
  }
  set minimumWidth(width: number) {
    this.#minimumWidth = Math.round(requireNonNegative('minimumWidth', width));
    this.#ownLook |= OWN.minimumWidth;
    this.requestLayout();
  }

  /** The least height that the view asks for. Its parent may give it less. */
  get minimumHeight(): number {
    return this.#minimumHeight;
  }
  set minimumHeight(height: number) {
    this.#minimumHeight = Math.round(requireNonNegative('minimumHeight', height));
    this.#ownLook |= OWN.minimumHeight;
    this.requestLayout();
  }

  /** The larger of `minimumWidth` and the background's. */
  protected get suggestedMinimumWidth(): number {
    return Math.max(this.#minimumWidth, this.#backgroundMinWidth);
  }

  /** The larger of `minimumHeight` and the background's. */
  protected get suggestedMinimumHeight(): number {
    return Math.max(this.#minimumHeight, this.#backgroundMinHeight);
  }

  /** The width that the last `measure` found. */
  get measuredWidth(): number {
    return this.#measuredWidth;
  }

  /** The height that the last `measure` found. */
  get measuredHeight(): number {
    return this.#measuredHeight;
  }

  /** From the top to the baseline of the first line of text, once measured; -1 if there is none. */
  get baseline(): number {
    return -1;
  }

  /** The edges are in the parent's content, before the view's transform. */
  get left(): number {
    return this.#left;
  }

  /** The top edge, in the parent's content. */
  get top(): number {
    return this.#top;
  }

  /** `left` plus `width`. */
  get right(): number {
    return this.#left + this.#width;
  }

  /** `top` plus `height`. */
  get bottom(): number {
    return this.#top + this.#height;
  }

  /** The width that the last `layout` gave it. To ask for one, set `layoutParams`. */
  get width(): number {
    return this.#width;
  }

  /** The height that the last `layout` gave it. To ask for one, set `layoutParams`. */
  get height(): number {
    return this.#height;
  }

  /** Whether the view has been given a place. */
  get isLaidOut(): boolean {
    return this.#isLaidOut;
  }

  /** Whether it is waiting to be measured again. */
  get isLayoutRequested(): boolean {
    return !this.#isMeasureValid;
  }

  /** Says that the size that the view wants, or the places of its children, may have changed. */
  requestLayout(): void {
    if (this.#root && !this.#root._admitsLayoutRequest(this)) return;
    this.forceLayout();
    const parent = this._parent;
    if (!parent) this.#root?._requestFrame();
    else if (this.#visibility !== 'gone' && !parent.isLayoutRequested) parent.requestLayout();
  }

  /** Like `requestLayout`, but tells no ancestor. For a parent that is about to measure the view. */
  forceLayout(): void {
    this.#isMeasureValid = false;
  }

  /** Finds `measuredWidth` and `measuredHeight` under two `MeasureSpec`s. Override `onMeasure`, not this. */
  measure(widthSpec: number, heightSpec: number): void {
    if (this.#isMeasureValid && widthSpec === this.#widthSpec && heightSpec === this.#heightSpec) return;
    let cached = -1;
    // Only groups keep a cache: measuring a leaf again costs about as much as looking it up.
    if (this.#isMeasureValid && this._children.length > 0) {
      const cache = (this.#measureCache ??= new MeasureCache());
      cache.add(this.#widthSpec, this.#heightSpec, this.#measuredWidth, this.#measuredHeight);
      cached = cache.find(widthSpec, heightSpec);
      if (cached >= 0) this.setMeasuredDimension(cache.widthAt(cached), cache.heightAt(cached));
    }
    this.#widthSpec = widthSpec;
    this.#heightSpec = heightSpec;
    if (cached < 0) this.#runOnMeasure();
  }

  /**
   * A group may answer `measure` from its cache, and leave its children as they were until `layout`. This brings them
   * up to date sooner, for a `baseline` that depends on them.
   */
  protected finishMeasure(): void {
    const isStale = this.#ranWidthSpec !== this.#widthSpec || this.#ranHeightSpec !== this.#heightSpec;
    if (isStale || (!this.#isMeasureValid && this.#widthSpec !== NO_SPEC)) this.#runOnMeasure();
  }

  #runOnMeasure(): void {
    if (!this.#isMeasureValid) this.#measureCache?.clear();
    // Set first, so that a request made while measuring is not lost.
    this.#isMeasureValid = this.#needsOnLayout = true;
    this.#measuredWidth = -1;
    if (this.#root) this.#root._measured++;
    try {
      this.onMeasure((this.#ranWidthSpec = this.#widthSpec), (this.#ranHeightSpec = this.#heightSpec));
      if (this.#measuredWidth < 0) throw new Error(`onMeasure of ${this.toString()} must call setMeasuredDimension.`);
    } catch (error) {
      this.#measuredWidth = this.#measuredHeight = 0;
      if (!this.#root) this.forceLayout();
      this.reportError(error);
    }
  }

  /** Must end in `setMeasuredDimension` or `setContentSize`. A plain view wants only its padding. */
  protected onMeasure(widthSpec: number, heightSpec: number): void {
    this.setContentSize(0, 0, widthSpec, heightSpec);
  }

  /** Sizes are rounded up to whole pixels. */
  protected setMeasuredDimension(width: number, height: number): void {
    if (!(width >= 0 && height >= 0 && width + height < Infinity)) {
      throw new RangeError(`${this.toString()} must measure to a finite size of 0 or more, got ${width} by ${height}.`);
    }
    this.#measuredWidth = Math.ceil(width);
    this.#measuredHeight = Math.ceil(height);
  }

  /** Measures the view to its content plus its padding, at least to its minimum size, as far as the specs allow. */
  protected setContentSize(width: number, height: number, widthSpec: number, heightSpec: number): void {
    const { left, top, right, bottom } = this.#padding;
    this.setMeasuredDimension(
      resolveSize(Math.max(width + left + right, this.suggestedMinimumWidth), widthSpec),
      resolveSize(Math.max(height + top + bottom, this.suggestedMinimumHeight), heightSpec),
    );
  }

  /** Gives the view its place in its parent's content, rounded to whole pixels. Override `onLayout`, not this. */
  layout(left: number, top: number, right: number, bottom: number): void {
    if (!Number.isFinite(left + top + right + bottom)) {
      throw new RangeError(`${this.toString()} needs finite edges, got ${left}, ${top}, ${right}, ${bottom}.`);
    }
    const x = Math.round(left);
    const y = Math.round(top);
    const width = Math.max(0, Math.round(right) - x);
    const height = Math.max(0, Math.round(bottom) - y);
    if (this.#widthSpec === NO_SPEC) this.measure(exactly(width), exactly(height));
    this.finishMeasure();

    const oldWidth = this.#width;
    const oldHeight = this.#height;
    const isResized = width !== oldWidth || height !== oldHeight || !this.#isLaidOut;
    const isChanged = isResized || x !== this.#left || y !== this.#top;
    if (isChanged) this.#setFrame(x, y, width, height, isResized);
    if (isResized || this.#needsOnLayout) {
      this.#needsOnLayout = false;
      this.#measureCache?.trim();
      try {
        if (isResized) this.onSizeChanged(width, height, oldWidth, oldHeight);
        this.onLayout(isChanged, x, y, x + width, y + height);
      } catch (error) {
        this.reportError(error);
      }
    }
    if (isChanged) this.emit('layoutChange', this);
  }

  #setFrame(left: number, top: number, width: number, height: number, isResized: boolean): void {
    this._node.setBounds((this.#left = left), (this.#top = top), (this.#width = width), (this.#height = height));
    this.#isLaidOut = true;
    this.#root?._onGeometryChanged();
    if (!isResized) return;
    this.invalidate();
    if (this._transform !== NO_TRANSFORM) this.#applyTransform();
  }

  /** Lays the children out. It is not called for a view that has only moved. */
  protected onLayout(_changed: boolean, _left: number, _top: number, _right: number, _bottom: number): void {}

  /** Called when a layout has changed the view's size. */
  protected onSizeChanged(_width: number, _height: number, _oldWidth: number, _oldHeight: number): void {}

  /** Moves the view without measuring it, until its parent next lays it out. */
  offsetLeftAndRight(offset: number): void {
    this.#setFrame(
      this.#left + Math.round(requireFinite('offset', offset)),
      this.#top,
      this.#width,
      this.#height,
      false,
    );
  }

  /** Moves the view down without measuring it, until its parent next lays it out. */
  offsetTopAndBottom(offset: number): void {
    this.#setFrame(
      this.#left,
      this.#top + Math.round(requireFinite('offset', offset)),
      this.#width,
      this.#height,
      false,
    );
  }

  // The transform. None of it lays anything out, and only a change of z records anything.

  /** The opacity of the view and all inside it as one picture, from 0 to 1. */
  get alpha(): number {
    return this._transform.alpha;
  }
  set alpha(alpha: number) {
    this._setTransform('alpha', requireInRange('alpha', alpha, 0, 1));
  }

  /** Lifts the view over its siblings, and casts a shadow from its outline. */
  get elevation(): number {
    return this._transform.elevation;
  }
  set elevation(pixels: number) {
    this._setTransform('elevation', pixels);
    this.#ownLook |= OWN.elevation;
  }

  /** Added to `elevation`, for a lift that passes. */
  get translationZ(): number {
    return this._transform.translationZ;
  }
  set translationZ(pixels: number) {
    this._setTransform('translationZ', pixels);
  }

  /** `elevation` plus `translationZ`. */
  get z(): number {
    return this._transform.elevation + this._transform.translationZ;
  }

  /** Pixels that the view is moved to the right of its place, with no new layout. */
  get translationX(): number {
    return this._transform.translationX;
  }
  set translationX(pixels: number) {
    this._setTransform('translationX', pixels);
  }

  /** Pixels that the view is moved down from its place, with no new layout. */
  get translationY(): number {
    return this._transform.translationY;
  }
  set translationY(pixels: number) {
    this._setTransform('translationY', pixels);
  }

  /** The horizontal scale about the pivot. */
  get scaleX(): number {
    return this._transform.scaleX;
  }
  set scaleX(factor: number) {
    this._setTransform('scaleX', factor);
  }

  /** The vertical scale about the pivot. */
  get scaleY(): number {
    return this._transform.scaleY;
  }
  set scaleY(factor: number) {
    this._setTransform('scaleY', factor);
  }

  /** Degrees clockwise about the pivot. */
  get rotation(): number {
    return this._transform.rotation;
  }
  set rotation(degrees: number) {
    this._setTransform('rotation', degrees);
  }

  /** Degrees about the horizontal axis, in perspective, as CSS's `rotateX`. */
  get rotationX(): number {
    return this._transform.rotationX;
  }
  set rotationX(degrees: number) {
    this._setTransform('rotationX', degrees);
  }

  /** Degrees about the vertical axis, in perspective. */
  get rotationY(): number {
    return this._transform.rotationY;
  }
  set rotationY(degrees: number) {
    this._setTransform('rotationY', degrees);
  }

  /** The point that the view turns and scales about. Null, as at first, keeps it in the middle. */
  get pivotX(): number {
    return this._transform.pivotX ?? this.#width / 2;
  }
  set pivotX(x: number | null) {
    this._setTransform('pivotX', x);
  }

  /** The y of the pivot. Null, as at first, keeps it in the middle. */
  get pivotY(): number {
    return this._transform.pivotY ?? this.#height / 2;
  }
  set pivotY(y: number | null) {
    this._setTransform('pivotY', y);
  }

  /** How far the eye is from the view for `rotationX` and `rotationY`; 1280 pixels at first. */
  get cameraDistance(): number {
    return this._transform.cameraDistance;
  }
  set cameraDistance(pixels: number) {
    this._setTransform('cameraDistance', requirePositive('cameraDistance', pixels));
  }

  /** A copy of the transform, about the view's top left corner. */
  get matrix(): Matrix {
    return new Matrix(this._transform.matrix);
  }

  /** @internal */
  _setTransform<Name extends TransformProperty>(name: Name, value: ViewTransform[Name]): void {
    if (this._transform[name] === value) return;
    if (value !== null || !name.startsWith('pivot')) requireFinite(name, value as number);
    if (this._transform === NO_TRANSFORM) this._transform = new ViewTransform();
    const transform = this._transform as ViewTransform;
    transform[name] = value;
    if (name === 'elevation' || name === 'translationZ') {
      this.invalidate();
      this._parent?.invalidate(); // It draws its children in the order of z.
    } else if (name === 'alpha' || name === 'transitionAlpha') {
      this._node.alpha = transform.alpha * transform.transitionAlpha;
      this.#root?._requestFrame();
    } else this.#applyTransform();
  }

  #applyTransform(): void {
    this._transform.update(this.#width, this.#height);
    this._node.matrix = this._transform.matrix;
    this.#root?._onGeometryChanged();
  }

  /** The box around the view as it is drawn, in the root's coordinates, whatever clips it. */
  get boundsInRoot(): Rect {
    return rectToAncestor(this, new Rect(0, 0, this.#width, this.#height), null);
  }

  /** What the clips of its ancestors leave of `boundsInRoot`; null if nothing. */
  get visibleBoundsInRoot(): Rect | null {
    return visibleRect(this, new Rect(0, 0, this.#width, this.#height));
  }

  /** Takes a point from the view's coordinates to the root's, through every scroll and transform. */
  mapPointToRoot(x: number, y: number): Point {
    const { left, top } = rectToAncestor(this, new Rect(x, y, x, y), null);
    return { x: left, y: top };
  }

  /** Takes a point from the root's coordinates to the view's, through every scroll and transform. */
  mapPointFromRoot(x: number, y: number): Point {
    return pointFromRoot(this, x, y);
  }

  // Scrolling

  /** The x of the content that is at the view's left edge. */
  get scrollX(): number {
    return this._node.scrollX;
  }
  set scrollX(x: number) {
    this.scrollTo(x, this.scrollY);
  }

  /** The y of the content that is at the view's top edge. */
  get scrollY(): number {
    return this._node.scrollY;
  }
  set scrollY(y: number) {
    this.scrollTo(this.scrollX, y);
  }

  /** How far the content reaches past the view. A scroller overrides these two. */
  get maxScrollX(): number {
    return 0;
  }

  /** How far the content reaches below the view. */
  get maxScrollY(): number {
    return 0;
  }

  /** Whether there is content out of sight to the left (for a negative direction) or to the right. */
  canScrollHorizontally(direction: number): boolean {
    return direction < 0 ? this.scrollX > 0 : this.scrollX < this.maxScrollX;
  }

  /** Whether there is content out of sight above (for a negative direction) or below. */
  canScrollVertically(direction: number): boolean {
    return direction < 0 ? this.scrollY > 0 : this.scrollY < this.maxScrollY;
  }

  /** Moves the content, and records nothing again. Scrollers keep the position in range; a plain view does not. */
  scrollTo(x: number, y: number): void {
    const node = this._node;
    const { scrollX: oldX, scrollY: oldY } = node;
    if (requireFinite('x', x) === oldX && y === oldY) return;
    node.scrollY = requireFinite('y', y);
    node.scrollX = x;
    this.#root?._onGeometryChanged();
    this.onScrollChanged(x, y, oldX, oldY);
    if (this.listenerCount('scrollChange') > 0) this.emit('scrollChange', { x, y });
  }

  /** Like `scrollTo`, from the present position. */
  scrollBy(dx: number, dy: number): void {
    this.scrollTo(this.scrollX + dx, this.scrollY + dy);
  }

  /** Called after the scroll position has changed. */
  protected onScrollChanged(_x: number, _y: number, _oldX: number, _oldY: number): void {}

  /** Has the scrollers around the view bring a part of it, by default all, into sight. Returns whether any moved. */
  requestRectangleOnScreen(rect: RectLike = new Rect(0, 0, this.#width, this.#height), immediate = false): boolean {
    return revealRect(this, rect, immediate);
  }

  /** Looks for an ancestor to share a scroll with, until `stopNestedScroll`. Returns whether there is one. */
  startNestedScroll(axes: ScrollAxes, type: ScrollType = 'touch'): boolean {
    return this.nestedScrollingEnabled && (this.#nestedScroll ??= new NestedScrollLink(this)).start(axes, type);
  }

  /** Ends the scroll that `startNestedScroll` began. */
  stopNestedScroll(type: ScrollType = 'touch'): void {
    this.#nestedScroll?.stop(type);
  }

  /** Whether an ancestor is sharing a scroll of this type. */
  hasNestedScrollingParent(type: ScrollType = 'touch'): boolean {
    return Boolean(this.#nestedScroll?.[type]);
  }

  /** Offers a distance to the ancestors before the view scrolls. Returns how much of it they took. */
  dispatchNestedPreScroll(dx: number, dy: number, type: ScrollType = 'touch'): Point {
    const consumed = { x: 0, y: 0 };
    this.#nestedScroll?.[type]?.onNestedPreScroll(this, dx, dy, consumed, type);
    return consumed;
  }

  /** Tells the ancestors how far the view has scrolled, and offers them the rest. Returns how much they took. */
  dispatchNestedScroll(usedX: number, usedY: number, restX: number, restY: number, type: ScrollType = 'touch'): Point {
    const consumed = { x: 0, y: 0 };
    this.#nestedScroll?.[type]?.onNestedScroll(this, usedX, usedY, restX, restY, type, consumed);
    return consumed;
  }

  /** Returns true if an ancestor takes the fling in the view's place. */
  dispatchNestedPreFling(velocityX: number, velocityY: number): boolean {
    return this.#nestedScroll?.touch?.onNestedPreFling(this, velocityX, velocityY) ?? false;
  }

  /** Tells the ancestors of a fling, and whether the view `consumed` it. Returns whether one of them flings. */
  dispatchNestedFling(velocityX: number, velocityY: number, consumed: boolean): boolean {
    return this.#nestedScroll?.touch?.onNestedFling(this, velocityX, velocityY, consumed) ?? false;
  }

  // Drawing

  /** Drawn behind the content. It does not scroll, and gives the view its outline. */
  get background(): Drawable | null {
    return this.#background;
  }
  set background(drawable: Drawable | null) {
    this.#background = this.replaceDrawable(this.#background, drawable);
    this.#ownLook |= OWN.background;
    this.#fitBackground();
  }

  #fitBackground(): void {
    if (this.#givenPadding === null) this.#resolvePadding();
    const width = this.#background?.minimumWidth ?? 0;
    const height = this.#background?.minimumHeight ?? 0;
    if (width === this.#backgroundMinWidth && height === this.#backgroundMinHeight) return;
    this.#backgroundMinWidth = width;
    this.#backgroundMinHeight = height;
    this.requestLayout();
  }

  /** Drawn over the content and the children. */
  get foreground(): Drawable | null {
    return this.#foreground;
  }
  set foreground(drawable: Drawable | null) {
    this.#foreground = this.replaceDrawable(this.#foreground, drawable);
    this.#ownLook |= OWN.foreground;
  }

  /** The shape of the shadow, the focus ring and `clipToOutline`: that of the background or else of the foreground. */
  get outline(): Outline | null {
    return this.#background?.outline ?? this.#foreground?.outline ?? null;
  }

  /** Whether the view's drawing is cut off at its `outline`. */
  get clipToOutline(): boolean {
    return this.#clipToOutline;
  }
  set clipToOutline(clips: boolean) {
    this.#clipToOutline = clips;
    this.invalidate();
  }

  /** Has the view drawn again in the next frame. Its parent and children are not. */
  invalidate(): void {
    if (this._isDirty) return;
    this._isDirty = true;
    this.#root?._queueRecording(this);
  }

  /** Records the background, the content, the children, the foreground and the focus ring. Prefer to override `onDraw`. */
  draw(canvas: Canvas): void {
    this.#background?.draw(canvas);
    if (this.onDraw !== View.prototype.onDraw) {
      const count = canvas.save();
      applyNodeScroll(canvas);
      this.onDraw(canvas);
      canvas.restoreToCount(count);
    }
    this._drawChildren(canvas);
    this.onDrawForeground(canvas);
    if (this.isFocusVisible) this.onDrawFocusRing(canvas);
  }

  /**
   * Draws the content, which moves when the view scrolls. The picture is kept until `invalidate`. It is not called
   * while the view is clipped and has no area.
   */
  protected onDraw(_canvas: Canvas): void {}

  /** Return true, always, from a view that shows part of larger content: it is clipped whatever `clipChildren` says. */
  protected get isViewport(): boolean {
    return false;
  }

  /** @internal Whether its drawing is cut off at its bounds. */
  get _isClipped(): boolean {
    return (this.parent?.clipChildren ?? true) || this.isViewport;
  }

  /** @internal */
  _drawChildren(_canvas: Canvas): void {}

  /** Draws over the children, without scrolling. */
  protected onDrawForeground(canvas: Canvas): void {
    this.#foreground?.draw(canvas);
  }

  /** Called while `isFocusVisible`. Pass another outline to `super` to put the ring around one part. */
  protected onDrawFocusRing(canvas: Canvas, outline: Outline | null = this.outline): void {
    drawFocusRing(canvas, this, outline);
  }

  /**
   * Makes `next` one of the view's drawables in place of `old`, and returns it. From then on it follows the view's
   * state, theme, direction and visibility, and has the view drawn again when it changes.
   */
  protected replaceDrawable<Next extends Drawable | null>(old: Drawable | null, next: Next): Next {
    if (next === old) return next;
    this._swapDrawable(old, next);
    this.invalidate();
    return next;
  }

  /** @internal `replaceDrawable`, for a view that is being drawn, or is about to be. */
  _swapDrawable<Next extends Drawable | null>(old: Drawable | null, next: Next): Next {
    if (next !== null && typeof next?.draw !== 'function') {
      throw new TypeError(`Expected a Drawable, such as new ColorDrawable({ color }), got ${describeValue(next)}.`);
    }
    if (old?.callback === this) {
      this.unscheduleDrawable(old);
      old.callback = null;
    }
    const kept = old ? this.#drawables.filter((drawable) => drawable !== old) : this.#drawables;
    this.#drawables = next ? kept.concat(next) : kept;
    if (next) {
      this.#passDownTo(next);
      next.state = this.drawableState;
      next.jumpToCurrentState();
      next.setVisible(!this.#root || this.isShown);
      next.callback = this;
    }
    return next;
  }

  #passDownTo(drawable: Drawable): void {
    drawable.layoutDirection = this.#direction;
    if (this.#theme) drawable.applyTheme(this.#theme);
  }

  #showDrawables(): void {
    if (this.#drawables.length === 0) return;
    const { isShown } = this;
    for (const drawable of this.#drawables) drawable.setVisible(isShown);
  }

  invalidateDrawable(who: Drawable): void {
    this.invalidate();
    if (who === this.#background) this.#fitBackground();
  }

  scheduleDrawable(who: Drawable, action: () => void, when: number): void {
    (this.clock as ViewClock).schedule(who, action, when);
  }

  unscheduleDrawable(who: Drawable, action?: () => void): void {
    this.#clock?.unschedule(who, action);
  }

  // State

  /** A disabled view takes no focus and no clicks. */
  get enabled(): boolean {
    return this.#enabled;
  }
  set enabled(enabled: boolean) {
    if (enabled === this.#enabled) return;
    this.#enabled = enabled;
    if (!enabled) this.#press?.cancel();
    if (!enabled && this._isFocused) vacateFocus(this);
    this.refreshDrawableState();
    this.invalidateSemantics();
  }

  /** Whether it is being pressed. A group passes this on to children that take no clicks themselves. */
  get pressed(): boolean {
    return this.#pressed;
  }
  set pressed(pressed: boolean) {
    if (pressed === this.#pressed) return;
    this.#pressed = pressed;
    this.refreshDrawableState();
    this.dispatchSetPressed(pressed);
  }

  /** Whether a pointer rests over it. */
  get hovered(): boolean {
    return this.#hovered;
  }
  set hovered(hovered: boolean) {
    if (hovered === this.#hovered) return;
    this.#hovered = hovered;
    this.refreshDrawableState();
  }

  /** A group passes this and `activated` on to its children. */
  get selected(): boolean {
    return this.#selected;
  }
  set selected(selected: boolean) {
    if (selected === this.#selected) return;
    this.#selected = selected;
    this.refreshDrawableState();
    this.invalidateSemantics();
    this.dispatchSetSelected(selected);
  }

  /** A lasting state for drawables to show, whose meaning is up to the application. */
  get activated(): boolean {
    return this.#activated;
  }
  set activated(activated: boolean) {
    if (activated === this.#activated) return;
    this.#activated = activated;
    this.refreshDrawableState();
    this.dispatchSetActivated(activated);
  }

  /** Passes `pressed` on to the children. */
  protected dispatchSetPressed(pressed: boolean): void {
    for (const child of this._children) if (!pressed || !child._isPressable) child.pressed = pressed;
  }

  /** Passes `selected` on to the children. */
  protected dispatchSetSelected(selected: boolean): void {
    for (const child of this._children) child.selected = selected;
  }

  /** Passes `activated` on to the children. */
  protected dispatchSetActivated(activated: boolean): void {
    for (const child of this._children) child.activated = activated;
  }

  /** Whether its drawables show the parent's state instead of its own. */
  get duplicateParentState(): boolean {
    return this.#duplicateParentState;
  }
  set duplicateParentState(duplicates: boolean) {
    this.#duplicateParentState = duplicates;
    this.refreshDrawableState();
  }

  /** True while the view, or one inside it, is in the middle of something, so that a list should not reuse it. */
  get hasTransientState(): boolean {
    return this.#transientStateCount > 0 || this._children.some((child) => child.hasTransientState);
  }

  /** Calls with true and false come in pairs, and may overlap. */
  setHasTransientState(hasState: boolean): void {
    if (!hasState && this.#transientStateCount === 0) {
      throw new Error(`setHasTransientState(false) on ${this.toString()} has no call with true to match.`);
    }
    const before = this.hasTransientState;
    this.#transientStateCount += hasState ? 1 : -1;
    if (this.hasTransientState !== before) this._parent?.childHasTransientStateChanged(this, hasState);
  }

  /** The states that its drawables show. */
  get drawableState(): readonly DrawableState[] {
    if (this.#duplicateParentState && this._parent) return this._parent.drawableState;
    return (this.#drawableState ??= this.onCreateDrawableState());
  }

  /** Add states of your own to the result of `super`, and call `refreshDrawableState` when they change. */
  protected onCreateDrawableState(): DrawableState[] {
    const state: DrawableState[] = this.#enabled ? ['enabled'] : [];
    if (this.#pressed) state.push('pressed');
    if (this.#hovered && this.#enabled) state.push('hovered');
    if (this._isFocused) state.push('focused');
    if (this.isFocusVisible) state.push('focus_visible');
    if (this.#selected) state.push('selected');
    if (this.#activated) state.push('activated');
    return state;
  }

  /** Computes `drawableState` again and hands it to the drawables. */
  refreshDrawableState(): void {
    this.#drawableState = null;
    this.drawableStateChanged();
    if (!this.#duplicateParentState) this._parent?.childDrawableStateChanged(this);
  }

  /** Hands the state to the drawables. A view with an `onDraw` is drawn again. */
  protected drawableStateChanged(): void {
    for (const drawable of this.#drawables) drawable.state = this.drawableState;
    if (this.onDraw !== View.prototype.onDraw) this.invalidate();
    for (const child of this._children) if (child.#duplicateParentState) child.refreshDrawableState();
  }

  /** Ends the transitions of every drawable in the view and inside it. */
  jumpDrawablesToCurrentState(): void {
    for (const drawable of this.#drawables) drawable.jumpToCurrentState();
    for (const child of this._children) child.jumpDrawablesToCurrentState();
  }

  /** Tells the drawables where the pointer is, which is where a ripple starts. */
  drawableHotspotChanged(x: number, y: number): void {
    for (const drawable of this.#drawables) drawable.setHotspot(x, y);
    this.dispatchDrawableHotspotChanged(x, y);
  }

  /** Passes the pointer's place on to the children. */
  protected dispatchDrawableHotspotChanged(_x: number, _y: number): void {}

  // Pointers

  /** Until it is set, whether there is a `'click'` listener. */
  get clickable(): boolean {
    return this.#clickable ?? this.listenerCount('click') > 0;
  }
  set clickable(clickable: boolean) {
    this.#clickable = clickable;
    this.invalidateSemantics();
  }

  /** Until it is set, whether there is a `'longClick'` listener. */
  get longClickable(): boolean {
    return this.#longClickable ?? this.listenerCount('longClick') > 0;
  }
  set longClickable(clickable: boolean) {
    this.#longClickable = clickable;
  }

  /** @internal */
  get _isPressable(): boolean {
    return this.clickable || this.longClickable || this.listenerCount('contextMenu') > 0;
  }

  /** @internal */
  protected override onListenersChanged(name: string): void {
    if (name === 'click') this.invalidateSemantics();
  }

  /** Does what a click does, unless the view is disabled. Returns whether anything listened. */
  performClick(source: InputEvent | null = null): boolean {
    return this.#enabled && this.emit('click', new ClickEvent(this, source));
  }

  /** Calls the `'longClick'` listeners or, if there is none, asks for a context menu. Returns whether either worked. */
  performLongClick(source: InputEvent | null = null): boolean {
    if (!this.#enabled) return false;
    if (this.emit('longClick', new ClickEvent(this, source))) return true;
    return source instanceof MotionEvent ? this.showContextMenu(source.x, source.y) : this.showContextMenu();
  }

  /** Sends `'contextMenu'` to the view and then to its ancestors. Returns whether a listener consumed it. */
  showContextMenu(x: number = this.#width / 2, y: number = this.#height / 2): boolean {
    const event = new ContextMenuEvent(this, x, y);
    if (this.#enabled) this.emit('contextMenu', event);
    return event.isConsumed || (this._parent?.showContextMenuForChild(this, x, y) ?? false);
  }

  /** Null if the view has no root, or an ancestor refuses. */
  startActionMode(options: ActionModeOptions): ActionMode | null {
    return this._parent?.startActionModeForChild(this, options) ?? null;
  }

  /** Hands a gesture's event to the listeners and then to `onTouchEvent`. */
  dispatchTouchEvent(event: MotionEvent): boolean {
    if (event.action === MotionEvent.ACTION_DOWN) this.stopNestedScroll();
    const isHandled = this.#offer('touch', event) || this._guard(() => this.onTouchEvent(event));
    if (event.isGestureEnd) this.#press?.endGesture();
    if (event.isGestureEnd || (event.action === MotionEvent.ACTION_DOWN && !isHandled)) this.stopNestedScroll();
    return isHandled;
  }

  /** Returns whether the listeners have ended an event: by consuming it, or by taking the view out of its root. */
  #offer(name: 'touch' | 'genericMotion' | 'key', event: MotionEvent | KeyEvent): boolean {
    const root = this.#root;
    if (this.#enabled) (this as View).emit(name, event);
    return event.isConsumed || this.#root !== root;
  }

  /** Return true for the down to get the rest of the gesture. By default it presses and clicks a clickable view. */
  onTouchEvent(event: MotionEvent): boolean {
    if (!this._isPressable) return false;
    if (this.#enabled) (this.#press ??= new PressTracker(this)).onTouch(event);
    return true;
  }

  /** Takes the events that are no part of a gesture: hover, the wheel and the buttons. */
  dispatchGenericMotionEvent(event: MotionEvent): boolean {
    const { action } = event;
    const isHover =
      action === MotionEvent.ACTION_HOVER_MOVE ||
      action === MotionEvent.ACTION_HOVER_ENTER ||
      action === MotionEvent.ACTION_HOVER_EXIT;
    if (isHover) return this.dispatchHoverEvent(event);
    if (this.dispatchGenericPointerEvent(event)) return true;
    return this.#offer('genericMotion', event) || this.onGenericMotionEvent(event);
  }

  /** Offers the event to the children under it. */
  protected dispatchGenericPointerEvent(_event: MotionEvent): boolean {
    return false;
  }

  /** The wheel and the buttons. Return true to keep the event from the parent and the page. */
  onGenericMotionEvent(_event: MotionEvent): boolean {
    return false;
  }

  /** Hands a hover event to the listeners and then to `onHoverEvent`. */
  protected dispatchHoverEvent(event: MotionEvent): boolean {
    this.emit('hover', event);
    if (event.action === MotionEvent.ACTION_HOVER_EXIT) this.hovered = false;
    return event.isConsumed || this.onHoverEvent(event);
  }

  /** By default a view that can be clicked or focused becomes `hovered`. */
  onHoverEvent(event: MotionEvent): boolean {
    if (!this.clickable && !this.longClickable && (!this.focusable || this._children.length > 0)) return false;
    this.hovered = event.action !== MotionEvent.ACTION_HOVER_EXIT;
    return true;
  }

  /** The CSS cursor for a pointer at this place, or null for the parent's. */
  onResolvePointerIcon(_event: MotionEvent): string | null {
    return this.#enabled ? this.pointerIcon : null;
  }

  /** Adds the views that take clicks, from this one down. */
  addTouchables(views: View[]): void {
    if (this.#visibility !== 'visible') return;
    if (this.#enabled && this._isPressable) views.push(this);
    for (const child of this._children) child.addTouchables(views);
  }

  // Keys and focus

  /** A key goes to the focused view first and then to each of its ancestors, until one returns true. */
  dispatchKeyEvent(event: KeyEvent): boolean {
    return this.#offer('key', event) || (event.action === 'down' ? this.onKeyDown(event) : this.onKeyUp(event));
  }

  /** By default Enter and Space click a clickable view that has focus. */
  onKeyDown(event: KeyEvent): boolean {
    return this._isFocused && this.clickable && (this.#press ??= new PressTracker(this)).onKey(event);
  }

  /** A key has come up. Return true to keep the event from the ancestors. */
  onKeyUp(event: KeyEvent): boolean {
    return this._isFocused && (this.#press?.onKey(event) ?? false);
  }

  /** A second round for a key that no view took, before the root's own shortcuts. */
  dispatchKeyShortcutEvent(event: KeyEvent): boolean {
    return this.onKeyShortcut(event);
  }

  /** Offers a key that no view took. Return true to take it. */
  onKeyShortcut(_event: KeyEvent): boolean {
    return false;
  }

  /** Until it is set, the same as `clickable`. */
  get focusable(): boolean {
    return this.#focusable ?? this.clickable;
  }
  set focusable(focusable: boolean) {
    const isNew = focusable && !this.focusable;
    this.#focusable = focusable;
    if (!focusable && this._isFocused) vacateFocus(this);
    if (isNew) this._parent?.focusableViewAvailable(this);
    this.invalidateSemantics();
  }

  /** False makes Tab skip a focusable view, as it skips the unchecked buttons of a radio group. */
  get tabStop(): boolean {
    return this.#tabStop;
  }
  set tabStop(isStop: boolean) {
    if (isStop === this.#tabStop) return;
    this.#tabStop = isStop;
    this.invalidateSemantics();
  }

  /** Whether this very view has focus. */
  get isFocused(): boolean {
    return this._isFocused;
  }

  /** Whether it or a view inside it is focused. */
  get hasFocus(): boolean {
    return this.findFocus() !== null;
  }

  /** Whether it is focused and the user is working by keyboard, which is when a ring shows. */
  get isFocusVisible(): boolean {
    return this._isFocused && (this.#root?._showsFocus ?? false);
  }

  /** The part to scroll into sight when the view takes focus. All of it, unless a subclass knows better. */
  protected get focusedRect(): RectLike {
    return new Rect(0, 0, this.#width, this.#height);
  }

  /** The focused view, if it is this one or inside it; otherwise null. */
  findFocus(): View | null {
    return this._isFocused ? this : null;
  }

  /** Tries to take focus, and scrolls into sight if it does. `previousRect`, in its coordinates, says where from. */
  requestFocus(direction: FocusDirection = 'down', previousRect: Rect | null = null): boolean {
    requireFocusDirection(direction);
    if (!canTakeFocus(this) || !isReachable(this)) return false;
    giveFocus(this, direction, previousRect);
    return true;
  }

  /** Gives up focus, also that of a view inside. While the keyboard is in use, the first focusable view takes it. */
  clearFocus(): void {
    if (!this.hasFocus) return;
    dropFocus(this);
    const root = this.#root;
    if (root && !root.isInTouchMode && !root.focusedView) root.windowGroup.restoreDefaultFocus();
  }

  /** Focuses the view inside that is `focusedByDefault`, or else the first that can. */
  restoreDefaultFocus(): boolean {
    return this.findView((view) => view.focusedByDefault && view.requestFocus()) !== null || this.requestFocus();
  }

  /** The view that focus would move to from this one. */
  focusSearch(direction: FocusDirection): View | null {
    return this._parent?.focusSearch(requireFocusDirection(direction), this) ?? null;
  }

  /** Adds the views that can take focus, from this one down, in Tab order. */
  addFocusables(views: View[], _direction: FocusDirection = 'forward'): void {
    if (canTakeFocus(this)) views.push(this);
  }

  /** Adds the keyboard navigation clusters, from this view down. */
  addKeyboardNavigationClusters(views: View[]): void {
    if (this.keyboardNavigationCluster && canTakeFocus(this)) views.push(this);
  }

  /** Called when the view gains or loses focus. An override must call `super`. */
  protected onFocusChanged(isFocused: boolean, _direction: FocusDirection | null, _previousRect: Rect | null): void {
    if (!isFocused) this.#press?.cancelKeyPress();
  }

  /** @internal The page has lost focus, so the release of a held key will never come. */
  _cancelKeyPress(): void {
    this.#press?.cancelKeyPress();
  }

  // Accessibility

  /** The accessible name. */
  get label(): string {
    return this.#label;
  }
  set label(label: string) {
    if (typeof label !== 'string') throw new TypeError(`label must be a string, got ${describeValue(label)}.`);
    if (label === this.#label) return;
    this.#label = label;
    this.invalidateSemantics();
  }

  /** Entries that add to, or replace, those that the view gives itself. */
  get semantics(): Readonly<Semantics> | null {
    return this.#semantics;
  }
  set semantics(semantics: Readonly<Semantics> | null) {
    this.#semantics = semantics && { ...semantics };
    this.invalidateSemantics();
  }

  /** Fill in the view's role, value and state, and call `invalidateSemantics` when they change. */
  protected onProvideSemantics(_semantics: Semantics): void {}

  /** Has `onProvideSemantics` called again, and the accessibility mirror updated. */
  invalidateSemantics(): void {
    this._collectedSemantics = null;
    this.#root?._onSemanticsChanged();
  }
}
