import { ColorStateList, type Drawable, type Part, type ShapeName, type StatefulColor } from '@chromaview/core';
import { defineStyle, drawnPart } from '@chromaview/core/kit';
import { compoundButtonDefaults, type CompoundButtonStyle } from './compound-button-style.ts';
import { drawFrame, drawSpot, radiusIn } from './parts.ts';
import { DISABLED_CONTENT } from './style.ts';

/** The look of a `RadioButton`. */
export interface RadioButtonStyle extends CompoundButtonStyle {
  /** Across the ring. The dot is half of it. */
  readonly indicatorSize: number;
  /** Of the dot. */
  readonly color: StatefulColor;
  /** Of the ring. Null is the dot's. */
  readonly borderColor: StatefulColor | null;
  /** Of the ring. */
  readonly borderWidth: number;
  /** Of the ring and the dot, and so of the focus ring. */
  readonly cornerRadius: number | ShapeName;
  /** The ring with its dot, `indicatorSize` square. It sees the state, and its `level` rises as it is checked. */
  readonly indicator: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Every `RadioButton`. */
    RadioButton: RadioButtonStyle;
  }
}

function ringAndDot({ color, borderColor, borderWidth, cornerRadius }: RadioButtonStyle): Drawable {
  return drawnPart((canvas, part) => {
    const { width } = part.bounds;
    const radius = radiusIn(part.theme, cornerRadius, width / 2);
    drawFrame(canvas, part, radius, borderColor ?? color, borderWidth);
    if (part.fraction > 0) drawSpot(canvas, part, (width / 2) * part.fraction, radius / 2, part.fill(color));
  });
}

export const radioButtonStyle = defineStyle('RadioButton', (context) => ({
  ...compoundButtonDefaults(context),
  indicatorSize: context.byDensity(20, 20, 16),
  color: new ColorStateList({ disabled: DISABLED_CONTENT, checked: 'primary', default: 'onSurfaceVariant' }),
  borderColor: null,
  borderWidth: 2,
  cornerRadius: Infinity,
  indicator: ringAndDot,
}));
