import { ColorStateList, type StyleContext, type ThemedColor, type ThemeOptions } from '@chromaview/core';

/**
 * Parchment, wood and brown ink by day, and night blue after dark. The accents are left to the seed. A theme's own
 * colors win over high contrast, so the text here keeps 7:1 on every surface.
 */
export const colors: ThemeOptions['colors'] = {
  surface: { light: '#f8ecce', dark: '#151a3a' },
  surfaceDim: { light: '#ebd6a8', dark: '#10142e' },
  surfaceBright: { light: '#fdf5de', dark: '#2c376f' },
  surfaceContainerLowest: { light: '#fffbee', dark: '#0c1028' },
  surfaceContainerLow: { light: '#f5e7c4', dark: '#1a2046' },
  surfaceContainer: { light: '#f2e1ba', dark: '#1e2651' },
  surfaceContainerHigh: { light: '#efdcb1', dark: '#242d5e' },
  surfaceContainerHighest: { light: '#ecd7a9', dark: '#2a346a' },
  onSurface: { light: '#2e1b12', dark: '#f6f0dc' },
  onSurfaceVariant: { light: '#553823', dark: '#c3ccf2' },
  secondaryContainer: { light: '#e0b878', dark: '#3d4b94' },
  onSecondaryContainer: { light: '#2e1b12', dark: '#fffbee' },
  outline: { light: '#4d3020', dark: '#8492d4' },
  outlineVariant: { light: '#c9a56c', dark: '#3d4b94' },
  inverseSurface: { light: '#3a2418', dark: '#f2e1ba' },
  inverseOnSurface: { light: '#fdf5de', dark: '#2e1b12' },
  shadow: { light: '#3a2014', dark: '#04061a' },
  scrim: { light: '#2e1b12', dark: '#04061a' },
};

export const DISABLED_TEXT = { role: 'onSurface', alpha: 0.42 } as const;
export const DISABLED_EDGE = { role: 'onSurface', alpha: 0.28 } as const;
export const DISABLED_FILL = 'surfaceContainerHigh';
/** The fill of what is disabled while it is on. */
export const DISABLED_ON = { role: 'outlineVariant', alpha: 0.5 } as const;

/** A color that gives way to another while its widget is disabled. */
export function dimmed(color: ThemedColor, disabled: ThemedColor = DISABLED_TEXT): ColorStateList {
  return new ColorStateList({ disabled, default: color });
}

/** The outline of what stands out. It is dark in both modes, unless the user needs it to contrast. */
export function inkOf({ isHighContrast }: StyleContext): ThemedColor {
  return isHighContrast ? 'onSurface' : 'shadow';
}

/** Of a line that only separates. */
export function ruleOf({ isHighContrast }: StyleContext): ThemedColor {
  return isHighContrast ? 'outline' : 'outlineVariant';
}

export const TEXT = dimmed('onSurface');
export const ACCENT = dimmed('primary', DISABLED_ON);
export const WELL_FILL = dimmed('surfaceContainerLowest', DISABLED_FILL);
export const WELL_EDGE = dimmed('outline', DISABLED_EDGE);

/** Of a thumb: wood by day, and by night a pale stone that shows against its dark track. */
export function knobOf({ isDark, isForcedColors }: StyleContext): ColorStateList {
  if (isForcedColors) return dimmed('onSurface', DISABLED_FILL);
  return dimmed(isDark ? 'onSurfaceVariant' : 'secondaryContainer', DISABLED_FILL);
}
