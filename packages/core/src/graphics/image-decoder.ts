import { ColorInfo, ColorSpace } from '@chromaview/colors';
import { importPixels, type ImagePixels } from './image-pixels.ts';

/** A larger image is scaled down as it is read: a browser gives no canvas, or no memory, for much more. */
const LONGEST_SIDE = 16_384;
const LARGEST_AREA = 2 ** 25;

/** Half floats, as bits: 1.002 and -0.002. Rounding leaves an sRGB image within them. */
const JUST_OVER_ONE = 0x3c02;
const JUST_UNDER_ZERO = 0x9819;
const SIGN = 0x8000;

export async function fetchBitmap(source: string | URL | Blob, init?: RequestInit): Promise<ImageBitmap> {
  const blob = source instanceof Blob ? source : await fetchBlob(source, init);
  try {
    return await createImageBitmap(blob, { premultiplyAlpha: 'none' });
  } catch (cause) {
    const what = `${blob.size} bytes${blob.type && ` of ${blob.type}`}`;
    throw new Error(`its ${what} are damaged, too large, or not in a bitmap format that this browser reads`, { cause });
  }
}

async function fetchBlob(url: string | URL, init?: RequestInit): Promise<Blob> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
  return response.blob();
}

/**
 * Reads a bitmap through the browser's own color management, which knows its embedded profile. A half-float canvas
 * keeps every color as extended sRGB; a browser without one keeps Display P3, and one without that sRGB.
 */
export function readBitmap(bitmap: ImageBitmap): ImagePixels {
  if (bitmap.width === 0) throw new RangeError('The ImageBitmap is closed or empty. Make the Image before closing it.');
  const fitsSide = LONGEST_SIDE / Math.max(bitmap.width, bitmap.height);
  const scale = Math.min(1, fitsSide, Math.sqrt(LARGEST_AREA / (bitmap.width * bitmap.height)));
  const [width, height] = [bitmap.width, bitmap.height].map((side) => Math.max(1, Math.floor(side * scale)));

  const isDeep = 'pixelFormat' in ImageData.prototype;
  const settings = isDeep
    ? ({ colorSpace: 'srgb', colorType: 'float16', pixelFormat: 'rgba-float16', willReadFrequently: true } as const)
    : ({ colorSpace: 'display-p3', willReadFrequently: true } as const);
  const context = new OffscreenCanvas(width, height).getContext('2d', settings);
  if (!context) throw new RangeError(`This browser has no canvas for an image of ${width} × ${height} pixels.`);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  const { data, colorSpace } = context.getImageData(0, 0, width, height, settings);

  if (data.BYTES_PER_ELEMENT === 1) {
    const space = ColorSpace.get(colorSpace === 'display-p3' ? 'DISPLAY_P3' : 'SRGB');
    return importPixels(
      { info: new ColorInfo(ColorInfo.CT_RGBA_8888, ColorInfo.AT_UNPREMUL, space), data },
      width,
      height,
    );
  }
  const halves = new Uint16Array(data.buffer);
  if (fitsSrgb(halves)) {
    const info = new ColorInfo(ColorInfo.CT_RGBA_8888, ColorInfo.AT_UNPREMUL, ColorSpace.get('SRGB'));
    const bytes = context.getImageData(0, 0, width, height, { pixelFormat: 'rgba-unorm8' } as ImageDataSettings).data;
    return importPixels({ info, data: bytes }, width, height);
  }
  const info = new ColorInfo(ColorInfo.CT_RGBA_F16, ColorInfo.AT_UNPREMUL, ColorSpace.get('EXTENDED_SRGB'));
  return importPixels({ info, data: halves }, width, height);
}

function fitsSrgb(halves: Uint16Array): boolean {
  for (let at = 0; at < halves.length; at++) {
    if (halves[at] > (halves[at] & SIGN ? JUST_UNDER_ZERO : JUST_OVER_ONE)) return false;
  }
  return true;
}
