import { Color, type ColorLike, type Rgb, type Triple } from '@chromaview/colors';
import { MotionEvent, View } from '@chromaview/core';
import type { Canvas, DrawableState, FocusDirection, KeyEvent, Point, Rect, ViewProps } from '@chromaview/core';
import { DragRecognizer } from '@chromaview/core/kit';
import { boxAround, drawHalo, drawPart } from '../control/exact-part.ts';
import type { SliderEvents } from '../control/seek-bar.ts';
import { initialColor, ModelColor } from './color-models.ts';
import type { ColorControlStyle } from './color-style.ts';
import { requireGamut, gamutFor, maxChroma } from './gamut.ts';
import { drawDimmed, drawThumbColor, type StylerWith } from './painting.ts';

/** What the views that edit a whole color share. */
export interface ColorEditProps extends ViewProps {
  /** The color being edited. */
  color?: ColorLike;
  /** The gamut that is shown; null for that of the display. */
  gamut?: Rgb | null;
  /** Listens for `changeStart`. */
  onChangeStart?: (color: Color) => void;
  /** Listens for `change`. */
  onChange?: (color: Color) => void;
  /** Listens for `changeEnd`. */
  onChangeEnd?: (color: Color) => void;
  /** Listens for `changeCancel`. */
  onChangeCancel?: (color: Color) => void;
}

/** The writable properties of `ColorControl`, where each is described. */
export interface ColorControlProps extends ColorEditProps {
  limit?: Rgb | null;
}

interface Edit {
  readonly startColor: Color;
  readonly start: ModelColor;
  /** The key that is held; null for a pointer's edit. */
  key: string | null;
}

/** A surface on which a thumb is dragged to change a color in OKLCH. Its edits are those of `SliderEvents`. */
export abstract class ColorControl extends View {
  declare readonly $props: ColorControlProps;
  declare readonly $events: SliderEvents<Color>;

