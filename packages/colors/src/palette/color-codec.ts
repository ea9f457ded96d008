import { Color } from '../color/color.ts';
import { getNotation, NOTATION_NAMES, type ColorNotation, type Coordinates } from '../color/notations.ts';
import { ColorSpace, Rgb } from '../space/color-space.ts';
import type { ColorSpaceName } from '../space/named-spaces.ts';
import type { RgbOptions } from '../space/rgb-definition.ts';
import type { Transfer, TransferCurve } from '../space/transfer.ts';
import { show } from '../support/checks.ts';

/**
 * CSS text, or a space, three coordinates and perhaps alpha. The space is a CSS notation, one of `ColorSpace.names`,
 * or an index into the codec's `spaces`. Null is CSS's `none`.
 */
export type ColorJson = string | readonly [space: string | number, ...coordinates: (number | null)[]];

/**
 * Turns colors into JSON values and back with no rounding, in any space. A space without a name, such as that of an
 * ICC profile, is described once in `spaces`: store that list beside the colors, and give it to the codec that reads them.
 */
export class ColorCodec {
  readonly #definitions: RgbOptions[] = [];
  readonly #spaces: ColorSpace[] = [];
  readonly #indices = new Map<ColorSpace, number | null>();

  /** Throws if `spaces` is not what an earlier codec's `spaces` held. */
  constructor(spaces: unknown = []) {
    if (!Array.isArray(spaces)) throw new TypeError(`The color spaces must be an array, but are ${show(spaces)}.`);
    for (const definition of spaces as RgbOptions[]) this.#add(new Rgb(definition), definition);
  }

  /** The spaces without a name that the colors so far are in, as plain JSON. The list only grows. */
  get spaces(): readonly RgbOptions[] {
    return this.#definitions;
  }

  /** A color in a space whose curve is a pair of functions comes back as the same color in XYZ. */
  encode(color: Color): ColorJson {
    const { notation, space, alpha } = color;
    const tail = alpha === 1 ? [] : [alpha];
    if (getNotation(notation).space !== space) {
      const key = space.id >= 0 ? ColorSpace.names[space.id] : this.#indexOf(space);
      return key === null ? this.encode(color.toNotation('xyz-d65')) : [key, ...color.components, ...tail];
    }
    const coords = color.coords();
    const isBytes = notation === 'hex' && [...coords, alpha * 255].every(isByte);
    if (isBytes || (alpha === 0 && color.toCss().endsWith('none)'))) return color.toCss();
    if (coords[1] < 0 && getNotation(notation).roles[1] === 'colorfulness') {
      return [ColorSpace.names[space.id], ...color.components, ...tail];
    }
    return [notation, ...writtenCoords(color), ...tail];
  }

  /** Throws if the value is not an encoded color. */
  decode(json: unknown): Color {
    if (typeof json === 'string') return Color.parse(json);
    if (!Array.isArray(json) || json.length < 4 || json.length > 5) {
      throw new TypeError(`A color must be CSS text or [space, a, b, c, alpha], but is ${show(json)}.`);
    }
    const [key, a, b, c, alpha = 1] = json as [string | number, number, number, number, number?];
    if (NOTATION_NAMES.includes(key as ColorNotation)) return Color.fromCoords(key as ColorNotation, [a, b, c], alpha);
    const space = typeof key === 'number' ? this.#spaces[key] : ColorSpace.get(key as ColorSpaceName);
    if (!space) throw new RangeError(`The color space ${key} is not among the ${this.#spaces.length} defined.`);
    return new Color(space, [a, b, c], alpha);
  }

  #add(space: ColorSpace, definition: RgbOptions): number {
    this.#indices.set(space, this.#spaces.length);
    this.#definitions.push(definition);
    return this.#spaces.push(space) - 1;
  }

  #indexOf(space: ColorSpace): number | null {
    const known = this.#indices.get(space);
    if (known !== undefined) return known;
    const twin = this.#spaces.findIndex((other) => other.equals(space));
    const definition = twin < 0 ? describeSpace(space) : null;
    if (definition) return this.#add(space, definition);
    this.#indices.set(space, twin < 0 ? null : twin);
    return twin < 0 ? null : twin;
  }
}

function isByte(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= 255;
}

/** A color's coordinates with null for `none`, which `coords` reads as 0 and only `equals` can tell apart. */
export function writtenCoords(color: Color): Coordinates {
  const coords = color.coords();
  if (!coords.includes(0) || (coords[1] < 0 && getNotation(color.notation).roles[1] === 'colorfulness')) return coords;
  for (let gaps = 0; gaps < 8; gaps++) {
    if (coords.some((value, i) => gaps & (1 << i) && value !== 0)) continue;
    const [a, b, c] = coords.map((value, i) => (gaps & (1 << i) ? null : value));
    if (color.equals(Color.fromCoords(color.notation, [a, b, c], color.alpha))) return [a, b, c];
  }
  return coords;
}

function describeCurve(curve: TransferCurve): Transfer | null {
  if (curve.kind === 'parametric') return { ...curve.parameters };
  if (curve.kind === 'table') return { table: [...curve.table] };
  return curve.kind === 'function' ? null : curve.kind;
}

/** Null for a space that JSON cannot describe. */
export function describeSpace(space: ColorSpace): RgbOptions | null {
  if (!(space instanceof Rgb)) return null;
  const [red, green, blue] = space.curves.map(describeCurve);
  if (red === null || green === null || blue === null) return null;
  return {
    name: space.name,
    whitePoint: [...space.whitePoint],
    ...(space.isGray ? { gray: true } : { primaries: [...space.primaries], toXyz: [...space.transform] }),
    transfer: space.curves.every((curve) => curve === space.curves[0]) ? red : [red, green, blue],
    min: space.getMinValue(0),
    max: space.getMaxValue(0),
  };
}
