import { checkInteger, show } from '../support/checks.ts';
import { ColorInfo, layoutOf } from './color-info.ts';
import type { Layout } from './color-types.ts';

/** Pixels in memory, row by row from the top. */
export interface Pixels {
  /** How to read each pixel. */
  readonly info: ColorInfo;
  /** Any typed array or `DataView`. Only its bytes count, and they need no alignment. */
  readonly data: ArrayBufferView;
  /** The distance from one row to the next. By default the rows touch. */
  readonly rowBytes?: number;
}

/** Checked pixels. */
export interface PixelBuffer {
  readonly info: ColorInfo;
  readonly layout: Layout;
  readonly width: number;
  readonly height: number;
  readonly rowBytes: number;
  /** From the first byte of the first pixel to the last byte of the last. */
  readonly bytes: Uint8Array;
}

/** `role` names the pixels in errors. */
export function openPixels(role: string, pixels: Pixels, width: number, height: number): PixelBuffer {
  checkInteger('The width', width, 0);
  checkInteger('The height', height, 0);
  if (!(pixels?.info instanceof ColorInfo)) {
    throw new TypeError(`The ${role} must be { info, data } with a ColorInfo, but its info is ${show(pixels?.info)}.`);
  }
  const { info, data } = pixels;
  if (info.colorType === ColorInfo.CT_UNKNOWN) {
    throw new RangeError(`The ${role} has the color type CT_UNKNOWN, which holds no pixels. Give its real type.`);
  }
  if (!ArrayBuffer.isView(data)) {
    throw new TypeError(`The data of the ${role} must be a typed array or a DataView, but is ${show(data)}.`);
  }
  const layout = layoutOf(info.colorType);
  const rowLength = width * layout.bytesPerPixel;
  const rowBytes = checkInteger(`The rowBytes of the ${role}`, pixels.rowBytes ?? rowLength, rowLength);
  const length = width === 0 || height === 0 ? 0 : (height - 1) * rowBytes + rowLength;
  if (data.byteLength < length) {
    throw new RangeError(
      `The ${role} has ${data.byteLength} bytes, but ${width}×${height} pixels of ${layout.name} need ${length}.`,
    );
  }
  return { info, layout, width, height, rowBytes, bytes: new Uint8Array(data.buffer, data.byteOffset, length) };
}

/** The source, or a copy of it if writing the destination from first pixel to last would overtake the reading. */
export function protectSource(source: PixelBuffer, destination: PixelBuffer): PixelBuffer {
  const [from, to] = [source.bytes, destination.bytes];
  const overlaps =
    from.buffer === to.buffer &&
    from.byteOffset < to.byteOffset + to.length &&
    to.byteOffset < from.byteOffset + from.length;
  const staysBehind =
    to.byteOffset <= from.byteOffset &&
    destination.rowBytes <= source.rowBytes &&
    destination.layout.bytesPerPixel <= source.layout.bytesPerPixel;
  return overlaps && !staysBehind ? { ...source, bytes: from.slice() } : source;
}

/** The most pixels that are worked on at once, so that scratch memory is small and stays in the cache. */
export const RUN_LENGTH = 1024;

/** Visits every pixel once, in order, in runs of at most `RUN_LENGTH` that lie side by side. Positions are in bytes. */
export function forEachRun(
  source: PixelBuffer,
  destination: PixelBuffer,
  visit: (from: number, to: number, count: number) => void,
): void {
  const rowsTouch = [source, destination].every((side) => side.rowBytes === side.width * side.layout.bytesPerPixel);
  const [width, height] = rowsTouch ? [source.width * source.height, 1] : [source.width, source.height];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x += RUN_LENGTH) {
      visit(
        y * source.rowBytes + x * source.layout.bytesPerPixel,
        y * destination.rowBytes + x * destination.layout.bytesPerPixel,
        Math.min(RUN_LENGTH, width - x),
      );
    }
  }
}
