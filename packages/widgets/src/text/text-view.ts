import { MeasureSpec, TextLayout, Theme, View } from '@chromaview/core';
import type { Canvas, Ellipsize, Font, Semantics, StatefulColor, TextAlign, TextSpan } from '@chromaview/core';
import type { FocusDirection, KeyEvent, ListenerProps, MotionEvent, Outline, Point, Rect } from '@chromaview/core';
import type { TypeStyleName, ViewEvents, ViewProps } from '@chromaview/core';
import {
  openLink,
  requireOneOf,
  requireStatefulColor,
  requireText,
  Styler,
  type StylerOptions,
} from '@chromaview/core/kit';
import { requireLimit } from './checks.ts';
import { paintFor } from './painting.ts';
import { resolveAlign, TEXT_ALIGNS } from './text-align.ts';
import { TextInteraction } from './text-interaction.ts';
import { textViewStyle, type TextViewStyle } from './text-view-style.ts';

const NO_SPANS: readonly TextSpan[] = [];
/** How much of the spare room comes before the text. */
const ALIGN_SHARES = { left: 0, top: 0, center: 0.5, right: 1, bottom: 1 };

/** The events of a `TextView`. */
export interface TextViewEvents extends ViewEvents {
  /** The `link` of the span that the user chose. With no listener, a web, mail or phone address opens in a new tab. */
  linkClick: string;
}

/** The writable properties of `TextView`, where each is described. */
export interface TextViewProps extends ViewProps, ListenerProps<TextViewEvents> {
  selectable?: boolean;
  text?: string;
  spans?: readonly TextSpan[];
  textStyle?: TypeStyleName;
  font?: Font | null;
  textColor?: StatefulColor;
  textAlign?: TextAlign;
  verticalAlign?: 'top' | 'center' | 'bottom';
  maxLines?: number;
  ellipsize?: Ellipsize;
}

/** Shows text, wrapped to its width. */
export class TextView extends View {
  declare readonly $props: TextViewProps;
  declare readonly $events: TextViewEvents;

