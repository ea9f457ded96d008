import { HEADER } from './format.ts';
import { ProfileBytes, type IccData } from './profile-bytes.ts';
import { readColorants, readCurveType, readDescription, readOptional, type IccCurveType } from './tags.ts';

/** What a profile says of itself. Signatures are as in the file, without their padding. */
export interface IccProfileInfo {
  /** Major and minor, such as `'4.4'`. */
  readonly version: string;
  /** Such as `'mntr'` for a display and `'prtr'` for a printer. */
  readonly deviceClass: string;
  /** Such as `'RGB'`, `'GRAY'` or `'CMYK'`. */
  readonly colorSpace: string;
  /** The connection space: `'XYZ'` or `'Lab'`. */
  readonly pcs: string;
  /** How it converts colors. `readIccProfile` takes the first two. */
  readonly kind: 'matrix' | 'gray' | 'lut' | 'named';
  /** Its name, or null if it has none. */
  readonly description: string | null;
  /** How the red or gray curve is stored; null in a LUT or named profile. */
  readonly curve: IccCurveType | null;
  /** The column-major matrix to XYZ D50, as stored; null except in a matrix profile. */
  readonly toXyzD50: readonly number[] | null;
}

/** Color engines prefer these tables to a matrix, which beside them is only a fallback and may be wrong on purpose. */
const TABLE_TAGS = ['A2B0', 'A2B1', 'A2B2', 'D2B0', 'D2B1', 'D2B2'];

function kindOf(profile: ProfileBytes, deviceClass: string, colorSpace: string): IccProfileInfo['kind'] {
  if (deviceClass === 'nmcl') return 'named';
  if (TABLE_TAGS.some((name) => profile.has(name))) return 'lut';
  return colorSpace === 'RGB' ? 'matrix' : colorSpace === 'GRAY' ? 'gray' : 'lut';
}

export function describeProfile(profile: ProfileBytes): IccProfileInfo {
  const { header } = profile;
  const deviceClass = header.signature(HEADER.deviceClass);
  const colorSpace = header.signature(HEADER.colorSpace);
  const kind = kindOf(profile, deviceClass, colorSpace);
  return {
    version: `${header.uint8(HEADER.version)}.${header.uint8(HEADER.version + 1) >> 4}`,
    deviceClass,
    colorSpace,
    pcs: header.signature(HEADER.pcs),
    kind,
    description: readOptional(() => readDescription(profile)) || null,
    curve: kind === 'matrix' || kind === 'gray' ? readCurveType(profile, kind === 'gray' ? 'kTRC' : 'rTRC') : null,
    toXyzD50: kind === 'matrix' ? readColorants(profile) : null,
  };
}

/** Describes a profile of any kind, also one that `readIccProfile` does not take. Throws `IccProfileError` if it is damaged. */
export function inspectIccProfile(data: IccData): IccProfileInfo {
  return describeProfile(new ProfileBytes(data));
}
