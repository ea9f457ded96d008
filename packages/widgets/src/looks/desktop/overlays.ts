// All that floats over the panels.

import { ColorStateList, type StyleContext, type ThemedColor, type ThemeStyles } from '@chromaview/core';
import { byState, CLEAR, inksOf, wash } from './inks.ts';
import { CROSS, glyph } from './shapes.ts';

const CHECK = 'M4 8.5l2.75 2.75L12 5';
const DOT = 'M8 6a2 2 0 1 0 0 4a2 2 0 1 0 0-4M8 7a1 1 0 1 0 0 2a1 1 0 1 0 0-2M8 7.5v1';
const CHEVRON = 'M7 5l3 3-3 3';

/** A sheet with a hairline, which is there at once. */
function sheet({ isDark, isHighContrast }: StyleContext, elevation: number) {
  return {
    color: isDark ? 'surfaceContainerLow' : 'surface',
    borderColor: isHighContrast ? 'onSurface' : isDark ? 'outlineVariant' : wash(0.16),
    borderWidth: 1,
    cornerRadius: 'medium',
    elevation,
    duration: 0,
    exitDuration: 0,
    enterScale: 1,
  } as const;
}

/** A sheet that is dark in either mode, for a short message. */
function note(context: StyleContext, elevation: number) {
  const { isDark } = context;
  return {
    ...sheet(context, elevation),
    color: isDark ? 'surfaceContainerLowest' : 'inverseSurface',
    textColor: isDark ? 'onSurface' : 'inverseOnSurface',
    borderWidth: isDark ? 1 : 0,
  } as const;
}

/** Colors for the row that the pointer or the keys are on, and for the rest. */
function highlighted(on: ThemedColor, off: ThemedColor): Record<string, ThemedColor> {
  return { focused: on, activated: on, pressed: on, default: off };
}

export const OVERLAYS: ThemeStyles = {
  Popup: (context) => ({ ...sheet(context, 3), gap: Math.round(context.spacing.extraSmall / 2) }),
  Menu: ({ byDensity }) => ({ minWidth: byDensity(160, 144, 128) }),
  MenuItem: (context) => {
    const { extraSmall, small } = context.spacing;
    const { accent, onAccent, muted, hairline } = inksOf(context);
    const strong = byState(highlighted(onAccent, 'onSurface'));
    const weak = byState(highlighted(onAccent, muted));
    return {
      padding: { horizontal: small, vertical: Math.round(extraSmall / 2) },
      gap: Math.round(extraSmall * 1.5),
      color: new ColorStateList({ 'disabled focused': wash(0.08), disabled: CLEAR, ...highlighted(accent, CLEAR) }),
      cornerRadius: 3,
      pressEffect: 'none',
      textColor: strong,
      checkColor: strong,
      shortcutColor: weak,
      iconColor: weak,
      iconSize: 16,
      separatorColor: hairline,
      separatorMargin: { vertical: extraSmall },
      check: ({ checkColor }) => glyph(context.is('radio') ? DOT : CHECK, checkColor),
      chevron: ({ iconColor }) => glyph(CHEVRON, iconColor, true),
    };
  },
  Dialog: (context) => ({
    ...sheet(context, 8),
    minWidth: 260,
    maxWidth: 440,
    padding: context.spacing.large,
    gap: context.spacing.small,
    titleTextStyle: 'titleMedium',
    textColor: inksOf(context).muted,
    scrimColor: { role: 'scrim', alpha: context.isDark ? 0.45 : 0.25 },
  }),
  Toast: (context) => {
    const { extraSmall, small, medium } = context.spacing;
    return {
      ...note(context, 3),
      duration: 80,
      exitDuration: 80,
      minWidth: 0,
      maxWidth: 440,
      padding: { start: medium, end: extraSmall },
      textPadding: { vertical: small, end: small },
      actionColor: context.isDark ? 'primary' : 'inversePrimary',
      closeIcon: ({ textColor }) => glyph(CROSS, textColor),
    };
  },
  Tooltip: (context) => ({ ...note(context, 2), cornerRadius: 'small' }),
  FloatingBar: (context) => ({ ...sheet(context, 3), padding: Math.round(context.spacing.extraSmall * 0.75) }),
  ActionModeBar: {
    textStyle: 'titleSmall',
    closeIcon: ({ textColor }) => glyph(CROSS, textColor),
  },
};
