import { ColorStateList, Drawable, IconDrawable } from '@chromaview/core';
import type { ThemedColor, View } from '@chromaview/core';
import { describeValue, requireOneOf } from '@chromaview/core/kit';

/** `'compact'` is for dense tools: a button is 32 pixels high instead of 40, and a field 40 instead of 56. */
export type ControlSize = 'default' | 'compact';

/** SVG path text on a 24 by 24 grid, or any drawable. */
export type IconLike = string | Drawable;

// The opacities of Material 3's disabled controls.
export const DISABLED_CONTENT: ThemedColor = { role: 'onSurface', alpha: 0.38 };
export const DISABLED_CONTAINER: ThemedColor = { role: 'onSurface', alpha: 0.12 };

export function requireSize(size: ControlSize): ControlSize {
  return requireOneOf('size', size, ['default', 'compact']);
}

export function dimmedWhenDisabled(color: ThemedColor, disabled: ThemedColor = DISABLED_CONTENT): ColorStateList {
  return new ColorStateList({ disabled, default: color });
}

export function toIconDrawable(icon: IconLike | null): Drawable | null {
  if (typeof icon === 'string') return new IconDrawable({ path: icon });
  if (icon === null || icon instanceof Drawable) return icon;
  throw new TypeError(`icon must be SVG path text, a Drawable or null, got ${describeValue(icon)}.`);
}

export function isRtl(view: View): boolean {
  return view.resolvedLayoutDirection === 'rtl';
}
