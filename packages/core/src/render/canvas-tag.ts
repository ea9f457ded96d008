import { ColorSpace, type Rgb } from '@chromaview/colors';
import type { CanvasAbilities } from './color/display.ts';

/** Null if the browser can tag this canvas as Display P3. */
export function findTagLimit(gl: WebGL2RenderingContext): CanvasAbilities['fixed'] {
  const before = gl.drawingBufferColorSpace as PredefinedColorSpace | undefined;
  if (before !== undefined) {
    // Firefox has had the property without the ability, and then ignores what is assigned.
    gl.drawingBufferColorSpace = 'display-p3';
    const isTagged = gl.drawingBufferColorSpace === 'display-p3';
    gl.drawingBufferColorSpace = before;
    if (isTagged) return null;
  }
  return { space: ColorSpace.get('SRGB'), reason: 'This browser cannot tag a WebGL canvas as Display P3' };
}

/** `space` is sRGB or Display P3. A change clears the canvas. */
export function tagCanvas(gl: WebGL2RenderingContext, space: Rgb): void {
  const tag = space.isSrgb ? 'srgb' : 'display-p3';
  if (gl.drawingBufferColorSpace !== tag) gl.drawingBufferColorSpace = tag;
}
