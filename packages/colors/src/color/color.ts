import { checkRgb, checkSpace, ColorSpace, type Rgb } from '../space/color-space.ts';
import { applyMatrix } from '../space/matrix3.ts';
import { checkChoice, checkFinite, checkInteger, checkNumbers, checkRange, show } from '../support/checks.ts';
import type { Triple } from '../support/math.ts';
import { formatBriefly } from './css-brief.ts';
import {
  formatCss,
  formatHex,
  hasSameComponents,
  hasSameCoords,
  packRgb,
  SAME_COLOR,
  tidyCss,
  toByte,
} from './css-format.ts';
import { parseCss } from './css-parse.ts';
import { ciede2000, distance } from './difference.ts';
import { isInGamut, mapToGamut, type GamutMapping } from './gamut.ts';
import { mix, type MixOptions } from './mix.ts';
import {
  componentsIn,
  coordsIn,
  getNotation,
  locate,
  notationOf,
  withoutNone,
  type ColorNotation,
  type Coordinates,
  type Written,
} from './notations.ts';
import { colorVisionMatrix, type ColorVisionDeficiency } from './vision.ts';

/** What every color argument takes: a `Color` or CSS text. */
export type ColorLike = Color | string;

/** How `Color.toCss` writes a color. */
export interface CssOptions {
  /** The color's own by default. A color that a notation cannot hold is written in a wider one, never changed. */
  readonly notation?: ColorNotation;
  /** Rounds for display: this many decimals on a range of 0 to 1, and two fewer on ranges in the hundreds. */
  readonly precision?: number;
}

/** Programs name the same few colors over and over, as in a paint that is set on every frame. */
const parsedColors = new Map<string, Color>();
const MAX_PARSED_COLORS = 8192;

/** An immutable color: three unclamped components in a `ColorSpace`, an alpha, and the notation it was written in. */
export class Color {
  /** For `oklch()`, `lch()`, `hsl()` and `hwb()`, the rectangular space beneath. */
  readonly space: ColorSpace;
  /** The three numbers in `space`, unclamped. */
  readonly components: Readonly<Triple>;
  /** From 0 to 1. */
  readonly alpha: number;
  #written: Written | null = null;
  #literal: string | null = null;

  constructor(space: ColorSpace, components: ArrayLike<number>, alpha = 1) {
    this.space = checkSpace("A color's space", space);
    const a = components?.[0];
    const b = components?.[1];
    const c = components?.[2];
    if (components?.length !== 3 || !Number.isFinite(a) || !Number.isFinite(b) || !Number.isFinite(c)) {
      checkNumbers("A color's components", components, 3);
    }
    this.components = Object.freeze([a, b, c]);
    this.alpha = checkRange('Alpha', alpha, 0, 1);
  }

  /** Returns a `Color` as it is, and parses a string. */
  static from(color: ColorLike): Color {
    if (color instanceof Color) return color;
    if (typeof color === 'string') return Color.parse(color);
    if (typeof color === 'number') {
      throw new TypeError(
        `The number ${show(color)} could be RGB or ARGB. Use Color.fromRgb(0xRRGGBB), Color.fromArgb(0xAARRGGBB) or a CSS string.`,
      );
    }
    throw new TypeError(`A color must be a Color or a CSS string, but is ${show(color)}.`);
  }

