import { ColorSpace, Rgb } from '../space/color-space.ts';
import { applyMatrix } from '../space/matrix3.ts';
import type { ColorSpaceName } from '../space/named-spaces.ts';
import { bradford, D50, D65 } from '../space/white-point.ts';
import { checkChoice } from '../support/checks.ts';
import type { Triple } from '../support/math.ts';
import { fromPolar, hslToRgb, hwbToRgb, rgbToHsl, rgbToHwb, toPolar } from './cylinders.ts';

/** A way to write a color in CSS: hex digits, a color function, or a space of `color()`. */
export type ColorNotation =
  | 'hex'
  | 'rgb'
  | 'hsl'
  | 'hwb'
  | 'lab'
  | 'lch'
  | 'oklab'
  | 'oklch'
  | 'srgb'
  | 'srgb-linear'
  | 'display-p3'
  | 'display-p3-linear'
  | 'a98-rgb'
  | 'prophoto-rgb'
  | 'rec2020'
  | 'xyz-d50'
  | 'xyz-d65';

/** Coordinates in a notation, where null is CSS's `none`. */
export type Coordinates = readonly [number | null, number | null, number | null];

/** A color as it is written. */
export interface Written {
  readonly notation: ColorNotation;
  readonly coords: Coordinates;
  readonly alpha: number | null;
}

/** A color as a point in a space. */
export interface Located {
  readonly space: ColorSpace;
  readonly components: Readonly<Triple>;
}

/** Coordinates with the same role are what CSS calls analogous: `none` carries over between them. */
type Role = 'red' | 'green' | 'blue' | 'lightness' | 'colorfulness' | 'hue' | 'a' | 'b' | 'white' | 'black';

export interface Notation {
  /** The rectangular space beneath. */
  readonly space: ColorSpace;
  readonly roles: readonly Role[];
  /** The size of each coordinate's usual range. */
  readonly scales: readonly number[];
  toComponents(coords: Readonly<Triple>): Readonly<Triple>;
  fromComponents(components: Readonly<Triple>): Readonly<Triple>;
  /** In a notation with a hue: how far a color is from gray, as a share of the usual range. */
  colorfulness?(coords: Readonly<Triple>): number;
}

const unchanged = (values: Readonly<Triple>): Readonly<Triple> => values;

function rectangular(space: ColorSpaceName | ColorSpace): Notation {
  return {
    space: typeof space === 'string' ? ColorSpace.get(space) : space,
    roles: ['red', 'green', 'blue'],
    scales: [1, 1, 1],
    toComponents: unchanged,
    fromComponents: unchanged,
  };
}

function bytes(): Notation {
  return {
    ...rectangular('SRGB'),
    scales: [255, 255, 255],
    toComponents: (rgb) => [rgb[0] / 255, rgb[1] / 255, rgb[2] / 255],
    fromComponents: ([r, g, b]) => [r * 255, g * 255, b * 255],
  };
}

function opponent(space: ColorSpaceName, scale: number): Notation {
  return { ...rectangular(space), roles: ['lightness', 'a', 'b'], scales: [scale, scale, scale] };
}

function polar(space: ColorSpaceName, scale: number, fullChroma: number): Notation {
  return {
    space: ColorSpace.get(space),
    roles: ['lightness', 'colorfulness', 'hue'],
    scales: [scale, scale, 360],
    toComponents: fromPolar,
    fromComponents: toPolar,
    colorfulness: (coords) => coords[1] / fullChroma,
  };
}

