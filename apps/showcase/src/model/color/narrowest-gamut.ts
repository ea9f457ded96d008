import { ColorSpace, type Color, type Rgb } from '@chromaview/colors';

/** The first of sRGB and Display P3 that holds a color, or else Rec. 2020. */
export function narrowestGamut(color: Color): Rgb {
  const gamuts = [ColorSpace.get('SRGB'), ColorSpace.get('DISPLAY_P3')];
  return gamuts.find((space) => color.inGamut(space)) ?? ColorSpace.get('BT2020');
}
