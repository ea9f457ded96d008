import ColorJs from 'colorjs.io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Color, ColorSpace, type ColorNotation } from '../../src/index.ts';
import { between, check, expectClose, SPACES, unitTriple } from '../support.ts';

const NOTATIONS: ColorNotation[] = [
  'hex',
  'rgb',
  'hsl',
  'hwb',
  'lab',
  'lch',
  'oklab',
  'oklch',
  'srgb',
  'srgb-linear',
  'display-p3',
  'display-p3-linear',
  'a98-rgb',
  'prophoto-rgb',
  'rec2020',
  'xyz-d50',
  'xyz-d65',
];
const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [bits & 1, (bits >> 1) & 1, bits >> 2]);
const srgb = ColorSpace.get('SRGB');
const p3 = ColorSpace.get('DISPLAY_P3');

describe('reading', () => {
  test.for([
    ['rgb(calc(100 + 28) 0 calc(50% * 2))', 'rgb(128 0 255)'],
    ['hsl(calc(1turn / 3) 100% 25%)', 'hsl(120 100% 25%)'],
    ['oklch(min(0.7, 0.9) clamp(0, 0.5, 0.1) 190 / calc(1 / 4))', 'oklch(0.7 0.1 190 / 0.25)'],
    ['rgb(calc(300) calc(-5) 0)', 'rgb(255 0 0)'],
    ['rgb(from #102030 b g r / 0.5)', 'rgb(48 32 16 / 0.5)'],
    ['hsl(from red calc(h + 120) s l)', 'hsl(120 100% 50%)'],
    ['oklch(from oklch(0.6 0.1 20) calc(l + 0.1) c h)', 'oklch(0.7 0.1 20)'],
    ['color(from color(rec2020 0.2 0.4 0.6) rec2020 b g r)', 'color(rec2020 0.6 0.4 0.2)'],
    ['rgb(from color-mix(in srgb, red, blue) r g 0)', 'rgb(127.5 0 0)'],
    ['color-mix(in srgb, red calc(10% + 15%), blue)', 'color(srgb 0.25 0 0.75)'],
    ['color-mix(in srgb, rgb(from red g r b), black)', 'color(srgb 0 0.5 0)'],
    ['rgb(1 /* green */ 2 3)', 'rgb(1 2 3)'],
  ])('%s is %s', ([css, same]) => {
    const [got, want] = [Color.parse(css), Color.parse(same)];
    expectClose([...got.coords('xyz-d65'), got.alpha], [...want.coords('xyz-d65'), want.alpha], 1e-9);
  });

  test('a relative color uses the Rec. 2020 curve of browsers', () => {
    expect(Color.parse('color(from color(rec2020 0.5 0.5 0.5) xyz x y z)').luminance).toBeCloseTo(0.2597, 4);
    expectClose(
      Color.parse('color(from color(srgb-linear 0.2597194 0.2597194 0.2597194) rec2020 r g b)').components,
      [0.5, 0.5, 0.5],
      1e-6,
    );
  });

  test('what is no color is named in the error', () => {
    expect(() => Color.parse('blurple')).toThrow(/"blurple" is not a CSS color/);
    expect(() => Color.parse('var(--accent)')).toThrow(/getComputedStyle/);
    expect(() => Color.from(0xff0000 as never)).toThrow(/Color.fromRgb/);
    expect(() => Color.oklch(0.5, NaN, 0)).toThrow(/NaN/);
    expect(() => new Color(srgb, [0, 0, 0], 2)).toThrow(/Alpha.*2/);
  });

  test.for(['constructor', '__proto__', 'currentcolor', 'rgb(1 2 3 / var(--a))', 'red blue', '('.repeat(3000)])(
    'bad text %# gives null',
    (text) => expect(Color.tryParse(text)).toBeNull(),
  );

  test('any text gives null or a color that can be written and read again', () => {
    const number = fc.constantFrom(
      '0',
      '1',
      '.5',
      '-3',
      '50%',
      '120%',
      '1e3',
      '1e-9',
      '1e40',
      '1e999',
      'none',
      '90deg',
      'calc(infinity)',
      'calc(NaN)',
      'calc(-infinity)',
      'calc(1 / 0)',
      'r',
      'l',
      'h',
      '/',
      ',',
    );
    const head = fc.constantFrom(
      'rgb(',
      'hsl(',
      'hwb(',
      'lab(',
      'lch(',
      'oklab(',
      'oklch(',
      'color(srgb ',
      'color(xyz ',
      'color(a98-rgb ',
      'rgb(from teal ',
      'oklch(from teal ',
      'hsl(from teal ',
    );
    const text = fc
      .tuple(head, number, number, number, fc.option(number))
      .map(([start, a, b, c, alpha]) => `${start}${a} ${b} ${c}${alpha ? ` / ${alpha}` : ''})`);
    let colors = 0;
    check(
      fc.property(text, fc.constantFrom(undefined, ...NOTATIONS), (css, notation) => {
        const written = Color.tryParse(css)?.toCss({ notation });
        if (written === undefined) return;
        colors++;
        expect(written.replace(/^#.*/, '')).not.toMatch(/NaN|Infinity|\de/i);
        expect(Color.tryParse(written), written).not.toBeNull();
      }),
      5000,
    );
    expect(colors).toBeGreaterThan(500);
  });
});

describe('a typed color comes back as typed', () => {
  test.for([
    'blue',
    '#00f',
    '#0000ff',
    '#0000ff80',
    'transparent',
    'rgb(0 0 255)',
    'rgb(0, 0, 255)',
    'rgba(0, 0, 255, 0.5)',
    'rgb(0% 0% 100%)',
    'hsl(240 100% 50%)',
    'hsl(120 0% 50%)',
    'hwb(240 0% 0%)',
    'lab(29.57 68.3 -112.03)',
    'lch(50 0 270)',
    'oklch(0.452 0.313 264.1)',
    'oklch(45.2% 0.313 0.7turn / 30%)',
    'oklch(0.5 none none)',
    'oklab(0.5 -0.1 0.1)',
    'color(xyz 0.2 0.3 0.4)',
    'color(rec2020 0.123456789 0 1.5)',
    ...CORNERS.map((rgb) => `color(srgb ${rgb.join(' ')})`),
    ...CORNERS.map((rgb) => `color(display-p3 ${rgb.join(' ')})`),
  ])('%s', (css) => {
    expect(Color.parse(css).toCss()).toBe(css);
  });

  test('only its spelling is tidied', () => {
    expect(Color.parse(' OKLCH( .50 1e-7  20.0/.5 ) ').toCss()).toBe('oklch(0.5 0.0000001 20 / 0.5)');
  });

  test('its notation and hue survive a change of alpha', () => {
    expect(Color.parse('hsl(120 0% 50%)').withAlpha(0.5).toCss()).toBe('hsl(120 0% 50% / 0.5)');
    expect(JSON.stringify([Color.parse('teal')])).toBe('["teal"]');
  });
});

describe('a trip through OKLCH', () => {
  const survives = (rgb: number) => {
    const back = Color.oklch(...Color.fromRgb(rgb).coords('oklch'));
    return back.inGamut() && back.toRgb() === rgb;
  };

  test('keeps every color on the surface of the sRGB cube, where rounding could push one out', () => {
    const lost = [];
    for (let pair = 0; pair < 65536; pair++) {
      const [a, b] = [pair >> 8, pair & 255];
      for (const end of [0, 255]) {
        lost.push(
          ...[(end << 16) | pair, (a << 16) | (end << 8) | b, (pair << 8) | end].filter((rgb) => !survives(rgb)),
        );
      }
    }
    expect(lost).toEqual([]);
  });

  test('keeps 8-bit colors as text too', () => {
    const byte = between(0, 255).map(Math.round);
    check(
      fc.property(byte, byte, byte, (r, g, b) => {
        const rgb = (r << 16) | (g << 8) | b;
        const back = Color.parse(Color.fromRgb(rgb).toCss({ notation: 'oklch' }));
        expect([survives(rgb), back.inGamut(), back.toRgb()]).toEqual([true, true, rgb]);
      }),
      3000,
    );
  });

  test.for(NOTATIONS)('the corners of sRGB and P3 stay in gamut as %s', (notation) => {
    for (const space of [srgb, p3]) {
      for (const corner of CORNERS) {
        const css = new Color(space, corner).toCss({ notation });
        expect(Color.parse(css).inGamut(space), css).toBe(true);
        expectClose(Color.parse(css).to(space).components, corner, 2e-4);
      }
    }
  });
});

describe('writing', () => {
  test.for<[Color, ColorNotation | undefined, string]>([
    [new Color(srgb, [0.1 + 0.2, 1e-12, 1]), undefined, 'color(srgb 0.3 0 1)'],
    [new Color(srgb, [1, 0, 0]), 'hex', '#ff0000'],
    [new Color(srgb, [0.5, 0, 0]), 'hex', 'rgb(127.5 0 0)'],
    [new Color(srgb, [1.5, 0, 0]), 'rgb', 'color(srgb 1.5 0 0)'],
    [new Color(srgb, [1, 1, 1]), 'oklch', 'oklch(1 0 none)'],
    [new Color(srgb, [0, 0, 0]), 'lab', 'lab(0 0 0)'],
    [new Color(srgb, [0, 0, 1], 0.25), 'hsl', 'hsl(240 100% 50% / 0.25)'],
    [Color.fromArgb(0x80ff0000 | 0), undefined, '#ff000080'],
  ])('case %#', ([color, notation, css]) => {
    expect(color.toCss({ notation })).toBe(css);
  });

  test('a precision rounds for display', () => {
    expect(Color.parse('blue').toCss({ notation: 'oklch', precision: 3 })).toBe('oklch(0.452 0.313 264.1)');
  });

  test('any color, in any notation, reads back as the same in Color.js', () => {
    // Color.js gives Rec. 2020 another curve than browsers do.
    const notation = fc.constantFrom(...NOTATIONS.filter((name) => name !== 'rec2020'));
    check(
      fc.property(unitTriple, fc.constantFrom(...SPACES), notation, (rgb, space, notation) => {
        const css = new Color(p3, rgb).to(space).toCss({ notation });
        const want = new ColorJs('p3', rgb).to('xyz-d65').coords as number[];
        expectClose(new ColorJs(css).to('xyz-d65').coords as number[], want, 1e-4);
      }),
      1500,
    );
  });

  test('no digit can be dropped and leave an equal color', () => {
    check(
      fc.property(unitTriple, fc.constantFrom<ColorNotation>('oklch', 'lab', 'display-p3', 'hsl'), (rgb, notation) => {
        const color = new Color(
          srgb,
          rgb.map((value) => 0.05 + value * 0.9),
        ).toNotation(notation);
        const css = color.toCss();
        expect(color.equals(css), css).toBe(true);
        for (const { 0: digits, 1: decimals, index } of css.matchAll(/\d+\.(\d+)/g)) {
          const shorter =
            css.slice(0, index) + Number(digits).toFixed(decimals.length - 1) + css.slice(index + digits.length);
          expect(color.equals(shorter) && color.toHex() === Color.parse(shorter).toHex(), `${css} as ${shorter}`).toBe(
            false,
          );
        }
      }),
    );
  });
});
