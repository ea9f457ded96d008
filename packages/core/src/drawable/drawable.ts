import { Color } from '@chromaview/colors';
import type { Cancel, Clock } from '../animation/clock.ts';
import type { RectLike } from '../geometry/base-rect.ts';
import type { LayoutDirection } from '../geometry/direction.ts';
import { NO_INSETS, type Insets } from '../geometry/insets.ts';
import { Rect2i } from '../geometry/rect2i.ts';
import { BLEND_MODES, type BlendMode } from '../graphics/blend-mode.ts';
import type { Canvas } from '../graphics/canvas.ts';
import { BlendModeColorFilter, ColorFilter } from '../graphics/color-filter.ts';
import type { Paint } from '../graphics/paint.ts';
import type { Radii } from '../graphics/radii.ts';
import { describeValue, requireFinite, requireInRange, requireInstance } from '../support/checks.ts';
import { requireOneOf, requirePositive } from '../support/checks.ts';
import { assignProps } from '../support/props.ts';
import { Theme } from '../theme/theme.ts';
import { ColorStateList, requireStatefulColor, resolveStatefulColor } from './color-state-list.ts';
import type { StatefulColor } from './color-state-list.ts';
import { SharedState, type ConstantState, type Effects } from './shared-state.ts';
import type { DrawableState } from './state-spec.ts';

/** What a drawable needs of its owner, usually a view, to be drawn again and to animate. */
export interface DrawableCallback {
  /** The look has changed, and perhaps the intrinsic size or the padding with it. */
  invalidateDrawable(who: Drawable): void;
  /** `when` is a time on `clock`. */
  scheduleDrawable(who: Drawable, action: () => void, when: number): void;
  /** Without `action`, withdraws all that `who` has scheduled. */
  unscheduleDrawable(who: Drawable, action?: () => void): void;
  /** What the drawable's animations run on. */
  readonly clock: Clock;
}

/** The rounded box that a drawable covers, from which a view takes the shape of its shadow and its clip. */
export interface Outline extends RectLike {
  /** The smallest radius, if the corners differ. */
  readonly radius: number;
  /** Present only if the corners differ. */
  readonly radii?: Radii;
}

/** The writable properties of `Drawable`, where each is described. */
export interface DrawableProps {
  alpha?: number;
  tint?: StatefulColor | null;
  tintBlendMode?: BlendMode | null;
  colorFilter?: ColorFilter | null;
  autoMirrored?: boolean;
  level?: number;
  state?: readonly DrawableState[];
  bounds?: RectLike;
  layoutDirection?: LayoutDirection;
}

const AT_REST: readonly DrawableState[] = Object.freeze(['enabled']);
const NO_VALUES = Object.freeze({});

/**
 * Something that can be drawn in a box, and that takes no input. A subclass implements `draw`. To support
 * `constantState`, it passes the values that make up its look to `super`, reads them from `shared`, changes them with
 * `setShared`, and can be constructed with no arguments.
 */
export abstract class Drawable<Shared extends object = object> {
  /** The `level` that means all. */
  static readonly MAX_LEVEL = 10_000;

  /** Types `set`. It does not exist at run time. */
  declare readonly $props: DrawableProps;

  #shared: SharedState<Shared, Drawable>;
  #isMutated = false;
  readonly #bounds = new Rect2i();
  #hotspotBounds: Rect2i | null = null;
  #callback: DrawableCallback | null = null;
  #cancelFrame: Cancel | null = null;
  #state = AT_REST;
  #level = 0;
  #isVisible = true;
  #layoutDirection: LayoutDirection = 'ltr';
  #theme: Theme | null = null;
  #tintFilter: BlendModeColorFilter | null = null;

  constructor(shared?: Shared) {
    this.#shared = new SharedState(shared ?? (NO_VALUES as Shared));
  }

  /**
   * Converts a length between two densities. Without `isSize` the result keeps its fraction. A size is rounded and
   * never vanishes; an offset, for which `isSize` is false, is truncated.
   */
  static scaleFromDensity(pixels: number, sourceDensity: number, targetDensity: number, isSize?: boolean): number {
    requireFinite('pixels', pixels);
    const scaled =
      (pixels * requirePositive('targetDensity', targetDensity)) / requirePositive('sourceDensity', sourceDensity);
    if (isSize === undefined) return scaled;
    return isSize ? Math.sign(scaled) * Math.max(1, Math.round(Math.abs(scaled))) : Math.trunc(scaled) + 0;
  }

  /** Draws inside `bounds`. Pass each paint through `applyEffects`, so that alpha, tint and color filter work. */
  abstract draw(canvas: Canvas): void;

