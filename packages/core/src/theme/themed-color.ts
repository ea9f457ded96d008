import { Color } from '@chromaview/colors';
import { requireColor } from '../graphics/color-input.ts';
import { describeValue, requireInRange, requireOneOf } from '../support/checks.ts';
import { COLOR_ROLES, isColorRole, type ColorRole } from './color-roles.ts';

/** A role made translucent. `alpha` multiplies the role's own. */
export interface RoleWithAlpha {
  /** The role to take the color from. */
  readonly role: ColorRole;
  /** From 0 to 1. */
  readonly alpha: number;
}

/** A `Color`, a CSS string, or a role that takes its color from the theme in force. */
export type ThemedColor = Color | ColorRole | RoleWithAlpha | (string & {});

/** Checks a color where it is given, so that a mistake is not found while drawing. CSS text becomes a `Color`. */
export function normalizeColor(name: string, value: ThemedColor): Color | ColorRole | RoleWithAlpha {
  if (value instanceof Color || isColorRole(value)) return value;
  if (typeof value === 'string') {
    const color = Color.tryParse(value);
    if (color) return color;
    throw new SyntaxError(
      `${name} must be a CSS color or a theme role such as 'primary' or 'onSurface', got ${describeValue(value)}.`,
    );
  }
  if (typeof value !== 'object' || value === null || !('role' in value)) return requireColor(name, value);
  return {
    role: requireOneOf(`${name}.role`, value.role, COLOR_ROLES),
    alpha: requireInRange(`${name}.alpha`, value.alpha, 0, 1),
  };
}