  /** Shared, since a closure for each would weigh on the most numerous of views. */
  static readonly #styling: StylerOptions<TextViewStyle> = {
    onChange: (style, view) => (view as TextView).#wear(style),
  };

  readonly #styler: Styler<TextViewStyle> = new Styler(this, textViewStyle, TextView.#styling);
  #hasStylePadding = false;
  #text = '';
  #spans = NO_SPANS;
  #textStyle: TypeStyleName | null = null;
  #font: Font | null = null;
  #textColor: StatefulColor | null = null;
  #textAlign: TextAlign = 'start';
  #verticalAlign: 'top' | 'center' | 'bottom' = 'top';
  #maxLines = Infinity;
  #ellipsize: Ellipsize = 'end';
  #layout: TextLayout | null = null;
  #layoutWidth = Infinity;
  /** Whether a parent has asked how wide the text is. It may do so first, and then hold the view to what came out. */
  #widthMatters = false;
  #interaction: TextInteraction | null = null;

  constructor(props?: TextViewProps) {
    super();
    this.set(props);
    this.#styler.start();
  }

  /** Shown as it is, never read as markup. */
  get text(): string {
    return this.#text;
  }
  set text(text: string) {
    if (text === this.#text) return;
    this.#text = requireText('text', text);
    this.#interaction?.clear();
    this.#replaceText();
    this.invalidateSemantics();
  }

  /** Ranges of the text in another color, weight or size. One with a `link` can be clicked. */
  get spans(): readonly TextSpan[] {
    return this.#spans;
  }
  set spans(spans: readonly TextSpan[]) {
    if (spans.length === 0 && this.#spans.length === 0) return;
    this.#spans = [...spans];
    this.#setInteraction(this.selectable);
    this.#reflow();
  }

  /** A step of the theme's type scale. At first the style's, which by default is `'bodyMedium'`. */
  get textStyle(): TypeStyleName {
    return this.#textStyle ?? this.#styler.style.textStyle;
  }
  set textStyle(name: TypeStyleName | null) {
    this.#textStyle =
      name === null ? null : requireOneOf('textStyle', name, Object.keys(Theme.default.type) as TypeStyleName[]);
    this.#reflow();
  }

  /** Used in place of `textStyle`. */
  get font(): Font | null {
    return this.#font;
  }
  set font(font: Font | null) {
    this.#font = font;
    this.#reflow();
  }

  /** At first the style's, which by default is `'onSurface'`. */
  get textColor(): StatefulColor {
    return this.#textColor ?? this.#styler.style.textColor;
  }
  set textColor(color: StatefulColor | null) {
    this.#textColor = color === null ? null : requireStatefulColor('textColor', color);
    this.invalidate();
  }

  /** `'start'`, the default, and `'end'` follow the view's direction. */
  get textAlign(): TextAlign {
    return this.#textAlign;
  }
  set textAlign(align: TextAlign) {
    this.#textAlign = requireOneOf('textAlign', align, TEXT_ALIGNS);
    this.#reflow();
  }

  /** Where the text sits in a view that is taller than it. */
  get verticalAlign(): 'top' | 'center' | 'bottom' {
    return this.#verticalAlign;
  }
  set verticalAlign(align: 'top' | 'center' | 'bottom') {
    this.#verticalAlign = requireOneOf('verticalAlign', align, ['top', 'center', 'bottom']);
    this.#reflow();
  }

  /** The most lines to show; no limit at first. */
  get maxLines(): number {
    return this.#maxLines;
  }
  set maxLines(count: number) {
    this.#maxLines = requireLimit('maxLines', count, 1);
    this.#reflow();
  }

  /** Where an ellipsis stands for what `maxLines` leaves out; `'end'` at first. */
  get ellipsize(): Ellipsize {
    return this.#ellipsize;
  }
  set ellipsize(where: Ellipsize) {
    this.#ellipsize = requireOneOf('ellipsize', where, ['none', 'start', 'middle', 'end']);
    this.#reflow();
  }

  /** Whether the user can select the text and copy it. The view then takes focus. */
  get selectable(): boolean {
    return this.#interaction?.isSelectable ?? false;
  }
  set selectable(isSelectable: boolean) {
    if (isSelectable !== this.selectable) this.#setInteraction(isSelectable);
  }

  /** Empty if nothing is selected. */
  get selectedText(): string {
    return this.#interaction ? this.#text.substring(this.#interaction.anchor, this.#interaction.caret.offset) : '';
  }

  override get baseline(): number {
    return this.#layout ? Math.round(this.#textTop(this.#layout, this.measuredHeight) + this.#layout.baseline) : -1;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    return (this.enabled && this.#interaction?.onTouchEvent(event)) || super.onTouchEvent(event);
  }

  override onKeyDown(event: KeyEvent): boolean {
    return this.#interaction?.onKeyDown(event) || super.onKeyDown(event);
  }

  override onResolvePointerIcon(event: MotionEvent): string | null {
    if (this.enabled && this.#interaction?.links.at(event)) return 'pointer';
    return super.onResolvePointerIcon(event) ?? (this.enabled && this.selectable ? 'text' : null);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const mode = MeasureSpec.getMode(widthSpec);
    const room = Math.max(0, MeasureSpec.getSize(widthSpec) - this.padding.left - this.padding.right);
    this.#widthMatters ||= mode !== MeasureSpec.EXACTLY;
    const layout = this.#layoutFor(mode === MeasureSpec.UNSPECIFIED ? Infinity : room);
    this.setContentSize(Math.ceil(layout.width), Math.ceil(layout.height), widthSpec, heightSpec);
  }

  protected override onSizeChanged(): void {
    if (this.#interaction) this.invalidateSemantics();
  }

  protected override onDraw(canvas: Canvas): void {
    const { x, y } = this.#origin;
    const interaction = this.#interaction;
    interaction?.painter.drawHighlight(canvas, interaction);
    this.#drawnLayout.draw(canvas, x, y, paintFor(this, this.textColor), this.resolvedTheme);
    interaction?.painter.drawHandles(canvas, interaction.gestures.handles());
  }

  protected override onDrawFocusRing(canvas: Canvas, outline: Outline | null = this.outline): void {
    const boxes = this.#interaction?.links.focusedBoxes ?? [];
    if (boxes.length === 0) super.onDrawFocusRing(canvas, outline);
    const { linkFocusOutset: outset, linkFocusRounding: radius } = this.#styler.style;
    for (const box of boxes) {
      super.onDrawFocusRing(canvas, { ...box, left: box.left - outset, right: box.right + outset, radius });
    }
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    if (!this.#text) return;
    semantics.role = 'text';
    semantics.text = this.#text;
    if (!this.#interaction) return;
    const { anchor, caret, hasSelection, links } = this.#interaction;
    const selection = { start: Math.min(anchor, caret.offset), end: Math.max(anchor, caret.offset) };
    semantics.textParts = { links: links.semantics, selection: hasSelection ? selection : null };
  }

  protected override onFocusChanged(isFocused: boolean, direction: FocusDirection | null, from: Rect | null): void {
    super.onFocusChanged(isFocused, direction, from);
    const links = this.#interaction?.links;
    if (!isFocused) this.#interaction?.clear();
    else if (direction) links?.focus(direction === 'backward' ? links.count - 1 : 0);
  }

  protected override onDetachedFromWindow(): void {
    this.#interaction?.clear();
  }

  protected override onThemeChanged(theme: Theme): void {
    if (this.#layout?.font !== (this.#font ?? theme.type[this.textStyle].font)) this.#reflow();
  }

  protected override onLayoutDirectionChanged(): void {
    this.#reflow();
  }

  protected override onFontsChanged(): void {
    this.#reflow();
  }

  get #room(): number {
    return Math.max(0, this.width - this.padding.left - this.padding.right);
  }

  /** The layout that was measured, unless the view has been given a width in which the lines would break otherwise. */
  get #drawnLayout(): TextLayout {
    const layout = this.#layout;
    const room = this.#room;
    return layout && layout.width <= room && room <= this.#layoutWidth ? layout : this.#layoutFor(room);
  }

  /** Where the layout's corner is. One that was made for more room than the view has is moved to keep its alignment. */
  get #origin(): Point {
    const layout = this.#drawnLayout;
    const spare = this.#room - (this.#layoutWidth === Infinity ? layout.width : this.#layoutWidth);
    const share = ALIGN_SHARES[resolveAlign(this.#textAlign, this.resolvedLayoutDirection)];
    return { x: this.padding.left + spare * share, y: this.#textTop(layout, this.height) };
  }

  #setInteraction(isSelectable: boolean): void {
    const isWanted = isSelectable || this.#spans.some((span) => span.link !== undefined);
    if (!isWanted && !this.#interaction) return;
    this.#interaction?.clear();
    this.#interaction = isWanted
      ? new TextInteraction(this, {
          layout: () => this.#drawnLayout,
          origin: () => this.#origin,
          openLink: (url) => this.emit('linkClick', url) || openLink(url),
        })
      : null;
    if (this.#interaction) this.#interaction.isSelectable = isSelectable;
    this.focusable = isWanted || this.clickable;
  }

  #wear({ padding }: TextViewStyle): void {
    this.#styler.dress({ background: this.#styler.make('background') });
    // A view that was never given a padding goes on following its background's.
    this.#hasStylePadding ||= padding !== null;
    if (this.#hasStylePadding) this.#styler.dress({ padding: padding ?? this.background?.padding ?? 0 });
    this.#reflow();
  }

  #reflow(): void {
    this.#layout = null;
    this.requestLayout();
    this.invalidate();
    if (this.#interaction) this.invalidateSemantics();
  }

  /** List rows change their text on every scroll, so this asks for a layout only if the size may change. */
  #replaceText(): void {
    const old = this.#layout;
    if (!old || this.isLayoutRequested || this.#widthMatters) return this.#reflow();
    this.#layout = null;
    const { height, baseline } = this.#layoutFor(this.#layoutWidth);
    if (height !== old.height || baseline !== old.baseline) this.requestLayout();
    this.invalidate();
  }

  #textTop(layout: TextLayout, height: number): number {
    const spare = Math.max(0, height - this.padding.top - this.padding.bottom - layout.height);
    return this.padding.top + Math.floor(spare * ALIGN_SHARES[this.#verticalAlign]);
  }

  #layoutFor(width: number): TextLayout {
    if (this.#layout && width === this.#layoutWidth) return this.#layout;
    const style = this.resolvedTheme.type[this.textStyle];
    const { length } = this.#text;
    this.#layoutWidth = width;
    return (this.#layout = new TextLayout({
      text: this.#text,
      spans: this.#spans.length === 0 ? NO_SPANS : this.#spans.map((span) => fitSpan(span, length, this.#styler.style)),
      font: this.#font ?? style.font,
      lineHeight: this.#font ? undefined : style.lineHeight,
      width,
      align: resolveAlign(this.#textAlign, this.resolvedLayoutDirection),
      maxLines: this.#maxLines,
      ellipsize: Number.isFinite(this.#maxLines) ? this.#ellipsize : 'none',
      measurer: this.textMeasurer,
    }));
  }
}

/** Cuts a span to a text that has become shorter, and gives a link its look. */
function fitSpan(span: TextSpan, length: number, style: TextViewStyle): TextSpan {
  const look = span.link === undefined ? null : { color: style.linkColor, underline: style.underlinesLinks };
  return { ...look, ...span, start: Math.min(span.start, length), end: Math.min(span.end, length) };
}