const DEFINITIONS: Record<ColorNotation, () => Notation> = {
  hex: bytes,
  rgb: bytes,
  hsl: () => ({
    space: ColorSpace.get('SRGB'),
    roles: ['hue', 'colorfulness', 'lightness'],
    scales: [360, 100, 100],
    toComponents: hslToRgb,
    fromComponents: rgbToHsl,
    colorfulness: (coords) => coords[1] / 100,
  }),
  hwb: () => ({
    space: ColorSpace.get('SRGB'),
    roles: ['hue', 'white', 'black'],
    scales: [360, 100, 100],
    toComponents: hwbToRgb,
    fromComponents: rgbToHwb,
    colorfulness: (coords) => 1 - (coords[1] + coords[2]) / 100,
  }),
  lab: () => opponent('CIE_LAB', 100),
  lch: () => polar('CIE_LAB', 100, 150),
  oklab: () => opponent('OK_LAB', 1),
  oklch: () => polar('OK_LAB', 1, 0.4),
  srgb: () => rectangular('SRGB'),
  'srgb-linear': () => rectangular('LINEAR_SRGB'),
  'display-p3': () => rectangular('DISPLAY_P3'),
  'display-p3-linear': () => {
    const { primaries, whitePoint } = ColorSpace.get('DISPLAY_P3');
    return rectangular(new Rgb({ name: 'Display P3 (Linear)', primaries, whitePoint, transfer: 1 }));
  },
  'a98-rgb': () => rectangular('ADOBE_RGB'),
  'prophoto-rgb': () => rectangular('PRO_PHOTO_RGB'),
  rec2020: () => rectangular('BT2020'),
  'xyz-d50': () => rectangular('CIE_XYZ'),
  'xyz-d65': () => {
    const [toD50, toD65] = [bradford(D65, D50), bradford(D50, D65)];
    return {
      ...rectangular('CIE_XYZ'),
      toComponents: (xyz) => applyMatrix(toD50, xyz),
      fromComponents: (xyz) => applyMatrix(toD65, xyz),
    };
  },
};

export const NOTATION_NAMES = Object.freeze(Object.keys(DEFINITIONS)) as readonly ColorNotation[];

const notations = new Map<ColorNotation, Notation>();

export function getNotation(name: ColorNotation): Notation {
  let notation = notations.get(name);
  if (!notation) notations.set(name, (notation = DEFINITIONS[checkChoice('A notation', name, NOTATION_NAMES)]()));
  return notation;
}

const NOTATIONS_OF_SPACES: Partial<Record<ColorSpaceName, ColorNotation>> = {
  SRGB: 'srgb',
  EXTENDED_SRGB: 'srgb',
  LINEAR_SRGB: 'srgb-linear',
  LINEAR_EXTENDED_SRGB: 'srgb-linear',
  DISPLAY_P3: 'display-p3',
  ADOBE_RGB: 'a98-rgb',
  PRO_PHOTO_RGB: 'prophoto-rgb',
  BT2020: 'rec2020',
  CIE_XYZ: 'xyz-d50',
  CIE_LAB: 'lab',
  OK_LAB: 'oklab',
};

/** The notation that names a space, or XYZ for one that CSS has no name for. */
export function notationOf(space: ColorSpace): ColorNotation {
  if (space.id >= 0) return NOTATIONS_OF_SPACES[ColorSpace.names[space.id]] ?? 'xyz-d65';
  return space === getNotation('display-p3-linear').space ? 'display-p3-linear' : 'xyz-d65';
}

export function withoutNone(coords: Coordinates): Triple {
  return [coords[0] ?? 0, coords[1] ?? 0, coords[2] ?? 0];
}

export function locate({ notation, coords }: Pick<Written, 'notation' | 'coords'>): Located {
  const definition = getNotation(notation);
  return { space: definition.space, components: definition.toComponents(withoutNone(coords)) };
}

/** A color's unclamped components in a space. */
export function componentsIn({ space, components }: Located, target: ColorSpace): Triple {
  return ColorSpace.connect(space, target).transformUnclamped(components[0], components[1], components[2]);
}

/** A color's coordinates in a notation. The hue is null if the color is no further from gray than `grayLimit`. */
export function coordsIn(color: Located, name: ColorNotation, grayLimit = 1e-10): Coordinates {
  const notation = getNotation(name);
  const coords = notation.fromComponents(componentsIn(color, notation.space));
  if (!notation.colorfulness || notation.colorfulness(coords) > grayLimit) return coords;
  return notation.roles[0] === 'hue' ? [null, coords[1], coords[2]] : [coords[0], coords[1], null];
}
