import { Color, ColorInfo, ColorSpace, Rgb } from '@chromaview/colors';
import {
  BlendModeColorFilter,
  ColorMatrixColorFilter,
  ImageShader,
  LinearGradient,
  Paint,
  Path,
  type GeometryStep,
} from '@chromaview/core';
import { converter, toGamut } from 'culori';
import { describe, expect, onTestFinished, test } from 'vitest';
import { distance, FONT, imageOf, ownStage, P3, paint, REC2020, sharedStage, SRGB, type Draw } from './support.ts';

const stage = sharedStage();
const ADOBE = ColorSpace.get('ADOBE_RGB');
const TOLERANCE = 0.004;

/** Outside sRGB and Display P3, and inside Rec. 2020. */
const WIDE_RGB = [0.2, 0.8, 0.3];
const WIDE = `color(rec2020 ${WIDE_RGB.join(' ')})`;

type Mode = 'rgb' | 'p3' | 'rec2020' | 'a98' | 'lrgb' | 'prophoto';
const clipped = (rgb: { r: number; g: number; b: number }) =>
  [rgb.r, rgb.g, rgb.b].map((value) => Math.min(1, Math.max(0, value)));
const inMode = (mode: Mode, css: string) => clipped(converter(mode)(css)!);

const extended = converter('rgb')(WIDE)!;
const wideImage = imageOf(1, 1, [...WIDE_RGB, 1], REC2020, true);
const offsets = [extended.r, extended.g, extended.b].flatMap((value) => [0, 0, 0, 0, value * 255]);
const toWide = new ColorMatrixColorFilter([...offsets, 0, 0, 0, 1, 0]);
const tint = new BlendModeColorFilter(WIDE);
const flatGradient = (color: string) =>
  new LinearGradient({ startX: 0, startY: 0, endX: 20, endY: 0, colors: [color, color] });
const secondColor: GeometryStep = {
  name: 'second color',
  colorCount: 1,
  fragment: 'vec4 weights(vec2 point, vec2 pixel) { return vec4(0, 1, 0, 0); }',
  write: (_, quads) => quads.quad(0, 0, 20, 20, [], [WIDE]),
};

/** Each covers the pixel at 10, 10 with WIDE. */
const PAINTS: Record<string, Draw> = {
  fill: (c) => c.drawRoundRect(0, 0, 20, 20, 3, paint(WIDE)),
  stroke: (c) => c.drawRect(10, 0, 40, 40, paint(WIDE, { style: 'stroke', strokeWidth: 6 })),
  border: (c) => c.drawBox(8, 0, 40, 40, 2, paint('red'), 6, WIDE),
  line: (c) => c.drawLine(0, 0, 20, 20, paint(WIDE, { strokeWidth: 6 })),
  arc: (c) => c.drawArc(10, 0, 30, 20, 90, 180, false, paint(WIDE, { style: 'stroke', strokeWidth: 6 })),
  path: (c) => c.drawPath(new Path('M0 0L40 5L5 40Z'), paint(WIDE)),
  vertices: (c) => c.drawVertices({ positions: [0, 0, 40, 0, 0, 40], colors: [WIDE, WIDE, WIDE] }, paint('red')),
  gradient: (c) => c.drawPaint(new Paint({ shader: flatGradient(WIDE) })),
  text: (c) => c.drawText('I', -17, 60, FONT.with({ size: 200 }), paint(WIDE)),
  tint: (c) => c.drawPaint(paint('red', { colorFilter: tint })),
  'tinted image': (c) => c.drawImage(imageOf(1, 1, [1, 0, 0, 1]), 0, 0, 20, 20, new Paint({ colorFilter: tint })),
  'tinted gradient': (c) => c.drawPaint(new Paint({ shader: flatGradient('red'), colorFilter: tint })),
  filter: (c) => c.drawPaint(paint('red', { colorFilter: toWide })),
  'filtered layer': (c) => (c.saveLayer(new Paint({ colorFilter: toWide })), c.drawPaint(paint('red'))),
  shadow: (c) => c.drawShadow(0, 0, 20, 20, 2, { color: WIDE, blur: 4 }),
  'path shadow': (c) => c.drawPathShadow(new Path('M0 0L60 0L0 60Z'), { color: WIDE, blur: 4 }),
  image: (c) => c.drawImage(wideImage, 0, 0, 20, 20),
  'image shader': (c) => c.drawPaint(new Paint({ shader: new ImageShader({ image: wideImage }) })),
  layer: (c) => (c.saveLayer(), c.drawPaint(paint('red')), c.drawPaint(paint(WIDE))),
  step: (c) => c.drawStep(secondColor, undefined, paint('red')),
};

