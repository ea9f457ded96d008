import { ColorStateList, type Part, type StatefulColor } from '@chromaview/core';
import { defineStyle, drawnPart } from '@chromaview/core/kit';
import { fieldStyle, type FieldStyle } from '../text/field-style.ts';

/** The look of the box of a `Spinner`, which is `activated` while its list is open. */
export interface SpinnerStyle extends FieldStyle {
  /** Of the room for the arrow at the end of the box, in pixels. */
  readonly arrowWidth: number;
  /** Of the arrow's square. */
  readonly arrowSize: number;
  /** Of the default arrow. */
  readonly arrowColor: StatefulColor;
  /** Of the arrow's turn, in milliseconds. */
  readonly arrowDuration: number;
  /** Fills a square in the middle of its room, and sees the spinner's states. Its `level` rises as the list opens. */
  readonly arrow: Part<SpinnerStyle>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** The box of a drop-down, on top of `Field`. */
    Spinner: SpinnerStyle;
  }
}

export const spinnerStyle = defineStyle(
  'Spinner',
  (context) => ({
    ...fieldStyle.defaults(context),
    arrowWidth: context.byDensity(40, 40, 24),
    arrowSize: context.byDensity(16, 16, 12),
    arrowColor: new ColorStateList({ disabled: { role: 'onSurface', alpha: 0.38 }, default: 'onSurfaceVariant' }),
    arrowDuration: 180,
    arrow: ({ arrowColor }) =>
      drawnPart((canvas, part) => {
        const { left, top, width } = part.bounds;
        const unit = width / 8;
        const paint = part.fill(arrowColor).set({ strokeWidth: 1.75, strokeCap: 'round' });
        canvas.save();
        canvas.translate(left + width / 2, top + width / 2);
        canvas.rotate(180 * part.fraction);
        for (const side of [-2, 2]) canvas.drawLine(0, unit, side * unit, -unit, paint);
        canvas.restore();
      }),
  }),
  fieldStyle,
);
