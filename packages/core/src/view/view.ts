import type { Clock } from '../animation/clock.ts';
import type { Drawable, DrawableCallback, Outline } from '../drawable/drawable.ts';
import type { DrawableState } from '../drawable/state-spec.ts';
import type { RectLike } from '../geometry/base-rect.ts';
import type { LayoutDirection } from '../geometry/direction.ts';
import type { Insets } from '../geometry/insets.ts';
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
import { ViewDrawables } from './drawing/view-drawables.ts';
import { NO_TRANSFORM, setTransform } from './drawing/view-transform.ts';
import { requireFocusDirection } from './focus/focus-search.ts';
import { canTakeFocus, dropFocus, giveFocus, isReachable, vacateFocus } from './focus/focus.ts';
import type { FocusDirection, FocusHooks } from './focus/focusable.ts';
import type { ActionMode, ActionModeOptions } from './input/action-mode.ts';
import type { HoverHooks } from './input/hover-dispatch.ts';
import { NestedScrollLink, type ScrollAxes, type ScrollType } from './input/nested-scroll.ts';
import { isPressable, PressTracker } from './input/press-tracker.ts';
import { requireEdges, type EdgeSizes } from './layout/edges.ts';
import { LayoutBox, type LayoutHooks } from './layout/layout-box.ts';
import { checkLayoutParams, type LayoutParams, type ResolvedLayoutParams } from './layout/layout-params.ts';
import { resolveSize } from './layout/measure-spec.ts';
import type { RevealHooks } from './root/root-focus.ts';
import type { SurroundingsHooks } from './root/surroundings.ts';
import type { ViewRoot } from './root/view-root.ts';
import type { Semantics, SemanticsHooks } from './semantics/semantics.ts';
import { drawFocusRing, focusRingStyle, type RingStyler } from './style/focus-ring.ts';
import { inherit, inheritOwn, NOTHING_INHERITED, type Inherited } from './style/inheritance.ts';
import { Styler, type ViewLook } from './style/styler.ts';
import { pointFromRoot, rectToAncestor, revealRect, visibleRect, type ClipHooks } from './tree/coordinates.ts';
import { Emitter } from './tree/emitter.ts';
import { guard } from './tree/guard.ts';
import { walk } from './tree/tree.ts';
import { ViewClock } from './tree/view-clock.ts';
import type { ViewGroup } from './view-group.ts';
import { ClickEvent, ContextMenuEvent, type ViewEvents, type ViewProps, type Visibility } from './view-props.ts';

const NONE: readonly never[] = Object.freeze([]);
/** A bit for each property that a style may give, set once the app has assigned it. */
const OWN = { background: 1, foreground: 2, padding: 4, minimumWidth: 8, minimumHeight: 16, elevation: 32 } as const;

