import { Paint, Rect, TextLayout } from '@chromaview/core';
import type { Canvas, Drawable, Font, TextLayoutOptions, ThemedColor, TypeStyle, View } from '@chromaview/core';
import type { ControlSize } from '../control/style.ts';

/** A label floats to the outline, stands at the start of the box, or is for screen readers alone. */
export type LabelPosition = 'floating' | 'start' | 'hidden';

const SIZES = {
  default: { style: 'bodyLarge', across: 16, down: 16, icon: 24, gap: 12 },
  compact: { style: 'bodyMedium', across: 12, down: 10, icon: 20, gap: 8 },
} as const;
/** Between a floating label and the ends of the outline. */
const NOTCH_MARGIN = 4;
const MESSAGE_GAP = 4;
const DISABLED_TEXT = { role: 'onSurface', alpha: 0.38 } as const;

/** What a frame shows. */
export interface FrameContent {
  size: ControlSize;
  labelPosition: LabelPosition;
  hint: string;
  error: string;
  helperText: string;
  suffix: string;
  icon: Drawable | null;
  font: Font | null;
  endInset: number;
}

/** All of a field but its text: the outline, the label, the hint, the icon, the suffix and the message underneath. */
export class FieldFrame implements FrameContent {
  size: ControlSize = 'default';
  labelPosition: LabelPosition = 'floating';
  hint = '';
  error = '';
  helperText = '';
  suffix = '';
  icon: Drawable | null = null;
  font: Font | null = null;
  /** Such as "3/20"; empty for none. */
  counter = '';
  /** The room at the end of the box that a subclass draws in. */
  endInset = 0;
  /** From 0, where the label rests in the box, to 1, where it floats. */
  lift = 0;
  /** The outline, in the view. */
  box = new Rect();
  readonly #view: View;

  constructor(view: View) {
    this.#view = view;
  }

  get textStyle(): TypeStyle {
    const style = this.#view.resolvedTheme.type[SIZES[this.size].style];
    const { font } = this;
    return font ? { font, lineHeight: Math.ceil((style.lineHeight * font.size) / style.font.size) } : style;
  }

  get message(): string {
    return this.error || this.helperText;
  }

  get hasFloatingLabel(): boolean {
    return this.labelPosition === 'floating' && this.#view.label !== '';
  }

