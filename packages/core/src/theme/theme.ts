import { Color, ColorSpace, type ColorLike } from '@chromaview/colors';
import { requireColor } from '../graphics/color-input.ts';
import { describeValue, requireOneOf } from '../support/checks.ts';
import { misspelledName, suggest } from '../support/nearest.ts';
import { COLOR_ROLES, createPalettes, knownRoles, systemColorOf, tonalColor } from './color-roles.ts';
import type { BuiltInRole, ColorRole, Palettes, ThemeColors } from './color-roles.ts';
import { createLengthScale, createTypeScale, SHAPE_SCALE, SPACING_SCALE } from './scales.ts';
import type { ShapeName, SpacingName, TypeScale, TypeStyleName, TypeStyleOptions } from './scales.ts';
import { DENSITIES, mergeTables, StyleSheet, type StyleTable } from './style-sheet.ts';
import type { Density, ThemeStyles } from './styles.ts';
import { readForcedPalette, type ForcedPalette, type SystemColors } from './system-colors.ts';
import { requireThemedColor, ROLE_NAME, type ThemedColor } from './themed-color.ts';

/** One color for a role, or one for each mode. A mode that is left out keeps the generated color, if there is one. */
export type RoleOverride = ColorLike | { readonly light?: ColorLike; readonly dark?: ColorLike };

/** What a theme is made from. */
export interface ThemeOptions {
  /** `'auto'`, the default, follows `prefers-color-scheme`. */
  readonly dark?: boolean | 'auto';
  /** `'auto'`, the default, follows `prefers-contrast`. */
  readonly highContrast?: boolean | 'auto';
  /** `'auto'`, the default, follows `forced-colors`. */
  readonly forcedColors?: boolean | 'auto';
  /** The gamut that generated colors stay in; `'DISPLAY_P3'` by default. */
  readonly gamut?: 'SRGB' | 'DISPLAY_P3';
  /** Replaces roles one by one, and adds the app's own. Forced colors win over those that replace. */
  readonly colors?: Readonly<Partial<Record<ColorRole | (string & {}), RoleOverride>>>;
  /** A CSS `font-family` list for every type style. */
  readonly fontFamily?: string;
  /** Multiplies every font size and line height. */
  readonly fontScale?: number;
  /** Changes to the styles of the type scale. */
  readonly type?: Readonly<Partial<Record<TypeStyleName, TypeStyleOptions>>>;
  /** Replaces corner radii, in pixels. */
  readonly shape?: Readonly<Partial<Record<ShapeName, number>>>;
  /** Replaces the distances, in pixels, that widgets' paddings and gaps are made of. */
  readonly spacing?: Readonly<Partial<Record<SpacingName, number>>>;
  /** `'comfortable'` by default. */
  readonly density?: Density;
  /** Changes to the styles of widgets. */
  readonly styles?: ThemeStyles;
}

/** What the user has asked of the system. Each is false if left out. */
export interface ThemeEnvironment {
  /** Whether the user prefers a dark scheme. */
  readonly dark?: boolean;
  /** Whether the user prefers more contrast. */
  readonly highContrast?: boolean;
  /** The user's palette, or true for a built-in one in black and white. */
  readonly forcedColors?: boolean | SystemColors;
}

/** What the variants of one theme for different environments have in common. */
interface Family extends Pick<Theme, 'seed' | 'type' | 'shape' | 'spacing' | 'density'> {
  readonly options: ThemeOptions;
  readonly styles: StyleTable;
  readonly palettes: Palettes;
  readonly variants: Map<string, Theme>;
}

const SWITCHES = ['dark', 'highContrast', 'forcedColors'] as const;
const OPTION_NAMES = [
  ...SWITCHES,
  'gamut',
  'colors',
  'fontFamily',
  'fontScale',
  'type',
  'shape',
  'spacing',
  'density',
  'styles',
];
/** The luminance that contrasts equally with black and with white. */
const MIDDLE_LUMINANCE = 0.18;

let defaultTheme: Theme | undefined;

