import { ColorSpace } from '../space/color-space.ts';
import { checkNumbers, show } from '../support/checks.ts';
import type { Triple } from '../support/math.ts';
import { Color } from './color.ts';
import { formatNumber, toByte } from './css-format.ts';
import { rgbToHsl } from './cylinders.ts';

/** Takes encoded red, green and blue on 0..1 to new values, which `osColorBalance` clips to 0..1. */
export type BalanceFunction = (rgb: Triple) => ArrayLike<number>;

/** The options of `osColorBalance`. */
export interface BalanceOptions {
  /** The platforms on which colors are changed; `['ios']` by default. */
  readonly platforms?: readonly string[];
  /** The running platform; `'web'` by default. In React Native, pass `Platform.OS`. */
  readonly platform?: string;
  /** `shiftDisplayP3toSrgb` by default. */
  readonly balanceFunc?: BalanceFunction;
  /** Whether to return a changed copy and leave the input as it is; false by default. */
  readonly clone?: boolean;
}

function shift(from: 'SRGB' | 'DISPLAY_P3', to: 'SRGB' | 'DISPLAY_P3', rgb: ArrayLike<number>): Triple {
  const [r, g, b] = checkNumbers('An RGB color', rgb, 3);
  return ColorSpace.connect(ColorSpace.get(from), ColorSpace.get(to)).transformUnclamped(r, g, b);
}

/** The sRGB values of a Display P3 color, both on 0..1. A color outside sRGB gets values outside that range. */
export function shiftDisplayP3toSrgb(rgb: ArrayLike<number>): Triple {
  return shift('DISPLAY_P3', 'SRGB', rgb);
}

/** The Display P3 values of an sRGB color, both on 0..1. */
export function shiftSrgbToDisplayP3(rgb: ArrayLike<number>): Triple {
  return shift('SRGB', 'DISPLAY_P3', rgb);
}

/** Keywords are left alone because words such as "tan" may be text, and other notations because they name a space. */
const BALANCED_NOTATION = /^\s*(#|rgb|hsl)/i;

function balanceText(text: string, balance: BalanceFunction): string {
  const notation = BALANCED_NOTATION.exec(text)?.[1].toLowerCase();
  const color = notation && Color.tryParse(text);
  if (!color) return text;
  const [r, g, b] = color.components.map((value) => toByte(value) / 255);
  const bytes = checkNumbers(`The result of balanceFunc for ${show(text)}`, balance([r, g, b]), 3).map(toByte);
  const rgb: Triple = [bytes[0] / 255, bytes[1] / 255, bytes[2] / 255];
  if (notation === '#') return new Color(ColorSpace.get('SRGB'), rgb, color.alpha).toHex();

  const [suffix, alpha] = color.alpha < 1 ? ['a', [formatNumber(Number(color.alpha.toPrecision(15)))]] : ['', []];
  if (notation === 'rgb') return `rgb${suffix}(${[...bytes, ...alpha].join(', ')})`;
  const [hue, saturation, lightness] = rgbToHsl(rgb).map(Math.round);
  return `hsl${suffix}(${[hue % 360, `${saturation}%`, `${lightness}%`, ...alpha].join(',')})`;
}

/** Whether a value is an array or a plain object, of this realm or another. */
function isContainer(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The enumerable own properties. Reading descriptors runs no getter, and treats `__proto__` as any other key. */
function propertiesOf(container: object): [string | symbol, PropertyDescriptor][] {
  return Reflect.ownKeys(container).flatMap((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(container, key);
    return descriptor?.enumerable ? [[key, descriptor]] : [];
  });
}

function balanceInPlace(root: object, balance: BalanceFunction): void {
  const changes: [container: object, key: string | symbol, value: string][] = [];
  // Iterating a set also visits what is added on the way, once each: no recursion, and no harm from cycles.
  const containers = new Set([root]);
  for (const container of containers) {
    for (const [key, { value, writable }] of propertiesOf(container)) {
      if (isContainer(value)) containers.add(value);
      if (typeof value !== 'string') continue;
      const balanced = balanceText(value, balance);
      if (balanced === value) continue;
      if (!writable) {
        throw new TypeError(`The color ${show(value)} at ${show(key)} is read-only. Pass { clone: true } for a copy.`);
      }
      changes.push([container, key, balanced]);
    }
  }
  for (const [container, key, value] of changes) Reflect.set(container, key, value);
}

function balanceCopy(root: object, balance: BalanceFunction): object {
  const copies = new Map<object, object>();
  const copyOf = (container: object): object => {
    let copy = copies.get(container);
    if (!copy) {
      copy = Array.isArray(container) ? new Array(container.length) : Object.create(Object.getPrototypeOf(container));
      copies.set(container, copy as object);
    }
    return copy as object;
  };
  const result = copyOf(root);
  for (const [container, copy] of copies) {
    for (const [key, descriptor] of propertiesOf(container)) {
      if (typeof descriptor.value === 'string') descriptor.value = balanceText(descriptor.value, balance);
      else if (isContainer(descriptor.value)) descriptor.value = copyOf(descriptor.value);
      if ('value' in descriptor) descriptor.writable = true;
      Object.defineProperty(copy, key, { ...descriptor, configurable: true });
    }
  }
  return result;
}

/**
 * Shifts the hex, `rgb()` and `hsl()` colors in a string, or in nested arrays and plain objects, if the running
 * platform is one of `platforms`. Each keeps its notation and alpha, and is rounded to 8 bits. Everything else is left
 * alone. Objects are changed in place unless `clone` is set, and after an error nothing has been changed.
 */
export function osColorBalance(colors: string, options?: BalanceOptions): string;
export function osColorBalance<Colors extends string | object>(colors: Colors, options?: BalanceOptions): Colors;
export function osColorBalance(colors: string | object, options: BalanceOptions = {}): string | object {
  const { platforms = ['ios'], platform = 'web', balanceFunc = shiftDisplayP3toSrgb, clone = false } = options;
  if (typeof colors !== 'string' && !isContainer(colors)) {
    throw new TypeError(`The colors to balance must be a string, an array or a plain object, but are ${show(colors)}.`);
  }
  if (!Array.isArray(platforms)) {
    throw new TypeError(`platforms must be a list of names such as ['ios'], but is ${show(platforms)}.`);
  }
  if (typeof balanceFunc !== 'function') {
    throw new TypeError(`balanceFunc must be a function such as shiftSrgbToDisplayP3, but is ${show(balanceFunc)}.`);
  }
  if (!platforms.includes(platform)) return colors;
  if (typeof colors === 'string') return balanceText(colors, balanceFunc);
  if (clone) return balanceCopy(colors, balanceFunc);
  balanceInPlace(colors, balanceFunc);
  return colors;
}
