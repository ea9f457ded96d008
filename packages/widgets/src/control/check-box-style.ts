import type { Drawable, Part, ShapeName, StatefulColor } from '@chromaview/core';
import { defineStyle, drawnPart } from '@chromaview/core/kit';
import { compoundButtonDefaults, type CompoundButtonStyle } from './compound-button-style.ts';
import { drawFrame, radiusIn } from './parts.ts';
import { dimmedWhenDisabled } from './style.ts';

/** The look of a `CheckBox`, which also has the state `'indeterminate'`. */
export interface CheckBoxStyle extends CompoundButtonStyle {
  /** The side of the box. */
  readonly indicatorSize: number;
  /** The fill while checked. */
  readonly color: StatefulColor;
  /** Of the tick and the dash. */
  readonly markColor: StatefulColor;
  /** Of the empty box's edge. */
  readonly borderColor: StatefulColor;
  /** Of that edge. */
  readonly borderWidth: number;
  /** Of the box, and so of the focus ring. */
  readonly cornerRadius: number | ShapeName;
  /** The box with its mark, `indicatorSize` square. It sees the state, and its `level` rises as it is checked. */
  readonly indicator: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Every `CheckBox`. */
    CheckBox: CheckBoxStyle;
  }
}

/** The side of the box that the marks are laid out in. */
const GRID = 18;

function box({ color, markColor, borderColor, borderWidth, cornerRadius }: CheckBoxStyle): Drawable {
  return drawnPart((canvas, part) => {
    const { left, top, right, bottom, width } = part.bounds;
    const isMixed = part.has('indeterminate');
    const onness = isMixed ? 1 : part.fraction;
    const radius = radiusIn(part.theme, cornerRadius, width / 2);
    if (onness < 1) drawFrame(canvas, part, radius, borderColor, borderWidth);
    if (onness === 0) return;
    const fill = part.fill(color);
    fill.alpha *= Math.min(1, onness * 2);
    canvas.drawRoundRect(left, top, right, bottom, radius, fill);
    const unit = width / GRID;
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const mark = part.stroke(markColor, 2 * unit);
    if (isMixed) return canvas.drawLine(x - 4 * unit, y, x + 4 * unit, y, mark);
    // Both strokes of the tick grow from its corner.
    const [cornerX, cornerY, grown] = [x - 1.75 * unit, y + 3.5 * unit, onness * unit];
    canvas.drawLine(cornerX, cornerY, cornerX - 3.25 * grown, cornerY - 3.25 * grown, mark);
    canvas.drawLine(cornerX, cornerY, cornerX + 6.75 * grown, cornerY - 7 * grown, mark);
  });
}

export const checkBoxStyle = defineStyle('CheckBox', (context) => ({
  ...compoundButtonDefaults(context),
  indicatorSize: context.byDensity(18, 18, 16),
  color: dimmedWhenDisabled('primary'),
  markColor: dimmedWhenDisabled('onPrimary', 'surface'),
  borderColor: dimmedWhenDisabled('onSurfaceVariant'),
  borderWidth: 2,
  cornerRadius: 2,
  indicator: box,
}));
