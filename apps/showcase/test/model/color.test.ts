import { Color, ColorSpace } from '@chromaview/colors';
import { displayable, inGamut, oklch, p3, wcagContrast } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  adjustColor,
  colorText,
  contrastOn,
  createStarter,
  fixContrast,
  readColor,
  tonalScale,
} from '../../src/model/index.ts';
import { toMatrix } from '../../src/ui/tools/adjustments.ts';

const hex = fc.nat(0xffffff).map((rgb) => Color.fromRgb(rgb));
const wide = fc.tuple(fc.nat(100), fc.nat(30), fc.nat(359)).map(([l, c, h]) => Color.oklch(l / 100, c / 100, h));
const hueDistance = (a, b) => Math.abs(((a - b + 540) % 360) - 180);

test('a contrast fix keeps the hue, and passes after rounding to hex', () => {
  const property = fc.property(fc.oneof(hex, wide), hex, fc.constantFrom(3, 4.5, 7), (color, background, ratio) => {
    const fixed = fixContrast(color, background, ratio);
    const best = Math.max(...['black', 'white'].map((end) => wcagContrast(end, background.toHex())));
    if (!fixed) expect(best).toBeLessThan(ratio + 0.002);
    if (!fixed) return;
    expect(wcagContrast(fixed.toHex(), background.toHex())).toBeGreaterThanOrEqual(ratio);
    const [before, after] = [oklch(color.toCss())!, oklch(fixed.toCss())!];
    expect(fixed.contrast(background)).toBeGreaterThanOrEqual(ratio);
    // One step of hex is a wide angle close to gray and to black.
    if (after.c > 0.04 && after.l > 0.2)
      expect(hueDistance(before.h, after.h)).toBeLessThan(color.notation === 'hex' ? 3 : 1e-3);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test('a contrast fix goes no further than it must', () => {
  // #767676 is the lightest gray that has 4.5 on white.
  expect(fixContrast(Color.parse('#aaaaaa'), Color.parse('white'))!.toCss()).toBe('#767676');
  expect(fixContrast(Color.parse('navy'), Color.parse('white'))!.toCss()).toBe('navy');
});

test('contrast counts alpha, and a fix gives it up only if it must', () => {
  const white = Color.parse('white');
  expect(contrastOn(Color.parse('#0009'), white)).toBeCloseTo(wcagContrast('#666', 'white'), 3);
  expect([0.8, 0.1].map((alpha) => fixContrast(Color.fromRgb(0x6699ff, alpha), white)!.alpha)).toEqual([0.8, 1]);
  // Black at 54% over white is #757575, and at 53% #787878, which fails.
  expect(fixContrast(Color.parse('#00000080'), white)!.toHex()).toBe('#0000008a');
});

test('a tonal scale holds its color, darkens at every step, and stays in sRGB if the color is', () => {
  const property = fc.property(hex, (source) => {
    const color = source.toNotation('oklch');
    const tones = tonalScale(color).map((tone) => tone.color);
    const values = tones.map((tone) => oklch(tone.toCss())!);
    expect([tones.length, tones.includes(color), tones.every((tone) => tone.inGamut())]).toEqual([11, true, true]);
    for (let i = 1; i < 11; i++) expect(values[i].l).toBeLessThan(values[i - 1].l);
    for (const { c, h } of values) if (c > 0.01) expect(hueDistance(h, color.coords()[2])).toBeLessThan(0.01);
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

test('the starter palette fits Display P3, and about half of it does not fit sRGB', () => {
  const { swatches } = createStarter();
  expect(swatches.filter(({ color }) => !inGamut('p3')(color.toCss())).map(({ name }) => name)).toEqual([]);
  expect(swatches.filter(({ color }) => !displayable(color.toCss())).length).toBeGreaterThanOrEqual(18);
  expect(new Set(swatches.map(({ name }) => name)).size).toBe(swatches.length);
});

test('an adjusted wide color stays in its gamut', () => {
  const property = fc.property(
    wide,
    fc.integer({ min: -180, max: 180 }),
    fc.integer({ min: -100, max: 100 }),
    (color, hue, saturation) => {
      fc.pre(inGamut('p3')(color.toCss()));
      const adjusted = adjustColor(toMatrix({ hue, saturation, brightness: 0, contrast: 0 }).array)(color);
      const { r, g, b } = p3(adjusted.toCss())!;
      expect(Math.max(...[r, g, b].map((value) => Math.abs(value - 0.5)))).toBeLessThan(0.5001);
    },
  );
  fc.assert(property, { seed: 8, numRuns: 300 });
});

test.each([
  ['--brand: #123456;', 'oklch', '#123456'],
  ['  "brand": "#123456",', 'oklch', '#123456'],
  ['$brand: rgba(1, 2, 3, 0.5) !default; // ours', 'oklch', 'rgba(1, 2, 3, 0.5)'],
  ["const brand = 'teal' /* ours */;", 'oklch', 'teal'],
  ['color: oklch(0.5 0.1 20) !important', 'oklch', 'oklch(0.5 0.1 20)'],
  ['0x123456', 'oklch', '#123456'],
  ['abc', 'oklch', '#abc'],
  ['lab(50 −20 30)', 'oklch', 'lab(50 -20 30)'],
  ['31, 95, 139', 'oklch', 'rgb(31 95 139)'],
  ['31, 95, 139', 'hsl', 'rgb(31 95 139)'],
  ['(31\t95\t139)', 'lab', 'rgb(31 95 139)'],
  ['[0, 0, 255, 0.5]', 'oklch', 'rgb(0 0 255 / 0.5)'],
  ['0.63 0.28 5', 'oklch', 'oklch(0.63 0.28 5)'],
  ['63% 0.28 5°', 'hsl', 'oklch(0.63 0.28 5)'],
  ['210, 50, 40', 'hsl', 'hsl(210 50% 40%)'],
  ['--card: 222.2 84% 4.9%;', 'oklch', 'hsl(222.2 84% 4.9%)'],
  ['50 −20 30 / 40%', 'lab', 'lab(50 -20 30 / 0.4)'],
  ['1 1 0', ColorSpace.get('SRGB'), 'rgb(1 1 0)'],
  ['1 1 0', ColorSpace.get('DISPLAY_P3'), 'color(display-p3 1 1 0)'],
  ['0.2 0.4 0.6', ColorSpace.get('SRGB'), 'color(srgb 0.2 0.4 0.6)'],
  ...['', '31, 95', '300 300 300', '1 2 3 4 5', '1e999 0 0', 'var(--brand)', 'brand:', '#12345'].map((text) => [
    text,
    'oklch',
    undefined,
  ]),
] as const)('%j, with the picker in %s, reads as %s', (text, model, css) => {
  expect(readColor(text, { model })?.toCss()).toBe(css);
});

test('the text of a color in any space reads back with its space, its hex and its verdict', () => {
  const spaces = ColorSpace.names.map((name) => ColorSpace.get(name));
  const property = fc.property(hex, fc.constantFrom(...spaces), (source, space) => {
    const again = readColor(colorText(source.to(space)), { spaces })!;
    expect([again.space, again.toHex(), again.inGamut()]).toEqual([space, source.toHex(), true]);
  });
  fc.assert(property, { seed: 9, numRuns: 1000 });
});
