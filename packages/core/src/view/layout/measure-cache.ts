const ENTRY = 4;
/** Enough for the passes that a weighted or stretching parent makes at one size. */
const KEPT_ENTRIES = 4;

/**
 * The sizes that a group has measured to under other specs. Weighted layouts measure a child twice, so without it
 * nested ones would take exponential time.
 */
export class MeasureCache {
  /** Width spec, height spec, width and height, over and over. */
  readonly #numbers: number[] = [];
  #length = 0;

  /** An index for `widthAt` and `heightAt`, or -1. */
  find(widthSpec: number, heightSpec: number): number {
    const numbers = this.#numbers;
    for (let index = this.#length - ENTRY; index >= 0; index -= ENTRY) {
      if (numbers[index] === widthSpec && numbers[index + 1] === heightSpec) return index;
    }
    return -1;
  }

  widthAt(index: number): number {
    return this.#numbers[index + 2];
  }

  heightAt(index: number): number {
    return this.#numbers[index + 3];
  }

  add(widthSpec: number, heightSpec: number, width: number, height: number): void {
    if (this.find(widthSpec, heightSpec) >= 0) return;
    const numbers = this.#numbers;
    numbers[this.#length++] = widthSpec;
    numbers[this.#length++] = heightSpec;
    numbers[this.#length++] = width;
    numbers[this.#length++] = height;
  }

  /** Keeps the newest few. It is called after a layout, because within one nothing may be forgotten. */
  trim(): void {
    const excess = this.#length - KEPT_ENTRIES * ENTRY;
    if (excess <= 0) return;
    for (let index = excess; index < this.#length; index++) this.#numbers[index - excess] = this.#numbers[index];
    this.#length -= excess;
  }

  clear(): void {
    this.#length = 0;
  }
}
