// Check boxes, radio buttons and switches. Hover and press show in the indicator itself, with nothing around it.

import { ColorStateList, ShapeDrawable, type Drawable, type StyleContext, type ThemeStyles } from '@chromaview/core';
import { drawnPart, type PartPainter } from '@chromaview/core/kit';
import type { CheckBoxStyle, CompoundButtonStyle, RadioButtonStyle, SwitchStyle } from '@chromaview/widgets';
import { byState, FADED, inksOf, unlessDisabled, wash } from './inks.ts';
import { drawBox, type Box } from './shapes.ts';

/** The side of the box that the marks are laid out in. */
const GRID = 14;

function common({ spacing }: StyleContext): Partial<CompoundButtonStyle> {
  return { gap: Math.round(spacing.extraSmall / 2), pressEffect: 'none', focusGap: 3, duration: 0 };
}

function boxColors(context: StyleContext): Omit<Box, 'cornerRadius'> {
  const { accent, accentEdge, quiet, strongEdge } = inksOf(context);
  const on = (color: typeof accent) => ({ checked: color, indeterminate: color });
  return {
    color: byState({ ...on(accent), pressed: wash(0.2), default: quiet }, wash(0.05)),
    borderColor: byState(
      { hovered: 'onSurface', pressed: 'onSurface', ...on(accentEdge), default: strongEdge },
      wash(0.2),
    ),
    borderWidth: 1,
  };
}

function centerOf({ bounds }: PartPainter): readonly [x: number, y: number, unit: number] {
  return [bounds.left + bounds.width / 2, bounds.top + bounds.height / 2, bounds.width / GRID];
}

function tickBox(style: CheckBoxStyle): Drawable {
  return drawnPart((canvas, part) => {
    drawBox(canvas, part, style);
    const [x, y, unit] = centerOf(part);
    if (part.has('indeterminate')) {
      canvas.drawRect(x - 3 * unit, y - unit, x + 3 * unit, y + unit, part.fill(style.markColor));
    } else if (part.has('checked')) {
      const paint = part.stroke(style.markColor, 1.6 * unit);
      canvas.drawLine(x - unit, y + 2.5 * unit, x - 3.25 * unit, y + 0.25 * unit, paint);
      canvas.drawLine(x - unit, y + 2.5 * unit, x + 3.25 * unit, y - 2.5 * unit, paint);
    }
  });
}

function dottedDisc(style: RadioButtonStyle, dotColor: ColorStateList): Drawable {
  return drawnPart((canvas, part) => {
    drawBox(canvas, part, { ...style, borderColor: style.borderColor ?? style.color });
    const [x, y, unit] = centerOf(part);
    if (part.has('checked')) canvas.drawCircle(x, y, 3 * unit, part.fill(dotColor));
  });
}

function slot(style: SwitchStyle): Drawable {
  return drawnPart((canvas, part) => drawBox(canvas, part, { ...style, color: style.trackColor }));
}

export const CHOICES: ThemeStyles = {
  CheckBox: (context) => ({
    ...common(context),
    ...boxColors(context),
    indicatorSize: context.byDensity(18, 16, 14),
    markColor: unlessDisabled(inksOf(context).onAccent),
    cornerRadius: 3,
    indicator: tickBox,
  }),
  RadioButton: (context) => {
    const dotColor = unlessDisabled(inksOf(context).onAccent);
    return {
      ...common(context),
      ...boxColors(context),
      indicatorSize: context.byDensity(18, 16, 14),
      indicator: (style) => dottedDisc(style, dotColor),
    };
  },
  Switch: (context) => {
    const { color, ...border } = boxColors(context);
    const { onAccent, muted } = inksOf(context);
    return {
      ...common(context),
      ...border,
      trackWidth: context.byDensity(32, 28, 24),
      trackHeight: context.byDensity(18, 16, 14),
      thumbSize: context.byDensity(12, 10, 8),
      trackColor: color,
      thumbColor: new ColorStateList({ disabled: FADED, checked: onAccent, default: muted }),
      cornerRadius: 'small',
      duration: 80,
      track: slot,
      thumb: ({ thumbColor }) => new ShapeDrawable({ color: thumbColor, cornerRadius: 'extraSmall' }),
    };
  },
};
