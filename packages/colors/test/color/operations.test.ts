import ColorJs from 'colorjs.io';
import * as culori from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Color, ColorSpace, colorVisionMatrix, type HueMethod } from '../../src/index.ts';
import { between, check, expectClose, RGB_SPACES, unitTriple } from '../support.ts';

const srgb = ColorSpace.get('SRGB');

test.for(['hsl', 'hwb', 'lch', 'oklch'] as const)('the %s view agrees with Color.js, and leads back', (notation) => {
  check(
    fc.property(unitTriple, (rgb) => {
      const coords = new Color(srgb, rgb).coords(notation);
      expectClose(Color.fromCoords(notation, coords).to(srgb).components, rgb, 1e-9);
      expectClose(new ColorJs(notation, coords).to('srgb').coords as number[], rgb, 1e-9);
    }),
  );
});

test.for<[HueMethod, number]>([
  ['shorter', 10],
  ['longer', 190],
  ['increasing', 190],
  ['decreasing', 10],
])('the %s way from hue 40 to 340 passes %d', ([hue, middle]) => {
  const mixed = Color.oklch(0.6, 0.1, 40).mix('oklch(0.6 0.1 340)', 0.5, { space: 'oklch', hue });
  expect(mixed.coords()).toEqual([0.6, 0.1, middle]);
});

test('a mix in Rec. 2020 is the mean of the components', () => {
  const mixed = Color.parse('color(rec2020 1 0 0.2)').mix('color(rec2020 0 1 0.4)', 0.5, { space: 'rec2020' });
  expect(mixed.toCss()).toBe('color(rec2020 0.5 0.5 0.3)');
});

test('both gamut mappings end inside any space, and leave a color there alone', () => {
  const color = fc.tuple(between(0, 1.2), between(0, 0.6), between(0, 360)).map((lch) => Color.oklch(...lch));
  check(
    fc.property(color, fc.constantFrom(...RGB_SPACES), fc.constantFrom('css', 'clip'), (color, space, method) => {
      const mapped = color.toGamut(space, method);
      expect(mapped.inGamut(space)).toBe(true);
      expect(mapped.toGamut(space, method)).toBe(mapped);
    }),
    1000,
  );
});

test('clipping limits each channel', () => {
  expect(Color.parse('color(srgb 1.2 0.5 -0.1 / 0.5)').toGamut(srgb, 'clip').toCss()).toBe('color(srgb 1 0.5 0 / 0.5)');
});

test.for([
  ['protan', culori.filterDeficiencyProt],
  ['deutan', culori.filterDeficiencyDeuter],
  ['tritan', culori.filterDeficiencyTrit],
] as const)(
  "%s vision has Machado's matrices, as culori does, and applies them to linear light",
  ([deficiency, peer]) => {
    for (let tenths = 0; tenths <= 10; tenths++) {
      const { r, g, b } = peer(tenths / 10)({ mode: 'rgb', r: 0.7, g: 0.2, b: 0.5 });
      const seen = Color.parse('color(srgb-linear 0.7 0.2 0.5)')
        .to(srgb)
        .simulateColorVision(deficiency, tenths / 10);
      expectClose(seen.coords('srgb-linear'), [r, g, b], 1e-6);
    }
    const [low, middle, high] = [0.3, 0.35, 0.4].map((severity) => colorVisionMatrix(deficiency, severity));
    expectClose(
      middle,
      low.map((value, i) => (value + high[i]) / 2),
      1e-12,
    );
  },
);

test('bad arguments are named', () => {
  const red = Color.parse('red');
  expect(() => red.mix('blue', NaN)).toThrow(/NaN/);
  expect(() => red.mix('blue', 0.5, { hue: 'short' as never })).toThrow(/"short"/);
  expect(() => red.simulateColorVision('protan', 2)).toThrow(/severity.*2/);
  expect(() => red.inGamut(ColorSpace.get('CIE_LAB') as never)).toThrow(/RGB space/);
  expect(() => red.contrast('nope')).toThrow(/"nope"/);
});