  /** Assigns several properties, as the constructor does. */
  set(props: this['$props'] | undefined): this {
    assignProps(this, props);
    return this;
  }

  /** Where it draws, in whole pixels. This is the live rectangle: keep `copyBounds()` instead. */
  get bounds(): Readonly<Rect2i> {
    return this.#bounds;
  }
  set bounds({ left, top, right, bottom }: RectLike) {
    this.setBounds(left, top, right, bottom);
  }

  /** As assigning `bounds`. Fractions are dropped. */
  setBounds(left: number, top: number, right: number, bottom: number): void {
    const bounds = this.#bounds;
    const { left: oldLeft, top: oldTop, right: oldRight, bottom: oldBottom } = bounds;
    if (left === oldLeft && top === oldTop && right === oldRight && bottom === oldBottom) return;
    const wasEmpty = bounds.isEmpty;
    requireFinite('Each edge of the bounds', left + top + right + bottom);
    bounds.set(left, top, right, bottom);
    if (bounds.left === oldLeft && bounds.top === oldTop && bounds.right === oldRight && bounds.bottom === oldBottom) {
      return;
    }
    this.onBoundsChange(bounds);
    // The first bounds come from an owner that is about to draw, and must not cost it a second frame.
    if (!wasEmpty) this.invalidateSelf();
  }

