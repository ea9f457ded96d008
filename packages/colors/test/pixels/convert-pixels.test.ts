import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { ColorInfo, ColorSpace, convertPixels, Rgb } from '../../src/index.ts';
import { CONVERSION } from '../../src/space/connector.ts';
import { check, expectClose, noise, RGB_SPACES, SPACES } from '../support.ts';

const { CT_RGBA_8888, CT_RGBA_F16, CT_RGBA_F32, CT_RGB_888, AT_OPAQUE, AT_PREMUL, AT_UNPREMUL } = ColorInfo;
const TYPES = Array.from({ length: ColorInfo.colorTypeCount - 1 }, (_, i) => i + 1);
const BYTE_TYPES = TYPES.filter((type) => ColorInfo.maxBitsPerChannel(type) === 8);
const srgb = ColorSpace.get('SRGB');
const info = (type: number, alpha: number = AT_UNPREMUL, space: ColorSpace = srgb) => new ColorInfo(type, alpha, space);

function convert(from: ColorInfo, data: ArrayBufferView, to: ColorInfo) {
  const width = data.byteLength / from.bytesPerPixel;
  const result = new Uint8Array(width * to.bytesPerPixel);
  convertPixels({ info: from, data }, { info: to, data: result }, width, 1);
  return result;
}

/** Valid pixels of any type. */
const samples = (of: ColorInfo, count: number) => convert(info(ColorInfo.CT_RGBA_16161616), noise(count * 8), of);

describe('every color type', () => {
  test.for(TYPES.map((type) => [ColorInfo.colorTypeToString(type), type] as const))(
    '%s survives a trip through floats, and converts to every other as through floats',
    ([, type]) => {
      const data = samples(info(type), 64);
      const floats = convert(info(type), data, info(CT_RGBA_F32));
      expect(convert(info(CT_RGBA_F32), floats, info(type))).toEqual(data);
      for (const other of TYPES) {
        const read = (pixels: Uint8Array) => new Float32Array(convert(info(other), pixels, info(CT_RGBA_F32)).buffer);
        const want = read(convert(info(CT_RGBA_F32), floats, info(other)));
        expectClose(read(convert(info(type), data, info(other))), want, 1e-3);
      }
    },
  );

  test('RGBA_8888_SRGB stores under the sRGB curve, and RGBA_F16_CLAMPED within 0 to 1', () => {
    const floats = Float32Array.of(0.2140411, 2, -1, 0.2);
    expect([...convert(info(CT_RGBA_F32), floats, info(ColorInfo.CT_RGBA_8888_SRGB))].slice(1)).toEqual([255, 0, 51]);
    expectClose(convert(info(CT_RGBA_F32), floats, info(ColorInfo.CT_RGBA_8888_SRGB)).slice(0, 1), [127.5], 0.5);
    const halves = new Uint16Array(convert(info(CT_RGBA_F32), floats, info(ColorInfo.CT_RGBA_F16_CLAMPED)).buffer);
    expect([halves[1], halves[2]]).toEqual([0x3c00, 0]);
  });
});

describe('half floats', () => {
  test('every finite one is read as IEEE 754 says, and written back', () => {
    const halves = Uint16Array.from({ length: 0x7c00 }, (_, bits) => bits);
    const floats = new Float32Array(convert(info(CT_RGBA_F16), halves, info(CT_RGBA_F32)).buffer);
    const want = Array.from(halves, (bits) =>
      bits < 1024 ? bits * 2 ** -24 : (1024 + (bits & 1023)) * 2 ** ((bits >> 10) - 25),
    );
    expectClose(floats, want, 0);
    expectClose(new Uint16Array(convert(info(CT_RGBA_F32), floats, info(CT_RGBA_F16)).buffer), halves, 0);
  });

  test('a tie goes to the even one, and what is too large to the largest', () => {
    const floats = Float32Array.of(1 + 2 ** -11, 1 + 3 * 2 ** -11, -1e9, 2 - 2 ** -12);
    expect([...new Uint16Array(convert(info(CT_RGBA_F32), floats, info(CT_RGBA_F16)).buffer)]).toEqual([
      0x3c00, 0x3c02, 0xfbff, 0x4000,
    ]);
  });
});

