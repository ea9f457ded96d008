import { Image, LinearGradient, Paint, Path } from '@chromaview/core';
import 'pixi.js/events';
import { Ticker, type WebGLRenderer } from 'pixi.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createSurface } from '../../src/render/surface.ts';
import { FONT, imageOf, node, ownStage, P3, paint, REC2020 } from './support.ts';

const busyTree = () =>
  node(0, 0, 80, 40, (canvas) => {
    const shader = new LinearGradient({
      startX: 0,
      startY: 0,
      endX: 80,
      endY: 0,
      colors: ['color(display-p3 1 0 0)', 'blue'],
    });
    canvas.drawPaint(new Paint({ shader }));
    canvas.drawImage(imageOf(1, 1, [0, 1, 0, 1]), 60, 0, 80, 20);
    canvas.clipPath(new Path('M0 0L80 10L10 40Z'));
    canvas.saveLayer(0.7);
    canvas.drawBox(2, 2, 50, 30, 6, paint('gold'), 2, 'teal');
    canvas.drawText('Again', 5, 22, FONT, paint('black', { blendMode: 'multiply' }));
  });

const next = (target: EventTarget, type: string) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

test.each([P3, REC2020])('the same pixels come back after the context is lost twice (%#)', async (display) => {
  const shown = (await ownStage(80, 40)).reset(80, 40, 1, { display });
  const root = busyTree();
  const read = shown.show(root);
  const onCanvas = shown.readCanvas();
  const extension = (shown.surface.renderer as WebGLRenderer).gl.getExtension('WEBGL_lose_context')!;
  for (const round of [1, 2]) {
    extension.loseContext();
    await next(shown.canvas, 'webglcontextlost');
    expect(shown.surface.render(root).drawCalls).toBe(0);
    expect(() => shown.read()).toThrow(/context is lost/);
    // A context can be restored only once the event has been dispatched to the end.
    setTimeout(() => extension.restoreContext());
    await next(shown.canvas, 'webglcontextrestored');
    expect(shown.requests.count).toBe(round);
    expect(shown.show(root).difference(read).largest).toBe(0);
    expect(shown.readCanvas().difference(onCanvas).largest).toBe(0);
  }
});

test('an idle surface asks for no animation frame, even with PixiJS’s event system installed', async () => {
  const shown = await ownStage(80, 40);
  const nextFrame = requestAnimationFrame.bind(window);
  const requests = vi.spyOn(window, 'requestAnimationFrame');
  onTestFinished(() => requests.mockRestore());
  shown.show(busyTree());
  for (let frame = 0; frame < 3; frame++) await new Promise(nextFrame);
  expect(requests).not.toHaveBeenCalled();
  expect(Ticker.system.count).toBe(0);
});

test('without WebGL 2 it rejects, and says what to do', async () => {
  const canvas = document.createElement('canvas');
  canvas.getContext('2d');
  await expect(createSurface(canvas, { onNeedsFrame() {} })).rejects.toThrow(/needs WebGL 2.*hardware acceleration/);
});

test('readPixels refuses a rectangle outside the surface', async () => {
  const { surface } = await ownStage(10, 10);
  expect(() => surface.readPixels(5, 5, 6, 1)).toThrow(/inside the surface of 10 × 10, got 5, 5, 6, 1/);
  expect(() => surface.readPixels(0.5, 0, 1, 1)).toThrow(RangeError);
});

test('destroy releases the context and its listeners, and can be called twice', async () => {
  const shown = await ownStage(80, 40);
  const loading = Image.load(new Blob(['never decoded']));
  shown.show((canvas) => canvas.drawImage(loading, 0, 0, 9, 9));
  const { gl } = shown.surface.renderer as WebGLRenderer;
  expect(loading.listenerCount('change')).toBe(1);
  shown.surface.destroy();
  expect([gl.isContextLost(), loading.listenerCount('change')]).toEqual([true, 0]);
  expect(() => shown.surface.render(busyTree())).toThrow(/destroyed/);
});
