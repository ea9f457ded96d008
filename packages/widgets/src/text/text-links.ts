import { MotionEvent, ViewConfiguration, type RectLike } from '@chromaview/core';
import type { KeyEvent, Point, TextSpan, View } from '@chromaview/core';
import type { TextParts } from '@chromaview/core/kit';
import type { PointerSelectable } from './selection-gestures.ts';

type Link = TextSpan & { readonly link: string };

/** The links of a text. Tab visits each, and Enter or a click opens it. */
export class TextLinks {
  readonly #view: View;
  readonly #text: PointerSelectable;
  readonly #open: (url: string) => void;
  #focused = -1;
  #press: { readonly link: Link; readonly at: Point } | null = null;

  constructor(view: View, text: PointerSelectable, open: (url: string) => void) {
    this.#view = view;
    this.#text = text;
    this.#open = open;
  }

  /** The pieces of the focused link, in the view. */
  get focusedBoxes(): RectLike[] {
    const link = this.#links[this.#focused];
    return link ? this.#boxesOf(link) : [];
  }

  get semantics(): TextParts['links'] {
    return this.#links.map((link, index) => ({
      start: link.start,
      end: link.end,
      box: this.#boxesOf(link)[0],
      isFocused: index === this.#focused,
      focus: () => index !== this.#focused && this.#view.requestFocus() && this.focus(index),
      open: () => this.#view.enabled && this.#open(link.link),
    }));
  }

  get count(): number {
    return this.#links.length;
  }

  /** -1 for none. */
  focus(index: number): void {
    this.#focused = index;
    this.#view.invalidate();
    this.#view.invalidateSemantics();
  }

  at({ x, y }: Point): Link | undefined {
    const holds = ({ left, top, right, bottom }: RectLike): boolean => x >= left && x < right && y >= top && y < bottom;
    return this.#links.find((link) => this.#boxesOf(link).some(holds));
  }

  /** Returns whether the gesture began on a link and has not left it. */
  onTouchEvent(event: MotionEvent): boolean {
    if (event.action === MotionEvent.ACTION_DOWN) {
      const link = this.at(event);
      this.#press = link ? { link, at: { x: event.x, y: event.y } } : null;
    }
    const press = this.#press;
    if (!press) return false;
    const hasMoved = Math.hypot(event.x - press.at.x, event.y - press.at.y) > ViewConfiguration.touchSlop;
    if (hasMoved || event.isGestureEnd) this.#press = null;
    const isSelecting = this.#text.anchor !== this.#text.caret.offset;
    if (event.action === MotionEvent.ACTION_UP && !hasMoved && !isSelecting) this.#open(press.link.link);
    return true;
  }

  onKeyDown(event: KeyEvent): boolean {
    const links = this.#links;
    const next = this.#focused + (event.matches('Tab') ? 1 : event.matches('Shift+Tab') ? -1 : NaN);
    if (links[next]) this.focus(next);
    else if (event.matches('Enter') && links[this.#focused]) this.#open(links[this.#focused].link);
    else return false;
    return true;
  }

  /** In order. One that overlaps an earlier one, or that an ellipsis has left out, does not count. */
  get #links(): Link[] {
    const links: Link[] = [];
    const spans = this.#text.layout.spans.filter((span): span is Link => span.link !== undefined);
    for (const span of spans.sort((a, b) => a.start - b.start)) {
      if (span.start >= (links.at(-1)?.end ?? 0) && this.#boxesOf(span).length > 0) links.push(span);
    }
    return links;
  }

  #boxesOf({ start, end }: Link): RectLike[] {
    const { x, y } = this.#text.origin;
    return this.#text.layout
      .getSelectionRects(start, end)
      .map((box) => ({ left: box.left + x, top: box.top + y, right: box.right + x, bottom: box.bottom + y }));
  }
}
