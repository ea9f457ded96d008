import { Drawable, Paint, RippleDrawable, View } from '@chromaview/core';
import type { Canvas, DrawableState, InputEvent, Outline, Point, Semantics, TextLayout } from '@chromaview/core';
import type { ShapeName, ViewProps } from '@chromaview/core';
import {
  clamp,
  requireBoolean,
  requireInRange,
  requireText,
  resolveStatefulColor,
  type StylerOptions,
} from '@chromaview/core/kit';
import { Styler, type StyleDefinition } from '@chromaview/core/kit';
import { Caption, heightAround, roomIn } from './caption.ts';
import type { CompoundButtonStyle } from './compound-button-style.ts';
import { drawPlaced, radiusIn } from './parts.ts';
import { isRtl, requireSize, type ControlSize } from './style.ts';
import type { CheckableEvents } from './toggle-button.ts';
import { Transition } from './transition.ts';

/** The writable properties of `CompoundButton`, where each is described. */
export interface CompoundButtonProps extends ViewProps {
  text?: string;
  checked?: boolean;
  size?: ControlSize;
  onChange?: (checked: boolean) => void;
}

const FEEDBACK_STATES: readonly DrawableState[] = ['hovered', 'pressed', 'focus_visible', 'dragged'];

/**
 * What `CheckBox`, `RadioButton` and `Switch` share: an indicator that is on or off, beside text that wraps. To make
 * another, give the constructor a style of your own, draw its parts in `onDrawIndicator`, and provide a role.
 */
export abstract class CompoundButton<Style extends CompoundButtonStyle = CompoundButtonStyle> extends View {
  declare readonly $props: CompoundButtonProps;
  declare readonly $events: CheckableEvents;

  static readonly #styling: StylerOptions<CompoundButtonStyle> = {
    variants: (view) => [(view as CompoundButton).#size === 'compact' && 'compact'],
    onChange: (style, view) => (view as CompoundButton).#styleHalo(style),
  };

  readonly #caption = new Caption(this);
  readonly #onness = new Transition(this, () => this.resolvedStyle.duration);
  /** Not of `Style`, which would keep a `CheckBox` from being assigned to a plain `CompoundButton`. */
  readonly #styler: Styler<CompoundButtonStyle>;
  /** Made when it first has something to show, since most controls are never touched. */
  #halo: RippleDrawable | null = null;
  #checked = false;
  #size: ControlSize = 'default';

  /** `definition` is what `defineStyle` returned. A subclass assigns its props itself, with `set`. */
  constructor(definition: StyleDefinition<Style>) {
    super();
    this.#styler = new Styler<CompoundButtonStyle>(this, definition, CompoundButton.#styling);
    this.set({ clickable: true, pointerIcon: 'pointer' });
  }

  /** Shown beside the indicator. Without it, name the control with `label`. */
  get text(): string {
    return this.#caption.text;
  }
  set text(text: string) {
    if (requireText('text', text) === this.text) return;
    this.#caption.text = text;
    this.requestLayout();
    this.invalidate();
    this.invalidateSemantics();
  }

