import { ColorSpace } from '@chromaview/colors';
import { ColorDrawable, mount, ShapeDrawable, ValueAnimator, View } from '@chromaview/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { addHost, mountView, protocol } from '../../../../test/support/browser.ts';
import { Board, board, box } from '../view/support.ts';

const filled = (color) => ({ background: new ColorDrawable({ color }) });
const pixel = (root, x, y) => [...root.readPixels(x, y, 1, 1).data].map((value) => Math.round(value * 255));
const [RED, WHITE] = [
  [255, 0, 0, 255],
  [255, 255, 255, 255],
];
const onWhite = (...children) =>
  mountView(new Board({ children }), { background: 'white', display: ColorSpace.get('SRGB') });

test('the content fills the element and follows its size', async () => {
  const host = addHost('width:120px;height:80px');
  const view = new View(filled('red'));
  const root = await mountView(view, { host });
  expect([view.width, view.height]).toEqual([120, 80]);
  host.style.width = '200px';
  await expect.poll(() => view.width).toBe(200);
  expect(pixel(root, 199, 79)).toEqual(RED);
});

test('a host of no size, or out of the page, does no harm and draws once it has room', async () => {
  const host = document.createElement('div');
  const root = await mountView(new View(filled('red')), { host });
  await root.whenIdle();
  expect([root.width, root.stats.drawCalls]).toEqual([0, 0]);
  addHost().append(host);
  host.style.height = '20px';
  await expect.poll(() => root.height).toBe(20);
  expect(pixel(root, 5, 5)).toEqual(RED);
});

test('an idle root asks for no animation frame, and a change asks for one', async () => {
  const view = new View(filled('red'));
  const root = await mountView(view);
  const nextFrame = requestAnimationFrame.bind(window);
  const waitFrames = async () => {
    for (let count = 0; count < 10; count++) await new Promise(nextFrame);
  };
  await waitFrames();
  const requests = vi.spyOn(window, 'requestAnimationFrame');
  onTestFinished(() => requests.mockRestore());
  await waitFrames();
  expect(requests).not.toHaveBeenCalled();
  view.background = new ColorDrawable({ color: 'blue' });
  await waitFrames();
  expect([requests.mock.calls.length, root.isIdle]).toEqual([1, true]);
});

test('a new display measures and records nothing', async () => {
  const root = await mountView(new View(filled('red')));
  root.display = ColorSpace.get('DISPLAY_P3');
  expect(pixel(root, 1, 1)).toEqual([234, 51, 35, 255]);
  expect(root.stats).toMatchObject({ measured: 0, recorded: 0 });
  expect(root.colorInfo.colorSpace).toBe(ColorSpace.get('DISPLAY_P3'));
  expect(() => (root.display = 'p3' as never)).toThrow(/display.*"p3"/);
  expect(root.display).toBe(ColorSpace.get('DISPLAY_P3'));
});

test("the theme and animators follow the user's preferences", async () => {
  const emulate = (features) =>
    protocol('Emulation.setEmulatedMedia', {
      features: Object.entries(features).map(([name, value]) => ({ name, value })),
    });
  onTestFinished(() => emulate({ 'prefers-color-scheme': 'light' }));
  const view = new View();
  const root = await mountView(view);
  expect(pixel(root, 1, 1)[1]).toBeGreaterThan(230);
  await emulate({ 'prefers-color-scheme': 'dark', 'prefers-reduced-motion': 'reduce' });
  await expect.poll(() => pixel(root, 1, 1)[1]).toBeLessThan(40);
  expect(new ValueAnimator({ clock: view.clock, duration: 1e6 }).start().value).toBe(1);
  await emulate({ 'prefers-color-scheme': 'light', 'forced-colors': 'active' });
  await expect.poll(() => view.resolvedTheme.isForcedColors).toBe(true);
  expect(pixel(root, 1, 1)).toEqual(WHITE);
});

describe('drawing', () => {
  test('a tilted view covers what the same CSS transform covers', async () => {
    const view = box(100, 100, 200, 160, {
      ...filled('red'),
      rotationX: 40,
      rotationY: -35,
      rotation: 10,
      scaleX: 0.8,
      translationX: 9,
      cameraDistance: 300,
    });
    const root = await onWhite(view);
    const { x, y } = root.element.getBoundingClientRect();
    const twin = addHost(`position:fixed;left:${x + 100}px;top:${y + 100}px;width:200px;height:160px;
      transform:translateX(9px) perspective(300px) rotateX(40deg) rotateY(-35deg) rotate(10deg) scaleX(0.8)`);
    const covers = (left, top) => document.elementFromPoint(x + left, y + top) === twin;
    let inside = 0;
    for (let left = 60; left < 340; left += 20) {
      for (let top = 60; top < 340; top += 20) {
        const around = [
          covers(left - 2, top - 2),
          covers(left + 2, top - 2),
          covers(left - 2, top + 2),
          covers(left + 2, top + 2),
        ];
        if (new Set(around).size > 1) continue;
        const local = view.mapPointFromRoot(left, top);
        expect(pixel(root, left, top)).toEqual(around[0] ? RED : WHITE);
        expect(local.x >= 0 && local.x < 200 && local.y >= 0 && local.y < 160).toBe(around[0]);
        inside += Number(around[0]);
      }
    }
    expect(inside).toBeGreaterThan(25);
  });

  test('children are clipped to padding, bounds and outline unless told otherwise', async () => {
    const group = board(0, 0, 100, 100, { padding: 20, children: [box(0, 0, 200, 200, filled('red'))] });
    const root = await onWhite(group);
    const reds = () => [2, 50, 150].map((at) => pixel(root, at, at)[1] === 0);
    expect(reds()).toEqual([false, true, false]);
    group.clipToPadding = false;
    expect(reds()).toEqual([true, true, false]);
    group.parent!.clipChildren = false;
    expect(reds()).toEqual([true, true, true]);
    group.set({ background: new ShapeDrawable({ color: 'white', cornerRadius: 30 }), clipToOutline: true });
    expect(reds()).toEqual([false, true, false]);
  });

  test('elevation casts a shadow, more below than above', async () => {
    const root = await onWhite(
      box(50, 50, 100, 100, { background: new ShapeDrawable({ color: 'white' }), elevation: 6 }),
    );
    expect(pixel(root, 100, 153)[0]).toBeLessThan(pixel(root, 100, 46)[0] - 5);
    expect([pixel(root, 100, 100), pixel(root, 100, 200)]).toEqual([WHITE, WHITE]);
  });
});

describe('mount', () => {
  test('destroy leaves the element as it was', async () => {
    const host = addHost();
    const before = host.outerHTML;
    (await mount(host)).destroy();
    expect(host.outerHTML).toBe(before);
  });

  test('rejects without WebGL 2, with a bad option and with no element, and leaves nothing behind', async () => {
    const host = addHost();
    const before = host.outerHTML;
    await expect(mount(null as never)).rejects.toThrow(/needs an element.*got null/);
    await expect(mount(host, { theme: 'dark' as never })).rejects.toThrow(/theme must be a Theme/);
    const getContext = vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null);
    onTestFinished(() => getContext.mockRestore());
    await expect(mount(host)).rejects.toThrow(/WebGL 2/);
    expect(host.outerHTML).toBe(before);
  });
});
