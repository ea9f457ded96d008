import { ColorInfo, ColorSpace } from '@chromaview/colors';
import { ColorMatrixColorFilter, Image, ImageShader, Paint, type TileMode } from '@chromaview/core';
import { converter } from 'culori';
import { expect, test } from 'vitest';
import { distance, imageOf, matrixOf, node, P3, paint2d, sharedStage } from './support.ts';

const stage = sharedStage();
const [RED, GREEN, BLUE, WHITE, CLEAR] = [
  [1, 0, 0, 1],
  [0, 1, 0, 1],
  [0, 0, 1, 1],
  [1, 1, 1, 1],
  [0, 0, 0, 0],
];
const quarters = imageOf(2, 2, [RED, GREEN, BLUE, WHITE].flat());

function photo(css: string, colorSpace: PredefinedColorSpace) {
  const context = new OffscreenCanvas(4, 4).getContext('2d', { colorSpace })!;
  Object.assign(context, { fillStyle: css }).fillRect(0, 0, 4, 4);
  return context.canvas;
}

/** A PNG that says by its `cHRM` and `gAMA` chunks that it is Adobe RGB. */
async function adobePng(css: string) {
  const png = new Uint8Array(await (await photo(css, 'srgb').convertToBlob()).arrayBuffer());
  const chunk = (type: string, numbers: number[]) => {
    const view = new DataView(new ArrayBuffer(numbers.length * 4 + 12));
    const bytes = new Uint8Array(view.buffer);
    view.setUint32(0, numbers.length * 4);
    bytes.set(new TextEncoder().encode(type), 4);
    numbers.forEach((value, at) => view.setUint32(8 + at * 4, value));
    let crc = ~0;
    for (const byte of bytes.subarray(4, -4)) {
      crc ^= byte;
      for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    }
    view.setInt32(bytes.length - 4, ~crc);
    return bytes;
  };
  const pixelsAt = new TextDecoder('latin1').decode(png).indexOf('IDAT') - 4;
  const primaries = chunk('cHRM', [31270, 32900, 64000, 33000, 21000, 71000, 15000, 6000]);
  return new Blob([png.subarray(0, 33), primaries, chunk('gAMA', [45471]), png.subarray(pixelsAt)], {
    type: 'image/png',
  });
}

const P3_COLOR = 'color(display-p3 1 0.2 0)';
const SOURCES: Record<string, [() => Promise<Image>, string]> = {
  'a P3 Blob': [async () => Image.load(await photo(P3_COLOR, 'display-p3').convertToBlob()), P3_COLOR],
  'a P3 URL': [
    async () => Image.load(URL.createObjectURL(await photo(P3_COLOR, 'display-p3').convertToBlob())),
    P3_COLOR,
  ],
  'a P3 ImageBitmap': [async () => Image.fromBitmap(await createImageBitmap(photo(P3_COLOR, 'display-p3'))), P3_COLOR],
  'an Adobe RGB PNG': [async () => Image.load(await adobePng('rgb(102 204 51)')), 'color(a98-rgb 0.4 0.8 0.2)'],
  'an sRGB Blob': [async () => Image.load(await photo('#ff3300', 'srgb').convertToBlob()), '#ff3300'],
  'Oklab floats': [
    () => Promise.resolve(imageOf(1, 1, [0.7, -0.18, 0.1, 1], ColorSpace.get('OK_LAB'), true)),
    'oklab(0.7 -0.18 0.1)',
  ],
  'packed 565 pixels': [
    () =>
      Promise.resolve(
        Image.fromPixels(
          { info: new ColorInfo(ColorInfo.CT_BGR_565, ColorInfo.AT_OPAQUE, P3), data: Uint16Array.of(0x07e0) },
          1,
          1,
        ),
      ),
    'color(display-p3 0 1 0)',
  ],
};

test.each(Object.keys(SOURCES))('%s keeps its color on a P3 target', async (name) => {
  const [load, css] = SOURCES[name];
  const image = await (await load()).whenReady();
  const { r, g, b } = converter('p3')(css)!;
  const read = stage(4, 4, 1, { display: P3 }).show((canvas) => canvas.drawImage(image, 0, 0, 4, 4));
  expect(distance(read.at(2, 2), [r, g, b, 1])).toBeLessThan(0.006);
});

test('an image that is drawn while it loads asks for one frame and appears in it', async () => {
  const image = Image.load(await photo('red', 'srgb').convertToBlob());
  const shown = stage(4, 4);
  const root = node(0, 0, 4, 4, (canvas) => canvas.drawImage(image, 0, 0, 4, 4));
  const before = shown.requests.count;
  expect([image.state, shown.show(root).at(1, 1)]).toEqual(['loading', CLEAR]);
  await image.whenReady();
  expect([image.state, shown.requests.count - before, shown.show(root).at(1, 1)]).toEqual(['ready', 1, RED]);
});

