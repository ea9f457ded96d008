import type { Rgb } from '@chromaview/colors';
import type { Swatch } from '../document.ts';
import { Pacer } from '../slices.ts';

interface Tally {
  readonly swatches: readonly Swatch[];
  /** 1 for each swatch that does not fit. */
  readonly flags: Uint8Array;
}

/** Finds the colors that a space cannot show, and tests again only those that have changed since it last did. */
export class GamutCounter {
  readonly #tallies = new WeakMap<Rgb, Tally>();

  async findOutside(swatches: readonly Swatch[], space: Rgb): Promise<Swatch[]> {
    const last = this.#tallies.get(space) ?? { swatches: [], flags: new Uint8Array() };
    // What follows an insertion or a deletion has moved by this much.
    const shift = last.swatches.length - swatches.length;
    const flags = new Uint8Array(swatches.length);
    const pacer = new Pacer();
    for (let i = 0, tested = 0; i < swatches.length; i++) {
      const swatch = swatches[i];
      if (last.swatches[i] === swatch) flags[i] = last.flags[i];
      else if (i + shift >= 0 && last.swatches[i + shift] === swatch) flags[i] = last.flags[i + shift];
      else {
        if (pacer.isDueAt(tested++)) await pacer.pause(i / swatches.length);
        flags[i] = swatch.color.inGamut(space) ? 0 : 1;
      }
    }
    this.#tallies.set(space, { swatches, flags });
    return swatches.filter((_, i) => flags[i] === 1);
  }
}
