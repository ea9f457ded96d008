import { NO_INSETS, type Insets } from '../geometry/insets.ts';
import type { Canvas } from '../graphics/canvas.ts';
import { describeValue, requireIndex, requireNonNegative } from '../support/checks.ts';
import { clamp } from '../support/math.ts';
import { largerInsets } from './box.ts';
import { CompoundDrawable } from './compound-drawable.ts';
import type { Drawable, DrawableProps, Outline } from './drawable.ts';

/** The props that all drawables which switch between others share. */
export interface DrawableContainerOptions extends DrawableProps {
  /** Milliseconds over which the next drawable fades in. */
  enterFadeDuration?: number;
  /** Milliseconds over which the last drawable fades out. */
  exitFadeDuration?: number;
  /** Whether the intrinsic size is the largest of all the drawables, and not that of the current one. */
  constantSize?: boolean;
  /** Whether the padding is that of the current drawable, and not the largest of all. */
  variablePadding?: boolean;
}

/** The writable properties of `DrawableContainer`, where each is described. */
export interface DrawableContainerProps extends DrawableContainerOptions {
  drawables?: readonly Drawable[];
}

/** @inline */
type ContainerValues = Required<Omit<DrawableContainerOptions, keyof DrawableProps>>;

/** Holds several drawables and shows one. `StateListDrawable` and `LevelListDrawable` choose it by themselves. */
export class DrawableContainer<Shared extends object = object> extends CompoundDrawable<Shared & ContainerValues> {
  declare readonly $props: DrawableContainerProps;

  #index = -1;
  #fade: { readonly leaving: Drawable | null; readonly start: number } | null = null;
  /** A choice that nobody has seen is not faded from. */
  #wasDrawn = false;

  /** `shared` is for subclasses, as in `Drawable`. */
  constructor(props?: DrawableContainerProps, shared?: Shared) {
    const values = { enterFadeDuration: 0, exitFadeDuration: 0, constantSize: false, variablePadding: false };
    super({ ...shared!, ...values });
    this.set(props);
  }

  /** Assigning them shows the first. A list takes as many as it has states or levels, in their order. */
  get drawables(): readonly Drawable[] {
    return this.children;
  }
  set drawables(value: readonly Drawable[]) {
    if (!Array.isArray(value)) throw new TypeError(`drawables must be an array, got ${describeValue(value)}.`);
    const { slotCount = value.length } = this;
    if (value.length !== slotCount) {
      throw new RangeError(`drawables must be ${slotCount}, one for each state or level, got ${value.length}.`);
    }
    this.setChildren([...value]);
  }

  /** Milliseconds over which a newly chosen drawable appears; 0 by default. */
  get enterFadeDuration(): number {
    return this.shared.enterFadeDuration;
  }
  set enterFadeDuration(value: number) {
    this.#setValue('enterFadeDuration', requireNonNegative('enterFadeDuration', value));
  }

  /** Milliseconds over which the one before it goes; 0 by default. */
  get exitFadeDuration(): number {
    return this.shared.exitFadeDuration;
  }
  set exitFadeDuration(value: number) {
    this.#setValue('exitFadeDuration', requireNonNegative('exitFadeDuration', value));
  }

  /** Whether the intrinsic size is the largest of all the drawables, and not that of the current one. */
  get constantSize(): boolean {
    return this.shared.constantSize;
  }
  set constantSize(value: boolean) {
    this.#setValue('constantSize', value);
  }

  /** Whether the padding is that of the current drawable. By default it is the largest, so that content stays put. */
  get variablePadding(): boolean {
    return this.shared.variablePadding;
  }
  set variablePadding(value: boolean) {
    this.#setValue('variablePadding', value);
  }

  /** -1 while none is showing. */
  get currentIndex(): number {
    return this.#index;
  }

  override get current(): Drawable | null {
    return this.children[this.#index] ?? null;
  }

  /** Shows the drawable at an index, or none for -1. Returns whether that is a change. */
  selectDrawable(index: number): boolean {
    if (index === this.#index) return false;
    if (index !== -1) requireIndex('index', index, this.children.length);
    const leaving = this.current;
    this.#index = index;
    if (leaving === this.current) return true;
    const hasFade = this.enterFadeDuration + this.exitFadeDuration > 0;
    const fades = hasFade && this.#wasDrawn && this.isVisible && this.callback && !this.clock.prefersReducedMotion;
    this.#fade = fades ? { leaving, start: this.clock.now() } : null;
    this.#updateVisibility();
    this.invalidateSelf();
    return true;
  }

  override get intrinsicWidth(): number {
    return this.#measured.reduce((widest, child) => Math.max(widest, child.intrinsicWidth), -1);
  }

  override get intrinsicHeight(): number {
    return this.#measured.reduce((tallest, child) => Math.max(tallest, child.intrinsicHeight), -1);
  }

  override get padding(): Insets {
    if (this.variablePadding) return this.current?.padding ?? NO_INSETS;
    return this.children.reduce((largest, child) => largerInsets(largest, child.padding), NO_INSETS);
  }

  override get outline(): Outline | null {
    return this.current?.outline ?? null;
  }

  override jumpToCurrentState(): void {
    super.jumpToCurrentState();
    if (!this.#fade) return;
    this.#fade = null;
    this.#updateVisibility();
    this.invalidateSelf();
  }

  draw(canvas: Canvas): void {
    this.#wasDrawn = true;
    const { enterFadeDuration: enter, exitFadeDuration: exit } = this.shared;
    const elapsed = this.#fade ? this.clock.now() - this.#fade.start : Infinity;
    if (this.#fade && elapsed >= Math.max(enter, exit)) {
      this.#fade = null;
      this.#updateVisibility();
    }
    if (this.#fade) {
      drawFaded(canvas, this.#fade.leaving, 1 - progress(elapsed, exit));
      this.invalidateNextFrame();
    }
    drawFaded(canvas, this.current, progress(elapsed, enter));
  }

  /** @internal How many drawables there must be, if that is fixed. */
  protected get slotCount(): number | undefined {
    return undefined;
  }

  /** @internal The index to show when the drawables have been replaced. */
  protected chooseIndex(): number {
    return this.children.length > 0 ? 0 : -1;
  }

  /** @internal */
  protected override setChildren(children: readonly Drawable[], values?: Partial<Shared & ContainerValues>): void {
    super.setChildren(children, values);
    this.#fade = null;
    this.#index = this.chooseIndex();
    this.#updateVisibility();
  }

  /** @internal */
  protected override isShowing(child: Drawable): boolean {
    return child === this.current || child === this.#fade?.leaving;
  }

  get #measured(): readonly Drawable[] {
    return this.constantSize ? this.children : this.children.filter((child) => child === this.current);
  }

  #updateVisibility(): void {
    for (const child of this.children) child.setVisible(this.isVisible && this.isShowing(child));
  }

  #setValue<Name extends keyof ContainerValues>(name: Name, value: ContainerValues[Name]): void {
    this.setShared(name, value as (Shared & ContainerValues)[Name]);
  }
}

function progress(elapsed: number, duration: number): number {
  return duration > 0 ? clamp(elapsed / duration, 0, 1) : 1;
}

function drawFaded(canvas: Canvas, drawable: Drawable | null, alpha: number): void {
  if (!drawable || alpha === 0) return;
  if (alpha === 1) return drawable.draw(canvas);
  const count = canvas.saveLayer(alpha, drawable.dirtyBounds);
  drawable.draw(canvas);
  canvas.restoreToCount(count);
}