test('a damaged file is a state with a reason, and draws nothing', async () => {
  const image = Image.load(new File(['not pixels'], 'cat.png', { type: 'image/png' }));
  await expect(image.whenReady()).rejects.toThrow(/cat\.png.*10 bytes of image\/png are damaged/);
  expect([
    image.state,
    stage(4, 4)
      .show((canvas) => canvas.drawImage(image, 0, 0, 4, 4))
      .at(1, 1),
  ]).toEqual(['failed', CLEAR]);
});

test('scales up as Canvas 2D does', () => {
  const small = new OffscreenCanvas(2, 2);
  small.getContext('2d')!.putImageData(
    new ImageData(
      Uint8ClampedArray.from([RED, GREEN, BLUE, WHITE].flat(), (v) => v * 255),
      2,
    ),
    0,
    0,
  );
  for (const sampling of ['linear', 'nearest'] as const) {
    const expected = paint2d(40, 40, (c) =>
      Object.assign(c, { imageSmoothingEnabled: sampling === 'linear' }).drawImage(small, 4, 4, 32, 32),
    );
    const actual = stage(40, 40).show((canvas) => canvas.drawImage(quarters, 4, 4, 36, 36, null, { sampling }));
    expect(actual.difference(expected).largest).toBeLessThan(sampling === 'linear' ? 18 : 0.5);
  }
});

test('averages when it scales down', () => {
  const stripes = imageOf(64, 64, Array.from({ length: 64 * 64 }, (_, at) => (at % 4 ? [0, 0, 0, 1] : WHITE)).flat());
  const read = stage(7, 7).show((canvas) => canvas.drawImage(stripes, 0, 0, 7, 7));
  for (let x = 0; x < 7; x++) expect(read.at(x, 3)[0]).toBeCloseTo(0.25, 1);
});

test('a part of an image takes nothing from the pixels around it, and corners can be round', () => {
  const source = { left: 1, top: 0, right: 2, bottom: 1 };
  const read = stage(20, 20).show((canvas) =>
    canvas.drawImage(quarters, 0, 0, 20, 20, null, { source, radii: [8, 0, 0, 0] }),
  );
  expect([read.at(0, 19), read.at(19, 0), read.at(0, 0)]).toEqual([GREEN, GREEN, CLEAR]);
});

test('a color matrix works on unpremultiplied colors', () => {
  const swap = new ColorMatrixColorFilter([0, 0, 1, 0, 0, 0, 0, 0, 0, 51, 1, 0, 0, 0, 0, 0, 0, 0, 2, 0]);
  const image = imageOf(1, 1, [1, 0, 0, 0.4]);
  const read = stage(1, 1).show((canvas) =>
    canvas.drawImage(image, 0, 0, 1, 1, new Paint({ colorFilter: swap, alpha: 0.5 })),
  );
  expect(distance(read.at(0, 0), [0, 0.2, 1, 0.4])).toBeLessThan(0.01);
});

test.each<[TileMode, number[][]]>([
  ['clamp', [RED, RED, RED, GREEN, GREEN, GREEN]],
  ['repeat', [RED, GREEN, RED, GREEN, RED, GREEN]],
  ['mirror', [GREEN, RED, RED, GREEN, GREEN, RED]],
  ['decal', [CLEAR, CLEAR, RED, GREEN, CLEAR, CLEAR]],
])('an ImageShader with the tile mode %s', (tileModeX, expected) => {
  const shader = new ImageShader({
    image: quarters,
    tileModeX,
    sampling: 'nearest',
    localMatrix: matrixOf(4, 0, 8, 0, 4, 0, 0, 0, 1),
  });
  const read = stage(24, 4).show((canvas) => canvas.drawPaint(new Paint({ shader })));
  expect(expected.map((_, cell) => read.at(cell * 4 + 1, 1))).toEqual(expected);
});

test('an image too large for the GPU is scaled down', () => {
  const shown = stage(100, 2);
  const { gl } = shown.surface.renderer as { gl: WebGL2RenderingContext };
  const width = gl.getParameter(gl.MAX_TEXTURE_SIZE) * 2 + 2;
  const image = imageOf(width, 1, Array.from({ length: width }, (_, x) => (x < width / 2 ? RED : BLUE)).flat());
  const read = shown.show((canvas) => canvas.drawImage(image, 0, 0, 100, 2));
  expect([read.at(20, 1), read.at(80, 1)]).toEqual([RED, BLUE]);
});
