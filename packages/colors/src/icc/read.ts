import { ColorSpace, Rgb } from '../space/color-space.ts';
import { applyMatrix, diagonal, invert, multiply, transpose, type Matrix3 } from '../space/matrix3.ts';
import type { RgbOptions } from '../space/rgb-definition.ts';
import { createCurve, type TransferCurve, type TransferParameters } from '../space/transfer.ts';
import { chromaticityOf, D50, D65, isSameWhite, type Chromaticity } from '../space/white-point.ts';
import { show } from '../support/checks.ts';
import { maxDifference } from '../support/math.ts';
import { damaged, IccProfileError } from './error.ts';
import { adaptationToPcs, CICP_TRANSFERS, CURVE_TAGS, FIXED_ONE, PCS_WHITE } from './format.ts';
import { describeProfile, type IccProfileInfo } from './inspect.ts';
import { ProfileBytes, type IccData } from './profile-bytes.ts';
import { readColorants, readCurve, readOptional, readXyz, type StoredCurve } from './tags.ts';

/** Stored numbers this close to exact ones are taken as their rounding, so that no color falls just out of gamut. */
const ROUNDING = 2 / FIXED_ONE;

/** The linear value of a curve's end may not pass this; PQ, the brightest real one, ends at 49. */
const MAX_LINEAR = 1e4;

/** From CIE lightness, on 0..1, to luminance. */
const LIGHTNESS: TransferParameters = { a: 100 / 116, b: 16 / 116, c: 2700 / 24389, d: 0.08, g: 3 };

function checkSupported({ version, colorSpace, pcs, kind, description }: IccProfileInfo): void {
  const refuse = (code: IccProfileError['code'], problem: string): never => {
    const subject = description ? `The ICC profile ${show(description)}` : 'The ICC profile';
    throw new IccProfileError(code, `${subject} ${problem}. Use an RGB matrix or gray profile of version 2 or 4.`);
  };
  if (kind === 'named') refuse('named', 'is a list of named colors');
  if (colorSpace === 'CMYK') refuse('cmyk', 'is for CMYK');
  if (!/^[234]\./.test(version)) refuse('unsupported', `has version ${version}`);
  if (kind === 'lut') refuse('lut', `converts ${show(colorSpace)} colors with lookup tables (LUT)`);
  if (pcs !== 'XYZ' && pcs !== 'Lab') throw damaged(`its connection space is ${show(pcs)}, not XYZ or Lab.`);
}

function namedRgbSpaces(): Rgb[] {
  return ColorSpace.names.map((name) => ColorSpace.get(name)).filter((space) => space instanceof Rgb);
}

function toCurve(stored: StoredCurve): TransferCurve {
  const curve = createCurve(stored);
  const ends = [curve.decode(0), curve.decode(1)];
  if (!(ends[0] < ends[1] && ends[0] > -MAX_LINEAR && ends[1] < MAX_LINEAR)) {
    throw damaged(`a curve runs from ${ends[0]} to ${ends[1]}, where it should rise from about 0 to 1.`);
  }
  if (curve.kind !== 'parametric') return curve;
  const values = Object.values(curve.parameters);
  const known = namedRgbSpaces().find(
    ({ transferParameters: exact }) => exact && maxDifference(Object.values(exact), values) <= ROUNDING / 2,
  );
  return known?.curves[0] ?? curve;
}

/** The white of the device itself. It only describes the space: conversions come out the same under any white. */
function readNativeWhite(profile: ProfileBytes): Chromaticity {
  const adaptation = readOptional(() => transpose(profile.tag('chad', 'sf32').fixed(8, 9)));
  const xyz = adaptation
    ? applyMatrix(invert(adaptation, 'Its chad matrix'), PCS_WHITE)
    : readOptional(() => readXyz(profile, 'wtpt'));
  const white = chromaticityOf(xyz ?? PCS_WHITE);
  const isPlausible = white.every((value) => value > 0.2 && value < 0.5);
  return isPlausible ? ([D65, D50].find((known) => isSameWhite(known, white)) ?? white) : D50;
}

function readGeometry(colorants: Matrix3, profile: ProfileBytes): Omit<RgbOptions, 'name' | 'transfer'> {
  const known = namedRgbSpaces().find(
    (space) => maxDifference(multiply(adaptationToPcs(space.whitePoint), space.transform), colorants) <= ROUNDING,
  );
  if (known) return { primaries: known.primaries, whitePoint: known.whitePoint };

  const sums = applyMatrix(colorants, [1, 1, 1]);
  const isRounded = maxDifference(sums, PCS_WHITE) <= ROUNDING;
  const correction = diagonal(sums.map((sum, i) => (isRounded ? PCS_WHITE[i] / sum : 1)));
  const whitePoint = readNativeWhite(profile);
  return { whitePoint, toXyz: multiply(invert(adaptationToPcs(whitePoint)), correction, colorants) };
}

function readRgb(name: string, profile: ProfileBytes): Rgb {
  const colorants = readColorants(profile);
  const code = readOptional(() => profile.tag('cicp', 'cicp').uint8(9));
  const hdr = (['pq', 'hlg'] as const).find((curve) => CICP_TRANSFERS[curve] === code);
  if (hdr) {
    // The sampled curves stand in for this one, and the matrix may be scaled to make up for their limit of 1.
    const [, peak] = applyMatrix(colorants, [1, 1, 1]);
    const unscaled = colorants.map((value) => value / peak);
    return new Rgb({ name, ...readGeometry(unscaled, profile), transfer: hdr });
  }
  const [red, green, blue] = CURVE_TAGS.map((tag) => toCurve(readCurve(profile, tag)));
  return new Rgb({ name, ...readGeometry(colorants, profile), transfer: [red, green, blue] });
}

/** A gray profile that connects through Lab has a curve to lightness, not to luminance. */
function throughLightness(curve: TransferCurve): TransferCurve {
  const lightness = createCurve(LIGHTNESS);
  if (curve === ColorSpace.get('LINEAR_SRGB').curves[0]) return lightness;
  return createCurve({ table: Array.from({ length: 4096 }, (_, i) => lightness.decode(curve.decode(i / 4095))) });
}

function readGray(name: string, profile: ProfileBytes, pcs: string): Rgb {
  const curve = toCurve(readCurve(profile, 'kTRC'));
  const transfer = pcs === 'Lab' ? throughLightness(curve) : curve;
  return new Rgb({ name, gray: true, whitePoint: readNativeWhite(profile), transfer });
}

/**
 * Reads a matrix or gray ICC profile of version 2 or 4 into a space that has the profile's name and converts as its
 * relative colorimetric intent does. Throws `IccProfileError` for a LUT, CMYK, named or damaged one, or one over 16 MB.
 */
export function readIccProfile(data: IccData): Rgb {
  const profile = new ProfileBytes(data);
  const info = describeProfile(profile);
  checkSupported(info);
  const name = info.description ?? 'ICC profile';
  try {
    return info.kind === 'gray' ? readGray(name, profile, info.pcs) : readRgb(name, profile);
  } catch (error) {
    // Spaces and curves refuse impossible numbers, such as a singular matrix, with a RangeError.
    throw error instanceof RangeError ? damaged(error.message, { cause: error }) : error;
  }
}
