/** The number from `min` to `max` that is nearest to `value`. */
export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

/** The number that lies a fraction of the way from one to another. */
export function lerp(from: number, to: number, fraction: number): number {
  return from + (to - from) * fraction;
}
