import { Color, ColorSpace, Rgb } from '@chromaview/colors';
import { ColorCodec, readPalette, writePalette } from '@chromaview/colors/palette';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { aseFile } from './support.ts';

const FORMATS = ['chromaview', 'css', 'tailwind', 'tokens', 'android', 'gpl', 'ase', 'hex'] as const;
const AWKWARD = ['"q" \'r\'', 'a */ b', '</style></color>', 'R&D', 'one\ntwo\r', 'a -->', '{a.b}', '$value', '$root', '__proto__', '50', ' x ', '--x', 'a.b', 'a', 'class', '赤', 'a\u00a0b', '\\', '\u2028', '\ud800', '\0']; // prettier-ignore

const PROFILE = new Rgb({
  name: 'Measured display',
  primaries: [0.66, 0.33, 0.28, 0.65, 0.15, 0.07],
  whitePoint: [0.31, 0.33],
  transfer: [2.2, { table: [0, 0.2, 1] }, 2.4],
});
const GRAY = new Rgb({ name: 'Gray', gray: true, whitePoint: [0.31, 0.33], transfer: 2.2 });

const unit = fc.integer({ min: 0, max: 99_991 }).map((n) => n / 99_991);
const opaqueHex = fc.nat(0xffffff).map((rgb) => Color.fromRgb(rgb));
const space = fc.constantFrom(PROFILE, ...['SRGB', 'DISPLAY_P3', 'BT2020', 'ACESCG', 'DCI_P3'].map(ColorSpace.get));
const anyColor = fc.oneof(
  fc.nat(0xffffffff).map((argb) => Color.fromArgb(argb)),
  fc.tuple(unit, unit, unit, unit).map(([l, c, h, alpha]) => Color.oklch(l, c * 0.3, h * 360, alpha)),
  fc.tuple(space, unit, unit, unit).map(([rgbSpace, ...rgb]) => new Color(rgbSpace, rgb)),
  fc
    .constantFrom('oklch(0.9 0 none)', 'hsl(120 0% 50%)', 'lab(50 80 -90)', 'red', 'rgb(0 0 0 / none)')
    .map(Color.parse),
);
const name = fc.option(
  fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', minLength: 1, maxLength: 6 })),
);
const group = fc.oneof(name, fc.constantFrom('a', 'a.b'));
const palettes = (color) =>
  fc.record({ name, swatches: fc.array(fc.record({ name, group, color }), { maxLength: 8 }) });

function reopen(palette, format) {
  const { data, warnings } = writePalette(palette, format);
  const again = readPalette(typeof data === 'string' ? new TextEncoder().encode(data) : data);
  expect([again.format, again.skipped, again.swatches.length]).toEqual([format, [], palette.swatches.length]);
  return { ...again, warnings };
}

describe.each(FORMATS)('%s', (format) => {
  test('keeps hex colors exactly, with any names and groups, in order', () => {
    const property = fc.property(palettes(opaqueHex), (palette) => {
      const again = reopen(palette, format);
      const labels = ({ swatches }) => swatches.map((swatch) => [swatch.name, swatch.group]);
      expect(again.swatches.map(({ color }) => color.toCss())).toEqual(
        palette.swatches.map(({ color }) => color.toHex()),
      );
      if (format !== 'hex') expect(labels(again)).toEqual(labels(palette));
      else if (palette.swatches.some((swatch) => swatch.name)) expect(again.warnings.join()).toMatch(/no names/);
      if (format !== 'hex' && format !== 'ase') expect(again.name).toBe(palette.name);
    });
    fc.assert(property, { seed: 11, numRuns: 200 });
  });

  test('keeps any color, or warns of the very thing it lost', () => {
    const property = fc.property(anyColor, (color) => {
      const { swatches, warnings } = reopen({ swatches: [{ color }] }, format);
      const again = swatches[0].color;
      if (format === 'chromaview')
        expect([again.components, again.alpha, warnings]).toEqual([color.components, color.alpha, []]);
      if (!again.space.equals(color.space)) expect(warnings.join()).toMatch(/converted|mapped|as XYZ/);
      const distance = Math.hypot(...again.coords('xyz-d65').map((value, i) => value - color.coords('xyz-d65')[i]));
      if (distance > 1e-5) expect(warnings.join()).toMatch(/rounded|mapped/);
      if (Math.abs(again.alpha - color.alpha) > 1e-5) expect(warnings.join()).toMatch(/rounded|no alpha/);
    });
    fc.assert(property, { seed: 12, numRuns: 200 });
  });
});

