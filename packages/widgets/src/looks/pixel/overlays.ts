import { ColorStateList, type Drawable, type StyleContext, type ThemeStyles } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import type { MenuItemStyle, OverlayMotion, SurfaceStyle } from '@chromaview/widgets';
import { DOT, drawBevel, drawFlat, fillNotched } from './boxes.ts';
import { inkOf, ruleOf } from './colors.ts';
import { CHECK, CROSS, diamond, drawSprite, LEFT, RIGHT, spritePart } from './sprites.ts';
import { windowPart } from './windows.ts';

/** The room for the cursor at the start of a row. */
const CURSOR_ROOM = 8 * DOT;
const HIGHLIGHT = { role: 'primary', alpha: 0.18 } as const;

function floating(context: StyleContext, trim: number, drop: number): Partial<SurfaceStyle & OverlayMotion> {
  return {
    borderColor: inkOf(context),
    borderWidth: DOT,
    elevation: 0,
    duration: 0,
    exitDuration: 0,
    enterScale: 1,
    background: (style) => windowPart(style, trim, drop),
  };
}

/** A cursor points at the row that the keys are on. */
function row({ color }: MenuItemStyle): Drawable {
  return drawnPart((canvas, part) => {
    const { left, top, right, bottom } = part.bounds;
    fillNotched(canvas, part.bounds, part.fill(color));
    if (!part.has('focused') && !part.has('activated')) return;
    const start = part.isRtl ? right - CURSOR_ROOM : left;
    const room = { left: start, top, right: start + CURSOR_ROOM, bottom };
    drawSprite(canvas, part.isRtl ? LEFT : RIGHT, room, part.fill('primary'));
  });
}

export const overlayStyles: ThemeStyles = {
  Popup: (context) => ({ ...floating(context, DOT, 2 * DOT), color: 'surfaceBright' }),
  Menu: { padding: DOT },
  MenuItem: (context) => ({
    height: context.byDensity(32, 28, 24),
    padding: { start: CURSOR_ROOM + DOT, end: context.spacing.small + context.spacing.extraSmall, vertical: DOT },
    gap: context.spacing.small,
    color: new ColorStateList({
      pressed: { role: 'primary', alpha: 0.3 },
      focused: HIGHLIGHT,
      activated: HIGHLIGHT,
      default: 'transparent',
    }),
    pressEffect: 'none',
    iconSize: context.byDensity(20, 18, 16),
    separatorColor: ruleOf(context),
    separatorHeight: DOT,
    background: row,
    check: ({ checkColor }) => spritePart(context.is('radio') ? diamond(5) : CHECK, checkColor),
    chevron: ({ iconColor }) => spritePart(RIGHT, iconColor, LEFT),
  }),
  Dialog: (context) => ({
    ...floating(context, 3 * DOT, 4 * DOT),
    color: 'surfaceContainerLow',
    padding: context.byDensity(
      context.spacing.medium + context.spacing.extraSmall,
      context.spacing.medium,
      context.spacing.small + context.spacing.extraSmall,
    ),
    scrimColor: { role: 'scrim', alpha: 0.5 },
  }),
  Toast: (context) => ({
    // By night it is parchment, on which the pale trim would be lost.
    ...floating(context, context.isDark ? 0 : DOT, 2 * DOT),
    closeIcon: ({ textColor }) => spritePart(CROSS, textColor),
  }),
  Tooltip: (context) => floating(context, 0, DOT),
  FloatingBar: (context) => ({
    ...floating(context, DOT, 2 * DOT),
    color: 'surfaceBright',
    // It takes the place of the window's own, and so has to clear the frame and the shadow.
    padding: { left: 3 * DOT, top: 3 * DOT, right: 5 * DOT, bottom: 5 * DOT },
  }),
  ActionModeBar: (context) => ({
    borderColor: inkOf(context),
    borderWidth: DOT,
    background: (style) =>
      drawnPart((canvas, part) => drawBevel(canvas, part, drawFlat(canvas, part, part.bounds, style))),
    closeIcon: ({ textColor }) => spritePart(CROSS, textColor),
  }),
};
