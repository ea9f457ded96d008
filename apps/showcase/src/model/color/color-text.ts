// A color as the editor writes it. read-color.ts reads it back.

import { Color, ColorSpace, type ColorNotation, type Rgb } from '@chromaview/colors';
import { spaceLabel } from './space-label.ts';

const SRGB_ONLY: readonly ColorNotation[] = ['hex', 'rgb', 'hsl', 'hwb'];

export function holdsOnlySrgb(notation: ColorNotation): boolean {
  return SRGB_ONLY.includes(notation);
}

/** A color in a notation. One that holds only sRGB gets the nearest color of the same hue, and hex gets whole bytes. */
export function inNotation(color: Color, notation: ColorNotation): Color {
  const held = holdsOnlySrgb(notation) && !color.inGamut() ? color.toGamut() : color;
  if (notation !== 'hex') return held.toNotation(notation);
  const rounded = Color.fromArgb(held.toArgb());
  return color.notation === 'hex' && rounded.equals(color) ? color : rounded;
}

/** Whether two colors are the same, and are written the same. */
export function isSameColor(a: Color, b: Color): boolean {
  return a === b || (a.notation === b.notation && a.equals(b) && (a.notation !== 'hex' || a.toCss() === b.toCss()));
}

/** The shortest CSS with the color's hex and its verdict under the usual gamuts and `display`. */
export function shortCss(color: Color, display?: Rgb): string {
  return color.notation === 'hex' ? color.toCss() : color.toShortCss(color.notation, display);
}

/** `shortCss` or, in a space that CSS cannot name, that space's name and numbers: "DCI-P3 0.2 0.4 0.6". */
export function colorText(color: Color, display?: Rgb): string {
  const { space, components, alpha } = color;
  if (color.toNotation(color.notation).space === space) return shortCss(color, display);
  const gamuts = [ColorSpace.get('SRGB'), ColorSpace.get('DISPLAY_P3'), ...(display ? [display] : [])];
  const isFaithful = (other: Color): boolean =>
    other.toArgb() === color.toArgb() && gamuts.every((gamut) => other.inGamut(gamut) === color.inGamut(gamut));
  const candidates = [4, 5, 6, 7, 8].map((decimals) => {
    const round = (value: number): number => Number(value.toFixed(decimals)) + 0;
    return new Color(space, components.map(round), round(alpha));
  });
  const shown = candidates.find(isFaithful) ?? color;
  return `${spaceLabel(space)} ${shown.components.join(' ')}${shown.alpha < 1 ? ` / ${shown.alpha}` : ''}`;
}