  /** The room above the box, for the upper half of a floating label. */
  get above(): number {
    return this.hasFloatingLabel ? Math.ceil(this.#smallStyle.lineHeight / 2) : 0;
  }

  /** Between the box and the text, at the top and at the bottom. */
  get inset(): number {
    return SIZES[this.size].down;
  }

  get beforeText(): number {
    const { gap } = SIZES[this.size];
    return this.#afterIcon + (this.#prefix ? Math.ceil(this.#line(this.#prefix).width) + gap : 0);
  }

  get afterText(): number {
    return this.#afterSuffix + (this.suffix ? Math.ceil(this.#line(this.suffix).width) + MESSAGE_GAP : 0);
  }

  /** The room under a box of this width. */
  below(width: number): number {
    return this.message || this.counter ? MESSAGE_GAP + this.#messageLayout(width).height : 0;
  }

  /** Places the box in a view of this size, and returns the part that is left for the text. */
  arrange(width: number, height: number, isMultiline: boolean): Rect {
    const { left, top, right, bottom } = this.#view.padding;
    const boxWidth = Math.max(0, width - left - right);
    const box = (this.box = new Rect(left, top + this.above, left + boxWidth, height - bottom - this.below(boxWidth)));
    const { lineHeight } = this.textStyle;
    const textHeight = isMultiline ? Math.max(lineHeight, box.height - 2 * this.inset) : lineHeight;
    const textTop = box.top + Math.floor((box.height - textHeight) / 2);
    const textWidth = Math.max(0, boxWidth - this.beforeText - this.afterText);
    const textLeft = this.#leftOf(this.beforeText, textWidth);
    return new Rect(textLeft, textTop, textLeft + textWidth, textTop + textHeight);
  }

  /** A paint in this color or, in a disabled field, in gray. */
  paint(color: ThemedColor): Paint {
    return new Paint({ color: this.#view.resolvedTheme.resolve(this.#view.enabled ? color : DISABLED_TEXT) });
  }

  /** The height of the whole frame, for a box of this width with so many lines of text. */
  heightFor(boxWidth: number, lineCount: number): number {
    return this.above + lineCount * this.textStyle.lineHeight + 2 * this.inset + this.below(boxWidth);
  }

  /** The width that the box needs to show `textWidth` pixels of text, and its floating label in full. */
  widthFor(textWidth: number): number {
    const label = this.hasFloatingLabel ? this.#line(this.#view.label).width : 0;
    return this.beforeText + Math.ceil(Math.max(textWidth, label)) + this.afterText;
  }

  /** Draws text that is not edited, cut to the one line of `viewport`. */
  drawLine(canvas: Canvas, text: string, viewport: Rect): void {
    const align = this.#isRtl ? 'right' : 'left';
    const line = this.#line(text, this.textStyle, { width: viewport.width, align, maxLines: 1, ellipsize: 'end' });
    line.draw(canvas, viewport.left, viewport.top, this.paint('onSurface'));
  }

  /** The baseline of a line of text in `viewport`. */
  baselineIn(viewport: Rect): number {
    return Math.round(viewport.top + this.#line('').baseline);
  }

  /** `align` is that of the text, which the hint stands in for if `isEmpty`. */
  draw(canvas: Canvas, viewport: Rect, isEmpty: boolean, align: TextLayoutOptions['align']): void {
    const { box, icon, lift } = this;
    const { across, icon: iconSize } = SIZES[this.size];
    const { isFocused, hovered } = this.#view;
    const quiet = this.paint('onSurfaceVariant');
    const accent = this.error ? 'error' : isFocused ? 'primary' : hovered ? 'onSurface' : null;
    const labelPaint = accent ? this.paint(accent) : quiet;
    const put = (text: TextLayout, fromStart: number, y: number, paint: Paint): void =>
      text.draw(canvas, this.#leftOf(fromStart, text.width), y, paint);

    this.#drawOutline(canvas, accent, this.hasFloatingLabel ? this.#drawLabel(canvas, viewport, labelPaint) : 0);
    if (icon) {
      const left = this.#leftOf(12, iconSize);
      const top = viewport.top + Math.round((this.textStyle.lineHeight - iconSize) / 2);
      icon.setBounds(left, top, left + iconSize, top + iconSize);
      const count = this.#view.enabled ? canvas.save() : canvas.saveLayer(DISABLED_TEXT.alpha);
      icon.draw(canvas);
      canvas.restoreToCount(count);
    }
    if (this.#prefix) put(this.#line(this.#prefix), this.#afterIcon, viewport.top, labelPaint);
    if (this.counter) {
      const counter = this.#line(this.counter, this.#smallStyle);
      put(counter, box.width - across - counter.width, box.bottom + MESSAGE_GAP, quiet);
    }
    if (this.message) {
      const left = this.#leftOf(across, this.#messageWidth(box.width));
      this.#messageLayout(box.width).draw(canvas, left, box.bottom + MESSAGE_GAP, this.error ? labelPaint : quiet);
    }
    // A resting label has the place of these two.
    const fading = quiet.clone().set({ alpha: this.hasFloatingLabel ? lift : 1 });
    if (fading.alpha === 0) return;
    const suffix = this.#line(this.suffix);
    put(suffix, box.width - this.#afterSuffix - suffix.width, viewport.top, fading);
    if (!isEmpty) return;
    const maxLines = Math.max(1, Math.floor(viewport.height / this.textStyle.lineHeight));
    const hint = this.#line(this.hint, this.textStyle, { width: viewport.width, align, maxLines, ellipsize: 'end' });
    hint.draw(canvas, viewport.left, viewport.top, fading);
  }

  get #smallStyle(): TypeStyle {
    return this.#view.resolvedTheme.type.bodySmall;
  }

  get #isRtl(): boolean {
    return this.#view.resolvedLayoutDirection === 'rtl';
  }

  get #prefix(): string {
    return this.labelPosition === 'start' ? this.#view.label : '';
  }

  get #afterIcon(): number {
    const { across, icon, gap } = SIZES[this.size];
    return this.icon ? 12 + icon + gap : across;
  }

  get #afterSuffix(): number {
    return this.endInset || SIZES[this.size].across;
  }

  /** The left edge of something that begins so far from the start of the box. */
  #leftOf(fromStart: number, width: number): number {
    return this.#isRtl ? this.box.right - fromStart - width : this.box.left + fromStart;
  }

  #line(text: string, style: TypeStyle = this.textStyle, options?: Partial<TextLayoutOptions>): TextLayout {
    return new TextLayout({ text, ...style, measurer: this.#view.textMeasurer, ...options });
  }

  #messageWidth(boxWidth: number): number {
    const { across } = SIZES[this.size];
    // The counter is given the room of its widest value, so that typing never wraps the message anew.
    const widest = this.counter.replace(/.*\/(.*)/, '$1/$1');
    const counter = widest ? Math.ceil(this.#line(widest, this.#smallStyle).width) + across : 0;
    return Math.max(0, boxWidth - 2 * across - counter);
  }

  #messageLayout(boxWidth: number): TextLayout {
    const options = { width: this.#messageWidth(boxWidth), align: this.#isRtl ? 'right' : 'left' } as const;
    return this.#line(this.message, this.#smallStyle, options);
  }

  /** Returns the width of the gap that the label needs in the outline. */
  #drawLabel(canvas: Canvas, viewport: Rect, paint: Paint): number {
    const { box, lift, textStyle } = this;
    const { across } = SIZES[this.size];
    const mix = (resting: number, floating: number): number => resting + (floating - resting) * lift;
    // Two sizes are rasterized, and the motion between them is a scaling of the larger.
    const style = lift === 1 ? this.#smallStyle : textStyle;
    const scale = mix(textStyle.font.size, this.#smallStyle.font.size) / style.font.size;
    const width = Math.max(0, mix(box.width - this.beforeText - this.#afterSuffix, box.width - 2 * across) / scale);
    const align = this.#isRtl ? 'right' : 'left';
    const label = this.#line(this.#view.label, style, { width, align, maxLines: 1, ellipsize: 'end' });
    canvas.save();
    canvas.translate(this.#leftOf(mix(this.beforeText, across), width * scale), mix(viewport.centerY, box.top));
    canvas.translate(0, mix((textStyle.lineHeight - viewport.height) / 2, 0));
    canvas.scale(scale);
    label.draw(canvas, 0, -label.height / 2, paint);
    canvas.restore();
    return lift * (label.width * scale + 2 * NOTCH_MARGIN);
  }

  #drawOutline(canvas: Canvas, accent: ThemedColor | null, notch: number): void {
    const { left, top, right, bottom } = this.box;
    const { enabled, isFocused, resolvedTheme: theme } = this.#view;
    const color = theme.resolve(enabled ? (accent ?? 'outline') : { role: 'onSurface', alpha: 0.16 });
    const paint = new Paint({ color, style: 'stroke', strokeWidth: isFocused ? 2 : 1 });
    const half = paint.strokeWidth / 2;
    const gap = Math.round(this.#leftOf(SIZES[this.size].across - NOTCH_MARGIN, notch));
    const gapEnd = gap + Math.ceil(notch);
    const parts =
      notch === 0
        ? [[left, top, right]]
        : [
            [left, top, gap],
            [gap, top + 4, gapEnd],
            [gapEnd, top, right],
          ];
    for (const [from, upper, to] of parts) {
      canvas.save();
      canvas.clipRect(from, upper, to, bottom);
      canvas.drawRoundRect(
        left + half,
        top + half,
        right - half,
        bottom - half,
        Math.max(0, theme.shape.small - half),
        paint,
      );
      canvas.restore();
    }
  }
}