/** An immutable set of color roles, with scales for type, corner radii and spacing, and the styles of widgets. */
export class Theme {
  /** The color that it was made from. */
  readonly seed: Color;
  /** The color of each role. */
  readonly colors: ThemeColors;
  /** A font and a line height for each style of text. */
  readonly type: TypeScale;
  /** Corner radii in pixels. `full` makes a pill or a circle. */
  readonly shape: Readonly<Record<ShapeName, number>>;
  /** Gaps and paddings in pixels. */
  readonly spacing: Readonly<Record<SpacingName, number>>;
  /** How tightly controls are packed. */
  readonly density: Density;
  /** Whether text is light on dark surfaces. */
  readonly isDark: boolean;
  /** True under forced colors too. */
  readonly isHighContrast: boolean;
  /** Whether the roles are the colors of the system. */
  readonly isForcedColors: boolean;
  /** @internal */
  readonly _sheet: StyleSheet;
  readonly #family: Family;
  readonly #environment: ThemeEnvironment;

  private constructor(family: Family, dark: boolean, highContrast: boolean, forced: ForcedPalette | null) {
    this.#family = family;
    this.#environment = { dark, highContrast, forcedColors: forced ?? false };
    this.seed = family.seed;
    this.type = family.type;
    this.shape = family.shape;
    this.spacing = family.spacing;
    this.isDark = forced ? forced.Canvas.luminance < MIDDLE_LUMINANCE : dark;
    this.isHighContrast = highContrast || forced !== null;
    this.isForcedColors = forced !== null;
    this.density = family.density;
    const { density, spacing, isHighContrast, isForcedColors } = this;
    this._sheet = StyleSheet.of(family.styles, { density, spacing, isHighContrast, isForcedColors });
    const colorOf = (role: BuiltInRole): Color => {
      const systemColor = systemColorOf(role);
      if (forced && systemColor) return forced[systemColor];
      return overrideOf(family.options, role, dark) ?? tonalColor(role, family.palettes, dark, highContrast);
    };
    const entries = [
      ...COLOR_ROLES.map((role) => [role, colorOf(role)]),
      ...ownRolesOf(family.options).map((role) => [
        role,
        overrideOf(family.options, role, dark) ?? overrideOf(family.options, role, !dark),
      ]),
    ];
    this.colors = Object.freeze(Object.fromEntries(entries) as Record<ColorRole, Color>);
    Object.freeze(this);
  }

  /** An indigo theme that follows the user's preferences. */
  static get default(): Theme {
    return (defaultTheme ??= Theme.fromSeed(Color.oklch(0.52, 0.18, 272)));
  }

  /** Derives every role from the hue and chroma of one color. */
  static fromSeed(seed: ColorLike, options: ThemeOptions = {}): Theme {
    return Theme.#create(createFamily(requireColor('seed', seed), options), {});
  }

  static #create(family: Family, environment: ThemeEnvironment): Theme {
    const theme = Theme.#variant(family, environment);
    theme._sheet.verify(theme.isDark);
    return theme;
  }

  static #variant(family: Family, environment: ThemeEnvironment): Theme {
    const [dark, highContrast, isForced] = SWITCHES.map((name) => {
      const choice = family.options[name] ?? 'auto';
      return choice === 'auto' ? Boolean(environment[name]) : choice;
    });
    const { forcedColors } = environment;
    const forced = isForced ? readForcedPalette(typeof forcedColors === 'object' ? forcedColors : {}, dark) : null;
    const key = JSON.stringify([dark, highContrast, forced]);
    let theme = family.variants.get(key);
    if (!theme) family.variants.set(key, (theme = new Theme(family, dark, highContrast, forced)));
    return theme;
  }

  /** A theme like this one but for `changes`. Roles, the steps of the scales and the entries of styles are merged by name. */
  with(changes: ThemeOptions): Theme {
    const { options, styles } = this.#family;
    const merged = {
      ...options,
      ...changes,
      colors: { ...options.colors, ...changes.colors },
      type: { ...options.type, ...changes.type },
      shape: { ...options.shape, ...changes.shape },
      spacing: { ...options.spacing, ...changes.spacing },
      styles: mergeTables(styles, changes.styles as StyleTable),
    };
    return Theme.#create(createFamily(this.seed, merged), this.#environment);
  }

  /** This theme with its `'auto'` options settled. The same environment always gives the same object. */
  forEnvironment(environment: ThemeEnvironment): Theme {
    return Theme.#variant(this.#family, environment);
  }

  /** The color that a role, a faded role or CSS text stands for. */
  resolve(color: ThemedColor): Color {
    // Nearly every paint asks for a role by its name.
    const named: unknown = typeof color === 'string' && this.colors[color as ColorRole];
    if (named instanceof Color) return named;
    const checked = requireThemedColor('color', color);
    if (checked instanceof Color) return checked;
    const role = typeof checked === 'string' ? checked : checked.role;
    if (!Object.hasOwn(this.colors, role)) {
      const hint = suggest(role, Object.keys(this.colors));
      throw new RangeError(
        `The theme has no role ${describeValue(role)}.${hint} Add a role of your own to its colors.`,
      );
    }
    return typeof checked === 'string' ? this.colors[role] : fade(this.colors[role], checked.alpha);
  }
}

