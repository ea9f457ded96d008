import { AnimatedImageDrawable, ClipDrawable, ColorDrawable, IconDrawable, Image } from '@chromaview/core';
import { ImageDrawable, LayerDrawable, RoundedImageDrawable, ShapeDrawable } from '@chromaview/core';
import type { Drawable, IconDrawableProps, ImageDrawableProps, ShapeDrawableProps } from '@chromaview/core';
import { describe, expect, test } from 'vitest';
import { largestDifference, rendered, shownByBrowser } from './pixels.ts';
import { Owner } from './support.ts';

const [WIDTH, HEIGHT] = [120, 72];
/** One wrong pixel in a square of 16. */
const TOLERANCE = 16;
const RTL = { autoMirrored: true, layoutDirection: 'rtl' } as const;

function pixelsOf(drawable: Drawable) {
  drawable.setBounds(0, 0, WIDTH, HEIGHT);
  return rendered(WIDTH, HEIGHT, (canvas) => drawable.draw(canvas));
}

async function expectToLookLike(drawable: Drawable, html: string) {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  const element = holder.firstElementChild as HTMLElement;
  element.style.cssText = `display: block; box-sizing: border-box; width: 100%; height: 100%; ${element.style.cssText}`;
  if (element instanceof HTMLImageElement) await element.decode();
  expect(largestDifference(pixelsOf(drawable), await shownByBrowser(WIDTH, HEIGHT, element))).toBeLessThan(TOLERANCE);
}

test.each<[string, ShapeDrawableProps]>([
  ['background: teal; border-radius: 30px 4px 0 16px', { color: 'teal', cornerRadius: [30, 4, 0, 16] }],
  ['background: teal; border-radius: 4px 30px 16px 0', { color: 'teal', cornerRadius: [30, 4, 0, 16], ...RTL }],
  [
    'background: gold; border: 6px solid #00f8; border-radius: 99px',
    { color: 'gold', strokeWidth: 6, strokeColor: '#00f8', cornerRadius: 'full' },
  ],
  [
    'background: gold; border: 2px solid navy; border-radius: 50%',
    { shape: 'oval', color: 'gold', strokeWidth: 2, strokeColor: 'navy' },
  ],
  ['background: red; opacity: 0.5', { color: 'lime', tint: 'red', alpha: 0.5 }],
  [
    'background: linear-gradient(60deg in oklab, red, blue)',
    { gradient: { angle: 60, colors: ['red', 'blue'], interpolation: { space: 'oklab' } } },
  ],
  [
    'background: linear-gradient(-60deg, red, blue)',
    { gradient: { angle: 60, colors: ['red', 'blue'], interpolation: { space: 'srgb' } }, ...RTL },
  ],
  [
    'background: radial-gradient(circle at 25% 50%, gold, teal)',
    { gradient: { type: 'radial', centerX: 0.25, colors: ['gold', 'teal'], interpolation: { space: 'srgb' } } },
  ],
  [
    'background: conic-gradient(from 30deg, red, blue 25%, red)',
    {
      gradient: {
        type: 'angular',
        angle: 30,
        colors: ['red', 'blue', 'red'],
        positions: [0, 0.25, 1],
        interpolation: { space: 'srgb' },
      },
    },
  ],
])('a shape looks like CSS %s', (css, props) =>
  expectToLookLike(new ShapeDrawable(props), `<div style="${css}"></div>`),
);

test.each<[string, IconDrawableProps, string]>([
  ['filled', { path: 'M3 3h12a6 6 0 0 1 0 12l-6 6z' }, ''],
  ['mirrored', { path: 'M3 3h12a6 6 0 0 1 0 12l-6 6z', ...RTL }, 'scale: -1 1'],
  ['on another grid', { path: 'M120-840h600L480-120z', viewBox: [0, -960, 960, 960] }, ''],
  [
    'stroked',
    { path: 'M4 12l5 5L20 6', strokeWidth: 2 },
    'fill: none; stroke: navy; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round',
  ],
])('an icon looks like SVG: %s', (_name, props, css) => {
  const icon = new IconDrawable({ color: 'navy', ...props });
  const path = `<path d="${props.path as string}"/>`;
  return expectToLookLike(icon, `<svg viewBox="${icon.viewBox.join(' ')}" style="fill: navy; ${css}">${path}</svg>`);
});

