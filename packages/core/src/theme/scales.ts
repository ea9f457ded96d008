import { Font, type FontOptions } from '../graphics/font.ts';
import { describeValue, requireNonNegative, requireOneOf, requirePositive } from '../support/checks.ts';

/** Size, line height, weight and letter spacing, from Material 3. */
const TYPE_SCALE = {
  displayLarge: [57, 64, 400, -0.25],
  displayMedium: [45, 52, 400, 0],
  displaySmall: [36, 44, 400, 0],
  headlineLarge: [32, 40, 400, 0],
  headlineMedium: [28, 36, 400, 0],
  headlineSmall: [24, 32, 400, 0],
  titleLarge: [22, 28, 400, 0],
  titleMedium: [16, 24, 500, 0],
  titleSmall: [14, 20, 500, 0],
  bodyLarge: [16, 24, 400, 0],
  bodyMedium: [14, 20, 400, 0],
  bodySmall: [12, 16, 400, 0],
  labelLarge: [14, 20, 500, 0],
  labelMedium: [12, 16, 500, 0],
  labelSmall: [11, 16, 500, 0],
} as const;

export const TYPE_STYLE_NAMES = /* @__PURE__ */ Object.keys(TYPE_SCALE) as readonly TypeStyleName[];
export const SHAPE_SCALE = { none: 0, extraSmall: 4, small: 8, medium: 12, large: 16, extraLarge: 28, full: 9999 };
export const SPACING_SCALE = { extraSmall: 4, small: 8, medium: 16, large: 24, extraLarge: 32 };

/** The name of a style in a theme's type scale. */
export type TypeStyleName = keyof typeof TYPE_SCALE;
/** The name of a corner radius in a theme. */
export type ShapeName = keyof typeof SHAPE_SCALE;
/** The name of a distance in a theme. */
export type SpacingName = keyof typeof SPACING_SCALE;

/** A font with its line height. */
export interface TypeStyle {
  /** The font to draw with. */
  readonly font: Font;
  /** In pixels. */
  readonly lineHeight: number;
}

/** Changes to one style of the type scale. */
export interface TypeStyleOptions extends FontOptions {
  /** By default it keeps its proportion to the size. */
  readonly lineHeight?: number;
}

/** Every text style of a theme. */
export type TypeScale = Readonly<Record<TypeStyleName, TypeStyle>>;

let lastTypeScale: TypeScale | null = null;

/** Gives the scale that it gave last if the new one is equal, so that a switch between two seeds lays out no text again. */
export function createTypeScale(
  family: string | undefined,
  fontScale: number,
  overrides: Readonly<Partial<Record<TypeStyleName, TypeStyleOptions>>> = {},
): TypeScale {
  requirePositive('fontScale', fontScale);
  const scale = mapScale('type', TYPE_SCALE, overrides, ([size, height, weight, letterSpacing], name) => {
    const override = overrides[name] ?? {};
    const font = new Font({ family, size, weight, letterSpacing }).with(override);
    const lineHeight = requirePositive(`type.${name}.lineHeight`, override.lineHeight ?? (height * font.size) / size);
    return Object.freeze({
      font: font.with({ size: font.size * fontScale, letterSpacing: font.letterSpacing * fontScale }),
      lineHeight: Math.max(1, Math.round(lineHeight * fontScale)),
    });
  });
  const last = lastTypeScale;
  const isSame = (name: TypeStyleName): boolean =>
    last?.[name].lineHeight === scale[name].lineHeight && last[name].font.equals(scale[name].font);
  return (lastTypeScale = last && TYPE_STYLE_NAMES.every(isSame) ? last : scale);
}

export function createLengthScale<Name extends string>(
  option: string,
  defaults: Record<Name, number>,
  overrides: Readonly<Partial<Record<Name, number>>> | undefined,
): Readonly<Record<Name, number>> {
  return mapScale(option, defaults, overrides ?? {}, (length, name) =>
    requireNonNegative(`${option}.${name}`, overrides?.[name] ?? length),
  );
}

function mapScale<Name extends string, From, To>(
  option: string,
  defaults: Record<Name, From>,
  overrides: object,
  map: (value: From, name: Name) => To,
): Readonly<Record<Name, To>> {
  const names = Object.keys(defaults) as Name[];
  if (typeof overrides !== 'object') {
    throw new TypeError(`${option} must be an object with names such as ${names[1]}, got ${describeValue(overrides)}.`);
  }
  for (const name in overrides) requireOneOf<string>(`A name in ${option}`, name, names);
  return Object.freeze(Object.fromEntries(names.map((name) => [name, map(defaults[name], name)])) as Record<Name, To>);
}