/** Keeps the few translucent forms of a role as the same objects, which the renderer converts only once. */
const fadedColors = new WeakMap<Color, Map<number, Color>>();
const MAX_FADES_OF_A_COLOR = 16;

function fade(color: Color, alpha: number): Color {
  let fades = fadedColors.get(color);
  if (!fades || fades.size > MAX_FADES_OF_A_COLOR) fadedColors.set(color, (fades = new Map()));
  let faded = fades.get(alpha);
  if (!faded) fades.set(alpha, (faded = color.withAlpha(color.alpha * alpha)));
  return faded;
}

function createFamily(seed: Color, given: ThemeOptions): Family {
  const options = { ...given, colors: { ...given.colors } };
  for (const name in options) requireOneOf('A theme option', name, OPTION_NAMES);
  for (const name of SWITCHES) {
    const value = options[name] ?? 'auto';
    if (value !== 'auto' && typeof value !== 'boolean') {
      throw new TypeError(`${name} must be true, false or 'auto', got ${describeValue(value)}.`);
    }
  }
  for (const name in options.colors) {
    if (options.colors[name] === undefined) delete options.colors[name];
    else options.colors[name] = { light: overrideOf(given, name, false), dark: overrideOf(given, name, true) };
  }
  for (const role of ownRolesOf(options).map(requireRoleName)) knownRoles.add(role);
  const gamut = ColorSpace.get(requireOneOf('gamut', options.gamut ?? 'DISPLAY_P3', ['SRGB', 'DISPLAY_P3']));
  return {
    seed,
    options,
    palettes: createPalettes(seed, gamut),
    type: createTypeScale(options.fontFamily, options.fontScale ?? 1, options.type),
    shape: createLengthScale('shape', SHAPE_SCALE, options.shape),
    spacing: createLengthScale('spacing', SPACING_SCALE, options.spacing),
    density: requireOneOf('density', options.density ?? 'comfortable', DENSITIES),
    styles: mergeTables({}, options.styles as StyleTable),
    variants: new Map(),
  };
}

function ownRolesOf({ colors = {} }: ThemeOptions): string[] {
  return Object.keys(colors).filter((name) => !COLOR_ROLES.includes(name as BuiltInRole));
}

function requireRoleName(name: string): string {
  const meant = misspelledName(name, COLOR_ROLES);
  const start = `A role in colors must be built in or have a name of its own, got ${describeValue(name)}`;
  if (meant) throw new RangeError(`${start}. Did you mean '${meant}'?`);
  if (!ROLE_NAME.test(name) || Color.tryParse(name))
    throw new RangeError(`${start}. Use a word that is no CSS color, such as 'success'.`);
  return name;
}

function overrideOf(options: ThemeOptions, role: string, dark: boolean): Color | undefined {
  const override = options.colors?.[role];
  const isByMode = typeof override === 'object' && override !== null && ('light' in override || 'dark' in override);
  const color = isByMode ? override[dark ? 'dark' : 'light'] : (override as ColorLike | undefined);
  return color === undefined ? undefined : requireColor(`colors.${role}`, color);
}
