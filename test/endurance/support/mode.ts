function wholeNumber(name: string, fallback: number): number {
  const text = process.env[name];
  if (!text) return fallback;
  if (!/^[1-9]\d*$/.test(text)) throw new RangeError(`${name} must be a whole number from 1 up, got "${text}".`);
  return Number(text);
}

/** How many times longer than in CI the tests run. */
export const SCALE = wholeNumber('ENDURANCE', process.env.npm_lifecycle_event === 'test:endurance' ? 10 : 1);
/** A long run rasterizes every frame, which CI has no time for. */
export const IS_LONG = SCALE > 1;
export const SEED = wholeNumber('ENDURANCE_SEED', 1);
/** It only catches hangs. */
export const TIMEOUT = 900_000 * SCALE;