  /** Reads any CSS Color 4 notation, `color-mix()`, `calc()` and relative colors. */
  static parse(css: string): Color {
    if (typeof css !== 'string') return Color.from(css);
    const color = Color.tryParse(css);
    if (color) return color;
    const hint = /currentcolor|var\(|light-dark\(/i.test(css)
      ? 'It depends on a page; resolve it first, with getComputedStyle.'
      : "Write one such as '#0a84ff', 'teal' or 'oklch(0.7 0.16 190)'.";
    throw new SyntaxError(`${show(css)} is not a CSS color. ${hint}`);
  }

  /** Like `parse`, but gives null for what is not a color. */
  static tryParse(css: string): Color | null {
    const known = parsedColors.get(css);
    if (known) return known;
    const parsed = typeof css === 'string' ? parseCss(css) : null;
    if (!parsed) return null;
    const color = Color.#fromWritten(parsed);
    color.#literal = parsed.literal;
    if (parsedColors.size >= MAX_PARSED_COLORS) parsedColors.clear();
    parsedColors.set(css, color);
    return color;
  }

  /** An sRGB color from 0xRRGGBB, as PixiJS writes them. */
  static fromRgb(rgb: number, alpha = 1): Color {
    checkInteger('An 0xRRGGBB color', rgb, 0, 0xffffff);
    return Color.#fromWritten({ notation: 'hex', coords: [rgb >> 16, (rgb >> 8) & 255, rgb & 255], alpha });
  }

  /** An sRGB color from 0xAARRGGBB, signed or unsigned, as Android writes them. */
  static fromArgb(argb: number): Color {
    checkInteger('An 0xAARRGGBB color', argb, -0x80000000, 0xffffffff);
    return Color.fromRgb(argb & 0xffffff, (argb >>> 24) / 255);
  }

  /** A color from coordinates in the units of `coords`. Null stands for `none`. */
  static fromCoords(notation: ColorNotation, coords: Coordinates, alpha = 1): Color {
    const { roles } = getNotation(notation);
    if (coords?.length !== 3) throw new RangeError(`A color needs 3 coordinates, but has ${show(coords)}.`);
    for (let i = 0; i < 3; i++) {
      const value = coords[i];
      if (value === null || (Number.isFinite(value) && (value >= 0 || roles[i] !== 'colorfulness'))) continue;
      checkRange(`The ${roles[i]} of ${notation}`, checkFinite(`The ${roles[i]} of ${notation}`, value), 0, Infinity);
    }
    return Color.#fromWritten({ notation, coords: [coords[0], coords[1], coords[2]], alpha });
  }

  /** Lightness on 0..1, chroma from 0 to about 0.4, and hue in degrees. */
  static oklch(lightness: number, chroma: number, hue: number, alpha = 1): Color {
    return Color.fromCoords('oklch', [lightness, chroma, hue], alpha);
  }

  /** Lightness on 0..100, chroma from 0 to about 150, and hue in degrees. */
  static lch(lightness: number, chroma: number, hue: number, alpha = 1): Color {
    return Color.fromCoords('lch', [lightness, chroma, hue], alpha);
  }

  /** Hue in degrees; saturation and lightness on 0..100. */
  static hsl(hue: number, saturation: number, lightness: number, alpha = 1): Color {
    return Color.fromCoords('hsl', [hue, saturation, lightness], alpha);
  }

  /** Hue in degrees; whiteness and blackness on 0..100. */
  static hwb(hue: number, whiteness: number, blackness: number, alpha = 1): Color {
    return Color.fromCoords('hwb', [hue, whiteness, blackness], alpha);
  }

  static #fromWritten(written: Written): Color {
    const { space, components } = locate(written);
    const color = new Color(space, components, written.alpha === null ? 0 : written.alpha);
    color.#written = written;
    return color;
  }

  /** The notation it was written in, or else that of its space: `'xyz-d65'` where CSS has no name for the space. */
  get notation(): ColorNotation {
    return this.#written?.notation ?? notationOf(this.space);
  }

  /** The relative luminance of WCAG: Y under D65, with white at 1. */
  get luminance(): number {
    const linear = ColorSpace.get('LINEAR_SRGB');
    const [r, g, b] = componentsIn(this, linear);
    return g + linear.transform[1] * (r - g) + linear.transform[7] * (b - g);
  }

  /**
   * Unclamped coordinates in CSS's units: 0..255 for `rgb` and `hex`, 0..100 for percentages and CIE lightness, degrees
   * for hue. In the color's own notation they are as written, so a gray keeps its hue. `none` reads as 0.
   */
  coords(notation: ColorNotation = this.notation): Triple {
    return withoutNone(this.#writtenIn(notation).coords);
  }

  /** The same color in another space, unclamped. */
  to(space: ColorSpace): Color {
    return space === this.space ? this : new Color(space, componentsIn(this, space), this.alpha);
  }

  /** The same color in another notation, unclamped. */
  toNotation(notation: ColorNotation): Color {
    return notation === this.#written?.notation ? this : Color.#fromWritten(this.#writtenIn(notation));
  }

  /** The same color with another alpha, from 0 to 1. */
  withAlpha(alpha: number): Color {
    if (alpha === this.alpha && this.#written?.alpha !== null) return this;
    const color = new Color(this.space, this.components, alpha);
    color.#written = this.#written && { notation: this.#written.notation, coords: this.#written.coords, alpha };
    return color;
  }

  /**
   * Whether a space, sRGB by default, can show this color. A component may be 1e-6 outside the range, or a
   * thousandth of the strongest one where either space is given by a matrix, as an ICC profile's is.
   */
  inGamut(space: Rgb = ColorSpace.get('SRGB')): boolean {
    return isInGamut(this, checkRgb('A gamut', space));
  }

  /** The nearest color that a space, sRGB by default, can show. The result is in that space. */
  toGamut(space: Rgb = ColorSpace.get('SRGB'), method: GamutMapping = 'css'): Color {
    const rgb = mapToGamut(this, checkRgb('A gamut', space), checkChoice('A gamut mapping', method, ['clip', 'css']));
    const isUnchanged = space === this.space && rgb.every((value, i) => value === this.components[i]);
    return isUnchanged ? this : new Color(space, rgb, this.alpha);
  }

  /** Mixes as `color-mix()` does: `amount` 0 gives this color and 1 the other. Beyond those it extrapolates. */
  mix(other: ColorLike, amount = 0.5, options: MixOptions = {}): Color {
    const end = Color.from(other);
    checkFinite('The amount of a mix', amount);
    return Color.#fromWritten(mix(this.#writtenIn(this.notation), end.#writtenIn(end.notation), amount, options));
  }

  /** The contrast ratio of WCAG 2, from 1 to 21. Alpha is ignored. */
  contrast(other: ColorLike): number {
    const [a, b] = [this, Color.from(other)].map((color) => Math.max(color.luminance, 0) + 0.05);
    return a > b ? a / b : b / a;
  }

  /** The CIEDE2000 difference, in which about 1 is just noticeable. Alpha is ignored. */
  deltaE2000(other: ColorLike): number {
    const lab = ColorSpace.get('CIE_LAB');
    return ciede2000(componentsIn(this, lab), componentsIn(Color.from(other), lab));
  }

  /** The distance in Oklab, in which about 0.02 is just noticeable. Alpha is ignored. */
  deltaEOK(other: ColorLike): number {
    const oklab = ColorSpace.get('OK_LAB');
    return distance(componentsIn(this, oklab), componentsIn(Color.from(other), oklab));
  }

  /** The color as seen with a color-vision deficiency of a severity from 0 to 1, in this color's space and unclamped. */
  simulateColorVision(deficiency: ColorVisionDeficiency, severity = 1): Color {
    const linear = ColorSpace.get('LINEAR_SRGB');
    const seen = applyMatrix(colorVisionMatrix(deficiency, severity), componentsIn(this, linear));
    return new Color(linear, seen, this.alpha).to(this.space);
  }

  /**
   * Whether the other color is in the same space, with components and alpha within a millionth of their range. Two
   * colors in one notation must also agree in hue and in `none`. To compare across spaces, use `deltaEOK`.
   */
  equals(other: ColorLike | null | undefined): boolean {
    if (other === this) return true;
    const color = typeof other === 'string' ? Color.tryParse(other) : other;
    if (!(color instanceof Color) || !color.space.equals(this.space)) return false;
    if (Math.abs(color.alpha - this.alpha) > SAME_COLOR || !hasSameComponents(this, color)) return false;
    const [own, theirs] = [this.#written, color.#written];
    return !own || own.notation !== theirs?.notation || hasSameCoords(own, theirs);
  }

  /** Valid CSS. A typed color comes back as typed; any other has the fewest digits that give an equal color back. */
  toCss({ notation, precision }: CssOptions = {}): string {
    if (precision !== undefined) checkInteger('The precision', precision, 0, 17);
    else if (this.#literal !== null && notation === undefined) return tidyCss(this.#literal);
    return formatCss(this.#writtenIn(notation ?? this.notation), precision);
  }

  /**
   * The shortest CSS that reads back with the same hex, and on the same side of each gamut that CSS names and of `gamut`.
   * It is for showing and copying. A number with up to four decimals is taken as chosen, and stays.
   */
  toShortCss(notation: ColorNotation = this.notation, gamut?: Rgb): string {
    return formatBriefly(this.#writtenIn(notation), this, gamut && checkRgb('A gamut', gamut));
  }

  /** `#rrggbb`, or `#rrggbbaa` if translucent. A color outside sRGB is clipped; `toGamut().toHex()` keeps its hue. */
  toHex(): string {
    return formatHex(this, this.alpha);
  }

  /** 0xRRGGBB, clipped to sRGB. */
  toRgb(): number {
    return packRgb(this);
  }

  /** Unsigned 0xAARRGGBB, clipped to sRGB. */
  toArgb(): number {
    return toByte(this.alpha) * 0x1000000 + packRgb(this);
  }

  /** The same as `toCss()`. */
  toString(): string {
    return this.toCss();
  }

  /** The same as `toCss()`, so that `Color.parse` reads it back. */
  toJSON(): string {
    return this.toCss();
  }

  #writtenIn(notation: ColorNotation): Written {
    if (this.#written?.notation === notation) return this.#written;
    return { notation, coords: coordsIn(this, notation), alpha: this.alpha };
  }
}
