import {
  Color,
  ColorMatrix,
  ColorSpace,
  shiftDisplayP3toSrgb,
  shiftSrgbToDisplayP3,
  type Rgb,
} from '@chromaview/colors';
import { narrowestGamut } from './narrowest-gamut.ts';

/** Which way `osColorBalance` moves a color's sRGB numbers. The first makes colors stronger, and the second weaker. */
export type Shift = 'p3-to-srgb' | 'srgb-to-p3';

/** `result` in the space and notation of `original`. A hex color stays one while it fits sRGB. */
export function writtenLike(original: Color, result: Color): Color {
  if (original.notation === 'hex' && result.inGamut()) return Color.fromRgb(result.toRgb(), result.alpha);
  const written = result.toNotation(original.notation);
  return written.space === original.space ? written : result.to(original.space);
}

/** The same numbers in another space. A color that is not RGB gives its sRGB numbers. */
export function assignSpace(color: Color, space: Rgb): Color {
  if (color.space === space) return color;
  const rgb = color.space.model === 'RGB' ? color : color.to(ColorSpace.get('SRGB'));
  return new Color(space, rgb.components, color.alpha);
}

/**
 * A matrix as a change of one color. It works on the color's numbers in the narrowest gamut that holds it, and stays
 * there. On sRGB's numbers, the negative ones of a wide color would throw the result far outside what can be seen.
 */
export function adjustColor(values: ArrayLike<number>): (color: Color) => Color {
  const matrix = new ColorMatrix(values);
  if (matrix.equals(new ColorMatrix())) return (color) => color;
  const srgb = ColorSpace.get('SRGB');
  return (color) => {
    const gamut = narrowestGamut(color);
    const numbers = new Color(srgb, color.toGamut(gamut).components, color.alpha);
    const { components, alpha } = matrix.apply(numbers, { clamp: true }).to(srgb);
    return writtenLike(color, new Color(gamut, components, alpha));
  };
}

/** Nothing is clipped, so one direction takes the other back. */
export function shiftColor(color: Color, direction: Shift): Color {
  const srgb = ColorSpace.get('SRGB');
  const shift = direction === 'p3-to-srgb' ? shiftDisplayP3toSrgb : shiftSrgbToDisplayP3;
  return writtenLike(color, new Color(srgb, shift(color.to(srgb).components), color.alpha));
}
