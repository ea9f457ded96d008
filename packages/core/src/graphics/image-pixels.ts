import { ColorInfo, ColorSpace, Rgb, convertPixels, type Pixels } from '@chromaview/colors';
import { describeValue, requireInstance } from '../support/checks.ts';

/** Premultiplied RGBA, row by row, in the image's own space: bytes, or half floats where 8 bits are too few. */
export interface ImagePixels {
  readonly width: number;
  readonly height: number;
  readonly space: Rgb;
  readonly data: Uint8Array | Uint16Array;
}

function premultipliedInfo(colorType: number, space: Rgb): ColorInfo {
  return new ColorInfo(colorType, ColorInfo.AT_PREMUL, space);
}

function allocate(width: number, height: number, space: Rgb, isDeep: boolean): ImagePixels {
  return { width, height, space, data: new (isDeep ? Uint16Array : Uint8Array)(width * height * 4) };
}

function rowsOf({ width, space, data }: ImagePixels, firstRow: number): Pixels {
  const colorType = data instanceof Uint16Array ? ColorInfo.CT_RGBA_F16 : ColorInfo.CT_RGBA_8888;
  return { info: premultipliedInfo(colorType, space), data: data.subarray(firstRow * width * 4) };
}

/** Copies pixels of any color type. Their colors are not converted, unless their space is not an RGB one. */
export function importPixels(source: Pixels, width: number, height: number): ImagePixels {
  if (!Number.isInteger(width) || !Number.isInteger(height) || width < 1 || height < 1) {
    const got = `${describeValue(width)} × ${describeValue(height)}`;
    throw new RangeError(`An image's width and height must be whole numbers of 1 or more, got ${got}.`);
  }
  const { colorType, colorSpace } = requireInstance('info', source?.info, ColorInfo);
  const own = colorSpace ?? ColorSpace.get('SRGB');
  const space = own instanceof Rgb ? own : ColorSpace.get('EXTENDED_SRGB');
  const pixels = allocate(width, height, space, space !== own || ColorInfo.maxBitsPerChannel(colorType) > 8);
  convertPixels(source, rowsOf(pixels, 0), width, height);
  return pixels;
}

/** Shrinks an image by a whole factor along each side that is longer than `limit`, averaging the pixels. */
export function shrinkToFit(pixels: ImagePixels, limit: number): ImagePixels {
  const [stepX, stepY] = [Math.ceil(pixels.width / limit), Math.ceil(pixels.height / limit)];
  if (stepX === 1 && stepY === 1) return pixels;
  const [width, height] = [Math.ceil(pixels.width / stepX), Math.ceil(pixels.height / stepY)];
  const small = allocate(width, height, pixels.space, pixels.data instanceof Uint16Array);
  const info = premultipliedInfo(ColorInfo.CT_RGBA_F32, pixels.space);
  const [row, sums] = [new Float32Array(pixels.width * 4), new Float32Array(width * 4)];
  for (let y = 0; y < height; y++) {
    const rows = Math.min(stepY, pixels.height - y * stepY);
    sums.fill(0);
    for (let step = 0; step < rows; step++) {
      convertPixels(rowsOf(pixels, y * stepY + step), { info, data: row }, pixels.width, 1);
      for (let x = 0; x < pixels.width; x++) {
        const to = Math.floor(x / stepX);
        const share = 1 / (rows * Math.min(stepX, pixels.width - to * stepX));
        for (let channel = 0; channel < 4; channel++) sums[to * 4 + channel] += row[x * 4 + channel] * share;
      }
    }
    convertPixels({ info, data: sums }, rowsOf(small, y), width, 1);
  }
  return small;
}

/** The same picture in a space whose curve a shader can compute: as it is, or else as extended linear sRGB. */
export function withParametricCurve(pixels: ImagePixels): ImagePixels {
  if (pixels.space.transferParameters) return pixels;
  const converted = allocate(pixels.width, pixels.height, ColorSpace.get('LINEAR_EXTENDED_SRGB'), true);
  convertPixels(rowsOf(pixels, 0), rowsOf(converted, 0), pixels.width, pixels.height);
  return converted;
}
