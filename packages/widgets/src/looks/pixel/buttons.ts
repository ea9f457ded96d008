import { ColorStateList } from '@chromaview/core';
import type { ColorRole, Drawable, StyleContext, ThemeStyles } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import type { ButtonStyle } from '@chromaview/widgets';
import { DOT, drawBevel, drawFlat, drawRaised, drawSunken, fillBox, inset, isLit, isPushed, shine } from './boxes.ts';
import { dimmed, DISABLED_EDGE, DISABLED_FILL, DISABLED_ON, DISABLED_TEXT, inkOf } from './colors.ts';

type Roles = readonly [fill: ColorRole, text: ColorRole];

const lipOf = (height: number): number => (height < 40 ? DOT : 2 * DOT);

/** A key, which sinks while it is pressed or on. A bare one shows only then, and under the mouse. */
function key(style: ButtonStyle, isBare: boolean): Drawable {
  return drawnPart((canvas, part) => {
    const { left, top, right, bottom } = part.bounds;
    if (isPushed(part)) drawSunken(canvas, part, { left, top: top + DOT, right, bottom }, style, 0.35);
    else if (part.has('checked')) drawSunken(canvas, part, part.bounds, style, 0.35);
    else if (!isBare) drawRaised(canvas, part, part.bounds, style, lipOf(style.height));
    else if (isLit(part)) drawFlat(canvas, part, part.bounds, style);
  });
}

/** The face of a plain key. Forced colors would make the wooden one look chosen. */
function woodOf({ isForcedColors }: StyleContext): Roles {
  return isForcedColors ? ['surface', 'onSurface'] : ['secondaryContainer', 'onSecondaryContainer'];
}

function accentOf({ is }: StyleContext): Roles {
  return is('danger') ? ['error', 'onError'] : ['primary', 'onPrimary'];
}

function rolesOf(context: StyleContext): Roles {
  const { is } = context;
  if (is('filled')) return accentOf(context);
  if (is('tonal')) return is('danger') ? ['errorContainer', 'onErrorContainer'] : woodOf(context);
  return ['surfaceBright', is('danger') ? 'error' : is('text') ? 'primary' : 'onSurface'];
}

function keyStyle(context: StyleContext): Partial<ButtonStyle> {
  const { byDensity, spacing } = context;
  return {
    padding: byDensity(spacing.medium, spacing.small + spacing.extraSmall, spacing.small),
    borderColor: dimmed(inkOf(context), DISABLED_EDGE),
    borderWidth: DOT,
    pressEffect: 'none',
    pressOffset: DOT,
  };
}

/** The colors of a key that takes the accent in one state. */
function latching(state: string, off: Roles, on: Roles): Partial<ButtonStyle> {
  return {
    color: new ColorStateList({
      [`disabled ${state}`]: DISABLED_ON,
      disabled: DISABLED_FILL,
      [state]: on[0],
      default: off[0],
    }),
    textColor: new ColorStateList({ disabled: DISABLED_TEXT, [state]: on[1], default: off[1] }),
  };
}

/** The group draws the outline, over the outer dots of its segments. */
function segment(style: ButtonStyle): Drawable {
  return drawnPart((canvas, part) => {
    const face = inset(part.bounds, DOT / 2, DOT);
    const colors = { ...style, borderWidth: 0 };
    if (part.has('activated') || isPushed(part)) drawSunken(canvas, part, face, colors, 0.35);
    else drawRaised(canvas, part, face, colors, lipOf(style.height));
  });
}

/** The tab of a folder. The selected one is taller, and open to the page below it. */
function tab({ color, borderColor, borderWidth }: ButtonStyle): Drawable {
  return drawnPart((canvas, part) => {
    const isOpen = part.has('activated');
    const { left, right, top: peak, bottom: foot } = inset(part.bounds, isOpen ? 0 : DOT / 2, 0);
    const top = isOpen ? peak : peak + (isLit(part) && !isPushed(part) ? DOT : 2 * DOT);
    const bottom = isOpen ? foot : foot - DOT;
    const face = { left: left + borderWidth, top: top + borderWidth, right: right - borderWidth, bottom };
    const ink = part.fill(borderColor);
    fillBox(canvas, { ...face, top, bottom: face.top }, ink);
    fillBox(canvas, { ...face, left, right: face.left }, ink);
    fillBox(canvas, { ...face, left: face.right, right }, ink);
    if (color !== null) fillBox(canvas, face, part.fill(color));
    if (isOpen) {
      const stripe = part.has('enabled') ? 'primary' : DISABLED_EDGE;
      fillBox(canvas, { ...face, bottom: face.top + (foot - peak < 32 ? DOT : 2 * DOT) }, part.fill(stripe));
    } else {
      if (isLit(part)) fillBox(canvas, face, part.fill(shine(part.theme, 0.3)));
      drawBevel(canvas, part, face);
    }
  });
}

export const buttonStyles: ThemeStyles = {
  Button: (context) => {
    const [fill, text] = rolesOf(context);
    const isBare = context.is('text') || context.is('icon');
    return {
      ...keyStyle(context),
      // A bare key takes on the color of what it lies on, such as a toast, whose text color it may have been given.
      color: isBare ? { role: 'outlineVariant', alpha: 0.3 } : dimmed(fill, DISABLED_FILL),
      textColor: dimmed(text),
      ...(isBare && { padding: context.byDensity(1.5, 1, 1) * context.spacing.small, borderColor: 'outline' }),
      background: (style) => key(style, isBare),
    };
  },
  ToggleButton: (context) => {
    const { is } = context;
    const isBare = is('text') || is('icon');
    const off: Roles = is('filled') || is('tonal') ? woodOf(context) : ['surfaceBright', 'onSurface'];
    return {
      ...latching('checked', off, accentOf(context)),
      ...(isBare && { borderColor: dimmed(inkOf(context), DISABLED_EDGE) }),
    };
  },
  SegmentedGroup: (context) => ({
    borderColor: dimmed(inkOf(context), DISABLED_EDGE),
    borderWidth: DOT,
    border: (style) => drawnPart((canvas, part) => drawFlat(canvas, part, part.bounds, { ...style, color: null })),
  }),
  Segment: (context) => ({
    ...keyStyle(context),
    ...latching('activated', woodOf(context), ['primary', 'onPrimary']),
    background: segment,
  }),
  TabLayout: { borderColor: 'outline', borderWidth: DOT, indicator: null, duration: 0 },
  Tab: (context) => {
    const [fill, text] = woodOf(context);
    return {
      ...keyStyle(context),
      // A closed tab is two dots lower than this, and so as high as a button.
      height: context.byDensity(44, 36, 28),
      padding: context.byDensity(2, 1, 1) * context.spacing.small,
      color: new ColorStateList({ activated: 'surface', disabled: DISABLED_FILL, default: fill }),
      textColor: new ColorStateList({ disabled: DISABLED_TEXT, activated: 'onSurface', default: text }),
      borderColor: dimmed('outline', DISABLED_EDGE),
      pressOffset: 0,
      background: tab,
    };
  },
};
