import { ColorSpace } from '@chromaview/colors';
import { describeValue } from '../support/checks.ts';
import type { ColorPipeline } from './color/color-pipeline.ts';

export interface PixelRect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Throws unless the rectangle is whole pixels inside a surface of this size. */
export function requirePixelRect({ x, y, width, height }: PixelRect, size: { width: number; height: number }): void {
  const numbers = [x, y, width, height];
  const isInside = x >= 0 && y >= 0 && x + width <= size.width && y + height <= size.height;
  if (numbers.every(Number.isInteger) && width > 0 && height > 0 && isInside) return;
  const rule = `whole device pixels inside the surface of ${size.width} × ${size.height}`;
  throw new RangeError(
    `readPixels takes x, y, width and height as ${rule}, got ${numbers.map(describeValue).join(', ')}.`,
  );
}

/** Reads from the bound framebuffer, whose first row is the top one, as unpremultiplied RGBA in the target's space. */
export function readTargetPixels(
  gl: WebGL2RenderingContext,
  { x, y, width, height }: PixelRect,
  isFloat: boolean,
  { blending, target }: ColorPipeline,
): Float32Array {
  const raw = new (isFloat ? Float32Array : Uint8Array)(width * height * 4);
  gl.readPixels(x, y, width, height, gl.RGBA, isFloat ? gl.FLOAT : gl.UNSIGNED_BYTE, raw);
  const data = new Float32Array(raw);
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    for (let channel = at; channel < at + 3; channel++) data[channel] = alpha > 0 ? data[channel] / alpha : 0;
    if (!isFloat) data[at + 3] /= 255;
  }
  return blending === target ? data : ColorSpace.connect(blending, target).transform(data, 4);
}
