import { ColorSpace, type ColorSpaceName } from '@chromaview/colors';

const LABELS: Partial<Record<ColorSpaceName, string>> = {
  SRGB: 'sRGB',
  LINEAR_SRGB: 'Linear sRGB',
  EXTENDED_SRGB: 'Extended sRGB',
  LINEAR_EXTENDED_SRGB: 'Linear extended sRGB',
  NTSC_1953: 'NTSC 1953',
  SMPTE_C: 'SMPTE-C',
  BT2020_HLG: 'Rec. 2100 HLG',
  BT2020_PQ: 'Rec. 2100 PQ',
  ADOBE_RGB: 'Adobe RGB',
  BT709: 'Rec. 709',
  BT2020: 'Rec. 2020',
  DCI_P3: 'DCI-P3',
  PRO_PHOTO_RGB: 'ProPhoto',
  ACES: 'ACES',
  ACESCG: 'ACEScg',
  CIE_LAB: 'Lab',
  CIE_XYZ: 'XYZ',
};

/** What designers call a space. A profile that goes by the name of a built-in one is marked, since their numbers differ. */
export function spaceLabel(space: ColorSpace): string {
  if (space.id !== ColorSpace.MIN_ID) return LABELS[ColorSpace.names[space.id]] ?? space.name;
  const isTwin = ColorSpace.names.some(
    (name) => spaceLabel(ColorSpace.get(name)).toLowerCase() === space.name.toLowerCase(),
  );
  return isTwin ? `${space.name} (profile)` : space.name;
}
