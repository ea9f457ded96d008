import type { RectLike } from '../geometry/base-rect.ts';
import type { Insets } from '../geometry/insets.ts';
import { fitRadii, type Radii } from '../graphics/radii.ts';
import { describeValue, requireFinite, requireNonNegative, requireOneOf } from '../support/checks.ts';
import { SHAPE_SCALE, type ShapeName } from '../theme/scales.ts';
import type { Theme } from '../theme/theme.ts';
import type { Outline } from './drawable.ts';

const SIDES = ['left', 'top', 'right', 'bottom'];

/** Pixels for all corners or for each, clockwise from the top left, or a step of the theme's shape scale. */
export type CornerRadius = Radii | ShapeName;

/** Returns a corner radius, and throws for anything else. */
export function requireCornerRadius(value: CornerRadius): CornerRadius {
  if (typeof value === 'string') return requireOneOf('cornerRadius', value, Object.keys(SHAPE_SCALE) as ShapeName[]);
  if (typeof value === 'number') return requireRadius(value);
  if (value?.length !== 4) {
    throw new TypeError(`cornerRadius must be a number, four numbers or a shape name, got ${describeValue(value)}.`);
  }
  return [requireRadius(value[0]), requireRadius(value[1]), requireRadius(value[2]), requireRadius(value[3])];
}

function requireRadius(radius: number): number {
  return radius === Infinity ? radius : requireNonNegative('cornerRadius', radius);
}

/** `owner.theme` is read only for a shape name, so that plain numbers never cause the default theme to be built. */
export function resolveRadii(radius: CornerRadius, owner: { readonly theme: Theme }, isMirrored: boolean): Radii {
  if (typeof radius === 'string') return owner.theme.shape[radius];
  return isMirrored && typeof radius !== 'number' ? [radius[1], radius[0], radius[3], radius[2]] : radius;
}

export function outlineOf({ left, top, right, bottom }: RectLike, wanted: Radii): Outline {
  const radii = fitRadii(wanted, Math.max(0, right - left), Math.max(0, bottom - top));
  if (typeof radii === 'number') return { left, top, right, bottom, radius: radii };
  return { left, top, right, bottom, radius: Math.min(...radii), radii };
}

export function toInsets(name: string, value: number | Partial<Insets>): Insets {
  if (typeof value !== 'number' && (typeof value !== 'object' || value === null || Array.isArray(value))) {
    throw new TypeError(`${name} must be a number or { left, top, right, bottom }, got ${describeValue(value)}.`);
  }
  const other = typeof value === 'object' && Object.keys(value).find((key) => !SIDES.includes(key));
  if (other) {
    throw new TypeError(
      `${name} of a drawable takes left, top, right and bottom, got '${other}'. autoMirrored swaps left and right.`,
    );
  }
  const side = (key: keyof Insets): number =>
    typeof value === 'number' ? requireFinite(name, value) : requireFinite(`${name}.${key}`, value[key] ?? 0);
  return Object.freeze({ left: side('left'), top: side('top'), right: side('right'), bottom: side('bottom') });
}

export function addInsets(a: Insets, b: Insets): Insets {
  return { left: a.left + b.left, top: a.top + b.top, right: a.right + b.right, bottom: a.bottom + b.bottom };
}

export function largerInsets(a: Insets, b: Insets): Insets {
  const larger = (side: keyof Insets): number => Math.max(a[side], b[side]);
  return { left: larger('left'), top: larger('top'), right: larger('right'), bottom: larger('bottom') };
}

export function mirrorInsets(insets: Insets, isMirrored: boolean): Insets {
  return isMirrored ? { ...insets, left: insets.right, right: insets.left } : insets;
}

/** Accepts a length, or -1 for none. */
export function requireIntrinsicSize(name: string, value: number): number {
  return value === -1 ? value : requireNonNegative(name, value);
}
