import { ColorSpace, type ColorSpaceName } from '@chromaview/colors';

const LABELS: Partial<Record<ColorSpaceName, string>> = {
  SRGB: 'sRGB',
  LINEAR_SRGB: 'Linear sRGB',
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

/** What designers call a space. */
export function spaceLabel(space: ColorSpace): string {
  return LABELS[ColorSpace.names[space.id]] ?? space.name;
}
