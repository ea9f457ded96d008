import {
  AngularGradient,
  LinearGradient,
  Paint,
  RadialGradient,
  type GradientOptions,
  type Shader,
} from '@chromaview/core';
import { expect, test } from 'vitest';
import { distance, matrixOf, node, paintCss, REC2020, sharedStage } from './support.ts';

const stage = sharedStage();
const SIZE = 120;
const COLORS = ['#c85a50', '#5078c8', '#96b464'];
const STOPS = COLORS.join();

const linear = (options: Partial<GradientOptions> = {}, endX = SIZE, startX = 0) =>
  new LinearGradient({ startX, startY: 0, endX, endY: 0, colors: COLORS, ...options });
const center = { centerX: 60, centerY: 60, colors: COLORS };
const show = (shader: Shader, size = SIZE) =>
  stage(size, SIZE).show((canvas) => canvas.drawPaint(new Paint({ shader })));

const SPACES = [
  'srgb',
  'srgb-linear',
  'display-p3',
  'a98-rgb',
  'prophoto-rgb',
  'rec2020',
  'lab',
  'oklab',
  'xyz-d50',
  'xyz-d65',
  'hsl',
  'hwb',
  'lch',
  'oklch',
] as const;
const HUES = ['shorter', 'longer', 'increasing', 'decreasing'] as const;

const CASES: (readonly [string, Shader])[] = [
  ...SPACES.map(
    (space) => [`linear-gradient(90deg in ${space}, ${STOPS})`, linear({ interpolation: { space } })] as const,
  ),
  ...HUES.flatMap((hue) => [
    [
      `conic-gradient(from 90deg in oklch ${hue} hue, ${STOPS})`,
      new AngularGradient({ ...center, interpolation: { space: 'oklch', hue } }),
    ] as const,
    [`linear-gradient(90deg in hsl ${hue} hue, ${STOPS})`, linear({ interpolation: { space: 'hsl', hue } })] as const,
  ]),
  [
    `linear-gradient(135deg, ${STOPS})`,
    new LinearGradient({ startX: 0, startY: 0, endX: SIZE, endY: SIZE, colors: COLORS }),
  ],
  ['linear-gradient(90deg, red, #0000ff20)', linear({ colors: ['red', '#0000ff20'] })],
  [
    'linear-gradient(90deg, red 25%, gold 25%, teal 50%, blue 50%)',
    linear({ colors: ['red', 'gold', 'teal', 'blue'], positions: [0.25, 0.25, 0.5, 0.5] }),
  ],
  ['linear-gradient(90deg, red 30px, blue 60px)', linear({ colors: ['red', 'blue'] }, 60, 30)],
  [
    'linear-gradient(90deg, red 30px, lime 30px, lime 60px, blue 60px)',
    linear({ colors: ['red', 'lime', 'lime', 'blue'], positions: [0, 0, 1, 1] }, 60, 30),
  ],
  [
    'repeating-linear-gradient(90deg, red 30px, blue 70px)',
    linear({ colors: ['red', 'blue'], tileMode: 'repeat' }, 70, 30),
  ],
  [
    'repeating-linear-gradient(90deg, red 30px, blue 60px, red 90px)',
    linear({ colors: ['red', 'blue'], tileMode: 'mirror' }, 60, 30),
  ],
  [
    'linear-gradient(90deg, #0000 30px, red 30px, blue 60px, #0000 60px)',
    linear({ colors: ['red', 'blue'], tileMode: 'decal' }, 60, 30),
  ],
  [
    `radial-gradient(50px in oklab, ${STOPS})`,
    new RadialGradient({ ...center, radius: 50, interpolation: { space: 'oklab' } }),
  ],
  [
    `radial-gradient(60px 30px, ${STOPS})`,
    new RadialGradient({
      colors: COLORS,
      centerX: 0,
      centerY: 0,
      radius: 30,
      localMatrix: matrixOf(2, 0, 60, 0, 1, 60, 0, 0, 1),
    }),
  ],
  [
    'conic-gradient(from 90deg, red 60deg, blue 200deg)',
    new AngularGradient({ ...center, colors: ['red', 'blue'], startAngle: 60, endAngle: 200 }),
  ],
  [
    'conic-gradient(from 90deg, red -180deg, blue 540deg)',
    new AngularGradient({ ...center, colors: ['red', 'blue'], startAngle: -180, endAngle: 540 }),
  ],
  [
    'repeating-conic-gradient(from 90deg, red, blue 90deg)',
    new AngularGradient({ ...center, colors: ['red', 'blue'], endAngle: 90, tileMode: 'repeat' }),
  ],
];