  /** The bounds in a rectangle of your own. */
  copyBounds(out: Rect2i = new Rect2i()): Rect2i {
    return out.set(this.#bounds);
  }

  /** All that it may draw on, which is more than `bounds` for a ripple with a radius. */
  get dirtyBounds(): Readonly<Rect2i> {
    return this.#bounds;
  }

  /** The width it would like to have, padding included, or -1 if it has none. */
  get intrinsicWidth(): number {
    return -1;
  }

  /** As `intrinsicWidth`. */
  get intrinsicHeight(): number {
    return -1;
  }

  /** The least width for a view that has this as its background. */
  get minimumWidth(): number {
    return Math.max(0, this.intrinsicWidth);
  }

  /** As `minimumWidth`. */
  get minimumHeight(): number {
    return Math.max(0, this.intrinsicHeight);
  }

  /** How far in from the edges content belongs. */
  get padding(): Insets {
    return NO_INSETS;
  }

  /** Null if it has no shape that could cast a shadow. */
  get outline(): Outline | null {
    return null;
  }

  /** From 0 to 1. */
  get alpha(): number {
    return this.#shared.effects.alpha;
  }
  set alpha(value: number) {
    this.#setEffect('alpha', requireInRange('alpha', value, 0, 1));
  }

  /** A color, or a list of them by state, that is blended into all that is drawn. */
  get tint(): StatefulColor | null {
    return this.#shared.effects.tint;
  }
  set tint(value: StatefulColor | null) {
    this.#setEffect('tint', value === null ? null : requireStatefulColor('tint', value));
  }

  /** `'src_in'` by default or when set to null: the tint replaces the colors and keeps the shape. */
  get tintBlendMode(): BlendMode {
    return this.#shared.effects.tintBlendMode;
  }
  set tintBlendMode(value: BlendMode | null) {
    this.#setEffect('tintBlendMode', requireOneOf('tintBlendMode', value ?? 'src_in', BLEND_MODES));
  }

  /** While there is one, the tint is not used. */
  get colorFilter(): ColorFilter | null {
    return this.#shared.effects.colorFilter;
  }
  set colorFilter(value: ColorFilter | null) {
    this.#setEffect('colorFilter', value === null ? null : requireInstance('colorFilter', value, ColorFilter));
  }

  /** Whether it is flipped while `layoutDirection` is `'rtl'`. */
  get autoMirrored(): boolean {
    return this.#shared.effects.autoMirrored;
  }
  set autoMirrored(value: boolean) {
    this.#setEffect('autoMirrored', value);
  }

  /** Set by the owner, already resolved. */
  get layoutDirection(): LayoutDirection {
    return this.#layoutDirection;
  }
  set layoutDirection(value: LayoutDirection) {
    if (value === this.#layoutDirection) return;
    this.#layoutDirection = requireOneOf('layoutDirection', value, ['ltr', 'rtl']);
    if (this.onLayoutDirectionChanged(value) || this.autoMirrored) this.invalidateSelf();
  }

  /** `['enabled']` at first. The array is kept, so do not change it afterwards. */
  get state(): readonly DrawableState[] {
    return this.#state;
  }
  set state(value: readonly DrawableState[]) {
    const old = this.#state;
    if (!Array.isArray(value)) throw new TypeError(`state must be an array of names, got ${describeValue(value)}.`);
    if (value.length === old.length && value.every((name, index) => name === old[index])) return;
    this.#state = value;
    const recolors = this.#lists().some((list) => list.getColorForState(old) !== list.getColorForState(value));
    if (this.onStateChange(value) || recolors) this.invalidateSelf();
  }

  /** Whether the look depends on `state`. */
  get isStateful(): boolean {
    return this.#lists().some((list) => list.isStateful);
  }

  /** Whether the look shows keyboard focus. */
  get hasFocusStateSpecified(): boolean {
    return this.#lists().some((list) => list.hasFocusStateSpecified);
  }

  /** Ends any transition between states at once. */
  jumpToCurrentState(): void {}

  /** The drawable that is showing: this one, or the child that a container has chosen. */
  get current(): Drawable | null {
    return this;
  }

  /** From 0 to `Drawable.MAX_LEVEL`, for drawables that show an amount. */
  get level(): number {
    return this.#level;
  }
  set level(value: number) {
    if (value === this.#level) return;
    this.#level = requireInRange('level', value, 0, Drawable.MAX_LEVEL);
    if (this.onLevelChange(value)) this.invalidateSelf();
  }

  /** True until `setVisible` says otherwise. */
  get isVisible(): boolean {
    return this.#isVisible;
  }

  /** Tells animations whether anyone can see them, and with `restart` to start over. Returns whether it changed. */
  setVisible(visible: boolean, _restart = false): boolean {
    if (visible === this.#isVisible) return false;
    this.#isVisible = visible;
    this.#stopFrames();
    this.invalidateSelf();
    return true;
  }

  /** Says where the pointer is, in the coordinates of `bounds`. */
  setHotspot(_x: number, _y: number): void {}

  /** The box that the hotspot is kept in; `bounds` until it is set. */
  get hotspotBounds(): Readonly<Rect2i> {
    return this.#hotspotBounds ?? this.#bounds;
  }

  /** Keeps the hotspot in a box other than `bounds`. */
  setHotspotBounds(left: number, top: number, right: number, bottom: number): void {
    (this.#hotspotBounds ??= new Rect2i()).set(left, top, right, bottom);
  }

  /** Where roles are looked up: the last one given to `applyTheme`, or the default. */
  get theme(): Theme {
    return this.#theme ?? Theme.default;
  }

  /** Whether the look depends on the theme. */
  get canApplyTheme(): boolean {
    return [this.tint, ...this.colorsInUse].some((color) =>
      color instanceof ColorStateList ? color.canApplyTheme : color !== null && !(color instanceof Color),
    );
  }

  /** Looks roles and shape names up in `theme` from now on. A view calls it for its drawables. */
  applyTheme(theme: Theme): void {
    if (theme === this.#theme) return;
    this.#theme = requireInstance('theme', theme as Theme, Theme as never);
    this.invalidateSelf();
  }

  /** The owner, which sets it. Without one, nothing is drawn again and nothing animates. */
  get callback(): DrawableCallback | null {
    return this.#callback;
  }
  set callback(value: DrawableCallback | null) {
    if (value !== this.#callback) this.#stopFrames();
    this.#callback = value;
  }

  /** Asks the callback to draw it again. */
  invalidateSelf(): void {
    this.#callback?.invalidateDrawable(this);
  }

  /** Has the callback run `action` at a time on its clock. Without a callback it does nothing. */
  scheduleSelf(action: () => void, when: number): void {
    this.#callback?.scheduleDrawable(this, action, when);
  }

  /** Withdraws an action given to `scheduleSelf`. */
  unscheduleSelf(action: () => void): void {
    this.#callback?.unscheduleDrawable(this, action);
  }

  /** Makes more drawables that share this one's look, each with its own bounds, state and level; null if it cannot. */
  get constantState(): ConstantState<this> | null {
    const createBlank = this.blankFactory();
    if (!createBlank) return null;
    const shared = this.#isMutated ? this.#shared.copy() : this.#shared;
    if (!this.#isMutated && !shared.isShared) shared.addUser(this);
    shared.create = Drawable.#factoryFor(shared, createBlank);
    return shared as ConstantState<Drawable> as ConstantState<this>;
  }

  static #factoryFor(shared: SharedState<object, Drawable>, createBlank: () => Drawable): () => Drawable {
    return () => {
      const drawable = createBlank();
      drawable.#shared = shared;
      shared.addUser(drawable);
      drawable.onSharedChange();
      return drawable;
    };
  }

  /** From now on this drawable shares its look with no other. */
  mutate(): this {
    if (!this.#isMutated) this.unshare();
    this.#isMutated = true;
    return this;
  }

  /** Lets drawables made from `constantState` share this one's look again. */
  clearMutated(): void {
    this.#isMutated = false;
  }

  /** Called after the bounds have changed. */
  protected onBoundsChange(_bounds: Readonly<Rect2i>): void {}

  /** Called after the state has changed. Return whether the look has. */
  protected onStateChange(_state: readonly DrawableState[]): boolean {
    return false;
  }

  /** Called after the level has changed. Return whether the look has. */
  protected onLevelChange(_level: number): boolean {
    return false;
  }

  /** Called after the layout direction has changed. Return whether the look has. */
  protected onLayoutDirectionChanged(_layoutDirection: LayoutDirection): boolean {
    return false;
  }

  /** Called after the look was changed, through this drawable or one that shares it. Drop caches here. */
  protected onSharedChange(): void {}

  /** The values that make up the look. Change them with `setShared`. */
  protected get shared(): Readonly<Shared> {
    return this.#shared.values;
  }

  /** Changes one value of the look, and draws again every drawable that shares it. */
  protected setShared<Name extends keyof Shared>(name: Name, value: Shared[Name]): void {
    if (this.#shared.values[name] === value) return;
    this.#shared.values[name] = value;
    this.#announceChange();
  }

  /** The colors that `draw` uses. `isStateful`, `canApplyTheme` and redrawing on a change of state follow from them. */
  protected get colorsInUse(): readonly (StatefulColor | null)[] {
    return [];
  }

  /** The color for the current state and theme. */
  protected resolveColor(color: StatefulColor): Color {
    return color instanceof Color ? color : resolveStatefulColor(color, this.#state, this.theme);
  }

  /** Gives a paint the alpha and the tint or color filter of this drawable and of those that contain it. */
  protected applyEffects(paint: Paint): Paint {
    let { alpha } = this;
    let filter = this.#ownFilter();
    for (let parent = this.#callback; parent instanceof Drawable; parent = parent.#callback) {
      alpha *= parent.alpha;
      filter = parent.#ownFilter() ?? filter;
    }
    if (paint.alpha !== alpha) paint.alpha = alpha;
    paint.colorFilter = filter;
    return paint;
  }

  /** Whether to draw flipped now: the direction is `'rtl'`, and this or a drawable around it is `autoMirrored`. */
  protected get isMirrored(): boolean {
    if (this.#layoutDirection !== 'rtl') return false;
    return this.autoMirrored || (this.#callback instanceof Drawable && this.#callback.isMirrored);
  }

  /** Call it from `draw` while animating. The animation then rests by itself whenever it is not drawn. */
  protected invalidateNextFrame(): void {
    if (this.#cancelFrame || !this.#callback || !this.#isVisible) return;
    this.#cancelFrame = this.#callback.clock.requestFrame(() => {
      this.#cancelFrame = null;
      this.invalidateSelf();
    });
  }

  /** @internal A function that makes a drawable of this class, ready to take on its shared state. */
  protected blankFactory(): (() => Drawable) | null {
    const Class = this.constructor as new () => Drawable;
    return this.#shared.values === NO_VALUES ? null : () => new Class();
  }

  /** @internal Takes a copy of the look, if others have it too. */
  protected unshare(): void {
    if (this.#shared.isShared) this.#shared = this.#shared.copy();
  }

  #setEffect<Name extends keyof Effects>(name: Name, value: Effects[Name]): void {
    if (this.#shared.effects[name] === value) return;
    this.#shared.effects = { ...this.#shared.effects, [name]: value };
    this.#announceChange();
  }

  #announceChange(): void {
    const shared = this.#shared;
    if (!shared.isShared) return this.#showChange();
    for (const user of shared.users()) if (user.#shared === shared) user.#showChange();
  }

  #showChange(): void {
    this.onSharedChange();
    this.invalidateSelf();
  }

  #lists(): ColorStateList[] {
    return [this.tint, ...this.colorsInUse].filter((color) => color instanceof ColorStateList);
  }

  #ownFilter(): ColorFilter | null {
    const { colorFilter, tint, tintBlendMode } = this.#shared.effects;
    if (colorFilter || tint === null) return colorFilter;
    const color = this.resolveColor(tint);
    if (this.#tintFilter?.color !== color || this.#tintFilter.mode !== tintBlendMode) {
      this.#tintFilter = new BlendModeColorFilter(color, tintBlendMode);
    }
    return this.#tintFilter;
  }

  #stopFrames(): void {
    this.#cancelFrame?.();
    this.#cancelFrame = null;
  }
}
