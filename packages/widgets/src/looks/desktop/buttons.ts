// Buttons, and the rows of them that are segments and tabs.

import { ColorStateList, LayerDrawable, ShapeDrawable } from '@chromaview/core';
import type { Drawable, StyleContext, ThemedColor, ThemeStyles } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import type { ButtonStyle } from '@chromaview/widgets';
import { byState, CLEAR, FADED, inksOf, unlessDisabled, wash } from './inks.ts';
import { drawBox } from './shapes.ts';

type Face = readonly [fill: ThemedColor, text: ThemedColor, edge: ThemedColor];

const DISABLED_FILL = wash(0.05);
const DISABLED_EDGE = wash(0.12);
/** From the edge of a well to its chip. */
const CHIP_INSET = 2;
const TAB_MARK_HEIGHT = 2;

function solidFace(context: StyleContext): Face {
  const { accent, onAccent, accentEdge } = inksOf(context);
  if (!context.is('danger')) return [accent, onAccent, accentEdge];
  const isDeep = context.isDark && !context.isHighContrast;
  return isDeep ? ['errorContainer', 'onSurface', { role: 'error', alpha: 0.5 }] : ['error', 'onError', 'error'];
}

function plainFace(context: StyleContext): Face {
  const { is, isHighContrast } = context;
  const { quiet, edge, muted } = inksOf(context);
  const text = is('danger') ? 'error' : is('icon') ? muted : 'onSurface';
  if (is('filled') || is('tonal')) return [quiet, text, isHighContrast ? edge : wash(0.1)];
  return [CLEAR, text, is('outlined') ? edge : CLEAR];
}

/** A toggle that is on. Only a filled one is loud. */
function latchedFace(context: StyleContext): Face {
  if (context.is('filled') || context.isHighContrast) return solidFace(context);
  return context.is('danger')
    ? ['errorContainer', 'onErrorContainer', { role: 'error', alpha: 0.5 }]
    : ['primaryContainer', 'onPrimaryContainer', { role: 'primary', alpha: 0.5 }];
}

function faceColors(off: Face, on: Face = off): Partial<ButtonStyle> {
  const list = (at: number, disabled: ThemedColor): ColorStateList =>
    new ColorStateList({
      'disabled checked': at === 0 ? DISABLED_EDGE : disabled,
      disabled: off[at] === CLEAR ? CLEAR : disabled,
      checked: on[at],
      default: off[at],
    });
  return { color: list(0, DISABLED_FILL), textColor: list(1, FADED), borderColor: list(2, DISABLED_EDGE) };
}

/** A `ShapeDrawable` puts its edge beside its fill and not over it, so each is a layer. */
function face({ color, cornerRadius, borderColor, borderWidth }: ButtonStyle): Drawable {
  const edge = new ShapeDrawable({ cornerRadius, strokeColor: borderColor, strokeWidth: borderWidth });
  return new LayerDrawable({ layers: [new ShapeDrawable({ color, cornerRadius }), edge] });
}

function chip({ color, borderColor, borderWidth }: ButtonStyle): Drawable {
  const drawn = drawnPart((canvas, part) => {
    const { left, top, right, bottom } = part.bounds;
    const cornerRadius = Math.max(0, part.theme.shape.medium - CHIP_INSET);
    if (part.has('activated') && part.has('enabled')) {
      const shadow = { color: part.colorOf({ role: 'shadow', alpha: 0.25 }), blur: 1.5, offsetY: 0.5 };
      const by = CHIP_INSET;
      canvas.drawShadow(left + by, top + by, right - by, bottom - by, cornerRadius, shadow);
    }
    drawBox(canvas, part, { color: color ?? CLEAR, borderColor, borderWidth, cornerRadius }, CHIP_INSET);
  });
  // The empty shape gives the focus ring its corners.
  return new LayerDrawable({ layers: [new ShapeDrawable({ cornerRadius: 'medium' }), drawn] });
}

/** The selected tab covers the line under the strip, and so joins the panel below. */
function tabSheet({ color, borderColor, borderWidth }: ButtonStyle): Drawable {
  const mark = unlessDisabled('primary');
  return drawnPart((canvas, part) => {
    const { left, top, right, bottom } = part.bounds;
    canvas.drawRect(left, top, right, bottom, part.fill(color ?? CLEAR));
    if (!part.has('activated')) return;
    for (const x of [left, right - borderWidth])
      canvas.drawRect(x, top, x + borderWidth, bottom, part.fill(borderColor));
    canvas.drawRect(left, top, right, top + TAB_MARK_HEIGHT, part.fill(mark));
  });
}

export const BUTTONS: ThemeStyles = {
  Button: (context) => {
    const { is, spacing, isHighContrast } = context;
    return {
      ...faceColors(is('filled') ? solidFace(context) : plainFace(context)),
      // With no box, only its color tells it from a label.
      ...(is('text') && !is('danger') && { textColor: unlessDisabled('primary') }),
      padding: is('text') || is('compact') ? spacing.small : spacing.medium,
      borderWidth: 1,
      cornerRadius: 'small',
      pressEffect: 'flat',
      // Darkening keeps the contrast of light text on the accent.
      pressColor: is('filled') && !isHighContrast ? 'shadow' : null,
      background: face,
    };
  },
  ToggleButton: (context) => ({
    ...faceColors(plainFace(context), latchedFace(context)),
    ...(context.is('filled') &&
      !context.isHighContrast && { pressColor: new ColorStateList({ checked: 'shadow', default: 'onSurface' }) }),
  }),

  SegmentedGroup: (context) => ({
    color:
      context.isDark && !context.isHighContrast
        ? { role: 'shadow', alpha: 0.3 }
        : wash(context.isHighContrast ? 0 : 0.075),
    borderColor: unlessDisabled(inksOf(context).quietEdge, context.isHighContrast ? FADED : CLEAR),
    cornerRadius: 'medium',
    divider: null,
  }),
  Segment: (context) => {
    const { isHighContrast, isDark, spacing } = context;
    const { accent, onAccent, muted } = inksOf(context);
    return {
      padding: spacing.small + CHIP_INSET,
      color: new ColorStateList({
        'disabled activated': DISABLED_EDGE,
        disabled: CLEAR,
        activated: isHighContrast ? accent : 'surfaceBright',
        pressed: wash(0.1),
        hovered: wash(0.05),
        default: CLEAR,
      }),
      textColor: byState({ activated: isHighContrast ? onAccent : 'onSurface', hovered: 'onSurface', default: muted }),
      borderColor: byState({ activated: isDark ? wash(0.12) : CLEAR, default: CLEAR }, CLEAR),
      borderWidth: 1,
      pressEffect: 'none',
      background: chip,
    };
  },

  TabLayout: (context) => ({
    color: context.isHighContrast ? null : { role: 'shadow', alpha: context.isDark ? 0.22 : 0.04 },
    borderColor: inksOf(context).hairline,
    duration: 0,
    indicator: null,
  }),
  Tab: (context) => ({
    height: context.byDensity(40, 32, 24),
    padding: context.spacing.medium,
    color: new ColorStateList({
      activated: 'surface',
      'enabled pressed': wash(0.1),
      'enabled hovered': wash(0.05),
      default: CLEAR,
    }),
    textColor: byState({ activated: 'onSurface', hovered: 'onSurface', default: inksOf(context).muted }),
    borderColor: inksOf(context).hairline,
    borderWidth: 1,
    pressEffect: 'none',
    background: tabSheet,
  }),
};
