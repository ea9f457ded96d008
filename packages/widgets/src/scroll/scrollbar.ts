import type { Color } from '@chromaview/colors';
import { Paint, type Point, type View } from '@chromaview/core';
import { clamp, RenderNode } from '@chromaview/core/kit';
import type { ScrollRange } from './scroll-range.ts';

/** The width of the strip along the edge that a mouse can press, and that which a finger can. */
const MOUSE_STRIP = 12;
const FINGER_STRIP = 20;
const THICKNESS = { rest: 4, hovered: 8, dragged: 8 };
const OPACITY = { rest: 0.55, hovered: 0.7, dragged: 0.9 };
const MARGIN = 2;
const MIN_LENGTH = 32;

/** The thumb of one axis. It is a node of its own, so moving it records nothing. */
export class Scrollbar {
  readonly node = new RenderNode();
  readonly range: ScrollRange;
  look: keyof typeof THICKNESS = 'rest';
  readonly #view: View;
  readonly #isVertical: boolean;
  #trackStart = 0;
  #start = 0;
  #length = 0;
  /** How far the thumb can move. */
  #room = 0;
  #color: Color | null = null;

  constructor(view: View, range: ScrollRange, isVertical: boolean) {
    this.#view = view;
    this.range = range;
    this.#isVertical = isVertical;
  }

  /** Follows the range, the view's size and its theme. `hasNeighbor` leaves the corner to neither bar. */
  update(hasNeighbor: boolean): void {
    const { node, range } = this;
    const view = this.#view;
    const size = this.#isVertical ? view.height : view.width;
    const corner = hasNeighbor ? MOUSE_STRIP - MARGIN : 0;
    // Rounded corners would cut the ends of the thumb off.
    const endMargin = view.clipToOutline ? Math.max(MARGIN, Math.round((view.outline?.radius ?? 0) / 2)) : MARGIN;
    const track = size - 2 * endMargin - corner;
    node.visible = range.max > 0 && track > 0;
    if (!node.visible) return;
    const isRtl = view.resolvedLayoutDirection === 'rtl';
    const thickness = THICKNESS[this.look];
    this.#length = Math.max(
      Math.min(MIN_LENGTH, Math.ceil(track / 2)),
      Math.floor((track * size) / (size + range.max)),
    );
    this.#room = track - this.#length;
    this.#trackStart = endMargin + (isRtl && !this.#isVertical ? corner : 0);
    this.#start = this.#trackStart + Math.round((this.#room * range.position) / range.max);

    const width = this.#isVertical ? thickness : this.#length;
    const height = this.#isVertical ? this.#length : thickness;
    const color = view.resolvedTheme.colors.onSurfaceVariant;
    if (width !== node.width || height !== node.height || color !== this.#color) this.#record(width, height, color);
    if (this.#isVertical) node.setBounds(isRtl ? MARGIN : view.width - MARGIN - width, this.#start, width, height);
    else node.setBounds(this.#start, view.height - MARGIN - height, width, height);
  }

  /** Shows this much of the thumb, from 0 to 1. */
  fade(presence: number): void {
    this.node.alpha = presence * OPACITY[this.look];
  }

  /** A mouse can press anywhere on the track, and a finger only on a thumb that shows. */
  isHit(point: Point, isMouse: boolean): boolean {
    const { width, height, resolvedLayoutDirection } = this.#view;
    const fromSide = resolvedLayoutDirection === 'rtl' ? point.x : width - point.x;
    const fromEdge = this.#isVertical ? fromSide : height - point.y;
    if (!this.node.visible || this.#room <= 0) return false;
    return isMouse ? fromEdge <= MOUSE_STRIP : fromEdge <= FINGER_STRIP && this.node.alpha > 0 && this.#holds(point);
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

  #record(width: number, height: number, color: Color): void {
    this.#color = color;
    const radius = Math.min(width, height) / 2;
    this.node.record((canvas) => canvas.drawRoundRect(0, 0, width, height, radius, new Paint({ color })));
  }
}