describe.each([
  ['rgb', SRGB],
  ['p3', P3],
  ['rec2020', REC2020],
] as const)('a color outside sRGB on a %s target', (mode, display) => {
  test.each(Object.keys(PAINTS))('%s', (name) => {
    const pixel = stage(20, 20, 1, { display }).show(PAINTS[name]).at(10, 10);
    expect(distance(pixel, [...inMode(mode, WIDE), 1])).toBeLessThan(TOLERANCE);
  });
});

const SAMPLES = [
  '#3a7bd5',
  'color(display-p3 1 0.2 0)',
  'color(rec2020 0.1 0.9 0.4)',
  'lab(60 70 -50)',
  'oklch(0.7 0.25 150)',
];
const swatches =
  (colors: readonly string[]): Draw =>
  (c) =>
    colors.forEach((color, x) => c.drawRect(x, 0, x + 1, 1, paint(color)));

/** Adobe RGB with its curve as a table, as an ICC profile may give it. */
const TABLE_SPACE = new Rgb({
  name: 'tabled',
  primaries: ADOBE.primaries,
  whitePoint: ADOBE.whitePoint,
  transfer: { table: Array.from({ length: 1024 }, (_, at) => (at / 1023) ** (563 / 256)) },
});

describe.each([
  ['rgb', SRGB, 'direct'],
  ['p3', P3, 'direct'],
  ['a98', ADOBE, 'proof'],
  ['a98', TABLE_SPACE, 'proof'],
  ['rec2020', REC2020, 'proof'],
  ['prophoto', ColorSpace.get('PRO_PHOTO_RGB'), 'proof'],
  ['lrgb', ColorSpace.get('LINEAR_SRGB'), 'proof'],
] as const)('the target %s (%#)', (mode, display, expectedMode) => {
  test('holds each color as culori converts it, and the canvas shows what the target can', () => {
    const shown = stage(SAMPLES.length, 1, 1, { display });
    const read = shown.show(swatches(SAMPLES));
    const onCanvas = shown.readCanvas();
    const { colorInfo, displayInfo } = shown.surface;
    expect(displayInfo).toEqual({
      target: display,
      canvasSpace: display === SRGB ? SRGB : P3,
      mode: expectedMode,
      limitation: null,
    });
    expect(colorInfo.colorSpace).toBe(display);
    expect(colorInfo.colorType).toBe(expectedMode === 'proof' ? ColorInfo.CT_RGBA_F16 : ColorInfo.CT_RGBA_8888);
    SAMPLES.forEach((css, x) => {
      const [r, g, b] = inMode(mode, css);
      expect(distance(read.at(x, 0), [r, g, b, 1])).toBeLessThan(TOLERANCE);
      const presented = clipped(converter(display === SRGB ? 'rgb' : 'p3')({ mode, r, g, b }));
      expect(distance(onCanvas.at(x, 0), presented)).toBeLessThan(0.006);
    });
  });

  test('converts an image as it does a color, whatever curve the image has', () => {
    const images = [ADOBE, TABLE_SPACE].map((space) => imageOf(1, 1, [0.4, 0.8, 0.2, 1], space));
    const read = stage(2, 1, 1, { display }).show((c) =>
      images.forEach((image, x) => c.drawImage(image, x, 0, x + 1, 1)),
    );
    for (const x of [0, 1])
      expect(distance(read.at(x, 0), inMode(mode, 'color(a98-rgb 0.4 0.8 0.2)'))).toBeLessThan(TOLERANCE);
  });
});

test("'auto' follows the screen", () => {
  const { surface } = stage(1, 1, 1, { display: 'auto' });
  expect(surface.displayInfo.target).toBe(SRGB);
  surface.configure({ screenIsWide: true });
  expect(surface.displayInfo).toMatchObject({ target: P3, canvasSpace: P3, mode: 'direct' });
});

test.each(['LINEAR_SRGB', 'BT2020_PQ', 'BT2020_HLG', 'ACESCG'] as const)('%s blends under the sRGB curve', (name) => {
  const display = ColorSpace.get(name);
  const shown = stage(1, 1, 1, { display });
  const read = shown.show((c) => (c.drawPaint(paint('white')), c.drawPaint(paint('rgb(0 0 0 / 0.5)'))));
  expect(distance(shown.readCanvas().at(0, 0), [0.5, 0.5, 0.5, 1])).toBeLessThan(TOLERANCE);
  expect(distance(read.at(0, 0), Color.parse('rgb(50% 50% 50%)').to(display).components)).toBeLessThan(0.001);
});

