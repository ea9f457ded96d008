/** A bad value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 120 ? `${value.slice(0, 120)}…` : value);
  if (Array.isArray(value)) {
    const items = value.slice(0, 20).map((item) => (Array.isArray(item) ? '[…]' : show(item)));
    return `[${items.join(', ')}${value.length > 20 ? ', …' : ''}]`;
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Object.prototype.toString.call(value);
  return String(value);
}

export function checkFinite(what: string, value: number): number {
  if (!Number.isFinite(value)) throw new RangeError(`${what} must be a finite number, but is ${show(value)}.`);
  return value;
}

export function checkRange(what: string, value: number, min: number, max: number): number {
  if (typeof value !== 'number' || !(value >= min && value <= max)) {
    throw new RangeError(`${what} must be a number from ${min} to ${max}, but is ${show(value)}.`);
  }
  return value;
}

export function checkInteger(what: string, value: number, min: number, max = Infinity): number {
  if (!Number.isInteger(value) || value < min || value > max) {
    const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new RangeError(`${what} must be a whole number ${range}, but is ${show(value)}.`);
  }
  return value;
}

export function checkChoice<T extends string>(what: string, value: T, choices: readonly T[]): T {
  if (!choices.includes(value)) {
    throw new RangeError(`${what} must be one of ${choices.join(', ')}, but is ${show(value)}.`);
  }
  return value;
}

/** Copies a list that must hold finite numbers and have one of the given lengths. */
export function checkNumbers(what: string, values: ArrayLike<number>, ...lengths: number[]): number[] {
  const copy = typeof values === 'object' && values !== null ? Array.from(values) : null;
  if (!copy || !lengths.includes(copy.length) || !copy.every(Number.isFinite)) {
    throw new RangeError(`${what} must be ${lengths.join(' or ')} finite numbers, but is ${show(copy ?? values)}.`);
  }
  return copy;
}
