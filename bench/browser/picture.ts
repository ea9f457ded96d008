import type { Page } from 'playwright';
import { PNG } from 'pngjs';

/** In steps of 8 bits. A dark channel of an sRGB color moves by up to 8 on its way through a Display P3 canvas. */
const TOLERANCE = 10;

const hex = (color: number): string => `#${color.toString(16).padStart(6, '0')}`;

/** A screenshot: what the user sees, read without the help of either library. */
export class Picture {
  readonly #name: string;
  readonly #image: PNG;

  constructor(name: string, image: PNG) {
    this.#name = name;
    this.#image = image;
  }

  static async of(page: Page): Promise<Picture> {
    return new Picture(page.url(), PNG.sync.read(await page.screenshot()));
  }

  /** Throws unless the pixel has this 0xRRGGBB color. */
  expect(x: number, y: number, color: number, what: string): void {
    const found = this.#at(x, y);
    if (distance(found, color) <= TOLERANCE) return;
    throw new Error(`${this.#name}: ${what} at ${x}, ${y} is ${hex(found)}, and should be ${hex(color)}.`);
  }

  /** Throws unless something is drawn in the box: 20 pixels or more that stand out from the page's bottom right one. */
  expectInk(left: number, top: number, width: number, height: number, what: string): void {
    const paper = this.#at(this.#image.width - 1, this.#image.height - 1);
    let count = 0;
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) if (distance(this.#at(x, y), paper) > 60) count++;
    }
    if (count < 20) throw new Error(`${this.#name}: ${what} at ${left}, ${top} is not drawn.`);
  }

  #at(x: number, y: number): number {
    return this.#image.data.readUIntBE((y * this.#image.width + x) * 4, 3);
  }
}

function distance(a: number, b: number): number {
  return Math.max(...[0, 8, 16].map((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255))));
}
