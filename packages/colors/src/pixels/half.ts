// IEEE 754 half floats, as their 16 bits. Node 20 has no Float16Array.

export const MAX_HALF = 65504;

/** The value of one mantissa step, by exponent field. */
const STEPS = Float64Array.from({ length: 32 }, (_, exponent) => 2 ** (Math.max(exponent, 1) - 25));

export function fromHalf(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const mantissa = bits & 1023;
  const sign = bits & 0x8000 ? -1 : 1;
  if (exponent === 31) return mantissa === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? mantissa : mantissa + 1024) * STEPS[exponent];
}

/** Rounds to the nearest half, and to the even one on a tie. A value too large for a half becomes the largest. */
export function toHalf(value: number): number {
  const size = Math.min(Math.abs(value), MAX_HALF);
  const exponent = Math.max(1, 32 - Math.clz32(size * 2 ** 14));
  const steps = size / STEPS[exponent];
  let mantissa = Math.floor(steps + 0.5);
  if (mantissa - steps === 0.5) mantissa &= ~1;
  // The mantissa includes its leading bit, so one that rounds up to 2048 carries into the exponent.
  return (value < 0 ? 0x8000 : 0) | (((exponent - 1) << 10) + mantissa);
}