test.each(['fill', 'gradient', 'image'])("gamutMapping 'css' reduces the chroma of a %s", (name) => {
  const expected = clipped(converter('rgb')(toGamut('rgb', 'oklch')(WIDE)));
  expect(distance(expected, inMode('rgb', WIDE))).toBeGreaterThan(0.05);
  expect(distance(stage(20, 20, 1, { gamutMapping: 'css' }).show(PAINTS[name]).at(10, 10), expected)).toBeLessThan(
    0.008,
  );
});

describe('proof options', () => {
  test.each([
    ['rec2020', REC2020, false],
    ['rec2020', REC2020, true],
    ['lrgb', ColorSpace.get('LINEAR_SRGB'), false],
  ] as const)('unconverted shows the numbers of %s in the space of the screen (%#)', (mode, display, screenIsWide) => {
    const shown = stage(1, 1, 1, { display, screenIsWide, proof: { unconverted: true } });
    shown.show(swatches(['#3a7bd5']));
    expect(shown.surface.displayInfo.canvasSpace).toBe(screenIsWide ? P3 : SRGB);
    expect(distance(shown.readCanvas().at(0, 0), inMode(mode, '#3a7bd5'))).toBeLessThan(TOLERANCE);
  });

  test.each(['fill', 'border', 'gradient', 'image', 'text', 'step', 'vertices'])(
    'gamutWarning hatches a %s that did not fit',
    (name) => {
      const shades = (display: Rgb) => {
        const shown = stage(20, 20, 1, { display, proof: { gamutWarning: true } });
        const read = shown.show(PAINTS[name]);
        const onCanvas = shown.readCanvas();
        const count = (picture: typeof read) =>
          new Set([6, 7, 8, 9, 10, 11, 12, 13].map((y) => picture.at(10, y).join())).size;
        return { mode: shown.surface.displayInfo.mode, canvas: count(onCanvas), read: count(read) };
      };
      expect(shades(SRGB)).toEqual({ mode: 'proof', canvas: 2, read: 1 });
      expect(shades(REC2020)).toEqual({ mode: 'proof', canvas: 1, read: 1 });
    },
  );

  test('colorVision changes what is shown and not what is read', () => {
    const shown = stage(1, 1, 1, { proof: { colorVision: 'deutan', severity: 0.6 } });
    const read = shown.show(swatches(['red']));
    // The first column of Machado's matrix for this severity.
    expect(
      distance(shown.readCanvas().at(0, 0), inMode('p3', 'color(srgb-linear 0.498864 0.205199 -0.011131)')),
    ).toBeLessThan(TOLERANCE);
    expect(read.at(0, 0)).toEqual([1, 0, 0, 1]);
  });
});

test('where a canvas cannot be tagged, the present pass goes to sRGB and displayInfo says why', async () => {
  const { prototype } = WebGL2RenderingContext;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, 'drawingBufferColorSpace')!;
  Reflect.deleteProperty(prototype, 'drawingBufferColorSpace');
  onTestFinished(() => void Object.defineProperty(prototype, 'drawingBufferColorSpace', descriptor));
  const shown = (await ownStage(1, 1)).reset(1, 1, 1, { display: P3 });
  const css = 'color(display-p3 0.8 0.4 0.3)';
  expect(distance(shown.show(swatches([css])).at(0, 0), [0.8, 0.4, 0.3])).toBeLessThan(0.001);
  expect(distance(shown.readCanvas().at(0, 0), inMode('rgb', css))).toBeLessThan(TOLERANCE);
  expect(shown.surface.displayInfo).toMatchObject({ target: P3, canvasSpace: SRGB, mode: 'proof' });
  expect(shown.surface.displayInfo.limitation).toMatch(/cannot tag.*within sRGB/);
});

test('bad settings are refused whole', () => {
  const { surface } = stage(1, 1);
  expect(() => surface.configure({ display: ColorSpace.get('OK_LAB') as Rgb })).toThrow(/RGB space.*got Oklab/i);
  expect(() => surface.configure({ display: P3, gamutMapping: 'squash' as 'css' })).toThrow(/'clip', 'css'/);
  expect(() => surface.configure({ display: P3, proof: { colorVision: 'protan', severity: 2 } })).toThrow(/severity/);
  expect(surface.displayInfo.target).toBe(SRGB);
});