const SAMPLE = {
  swatches: [
    { name: 'Deep water', group: 'Sea', color: '#0c3456' },
    { name: '500', group: 'Sea', color: 'color(display-p3 0.4 0.4 0.4 / 0.2)' },
  ],
};

test('CSS has usable property names, and fallbacks after them', () => {
  expect(writePalette(SAMPLE, 'css').data).toBe(`:root {
  /* @group "Sea" */
  --deep-water: #0c3456; /* @name "Deep water" */
  --sea-500: color(display-p3 0.4 0.4 0.4 / 0.2); /* @name "500" */
}

@supports not ((color: oklch(0 0 0)) and (color: color(display-p3 0 0 0))) {
  /* @fallback sRGB */
  :root {
    --sea-500: #66666633;
  }
}
`);
});

test('the other text formats are as their tools expect', () => {
  const opaque = { swatches: [SAMPLE.swatches[0], { name: 'class', color: '#ff000080' }] };
  expect(writePalette(SAMPLE, 'tailwind').data).toMatch(/^@theme \{[^]*--color-deep-water: #0c3456;/);
  expect(writePalette(opaque, 'android').data).toMatch(/name="deep_water">#0C3456<[^]*name="color_class">#80FF0000</);
  expect(writePalette(opaque, 'hex').data).toBe('0c3456\nff000080\n');
  expect(writePalette(opaque, 'gpl').data).toMatch(/^GIMP Palette\nChannels: RGBA\n[^]* 12  52  86 255\tDeep water\n/);
  expect(JSON.parse(writePalette(SAMPLE, 'tokens').data).Sea[500]).toMatchObject({
    $type: 'color',
    $value: { colorSpace: 'display-p3', components: [0.4, 0.4, 0.4], alpha: 0.2 },
  });
});

test('.ase has the bytes that the format lays down', () => {
  const swatches = [
    { name: 'Red', group: 'G', color: 'red' },
    { name: 'Sky', color: 'lab(50 -10 -40)' },
  ];
  const expected = aseFile({ group: 'G' }, ['Red', 'RGB ', 1, 0, 0], 'end', ['Sky', 'LAB ', 0.5, -10, -40]);
  expect(Buffer.from(writePalette({ swatches }, 'ase').data)).toEqual(expected);
});

test.each(['chromaview', 'css', 'tailwind', 'tokens'] as const)('no name can close an element around %s', (format) => {
  const swatches = AWKWARD.map((text) => ({ name: text, group: text, color: 'red' }));
  expect(writePalette({ name: '</script>', swatches }, format).data).not.toContain('</');
});

test('bad arguments are refused', () => {
  expect(() => writePalette(SAMPLE, 'pdf' as never)).toThrow(/palette format.*gpl/);
  expect(() => writePalette([] as never, 'css')).toThrow(/must be \{ swatches/);
  expect(() => readPalette(42 as never)).toThrow(/text or bytes/);
});

test('ColorCodec is exact through JSON, and describes a space once', () => {
  const gray = fc.constant(new Color(GRAY, [0.3, 0.3, 0.3]));
  const property = fc.property(fc.array(fc.oneof(anyColor, gray)), (colors) => {
    const writer = new ColorCodec();
    const saved = JSON.parse(
      JSON.stringify({ colors: colors.map((color) => writer.encode(color)), spaces: writer.spaces }),
    );
    const reader = new ColorCodec(saved.spaces);
    expect(saved.spaces.length).toBeLessThanOrEqual(2);
    for (const [i, color] of colors.entries()) {
      const again = reader.decode(saved.colors[i]);
      expect([again.equals(color), again.components, again.toCss()]).toEqual([true, color.components, color.toCss()]);
    }
  });
  fc.assert(property, { seed: 13, numRuns: 50 });
});
