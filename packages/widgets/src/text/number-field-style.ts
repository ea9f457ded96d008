import { ColorStateList, type Drawable, type Part, type StatefulColor } from '@chromaview/core';
import { defineStyle, drawnPart } from '@chromaview/core/kit';
import { editTextStyle, type EditTextStyle } from './edit-text-style.ts';
import { fieldStyle } from './field-style.ts';

/** The look of a `NumberField`. */
export interface NumberFieldStyle extends EditTextStyle {
  /** Of the column at the end of the box that the two steppers share, in pixels. */
  readonly stepperWidth: number;
  /** The width of a default stepper's arrow. */
  readonly arrowSize: number;
  /** Between the two default arrows. */
  readonly arrowGap: number;
  /** Of the default arrows, by the states of their steppers. */
  readonly arrowColor: StatefulColor;
  /** Fills the upper half of the column. It is `pressed` while held, and `disabled` when it can go no further. */
  readonly increment: Part<NumberFieldStyle>;
  /** As `increment`, in the lower half. */
  readonly decrement: Part<NumberFieldStyle>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** A field for a number, on top of `Field`. */
    NumberField: NumberFieldStyle;
  }
}

export const numberFieldStyle = defineStyle(
  'NumberField',
  (context) => ({
    ...editTextStyle.defaults(context),
    stepperWidth: context.byDensity(28, 28, 20),
    arrowSize: context.byDensity(8, 8, 6),
    arrowGap: context.byDensity(10, 10, 6),
    arrowColor: new ColorStateList({
      'disabled pressed': { role: 'primary', alpha: 0.38 },
      disabled: { role: 'onSurfaceVariant', alpha: 0.38 },
      pressed: 'primary',
      default: 'onSurfaceVariant',
    }),
    increment: (style) => arrow(style, -1),
    decrement: (style) => arrow(style, 1),
  }),
  fieldStyle,
);

/** `dy` is -1 for an arrow that points up, and 1 for down. Each keeps to the edge where the two steppers meet. */
function arrow({ arrowSize, arrowGap, arrowColor }: NumberFieldStyle, dy: number): Drawable {
  return drawnPart((canvas, part) => {
    const { left, top, bottom, width } = part.bounds;
    const half = arrowSize / 2;
    const x = left + width / 2;
    const base = (dy < 0 ? bottom : top) + (dy * arrowGap) / 2;
    const paint = part.fill(arrowColor).set({ strokeWidth: 1.5, strokeCap: 'round' });
    for (const side of [-half, half]) canvas.drawLine(x, base + dy * half, x + side, base, paint);
  });
}
