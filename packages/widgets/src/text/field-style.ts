import { ColorStateList } from '@chromaview/core';
import type { CornerRadius, Drawable, Part, Radii, StatefulColor, TypeStyleName } from '@chromaview/core';
import { defineStyle, drawnPart, type PartPainter } from '@chromaview/core/kit';

/** A label floats to the outline, stands above the box or at its start, or is for screen readers alone. */
export type LabelPosition = 'floating' | 'above' | 'start' | 'hidden';

export const LABEL_POSITIONS: readonly LabelPosition[] = ['floating', 'above', 'start', 'hidden'];

/** The look that `EditText`, `NumberField` and `Spinner` share. A field with an error has the state `invalid`. */
export interface FieldStyle {
  /** Of the box with one line of text, in pixels. It is never less than that line. Null lets it follow the type. */
  readonly height: number | null;
  /** Above and below the text, where there is no `height`. */
  readonly verticalPadding: number;
  /** Between each end of the box and the text, in pixels. */
  readonly padding: number;
  /** After the icon, and after a label at the start. */
  readonly gap: number;
  /** Of the text, the hint, the suffix and a label inside the box. */
  readonly textStyle: TypeStyleName;
  /** Of the text. */
  readonly textColor: StatefulColor;
  /** Of the hint, the suffix and the counter. */
  readonly hintColor: StatefulColor;
  /** Before the suffix. */
  readonly suffixGap: number;
  /** Where the label goes unless the field says. One that cannot float, over a filled, replaced or low box, goes above. */
  readonly labelPosition: LabelPosition;
  /** Of a label that floats or stands above. */
  readonly labelTextStyle: TypeStyleName;
  /** Of the label, wherever it is. */
  readonly labelColor: StatefulColor;
  /** Under a label that stands above, and between a floating one and the cut ends of the outline. */
  readonly labelGap: number;
  /** Of the label's rise, in milliseconds. */
  readonly duration: number;
  /** Of the help, the error and the counter. */
  readonly messageTextStyle: TypeStyleName;
  /** Of the help and the error. */
  readonly messageColor: StatefulColor;
  /** Between the box and what is under it. */
  readonly messageGap: number;
  /** From the ends of the box to the message, the counter and a label that stands above. */
  readonly messageInset: number;
  /** Of the icon's square. */
  readonly iconSize: number;
  /** From the start of the box to the icon. */
  readonly iconInset: number;
  /** Of an icon that is given as a path. */
  readonly iconColor: StatefulColor;
  /** Of the icon of a disabled field, from 0 to 1. */
  readonly disabledIconAlpha: number;
  /** The fill of the default box. Null is none. */
  readonly color: StatefulColor | null;
  /** Of the default box. */
  readonly borderColor: StatefulColor;
  /** Of the default box. */
  readonly borderWidth: number;
  /** Of the default box, while the field has focus. */
  readonly focusedBorderWidth: number;
  /** Of the default box. */
  readonly cornerRadius: CornerRadius;
  /** Fills the box, and sees `hovered`, `focused` and `invalid`. One that is the same in every state gets the focus ring. */
  readonly background: Part<FieldStyle>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** The box, label and message of `EditText`, `NumberField` and `Spinner`. Its variant is `'compact'`. */
    Field: FieldStyle;
  }
}

const DISABLED_ALPHA = 0.38;

export const fieldStyle = defineStyle('Field', ({ byDensity, spacing: { extraSmall, small, medium } }) => {
  const disabled = { role: 'onSurface', alpha: DISABLED_ALPHA } as const;
  const accents = { invalid: 'error', focused: 'primary', hovered: 'onSurface' };
  return {
    height: byDensity(null, null, 24),
    verticalPadding: byDensity(16, 10, 4),
    padding: byDensity(medium, small + extraSmall, small),
    gap: byDensity(small + extraSmall, small, extraSmall),
    textStyle: byDensity<TypeStyleName>('bodyLarge', 'bodyMedium', 'bodySmall'),
    textColor: new ColorStateList({ disabled, default: 'onSurface' }),
    hintColor: new ColorStateList({ disabled, default: 'onSurfaceVariant' }),
    suffixGap: extraSmall,
    labelPosition: byDensity<LabelPosition>('floating', 'floating', 'above'),
    labelTextStyle: 'bodySmall',
    labelColor: new ColorStateList({ disabled, ...accents, default: 'onSurfaceVariant' }),
    labelGap: extraSmall,
    duration: 150,
    messageTextStyle: 'bodySmall',
    messageColor: new ColorStateList({ disabled, invalid: 'error', default: 'onSurfaceVariant' }),
    messageGap: extraSmall,
    messageInset: byDensity(medium, small + extraSmall, 0),
    iconSize: byDensity(24, 20, 16),
    iconInset: byDensity(small + extraSmall, small + extraSmall, extraSmall),
    iconColor: 'onSurfaceVariant',
    disabledIconAlpha: DISABLED_ALPHA,
    color: null,
    borderColor: new ColorStateList({ disabled: { role: 'onSurface', alpha: 0.16 }, ...accents, default: 'outline' }),
    borderWidth: 1,
    focusedBorderWidth: 2,
    cornerRadius: 'small',
    background: outlinedBox,
  };
});

/** Whether the box is a mere outline, which alone can be cut for a label. */
export function isOutlined({ background, color }: FieldStyle): boolean {
  return background === outlinedBox && color === null;
}

function outlinedBox({ color, borderColor, borderWidth, focusedBorderWidth, cornerRadius }: FieldStyle): Drawable {
  return drawnPart((canvas, part) => {
    const { left, top, right, bottom } = part.bounds;
    if (color !== null)
      canvas.drawRoundRect(left, top, right, bottom, radiiOf(cornerRadius, part, 0), part.fill(color));
    const strokeWidth = part.has('focused') ? focusedBorderWidth : borderWidth;
    if (strokeWidth === 0) return;
    const half = strokeWidth / 2;
    const paint = part.fill(borderColor).set({ style: 'stroke', strokeWidth });
    canvas.drawRoundRect(
      left + half,
      top + half,
      right - half,
      bottom - half,
      radiiOf(cornerRadius, part, half),
      paint,
    );
  });
}

/** The corners of a line that runs `inset` pixels inside the edge. */
function radiiOf(radius: CornerRadius, { theme, isRtl }: PartPainter, inset: number): Radii {
  const shrink = (outer: number): number => Math.max(0, outer - inset);
  if (typeof radius !== 'object') return shrink(typeof radius === 'string' ? theme.shape[radius] : radius);
  const [a, b, c, d] = radius.map(shrink);
  return isRtl ? [b, a, d, c] : [a, b, c, d];
}
