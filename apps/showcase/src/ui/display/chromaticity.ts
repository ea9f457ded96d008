import { Color, ColorSpace, type Rgb } from '@chromaview/colors';
import { Image } from '@chromaview/core';
import { SRGB_BYTES } from '../kit/paint-color.ts';

export type Xy = readonly [x: number, y: number];

/** The x and y of pure light from 380 to 700 nm, for the CIE 1931 2° observer. */
// prettier-ignore
export const SPECTRAL_LOCUS: readonly Xy[] = [
  [0.1741, 0.005], [0.1644, 0.0109], [0.1566, 0.0177], [0.144, 0.0297], [0.1355, 0.0399], [0.1241, 0.0578],
  [0.1096, 0.0868], [0.0913, 0.1327], [0.0687, 0.2007], [0.0454, 0.295], [0.0235, 0.4127], [0.0082, 0.5384],
  [0.0039, 0.6548], [0.0139, 0.7502], [0.0389, 0.812], [0.0743, 0.8338], [0.1142, 0.8262], [0.1547, 0.8059],
  [0.1929, 0.7816], [0.2296, 0.7543], [0.3016, 0.6923], [0.3731, 0.6245], [0.4441, 0.5547], [0.5125, 0.4866],
  [0.5752, 0.4242], [0.627, 0.3725], [0.6915, 0.3083], [0.7347, 0.2653],
];

/** Under D65. Black has no chromaticity, and is put at the white point. */
export function chromaticityOf(color: Color): Xy {
  const [x, y, z] = color.coords('xyz-d65');
  const sum = x + y + z;
  return sum > 1e-9 ? [x / sum, y / sum] : [ColorSpace.ILLUMINANT_D65[0], ColorSpace.ILLUMINANT_D65[1]];
}

/** Adapted to D65 as the colors are, so that a color that fits the space lies inside its triangle. */
export function cornersOf(space: Rgb): Xy[] {
  return [0, 1, 2].map((lit) =>
    chromaticityOf(
      new Color(
        space,
        [0, 1, 2].map((channel) => Number(channel === lit)),
      ),
    ),
  );
}

/** The hues of the square from (0, 0) to (1, 1), with y upward, each as bright as sRGB can show it. */
export function createHueMap(size: number): Image {
  const { inverseTransform: m, fromLinear } = ColorSpace.get('SRGB');
  const data = new Uint8Array(size * size * 4).fill(255);
  for (let i = 0; i < size * size; i++) {
    const x = ((i % size) + 0.5) / size;
    const y = 1 - (Math.floor(i / size) + 0.5) / size;
    const [r, g, b] = [0, 1, 2].map((at) => Math.max(0, m[at] * x + m[at + 3] * y + m[at + 6] * (1 - x - y)));
    const peak = Math.max(r, g, b);
    data.set(
      fromLinear(r / peak, g / peak, b / peak).map((value) => Math.round(value * 255)),
      i * 4,
    );
  }
  return Image.fromPixels({ info: SRGB_BYTES, data }, size, size);
}
