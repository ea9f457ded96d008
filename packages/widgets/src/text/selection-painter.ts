import type { Canvas, Rect, View } from '@chromaview/core';
import { Styler } from '@chromaview/core/kit';
import { drawPart } from '../control/exact-part.ts';
import { drawPartAt } from './painting.ts';
import type { PointerSelectable, SelectionHandle } from './selection-gestures.ts';
import { textSelectionStyle, type TextSelectionStyle } from './text-selection-style.ts';

/** From the bottom of a line to the center of its handle. */
const HANDLE_DROP = 1;

const painters = new WeakMap<View, SelectionPainter>();

/** Draws the selection and the caret of one view, in the `TextSelection` style. */
export class SelectionPainter {
  readonly #styler: Styler<TextSelectionStyle>;

  private constructor(view: View) {
    this.#styler = new Styler(view, textSelectionStyle);
  }

  /** A view keeps its stylers for life, so it has one painter however often its text becomes selectable. */
  static of(view: View): SelectionPainter {
    let painter = painters.get(view);
    if (!painter) painters.set(view, (painter = new SelectionPainter(view)));
    return painter;
  }

  get style(): TextSelectionStyle {
    return this.#styler.style;
  }

  /** How far a handle may reach past the text. */
  get handleOverhang(): number {
    return this.style.handleSize / 2 + HANDLE_DROP;
  }

  /** Draws what lies behind the selected text. */
  drawHighlight(canvas: Canvas, { layout, anchor, caret, origin }: PointerSelectable): void {
    for (const { left, top, right, bottom } of layout.getSelectionRects(anchor, caret.offset)) {
      const box = { left: origin.x + left, top: origin.y + top, right: origin.x + right, bottom: origin.y + bottom };
      drawPart(canvas, this.#styler.part('highlight'), box);
    }
  }

  /** `box` is as high as the caret's line. */
  drawCaret(canvas: Canvas, box: Rect): void {
    const { caretInset } = this.style;
    const height = Math.max(0, box.height - 2 * caretInset);
    drawPartAt(canvas, this.#styler.part('caret'), box.left, box.top + caretInset, box.width, height);
  }

  drawHandles(canvas: Canvas, handles: readonly SelectionHandle[]): void {
    const { caretWidth, handleSize: size } = this.style;
    for (const { x, top, bottom } of handles) {
      const left = Math.round(x - caretWidth / 2);
      drawPart(canvas, this.#styler.part('stem'), { left, top, right: left + caretWidth, bottom });
      drawPartAt(canvas, this.#styler.part('handle'), x - size / 2, bottom + HANDLE_DROP - size / 2, size, size);
    }
  }
}
