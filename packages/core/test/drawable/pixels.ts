import { ColorSpace } from '@chromaview/colors';
import { Paint, type Canvas } from '@chromaview/core';
import { afterAll } from 'vitest';
import { page } from 'vitest/browser';
import { RenderNode } from '../../src/graphics/render-node.ts';
import { createSurface } from '../../src/render/surface.ts';

const surface = await createSurface(document.createElement('canvas'), { onNeedsFrame: () => {} });
surface.configure({ display: ColorSpace.get('SRGB') });
afterAll(() => surface.destroy());

/** Draws over white, and gives RGBA on 0..255. */
export function rendered(width: number, height: number, draw: (canvas: Canvas) => void) {
  const node = new RenderNode();
  node.setBounds(0, 0, width, height);
  node.record((canvas) => {
    canvas.drawRect(0, 0, width, height, new Paint({ color: 'white' }));
    draw(canvas);
  });
  surface.resize(width, height, 1, width, height);
  surface.render(node);
  const bytes = Uint8ClampedArray.from(surface.readPixels(0, 0, width, height).data, (value) => value * 255);
  return new ImageData(bytes, width, height);
}

/** A screenshot of what the browser itself makes of an element, in a white box. */
export async function shownByBrowser(width: number, height: number, element: Element) {
  const frame = document.createElement('div');
  frame.style.cssText = `position: fixed; left: 0; top: 0; width: ${width}px; height: ${height}px; background: white`;
  frame.append(element);
  document.body.replaceChildren(frame);
  const png = await page.screenshot({ element: frame, save: false });
  const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (char) => char.charCodeAt(0))]));
  const context = new OffscreenCanvas(width, height).getContext('2d')!;
  context.drawImage(bitmap, 0, 0);
  return context.getImageData(0, 0, width, height);
}

/**
 * The largest difference in any channel, on 0..255, between the means of two pictures over squares of `cell` pixels.
 * Antialiasing evens out within a square, and a misplaced or missing feature does not.
 */
export function largestDifference(a: ImageData, b: ImageData, cell = 4) {
  const sums = new Map<string, number>();
  for (let at = 0; at < a.data.length; at++) {
    const [x, y] = [(at >> 2) % a.width, Math.floor((at >> 2) / a.width)];
    const key = `${Math.floor(x / cell)} ${Math.floor(y / cell)} ${at % 4}`;
    sums.set(key, (sums.get(key) ?? 0) + a.data[at] - b.data[at]);
  }
  return [...sums.values()].reduce((largest, sum) => Math.max(largest, Math.abs(sum)), 0) / cell ** 2;
}
