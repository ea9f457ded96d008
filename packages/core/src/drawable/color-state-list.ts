import { Color } from '@chromaview/colors';
import { describeValue, requireInRange } from '../support/checks.ts';
import type { Theme } from '../theme/theme.ts';
import { requireThemedColor, type ThemedColor } from '../theme/themed-color.ts';
import { findMatch, StateSpec, type DrawableState } from './state-spec.ts';

/** A color that may depend on the theme and on the state. */
export type StatefulColor = ThemedColor | ColorStateList;

/**
 * An immutable choice of color by state. The first condition that holds wins, and `default` holds when no other does.
 *
 * @example new ColorStateList({ disabled: { role: 'onSurface', alpha: 0.38 }, checked: 'primary', default: 'outline' })
 */
export class ColorStateList {
  readonly #specs: readonly StateSpec[];
  readonly #colors: readonly ReturnType<typeof requireThemedColor>[];

  /** Each key is a condition such as `'pressed'` or `'checked !focused'`. */
  constructor(colors: Readonly<Record<string, ThemedColor>>) {
    const entries = typeof colors === 'object' && colors !== null && !Array.isArray(colors) && Object.entries(colors);
    if (!entries || entries.length === 0) {
      throw new TypeError(
        `colors must be like { pressed: 'primary', default: 'outline' }, got ${describeValue(colors)}.`,
      );
    }
    this.#specs = entries.map(([states]) => new StateSpec(states));
    // A list may be written inside the options of the very theme that gives it its roles.
    this.#colors = entries.map(([states, color]) => requireThemedColor(`The color for '${states}'`, color, true));
  }

  /** A list as it is, or a list with one color for every state. */
  static from(color: StatefulColor): ColorStateList {
    return color instanceof ColorStateList ? color : new ColorStateList({ default: color });
  }

  /** The `default` entry, or the last one if there is none. */
  get defaultColor(): ThemedColor {
    return this.#colors.at(this.#specs.findIndex((spec) => spec.isDefault))!;
  }

  /** Whether there is any entry but the default. */
  get isStateful(): boolean {
    return this.#specs.some((spec) => !spec.isDefault);
  }

  /** Whether a condition names `focused` or `focus_visible`. */
  get hasFocusStateSpecified(): boolean {
    return this.#specs.some((spec) => spec.mentionsFocus);
  }

  /** Whether any entry names a role. */
  get canApplyTheme(): boolean {
    return this.#colors.some((color) => !(color instanceof Color));
  }

  /** The entry for a state, or `fallback` if no condition holds. */
  getColorForState(state: readonly DrawableState[], fallback?: ThemedColor): ThemedColor {
    const index = findMatch(this.#specs, state);
    if (index >= 0) return this.#colors[index];
    return fallback === undefined ? this.defaultColor : fallback;
  }

  /** The color for a state, with its role looked up. */
  resolve(state: readonly DrawableState[], theme: Theme): Color {
    return theme.resolve(this.getColorForState(state));
  }

  /** The same list with the alpha of every entry replaced. */
  withAlpha(alpha: number): ColorStateList {
    requireInRange('alpha', alpha, 0, 1);
    const entries = this.#colors.map((color, index): [string, ThemedColor] => [
      this.#specs[index].text,
      color instanceof Color ? color.withAlpha(alpha) : { role: typeof color === 'string' ? color : color.role, alpha },
    ]);
    return new ColorStateList(Object.fromEntries(entries));
  }
}

/** As `requireThemedColor`, and also takes a `ColorStateList`. */
export function requireStatefulColor(name: string, value: StatefulColor): StatefulColor {
  return value instanceof ColorStateList ? value : requireThemedColor(name, value);
}

/** The color for a state, with its role looked up in a theme. */
export function resolveStatefulColor(color: StatefulColor, state: readonly DrawableState[], theme: Theme): Color {
  return color instanceof ColorStateList ? color.resolve(state, theme) : theme.resolve(color);
}
