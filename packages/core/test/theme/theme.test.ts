import { Color, ColorSpace } from '@chromaview/colors';
import { Theme, type ColorRole } from '@chromaview/core';
import { converter, wcagContrast, type Color as PeerColor } from 'culori';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const SURFACES = Object.keys(Theme.default.colors).filter((role) => role.startsWith('surface')) as ColorRole[];
const ACCENTS = ['primary', 'secondary', 'tertiary', 'error'] as const;
const on = (role: string) => `on${role[0].toUpperCase()}${role.slice(1)}` as ColorRole;

/** Every text color, with each surface that it is meant for. */
const TEXT_PAIRS: [ColorRole, ColorRole][] = [
  ...ACCENTS.flatMap((role) => [role, `${role}Container` as const]).map((role): [ColorRole, ColorRole] => [
    on(role),
    role,
  ]),
  ...(['onSurface', 'onSurfaceVariant', ...ACCENTS] as const).flatMap((text) =>
    SURFACES.map((surface): [ColorRole, ColorRole] => [text, surface]),
  ),
  ['inverseOnSurface', 'inverseSurface'],
  ['inversePrimary', 'inverseSurface'],
];

/** What a screen of this gamut shows, worked out by culori from the CSS text. */
function clipped(color: Color, mode: 'rgb' | 'p3'): PeerColor {
  const { r, g, b } = converter(mode)(color.toCss())!;
  const [red, green, blue] = [r, g, b].map((channel) => Math.min(1, Math.max(0, channel)));
  return { mode, r: red, g: green, b: blue };
}

function lowestContrast(theme: Theme, pairs: [ColorRole, ColorRole][], mode: 'rgb' | 'p3') {
  const shown = new Map(Object.entries(theme.colors).map(([role, color]) => [role, clipped(color, mode)]));
  return Math.min(...pairs.map(([text, surface]) => wcagContrast(shown.get(text)!, shown.get(surface)!)));
}

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((n) => min + ((max - min) * n) / 1000);
const anySeed = fc.oneof(
  fc.tuple(between(0, 1), between(0, 0.5), between(0, 360), between(0, 1)).map((coords) => Color.oklch(...coords)),
  fc.tuple(between(-0.5, 2), between(-0.5, 2), between(-0.5, 2)).map((rgb) => new Color(ColorSpace.get('BT2020'), rgb)),
  fc.integer({ min: 0, max: 0xffffff }).map((rgb) => Color.fromRgb(rgb)),
);

describe('for any seed', () => {
  test.each([
    { dark: false, highContrast: false, least: 4.5 },
    { dark: true, highContrast: false, least: 4.5 },
    { dark: false, highContrast: true, least: 7 },
    { dark: true, highContrast: true, least: 7 },
  ])(
    'text reaches $least:1 in P3 and clipped to sRGB (dark $dark, high contrast $highContrast)',
    ({ least, ...mode }) => {
      const property = fc.property(anySeed, fc.constantFrom('SRGB', 'DISPLAY_P3'), (seed, gamut) => {
        const theme = Theme.fromSeed(seed, { ...mode, gamut });
        for (const screen of ['rgb', 'p3'] as const) {
          expect(lowestContrast(theme, TEXT_PAIRS, screen)).toBeGreaterThanOrEqual(least);
          const outlines = SURFACES.map((surface): [ColorRole, ColorRole] => ['outline', surface]);
          expect(lowestContrast(theme, outlines, screen)).toBeGreaterThanOrEqual(3);
        }
        expect(Object.values(theme.colors).every((color) => color.inGamut(ColorSpace.get(gamut)))).toBe(true);
      });
      const examples = ['black', 'white', 'transparent', 'yellow', 'color(rec2020 0 1 0)', 'color(rec2020 0 0 1)'];
      for (let hue = 0; hue < 360; hue += 5) examples.push(`oklch(0.6 0.4 ${hue})`);
      fc.assert(property, { seed: 1, numRuns: 250, examples: examples.map((css) => [Color.parse(css), 'DISPLAY_P3']) });
    },
  );
});

