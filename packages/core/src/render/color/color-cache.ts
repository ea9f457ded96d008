import type { Color } from '@chromaview/colors';

/** When the cache holds this many colors it starts again, which costs less than tracking their age. */
const MOST_COLORS = 4096;

/**
 * Four numbers for each of the colors last used. A `WeakMap` would need no limit, but with thousands of new colors in
 * each frame it makes every garbage collection several times slower.
 */
export class ColorCache {
  /** Replaced when it grows, so read it after `add`. */
  values = new Float64Array(64 * 4);
  readonly #offsets = new Map<Color, number>();

  /** Where the color's numbers start in `values`, if they are known. */
  find(color: Color): number | undefined {
    return this.#offsets.get(color);
  }

  /** Makes room for the numbers of a color, and returns where they start. */
  add(color: Color): number {
    if (this.#offsets.size === MOST_COLORS) this.#offsets.clear();
    const offset = this.#offsets.size * 4;
    if (offset === this.values.length) {
      const old = this.values;
      this.values = new Float64Array(offset * 2);
      this.values.set(old);
    }
    this.#offsets.set(color, offset);
    return offset;
  }
}
