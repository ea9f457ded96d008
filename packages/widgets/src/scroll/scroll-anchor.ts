import { ViewGroup, type Point, type View } from '@chromaview/core';
import { clamp } from '@chromaview/core/kit';
import { ScrollContainer } from './scroll-container.ts';

/** A stretch of an axis, in pixels from where the content starts, which is its right edge in a right-to-left row. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** A view at the edge of the viewport: the share of its length that is past the edge, or its distance from it. */
interface Mark {
  readonly view: View;
  readonly hiddenShare: number;
  readonly gap: number;
}

/** Keeps the first view in sight at its place on one axis of a scroller, across a layout. */
export class ScrollAnchor {
  readonly #scroller: ScrollContainer;
  readonly #isVertical: boolean;
  /** The view and then its ancestors, which stand in for it if the layout drops it. */
  #marks: readonly Mark[] = [];
  /** Where `place` left things. While they stay so the marks hold, so that rounding and a short range lose nothing. */
  #left: { readonly position: number; readonly start: number } | null = null;
  /** The scroller's size and direction at its last layout, since a layout changes them before it places the content. */
  #width = 0;
  #height = 0;
  #isMirrored = false;

  constructor(scroller: ScrollContainer, axis: 'horizontal' | 'vertical') {
    this.#scroller = scroller;
    this.#isVertical = axis === 'vertical';
  }

  /** Chooses the view. Call it before the content is laid out. At the start of the range there is none. */
  mark(): void {
    if (this.#isUndisturbed) return;
    this.#marks = [];
    this.#left = null;
    const position = this.#position();
    if (position === 0) return;
    const edge = position + this.#inset;
    const marks: Mark[] = [];
    let view = this.#firstInSight(this.#scroller, edge);
    for (; view && view !== this.#scroller; view = view.parent) {
      const { start, end } = this.#spanOf(view)!;
      marks.push({ view, hiddenShare: Math.max(0, edge - start) / (end - start), gap: Math.max(0, start - edge) });
    }
    this.#marks = marks;
  }

  /** The scroll position that puts the view back, once the content is laid out in these ranges. */
  place(maxX: number, maxY: number): number | undefined {
    const wasMirrored = this.#isMirrored;
    this.#noteScroller();
    this.#marks = wasMirrored === this.#isMirrored ? this.#marks.filter(({ view }) => this.#spanOf(view)) : [];
    this.#left = null;
    if (this.#marks.length === 0) return undefined;
    const { view, hiddenShare, gap } = this.#marks[0];
    const { start, end } = this.#spanOf(view, maxX)!;
    // Rounded down, so that a sliver of the view stays in sight.
    const hidden = Math.floor(hiddenShare * (end - start) + 1e-6);
    const position = clamp(start + hidden - gap - this.#inset, 0, this.#isVertical ? maxY : maxX);
    this.#left = { position, start };
    return this.#isMirrored ? maxX - position : position;
  }

  /** Call it after each layout and each scroll. The view is forgotten if either has moved it. */
  check(): void {
    if (this.#left === null || this.#isUndisturbed) return;
    this.#marks = [];
    this.#left = null;
  }

  /** Call it at the end of each layout. */
  noteLayout(): void {
    this.#noteScroller();
    this.check();
  }

  #noteScroller(): void {
    const { width, height, resolvedLayoutDirection } = this.#scroller;
    this.#width = width;
    this.#height = height;
    this.#isMirrored = !this.#isVertical && resolvedLayoutDirection === 'rtl';
  }

  get #isUndisturbed(): boolean {
    const left = this.#left;
    return left?.position === this.#position() && left.start === this.#spanOf(this.#marks[0].view)?.start;
  }

  /** Without overscroll. */
  #position(): number {
    const { scrollX, scrollY, maxScrollX, maxScrollY } = this.#scroller;
    if (this.#isVertical) return clamp(scrollY, 0, maxScrollY);
    return clamp(this.#isMirrored ? maxScrollX - scrollX : scrollX, 0, maxScrollX);
  }

  /** From the scroller's edge to where the content shows. */
  get #inset(): number {
    const { padding, clipToPadding } = this.#scroller;
    if (!clipToPadding) return 0;
    return this.#isVertical ? padding.top : this.#isMirrored ? padding.right : padding.left;
  }

  /** Of the innermost views in sight, the one that ends first. So a row wins over a backdrop or a sidebar. */
  #firstInSight(group: ViewGroup, edge: number): View | null {
    let first: View | null = null;
    let firstEnd = Infinity;
    for (const child of group.children) {
      if (!this.#isInSight(child, edge)) continue;
      const opens = child instanceof ViewGroup && !(child instanceof ScrollContainer);
      const view = (opens && this.#firstInSight(child, edge)) || child;
      const { end } = this.#spanOf(view)!;
      if (end < firstEnd) [first, firstEnd] = [view, end];
    }
    return first;
  }

  #isInSight(view: View, edge: number): boolean {
    const corner = view.visibility === 'visible' && view.width > 0 && view.height > 0 && this.#cornerOf(view);
    if (!corner) return false;
    const [x, y] = [corner.x - this.#scroller.scrollX, corner.y - this.#scroller.scrollY];
    const overlaps = x < this.#width && x + view.width > 0 && y < this.#height && y + view.height > 0;
    return overlaps && this.#spanOf(view)!.end > edge;
  }

  #spanOf(view: View, maxX = this.#scroller.maxScrollX): Span | null {
    const corner = this.#cornerOf(view);
    if (!corner) return null;
    if (this.#isVertical) return { start: corner.y, end: corner.y + view.height };
    const start = this.#isMirrored ? maxX + this.#width - corner.x - view.width : corner.x;
    return { start, end: start + view.width };
  }

  /** In the scroller's content, without transforms, which are passing. Null if the view has no place there. */
  #cornerOf(view: View): Point | null {
    const { parent } = view;
    if (!parent || view.visibility === 'gone') return null;
    if (parent === this.#scroller) return { x: view.left, y: view.top };
    const corner = this.#cornerOf(parent);
    return corner && { x: corner.x + view.left - parent.scrollX, y: corner.y + view.top - parent.scrollY };
  }
}
