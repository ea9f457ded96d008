// Finds mistakes in a theme's styles, and names them.

import { describeValue, requireNonNegative, requireOneOf } from '../support/checks.ts';
import { suggest } from '../support/nearest.ts';
import { SHAPE_SCALE, TYPE_STYLE_NAMES } from './scales.ts';
import { BUILT_IN_KEYS, definitions } from './style-definition.ts';
import { requireThemedColor, type ThemedColor } from './themed-color.ts';

/** Throws unless a widget has the key, which may have a style's name after a dot. Returns the widget's part of it. */
export function requireStyleKey(key: string): string {
  const [type] = key.split('.');
  if (definitions.has(type) || BUILT_IN_KEYS.includes(type)) return type;
  const hint = suggest(type, [...BUILT_IN_KEYS, ...definitions.keys()]);
  throw new RangeError(
    `No widget has the style ${describeValue(type)}.${hint} If it is your own, import it before making the theme.`,
  );
}

export function requireObject(key: string, changes: unknown): object {
  if (typeof changes !== 'object' || changes === null || Array.isArray(changes)) {
    throw new TypeError(
      `The style ${key} must be an object, or a function that returns one, got ${describeValue(changes)}.`,
    );
  }
  return changes;
}

/** Throws unless each of the changes is an entry of the style, and of the same kind as its default. */
export function requireChanges(key: string, given: unknown, defaults: object): object {
  const changes = requireObject(key, given);
  for (const [name, value] of Object.entries(changes)) {
    if (!Object.hasOwn(defaults, name)) {
      throw new RangeError(
        `The style ${key} has no entry ${describeValue(name)}.${suggest(name, Object.keys(defaults))}`,
      );
    }
    if (value !== undefined) requireEntry(`${key}.${name}`, value, Reflect.get(defaults, name));
  }
  return changes;
}

/** The kind of an entry is told by its default, and where that is text or null, by the end of its name. */
function requireEntry(name: string, value: unknown, fallback: unknown): unknown {
  const refuse = (kind: string): never => {
    throw new TypeError(`${name} must be ${kind}, got ${describeValue(value)}.`);
  };
  if (typeof fallback === 'function') {
    return (
      value === null ||
      typeof value === 'function' ||
      refuse('a function that makes a drawable, such as () => new ShapeDrawable(), or null')
    );
  }
  if (/color$/i.test(name)) {
    const isList = typeof value === 'object' && value !== null && 'getColorForState' in value;
    const mayBeNull = value === null && !/textColor$/i.test(name);
    return mayBeNull || isList || requireThemedColor(name, value as ThemedColor);
  }
  if (/textStyle$/i.test(name)) return requireOneOf(name, value as string, TYPE_STYLE_NAMES);
  if (/pressEffect$/i.test(name)) return requireOneOf(name, value as string, ['ripple', 'flat', 'none']);
  if (/radius$/i.test(name) && typeof value === 'string') return requireOneOf(name, value, Object.keys(SHAPE_SCALE));
  const takesNumber = typeof fallback !== 'boolean' && (typeof fallback !== 'string' || /radius$/i.test(name));
  if (typeof value === 'number' && takesNumber && !/offset\w?$/i.test(name))
    return value === Infinity || requireNonNegative(name, value);
  if (fallback === null && /(height|width|length|size|inset)$/i.test(name))
    return value === null || refuse('a number or null');
  if (fallback === null) return value;
  // Whether a size may be null, or a padding differ by side, is for the types to say.
  const isFree =
    value === null
      ? /(height|width)$/i.test(name)
      : /(radius|padding|margin)$/i.test(name) && typeof value === 'object';
  return isFree || typeof value === typeof fallback || refuse(`a ${typeof fallback}`);
}