  #current = initialColor();
  #color = this.#current.color;
  #gamut: Rgb | null = null;
  #limit: Rgb | null = null;
  #edit: Edit | null = null;
  /** From the pointer to the middle of the thumb, so that taking hold of the thumb does not move it. */
  #grab: Point = { x: 0, y: 0 };
  #lastPoint: Point | null = null;
  readonly #drag = new DragRecognizer(this, {
    startsAtOnce: () => true,
    onStart: ({ start }) => this.#beginDrag(start),
    onMove: ({ position }) => this.#dragTo(position),
    onEnd: () => this.#endEdit(),
    onCancel: () => this.#cancelEdit(),
  });

  constructor() {
    super();
    this.focusable = true;
  }

  /** As assigned, until the user changes it; then in `oklch()`. A gray with no hue keeps the hue before it. */
  get color(): Color {
    return this.#color;
  }
  set color(color: ColorLike) {
    this.#color = Color.from(color);
    this.#current = this.#current.movedTo(this.#color);
    this.#refresh();
  }

  /** The gamut that it shows. Null, as at first, follows `root.displaySpace`. */
  get gamut(): Rgb | null {
    return this.#gamut;
  }
  set gamut(gamut: Rgb | null) {
    this.#gamut = requireGamut('gamut', gamut);
    this.#refresh();
  }

  /** A gamut that the user's changes stay in, by giving up chroma. Null, as at first, allows any color. */
  get limit(): Rgb | null {
    return this.#limit;
  }
  set limit(gamut: Rgb | null) {
    this.#limit = requireGamut('limit', gamut);
  }

  /** True from `changeStart` until `changeEnd` or `changeCancel`. */
  get isChanging(): boolean {
    return this.#edit !== null;
  }

  /** @internal The lightness, chroma and hue. */
  protected get coords(): Readonly<Triple> {
    return this.#current.coords;
  }

  /** @internal Those from before the edit, so that chroma which `limit` took can come back. */
  protected get startCoords(): Readonly<Triple> {
    return (this.#edit?.start ?? this.#current).coords;
  }

  /** @internal */
  protected get shownGamut(): Rgb {
    return gamutFor(this, this.#gamut);
  }

  /** @internal From the middle of the thumb to the outer edge of its focus ring. */
  protected get thumbReach(): number {
    const { thumbSize, focusGap } = this.styler.style;
    return thumbSize / 2 + focusGap;
  }

  /** @internal */
  protected abstract readonly styler: StylerWith<ColorControlStyle, 'checkerboard' | 'thumb' | 'halo'>;

  /** @internal */
  protected abstract get thumbCenter(): Point;

  /** @internal */
  protected abstract get thumbColor(): Color;

  /** @internal Whether a press here starts a drag. */
  protected abstract isOnSurface(x: number, y: number): boolean;

  /** @internal */
  protected abstract coordsAt(x: number, y: number): Triple;

  /** @internal Null for a key that it has no use for. */
  protected abstract coordsAfterKey(event: KeyEvent): Triple | null;

  /** @internal */
  protected abstract onDrawSurface(canvas: Canvas): void;

  protected override onDraw(canvas: Canvas): void {
    const { x, y } = this.thumbCenter;
    const { styler } = this;
    const { thumbSize, haloGap } = styler.style;
    drawDimmed(canvas, this, styler.style, () => {
      this.onDrawSurface(canvas);
      canvas.translate(x, y);
      drawHalo(canvas, styler.part('halo'), 0, 0, thumbSize + 2 * haloGap);
      const box = boxAround(0, 0, thumbSize / 2);
      drawPart(canvas, styler.part('thumb'), box);
      drawThumbColor(canvas, this, styler, box, this.thumbColor);
    });
  }

  protected override onDrawFocusRing(canvas: Canvas): void {
    const { x, y } = this.thumbCenter;
    const { thumbCornerRadius, focusGap } = this.styler.style;
    const radius = thumbCornerRadius > 0 ? Math.min(thumbCornerRadius + focusGap, this.thumbReach) : 0;
    super.onDrawFocusRing(canvas, { ...boxAround(x, y, this.thumbReach), radius });
  }

  override onResolvePointerIcon(event: MotionEvent): string | null {
    return this.enabled && this.isOnSurface(event.x, event.y) ? (this.pointerIcon ?? 'crosshair') : null;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const isDown = event.action === MotionEvent.ACTION_DOWN;
    if (isDown && !(this.enabled && this.isOnSurface(event.x, event.y))) return false;
    this.#drag.onTouchEvent(event);
    return true;
  }

  override onKeyDown(event: KeyEvent): boolean {
    if (event.key === 'Escape' && this.#edit) {
      this.#cancelEdit();
      return true;
    }
    const next = event.hasModifiers() || event.hasModifiers('shift') ? this.coordsAfterKey(event) : null;
    if (!next) return super.onKeyDown(event);
    if (this.#edit?.key === null) return true;
    if (this.#edit) this.#edit.key = event.key;
    else if (!this.#isCurrent(this.#limited(next))) this.#startEdit(event.key);
    this.#changeTo(next);
    return true;
  }

  override onKeyUp(event: KeyEvent): boolean {
    if (this.#edit?.key !== event.key) return super.onKeyUp(event);
    this.#endEdit();
    return true;
  }

  protected override onFocusChanged(isFocused: boolean, direction: FocusDirection | null, from: Rect | null): void {
    super.onFocusChanged(isFocused, direction, from);
    this.onWindowFocusChanged(isFocused);
  }

  protected override onWindowFocusChanged(hasFocus: boolean): void {
    if (!hasFocus && typeof this.#edit?.key === 'string') this.#endEdit();
  }

  protected override onAttachedToWindow(): void {
    this.#refresh();
  }

  protected override onDetachedFromWindow(): void {
    this.#cancelEdit();
  }

  protected override onDisplaySpaceChanged(): void {
    this.#refresh();
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    if (!this.enabled) this.#cancelEdit();
  }

  protected override onCreateDrawableState(): DrawableState[] {
    const state = super.onCreateDrawableState();
    return this.#edit?.key === null ? [...state, 'dragged'] : state;
  }

  #beginDrag(start: Point): void {
    this.root?.commitDraft(); // A finger's drag moves no focus.
    const thumb = this.thumbCenter;
    const offset = { x: thumb.x - start.x, y: thumb.y - start.y };
    const isOnThumb = Math.hypot(offset.x, offset.y) <= this.styler.style.thumbSize / 2;
    this.#grab = isOnThumb ? offset : { x: 0, y: 0 };
    this.#lastPoint = isOnThumb ? start : null;
    this.#endEdit();
    this.#startEdit(null);
  }

  #dragTo({ x, y }: Point): void {
    if (x === this.#lastPoint?.x && y === this.#lastPoint.y) return;
    this.#lastPoint = { x, y };
    this.#changeTo(this.coordsAt(x + this.#grab.x, y + this.#grab.y));
  }

  #limited([lightness, chroma, hue]: Triple): Triple {
    return [lightness, this.#limit ? Math.min(chroma, maxChroma(this.#limit, lightness, hue)) : chroma, hue];
  }

  #isCurrent(coords: Triple): boolean {
    return coords.every((value, index) => value === this.coords[index]);
  }

  #startEdit(key: string | null): void {
    this.#edit = { startColor: this.#color, start: this.#current, key };
    this.setHasTransientState(true);
    this.refreshDrawableState();
    this.emit('changeStart', this.#color);
  }

  #changeTo(wanted: Triple): void {
    const coords = this.#limited(wanted);
    if (!this.#edit || this.#isCurrent(coords)) return;
    this.#current = new ModelColor('oklch', coords, this.#color.alpha);
    this.color = this.#current.color;
    this.emit('change', this.#color);
  }

  #endEdit(event: 'changeEnd' | 'changeCancel' = 'changeEnd'): void {
    if (!this.#edit) return;
    this.#edit = null;
    this.setHasTransientState(false);
    this.refreshDrawableState();
    this.emit(event, this.#color);
  }

  #cancelEdit(): void {
    const edit = this.#edit;
    this.#drag.abandon();
    if (edit && edit.startColor !== this.#color) {
      this.#current = edit.start;
      this.color = edit.startColor;
      this.emit('change', this.#color);
    }
    this.#endEdit('changeCancel');
  }

  #refresh(): void {
    this.invalidate();
    this.invalidateSemantics();
  }
}

/** Rounds to a multiple of a decimal step, without the noise that a float product leaves. */
export function roundTo(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toFixed(6));
}
