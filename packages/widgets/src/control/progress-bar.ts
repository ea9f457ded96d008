import { CircularIndeterminateDrawable, LinearIndeterminateDrawable, View } from '@chromaview/core';
import type { Canvas, IndeterminateDrawable, Semantics, ThemedColor, ViewProps } from '@chromaview/core';
import {
  clamp,
  requireBoolean,
  requireFinite,
  requireOneOf,
  requirePositive,
  requireThemedColor,
} from '@chromaview/core/kit';
import { DISABLED_CONTAINER, DISABLED_CONTENT, fillOf, isRtl, strokeOf } from './style.ts';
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

const DEFAULT_LENGTH = 200;
const DEFAULT_DIAMETER = 40;

/** Shows how far some work has come, or only that it goes on. Name it with `label`. */
export class ProgressBar extends View {
  declare readonly $props: ProgressBarProps;

  readonly #shown = new Transition(this, 250);
  #value = 0;
  #max = 100;
  #variant: 'linear' | 'circular' = 'linear';
  #color: ThemedColor = 'primary';
  #thickness = 4;
  #spinner: IndeterminateDrawable | null = null;

  constructor(props?: ProgressBarProps) {
    super();
    this.set(props);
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
    return this.#spinner !== null;
  }
  set indeterminate(isIndeterminate: boolean) {
    if (requireBoolean('indeterminate', isIndeterminate) !== this.indeterminate) this.#makeSpinner(isIndeterminate);
    this.invalidateSemantics();
  }

  /** `'linear'` at first. A circle is as large as fits the view, and wants 40 pixels. */
  get variant(): 'linear' | 'circular' {
    return this.#variant;
  }
  set variant(variant: 'linear' | 'circular') {
    this.#variant = requireOneOf('variant', variant, ['linear', 'circular']);
    this.#makeSpinner(this.indeterminate);
    this.requestLayout();
    this.invalidate();
  }

  /** `'primary'` at first. */
  get color(): ThemedColor {
    return this.#color;
  }
  set color(color: ThemedColor) {
    this.#color = requireThemedColor('color', color);
    this.#styleSpinner();
  }

  /** Of the line; 4 pixels at first. */
  get thickness(): number {
    return this.#thickness;
  }
  set thickness(thickness: number) {
    this.#thickness = requirePositive('thickness', thickness);
    this.#styleSpinner();
    this.requestLayout();
  }

  override jumpDrawablesToCurrentState(): void {
    super.jumpDrawablesToCurrentState();
    this.#shown.jumpTo();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    if (this.#variant === 'linear') this.setContentSize(DEFAULT_LENGTH, this.#thickness, widthSpec, heightSpec);
    else this.setContentSize(DEFAULT_DIAMETER, DEFAULT_DIAMETER, widthSpec, heightSpec);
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
    if (this.#spinner) {
      this.#spinner.setBounds(left, top, right, bottom);
      this.#spinner.draw(canvas);
    } else if (this.#variant === 'linear') {
      this.#drawBar(canvas, left, right, Math.round((top + bottom - this.#thickness) / 2));
    } else {
      const radius = Math.max(0, Math.min(right - left, bottom - top) - this.#thickness) / 2;
      this.#drawRing(canvas, (left + right) / 2, (top + bottom) / 2, radius);
    }
  }

  protected override onThemeChanged(): void {
    this.#styleSpinner();
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    this.#styleSpinner();
  }

  protected override onDetachedFromWindow(): void {
    this.#shown.jumpTo();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.role = 'progressbar';
    if (!this.#spinner) Object.assign(semantics, { value: this.value, min: 0, max: this.#max });
  }

  get #activeColor(): ThemedColor {
    return this.enabled ? this.#color : DISABLED_CONTENT;
  }

  get #trackColor(): ThemedColor {
    // Under forced colors a container is the same as the primary color.
    if (this.resolvedTheme.isForcedColors) return { role: 'outline', alpha: 0.3 };
    return this.enabled ? 'secondaryContainer' : DISABLED_CONTAINER;
  }

  #drawBar(canvas: Canvas, left: number, right: number, top: number): void {
    const [bottom, radius] = [top + this.#thickness, this.#thickness / 2];
    canvas.drawRoundRect(left, top, right, bottom, radius, fillOf(this, this.#trackColor));
    if (this.#shown.value === 0) return;
    const length = Math.max(this.#thickness, (right - left) * this.#shown.value);
    const start = isRtl(this) ? right - length : left;
    canvas.drawRoundRect(start, top, start + length, bottom, radius, fillOf(this, this.#activeColor));
  }

  #drawRing(canvas: Canvas, x: number, y: number, radius: number): void {
    canvas.drawCircle(x, y, radius, strokeOf(this, this.#trackColor, this.#thickness));
    if (this.#shown.value === 0) return;
    const paint = strokeOf(this, this.#activeColor, this.#thickness);
    canvas.drawArc(x - radius, y - radius, x + radius, y + radius, -90, 360 * this.#shown.value, false, paint);
  }

  #advance(): void {
    this.#shown.easeTo(this.value / this.#max);
    this.invalidateSemantics();
  }

  #makeSpinner(isWanted: boolean): void {
    const Spinner = this.#variant === 'linear' ? LinearIndeterminateDrawable : CircularIndeterminateDrawable;
    this.#spinner = this.replaceDrawable(this.#spinner, isWanted ? new Spinner() : null);
    this.#styleSpinner();
  }

  #styleSpinner(): void {
    const trackColor = this.#variant === 'linear' ? this.#trackColor : null;
    this.#spinner?.set({ color: this.#activeColor, trackColor, thickness: this.#thickness });
    this.invalidate();
  }
}