type ViewHooks = LayoutHooks<View> &
  ClipHooks<View> &
  HoverHooks<View> &
  FocusHooks<View> &
  RevealHooks<View> &
  SemanticsHooks<View> &
  SurroundingsHooks<View>;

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
  readonly #box: LayoutBox = new LayoutBox(this);
  #visibility: Visibility = 'visible';
  #givenDirection: LayoutDirection | 'inherit' = 'inherit';
  #givenTheme: Theme | null = null;
  #inherited = NOTHING_INHERITED;
  #drawables: ViewDrawables | null = null;
  #ringStyler: RingStyler | null = null;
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
  #clock: ViewClock | null = null;
  #press: PressTracker | null = null;
  #nestedScroll: NestedScrollLink | null = null;

  /** The way by which collaborators call protected members. Each declares only the entries that it uses. */
  static readonly #hooks: ViewHooks = {
    onMeasure: (view, widthSpec, heightSpec) => view.onMeasure(widthSpec, heightSpec),
    finishMeasure: (view) => view.finishMeasure(),
    setMeasuredDimension: (view, width, height) => view.setMeasuredDimension(width, height),
    onSizeChanged: (view, width, height, oldWidth, oldHeight) => view.onSizeChanged(width, height, oldWidth, oldHeight),
    onLayout: (view, changed, left, top, right, bottom) => view.onLayout(changed, left, top, right, bottom),
    isViewport: (view) => view.isViewport,
    dispatchHoverEvent: (view, event) => view.dispatchHoverEvent(event),
    onFocusChanged: (view, isFocused, direction, from) => view.onFocusChanged(isFocused, direction, from),
    focusedRect: (view) => view.focusedRect,
    onProvideSemantics: (view, semantics) => view.onProvideSemantics(semantics),
    onDisplaySpaceChanged: (view) => view.onDisplaySpaceChanged(),
    onWindowFocusChanged: (view, hasFocus) => view.onWindowFocusChanged(hasFocus),
    onWindowVisibilityChanged: (view, visibility) => view.onWindowVisibilityChanged(visibility),
  };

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

  /** @internal */
  get _hooks(): ViewHooks {
    return View.#hooks;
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

  /** @internal For this view alone; `attachTree` and `detachTree` do the rest. */
  _setRoot(root: ViewRoot | null): void {
    if (root) this.#attach(root);
    else if (this.#root) this.#detach(this.#root);
  }

  #attach(root: ViewRoot): void {
    this.#root = root;
    this._collectedSemantics = null;
    if (this._isDirty) root._frame.queueRecording(this);
    inheritOwn(this);
    this.#drawables?.passVisibility();
    guard(this, () => this.onAttachedToWindow());
    this.emit('attach', root);
  }

  #detach(root: ViewRoot): void {
    this.#press?.cancel();
    this.#nestedScroll?.stop('touch');
    this.#nestedScroll?.stop('non_touch');
    guard(this, () => this.onDetachedFromWindow());
    this.emit('detach', root);
    this.#drawables?.jumpToCurrentState();
    this.#root = null;
    this.#drawables?.passVisibility();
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
    const old = this.resolvedTheme;
    this.#givenTheme = theme;
    inherit(this);
    if (this.resolvedTheme === old) return;
    for (let above = this.parent; above; above = above.parent) above._noteThemeApplied(this);
  }

  /** The theme in force, in the light or dark form that the user prefers. */
  get resolvedTheme(): Theme {
    return this.#inherited.theme ?? Theme.default;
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

  /** @internal Empties a property that was assigned, for a style to fill. Returns what it was, or undefined if it was not. */
  _disown(name: keyof ViewLook): unknown {
    if (!(this.#ownLook & OWN[name])) return undefined;
    const given = name === 'padding' ? this.#box.givenPadding : this[name];
    if (name === 'padding') this.#box.givenPadding = null;
    else Reflect.set(this, name, typeof given === 'number' ? 0 : null);
    this.#ownLook &= ~OWN[name];
    this.#resolvePadding();
    return given;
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
    return this.#inherited.direction;
  }

  /** The view is drawn again after this, `onLayoutDirectionChanged` and `onFontsChanged`. Call `requestLayout` if its size depends on them. */
  protected onThemeChanged(_theme: Theme): void {}

  /**
   * `changedView`, which is this view or one inside it, and all that it holds have taken a new theme. Nothing has moved
   * yet, and `isLayoutRequested` tells whether anything may.
   */
  protected onThemeApplied(_changedView: View): void {}

  /** @internal */
  _noteThemeApplied(changedView: View = this): void {
    guard(this, () => this.onThemeApplied(changedView));
  }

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

  /** @internal */
  get _inherited(): Inherited {
    return this.#inherited;
  }
  /** @internal */
  set _inherited(next: Inherited) {
    const old = this.#inherited;
    this.#inherited = next;
    this.#drawables?.passInherited();
    this.invalidate();
    if (next.direction !== old.direction) {
      this.#box.resolveMargins(next.direction);
      this.#resolvePadding();
      this.requestLayout();
    }
    guard(this, () => {
      if (next.direction !== old.direction) this.onLayoutDirectionChanged(next.direction);
      if (next.theme !== old.theme) this.#restyle();
      if (next.theme !== old.theme) this.onThemeChanged(this.resolvedTheme);
      if (next.fontsVersion !== old.fontsVersion) this.onFontsChanged();
    });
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
    this.#root?._frame.noteMoved();
    walk<View>(this, (view) => {
      view.#drawables?.passVisibility();
      guard(view, () => view.onVisibilityChanged(this, this.visibility));
    });
  }

  /** Whether it is attached, and it and all its ancestors are visible. */
  get isShown(): boolean {
    return this.#root !== null && this.#visibility === 'visible' && (this._parent?.isShown ?? true);
  }

  // Measuring and layout

  /** Frozen. To change one entry, assign `{ ...view.layoutParams, width: 80 }`. */
  get layoutParams(): ResolvedLayoutParams {
    return this.#box.params;
  }
  set layoutParams(params: LayoutParams) {
    const checked = checkLayoutParams(params);
    this._parent?._groupHooks.checkLayoutParams(this._parent, checked, this);
    this.#box.params = checked;
    this.#box.resolveMargins(this.#inherited.direction);
    this._parent?.requestLayout();
  }

  /** `layoutParams.margin`, by physical side. */
  get margins(): Insets {
    return this.#box.margins;
  }

  /** It reads by physical side. Until it is set, it is the background's. */
  get padding(): Insets {
    return this.#box.padding;
  }
  set padding(padding: EdgeSizes) {
    this.#box.givenPadding = requireEdges('padding', padding, requireNonNegative);
    this.#ownLook |= OWN.padding;
    this.#resolvePadding();
  }

  #resolvePadding(): void {
    this.#box.resolvePadding(this.#inherited.direction, this.#drawables?.background);
  }

  /** The least width that the view asks for. Its parent may give it less. */
  get minimumWidth(): number {
    return this.#box.minimumWidth;
  }
  set minimumWidth(width: number) {
    this.#box.minimumWidth = Math.round(requireNonNegative('minimumWidth', width));
    this.#ownLook |= OWN.minimumWidth;
    this.requestLayout();
  }

  /** The least height that the view asks for. Its parent may give it less. */
  get minimumHeight(): number {
    return this.#box.minimumHeight;
  }
  set minimumHeight(height: number) {
    this.#box.minimumHeight = Math.round(requireNonNegative('minimumHeight', height));
    this.#ownLook |= OWN.minimumHeight;
    this.requestLayout();
  }

  /** The larger of `minimumWidth` and the background's. */
  protected get suggestedMinimumWidth(): number {
    return Math.max(this.#box.minimumWidth, this.#drawables?.minimumWidth ?? 0);
  }

  /** The larger of `minimumHeight` and the background's. */
  protected get suggestedMinimumHeight(): number {
    return Math.max(this.#box.minimumHeight, this.#drawables?.minimumHeight ?? 0);
  }

  /** The width that the last `measure` found. */
  get measuredWidth(): number {
    return this.#box.measuredWidth;
  }

  /** The height that the last `measure` found. */
  get measuredHeight(): number {
    return this.#box.measuredHeight;
  }

  /** From the top to the baseline of the first line of text, once measured; -1 if there is none. */
  get baseline(): number {
    return -1;
  }

  /** The edges are in the parent's content, before the view's transform. */
  get left(): number {
    return this._node.left;
  }

  /** The top edge, in the parent's content. */
  get top(): number {
    return this._node.top;
  }

  /** `left` plus `width`. */
  get right(): number {
    return this._node.left + this._node.width;
  }

  /** `top` plus `height`. */
  get bottom(): number {
    return this._node.top + this._node.height;
  }

  /** The width that the last `layout` gave it. To ask for one, set `layoutParams`. */
  get width(): number {
    return this._node.width;
  }

  /** The height that the last `layout` gave it. To ask for one, set `layoutParams`. */
  get height(): number {
    return this._node.height;
  }

  /** Whether the view has been given a place. */
  get isLaidOut(): boolean {
    return this.#box.isLaidOut;
  }

  /** Whether it is waiting to be measured again. */
  get isLayoutRequested(): boolean {
    return !this.#box.isMeasureValid;
  }

  /** Says that the size that the view wants, or the places of its children, may have changed. */
  requestLayout(): void {
    this.#box.requestLayout();
  }

  /** Like `requestLayout`, but tells no ancestor. For a parent that is about to measure the view. */
  forceLayout(): void {
    this.#box.isMeasureValid = false;
  }

  /** Finds `measuredWidth` and `measuredHeight` under two `MeasureSpec`s. Override `onMeasure`, not this. */
  measure(widthSpec: number, heightSpec: number): void {
    this.#box.measure(widthSpec, heightSpec);
  }

  /**
   * A group may answer `measure` from its cache, and leave its children as they were until `layout`. This brings them
   * up to date sooner, for a `baseline` that depends on them.
   */
  protected finishMeasure(): void {
    this.#box.finishMeasure();
  }

  /** Must end in `setMeasuredDimension` or `setContentSize`. A plain view wants only its padding. */
  protected onMeasure(widthSpec: number, heightSpec: number): void {
    this.setContentSize(0, 0, widthSpec, heightSpec);
  }

  /** Sizes are rounded up to whole pixels. */
  protected setMeasuredDimension(width: number, height: number): void {
    this.#box.setMeasured(width, height);
  }

  /** Measures the view to its content plus its padding, at least to its minimum size, as far as the specs allow. */
  protected setContentSize(width: number, height: number, widthSpec: number, heightSpec: number): void {
    const { left, top, right, bottom } = this.#box.padding;
    this.setMeasuredDimension(
      resolveSize(Math.max(width + left + right, this.suggestedMinimumWidth), widthSpec),
      resolveSize(Math.max(height + top + bottom, this.suggestedMinimumHeight), heightSpec),
    );
  }

  /** Gives the view its place in its parent's content, rounded to whole pixels. Override `onLayout`, not this. */
  layout(left: number, top: number, right: number, bottom: number): void {
    if (this.#box.layout(left, top, right, bottom)) this.emit('layoutChange', this);
  }

  /** Lays the children out. It is not called for a view that has only moved. */
  protected onLayout(_changed: boolean, _left: number, _top: number, _right: number, _bottom: number): void {}

  /** Called when a layout has changed the view's size. */
  protected onSizeChanged(_width: number, _height: number, _oldWidth: number, _oldHeight: number): void {}

  /** Moves the view without measuring it, until its parent next lays it out. */
  offsetLeftAndRight(offset: number): void {
    this.#box.offset(requireFinite('offset', offset), 0);
  }

  /** Moves the view down without measuring it, until its parent next lays it out. */
  offsetTopAndBottom(offset: number): void {
    this.#box.offset(0, requireFinite('offset', offset));
  }

  // The transform. None of it lays anything out, and only a change of z records anything.

  /** The opacity of the view and all inside it as one picture, from 0 to 1. */
  get alpha(): number {
    return this._transform.alpha;
  }
  set alpha(alpha: number) {
    setTransform(this, 'alpha', requireInRange('alpha', alpha, 0, 1));
  }

  /** Lifts the view over its siblings, and casts a shadow from its outline. */
  get elevation(): number {
    return this._transform.elevation;
  }
  set elevation(pixels: number) {
    setTransform(this, 'elevation', pixels);
    this.#ownLook |= OWN.elevation;
  }

  /** Added to `elevation`, for a lift that passes. */
  get translationZ(): number {
    return this._transform.translationZ;
  }
  set translationZ(pixels: number) {
    setTransform(this, 'translationZ', pixels);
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
    setTransform(this, 'translationX', pixels);
  }

  /** Pixels that the view is moved down from its place, with no new layout. */
  get translationY(): number {
    return this._transform.translationY;
  }
  set translationY(pixels: number) {
    setTransform(this, 'translationY', pixels);
  }

  /** The horizontal scale about the pivot. */
  get scaleX(): number {
    return this._transform.scaleX;
  }
  set scaleX(factor: number) {
    setTransform(this, 'scaleX', factor);
  }

  /** The vertical scale about the pivot. */
  get scaleY(): number {
    return this._transform.scaleY;
  }
  set scaleY(factor: number) {
    setTransform(this, 'scaleY', factor);
  }

  /** Degrees clockwise about the pivot. */
  get rotation(): number {
    return this._transform.rotation;
  }
  set rotation(degrees: number) {
    setTransform(this, 'rotation', degrees);
  }

  /** Degrees about the horizontal axis, in perspective, as CSS's `rotateX`. */
  get rotationX(): number {
    return this._transform.rotationX;
  }
  set rotationX(degrees: number) {
    setTransform(this, 'rotationX', degrees);
  }

  /** Degrees about the vertical axis, in perspective. */
  get rotationY(): number {
    return this._transform.rotationY;
  }
  set rotationY(degrees: number) {
    setTransform(this, 'rotationY', degrees);
  }

  /** The point that the view turns and scales about. Null, as at first, keeps it in the middle. */
  get pivotX(): number {
    return this._transform.pivotX ?? this._node.width / 2;
  }
  set pivotX(x: number | null) {
    setTransform(this, 'pivotX', x);
  }

  /** The y of the pivot. Null, as at first, keeps it in the middle. */
  get pivotY(): number {
    return this._transform.pivotY ?? this._node.height / 2;
  }
  set pivotY(y: number | null) {
    setTransform(this, 'pivotY', y);
  }

  /** How far the eye is from the view for `rotationX` and `rotationY`; 1280 pixels at first. */
  get cameraDistance(): number {
    return this._transform.cameraDistance;
  }
  set cameraDistance(pixels: number) {
    setTransform(this, 'cameraDistance', requirePositive('cameraDistance', pixels));
  }

  /** A copy of the transform, about the view's top left corner. */
  get matrix(): Matrix {
    return new Matrix(this._transform.matrix);
  }

  /** The box around the view as it is drawn, in the root's coordinates, whatever clips it. */
  get boundsInRoot(): Rect {
    return rectToAncestor(this, new Rect(0, 0, this._node.width, this._node.height), null);
  }

  /** What the clips of its ancestors leave of `boundsInRoot`; null if nothing. */
  get visibleBoundsInRoot(): Rect | null {
    return visibleRect(this, new Rect(0, 0, this._node.width, this._node.height));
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
    this.#root?._frame.noteMoved();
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
  requestRectangleOnScreen(
    rect: RectLike = new Rect(0, 0, this._node.width, this._node.height),
    immediate = false,
  ): boolean {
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
    return this.#drawables?.background ?? null;
  }
  set background(drawable: Drawable | null) {
    const drawables = this._drawables;
    drawables.background = this.replaceDrawable(drawables.background, drawable);
    this.#ownLook |= OWN.background;
    this.#fitBackground();
  }

  #fitBackground(): void {
    if (this.#box.givenPadding === null) this.#resolvePadding();
    if (this.#drawables?.noteBackgroundSize()) this.requestLayout();
  }

  /** Drawn over the content and the children. */
  get foreground(): Drawable | null {
    return this.#drawables?.foreground ?? null;
  }
  set foreground(drawable: Drawable | null) {
    const drawables = this._drawables;
    drawables.foreground = this.replaceDrawable(drawables.foreground, drawable);
    this.#ownLook |= OWN.foreground;
  }

  /** The shape of the shadow, the focus ring and `clipToOutline`: that of the background or else of the foreground. */
  get outline(): Outline | null {
    return this.#drawables?.background?.outline ?? this.#drawables?.foreground?.outline ?? null;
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
    this.#root?._frame.queueRecording(this);
  }

  /** Records the background, the content, the children, the foreground and the focus ring. Prefer to override `onDraw`. */
  draw(canvas: Canvas): void {
    this.#drawables?.background?.draw(canvas);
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

  /** @internal */
  _drawChildren(_canvas: Canvas): void {}

  /** Draws over the children, without scrolling. */
  protected onDrawForeground(canvas: Canvas): void {
    this.#drawables?.foreground?.draw(canvas);
  }

  /** Called while `isFocusVisible`. Pass another outline to `super` to put the ring around one part. */
  protected onDrawFocusRing(canvas: Canvas, outline: Outline | null = this.outline): void {
    drawFocusRing(canvas, this, (this.#ringStyler ??= new Styler(this, focusRingStyle)), outline);
  }

  /**
   * Makes `next` one of the view's drawables in place of `old`, and returns it. From then on it follows the view's
   * state, theme, direction and visibility, and has the view drawn again when it changes.
   */
  protected replaceDrawable<Next extends Drawable | null>(old: Drawable | null, next: Next): Next {
    if (next === old) return next;
    this._drawables.swap(old, next);
    this.invalidate();
    return next;
  }

  /** @internal Made on first use. */
  get _drawables(): ViewDrawables {
    return (this.#drawables ??= new ViewDrawables(this));
  }

  invalidateDrawable(who: Drawable): void {
    this.invalidate();
    if (who === this.#drawables?.background) this.#fitBackground();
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
    for (const child of this._children) if (!pressed || !isPressable(child)) child.pressed = pressed;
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
    this.#drawables?.passState();
    if (this.onDraw !== View.prototype.onDraw) this.invalidate();
    for (const child of this._children) if (child.#duplicateParentState) child.refreshDrawableState();
  }

  /** Ends the transitions of every drawable in the view and inside it. */
  jumpDrawablesToCurrentState(): void {
    this.#drawables?.jumpToCurrentState();
    for (const child of this._children) child.jumpDrawablesToCurrentState();
  }

  /** Tells the drawables where the pointer is, which is where a ripple starts. */
  drawableHotspotChanged(x: number, y: number): void {
    this.#drawables?.passHotspot(x, y);
    this.dispatchDrawableHotspotChanged(x, y);
  }

  /** Passes the pointer's place on to the children. */
  protected dispatchDrawableHotspotChanged(_x: number, _y: number): void {}

  // Pointers

  /** Until it is set, and after null, whether there is a `'click'` listener. */
  get clickable(): boolean {
    return this.#clickable ?? this.listenerCount('click') > 0;
  }
  set clickable(clickable: boolean | null) {
    this.#clickable = clickable;
    this.invalidateSemantics();
  }

  /** Until it is set, and after null, whether there is a `'longClick'` listener. */
  get longClickable(): boolean {
    return this.#longClickable ?? this.listenerCount('longClick') > 0;
  }
  set longClickable(clickable: boolean | null) {
    this.#longClickable = clickable;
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
  showContextMenu(x: number = this._node.width / 2, y: number = this._node.height / 2): boolean {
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
    const isHandled = this.#offer('touch', event) || guard(this, () => this.onTouchEvent(event));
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
    if (!isPressable(this)) return false;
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
    if (this.#enabled && isPressable(this)) views.push(this);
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

  /** Until it is set, and after null, the same as `clickable`. */
  get focusable(): boolean {
    return this.#focusable ?? this.clickable;
  }
  set focusable(given: boolean | null) {
    const was = this.focusable;
    const focusable = (this.#focusable = given) ?? this.focusable;
    const isNew = focusable && !was;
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
    return this._isFocused && (this.#root?._focus.isVisible ?? false);
  }

  /** The part to scroll into sight when the view takes focus. All of it, unless a subclass knows better. */
  protected get focusedRect(): RectLike {
    return new Rect(0, 0, this._node.width, this._node.height);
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
    this.#root?._frame.noteSemanticsChanged();
  }
}
