import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Color,
  ColorSpace,
  IccProfileError,
  inspectIccProfile,
  readIccProfile,
  Rgb,
  writeIccProfile,
} from '../../src/index.ts';
import { between, check, expectClose, RGB_SPACES } from '../support.ts';
import { askLittleCms, curv, desc, matrixTags, para, profile, xyz } from './profiles.ts';

const srgb = ColorSpace.get('SRGB');
const PCS = new Rgb({ name: 'PCS', toXyz: [1, 0, 0, 0, 1, 0, 0, 0, 1], whitePoint: [0.9642, 1, 0.8249], transfer: 1 });
const STEPS = [0, 0.02, 0.2, 0.6, 1];
const GRID = STEPS.flatMap((r) => STEPS.flatMap((g) => STEPS.map((b) => [r, g, b])));
const GRAYS = STEPS.map((gray) => [gray]);

function expectSameAsLittleCms(space: Rgb, bytes: Uint8Array, tolerance = 1e-4) {
  const colors = space.isGray ? GRAYS : GRID;
  const ours = colors.flatMap(([r, g = r, b = r]) => ColorSpace.connect(space, PCS).transformUnclamped(r, g, b));
  expectClose(ours, askLittleCms(bytes, colors).xyz, tolerance);
}

describe('reading', () => {
  const CURVES = Object.entries({
    'an empty curv': curv(),
    'a curv with a gamma': curv(461),
    'a curv with samples': curv(0, 2000, 12000, 33000, 65535),
    'para 0': para(0, 2.2),
    'para 1': para(1, 2, 1.1, -0.1),
    'para 2': para(2, 2, 1, -0.05, 0.05),
    'para 3': para(3, 2.2, 0.9, 0.1, 0.2, 0.07),
    'para 4': para(4, 2.2, 0.88, 0.1, 0.2, 0.07, 0.02, 0.01),
  });

  test.for(CURVES)('a matrix profile with %s converts as in LittleCMS', ([, curve]) => {
    for (const version of [2, 4]) {
      const bytes = profile(matrixTags(curve), { version });
      expectSameAsLittleCms(readIccProfile(bytes), bytes);
    }
  });

  test.for(CURVES)('a gray profile with %s converts as in LittleCMS', ([, curve]) => {
    for (const pcs of ['XYZ ', 'Lab ']) {
      const bytes = profile({ kTRC: curve }, { space: 'GRAY', pcs });
      expectSameAsLittleCms(readIccProfile(bytes), bytes);
    }
  });

  test.for(CURVES)('a profile with %s can be the destination', ([, curve]) => {
    const space = readIccProfile(profile(matrixTags(curve, para(0, 1.8), curve)));
    const there = ColorSpace.connect(space, PCS).transformUnclamped(0.2, 0.5, 0.9);
    expectClose(ColorSpace.connect(PCS, space).transform(there), [0.2, 0.5, 0.9], 1e-9);
  });

  test('a gray profile as the destination takes luminance', () => {
    const gray = readIccProfile(profile({ kTRC: curv() }, { space: 'GRAY' }));
    const [y] = ColorSpace.connect(srgb, gray).transform(0, 1, 0);
    expect(y).toBeCloseTo(0.717, 3);
    expect(Color.parse('lime').inGamut(gray)).toBe(false);
    expect(Color.parse('gray').inGamut(gray)).toBe(true);
  });

  test('the space has the name of the profile, and the white of the device', () => {
    const bytes = profile(
      { ...matrixTags(curv()), desc: desc('Studio\n27'), wtpt: xyz(0.9505, 1, 1.089) },
      { version: 2 },
    );
    const space = readIccProfile(bytes);
    expect([space.name, space.whitePoint]).toEqual(['Studio 27', ColorSpace.ILLUMINANT_D65]);
    expectSameAsLittleCms(space, bytes);
    expect(Color.parse('white').inGamut(space)).toBe(true);
  });

  test('takes an ArrayBuffer, or a view into a larger one', () => {
    const bytes = writeIccProfile(srgb);
    expect(readIccProfile(bytes.buffer).isSrgb).toBe(true);
    expect(readIccProfile(Uint8Array.of(9, ...bytes, 9).subarray(1)).isSrgb).toBe(true);
    expect(() => readIccProfile('sRGB.icc' as never)).toThrow(/typed array.*"sRGB.icc"/);
  });
});

