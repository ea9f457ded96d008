export type { ColorRole, CustomColorRoles, ThemeColors } from './color-roles.ts';
export type { ShapeName, SpacingName, TypeScale, TypeStyle, TypeStyleName, TypeStyleOptions } from './scales.ts';
export type {
  Density,
  FocusRingStyle,
  Part,
  PressEffect,
  StyleChanges,
  StyleContext,
  Styles,
  ThemeStyles,
} from './styles.ts';
export type { SystemColors } from './system-colors.ts';
export { Theme, type RoleOverride, type ThemeEnvironment, type ThemeOptions } from './theme.ts';
export type { RoleWithAlpha, ThemedColor } from './themed-color.ts';
