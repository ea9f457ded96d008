import { ColorSpace, type Rgb } from '@chromaview/colors';
import type { CanvasAbilities } from './color/display.ts';

let honorsTag: boolean | undefined;

/** Firefox on Linux keeps the tag, yet shows the numbers as sRGB. It does the same in a copy, where it can be seen. */
function copiesTaggedCanvasRightly(): boolean {
  if (typeof OffscreenCanvas === 'undefined') return true;
  const gl = new OffscreenCanvas(1, 1).getContext('webgl2', { antialias: false });
  const copy = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!gl || !copy) return true;
  gl.drawingBufferColorSpace = 'display-p3';
  gl.clearColor(234 / 255, 51 / 255, 35 / 255, 1); // The red of sRGB.
  gl.clear(gl.COLOR_BUFFER_BIT);
  copy.drawImage(gl.canvas, 0, 0);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return Math.abs(copy.getImageData(0, 0, 1, 1).data[1] - 51) > 8;
}

/** Null if the browser can tag this canvas as Display P3. */
export function findTagLimit(gl: WebGL2RenderingContext): CanvasAbilities['fixed'] {
  const before = gl.drawingBufferColorSpace as PredefinedColorSpace | undefined;
  if (before !== undefined) {
    // Firefox has had the property without the ability, and then ignores what is assigned.
    gl.drawingBufferColorSpace = 'display-p3';
    const isTagged = gl.drawingBufferColorSpace === 'display-p3';
    gl.drawingBufferColorSpace = before;
    if (isTagged && (honorsTag ??= copiesTaggedCanvasRightly())) return null;
  }
  return { space: ColorSpace.get('SRGB'), reason: 'This browser cannot tag a WebGL canvas as Display P3' };
}

/** `space` is sRGB or Display P3. A change clears the canvas. */
export function tagCanvas(gl: WebGL2RenderingContext, space: Rgb): void {
  const tag = space.isSrgb ? 'srgb' : 'display-p3';
  if (gl.drawingBufferColorSpace !== tag) gl.drawingBufferColorSpace = tag;
}