test.each(CASES)('matches %s', async (css, shader) => {
  const { largest, mean } = show(shader).difference(await paintCss(SIZE, SIZE, `background:${css}`));
  // Both sides dither. Where a color leaves sRGB, a channel falls steeply to zero and the browser's steps show.
  expect(largest).toBeLessThan(css.includes('conic-gradient(from 90deg in') ? 8 : 3.5);
  expect(mean).toBeLessThan(1.2);
});

test('unpremultiplied, a transparent stop lends its color', () => {
  const shader = linear({ colors: ['red', '#00f0'], interpolation: { premultiplied: false } }, 101);
  expect(distance(show(shader).at(50, 0), [0.5, 0.01, 0.5, 0.5])).toBeLessThan(0.012);
});

test('600 hard stops each get their own pixel', () => {
  const bands = Array.from({ length: 600 }, (_, band) => [(band * 37) % 256, band % 256, 255 - (band % 200)]);
  const colors = bands.flatMap((rgb) => Array<string>(2).fill(`rgb(${rgb.join()})`));
  const read = show(
    linear({ colors, positions: bands.flatMap((_, band) => [band / 600, (band + 1) / 600]) }, 600),
    600,
  );
  expect(
    bands.map((_, x) =>
      read
        .at(x, 3)
        .slice(0, 3)
        .map((value) => Math.round(value * 255)),
    ),
  ).toEqual(bands);
});

test('is dithered on an 8-bit target, so that columns average to the true value, and not on a float one', () => {
  const shader = linear({ colors: ['rgb(100 100 100)', 'rgb(102 102 102)'] });
  const column = (read: ReturnType<typeof show>, x: number) =>
    Array.from({ length: SIZE }, (_, y) => read.at(x, y)[0] * 255);
  const read = show(shader);
  for (const x of [15, 30, 45, 100]) {
    expect(column(read, x).reduce((sum, value) => sum + value) / SIZE).toBeCloseTo(100 + (x + 0.5) / 60, 1);
  }
  const deep = stage(SIZE, SIZE, 1, { display: REC2020 }).show((canvas) => canvas.drawPaint(new Paint({ shader })));
  expect(new Set(column(deep, 30)).size).toBe(1);
});

test('follows the canvas transform, and the texture coordinates of vertices', () => {
  const brush = new Paint({ shader: linear({ colors: ['red', 'blue'] }, 10) });
  const read = stage(100, 20).show((canvas) => {
    const positions = [0, 10, 0, 20, 100, 10, 100, 20];
    canvas.drawVertices({ mode: 'triangle_strip', positions, textureCoordinates: [10, 0, 10, 0, 0, 0, 0, 0] }, brush);
    canvas.scale(10, 1);
    canvas.drawRect(0, 0, 10, 10, brush);
  });
  expect(distance(read.at(20, 5), [0.795, 0, 0.205, 1])).toBeLessThan(0.005);
  expect(distance(read.at(20, 15), [0.205, 0, 0.795, 1])).toBeLessThan(0.005);
});

test('a hundred different gradients are one draw call', () => {
  const root = node(0, 0, SIZE, 100, (canvas) => {
    for (let y = 0; y < 100; y++)
      canvas.drawRect(0, y, SIZE, y + 1, new Paint({ shader: linear({ colors: [`hsl(${y} 80% 50%)`, 'black'] }) }));
  });
  expect(stage(SIZE, 100).surface.render(root).drawCalls).toBe(1);
});
