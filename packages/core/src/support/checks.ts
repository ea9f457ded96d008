import { misspelledName } from './nearest.ts';

/** Shows a value in an error message: strings quoted and cut short, objects by their class. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === 'object' && value !== null) return `an object (${value.constructor?.name ?? 'Object'})`;
  return String(value);
}

// Each check returns its value, so that a setter can check and store in one expression.

/** Returns a number that is neither NaN nor infinite, and throws for anything else. */
export function requireFinite(name: string, value: number): number {
  if (!Number.isFinite(value)) throw new RangeError(`${name} must be a finite number, got ${describeValue(value)}.`);
  return value;
}

/** Returns a finite number of 0 or more. */
export function requireNonNegative(name: string, value: number): number {
  if (requireFinite(name, value) < 0) throw new RangeError(`${name} must be 0 or more, got ${value}.`);
  return value;
}

/** Returns a finite number above 0. */
export function requirePositive(name: string, value: number): number {
  if (requireFinite(name, value) <= 0) throw new RangeError(`${name} must be more than 0, got ${value}.`);
  return value;
}

/** Returns a number from `min` to `max`. */
export function requireInRange(name: string, value: number, min: number, max: number): number {
  if (requireFinite(name, value) < min || value > max) {
    throw new RangeError(`${name} must be from ${min} to ${max}, got ${value}.`);
  }
  return value;
}

/** Accepts a whole number from 0 to `length - 1`. */
export function requireIndex(name: string, value: number, length: number): number {
  if (!Number.isInteger(value) || value < 0 || value >= length) {
    const rule = length > 0 ? `must be a whole number from 0 to ${length - 1}` : 'has nothing to point at';
    throw new RangeError(`${name} ${rule}, got ${describeValue(value)}.`);
  }
  return value;
}

/** Returns one of the choices. The error lists them. */
export function requireOneOf<T extends string>(name: string, value: T, choices: readonly T[]): T {
  if (!choices.includes(value)) {
    const listed = choices.map((choice) => `'${choice}'`).join(', ');
    const meant = typeof value === 'string' ? misspelledName(value, choices) : undefined;
    const hint = meant === undefined ? '' : ` Did you mean '${meant}'?`;
    throw new RangeError(`${name} must be one of ${listed}, got ${describeValue(value)}.${hint}`);
  }
  return value;
}

/** Returns a string. */
export function requireText(name: string, text: string): string {
  if (typeof text !== 'string') throw new TypeError(`${name} must be a string, got ${describeValue(text)}.`);
  return text;
}

/** Returns true or false. */
export function requireBoolean(name: string, value: boolean): boolean {
  if (typeof value !== 'boolean') throw new TypeError(`${name} must be true or false, got ${describeValue(value)}.`);
  return value;
}

/** Returns an instance of `type`. */
export function requireInstance<T>(name: string, value: T, type: abstract new (...args: never[]) => unknown): T {
  if (!(value instanceof type)) throw new TypeError(`${name} must be a ${type.name}, got ${describeValue(value)}.`);
  return value;
}
