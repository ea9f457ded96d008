const single = new Float32Array(1);
const singleBits = new Int32Array(single.buffer);

// The knots are the float32 values with 7 mantissa bits from 2^-12 to 4; the top 16 bits of a float32 number them.
const FIRST_KNOT = (127 - 12) << 7;
const KNOT_COUNT = 14 << 7;

/** Above this exponent the series needs more terms than it has. */
const MAX_EXPONENT = 8;

/**
 * Raises numbers to one fixed exponent, several times faster than `Math.pow` and within a few units in the last place
 * of it. It looks up the power of the nearest knot k, and multiplies by the binomial series of (1 + r)^exponent, where
 * r = x / k - 1 is at most 1/256, so that the first term left out is below float64 precision.
 */
export class Power {
  readonly #exponent: number;
  readonly #series = new Float64Array(6);
  /** For each knot: k, 1 / k and k^exponent. Filled as knots are first used. */
  readonly #knots: Float64Array;

  constructor(exponent: number) {
    this.#exponent = exponent;
    this.#knots = new Float64Array(exponent === 1 || exponent > MAX_EXPONENT ? 0 : KNOT_COUNT * 3);
    for (let n = 0, factor = 1; n < 6; n++) this.#series[n] = factor *= (exponent - n) / (n + 1);
  }

  /** Replaces `v[i]`, which must be above zero, with its power. */
  raise(v: Float64Array, i: number): void {
    const x = v[i];
    single[0] = x;
    const knots = this.#knots;
    const at = (((singleBits[0] + 0x8000) >>> 16) - FIRST_KNOT) * 3;
    if (at < 0 || at >= knots.length) {
      if (this.#exponent !== 1) v[i] = x ** this.#exponent;
      return;
    }
    if (knots[at] === 0) this.#fill(at);
    const s = this.#series;
    const r = (x - knots[at]) * knots[at + 1];
    const power = knots[at + 2];
    v[i] = power + power * r * (s[0] + r * (s[1] + r * (s[2] + r * (s[3] + r * (s[4] + r * s[5])))));
  }

  #fill(at: number): void {
    singleBits[0] = (at / 3 + FIRST_KNOT) << 16;
    const knot = single[0];
    this.#knots.set([knot, 1 / knot, knot ** this.#exponent], at);
  }
}