  /** Whether it is on. */
  get checked(): boolean {
    return this.#checked;
  }
  set checked(checked: boolean) {
    if (requireBoolean('checked', checked) === this.#checked) return;
    this.#checked = checked;
    this.#onness.easeTo(Number(checked));
    this.refreshDrawableState();
    this.invalidateSemantics();
    this.onCheckedChanged();
  }

  /** 40 pixels high by default, and 32 when `'compact'`. */
  get size(): ControlSize {
    return this.#size;
  }
  set size(size: ControlSize) {
    this.#size = requireSize(size);
    this.#styler.refresh();
  }

  override get baseline(): number {
    if (!this.text) return -1;
    const layout = this.#layoutIn(this.measuredWidth);
    return Math.round(this.#textTop(layout, this.measuredHeight) + layout.baseline);
  }

  override performClick(source: InputEvent | null = null): boolean {
    if (!this.enabled) return false;
    this.onToggle();
    super.performClick(source);
    return true;
  }

  override jumpDrawablesToCurrentState(): void {
    super.jumpDrawablesToCurrentState();
    this.#onness.jumpTo();
  }

  /** The style in force, from the theme, `styleName` and `size`. */
  protected get resolvedStyle(): Style {
    return this.#styler.style as Style;
  }

  /** How far on the indicator looks, from 0 to 1. It follows `checked` with a short transition. */
  protected get onness(): number {
    return this.#onness.value;
  }

  /** The width of the indicator's box, with the room for its feedback. It is the style's `height` at first. */
  protected get indicatorWidth(): number {
    return this.resolvedStyle.height;
  }

  /** The side of the text that the indicator is on. */
  protected get indicatorSide(): 'start' | 'end' {
    return 'start';
  }

  /** The middle of the indicator. */
  protected get indicatorCenter(): Point {
    const { left, top, right, bottom } = this.padding;
    const half = this.indicatorWidth / 2;
    const x = this.#isIndicatorLeft ? left + half : this.width - right - half;
    return { x: Math.round(x), y: Math.round((this.height + top - bottom) / 2) };
  }

  /** The middle of the hover and press feedback. */
  protected get feedbackCenter(): Point {
    return this.indicatorCenter;
  }

  /** Where the focus ring goes, around the origin. It is the indicator's box at first. */
  protected get focusOutline(): Outline {
    return centeredOutline(this.indicatorWidth, this.resolvedStyle.height, 0);
  }

  /** Draws the indicator around the origin. */
  protected abstract onDrawIndicator(canvas: Canvas): void;

  /**
   * Draws a part of the style around the origin, with `onness` as its `level`. It sees the view's state, and `extraState`
   * as well.
   */
  protected drawPart(
    canvas: Canvas,
    name: keyof Style,
    width: number,
    height: number,
    extraState?: DrawableState,
  ): void {
    drawPlaced(canvas, this.#styler.borrow(name as never), {
      left: -Math.floor(width / 2),
      top: -Math.floor(height / 2),
      width,
      height,
      level: clamp(this.onness, 0, 1) * Drawable.MAX_LEVEL,
      state: extraState ? [...this.drawableState, extraState] : this.drawableState,
    });
  }

  /** A `focusOutline` for an indicator of this size and these corners: the style's `focusGap` outside it, where that fits. */
  protected outlineAround(width: number, height: number, cornerRadius: number | ShapeName): Outline {
    const gap = clamp((this.resolvedStyle.height - height) / 2, 0, this.resolvedStyle.focusGap);
    const radius = radiusIn(this.resolvedTheme, cornerRadius, height / 2);
    return centeredOutline(width + 2 * gap, height + 2 * gap, radius > 0 ? radius + gap : 0);
  }

  /** Shows the indicator at a point between off and on, as a drag does. Null lets it go back to `checked`. */
  protected holdIndicator(onness: number | null): void {
    if (onness === null) this.#onness.easeTo(Number(this.#checked));
    else this.#onness.jumpTo(requireInRange('onness', onness, 0, 1));
  }

  /** Makes the change that a click asks for, and sends `'change'`. */
  protected onToggle(): void {
    this.checked = !this.#checked;
    this.emit('change', this.#checked);
  }

  /** `checked` has changed, by the user or by an assignment. */
  protected onCheckedChanged(): void {}

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const layout = this.text ? this.#layoutIn(roomIn(widthSpec)) : null;
    const width = this.indicatorWidth + (layout ? Math.ceil(layout.width) + this.#textMargins : 0);
    this.setContentSize(width, heightAround(layout?.height ?? 0, this.resolvedStyle.height), widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    drawAt(canvas, this.indicatorCenter, () => this.onDrawIndicator(canvas));
    if (this.#halo) drawAt(canvas, this.feedbackCenter, () => this.#halo?.draw(canvas));
    if (!this.text || this.#textRoomIn(this.width) <= 0) return;
    const layout = this.#layoutIn(this.width);
    const { gap, textColor } = this.resolvedStyle;
    // Text that comes first lines up with the text of the views above and below.
    const before = this.indicatorSide === 'start' ? this.indicatorWidth + gap : 0;
    const after = this.indicatorWidth + this.#textMargins - before;
    const paint = new Paint({ color: resolveStatefulColor(textColor, this.drawableState, this.resolvedTheme) });
    layout.draw(canvas, this.padding.left + (isRtl(this) ? after : before), this.#textTop(layout, this.height), paint);
  }

  protected override onDrawFocusRing(canvas: Canvas): void {
    drawAt(canvas, this.indicatorCenter, () => super.onDrawFocusRing(canvas, this.focusOutline));
  }

  protected override drawableStateChanged(): void {
    if (!this.#halo && this.drawableState.some((name) => FEEDBACK_STATES.includes(name))) {
      const style = this.resolvedStyle;
      const halo = (this.#halo = this.replaceDrawable(null, new RippleDrawable()));
      this.#styleHalo(style);
      // It starts at rest, so that its first state fades in as any other does.
      halo.state = [];
      halo.jumpToCurrentState();
    }
    super.drawableStateChanged();
  }

  protected override onCreateDrawableState(): DrawableState[] {
    return [...super.onCreateDrawableState(), ...(this.#checked ? (['checked'] as const) : [])];
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.checked = this.#checked;
    if (this.text) semantics.text = this.text;
  }

  protected override onThemeChanged(): void {
    if (this.#caption.isStale(this.resolvedStyle.textStyle)) this.requestLayout();
  }

  protected override onFontsChanged(): void {
    this.#caption.forget();
    this.requestLayout();
  }

  protected override onDetachedFromWindow(): void {
    this.#onness.jumpTo(Number(this.#checked));
  }

  get #isIndicatorLeft(): boolean {
    return (this.indicatorSide === 'start') !== isRtl(this);
  }

  get #textMargins(): number {
    return this.resolvedStyle.gap + this.resolvedStyle.padding;
  }

  #styleHalo({ height, pressEffect, pressColor, pressRadius }: CompoundButtonStyle): void {
    const halo = this.#halo;
    if (!halo) return;
    const half = height / 2;
    halo.effect = pressEffect;
    halo.color = pressColor;
    halo.cornerRadius = pressRadius;
    halo.radius = pressRadius === null && half > 0 ? half : null;
    halo.setBounds(-half, -half, half, half);
  }

  #textRoomIn(width: number): number {
    return width - this.padding.left - this.padding.right - this.indicatorWidth - this.#textMargins;
  }

  #layoutIn(width: number): TextLayout {
    const room = this.#textRoomIn(width);
    // Text with no room at all is not drawn, so it must not make the control tall.
    return this.#caption.layout(this.resolvedStyle.textStyle, room > 0 ? room : Infinity);
  }

  #textTop(layout: TextLayout, height: number): number {
    return Math.round((height + this.padding.top - this.padding.bottom - layout.height) / 2);
  }
}

function drawAt(canvas: Canvas, { x, y }: Point, draw: () => void): void {
  const count = canvas.save();
  canvas.translate(x, y);
  draw();
  canvas.restoreToCount(count);
}

/** A rounded box around the origin. */
function centeredOutline(width: number, height: number, radius: number): Outline {
  return { left: -width / 2, top: -height / 2, right: width / 2, bottom: height / 2, radius };
}
