import { labEncoding, oklabEncoding, xyzEncoding, type Encoding } from './encoding.ts';
import { NTSC_PRIMARIES, SRGB_PRIMARIES, type RgbOptions } from './rgb-definition.ts';
import type { TransferParameters } from './transfer.ts';
import { D50, D60, D65, ILLUMINANT_C } from './white-point.ts';

/** In the order of their ids. */
export const SPACE_NAMES = Object.freeze([
  'SRGB',
  'LINEAR_SRGB',
  'EXTENDED_SRGB',
  'LINEAR_EXTENDED_SRGB',
  'BT709',
  'BT2020',
  'DCI_P3',
  'DISPLAY_P3',
  'NTSC_1953',
  'SMPTE_C',
  'ADOBE_RGB',
  'PRO_PHOTO_RGB',
  'ACES',
  'ACESCG',
  'CIE_XYZ',
  'CIE_LAB',
  'BT2020_HLG',
  'BT2020_PQ',
  'OK_LAB',
] as const);

/** A name that `ColorSpace.get` takes. */
export type ColorSpaceName = (typeof SPACE_NAMES)[number];
/** The name of a space that is an `Rgb`. */
export type RgbName = Exclude<ColorSpaceName, 'CIE_XYZ' | 'CIE_LAB' | 'OK_LAB'>;
/** What the components of a space mean. */
export type ColorModel = 'RGB' | 'XYZ' | 'LAB';

export interface OtherSpace {
  readonly name: string;
  readonly model: ColorModel;
  readonly createEncoding: () => Encoding;
}

/** A power curve with a straight toe, as standards give it: `scale·y^(1/g) - (scale - 1)`, and `slope·y` below `d`. */
function withToe(scale: number, g: number, slope: number, d: number): TransferParameters {
  return { a: 1 / scale, b: 1 - 1 / scale, c: 1 / slope, d, g };
}

const SRGB_CURVE = withToe(1.055, 2.4, 12.92, 0.04045);
const BT709_CURVE = withToe(1.099, 1 / 0.45, 4.5, 0.081);
const BT2020_CURVE = withToe(1.09929682680944, 1 / 0.45, 4.5, 4.5 * 0.018053968510807);

const SRGB = { primaries: SRGB_PRIMARIES, whitePoint: D65 };
const P3 = { primaries: [0.68, 0.32, 0.265, 0.69, 0.15, 0.06], whitePoint: D65 };
const BT2020 = { primaries: [0.708, 0.292, 0.17, 0.797, 0.131, 0.046], whitePoint: D65 };
const ACES = { whitePoint: D60, transfer: 1, min: -65504, max: 65504 };

/** Where CSS Color 4 defines a space, these are its constants. */
export const NAMED_SPACES: Record<ColorSpaceName, RgbOptions | OtherSpace> = {
  SRGB: { name: 'sRGB IEC61966-2.1', ...SRGB, transfer: SRGB_CURVE },
  LINEAR_SRGB: { name: 'sRGB IEC61966-2.1 (Linear)', ...SRGB, transfer: 1 },
  EXTENDED_SRGB: { name: 'scRGB-nl IEC 61966-2-2:2003', ...SRGB, transfer: SRGB_CURVE, min: -0.799, max: 2.399 },
  LINEAR_EXTENDED_SRGB: { name: 'scRGB IEC 61966-2-2:2003', ...SRGB, transfer: 1, min: -0.5, max: 7.499 },
  BT709: { name: 'Rec. ITU-R BT.709-5', ...SRGB, transfer: BT709_CURVE },
  BT2020: { name: 'Rec. ITU-R BT.2020-1', ...BT2020, transfer: BT2020_CURVE },
  DCI_P3: { name: 'SMPTE RP 431-2-2007 DCI (P3)', ...P3, whitePoint: [0.314, 0.351], transfer: 2.6 },
  DISPLAY_P3: { name: 'Display P3', ...P3, transfer: SRGB_CURVE },
  NTSC_1953: { name: 'NTSC (1953)', primaries: NTSC_PRIMARIES, whitePoint: ILLUMINANT_C, transfer: BT709_CURVE },
  SMPTE_C: {
    name: 'SMPTE-C RGB',
    primaries: [0.63, 0.34, 0.31, 0.595, 0.155, 0.07],
    whitePoint: D65,
    transfer: BT709_CURVE,
  },
  ADOBE_RGB: {
    name: 'Adobe RGB (1998)',
    primaries: [0.64, 0.33, 0.21, 0.71, 0.15, 0.06],
    whitePoint: D65,
    transfer: 563 / 256,
  },
  PRO_PHOTO_RGB: {
    name: 'ROMM RGB ISO 22028-2:2013',
    primaries: [0.734699, 0.265301, 0.159597, 0.840403, 0.036598, 0.000105],
    whitePoint: D50,
    transfer: withToe(1, 1.8, 16, 1 / 32),
  },
  ACES: { name: 'SMPTE ST 2065-1:2012 ACES', primaries: [0.7347, 0.2653, 0, 1, 0.0001, -0.077], ...ACES },
  ACESCG: { name: 'Academy S-2014-004 ACEScg', primaries: [0.713, 0.293, 0.165, 0.83, 0.128, 0.044], ...ACES },
  CIE_XYZ: { name: 'Generic XYZ', model: 'XYZ', createEncoding: xyzEncoding },
  CIE_LAB: { name: 'Generic L*a*b*', model: 'LAB', createEncoding: labEncoding },
  BT2020_HLG: { name: 'Hybrid Log Gamma encoding', ...BT2020, transfer: 'hlg' },
  BT2020_PQ: { name: 'Perceptual Quantizer encoding', ...BT2020, transfer: 'pq' },
  OK_LAB: { name: 'Oklab', model: 'LAB', createEncoding: oklabEncoding },
};

/** The values of Android's `DataSpace`. */
export const DATA_SPACES: Partial<Record<ColorSpaceName, number>> = {
  SRGB: 142671872,
  LINEAR_SRGB: 138477568,
  EXTENDED_SRGB: 411107328,
  LINEAR_EXTENDED_SRGB: 406913024,
  BT709: 281083904,
  BT2020: 147193856,
  DCI_P3: 155844608,
  DISPLAY_P3: 143261696,
  ADOBE_RGB: 151715840,
  BT2020_HLG: 168165376,
  BT2020_PQ: 163971072,
};
