import { Rect, TextLayout } from '@chromaview/core';
import type { Drawable, Font, TextLayoutOptions, TypeStyle, View } from '@chromaview/core';
import { isOutlined, type FieldStyle, type LabelPosition } from './field-style.ts';

/** What a frame needs of the `Styler` of any kind of field. */
export interface FieldStyler<Style extends FieldStyle = FieldStyle> {
  readonly style: Style;
  part(name: 'background'): Drawable | null;
  refresh(): void;
}

/** What a frame asks its field. */
export interface FrameOwner {
  styler(): FieldStyler;
  /** The room at the end of the box that the field draws in; 0 for none. */
  endInset(): number;
}

/** What a frame shows. */
export interface FrameContent {
  /** Null leaves it to the style. */
  labelPosition: LabelPosition | null;
  hint: string;
  error: string;
  helperText: string;
  suffix: string;
  icon: Drawable | null;
  font: Font | null;
}

/** Holds and places all of a field but its text: the box, the label, the hint, the icon, the suffix and the message. */
export class FieldFrame implements FrameContent {
  labelPosition: LabelPosition | null = null;
  hint = '';
  error = '';
  helperText = '';
  suffix = '';
  icon: Drawable | null = null;
  font: Font | null = null;
  /** Such as "3/20"; empty for none. */
  counter = '';
  /** From 0, where the label rests in the box, to 1, where it floats. */
  lift = 0;
  /** In the view. */
  box = new Rect();
  readonly view: View;
  readonly #owner: FrameOwner;

  constructor(view: View, owner: FrameOwner) {
    this.view = view;
    this.#owner = owner;
  }

  get style(): FieldStyle {
    return this.#owner.styler().style;
  }

  get background(): Drawable | null {
    return this.#owner.styler().part('background');
  }

  get textStyle(): TypeStyle {
    const style = this.view.resolvedTheme.type[this.style.textStyle];
    const { font } = this;
    return font ? { font, lineHeight: Math.ceil((style.lineHeight * font.size) / style.font.size) } : style;
  }

  get labelStyle(): TypeStyle {
    return this.view.resolvedTheme.type[this.style.labelTextStyle];
  }

  get messageStyle(): TypeStyle {
    return this.view.resolvedTheme.type[this.style.messageTextStyle];
  }

  get message(): string {
    return this.error || this.helperText;
  }

  /** Where the label is drawn. It floats only where it would cross neither a part of the theme's nor the text. */
  get labelPlace(): LabelPosition {
    if (this.view.label === '') return 'hidden';
    const wanted = this.labelPosition ?? this.style.labelPosition;
    if (wanted !== 'floating') return wanted;
    return isOutlined(this.style) && this.#spareHeight >= this.labelStyle.font.size ? 'floating' : 'above';
  }

  /** The side that lines start from. */
  get startSide(): 'left' | 'right' {
    return this.view.resolvedLayoutDirection === 'rtl' ? 'right' : 'left';
  }

  get afterIcon(): number {
    const { padding, iconInset, iconSize, gap } = this.style;
    return this.icon ? iconInset + iconSize + gap : padding;
  }

  get beforeText(): number {
    const label = this.labelPlace === 'start' ? Math.ceil(this.line(this.view.label).width) + this.style.gap : 0;
    return this.afterIcon + label;
  }

  get afterText(): number {
    return this.afterSuffix + (this.suffix ? Math.ceil(this.line(this.suffix).width) + this.style.suffixGap : 0);
  }

  get afterSuffix(): number {
    return this.#owner.endInset() || this.style.padding;
  }

  /** Places the box in a view of this size, and returns the part that is left for the text. */
  arrange(width: number, height: number, isMultiline: boolean): Rect {
    const { left, top, right, bottom } = this.view.padding;
    const boxWidth = Math.max(0, width - left - right);
    const box = new Rect(left, top + this.#above, left + boxWidth, height - bottom - this.#below(boxWidth));
    this.box = box;
    this.background?.setBounds(box.left, box.top, box.right, box.bottom);
    const { lineHeight } = this.textStyle;
    const textHeight = isMultiline ? Math.max(lineHeight, box.height - this.#spareHeight) : lineHeight;
    const textTop = box.top + Math.floor((box.height - textHeight) / 2);
    const textWidth = Math.max(0, boxWidth - this.beforeText - this.afterText);
    const textLeft = this.leftOf(this.beforeText, textWidth);
    return new Rect(textLeft, textTop, textLeft + textWidth, textTop + textHeight);
  }

  /** The height of the whole frame, for a box of this width with so many lines of text. */
  heightFor(boxWidth: number, lineCount: number): number {
    return this.#above + lineCount * this.textStyle.lineHeight + this.#spareHeight + this.#below(boxWidth);
  }

  /** The width that the box needs to show `textWidth` pixels of text, and its label in full. */
  widthFor(textWidth: number): number {
    const { labelPlace, view } = this;
    const inside = labelPlace === 'floating' ? this.line(view.label).width : 0;
    const above =
      labelPlace === 'above' ? this.line(view.label, this.labelStyle).width + 2 * this.style.messageInset : 0;
    return Math.max(this.beforeText + Math.ceil(Math.max(textWidth, inside)) + this.afterText, Math.ceil(above));
  }

  /** The baseline of a line of text in `viewport`. */
  baselineIn(viewport: Rect): number {
    return Math.round(viewport.top + this.line('').baseline);
  }

  /** The left edge of something that begins so far from the start of the box. */
  leftOf(fromStart: number, width: number): number {
    return this.startSide === 'right' ? this.box.right - fromStart - width : this.box.left + fromStart;
  }

  line(text: string, style: TypeStyle = this.textStyle, options?: Partial<TextLayoutOptions>): TextLayout {
    return new TextLayout({ text, ...style, measurer: this.view.textMeasurer, ...options });
  }

  /** One line from the start of a room of this width, with an ellipsis if it is too long. */
  cutLine(text: string, style: TypeStyle, width: number): TextLayout {
    return this.line(text, style, { width, align: this.startSide, maxLines: 1, ellipsize: 'end' });
  }

  messageWidth(boxWidth: number): number {
    const { padding, messageInset } = this.style;
    // The counter is given the room of its widest value, so that typing never wraps the message anew.
    const widest = this.counter.replace(/.*\/(.*)/, '$1/$1');
    const counter = widest ? Math.ceil(this.line(widest, this.messageStyle).width) + padding : 0;
    return Math.max(0, boxWidth - 2 * messageInset - counter);
  }

  messageLayout(boxWidth: number): TextLayout {
    return this.line(this.message, this.messageStyle, { width: this.messageWidth(boxWidth), align: this.startSide });
  }

  /** The room above and below the text together. More lines, or a `font` of the field's own, keep it and grow the box. */
  get #spareHeight(): number {
    const { height, verticalPadding, textStyle } = this.style;
    if (height === null) return 2 * verticalPadding;
    return Math.max(0, height - this.view.resolvedTheme.type[textStyle].lineHeight);
  }

  /** The room over the box, for a label or for the upper half of one. */
  get #above(): number {
    const { labelPlace } = this;
    if (labelPlace === 'floating') return Math.ceil(this.labelStyle.lineHeight / 2);
    return labelPlace === 'above' ? Math.ceil(this.labelStyle.lineHeight + this.style.labelGap) : 0;
  }

  #below(boxWidth: number): number {
    return this.message || this.counter ? this.style.messageGap + this.messageLayout(boxWidth).height : 0;
  }
}
