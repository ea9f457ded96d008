import { Rect, TextBoundaries, TextLayout } from '@chromaview/core';
import type { Canvas, Paint, Point, TextAffinity, TextPosition, TypeStyle, View } from '@chromaview/core';
import { clamp } from '@chromaview/core/kit';
import type { PointerSelectable } from './selection-gestures.ts';
import { SelectionPainter } from './selection-painter.ts';
import type { TextEditor } from './text-editor.ts';

/** What the layout of a field's text depends on, beside the text and the width. */
export interface FieldTextStyle extends TypeStyle {
  readonly align: 'left' | 'center' | 'right';
  readonly isPassword: boolean;
}

/** The text of a field as it is drawn: laid out, masked if it is a password, and scrolled inside a viewport. */
export class FieldText implements PointerSelectable {
  /** The part of the view that shows text. */
  viewport = new Rect();
  scrollX = 0;
  scrollY = 0;
  readonly #view: View;
  readonly #editor: TextEditor;
  readonly #style: () => FieldTextStyle;
  #layout: TextLayout | null = null;
  #layoutWidth = 0;
  /** The layout that the scroll position belongs to, and its text. */
  #shown: { readonly layout: TextLayout; readonly text: string } | null = null;
  /** The character that a theme last kept at the top, which holds while the lines stay where that left them. */
  #place: { readonly offset: number; readonly hiddenShare: number; scrollY: number } | null = null;

  constructor(view: View, editor: TextEditor, style: () => FieldTextStyle) {
    this.#view = view;
    this.#editor = editor;
    this.#style = style;
  }

  get layout(): TextLayout {
    return this.layoutFor(this.viewport.width);
  }

  get anchor(): number {
    return this.#editor.state.anchor;
  }

  get caret(): Required<TextPosition> {
    return { offset: this.#editor.state.focus, affinity: this.#editor.affinity };
  }

  get isOneWord(): boolean {
    return this.#style().isPassword;
  }

  get origin(): Point {
    return { x: this.viewport.left - this.scrollX, y: this.viewport.top - this.scrollY };
  }

  /** In the view. */
  get caretRect(): Rect {
    const { x, top, bottom } = this.layout.getCaret(this.caret);
    const { origin } = this;
    const { caretWidth } = SelectionPainter.of(this.#view).style;
    const left = Math.round(origin.x + x - caretWidth / 2);
    return new Rect(left, origin.y + top, left + caretWidth, origin.y + bottom);
  }

  select(anchor: number, focus: number, affinity?: TextAffinity): void {
    this.#editor.select(anchor, focus, affinity);
  }

  /** Forgets the layout. */
  reset(): void {
    this.#layout = null;
  }

  layoutFor(width: number): TextLayout {
    if (this.#layout && width === this.#layoutWidth) return this.#layout;
    const { font, lineHeight, align, isPassword } = this.#style();
    const { state, multiline: wrap } = this.#editor;
    const text = isPassword ? mask(state.text) : state.text;
    const measurer = this.#view.textMeasurer;
    this.#layoutWidth = width;
    return (this.#layout = new TextLayout({ text, font, lineHeight, align, width, wrap, measurer }));
  }

  /**
   * Takes a new viewport. With `keepsPlace` the first line in sight stays so, whatever has become of the font and the
   * width, and a caret that was in sight stays so too. Returns whether it did, which it cannot if the text has changed.
   */
  arrange(viewport: Rect, keepsPlace: boolean): boolean {
    const { text } = this.#editor.state;
    const old = keepsPlace && this.#shown?.text === text ? this.#shown.layout : null;
    const showsCaret = old !== null && this.#view.isFocused && this.#showsCaretOf(old);
    if (this.#shown?.text !== text || this.#place?.scrollY !== this.scrollY) this.#place = null;
    if (old && this.scrollY > 0 && !this.#place) {
      const { offset } = old.getPositionAt(old.getLine(0).direction === 'rtl' ? old.width : 0, this.scrollY);
      const { top, bottom } = old.getCaret(offset);
      this.#place = { offset, hiddenShare: (this.scrollY - top) / (bottom - top), scrollY: this.scrollY };
    }
    this.viewport = viewport;
    this.#shown = { layout: this.layout, text };
    const place = old && this.#place;
    const line = place && this.layout.getCaret(place.offset);
    this.scrollBy(0, line ? line.top + place.hiddenShare * (line.bottom - line.top) - this.scrollY : 0);
    if (showsCaret) this.revealCaret();
    if (place) place.scrollY = this.scrollY;
    return old !== null;
  }

  #showsCaretOf(layout: TextLayout): boolean {
    const { x, top, bottom } = layout.getCaret(this.caret);
    const { scrollX, scrollY, viewport } = this;
    return x >= scrollX && x <= scrollX + viewport.width && top >= scrollY && bottom <= scrollY + viewport.height;
  }

  /** Returns whether the text moved. It stays within its range, which a change of text may have narrowed. */
  scrollBy(dx: number, dy: number): boolean {
    const { layout, viewport, scrollX, scrollY } = this;
    if (!this.#view.isLayoutRequested) this.#shown = { layout, text: this.#editor.state.text };
    const overflow = this.#editor.multiline ? 0 : Math.max(0, Math.ceil(layout.width - viewport.width));
    // A right-to-left line overflows to the left.
    const least = overflow > 0 && layout.getLine(0).direction === 'rtl' ? -overflow : 0;
    this.scrollX = clamp(Math.round(scrollX + dx), least, least + overflow);
    this.scrollY = clamp(Math.round(scrollY + dy), 0, Math.max(0, layout.height - viewport.height));
    if (this.scrollX === scrollX && this.scrollY === scrollY) return false;
    this.#view.invalidate();
    this.#view.invalidateSemantics();
    return true;
  }

  revealCaret(): void {
    const { x, top, bottom } = this.layout.getCaret(this.caret);
    const { width, height } = this.viewport;
    const toX = Math.min(Math.max(this.scrollX, Math.ceil(x - width)), Math.floor(x));
    const toY = Math.min(Math.max(this.scrollY, bottom - height), top);
    this.scrollBy(toX - this.scrollX, toY - this.scrollY);
  }

  /** Draws the text, with a line under what is being composed. */
  draw(canvas: Canvas, paint: Paint): void {
    const { layout, origin } = this;
    const { composing } = this.#editor.state;
    layout.draw(canvas, origin.x, origin.y, paint);
    if (!composing) return;
    const { composingLineWidth } = SelectionPainter.of(this.#view).style;
    for (const { left, right, bottom } of layout.getSelectionRects(composing.start, composing.end)) {
      const foot = origin.y + bottom - 1;
      canvas.drawRect(origin.x + left, foot - composingLineWidth, origin.x + right, foot, paint);
    }
  }
}

/** One bullet for each grapheme, padded with invisible characters so that every offset stays what it was. */
function mask(text: string): string {
  const boundaries = new TextBoundaries(text);
  let masked = '';
  while (masked.length < text.length) masked = `${masked}•`.padEnd(boundaries.nextGrapheme(masked.length), '\u200c');
  return masked;
}