describe('refusing', () => {
  const tags = matrixTags(curv());
  test.for<[string, Uint8Array, string, RegExp]>([
    ['a LUT profile', profile({ ...tags, A2B0: curv(), desc: desc('Proofer') }), 'lut', /"Proofer".*lookup tables/],
    ['a CMYK profile', profile({ A2B0: curv() }, { kind: 'prtr', space: 'CMYK' }), 'cmyk', /CMYK/],
    ['a named profile', profile({}, { kind: 'nmcl' }), 'named', /named colors/],
    ['iccMAX', profile(tags, { version: 5 }), 'unsupported', /version 5.0/],
    ['over 16 MB', Buffer.concat([profile(tags)], 16 * 2 ** 20 + 1), 'too-large', /16777217 bytes.*16 MB/],
    ['another file', Buffer.alloc(500, 'text'), 'damaged', /"text", not "acsp"/],
    ['a cut one', profile(tags).subarray(0, 250), 'damaged', /cut short, at 250/],
    ['a missing tag', profile({ rTRC: curv() }), 'damaged', /no rXYZ tag/],
    ['a singular matrix', profile({ ...tags, gXYZ: tags.rXYZ }), 'damaged', /singular/],
    ['a flat curve', profile(matrixTags(curv(7, 7, 7))), 'damaged', /must rise/],
    ['an unknown function', profile(matrixTags(para(5, 1))), 'damaged', /function number 5/],
  ])('%s', ([, bytes, code, message]) => {
    expect(() => readIccProfile(bytes)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });

  test('16 MB exactly is read, and a refused profile can still be described', () => {
    expect(readIccProfile(Buffer.concat([profile(tags)], 16 * 2 ** 20)).name).toBe('ICC profile');
    expect(inspectIccProfile(profile({}, { kind: 'prtr', space: 'CMYK' }))).toMatchObject({
      kind: 'lut',
      colorSpace: 'CMYK',
    });
  });

  test('damaged bytes give an IccProfileError, or a space that converts to finite numbers', () => {
    const sound = [
      writeIccProfile(ColorSpace.get('DISPLAY_P3')),
      writeIccProfile(ColorSpace.get('BT2020_PQ')),
      profile({ ...matrixTags(curv(0, 900, 65535), para(4, 2.2, 0.88, 0.1, 0.2, 0.07, 0.02, 0.01)), desc: desc('A') }),
      profile({ kTRC: para(2, 2, 1, -0.05, 0.05), wtpt: xyz(0.95, 1, 1.09) }, { space: 'GRAY', pcs: 'Lab ' }),
    ];
    const edit = fc.tuple(between(0, 1), fc.oneof(fc.constantFrom(0, 127, 128, 255), fc.nat(255)));
    const outcomes = { read: 0, refused: 0 };
    check(
      fc.property(
        fc.constantFrom(...sound),
        fc.array(edit, { minLength: 1, maxLength: 8 }),
        fc.option(between(0, 1)),
        (original, edits, cut) => {
          const bytes = Uint8Array.from(original);
          for (const [place, byte] of edits) bytes[Math.floor(place * Math.min(bytes.length, 640))] = byte;
          let space;
          try {
            space = readIccProfile(cut !== null && edits.length === 1 ? bytes.subarray(0, cut * bytes.length) : bytes);
          } catch (error) {
            expect(error).toBeInstanceOf(IccProfileError);
            outcomes.refused++;
            return;
          }
          outcomes.read++;
          for (const { transform } of [ColorSpace.connect(space, srgb), ColorSpace.connect(srgb, space)]) {
            expect(transform([0, 0, 0, 1, 1, 1, 1, 0, 0.3]).filter((value) => !(value >= 0 && value <= 1))).toEqual([]);
          }
        },
      ),
      4000,
    );
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(500);
  });
});

describe('writing', () => {
  test.for(RGB_SPACES.map((space) => [space.name, space] as const))(
    '%s opens in LittleCMS, and comes back',
    ([name, space]) => {
      const bytes = writeIccProfile(space);
      const [peak] = space.toLinear(1, 1, 1);
      expectSameAsLittleCms(space, bytes, 1e-4 * peak);
      expect(askLittleCms(bytes, GRID).name).toBe(name);
      expect(inspectIccProfile(bytes)).toMatchObject({ version: '4.4', deviceClass: 'mntr', kind: 'matrix' });
      const read = readIccProfile(bytes);
      expect([read.name, ColorSpace.connect(read, space).isIdentity]).toEqual([name, true]);
    },
  );

  const geometry = {
    name: 'Custom',
    primaries: [0.66, 0.33, 0.25, 0.65, 0.14, 0.07],
    whitePoint: ColorSpace.ILLUMINANT_D55,
  };
  test.for(
    Object.entries({
      functions: new Rgb({ ...geometry, transfer: { decode: (x) => x ** 3, encode: Math.cbrt } }),
      'three curves': new Rgb({ ...geometry, transfer: [1.8, { table: [0, 0.1, 1] }, srgb.curves[0]] }),
      offsets: new Rgb({ ...geometry, transfer: { a: 0.9, b: 0, c: 0.1, d: 0.1, e: 0.05, f: 0.04, g: 2 } }),
      'an adapted white': ColorSpace.adapt(srgb, ColorSpace.ILLUMINANT_A, 'CIECAT02'),
      'grays alone': new Rgb({ ...geometry, gray: true, transfer: 2.2 }),
    }),
  )('a space with %s opens in LittleCMS, and comes back', ([, space]) => {
    const bytes = writeIccProfile(space);
    expectSameAsLittleCms(space, bytes);
    expectSameAsLittleCms(readIccProfile(bytes), bytes);
    expectClose(readIccProfile(bytes).whitePoint, space.whitePoint, 1e-4);
  });

  test('any primaries, white and gamma give the same results in LittleCMS', () => {
    const near = (values: readonly number[]) => fc.tuple(...values.map((value) => between(value - 0.05, value + 0.05)));
    check(
      fc.property(near(srgb.primaries), near([0.32, 0.34]), between(1, 3), (primaries, whitePoint, transfer) => {
        const space = new Rgb({ name: 'Any', primaries, whitePoint, transfer });
        const bytes = writeIccProfile(space);
        // A white within 1e-3 of D50 is not adapted by a connector, but is by a profile.
        const isNearD50 = whitePoint.every((value, i) => Math.abs(value - ColorSpace.ILLUMINANT_D50[i]) < 2e-3);
        expectSameAsLittleCms(space, bytes, isNearD50 ? 1e-2 : 1e-4);
        expect(Color.parse('white').inGamut(readIccProfile(bytes))).toBe(true);
      }),
      100,
    );
  });

  test('the description may be any text, and a space that is not RGB is refused', () => {
    expect(readIccProfile(writeIccProfile(srgb, { description: '色 🎨' })).name).toBe('色 🎨');
    expect(() => writeIccProfile(ColorSpace.get('CIE_LAB') as never)).toThrow(/RGB space.*L\*a\*b\*/);
  });
});
