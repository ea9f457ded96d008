import { MeasureSpec, mount, PixiView, type MountOptions } from '@chromaview/core';
import { converter } from 'culori';
import { BlurFilter, Container, Graphics, Sprite, Text, Texture } from 'pixi.js';
import 'pixi.js/filters';
import { expect, onTestFinished, test } from 'vitest';
import { distance, P3, SRGB } from '../render/support.ts';
import { Board, colored, pageElement } from './support.ts';

const [RED, BLUE, CLEAR] = [
  [1, 0, 0, 1],
  [0, 0, 1, 1],
  [0, 0, 0, 0],
];

async function show(options: MountOptions) {
  const root = await mount(pageElement('width:100px;height:100px'), { display: SRGB, background: null, ...options });
  onTestFinished(() => root.destroy());
  return { root, at: (x: number, y: number) => [...root.readPixels(x, y, 1, 1).data] };
}

/** Red above blue, each 200 wide and 40 high. */
const flag = () => new Graphics().rect(0, 0, 200, 40).fill('red').rect(0, 40, 200, 40).fill('blue');

test('is clipped, scrolled and covered like any view, and converted on a P3 target', async () => {
  const view = new PixiView({ container: flag(), padding: { left: 5 } });
  const scroller = new Board().put(view, 0, 0, 50, 80);
  const contentView = new Board().put(scroller, 10, 10, 80, 50).put(colored('lime'), 20, 20, 5, 5);
  const { root, at } = await show({ contentView });
  expect([at(15, 10), at(59, 49), at(15, 50), at(22, 22)]).toEqual([RED, RED, BLUE, [0, 1, 0, 1]]);
  expect([at(14, 10), at(60, 10), at(15, 60)]).toEqual([CLEAR, CLEAR, CLEAR]);
  scroller.scrollTo(0, 30);
  expect([at(15, 9), at(15, 19), at(15, 20)]).toEqual([CLEAR, RED, BLUE]);

  root.display = P3;
  const { r, g, b } = converter('p3')('red')!;
  expect(distance(at(15, 10), [r, g, b, 1])).toBeLessThan(0.004);
});

test('draws sprites, text, masks and filters, under a rotation and in perspective', async () => {
  const sprite = new Sprite({ texture: Texture.WHITE, tint: 'blue', width: 60, height: 30 });
  const mask = new Graphics().rect(0, 0, 30, 30).fill('white');
  sprite.mask = mask;
  const blurred = new Graphics({ x: 70, y: 70, filters: [new BlurFilter({ strength: 4 })] })
    .rect(0, 0, 20, 20)
    .fill('red');
  const text = new Text({ text: 'I', y: 20, style: { fontFamily: 'Open Sans', fontSize: 80, fill: 'red' } });
  const view = new PixiView({ container: new Container({ children: [sprite, mask, blurred, text] }) });
  const { at } = await show({ contentView: view });
  expect([at(15, 5), at(45, 5), at(11, 70)]).toEqual([BLUE, CLEAR, RED]);
  expect(at(69, 80)[3]).toBeGreaterThan(0.1);
  expect(at(70, 80)[3]).toBeLessThan(0.9);
  view.rotation = 90;
  expect([at(85, 15), at(15, 15)[2]]).toEqual([BLUE, 0]);
  view.set({ rotation: 0, rotationY: 60 });
  expect([at(32, 15), at(10, 15)]).toEqual([BLUE, CLEAR]);
});

test('shows a change after invalidate, or in every frame while live', async () => {
  const container = flag();
  const view = new PixiView({ container });
  const { root, at } = await show({ contentView: view });
  await root.whenIdle();
  container.y = -40;
  view.invalidate();
  expect(at(5, 5)).toEqual(BLUE);

  view.live = true;
  root.flush();
  container.y = 0;
  await new Promise((resolve) => root.once('frame', resolve));
  expect([at(5, 5), root.isIdle]).toEqual([RED, false]);
  view.visibility = 'gone';
  await root.whenIdle();
});

test('leaves the container to its owner, and draws nothing once that has destroyed it', async () => {
  const [kept, destroyed] = [flag(), flag()];
  const view = new PixiView({ container: destroyed });
  const { root, at } = await show({ contentView: view });
  destroyed.destroy();
  view.invalidate();
  expect(at(5, 5)).toEqual(CLEAR);
  view.container = kept;
  expect(at(5, 5)).toEqual(RED);
  root.destroy();
  expect(kept.destroyed).toBe(false);
});

test('wraps its container, and refuses what is not one', () => {
  const view = new PixiView({ container: Object.assign(flag(), { x: 10, scale: 0.5 }), padding: 2 });
  const room = MeasureSpec.makeMeasureSpec(500, MeasureSpec.AT_MOST);
  view.measure(room, room);
  expect([view.measuredWidth, view.measuredHeight]).toEqual([114, 44]);
  expect(() => new PixiView({ container: {} as Container })).toThrow(/must be a PixiJS Container/);
});
