import { ColorStateList, type Drawable, type ThemeStyles } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import type { FieldStyle, NumberFieldStyle } from '@chromaview/widgets';
import { DOT, drawFlat, drawRaised, drawSunken, isPushed, moved, type BoxColors, type Painter } from './boxes.ts';
import { dimmed, DISABLED_EDGE, DISABLED_FILL, inkOf, TEXT, WELL_FILL } from './colors.ts';
import { DOWN, drawSprite, SMALL_DOWN, SMALL_UP, UP } from './sprites.ts';

const EDGES = { disabled: DISABLED_EDGE, invalid: 'error', focused: 'primary' } as const;

function colorsOf(style: FieldStyle, part: Painter): BoxColors {
  return part.has('focused') ? { ...style, borderWidth: style.focusedBorderWidth } : style;
}

/** Each arrow keeps to the edge where the two steppers meet, and moves its own way while it is held. */
function stepper({ arrowColor, arrowGap }: NumberFieldStyle, direction: 1 | -1): Drawable {
  const sprite = direction < 0 ? SMALL_UP : SMALL_DOWN;
  return drawnPart((canvas, part) => {
    const { left, top, right, bottom } = part.bounds;
    const distance = (arrowGap + sprite.length * DOT) / 2 + (isPushed(part) ? DOT : 0);
    const y = (direction < 0 ? bottom : top) + direction * distance;
    drawSprite(canvas, sprite, { left, top: y, right, bottom: y }, part.fill(arrowColor));
  });
}

export const fieldStyles: ThemeStyles = {
  Field: ({ byDensity, spacing: { extraSmall, small } }) => ({
    height: byDensity(40, 32, 24),
    padding: byDensity(small + extraSmall, small, small),
    gap: small,
    textStyle: byDensity('bodyMedium', 'bodyMedium', 'bodySmall'),
    labelPosition: 'above',
    labelTextStyle: byDensity('bodyMedium', 'labelMedium', 'labelMedium'),
    duration: 0,
    messageInset: DOT,
    iconSize: byDensity(20, 20, 16),
    iconInset: byDensity(small + DOT, small, extraSmall + DOT),
    color: WELL_FILL,
    borderColor: new ColorStateList({ ...EDGES, hovered: 'primary', default: 'outline' }),
    borderWidth: DOT,
    focusedBorderWidth: 2 * DOT,
    background: (style) => drawnPart((canvas, part) => drawSunken(canvas, part, part.bounds, colorsOf(style, part))),
  }),
  NumberField: ({ byDensity }) => ({
    stepperWidth: byDensity(28, 24, 20),
    arrowGap: byDensity(3, 2, 1) * DOT,
    increment: (style) => stepper(style, -1),
    decrement: (style) => stepper(style, 1),
  }),
  // It is a key and not a well, since nothing can be typed into it.
  Spinner: (context) => ({
    color: dimmed('surfaceBright', DISABLED_FILL),
    borderColor: new ColorStateList({ ...EDGES, default: inkOf(context) }),
    arrowWidth: context.byDensity(36, 30, 26),
    arrowColor: TEXT,
    arrowDuration: 0,
    background: (style) =>
      drawnPart((canvas, part) => {
        const draw = part.has('activated') || isPushed(part) ? drawSunken : drawRaised;
        draw(canvas, part, part.bounds, colorsOf(style, part));
      }),
    arrow: ({ arrowColor }) =>
      drawnPart((canvas, part) => {
        const box = moved(part.bounds, 0, isPushed(part) ? DOT : 0);
        drawSprite(canvas, part.has('activated') ? UP : DOWN, box, part.fill(arrowColor));
      }),
  }),
  TextSelection: {
    caretWidth: 3,
    caretInset: 0,
    handleSize: 7 * DOT,
    handle: ({ handleColor: color }) =>
      drawnPart((canvas, part) =>
        drawFlat(canvas, part, part.bounds, { color, borderColor: 'outline', borderWidth: DOT }),
      ),
  },
  TextView: { linkFocusRounding: 0, linkFocusOutset: 3 * DOT },
};
