import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ColorSpace, Rgb } from '../../src/index.ts';
import { between, check, expectClose, RGB_SPACES, SPACES, unitTriple } from '../support.ts';

const srgb = ColorSpace.get('SRGB');
const p3 = ColorSpace.get('DISPLAY_P3');
const geometry = { name: 'Test', primaries: srgb.primaries, whitePoint: srgb.whitePoint };

describe('named spaces', () => {
  test('there are 19, each one instance with its place as its id', () => {
    expect(SPACES.map((space) => space.id)).toEqual(Array.from({ length: 19 }, (_, i) => i));
    expect(ColorSpace.get('OK_LAB')).toBe(SPACES[18]);
  });

  test('ProPhoto is wide, though Android says it is not', () => {
    expect(ColorSpace.get('PRO_PHOTO_RGB').isWideGamut).toBe(true);
  });

  test('Adobe RGB is still wide with its primaries rounded as in a profile', () => {
    const primaries = [0.6399, 0.3301, 0.21, 0.71, 0.1501, 0.0601];
    expect(new Rgb({ ...geometry, primaries, transfer: 2.2 }).isWideGamut).toBe(true);
  });

  test('adapting to the same white, or a space that is not RGB, changes nothing', () => {
    expect(ColorSpace.adapt(srgb, ColorSpace.ILLUMINANT_D65)).toBe(srgb);
    expect(ColorSpace.adapt(ColorSpace.get('CIE_LAB'), ColorSpace.ILLUMINANT_A)).toBe(ColorSpace.get('CIE_LAB'));
    expect(ColorSpace.adapt(srgb, ColorSpace.ILLUMINANT_A).id).toBe(ColorSpace.MIN_ID);
  });
});

describe('custom spaces', () => {
  test('functions define a curve, which is mirrored below zero', () => {
    const space = new Rgb({ ...geometry, transfer: { decode: (x) => x * x, encode: Math.sqrt }, min: -1 });
    expect(space.toLinear(0.5, -0.5, 1)).toEqual([0.25, -0.25, 1]);
    expect(space.fromLinear(0.25, -0.25, 4)).toEqual([0.5, -0.5, 1]);
    expect(space.transferParameters).toBeNull();
  });

  test('each channel can have its own curve, and a table is joined by straight lines', () => {
    const space = new Rgb({ ...geometry, transfer: [2, 1, { table: [0, 0.2, 1] }] });
    expectClose(space.toLinear(0.5, 0.5, 0.75), [0.25, 0.5, 0.6], 1e-15);
    expectClose(space.fromLinear(0.25, 0.5, 0.1), [0.5, 0.5, 0.25], 1e-15);
  });

  test('offsets move the break point of the inverse', () => {
    const space = new Rgb({ ...geometry, transfer: { a: 1, b: 0, c: 0.2, d: 0.2, e: 0.1, f: 0.1, g: 2 } });
    expectClose(space.fromLinear(0.12, 0.35, 0.1), [0.1, 0.5, 0], 1e-15);
  });

  test('a gamma is as exact as Math.pow', () => {
    check(
      fc.property(between(0.2, 10), between(0, 5), (gamma, x) => {
        const [curve] = new Rgb({ ...geometry, transfer: gamma }).curves;
        expect(Math.abs(curve.decode(x) - x ** gamma)).toBeLessThanOrEqual(2e-15 * x ** gamma);
      }),
    );
  });

  test('equality is by definition', () => {
    expect(new Rgb({ ...geometry, transfer: 2 }).equals(new Rgb({ ...geometry, transfer: 2 }))).toBe(true);
    expect(new Rgb({ ...geometry, transfer: 2 }).equals(new Rgb({ ...geometry, transfer: 2.1 }))).toBe(false);
    expect(srgb.equals('SRGB')).toBe(false);
  });
});