describe('Theme', () => {
  test('keeps the hue of a vivid seed, and goes beyond sRGB for it', () => {
    const { primary } = Theme.fromSeed('oklch(0.7 0.3 150)').colors;
    expect(primary.coords('oklch')[2]).toBeCloseTo(150);
    expect(primary.inGamut()).toBe(false);
  });

  test('a gray seed gives a gray theme with a red error', () => {
    const { primary, error } = Theme.fromSeed('#777').colors;
    expect(primary.coords('oklch')[1]).toBeLessThan(0.001);
    expect(error.coords('oklch')[1]).toBeGreaterThan(0.1);
  });

  test('follows the environment only where an option is auto, with one object for each outcome', () => {
    const auto = Theme.fromSeed('teal');
    const dark = auto.forEnvironment({ dark: true });
    expect([auto.isDark, dark.isDark, dark.colors.surface.luminance < 0.02]).toEqual([false, true, true]);
    expect(auto.forEnvironment({ dark: true })).toBe(dark);
    expect(dark.forEnvironment({})).toBe(auto);
    const fixed = Theme.fromSeed('teal', { dark: false, highContrast: false, forcedColors: false });
    expect(fixed.forEnvironment({ dark: true, highContrast: true, forcedColors: true })).toBe(fixed);
  });

  test('forced colors take the palette of the system, over any override', () => {
    const forcedColors = { Canvas: '#002', CanvasText: '#ff0', Highlight: 'rgb(0 255 255 / 0.8)' };
    const theme = Theme.fromSeed('teal', { colors: { surface: 'pink' } }).forEnvironment({ forcedColors });
    expect(theme).toMatchObject({ isForcedColors: true, isHighContrast: true, isDark: true });
    const { surface, onSurface, primary } = theme.colors;
    expect([surface, onSurface, primary].map((color) => color.toHex())).toEqual(['#000022', '#ffff00', '#00ccd3']);
  });

  test.each([false, true])('the built-in forced palette is readable (dark %s)', (dark) => {
    const theme = Theme.default.forEnvironment({ dark, forcedColors: true });
    expect(lowestContrast(theme, TEXT_PAIRS, 'rgb')).toBeGreaterThanOrEqual(7);
  });

  test('overrides role by role and mode by mode, and with() keeps the rest', () => {
    const base = Theme.fromSeed('teal');
    const theme = base.with({ colors: { primary: { dark: 'gold' } } }).with({ colors: { error: '#f0f' } });
    expect(theme.colors.primary.equals(base.colors.primary)).toBe(true);
    const { primary, error } = theme.forEnvironment({ dark: true }).colors;
    expect([primary.toHex(), error.toHex(), theme.colors.error.toHex()]).toEqual(['#ffd700', '#ff00ff', '#ff00ff']);
  });

  test('scales type, shape and spacing', () => {
    const options = { fontFamily: 'Inter', fontScale: 1.5, type: { bodyLarge: { size: 20 } }, spacing: { small: 6 } };
    const { type, shape, spacing } = Theme.fromSeed('teal', options);
    expect(type.bodyMedium).toMatchObject({ font: { family: 'Inter', size: 21 }, lineHeight: 30 });
    expect(type.bodyLarge).toMatchObject({ font: { size: 30 }, lineHeight: 45 });
    expect([shape.medium, spacing.small, spacing.medium]).toEqual([12, 6, 16]);
  });

  test('resolves roles, faded roles and CSS', () => {
    const theme = Theme.fromSeed('teal');
    expect(theme.resolve('primary')).toBe(theme.colors.primary);
    expect(theme.resolve({ role: 'primary', alpha: 0.5 }).equals(theme.colors.primary.withAlpha(0.5))).toBe(true);
    expect(theme.resolve('gold').toHex()).toBe('#ffd700');
  });

  test.each([
    [{ darkMode: true }, "A theme option must be one of 'dark'"],
    [{ dark: 'yes' }, "dark must be true, false or 'auto'"],
    [{ colors: { primry: 'red' } }, 'got "primry"'],
    [{ colors: { primary: 0xff0000 } }, 'Color.fromRgb'],
    [{ shape: { small: -1 } }, 'shape.small must be 0 or more'],
    [{ fontScale: 0 }, 'fontScale must be more than 0'],
  ])('refuses %j', (options, message) => expect(() => Theme.fromSeed('teal', options as never)).toThrow(message));
});
