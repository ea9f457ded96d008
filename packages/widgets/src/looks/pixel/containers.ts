import { ColorDrawable, ColorStateList, type Drawable, type StatefulColor, type ThemeStyles } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import type { ListViewStyle } from '@chromaview/widgets';
import { DOT, drawBevel, drawFlat, drawRaised, drawSunken, fillBox, inset } from './boxes.ts';
import { dimmed, DISABLED_EDGE, inkOf, knobOf, ruleOf } from './colors.ts';
import { drawDropShadow, drawTrim, DROP_SHADOW } from './windows.ts';

/** A tint and not a container color, so that whatever color a row's text has stays readable. */
const ROW = new ColorStateList({
  pressed: { role: 'secondaryContainer', alpha: 0.6 },
  'selected hovered': { role: 'secondaryContainer', alpha: 0.55 },
  selected: { role: 'secondaryContainer', alpha: 0.45 },
  hovered: { role: 'secondaryContainer', alpha: 0.25 },
  default: 'transparent',
});

function row({ rowColor, borderColor, borderWidth }: ListViewStyle): Drawable {
  return drawnPart((canvas, part) => {
    // Most rows of a long list are clear, and should cost nothing to draw.
    if (part.colorOf(rowColor).alpha + part.colorOf(borderColor).alpha === 0) return;
    drawFlat(canvas, part, part.bounds, { color: rowColor, borderColor, borderWidth });
  });
}

/** A fill with a rule along its foot. */
function banner(color: StatefulColor, rule: StatefulColor): Drawable {
  return drawnPart((canvas, part) => {
    const { left, right, bottom } = part.bounds;
    fillBox(canvas, part.bounds, part.fill(color));
    fillBox(canvas, { left, top: bottom - DOT, right, bottom }, part.fill(rule));
  });
}

export const containerStyles: ThemeStyles = {
  Card: (context) => {
    const { is, byDensity, spacing } = context;
    return {
      padding: byDensity(spacing.medium, spacing.small + spacing.extraSmall, spacing.small + DOT),
      borderColor: dimmed(
        is('elevated') ? inkOf(context) : is('outlined') ? 'outline' : ruleOf(context),
        DISABLED_EDGE,
      ),
      borderWidth: DOT,
      elevation: 0,
      hoverElevation: 0,
      pressEffect: 'flat',
      background: ({ color, borderWidth }) =>
        color && drawnPart((canvas, part) => fillBox(canvas, inset(part.bounds, borderWidth), part.fill(color))),
      border: (style) =>
        drawnPart((canvas, part) => {
          const face = drawFlat(canvas, part, part.bounds, { ...style, color: null });
          if (is('elevated')) drawTrim(canvas, part, face, DOT);
        }),
    };
  },
  Divider: (context) => ({ thickness: DOT, color: ruleOf(context) }),
  ListView: (context) => ({
    rowColor: ROW,
    borderWidth: DOT,
    cornerRadius: 0,
    pressEffect: 'none',
    row,
    headerColor: 'surfaceContainerHigh',
    header: ({ headerColor }) => banner(headerColor, ruleOf(context)),
    liftedColor: 'surfaceBright',
    shadowColor: DROP_SHADOW,
    lifted: ({ liftedColor: color, shadowColor }) =>
      drawnPart((canvas, part) => {
        if (shadowColor) drawDropShadow(canvas, part, part.bounds, 2 * DOT, shadowColor);
        drawFlat(canvas, part, part.bounds, { color, borderColor: 'outline', borderWidth: DOT });
      }),
    markerThickness: 2 * DOT,
    marker: ({ markerColor }) => new ColorDrawable({ color: markerColor }),
    duration: 0,
  }),
  ScrollBar: (context) => {
    const thickness = context.byDensity(12, 12, 10);
    const edge = { borderColor: inkOf(context), borderWidth: DOT };
    return {
      thickness,
      activeThickness: thickness,
      gap: 0,
      opacity: 1,
      hoveredOpacity: 1,
      draggedOpacity: 1,
      // A pale bar as long as its view would outshine the content.
      thumbColor: context.isDark ? 'outline' : knobOf(context),
      trackColor: { role: 'outlineVariant', alpha: 0.4 },
      thumb: ({ thumbColor: color }) =>
        drawnPart((canvas, part) =>
          (part.has('dragged') ? drawSunken : drawRaised)(canvas, part, part.bounds, { color, ...edge }),
        ),
      track: ({ trackColor }) => trackColor && new ColorDrawable({ color: trackColor }),
      fades: false,
      duration: 0,
      scrollDuration: 0,
      keyScrollDuration: 0,
    };
  },
  CollapsingHeader: { background: ({ color }) => banner(color, 'outline'), duration: 0 },
  ViewPager: { duration: 0 },
  SplitPane: (context) => ({
    gap: 6 * DOT,
    lineThickness: DOT,
    lineColor: new ColorStateList({ pressed: 'primary', hovered: 'primary', default: ruleOf(context) }),
    gripThickness: 5 * DOT,
    gripColor: new ColorStateList({
      pressed: 'primary',
      focus_visible: 'primary',
      default: knobOf(context).defaultColor,
    }),
    grip: ({ gripColor: color }) =>
      drawnPart((canvas, part) => {
        const colors = { color, borderColor: inkOf(context), borderWidth: DOT };
        drawBevel(canvas, part, drawFlat(canvas, part, part.bounds, colors));
      }),
  }),
};
