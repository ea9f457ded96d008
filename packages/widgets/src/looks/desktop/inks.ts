// The few colors that the whole look is drawn in. A theme's `colors` win over high contrast, so it is answered here.

import { ColorStateList, type RoleWithAlpha, type StyleContext, type ThemedColor } from '@chromaview/core';

/** A wash of the text's color, which is one step from whatever surface it lies on. */
export const wash = (alpha: number): RoleWithAlpha => ({ role: 'onSurface', alpha });

export const CLEAR = wash(0);
export const FADED = wash(0.38);

/** Colors by what they are for. */
export interface Inks {
  /** The fill of what is on, chosen or the main action. */
  readonly accent: ThemedColor;
  readonly onAccent: ThemedColor;
  /** Lifts `accent` off a dark panel. */
  readonly accentEdge: ThemedColor;
  /** The fill of a field, a well or a plain button. */
  readonly quiet: ThemedColor;
  /** The edge of `quiet`, which only high contrast shows. */
  readonly quietEdge: ThemedColor;
  /** Between things. */
  readonly hairline: ThemedColor;
  /** Around a control that its text identifies. */
  readonly edge: ThemedColor;
  /** Around a control that only its shape identifies. It has 3:1 against every surface. */
  readonly strongEdge: ThemedColor;
  /** Of secondary text. */
  readonly muted: ThemedColor;
}

export function inksOf({ isDark, isHighContrast }: StyleContext): Inks {
  if (isHighContrast) {
    const line = 'onSurfaceVariant';
    const lines = { quietEdge: line, hairline: line, edge: line, strongEdge: 'onSurface' };
    return {
      ...lines,
      accent: 'primary',
      onAccent: 'onPrimary',
      accentEdge: 'primary',
      quiet: CLEAR,
      muted: 'onSurface',
    };
  }
  return {
    // A dark theme's `primary` is a pastel, which glares as a fill. Its inverse is the deep tone of the same hue.
    accent: isDark ? 'inversePrimary' : 'primary',
    onAccent: isDark ? 'onSurface' : 'onPrimary',
    accentEdge: isDark ? { role: 'primary', alpha: 0.6 } : 'primary',
    quiet: wash(isDark ? 0.075 : 0.055),
    quietEdge: CLEAR,
    hairline: 'outlineVariant',
    edge: wash(0.22),
    strongEdge: 'outline',
    muted: 'onSurfaceVariant',
  };
}

/** Colors by state, with `disabled` before them all. */
export function byState(colors: Readonly<Record<string, ThemedColor>>, disabled: ThemedColor = FADED): ColorStateList {
  return new ColorStateList({ disabled, ...colors });
}

/** One color, and another while disabled. */
export function unlessDisabled(color: ThemedColor, disabled: ThemedColor = FADED): ColorStateList {
  return byState({ default: color }, disabled);
}
