import { CircularIndeterminateDrawable, ColorStateList, LinearIndeterminateDrawable, View } from '@chromaview/core';
import type { Canvas, Drawable, Semantics, ThemedColor, ViewProps } from '@chromaview/core';
import {
  clamp,
  requireBoolean,
  requireFinite,
  requireOneOf,
  requirePositive,
  requireThemedColor,
  Styler,
} from '@chromaview/core/kit';
import { boxAround, drawPart, withLevel } from './exact-part.ts';
import { activeColorOf, progressBarStyle, type ProgressBarStyle } from './progress-bar-style.ts';
import { isRtl } from './style.ts';
import { Transition } from './transition.ts';

/** The writable properties of `ProgressBar`, where each is described. */
export interface ProgressBarProps extends ViewProps {
  value?: number;
  max?: number;
  indeterminate?: boolean;
  variant?: 'linear' | 'circular';
  color?: ThemedColor;
  thickness?: number;
}

/** Shows how far some work has come, or only that it goes on. Name it with `label`. */
export class ProgressBar extends View {
  declare readonly $props: ProgressBarProps;

  readonly #styler = new Styler(this, progressBarStyle, {
    variants: () => [this.#variant],
    own: () => ({ color: this.#color, thickness: this.#thickness }),
    onChange: (style) => this.#restyle(style),
  });
  readonly #shown = new Transition(this, () => this.#styler.style.duration);
  #value = 0;
  #max = 100;
  #variant: 'linear' | 'circular' = 'linear';
  #color: ThemedColor | null = null;
  #thickness: number | null = null;
  #isIndeterminate = false;
  #spinner: Drawable | null = null;
  /** True while one of the bar's own properties is being applied. */
  #keepsSpinner = false;

  constructor(props?: ProgressBarProps) {
    super();
    this.set(props);
    this.#styler.start();
  }

  /** It reads from 0 to `max`. The bar eases to it. */
  get value(): number {
    return clamp(this.#value, 0, this.#max);
  }
  set value(value: number) {
    this.#value = requireFinite('value', value);
    this.#advance();
  }

  /** 100 at first. */
  get max(): number {
    return this.#max;
  }
  set max(max: number) {
    this.#max = requirePositive('max', max);
    this.#advance();
  }

  /** Shows endless motion in place of the value. It asks for frames only while it is shown. */
  get indeterminate(): boolean {
    return this.#isIndeterminate;
  }
  set indeterminate(isIndeterminate: boolean) {
    if (requireBoolean('indeterminate', isIndeterminate) === this.#isIndeterminate) return;
    this.#styler.start(); // The first style would make a second spinner.
    this.#isIndeterminate = isIndeterminate;
    this.#makeSpinner();
    this.invalidateSemantics();
  }

  /** `'linear'` at first. A circle is as large as fits the view, and wants 40 pixels by default. */
  get variant(): 'linear' | 'circular' {
    return this.#variant;
  }
  set variant(variant: 'linear' | 'circular') {
    this.#variant = requireOneOf('variant', variant, ['linear', 'circular']);
    this.#styler.refresh();
  }

  /** The style's at first, which is `'primary'` by default. */
  get color(): ThemedColor {
    const { color } = this.#styler.style;
    return color instanceof ColorStateList ? color.defaultColor : color;
  }
  set color(color: ThemedColor | null) {
    this.#color = color === null ? null : requireThemedColor('color', color);
    this.#applyOwn();
  }

  /** Of the line; the style's at first, which is 4 pixels by default. */
  get thickness(): number {
    return this.#styler.style.thickness;
  }
  set thickness(thickness: number | null) {
    this.#thickness = thickness === null ? null : requirePositive('thickness', thickness);
    this.#applyOwn();
  }

  override jumpDrawablesToCurrentState(): void {
    super.jumpDrawablesToCurrentState();
    this.#shown.jumpTo();
  }

  /** Unlike `View`'s it takes no argument, so a subclass may call it with none. */
  protected override onThemeChanged(): void {}

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { length, diameter, thickness } = this.#styler.style;
    if (this.#variant === 'linear') this.setContentSize(length, thickness, widthSpec, heightSpec);
    else this.setContentSize(diameter, diameter, widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    const { padding } = this;
    const [left, top, right, bottom] = [
      padding.left,
      padding.top,
      this.width - padding.right,
      this.height - padding.bottom,
    ];
    if (right <= left || bottom <= top) return;
    if (this.#isIndeterminate) {
      drawPart(canvas, this.#spinner, { left, top, right, bottom });
    } else if (this.#variant === 'linear') {
      this.#drawBar(canvas, left, right, Math.round((top + bottom - this.thickness) / 2));
    } else {
      const box = boxAround((left + right) / 2, (top + bottom) / 2, Math.min(right - left, bottom - top) / 2);
      drawPart(canvas, withLevel(this.#styler.borrow('ring'), this.#shown.value), box);
    }
  }

  protected override onDetachedFromWindow(): void {
    this.#shown.jumpTo();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.role = 'progressbar';
    if (!this.#isIndeterminate) Object.assign(semantics, { value: this.value, min: 0, max: this.#max });
  }

  #drawBar(canvas: Canvas, left: number, right: number, top: number): void {
    const [bottom, fraction] = [top + this.thickness, this.#shown.value];
    drawPart(canvas, this.#styler.borrow('track'), { left, top, right, bottom });
    if (fraction === 0) return;
    const length = (right - left) * fraction;
    const start = isRtl(this) ? right - length : left;
    drawPart(canvas, withLevel(this.#styler.borrow('fill'), fraction), {
      left: start,
      top,
      right: start + length,
      bottom,
    });
  }

  #advance(): void {
    this.#shown.easeTo(this.value / this.#max);
    this.invalidateSemantics();
  }

  #applyOwn(): void {
    this.#keepsSpinner = true;
    this.#styler.refresh();
    this.#keepsSpinner = false;
  }

  /** A new spinner starts over, so one whose color is being animated would stand still. */
  #restyle(style: ProgressBarStyle): void {
    const spinner = this.#spinner;
    const isBuiltIn =
      spinner instanceof LinearIndeterminateDrawable || spinner instanceof CircularIndeterminateDrawable;
    if (this.#keepsSpinner && isBuiltIn) spinner.set({ color: activeColorOf(style), thickness: style.thickness });
    else this.#makeSpinner();
  }

  #makeSpinner(): void {
    const name = this.#variant === 'linear' ? 'indeterminateBar' : 'indeterminateRing';
    const spinner = this.#isIndeterminate ? this.#styler.make(name) : null;
    this.#spinner = this.replaceDrawable(this.#spinner, spinner);
  }
}
