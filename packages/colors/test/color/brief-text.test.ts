import { existsSync, readFileSync } from 'node:fs';
import ColorJs from 'colorjs.io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NOTATION_NAMES } from '../../src/color/notations.ts';
import { Color, ColorSpace, readIccProfile } from '../../src/index.ts';
import { between, check, unitTriple } from '../support.ts';

const GAMUTS = (['SRGB', 'DISPLAY_P3', 'ADOBE_RGB', 'BT2020', 'PRO_PHOTO_RGB'] as const).map((name) =>
  ColorSpace.get(name),
);
const notation = fc.constantFrom(...NOTATION_NAMES);
const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 254, 255));
/** One channel at least is at an end of its range. */
const edgeOfSrgb = fc
  .tuple(byte, byte, byte, fc.nat(2), fc.constantFrom(0, 255))
  .map(([r, g, b, at, end]) => [r, g, b].with(at, end))
  .map(([r, g, b]) => Color.fromRgb((r << 16) | (g << 8) | b));
const verdicts = (color: Color) => GAMUTS.map((space) => color.inGamut(space));

describe('toShortCss', () => {
  test('gives back the hex and the verdicts of any color on the edge of sRGB, also to Color.js', () => {
    const property = fc.property(edgeOfSrgb, notation, (color, notation) => {
      const text = color.toShortCss(notation);
      const again = Color.parse(text);
      expect([again.toHex(), again.notation, verdicts(again)]).toEqual([color.toHex(), notation, verdicts(color)]);
      // Color.js has another curve for rec2020.
      if (notation === 'rec2020') return;
      const bytes = new ColorJs(text).to('srgb').coords.map((value) => Math.round((value ?? 0) * 255) + 0);
      expect(bytes).toEqual(color.coords());
      expect(text).not.toMatch(/\.\d{7}/);
    });
    check(property, 6000);
  });

  test('keeps a color on its side of any gamut, however close to the edge', () => {
    const space = fc.constantFrom(...GAMUTS.slice(0, 4), ColorSpace.get('DCI_P3'), ColorSpace.get('ACESCG'));
    const end = fc.constantFrom(0, 1, -1e-3, -1e-5, 1e-5, 1 - 1e-5, 1 + 1e-5, 1.001);
    const property = fc.property(
      space,
      unitTriple,
      fc.nat(2),
      end,
      between(0, 1),
      notation,
      (gamut, rgb, at, value, alpha, notation) => {
        const color = new Color(gamut, rgb.with(at, value), alpha);
        const again = Color.parse(color.toShortCss(notation, gamut));
        expect([again.toHex(), again.inGamut(gamut), verdicts(again)]).toEqual([
          color.toHex(),
          color.inGamut(gamut),
          verdicts(color),
        ]);
      },
    );
    check(property, 4000);
  });

  test.each([
    ['#ff0000', 'oklch', 'oklch(0.628 0.2576 29.23)'],
    ['#0a84ff', 'xyz-d65', 'color(xyz-d65 0.264 0.238 0.976)'],
    ['#336699', 'hsl', 'hsl(210 50% 40%)'],
    ['#808080', 'srgb', 'color(srgb 0.502 0.502 0.502)'],
    ['oklch(63.15% 0.28 5.5 / 0.25)', 'oklch', 'oklch(0.6315 0.28 5.5 / 0.25)'],
  ] as const)('writes %s in %s as %s', (css, notation, text) => {
    expect(Color.parse(css).toShortCss(notation)).toBe(text);
  });
});

describe('the edge of a gamut', () => {
  const CORNERS = ['red', 'lime', 'blue', 'yellow', 'cyan', 'magenta', 'white', 'black'].map(Color.parse);

  test.for(['sRGB.icc', 'colord/sRGB.icc', 'colord/Rec709.icc', 'colord/AdobeRGB1998.icc'])(
    "Debian's %s holds the corners of sRGB",
    (name, { skip }) => {
      const path = `/usr/share/color/icc/${name}`;
      if (!existsSync(path)) skip('The profile is not installed.');
      const profile = readIccProfile(readFileSync(path));
      expect(CORNERS.filter((color) => !color.inGamut(profile))).toEqual([]);
      expect(CORNERS.filter((color) => !color.to(profile).toGamut(profile, 'clip').inGamut())).toEqual([]);
      expect(Color.parse('color(srgb 1 -0.03 0)').inGamut(profile)).toBe(false);
    },
  );

  test('a negative number is outside ACEScg, as in Color.js, and inside extended sRGB', () => {
    const [acescg, extended] = [ColorSpace.get('ACESCG'), ColorSpace.get('EXTENDED_SRGB')];
    for (const rgb of [
      [0.5, -0.006, 0.1],
      [0.5, 0.006, 0.1],
      [3, 2, 1],
    ] as [number, number, number][]) {
      const color = new Color(acescg, rgb);
      expect(color.inGamut(acescg)).toBe(new ColorJs('acescg', rgb).inGamut());
      for (const method of ['clip', 'css'] as const)
        expect(Math.min(...color.toGamut(acescg, method).components)).toBeGreaterThanOrEqual(0);
    }
    expect(new Color(extended, [1.2, -0.2, 0]).inGamut(extended)).toBe(true);
  });
});
