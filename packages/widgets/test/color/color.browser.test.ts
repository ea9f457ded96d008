import { ColorSpace } from '@chromaview/colors';
import { Theme, type CanvasRoot, type View } from '@chromaview/core';
import { ChannelSlider, ChromaPlane, ColorPicker, ColorSwatch, FrameLayout, HueRing } from '@chromaview/widgets';
import { getAllByRole, getByRole } from '@testing-library/dom';
import axe from 'axe-core';
import Reference from 'colorjs.io';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { addHost, mountView, mouse, touch } from '../../../../test/support/browser.ts';

const srgb = ColorSpace.get('SRGB');
const p3 = ColorSpace.get('DISPLAY_P3');

async function show(view: View) {
  const host = addHost('width:340px;height:320px');
  const theme = Theme.fromSeed('gray', { dark: false });
  const root = await mountView(new FrameLayout({ children: [view] }), { host, theme, display: srgb });
  await root.whenIdle();
  return { root, host };
}

const pixel = (root: CanvasRoot, x: number, y: number) => Array.from(root.readPixels(x, y, 1, 1).data.slice(0, 3));
const spread = (rgb: number[]) => Math.max(...rgb) - Math.min(...rgb);
const oklchOf = ([r, g, b]: number[]) => new Reference('srgb', [r, g, b]).to('oklch').coords.map(Number);

test('a swatch shows its color, a checkerboard through it, and a mark until the display can show it', async () => {
  const swatch = new ColorSwatch({ color: '#3366cc', label: 'Brand' });
  const { root, host } = await show(swatch);
  expect(getByRole(host, 'img', { name: 'Brand' })).toBeTruthy();
  expect(pixel(root, 9, 21)).toEqual([0.2, 0.4, 0.8].map((value) => expect.closeTo(value, 2)));
  swatch.color = 'rgb(255 0 0 / 0.5)';
  await root.whenIdle();
  expect(Math.abs(pixel(root, 9, 21)[1] - pixel(root, 15, 21)[1])).toBeGreaterThan(0.05);
  expect(pixel(root, 9, 21)).toEqual(pixel(root, 21, 21));
  swatch.color = 'color(display-p3 0 1 0)';
  await root.whenIdle();
  expect(spread(pixel(root, 19, 9))).toBeLessThan(0.1);
  root.display = p3;
  await root.whenIdle();
  expect(pixel(root, 19, 9)).toEqual([0, 1, 0].map((value) => expect.closeTo(value, 2)));
});

test('a track is thick exactly as far as the gamut goes', async () => {
  const slider = new ChannelSlider({ color: 'oklch(0.7 0 150)', channel: 1, layoutParams: { width: 340 } });
  const { root } = await show(slider);
  for (const [name, space] of [
    ['srgb', srgb],
    ['p3', p3],
  ] as const) {
    root.display = space;
    await root.whenIdle();
    let edge = 0;
    while (new Reference('oklch', [0.7, edge, 150]).inGamut(name)) edge += 0.001;
    const x = Math.round(20 + (edge / 0.4) * 300);
    expect([
      spread(pixel(root, x - 3, 14)) > 0.4,
      spread(pixel(root, x + 3, 14)) < 0.05,
      spread(pixel(root, x + 3, 20)) > 0.4,
    ]).toEqual([true, true, true]);
  }
});

test('the ring and the plane show the color that a click there picks', async () => {
  const ring = new HueRing();
  const plane = new ChromaPlane({ color: 'oklch(0.1 0 25)', layoutParams: { width: 340, margin: { top: 160 } } });
  const { root, host } = await show(new FrameLayout({ children: [ring, plane] }));
  const origin = host.getBoundingClientRect();
  const click = (x: number, y: number) => mouse.click({ x: origin.x + x + 0.5, y: origin.y + y + 0.5 });
  const [onRing, onPlane] = [oklchOf(pixel(root, 127, 127)), oklchOf(pixel(root, 110, 225))];
  await click(127, 127);
  await click(110, 225);
  expect(Math.abs(ring.color.coords()[2] - onRing[2])).toBeLessThan(2);
  expect(plane.color.deltaEOK(`oklch(${onPlane.join(' ')})`)).toBeLessThan(0.012);
});

test('the picker works by role with mouse, touch and keys', async () => {
  const ends: string[] = [];
  const picker = new ColorPicker({ color: 'oklch(0.7 0.1 190)', onChangeEnd: (color) => ends.push(color.toCss()) });
  const { root, host } = await show(picker);
  const names = getAllByRole(host, 'slider').map((each) => each.getAttribute('aria-label'));
  expect(names).toEqual(['Color field', 'Color wheel', 'Lightness', 'Chroma', 'Hue', 'Alpha']);
  const chroma = getByRole(host, 'slider', { name: 'Chroma' });
  const { x, y } = chroma.getBoundingClientRect();
  await mouse.down(chroma);
  await mouse.move({ x: x - 30, y });
  await mouse.up({ x: x - 30, y });
  await userEvent.keyboard('{ArrowRight}');
  await touch.down({ 0: getByRole(host, 'slider', { name: 'Alpha' }) });
  await touch.up();
  await root.whenIdle();
  expect(ends).toEqual(['oklch(0.7 0 190)', 'oklch(0.7 0.005 190)', 'oklch(0.7 0.005 190 / 0.5)']);
  expect(chroma.getAttribute('aria-valuetext')).toBe('0.005');
  expect((await axe.run(host)).violations).toEqual([]);
});