describe('8 bits to 8 bits', () => {
  test('is within one step of converting through floats, for any types and spaces', () => {
    const measured = new Rgb({
      name: 'Measured',
      toXyz: srgb.transform,
      transfer: [1.8, 2.4, { table: [0, 0, 0.3, 1, 1] }],
    });
    const gray = new Rgb({ name: 'Gray', gray: true, whitePoint: srgb.whitePoint, transfer: 2.2 });
    const alpha = fc.constantFrom(AT_OPAQUE, AT_PREMUL, AT_UNPREMUL);
    const space = fc.oneof(fc.constant(srgb), fc.constantFrom(...SPACES, measured, gray));
    const side = fc.tuple(fc.constantFrom(...BYTE_TYPES), alpha, space).map((parts) => info(...parts));
    check(
      fc.property(side, side, (from, to) => {
        const data = noise(300 * from.bytesPerPixel);
        // Sixteen bits hold a byte exactly, and take the path through floats.
        const isCurved = from.colorType === ColorInfo.CT_RGBA_8888_SRGB;
        const wide = from.with({ colorType: isCurved ? CT_RGBA_F32 : ColorInfo.CT_RGBA_16161616 });
        expectClose(convert(from, data, to), convert(wide, convert(from, data, wide), to), 1);
      }),
      2500,
    );
  });

  test.for(RGB_SPACES.slice(1).map((space) => [space.name, space] as const))(
    'sRGB to %s converts no color alone',
    ([, space]) => {
      const exact = vi.spyOn(ColorSpace.connect(srgb, space)[CONVERSION], 'convertAll');
      convert(info(CT_RGBA_8888), noise(400), info(ColorInfo.CT_BGRA_8888, AT_UNPREMUL, space));
      expect(exact).not.toHaveBeenCalled();
      convert(info(CT_RGBA_F16), new Uint16Array(4), info(CT_RGBA_8888, AT_UNPREMUL, space));
      expect(exact).toHaveBeenCalledOnce();
      exact.mockRestore();
    },
  );

  test('large images, in turn through two connectors, give the connector’s results', () => {
    const data = noise(4 * 200_000);
    const adobe = ColorSpace.get('ADOBE_RGB');
    for (const [from, to] of [
      [srgb, adobe],
      [adobe, srgb],
      [srgb, adobe],
      [ColorSpace.get('DISPLAY_P3'), srgb],
    ]) {
      const got = convert(info(CT_RGBA_8888, AT_UNPREMUL, from), data, info(CT_RGBA_8888, AT_UNPREMUL, to));
      const exact = ColorSpace.connect(from, to).transform(
        Float64Array.from(data, (byte) => byte / 255),
        4,
      );
      expectClose(
        got,
        exact.map((value) => value * 255),
        0.6,
      );
    }
  });

  test('black, white and grays are kept exactly', () => {
    const grays = Uint8Array.from({ length: 256 * 3 }, (_, i) => i / 3);
    expect(convert(info(CT_RGB_888), grays, info(CT_RGB_888, AT_OPAQUE, ColorSpace.get('DISPLAY_P3')))).toEqual(grays);
  });
});

describe('memory', () => {
  test('rows have strides and need no alignment, and the bytes between them are left alone', () => {
    const source = Uint8Array.of(0, 1, 2, 3, 99, 4, 5, 6).subarray(1);
    const target = new Uint8Array(11).fill(7);
    const bgra = info(ColorInfo.CT_BGRA_8888);
    convertPixels(
      { info: info(CT_RGB_888), data: source, rowBytes: 4 },
      { info: bgra, data: target.subarray(1), rowBytes: 6 },
      1,
      2,
    );
    expect([...target]).toEqual([7, 3, 2, 1, 255, 7, 7, 6, 5, 4, 255]);
  });

  test('the two sides may overlap in any way', () => {
    const type = fc.constantFrom(...TYPES);
    check(
      fc.property(type, type, fc.nat(40), fc.nat(40), fc.constantFrom(1, 7, 1100), (a, b, fromAt, toAt, width) => {
        const [from, to] = [info(a), info(b, AT_PREMUL, ColorSpace.get('DISPLAY_P3'))];
        const data = samples(from, width * 2);
        const want = convert(from, data, to);
        const memory = new Uint8Array(40 + width * 2 * 16);
        memory.set(data, fromAt);
        convertPixels(
          { info: from, data: memory.subarray(fromAt) },
          { info: to, data: memory.subarray(toAt) },
          width,
          2,
        );
        expectClose(memory.subarray(toAt, toAt + want.length), want, 0);
      }),
    );
  });
});

describe('bad input is named, and nothing is written', () => {
  const good = { info: info(CT_RGBA_8888), data: noise(16) };
  const floats = new Float32Array(16).fill(0.5).fill(NaN, 14, 15);
  test.for<[string, object, number, RegExp]>([
    ['a short source', { ...good, data: noise(15) }, 2, /15 bytes.*16/],
    ['a short destination', { ...good, data: noise(24) }, 3, /destination has 16 bytes.*24/],
    ['a short row', { ...good, rowBytes: 7 }, 2, /rowBytes.*8.*7/],
    ['a fractional width', good, 1.5, /width.*1.5/],
    ['NaN', { info: info(CT_RGBA_F32), data: floats }, 2, /B of the pixel at \(1, 1\) is NaN/],
    ['an unknown type', { ...good, info: info(ColorInfo.CT_UNKNOWN) }, 2, /CT_UNKNOWN/],
    ['a plain array', { ...good, data: [1, 2] }, 2, /typed array.*\[1, 2\]/],
  ])('%s', ([, source, width, message]) => {
    const data = new Uint8Array(16).fill(7);
    expect(() => convertPixels(source as never, { ...good, data }, width, 2)).toThrow(message);
    expect(data).toEqual(new Uint8Array(16).fill(7));
  });

  test('a color type out of range', () => {
    expect(() => ColorInfo.bytesPerPixel(26)).toThrow(/0 to 25.*26/);
  });
});

test('ColorInfo is a value', () => {
  const premultiplied = info(CT_RGBA_8888).with({ alphaType: AT_PREMUL });
  expect(premultiplied.equals(info(CT_RGBA_8888, AT_PREMUL))).toBe(true);
  expect(premultiplied.equals(info(CT_RGBA_8888))).toBe(false);
  expect(info(CT_RGB_888, AT_PREMUL).isOpaque).toBe(true);
});
