import { describeValue } from '@chromaview/core/kit';

/** A whole number from `least` up, or Infinity for no limit. */
export function requireLimit(name: string, value: number, least: number): number {
  if (value === Infinity || (Number.isInteger(value) && value >= least)) return value;
  throw new RangeError(`${name} must be a whole number from ${least} up, or Infinity, got ${describeValue(value)}.`);
}