describe('an image', async () => {
  const context = new OffscreenCanvas(48, 96).getContext('2d')!;
  ['red', 'teal', 'gold', 'navy', 'lime', 'gray'].forEach((color, index) => {
    context.fillStyle = color;
    context.fillRect((index % 2) * 24, (index >> 1) * 32, 24, 32);
  });
  const url = URL.createObjectURL(await context.canvas.convertToBlob());
  const image = await Image.load(url).whenReady();

  test.each<[string, ImageDrawableProps]>([
    ['object-fit: fill', {}],
    ['object-fit: contain', { fit: 'contain' }],
    ['object-fit: none', { fit: 'none' }],
    ['object-fit: scale-down', { fit: 'scale-down' }],
    ['object-fit: cover; border-radius: 20px', { fit: 'cover', cornerRadius: 20 }],
    ['scale: -1 1; border-radius: 30px 0 0 0', { cornerRadius: [30, 0, 0, 0], ...RTL }],
  ])('looks like <img> with %s', (css, props) =>
    expectToLookLike(new ImageDrawable({ image, ...props }), `<img src="${url}" style="${css}">`),
  );

  test('is cut to a circle', () => {
    const css = 'object-fit: cover; border-radius: 50%; width: 72px; margin: auto';
    return expectToLookLike(new RoundedImageDrawable({ image, circular: true }), `<img src="${url}" style="${css}">`);
  });

  test('tiles at its density', () => {
    const tiled = new ImageDrawable({ image, tileMode: 'repeat', density: 2 });
    return expectToLookLike(tiled, `<div style="background: url(${url}) 0 0 / 24px 48px"></div>`);
  });

  test('gives its drawable a size when it arrives', async () => {
    const owner = new Owner(new ImageDrawable({ image: Image.load(url), density: 2 }));
    await owner.drawable.image!.whenReady();
    expect([owner.invalidations, owner.drawable.intrinsicWidth]).toEqual([1, 24]);
  });
});

test('a clipped layer fills as far as the level', () => {
  const fill = new ClipDrawable({ drawable: new ColorDrawable({ color: 'navy' }) });
  const meter = new LayerDrawable({ layers: [new ColorDrawable({ color: 'gold' }), fill], level: 2500 });
  return expectToLookLike(meter, '<div style="background: linear-gradient(90deg, navy 25%, gold 0)"></div>');
});

describe('AnimatedImageDrawable.load', () => {
  const ascii = (text: string) => new TextEncoder().encode(text);
  const frame = (centiseconds: number, colorIndex: number) => [
    [0x21, 0xf9, 4, 0, centiseconds, 0, 0, 0],
    [0x2c, 0, 0, 0, 0, 1, 0, 1, 0, 0],
    [2, 2, 0x44 + (colorIndex << 3), 1, 0],
  ];
  /** One pixel that is red for 200 ms and then blue with no stated delay, and repeats twice. */
  const gif = Uint8Array.of(
    ...[ascii('GIF89a'), [1, 0, 1, 0, 0x80, 0, 0], [255, 0, 0], [0, 0, 255]].flatMap((part) => [...part]),
    ...[[0x21, 0xff, 11], ascii('NETSCAPE2.0'), [3, 1, 2, 0, 0]].flatMap((part) => [...part]),
    ...[...frame(20, 0), ...frame(0, 1), [0x3b]].flat(),
  );

  test('plays a GIF with the timing of the file, whatever type it is given', async () => {
    const owner = new Owner(await AnimatedImageDrawable.load(new Blob([gif], { type: 'text/plain' })));
    const { drawable } = owner;
    expect([drawable.frames.map(({ duration }) => duration), drawable.repeatCount]).toEqual([[200, 100], 2]);
    const color = () => [...pixelsOf(drawable).data.subarray(0, 3)];
    expect(color()).toEqual([255, 0, 0]);
    owner.advance(210);
    expect(color()).toEqual([0, 0, 255]);
  });

  test.each(['image/png', 'image/jpeg'])('takes a still %s as one frame', async (type) => {
    const blob = await new OffscreenCanvas(3, 2).getContext('2d')!.canvas.convertToBlob({ type });
    expect(await AnimatedImageDrawable.load(blob)).toMatchObject({ intrinsicWidth: 3, isRunning: false });
  });

  test.each([gif.slice(0, 20), ascii('hello')])('names a damaged file', async (bytes) => {
    await expect(AnimatedImageDrawable.load(new File([bytes], 'wave.gif'))).rejects.toThrow('"wave.gif" could not be');
  });
});
