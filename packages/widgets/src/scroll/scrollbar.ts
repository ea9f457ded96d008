import type { Canvas, DrawableState, Point, View } from '@chromaview/core';
import { clamp, DrawableLayer, type Styler } from '@chromaview/core/kit';
import type { ScrollBarStyle } from './scroll-bar-style.ts';
import type { ScrollRange } from './scroll-range.ts';

/** The least width of the strip along the edge that a mouse can press, and that which a finger can. */
const MOUSE_STRIP = 12;
const FINGER_STRIP = 20;

const STATES = {
  rest: ['enabled'],
  hovered: ['enabled', 'hovered'],
  dragged: ['enabled', 'hovered', 'pressed', 'dragged'],
} satisfies Record<string, DrawableState[]>;

/** The track and thumb of one axis. They are layers, so moving or fading them records nothing. */
export class Scrollbar {
  readonly range: ScrollRange;
  look: keyof typeof STATES = 'rest';
  readonly #view: View;
  readonly #isVertical: boolean;
  readonly #styler: Styler<ScrollBarStyle>;
  readonly #track: DrawableLayer;
  readonly #thumb: DrawableLayer;
  /** The one that the layers' drawables were made from. */
  #style: ScrollBarStyle | null = null;
  #presence = 0;
  #trackStart = 0;
  #start = 0;
  #length = 0;
  /** How far the thumb can move; 0 while there is no bar. */
  #room = 0;

  constructor(view: View, styler: Styler<ScrollBarStyle>, range: ScrollRange, isVertical: boolean) {
    this.#view = view;
    this.#styler = styler;
    this.range = range;
    this.#isVertical = isVertical;
    this.#track = new DrawableLayer(view);
    this.#thumb = new DrawableLayer(view);
  }

  /** Where the thumb begins, along the axis. */
  get start(): number {
    return this.#start;
  }

  draw(canvas: Canvas): void {
    this.#track.draw(canvas);
    this.#thumb.draw(canvas);
  }

  /**
   * Follows the range, the view's size and its style. `hasNeighbor` leaves the corner to neither bar, and `presence` is
   * how far it has faded in, from 0 to 1.
   */
  update(hasNeighbor: boolean, presence: number): void {
    const { range, look } = this;
    if (range.max <= 0) return this.#hide();
    const view = this.#view;
    const { style } = this.#styler;
    const { gap } = style;
    const size = this.#isVertical ? view.height : view.width;
    const corner = hasNeighbor ? style.activeThickness + gap : 0;
    // Rounded corners would cut the ends of the thumb off.
    const endGap = view.clipToOutline ? Math.max(gap, Math.round((view.outline?.radius ?? 0) / 2)) : gap;
    const track = size - 2 * endGap - corner;
    if (track <= 0) return this.#hide();
    const isRtl = view.resolvedLayoutDirection === 'rtl';
    this.#length = Math.max(
      Math.min(style.minThumbLength, Math.ceil(track / 2)),
      Math.floor((track * size) / (size + range.max)),
    );
    this.#room = track - this.#length;
    this.#trackStart = endGap + (isRtl && !this.#isVertical ? corner : 0);
    this.#start = this.#trackStart + Math.round((this.#room * range.position) / range.max);
    this.#presence = presence;

    if (style !== this.#style) {
      this.#style = style;
      this.#track.drawable = this.#styler.make('track');
      this.#thumb.drawable = this.#styler.make('thumb');
    }
    const thickness = look === 'rest' ? style.thickness : style.activeThickness;
    const opacity = look === 'rest' ? style.opacity : look === 'hovered' ? style.hoveredOpacity : style.draggedOpacity;
    const alpha = presence * Math.min(1, opacity);
    const state = view.enabled ? STATES[look] : [];
    const side = !this.#isVertical ? view.height - gap - thickness : isRtl ? gap : view.width - gap - thickness;
    const show = (layer: DrawableLayer, start: number, length: number): void => {
      const bounds = this.#isVertical
        ? { left: side, top: start, right: side + thickness, bottom: start + length }
        : { left: start, top: side, right: start + length, bottom: side + thickness };
      layer.show(bounds, state, alpha);
    };
    show(this.#track, this.#trackStart, track);
    show(this.#thumb, this.#start, this.#length);
  }

  /** A mouse can press anywhere on the track, and a finger only on a thumb that shows. */
  isHit(point: Point, isMouse: boolean): boolean {
    if (this.#room <= 0) return false;
    const { width, height, resolvedLayoutDirection } = this.#view;
    const { activeThickness, gap } = this.#styler.style;
    const fromSide = resolvedLayoutDirection === 'rtl' ? point.x : width - point.x;
    const fromEdge = this.#isVertical ? fromSide : height - point.y;
    if (fromEdge > Math.max(isMouse ? MOUSE_STRIP : FINGER_STRIP, activeThickness + 2 * gap)) return false;
    return isMouse || (this.#presence > 0 && this.#holds(point));
  }

  /** Where along the thumb a press takes hold of it. A press beside it takes the middle. */
  gripAt(point: Point): number {
    return this.#holds(point) ? this.along(point) - this.#start : this.#length / 2;
  }

  /** The scroll position that puts the start of the thumb at a place. */
  positionFor(start: number): number {
    return Math.round(clamp((start - this.#trackStart) / Math.max(1, this.#room), 0, 1) * this.range.max);
  }

  along({ x, y }: Point): number {
    return this.#isVertical ? y : x;
  }

  #holds(point: Point): boolean {
    return this.along(point) >= this.#start && this.along(point) <= this.#start + this.#length;
  }

  #hide(): void {
    this.#room = 0;
    this.#track.hide();
    this.#thumb.hide();
  }
}
