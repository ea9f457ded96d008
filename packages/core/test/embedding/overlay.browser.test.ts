import { Font, mountOverlay, Paint, PixiView, View, type Canvas, type MountOverlayOptions } from '@chromaview/core';
import { getByRole } from '@testing-library/dom';
import { Application, Graphics, type ApplicationOptions, type WebGLRenderer } from 'pixi.js';
import { expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { distance, P3 } from '../render/support.ts';
import { Board, colored, pageElement } from './support.ts';

const GREEN = [0, 255, 0];

async function startGame(options: Partial<ApplicationOptions> = {}) {
  const host = pageElement('padding:13px 7px');
  const app = new Application();
  await app.init({ width: 200, height: 100, autoStart: false, autoDensity: true, antialias: true, ...options });
  onTestFinished(() => (app.renderer ? app.destroy() : undefined));
  host.append(app.canvas);
  const world = app.stage.addChild(new Graphics({ eventMode: 'static' }).rect(0, 0, 400, 400).fill('lime'));
  const { gl } = app.renderer as WebGLRenderer;
  const at = (x: number, y: number) => {
    app.render();
    const pixel = new Uint8Array(4);
    gl.readPixels(x, app.canvas.height - 1 - y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return [...pixel.subarray(0, 3)];
  };
  return { host, app, world, gl, at };
}

const redSquare = (): MountOverlayOptions => ({ contentView: new Board().put(colored('red'), 10, 10, 20, 20) });

test('is drawn by the application’s renderer, over its stage wherever that moves, at its resolution', async () => {
  const { app, at } = await startGame({ resolution: 2 });
  const contentView = new Board()
    .put(colored('rgb(255 0 0 / 0.6)'), 10, 10, 20, 20)
    .put(new PixiView({ container: new Graphics().rect(0, 0, 99, 99).fill('blue') }), 50, 10, 20, 20);
  const root = await mountOverlay(app, { contentView });
  expect([root.renderer === app.renderer, root.width, root.height, root.pixelRatio]).toEqual([true, 200, 100, 2]);
  const picture = () => [at(19, 20), at(20, 20), at(59, 59), at(59, 60), at(139, 59), at(140, 59)];
  const expected = [GREEN, [153, 102, 0], [153, 102, 0], GREEN, [0, 0, 255], GREEN];
  expect(picture()).toEqual(expected);

  app.stage.addChild(new Graphics().rect(0, 0, 400, 400).fill('lime'));
  Object.assign(app.stage, { x: -30, y: -20, scale: 2 });
  expect(picture()).toEqual(expected);

  app.renderer.resize(300, 80, 1);
  await expect.poll(() => [root.width, root.height, root.pixelRatio]).toEqual([300, 80, 1]);
  await root.whenIdle();
  expect([at(9, 10), at(10, 10), at(29, 29), at(30, 29)]).toEqual(expected.slice(0, 4));
  expect(root.element.getBoundingClientRect().toJSON()).toEqual(app.canvas.getBoundingClientRect().toJSON());
});

test('leaves the canvas’s color space alone unless asked, and gives it back', async () => {
  const { app, gl, at } = await startGame();
  const root = await mountOverlay(app, { ...redSquare(), display: P3 });
  expect([gl.drawingBufferColorSpace, root.displayInfo.mode]).toEqual(['srgb', 'proof']);
  expect(root.displayInfo.limitation).toMatch(/tagCanvas/);
  expect(distance(at(15, 15), [255, 0, 0])).toBeLessThanOrEqual(1);
  root.destroy();

  const tagging = await mountOverlay(app, { ...redSquare(), display: P3, tagCanvas: true });
  expect([gl.drawingBufferColorSpace, at(15, 15)]).toEqual(['display-p3', [234, 51, 35]]);
  tagging.destroy();
  expect(gl.drawingBufferColorSpace).toBe('srgb');
});

test('takes the pointers and wheels that its views use, and lets the rest through', async () => {
  const { app, host, world } = await startGame();
  const heard: string[] = [];
  for (const type of ['pointerdown', 'pointertap', 'wheel'] as const) world.on(type, () => heard.push(`game ${type}`));
  const button = colored('red', { label: 'Fire', semantics: { role: 'button' }, onClick: () => heard.push('click') });
  const dial = colored('blue', {
    onGenericMotion: (event) => event.deltaY !== 0 && (heard.push('dial'), event.consume()),
  });
  const contentView = new Board()
    .put(button, 10, 10, 40, 40)
    .put(colored('gray'), 60, 10, 40, 40)
    .put(dial, 80, 60, 40, 40);
  const root = await mountOverlay(app, { contentView });
  app.render();
  const press = async (x: number, y: number) => {
    await userEvent.click(host, { position: { x: x + 7, y: y + 13 } });
    return heard.splice(0);
  };
  const wheel = async (x: number, y: number) => {
    const box = app.canvas.getBoundingClientRect();
    const init = { clientX: box.left + x, clientY: box.top + y, deltaY: 30, bubbles: true, cancelable: true };
    await userEvent.hover(host, { position: { x: x + 7, y: y + 13 } });
    document.elementFromPoint(init.clientX, init.clientY)!.dispatchEvent(new WheelEvent('wheel', init));
    return heard.splice(0);
  };

  await userEvent.click(getByRole(host, 'button', { name: 'Fire' }));
  expect(heard.splice(0)).toEqual(['click']);
  expect(await press(150, 30)).toEqual(['game pointerdown', 'game pointertap']);
  expect(await press(80, 30)).toEqual(['game pointerdown', 'game pointertap']);
  expect([await wheel(150, 30), await wheel(30, 30), await wheel(100, 80)]).toEqual([
    ['game wheel'],
    ['game wheel'],
    ['dial'],
  ]);

  root.windowGroup.addWindow(colored('white', { layoutParams: { width: 10, height: 10 } }), { modal: true });
  root.flush();
  expect(await press(150, 30)).toEqual([]);
});

test('keeps from the game only the keys that a view has used', async () => {
  const { app } = await startGame();
  const button = colored('red', { focusable: true, semantics: { role: 'button' }, onClick() {} });
  await mountOverlay(app, { contentView: new Board().put(button, 10, 10, 40, 40) }).then((root) => root.focus());
  button.requestFocus();
  const heard: string[] = [];
  const listening = new AbortController();
  onTestFinished(() => listening.abort());
  window.addEventListener('keydown', ({ key }) => heard.push(key), { signal: listening.signal });
  await userEvent.keyboard('w{Enter}');
  expect(heard).toEqual(['w']);
});

class Label extends View {
  protected override onDraw(canvas: Canvas) {
    canvas.saveLayer(0.5);
    canvas.drawText('Score', 0, 14, new Font(), new Paint());
    canvas.drawCircle(9, 9, 5, new Paint({ blendMode: 'xor' }));
  }
}

test('destroy undoes everything: elements, stage, listeners and GPU memory', async () => {
  const { app, host, at, gl } = await startGame();
  at(0, 0);
  const live = new Set<object>();
  const calls = gl as unknown as Record<string, (object?: object) => object>;
  for (const kind of ['Texture', 'Buffer', 'Framebuffer', 'Renderbuffer', 'VertexArray']) {
    const [create, remove] = [calls[`create${kind}`].bind(gl), calls[`delete${kind}`].bind(gl)];
    calls[`create${kind}`] = () => [...live.add(create())].at(-1)!;
    calls[`delete${kind}`] = (object) => (live.delete(object!), remove(object));
  }
  const state = () => [
    host.childElementCount,
    app.stage.children.length,
    app.stage.sortableChildren,
    app.renderer.listenerCount('resize'),
  ];
  const cycle = async () => {
    const root = await mountOverlay(app, { display: P3, contentView: new Board().put(new Label(), 0, 0, 50, 20) });
    at(0, 0);
    const most = live.size;
    root.destroy();
    expect(at(9, 3)).toEqual(GREEN);
    return most - live.size;
  };
  const before = state();
  // The first time, PixiJS also makes what it needs to draw any sprite.
  await cycle();
  const kept = live.size;
  expect(await cycle()).toBeGreaterThan(8);
  expect([live.size, state()]).toEqual([kept, before]);
});

test('goes with its application', async () => {
  const { app, host } = await startGame();
  const root = await mountOverlay(app, redSquare());
  app.destroy(true, { children: true });
  expect([root.isDestroyed, host.innerHTML]).toEqual([true, '']);
});

test('says what is wrong with an application that it cannot use', async () => {
  await expect(mountOverlay(new Application())).rejects.toThrow(/Await app.init/);
  const { app } = await startGame({ preferWebGLVersion: 1 });
  await expect(mountOverlay(app)).rejects.toThrow(/needs a WebGL 2 renderer, got WebGL 1/);
  app.canvas.remove();
  await expect(mountOverlay(app)).rejects.toThrow(/not in a page/);
});
