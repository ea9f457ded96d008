import { systemClock, type Clock } from '../animation/clock.ts';
import type { LayoutDirection } from '../geometry/direction.ts';
import type { Rect2i } from '../geometry/rect2i.ts';
import { requireInstance } from '../support/checks.ts';
import type { Theme } from '../theme/theme.ts';
import { Drawable, type DrawableCallback } from './drawable.ts';
import type { DrawableState } from './state-spec.ts';

/**
 * A drawable made of others. It is their callback, and passes on its state, level, theme, direction, visibility and
 * hotspot. Its alpha, tint, color filter and mirroring apply to them without changing their own.
 */
export abstract class CompoundDrawable<Shared extends object = object>
  extends Drawable<Shared>
  implements DrawableCallback
{
  #children: readonly Drawable[] = [];
  #appliedTheme: Theme | null = null;
  #isArranging = false;

  /** The clock of its own callback, which it passes on to the drawables inside. */
  get clock(): Clock {
    return this.callback?.clock ?? systemClock;
  }

  invalidateDrawable(who: Drawable): void {
    // The child may have another size or padding now, as when its image has arrived.
    this.arrangeChildren();
    if (this.isShowing(who)) this.invalidateSelf();
  }

  scheduleDrawable(_who: Drawable, action: () => void, when: number): void {
    this.scheduleSelf(action, when);
  }

  unscheduleDrawable(_who: Drawable, action?: () => void): void {
    this.callback?.unscheduleDrawable(this, action);
  }

  override get dirtyBounds(): Readonly<Rect2i> {
    const dirty = this.copyBounds();
    for (const child of this.#children) if (this.isShowing(child)) dirty.join(child.dirtyBounds);
    return dirty;
  }

  override get isStateful(): boolean {
    return super.isStateful || this.#children.some((child) => child.isStateful);
  }

  override get hasFocusStateSpecified(): boolean {
    return super.hasFocusStateSpecified || this.#children.some((child) => child.hasFocusStateSpecified);
  }

  override get canApplyTheme(): boolean {
    return super.canApplyTheme || this.#children.some((child) => child.canApplyTheme);
  }

  override applyTheme(theme: Theme): void {
    super.applyTheme(theme);
    this.#appliedTheme = theme;
    for (const child of this.#children) child.applyTheme(theme);
  }

  override jumpToCurrentState(): void {
    for (const child of this.#children) child.jumpToCurrentState();
  }

  override setVisible(visible: boolean, restart = false): boolean {
    for (const child of this.#children) child.setVisible(visible && this.isShowing(child), restart);
    return super.setVisible(visible, restart);
  }

  override setHotspot(x: number, y: number): void {
    for (const child of this.#children) child.setHotspot(x, y);
  }

  override setHotspotBounds(left: number, top: number, right: number, bottom: number): void {
    super.setHotspotBounds(left, top, right, bottom);
    for (const child of this.#children) child.setHotspotBounds(left, top, right, bottom);
  }

  override mutate(): this {
    for (const child of this.#children) child.mutate();
    return super.mutate();
  }

  override clearMutated(): void {
    for (const child of this.#children) child.clearMutated();
    super.clearMutated();
  }

  /** In the order given to `setChildren`. */
  protected get children(): readonly Drawable[] {
    return this.#children;
  }

  /**
   * Replaces the children, together with the `values` of the look that describe them. Each drawable has its own
   * children, so this ends any sharing of its look.
   * @internal
   */
  protected setChildren(children: readonly Drawable[], values?: Partial<Shared>): void {
    for (const child of children) this.#requireChild(child);
    this.unshare();
    Object.assign(this.shared, values);
    for (const old of this.#children) {
      if (children.includes(old) || old.callback !== this) continue;
      old.callback = null;
    }
    this.#children = children;
    for (const child of children) {
      if (child.callback === this) continue;
      child.callback = this;
      child.state = this.state;
      if (this.level > 0) child.level = this.level;
      child.layoutDirection = this.layoutDirection;
      child.setVisible(this.isVisible && this.isShowing(child));
      if (this.#appliedTheme) child.applyTheme(this.#appliedTheme);
    }
    this.arrangeChildren();
    this.invalidateSelf();
  }

  /** @internal Runs `layOutChildren`, unless it is running: a child that is moved reports a change. */
  protected arrangeChildren(): void {
    if (this.#isArranging) return;
    this.#isArranging = true;
    try {
      this.layOutChildren(this.bounds);
    } finally {
      this.#isArranging = false;
    }
  }

  /** Gives the children their bounds: by default, all of `bounds` to each. */
  protected layOutChildren(bounds: Readonly<Rect2i>): void {
    for (const child of this.#children) child.bounds = bounds;
  }

  /** @internal A child that is not showing is hidden, and its changes are not passed on. */
  protected isShowing(_child: Drawable): boolean {
    return true;
  }

  protected override onBoundsChange(): void {
    this.arrangeChildren();
  }

  protected override onSharedChange(): void {
    // Mirroring is inherited, so a change here can move what the children hold.
    for (const child of this.#children) if (child instanceof CompoundDrawable) child.onSharedChange();
    this.arrangeChildren();
  }

  // A child whose look changes says so itself, so these three have nothing to report.

  protected override onStateChange(state: readonly DrawableState[]): boolean {
    for (const child of this.#children) child.state = state;
    return false;
  }

  protected override onLevelChange(level: number): boolean {
    for (const child of this.#children) child.level = level;
    return false;
  }

  protected override onLayoutDirectionChanged(layoutDirection: LayoutDirection): boolean {
    for (const child of this.#children) child.layoutDirection = layoutDirection;
    this.arrangeChildren();
    return false;
  }

  /** @internal */
  protected override blankFactory(): (() => Drawable) | null {
    const createBlank = super.blankFactory();
    const states = this.#children.map((child) => child.constantState);
    if (!createBlank || !states.every((state) => state !== null)) return null;
    return () => {
      const blank = createBlank() as CompoundDrawable;
      blank.setChildren(states.map((state) => state.newDrawable()));
      return blank;
    };
  }

  #requireChild(child: Drawable): void {
    let isAround = requireInstance('A child drawable', child, Drawable) === this;
    for (let outer = this.callback; outer instanceof Drawable; outer = outer.callback) isAround ||= outer === child;
    if (isAround) throw new RangeError(`A ${child.constructor.name} cannot contain itself.`);
  }
}
