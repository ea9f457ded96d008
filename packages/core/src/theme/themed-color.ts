import { Color } from '@chromaview/colors';
import { requireColor } from '../graphics/color-input.ts';
import { describeValue, requireInRange } from '../support/checks.ts';
import { misspelledName, suggest } from '../support/nearest.ts';
import { isColorRole, knownRoles, type ColorRole } from './color-roles.ts';

/** A role made translucent. `alpha` multiplies the role's own. */
export interface RoleWithAlpha {
  /** The role to take the color from. */
  readonly role: ColorRole;
  /** From 0 to 1. */
  readonly alpha: number;
}

/** A `Color`, a CSS string, or a role that takes its color from the theme in force. */
export type ThemedColor = Color | ColorRole | RoleWithAlpha | (string & {});

/** What a role may be called. */
export const ROLE_NAME = /^[a-z][\w-]*$/i;

/**
 * Checks a color where it is given, so that a mistake is not found while drawing. CSS text becomes a `Color`. With
 * `awaitsRoles`, a name that no theme has yet passes, unless it looks like a slip.
 */
export function requireThemedColor(
  name: string,
  value: ThemedColor,
  awaitsRoles = false,
): Color | ColorRole | RoleWithAlpha {
  if (value instanceof Color || isColorRole(value)) return value;
  if (typeof value === 'string') {
    const color = Color.tryParse(value);
    if (color) return color;
    if (awaitsRoles && mayBecomeRole(value)) return value as ColorRole;
    throw new SyntaxError(
      `${name} must be a CSS color or a theme role such as 'primary' or 'onSurface', got ${describeValue(value)}.${hint(value)}`,
    );
  }
  if (typeof value !== 'object' || value === null || !('role' in value)) return requireColor(name, value);
  if (!isColorRole(value.role) && !(awaitsRoles && mayBecomeRole(value.role))) {
    throw new RangeError(
      `${name}.role must be one of a theme's roles, got ${describeValue(value.role)}.${hint(value.role)}`,
    );
  }
  return { role: value.role, alpha: requireInRange(`${name}.alpha`, value.alpha, 0, 1) };
}

function mayBecomeRole(text: unknown): boolean {
  return typeof text === 'string' && ROLE_NAME.test(text) && misspelledName(text, knownRoles) === undefined;
}

function hint(text: unknown): string {
  return typeof text === 'string' && ROLE_NAME.test(text) ? suggest(text, knownRoles) : '';
}