describe('connectors', () => {
  test('are cached, and default to sRGB and the perceptual intent', () => {
    expect(ColorSpace.connect(p3)).toBe(ColorSpace.connect(p3, srgb, 'PERCEPTUAL'));
    expect(ColorSpace.connect(p3, 'ABSOLUTE')).toMatchObject({
      source: p3,
      destination: srgb,
      renderIntent: 'ABSOLUTE',
    });
  });

  test('the identity keeps every bit, and still clamps', () => {
    const connector = ColorSpace.connect(ColorSpace.get('EXTENDED_SRGB'), srgb);
    expect(connector.isIdentity).toBe(true);
    expect(connector.transform(0.1234567890123, 1.5, -0.2)).toEqual([0.1234567890123, 1, 0]);
  });

  test('ABSOLUTE between two RGB spaces agrees with the route through XYZ', () => {
    const result = ColorSpace.connect(srgb, ColorSpace.get('DCI_P3'), 'ABSOLUTE').transform(0.5, 0.4, 0.3);
    expectClose(result, [0.5628, 0.453, 0.4004], 3e-4);
  });

  test('any color comes back from any space', () => {
    const pair = fc.tuple(fc.constantFrom(...RGB_SPACES), fc.constantFrom(...SPACES));
    check(
      fc.property(pair, unitTriple, ([from, to], rgb) => {
        const there = ColorSpace.connect(from, to).transformUnclamped(...rgb);
        const back = ColorSpace.connect(to, from).transformUnclamped(...there);
        // Compared as light, since a pure gamma magnifies rounding at zero. BT.709's curve has a gap of 6e-5.
        expectClose(from.toLinear(back), from.toLinear(...rgb), 2e-4);
      }),
      3000,
    );
  });

  test('white and gray stay exactly neutral between RGB spaces', () => {
    for (const space of RGB_SPACES) {
      const [r, g, b] = ColorSpace.connect(srgb, space).transform(0.4, 0.4, 0.4);
      expect([r, b], space.name).toEqual([g, g]);
    }
    expect(ColorSpace.connect(srgb, p3).transformUnclamped(1, 1, 1)).toEqual([1, 1, 1]);
  });

  test('convert arrays in place, with a stride, and into a given array', () => {
    const { transform } = ColorSpace.connect(srgb, p3);
    const red = [0.9174876, 0.2002868, 0.1385606];
    const rgba = Float32Array.of(1, 0, 0, 0.5, 1, 0, 0, 7);
    expect(transform(rgba, 4)).toBe(rgba);
    expectClose(rgba, [...red, 0.5, ...red, 7], 1e-6);
    expectClose(transform(1, 0, 0, [9, 9, 9, 9], 1), [9, ...red], 1e-6);
  });
});

describe('bad input', () => {
  const { transform } = ColorSpace.connect(srgb, p3);
  test.for<[string, () => unknown, RegExp]>([
    ['an unknown name', () => ColorSpace.get('P3' as never), /DISPLAY_P3.*"P3"/],
    ['a name for a space', () => ColorSpace.connect(srgb, 'DISPLAY_P3' as never), /ColorSpace.get.*"DISPLAY_P3"/],
    ['an unknown intent', () => ColorSpace.connect(srgb, p3, 'BEST' as never), /"BEST"/],
    ['NaN', () => transform(0, NaN, 0), /second component.*NaN/],
    ['a short array', () => transform([1, 0]), /2 numbers/],
    ['a short result', () => transform(1, 0, 0, [0, 0, 0], 1), /offset 1/],
    ['bytes', () => transform(new Uint8Array(3) as never), /convertPixels/],
    [
      'a singular matrix',
      () => new Rgb({ name: 'x', toXyz: [1, 2, 3, 2, 4, 6, 0, 0, 1], transfer: 1 }),
      /singular.*2, 4, 6/,
    ],
    [
      'primaries in a line',
      () => new Rgb({ ...geometry, primaries: [0.1, 0.1, 0.2, 0.2, 0.3, 0.3], transfer: 1 }),
      /singular/,
    ],
    [
      'a falling function',
      () => new Rgb({ ...geometry, transfer: { decode: (x) => -x, encode: (x) => -x } }),
      /increasing/,
    ],
    ['an empty range', () => new Rgb({ ...geometry, transfer: 1, min: 1 }), /1 and 1/],
    ['a fourth component', () => srgb.getMaxValue(3), /is 3/],
  ])('%s is named', ([, call, message]) => {
    expect(call).toThrow(message);
  });

  test('an array with a NaN is not written', () => {
    const values = [1, 0, 0, 0, NaN, 0];
    expect(() => transform(values)).toThrow(/index 4.*NaN/);
    expect(values).toEqual([1, 0, 0, 0, NaN, 0]);
  });
});
