import { RippleDrawable, View } from '@chromaview/core';
import type { Canvas, DrawableState, InputEvent, Outline, Point, Semantics, TextLayout } from '@chromaview/core';
import type { ViewProps } from '@chromaview/core';
import { requireBoolean, requireText } from '@chromaview/core/kit';
import { Caption, roomIn } from './caption.ts';
import { requireSize, controlHeight, DISABLED_CONTENT, fillOf, isRtl } from './style.ts';
import type { ControlSize } from './style.ts';
import type { CheckableEvents } from './toggle-button.ts';
import { Transition } from './transition.ts';

/** The writable properties of `CompoundButton`, where each is described. */
export interface CompoundButtonProps extends ViewProps {
  text?: string;
  checked?: boolean;
  size?: ControlSize;
  onChange?: (checked: boolean) => void;
}

const TEXT_STYLE = 'bodyMedium';
/** Between the indicator's box and text that follows it. */
const TEXT_GAP = 4;
/** That gap and the room past the text, which keeps it nearer to its own indicator than to the next in a row. */
const TEXT_MARGINS = 12;

/** What `CheckBox`, `RadioButton` and `Switch` share: an indicator that is on or off, beside text that wraps. */
export abstract class CompoundButton extends View {
  declare readonly $props: CompoundButtonProps;
  declare readonly $events: CheckableEvents;

  readonly #caption = new Caption(this);
  readonly #halo = new RippleDrawable({ radius: 20 });
  readonly #onness = new Transition(this, 200);
  #checked = false;
  #size: ControlSize = 'default';

  constructor() {
    super();
    this.replaceDrawable(null, this.#halo);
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
    this.#halo.color = checked ? 'primary' : 'onSurface';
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
    this.#halo.radius = controlHeight(size) / 2;
    this.requestLayout();
    this.invalidate();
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

  /** @internal How far on the indicator looks, from 0 to 1. It follows `checked` with a short transition. */
  protected get onness(): number {
    return this.#onness.value;
  }

  /** @internal The width of the indicator's box, with the room for its feedback. */
  protected get indicatorWidth(): number {
    return controlHeight(this.#size);
  }

  /** @internal The side of the text that the indicator is on. */
  protected get indicatorSide(): 'start' | 'end' {
    return 'start';
  }

  /** @internal The middle of the indicator. */
  protected get indicatorCenter(): Point {
    const { left, top, right, bottom } = this.padding;
    const half = this.indicatorWidth / 2;
    const x = this.#isIndicatorLeft ? left + half : this.width - right - half;
    return { x, y: Math.round((this.height + top - bottom) / 2) };
  }

  /** @internal The middle of the hover and press feedback. */
  protected get feedbackCenter(): Point {
    return this.indicatorCenter;
  }

  /** @internal Where the focus ring goes, around the origin. */
  protected abstract get focusOutline(): Outline;

  /** @internal Draws the indicator around the origin. */
  protected abstract onDrawIndicator(canvas: Canvas): void;

  /** @internal Shows the indicator at a point between off and on, as a drag does. Null lets it go back to `checked`. */
  protected holdIndicator(onness: number | null): void {
    if (onness === null) this.#onness.easeTo(Number(this.#checked));
    else this.#onness.jumpTo(onness);
  }

  /** @internal Makes the change that a click asks for, and sends `'change'`. */
  protected onToggle(): void {
    this.checked = !this.#checked;
    this.emit('change', this.#checked);
  }

  /** @internal `checked` has changed, by the user or by an assignment. */
  protected onCheckedChanged(): void {}

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const layout = this.text ? this.#layoutIn(roomIn(widthSpec)) : null;
    const width = this.indicatorWidth + (layout ? Math.ceil(layout.width) + TEXT_MARGINS : 0);
    this.setContentSize(width, Math.max(controlHeight(this.#size), (layout?.height ?? 0) + 8), widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    drawAt(canvas, this.indicatorCenter, () => this.onDrawIndicator(canvas));
    drawAt(canvas, this.feedbackCenter, () => this.#halo.draw(canvas));
    if (!this.text || this.#textRoomIn(this.width) <= 0) return;
    const layout = this.#layoutIn(this.width);
    // Text that comes first lines up with the text of the views above and below.
    const before = this.indicatorSide === 'start' ? this.indicatorWidth + TEXT_GAP : 0;
    const after = this.indicatorWidth + TEXT_MARGINS - before;
    const paint = fillOf(this, this.enabled ? 'onSurface' : DISABLED_CONTENT);
    layout.draw(canvas, this.padding.left + (isRtl(this) ? after : before), this.#textTop(layout, this.height), paint);
  }

  protected override onDrawFocusRing(canvas: Canvas): void {
    drawAt(canvas, this.indicatorCenter, () => super.onDrawFocusRing(canvas, this.focusOutline));
  }

  protected override onCreateDrawableState(): DrawableState[] {
    return [...super.onCreateDrawableState(), ...(this.#checked ? (['checked'] as const) : [])];
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.checked = this.#checked;
    if (this.text) semantics.text = this.text;
  }

  protected override onThemeChanged(): void {
    if (this.#caption.isStale(TEXT_STYLE)) this.requestLayout();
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

  #textRoomIn(width: number): number {
    return width - this.padding.left - this.padding.right - this.indicatorWidth - TEXT_MARGINS;
  }

  #layoutIn(width: number): TextLayout {
    const room = this.#textRoomIn(width);
    // Text with no room at all is not drawn, so it must not make the control tall.
    return this.#caption.layout(TEXT_STYLE, room > 0 ? room : Infinity);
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
export function centeredOutline(width: number, height: number, radius: number): Outline {
  return { left: -width / 2, top: -height / 2, right: width / 2, bottom: height / 2, radius };
}
