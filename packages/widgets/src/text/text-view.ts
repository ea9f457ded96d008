import { MeasureSpec, Paint, TextLayout, Theme, View } from '@chromaview/core';
import type { Canvas, Ellipsize, Font, Semantics, StatefulColor, TextAlign, TextSpan } from '@chromaview/core';
import type { TypeStyleName, ViewProps } from '@chromaview/core';
import { describeValue, normalizeStatefulColor, requireOneOf, resolveStatefulColor } from '@chromaview/core/internal';

/** The writable properties of `TextView`, where each is described. */
export interface TextViewProps extends ViewProps {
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

  #text = '';
  #spans: readonly TextSpan[] = [];
  #textStyle: TypeStyleName = 'bodyMedium';
  #font: Font | null = null;
  #textColor: StatefulColor = 'onSurface';
  #textAlign: TextAlign = 'start';
  #verticalAlign: 'top' | 'center' | 'bottom' = 'top';
  #maxLines = Infinity;
  #ellipsize: Ellipsize = 'end';
  #layout: TextLayout | null = null;
  #layoutWidth: number | undefined;

  constructor(props?: TextViewProps) {
    super();
    this.set(props);
  }

  get text(): string {
    return this.#text;
  }
  set text(text: string) {
    if (typeof text !== 'string') throw new TypeError(`text must be a string, got ${describeValue(text)}.`);
    if (text === this.#text) return;
    this.#text = text;
    this.#reflow();
    this.invalidateSemantics();
  }

  /** Ranges of the text in another color, weight or size. */
  get spans(): readonly TextSpan[] {
    return this.#spans;
  }
  set spans(spans: readonly TextSpan[]) {
    this.#spans = [...spans];
    this.#reflow();
  }

  /** A step of the theme's type scale; `'bodyMedium'` at first. */
  get textStyle(): TypeStyleName {
    return this.#textStyle;
  }
  set textStyle(name: TypeStyleName) {
    this.#textStyle = requireOneOf('textStyle', name, Object.keys(Theme.default.type) as TypeStyleName[]);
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

  /** `'onSurface'` at first. */
  get textColor(): StatefulColor {
    return this.#textColor;
  }
  set textColor(color: StatefulColor) {
    this.#textColor = normalizeStatefulColor('textColor', color);
    this.invalidate();
  }

  get textAlign(): TextAlign {
    return this.#textAlign;
  }
  set textAlign(align: TextAlign) {
    this.#textAlign = requireOneOf('textAlign', align, ['start', 'center', 'end', 'left', 'right']);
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

  get maxLines(): number {
    return this.#maxLines;
  }
  set maxLines(count: number) {
    if (!(count >= 1)) throw new RangeError(`maxLines must be 1 or more, got ${describeValue(count)}.`);
    this.#maxLines = count;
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

  override get baseline(): number {
    return this.#layout ? Math.round(this.#textTop(this.#layout, this.measuredHeight) + this.#layout.baseline) : -1;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const mode = MeasureSpec.getMode(widthSpec);
    const room = Math.max(0, MeasureSpec.getSize(widthSpec) - this.padding.left - this.padding.right);
    const layout = this.#layoutFor(mode === MeasureSpec.UNSPECIFIED ? undefined : room);
    this.setContentSize(Math.ceil(layout.width), Math.ceil(layout.height), widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    const { padding, resolvedTheme: theme } = this;
    const layout = this.#layoutFor(Math.max(0, this.width - padding.left - padding.right));
    const paint = new Paint({ color: resolveStatefulColor(this.#textColor, this.drawableState, theme) });
    layout.draw(canvas, padding.left, this.#textTop(layout, this.height), paint, theme);
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    if (this.#text) Object.assign(semantics, { role: 'text', text: this.#text });
  }

  protected override onThemeChanged(theme: Theme): void {
    if (this.#layout?.font !== (this.#font ?? theme.type[this.#textStyle].font)) this.#reflow();
  }

  protected override onLayoutDirectionChanged(): void {
    this.#reflow();
  }

  protected override onFontsChanged(): void {
    this.#reflow();
  }

  #reflow(): void {
    this.#layout = null;
    this.requestLayout();
    this.invalidate();
  }

  #textTop(layout: TextLayout, height: number): number {
    const spare = Math.max(0, height - this.padding.top - this.padding.bottom - layout.height);
    return this.padding.top + Math.floor(spare * { top: 0, center: 0.5, bottom: 1 }[this.#verticalAlign]);
  }

  #layoutFor(width: number | undefined): TextLayout {
    if (this.#layout && width === this.#layoutWidth) return this.#layout;
    const style = this.resolvedTheme.type[this.#textStyle];
    const [start, end] =
      this.resolvedLayoutDirection === 'rtl' ? (['right', 'left'] as const) : (['left', 'right'] as const);
    const align = this.#textAlign;
    this.#layoutWidth = width;
    return (this.#layout = new TextLayout({
      text: this.#text,
      spans: this.#spans,
      font: this.#font ?? style.font,
      lineHeight: this.#font ? undefined : style.lineHeight,
      width,
      align: align === 'start' ? start : align === 'end' ? end : align,
      maxLines: Number.isFinite(this.#maxLines) ? this.#maxLines : undefined,
      ellipsize: Number.isFinite(this.#maxLines) ? this.#ellipsize : 'none',
      measurer: this.textMeasurer,
    }));
  }
}
