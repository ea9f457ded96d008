import { ColorMatrix } from '@chromaview/colors';

/** Percentages, where 0 changes nothing, and degrees. */
export interface Adjustments {
  readonly hue: number;
  readonly saturation: number;
  readonly brightness: number;
  readonly contrast: number;
}

/** One matrix that turns the hue, and then scales saturation, brightness and contrast. */
export function toMatrix({ hue, saturation, brightness, contrast }: Adjustments): ColorMatrix {
  const matrix = new ColorMatrix();
  // A turn about the luma axis of YUV changes the hue alone.
  if (hue !== 0)
    matrix.setRGB2YUV().postConcat(new ColorMatrix().setRotate(0, -hue)).postConcat(new ColorMatrix().setYUV2RGB());
  if (saturation !== 0) matrix.postConcat(new ColorMatrix().setSaturation(1 + saturation / 100));
  const slope = 1 + contrast / 100;
  const gain = slope * (1 + brightness / 100);
  const levels = new ColorMatrix().setScale(gain, gain, gain);
  for (const offset of [4, 9, 14]) levels.array[offset] = 127.5 * (1 - slope);
  return matrix.postConcat(levels);
}
