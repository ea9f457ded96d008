import type { Color } from '../../color/color.ts';
import { getNotation } from '../../color/notations.ts';
import { ColorSpace } from '../../space/color-space.ts';
import { quote } from '../error.ts';
import type { Swatch } from '../types.ts';

/** A palette whose input has been checked. */
export interface Source {
  readonly name: string | null;
  readonly swatches: readonly Swatch[];
}

/** Gathers what a format cannot hold into one warning for each kind of loss. */
export class Losses {
  readonly #kinds = new Map<string, { first: string; count: number }>();

  /** `loss` is a sentence without its full stop. */
  add(loss: string, swatch: Swatch): void {
    const known = this.#kinds.get(loss);
    if (known) known.count++;
    else this.#kinds.set(loss, { first: swatch.name ?? swatch.color.toCss(), count: 1 });
  }

  /** For a format that has no place for the title. `file` begins the sentence. */
  addTitle(file: string, title: string | null): void {
    if (title !== null) this.#kinds.set(`${file} has no title`, { first: title, count: 1 });
  }

  get warnings(): string[] {
    return [...this.#kinds].map(([loss, { first, count }]) => {
      const more = count > 1 ? ` and ${(count - 1).toLocaleString('en')} more` : '';
      return `${loss}: ${quote(first)}${more}.`;
    });
  }
}

/** Whether CSS has a notation for the color's own space. */
export function hasCssSpace(color: Color): boolean {
  return getNotation(color.notation).space === color.space;
}

/** Red, green, blue and alpha on 0..255, for the formats that hold nothing else. */
export function toBytes(swatch: Swatch, losses: Losses): number[] {
  const { color } = swatch;
  const fits = color.inGamut();
  const exact = [...color.toGamut().components, color.alpha].map((value) => value * 255);
  const bytes = exact.map(Math.round);
  if (!fits) losses.add('The format holds only sRGB, so wider colors were mapped into it', swatch);
  else if (color.space !== ColorSpace.get('SRGB')) losses.add('Colors in other spaces were converted to sRGB', swatch);
  if (exact.some((value, i) => (fits || i === 3) && Math.abs(value - bytes[i]) > 255e-6)) {
    losses.add('Colors were rounded to 8 bits a channel', swatch);
  }
  return bytes;
}

export function toHexDigits(bytes: readonly number[]): string {
  return bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
}
