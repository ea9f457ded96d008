import { ColorStateList, type Drawable, type StyleContext, type ThemeStyles } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import type { CheckBoxStyle, CompoundButtonStyle, RadioButtonStyle, SwitchStyle } from '@chromaview/widgets';
import { centered, DOT, drawRaised, drawSunken, fillBox, inset, isPushed, moved } from './boxes.ts';
import { dimmed, DISABLED_EDGE, DISABLED_FILL, DISABLED_ON, DISABLED_TEXT, inkOf, knobOf } from './colors.ts';
import { CHECK, DASH, diamond, drawSprite, SMALL_CHECK } from './sprites.ts';

const WELL = {
  pressed: { role: 'outline', alpha: 0.3 },
  hovered: 'surfaceContainerHighest',
  default: 'surfaceContainerLowest',
} as const;
const FILL = new ColorStateList({ disabled: DISABLED_FILL, ...WELL });
const EDGE = new ColorStateList({ disabled: DISABLED_EDGE, hovered: 'primary', default: 'outline' });

function choice({ byDensity, spacing }: StyleContext): Partial<CompoundButtonStyle> {
  return { gap: spacing.extraSmall, pressEffect: 'none', pressRadius: 0, focusGap: byDensity(7, 5, 3), duration: 0 };
}

function box({ color, markColor, borderColor, borderWidth }: CheckBoxStyle): Drawable {
  return drawnPart((canvas, part) => {
    const { bounds } = part;
    const isMixed = part.has('indeterminate');
    const isOn = isMixed || part.has('checked');
    drawSunken(canvas, part, bounds, { color: isOn ? color : FILL, borderColor, borderWidth });
    if (!isOn) return;
    const mark = isMixed ? DASH : bounds.width < 11 * DOT ? SMALL_CHECK : CHECK;
    drawSprite(canvas, mark, moved(bounds, 0, isPushed(part) ? DOT : 0), part.fill(markColor));
  });
}

/** A gem in a socket. Its shape tells it from a check box, as a circle does elsewhere. */
function gem({ color, borderColor, indicatorSize }: RadioButtonStyle): Drawable {
  const dots = Math.floor(indicatorSize / DOT);
  const [rim, socket, stone] = [diamond(dots, true), diamond(dots - 2), diamond(dots - 6)];
  const innerRim = diamond(dots - 2, true);
  return drawnPart((canvas, part) => {
    const isOn = part.has('checked');
    const edge = part.fill(borderColor ?? color);
    drawSprite(canvas, socket, part.bounds, part.fill(FILL));
    drawSprite(canvas, rim, part.bounds, edge);
    // Dots that touch only at their corners make a faint line.
    drawSprite(canvas, innerRim, part.bounds, edge);
    if (isOn) drawSprite(canvas, stone, part.bounds, part.fill(color));
  });
}

function lever({ thumbColor }: SwitchStyle, context: StyleContext): Drawable {
  const colors = { color: thumbColor, borderColor: dimmed(inkOf(context), DISABLED_EDGE), borderWidth: DOT };
  return drawnPart((canvas, part) => {
    if (isPushed(part)) drawSunken(canvas, part, part.bounds, colors);
    else drawRaised(canvas, part, part.bounds, colors);
  });
}

/** The side that the thumb has left shows a bar while on, so that color is not the only sign. */
function slot({ trackColor, borderColor, borderWidth }: SwitchStyle): Drawable {
  return drawnPart((canvas, part) => {
    const { left, top, right, bottom, height } = part.bounds;
    drawSunken(canvas, part, inset(part.bounds, 0, DOT), { color: trackColor, borderColor, borderWidth });
    if (!part.has('checked')) return;
    const free = part.isRtl
      ? { left: left + height, top, right: right - DOT, bottom }
      : { left: left + DOT, top, right: right - height, bottom };
    fillBox(canvas, centered(free, DOT, height - 8 * DOT), part.fill(dimmed('onPrimary')));
  });
}

export const choiceStyles: ThemeStyles = {
  CheckBox: (context) => ({
    ...choice(context),
    indicatorSize: context.byDensity(22, 22, 18),
    color: dimmed('primary', DISABLED_FILL),
    markColor: dimmed('onPrimary'),
    borderColor: EDGE,
    borderWidth: DOT,
    cornerRadius: 0,
    indicator: box,
  }),
  RadioButton: (context) => ({
    ...choice(context),
    indicatorSize: context.byDensity(26, 26, 22),
    focusGap: context.byDensity(5, 3, 1),
    color: dimmed('primary', DISABLED_TEXT),
    borderColor: EDGE,
    cornerRadius: 0,
    indicator: gem,
  }),
  Switch: (context) => ({
    ...choice(context),
    focusGap: context.byDensity(6, 4, 2),
    trackWidth: context.byDensity(52, 44, 36),
    trackHeight: context.byDensity(28, 24, 20),
    trackColor: new ColorStateList({
      'disabled checked': DISABLED_ON,
      disabled: DISABLED_FILL,
      checked: 'primary',
      default: 'surfaceContainerLowest',
    }),
    borderColor: EDGE,
    borderWidth: DOT,
    cornerRadius: 0,
    thumbSize: context.byDensity(28, 24, 20),
    thumbColor: knobOf(context),
    track: slot,
    thumb: (style) => lever(style, context),
  }),
};
