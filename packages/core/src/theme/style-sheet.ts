import type { Drawable } from '../drawable/drawable.ts';
import { describeValue } from '../support/checks.ts';
import { misspelledName } from '../support/nearest.ts';
import { requireChanges, requireObject, requireStyleKey } from './style-checks.ts';
import { definitions, type StyleDefinition } from './style-definition.ts';
import type { Density, StyleContext } from './styles.ts';

export const DENSITIES: readonly Density[] = ['comfortable', 'compact', 'dense'];

/** A theme's styles, without their types. */
export type StyleTable = Readonly<Record<string, object | undefined>>;

/** All of a theme, besides its styles and its mode, that a style may depend on. */
export type StyleSettings = Omit<StyleContext, 'is' | 'byDensity' | 'isDark'>;

/** A widget's style in one theme. */
export interface ResolvedStyle<Style> {
  readonly style: Style;
  /** For a part that fails. */
  readonly defaults: Style;
  /** What was wrong with the theme's changes, which were then left out. It is emptied once it has been reported. */
  readonly errors: unknown[];
  /** The default parts that views take turns with, by name; null for one that each view must have to itself. */
  readonly sharedParts: Map<PropertyKey, Drawable | null>;
}

const MAX_SHEETS = 16;
const recentSheets: StyleSheet[] = [];

/**
 * Works out styles, each once. Themes that differ only in their colors, type or corners share a sheet, so that a switch
 * between them gives every widget the style that it has, and makes no drawable again.
 */
export class StyleSheet {
  readonly #table: StyleTable;
  readonly #settings: StyleSettings;
  readonly #resolved = new Map<object, Map<string, ResolvedStyle<object>>>();

  private constructor(table: StyleTable, settings: StyleSettings) {
    this.#table = table;
    this.#settings = settings;
  }

  /** `table` is one that `mergeTables` made. */
  static of(table: StyleTable, settings: StyleSettings): StyleSheet {
    const text = JSON.stringify(settings);
    const known = recentSheets.find(
      (sheet) => JSON.stringify(sheet.#settings) === text && isAlike(sheet.#table, table, 2),
    );
    if (!known && recentSheets.unshift(new StyleSheet(table, settings)) > MAX_SHEETS) recentSheets.pop();
    return known ?? recentSheets[0];
  }

  /** Throws for a mistake in the table, as far as the styles that are loaded can tell. */
  verify(isDark: boolean): void {
    for (const key in this.#table) {
      const definition = definitions.get(requireStyleKey(key));
      const context = this.#contextFor([], () => isDark);
      if (definition) this.#changesOf(key, context, definition.defaults(context));
    }
  }

  resolve<Style extends object>(
    definition: StyleDefinition<Style>,
    variants: readonly string[],
    name: string | null,
    isDark: boolean,
  ): ResolvedStyle<Style> {
    let styles = this.#resolved.get(definition);
    if (!styles) this.#resolved.set(definition, (styles = new Map()));
    const key = `${variants.join()}.${name ?? ''}`;
    let resolved = styles.get(key) ?? styles.get(`${isDark} ${key}`);
    if (!resolved) {
      // Only a style that asks for the mode is kept apart for each.
      let readsMode = false;
      const context = this.#contextFor(variants, () => {
        readsMode = true;
        return isDark;
      });
      resolved = this.#merge(definition, context, name === null ? variants : [...variants, name]);
      if (name !== null) resolved.errors.push(...this.#findSlip(definition, name));
      styles.set(readsMode ? `${isDark} ${key}` : key, resolved);
    }
    return resolved as ResolvedStyle<Style>;
  }

  /** The default, under the changes for its type, under those for each name. At each level a base's come first. */
  #merge(definition: StyleDefinition<object>, context: StyleContext, names: readonly string[]): ResolvedStyle<object> {
    const defaults = definition.defaults(context);
    const style: Record<string, unknown> = { ...defaults };
    const errors: unknown[] = [];
    for (const suffix of ['', ...names.map((name) => `.${name}`)]) {
      for (const each of lineageOf(definition)) {
        if (!Object.hasOwn(this.#table, each.key + suffix)) continue;
        try {
          const changes = this.#changesOf(each.key + suffix, context, each.defaults(context) as object);
          for (const [entry, value] of Object.entries(changes)) if (value !== undefined) style[entry] = value;
        } catch (error) {
          errors.push(error);
        }
      }
    }
    return { style: Object.freeze(style), defaults, errors, sharedParts: new Map() };
  }

  #changesOf(key: string, context: StyleContext, defaults: object): object {
    const given = this.#table[key];
    return requireChanges(key, typeof given === 'function' ? given(context) : given, defaults);
  }

  /** A name that a theme lacks is no mistake, since another look may have it. One that it nearly has is. */
  #findSlip(definition: StyleDefinition<object>, name: string): Error[] {
    const prefixes = lineageOf(definition).map(({ key }) => `${key}.`);
    const names = prefixes.flatMap((prefix) =>
      Object.keys(this.#table).flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : [])),
    );
    // Short words that differ in their first letter, as `link` and `pink` do, are different words.
    const alike = names.filter((each) => each.charAt(0).toLowerCase() === name.charAt(0).toLowerCase());
    const meant = names.includes(name) ? undefined : misspelledName(name, alike);
    return meant
      ? [
          new RangeError(
            `The theme has no ${definition.key} style named ${describeValue(name)}. Did you mean '${meant}'?`,
          ),
        ]
      : [];
  }

  #contextFor(variants: readonly string[], readMode: () => boolean): StyleContext {
    const step = DENSITIES.indexOf(this.#settings.density) + Number(variants.includes('compact'));
    return {
      ...this.#settings,
      get isDark(): boolean {
        return readMode();
      },
      is: (variant) => variants.includes(variant),
      byDensity: (comfortable, compact, dense) => (step === 0 ? comfortable : step === 1 ? compact : dense),
    };
  }
}

function lineageOf(definition: StyleDefinition<unknown>): StyleDefinition<unknown>[] {
  return definition.base ? [...lineageOf(definition.base), definition] : [definition];
}

/** Whether two values are the same, or are objects with the same entries down to a depth. */
export function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (a === b || depth === 0 || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([name, value]) => name in b && isAlike(value, Reflect.get(b, name), depth - 1))
  );
}

/** One table on top of another, entry by entry. It shares no object of changes with either. */
export function mergeTables(under: StyleTable = {}, over: StyleTable = {}): StyleTable {
  if (typeof over !== 'object' || over === null || Array.isArray(over)) {
    throw new TypeError(`styles must be like { Button: { height: 32 } }, got ${describeValue(over)}.`);
  }
  const table: Record<string, object | undefined> = { ...under };
  for (const [key, changes] of Object.entries(over)) {
    if (changes === undefined) continue;
    if (typeof changes !== 'function') requireObject(key, changes);
    const both = [table[key], changes];
    const combine = (context?: StyleContext): object =>
      Object.assign(
        {},
        ...both.map((each) => (typeof each === 'function' ? (each(context) as object) : each)),
      ) as object;
    const isPlain = both.every((each) => typeof each !== 'function');
    table[key] = isPlain ? combine() : table[key] ? combine : changes;
  }
  return table;
}
