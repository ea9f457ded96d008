import type { ColorNotation } from '../color/notations.ts';

/** The color spaces of the Design Tokens Color Module 2025.10. Names and ranges are those of CSS. */
export const TOKEN_SPACES: readonly ColorNotation[] = [
  'srgb',
  'srgb-linear',
  'hsl',
  'hwb',
  'lab',
  'lch',
  'oklab',
  'oklch',
  'display-p3',
  'a98-rgb',
  'prophoto-rgb',
  'rec2020',
  'xyz-d65',
  'xyz-d50',
];
