import { Color } from '@chromaview/colors';
import { displayable, inGamut, oklch, wcagContrast } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrastOn, createStarter, fixContrast, tonalScale } from '../../src/model/index.ts';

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
