import { Color, ColorSpace } from '@chromaview/colors';
import { Canvas, type View } from '@chromaview/core';
import { drag, pressKey, semanticsOf, tap, TestRoot, type TestRootOptions } from '@chromaview/core/testing';
import { ChannelSlider, ChromaPlane, ColorSwatch, FrameLayout, HueRing } from '@chromaview/widgets';
import Reference from 'colorjs.io';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { gamutEdge, maxChroma, spansWhere } from '../../src/color/gamut.ts';

const srgb = ColorSpace.get('SRGB');
const p3 = ColorSpace.get('DISPLAY_P3');

function rootFor(view: View, options?: TestRootOptions) {
  return new TestRoot({ contentView: new FrameLayout({ children: [view] }), ...options });
}

describe('gamut edges', () => {
  test.each([
    ['srgb', srgb],
    ['p3', p3],
    ['rec2020', ColorSpace.get('BT2020')],
  ])('the most chroma in %s is where Color.js leaves it', (name, space) => {
    for (let hue = 5; hue < 360; hue += 30) {
      for (const lightness of [0.2, 0.5, 0.7, 0.95]) {
        const chroma = maxChroma(space, lightness, hue);
        const fits = (offset: number) =>
          new Reference('oklch', [lightness, chroma + offset, hue]).inGamut(name, { epsilon: 0 });
        expect([fits(-0.001), chroma < 0.4 && fits(0.001)]).toEqual([true, false]);
      }
    }
  });

  test.each(['red', 'lime', 'yellow', 'magenta'])('the cusp at the hue of %s is that color', (css) => {
    const [lightness, chroma, hue] = new Reference(css).to('oklch').coords.map(Number);
    const cusp = gamutEdge(srgb, hue).reduce((best, point) => (point.chroma > best.chroma ? point : best));
    expect(cusp.lightness).toBeCloseTo(lightness, 2);
    expect(cusp.chroma).toBeCloseTo(chroma, 2);
  });

  test('spans have exact ends, and one narrower than the samples is found from the known point', () => {
    const spans = spansWhere((at) => at < 0.3 || Math.abs(at - 0.505) < 0.001 || at > 0.9, 0.505);
    expect(spans.flat()).toEqual([0, 0.3, 0.504, 0.506, 0.9, 1].map((value) => expect.closeTo(value, 4)));
  });
});

describe('ColorSwatch', () => {
  test('follows the display unless it is given a gamut', () => {
    const swatch = new ColorSwatch({ color: 'color(display-p3 1 0 0)', label: 'Red' });
    const root = rootFor(swatch);
    expect(semanticsOf(swatch)).toMatchObject({ role: 'img', description: 'Outside sRGB' });
    root.setDisplaySpace(p3);
    root.flush();
    expect([swatch.isOutOfGamut, root.stats.recorded]).toEqual([false, 1]);
    expect(swatch.set({ gamut: srgb }).isOutOfGamut).toBe(true);
  });

  test('a new color lays nothing out, and a bad one changes nothing', () => {
    const swatch = new ColorSwatch();
    const root = rootFor(swatch);
    swatch.color = 'teal';
    root.flush();
    expect(root.stats).toMatchObject({ measured: 0, recorded: 1 });
    expect(() => (swatch.color = 'tael')).toThrow(/not a CSS color/);
    expect([swatch.color.toHex(), semanticsOf(swatch).role]).toEqual(['#008080', undefined]);
  });
});

describe('ChannelSlider', () => {
  test('takes its range and name from its channel, with props in any order', () => {
    const slider = new ChannelSlider({ color: 'hsl(200 50% 40%)', channel: 1, model: 'hsl' });
    expect(semanticsOf(slider)).toMatchObject({
      role: 'slider',
      label: 'Saturation',
      value: 50,
      max: 100,
      valueText: '50%',
    });
    slider.value = 80;
    expect(slider.color.toCss()).toBe('hsl(200 80% 40%)');
    expect(() => (slider.channel = 3 as never)).toThrow("channel must be 0, 1, 2 or 'alpha', got 3.");
    expect(() => (slider.model = 'rgb' as never)).toThrow(/or an RGB space/);
  });

  test('shows a value beyond its range as it is, and says that it is out of gamut', () => {
    const slider = new ChannelSlider({ model: srgb, color: 'color(display-p3 1 0 0)' });
    expect(semanticsOf(slider)).toMatchObject({ value: 1, valueText: '279, outside sRGB' });
  });
});

describe('HueRing', () => {
  test('hue runs clockwise from the top, and the middle is not a control', () => {
    const ring = new HueRing({ color: 'oklch(0.6 0.1 10 / 0.5)' });
    const root = rootFor(ring);
    const hues = [
      [146, 80],
      [80, 146],
      [14, 80],
      [80, 80],
      [80, 14],
    ].map(([x, y]) => {
      tap(root, { x, y });
      return ring.color.coords('oklch')[2];
    });
    expect(hues).toEqual([90, 180, 270, 270, 0]);
    pressKey(root, 'ArrowDown');
    expect(ring.color.toCss()).toBe('oklch(0.6 0.1 359 / 0.5)');
  });

  test('under a limit, chroma that was given up comes back within the drag', () => {
    const chromas: number[] = [];
    const ring = new HueRing({
      color: 'oklch(0.6 0.2 270)',
      limit: srgb,
      onChange: (color) => chromas.push(color.coords()[1]),
    });
    drag(rootFor(ring), { x: 80, y: 146 }, -66, -66);
    expect(Math.min(...chromas)).toBeLessThan(0.12);
    expect(ring.color.toCss()).toBe('oklch(0.6 0.2 270)');
  });
});

describe('ChromaPlane', () => {
  // The plot is 200 by 100, from 14, 14.
  const create = () => new ChromaPlane({ color: 'oklch(0.9 0.02 140)', layoutParams: { width: 228, height: 128 } });

  test.each([
    ['ltr', 64, 'oklch(0.75 0.105 140)'],
    ['rtl', 164, 'oklch(0.75 0.095 140)'],
  ] as const)('%s: lightness is upward and chroma toward the end', (layoutDirection, x, afterKeys) => {
    const plane = create();
    const root = rootFor(plane, { layoutDirection, width: 228 });
    tap(root, { x, y: 40 });
    expect(plane.color.toCss()).toBe('oklch(0.74 0.1 140)');
    pressKey(root, 'ArrowUp');
    pressKey(root, 'ArrowRight');
    expect(plane.color.toCss()).toBe(afterKeys);
  });

  test('taking hold of the thumb does not move it', () => {
    const plane = create();
    const before = plane.color;
    tap(rootFor(plane), { x: 28, y: 27 });
    expect(plane.color).toBe(before);
  });

  test('builds its mesh again only for a new hue or gamut', () => {
    const drawVertices = vi.spyOn(Canvas.prototype, 'drawVertices');
    onTestFinished(() => drawVertices.mockRestore());
    const plane = create();
    const root = rootFor(plane);
    const meshCount = () => new Set(drawVertices.mock.calls.map(([mesh]) => mesh)).size;
    drag(root, plane, 30, 30);
    expect([drawVertices.mock.calls.length > 10, meshCount()]).toEqual([true, 1]);
    plane.color = Color.oklch(0.5, 0.1, 20);
    root.flush();
    root.setDisplaySpace(p3);
    root.flush();
    expect(meshCount()).toBe(3);
  });
});
