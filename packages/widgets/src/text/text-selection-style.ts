import { ColorStateList, type Part, type StatefulColor } from '@chromaview/core';
import { defineStyle, drawnPart } from '@chromaview/core/kit';
import { plainPart } from '../control/parts.ts';

/** The look of selected text and of the caret, in a field or in a selectable `TextView`. */
export interface TextSelectionStyle {
  /** Of the default highlight. */
  readonly color: StatefulColor;
  /** Of the caret, and of the line that joins a handle to the text, in pixels. */
  readonly caretWidth: number;
  /** How far the caret stops short of the top and the bottom of its line. */
  readonly caretInset: number;
  /** Of the default caret. A field with an error is `invalid`. */
  readonly caretColor: StatefulColor;
  /** How long the caret is lit, and then dark, in milliseconds. With 0 it stays lit. */
  readonly blinkDuration: number;
  /** Of the line under text that an input method is composing, in pixels. */
  readonly composingLineWidth: number;
  /** Of the square of a handle, in pixels. */
  readonly handleSize: number;
  /** Of the default handle and stem. */
  readonly handleColor: StatefulColor;
  /** Fills the box of each selected stretch of a line, behind the text, and sees the view's states. */
  readonly highlight: Part<this>;
  /** Fills the line that joins a handle to the text. */
  readonly stem: Part<this>;
  /** Fills the caret's box, and sees the field's states. */
  readonly caret: Part<this>;
  /** Fills a square at the foot of each end of a selection that a finger made, and sees the view's states. */
  readonly handle: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** The highlight, the touch handles and the caret, in any text. */
    TextSelection: TextSelectionStyle;
  }
}

export const textSelectionStyle = defineStyle('TextSelection', () => ({
  color: { role: 'primary', alpha: 0.3 },
  caretWidth: 2,
  caretInset: 1,
  caretColor: new ColorStateList({ invalid: 'error', default: 'primary' }),
  blinkDuration: 500,
  composingLineWidth: 1,
  handleSize: 10,
  handleColor: 'primary',
  highlight: ({ color }) => plainPart(color),
  stem: ({ handleColor }) => plainPart(handleColor),
  caret: ({ caretColor }) => plainPart(caretColor),
  handle: ({ handleColor }) =>
    drawnPart((canvas, part) => {
      const { left, top, width } = part.bounds;
      canvas.drawCircle(left + width / 2, top + width / 2, width / 2, part.fill(handleColor));
    }),
}));
