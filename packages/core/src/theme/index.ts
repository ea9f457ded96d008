export type { ColorRole, ThemeColors } from './color-roles.ts';
export type { ShapeName, SpacingName, TypeScale, TypeStyle, TypeStyleName, TypeStyleOptions } from './scales.ts';
export type { SystemColors } from './system-colors.ts';
export { Theme, type RoleOverride, type ThemeEnvironment, type ThemeOptions } from './theme.ts';
export type { RoleWithAlpha, ThemedColor } from './themed-color.ts';
