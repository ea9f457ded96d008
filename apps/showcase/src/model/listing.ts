import { groupStarts, type Group, type PaletteDocument, type Swatch } from './document.ts';

/** A group as it is listed. Its swatches are `visible[start]` to `visible[start + count - 1]`. */
export interface Section {
  readonly group: Group;
  readonly start: number;
  readonly count: number;
}

/** A lookup table that is made on first use. */
function lazyIndex(ids: () => Iterable<{ id: number }>): (id: number) => number {
  let index: Map<number, number> | undefined;
  return (id) => {
    if (!index) {
      index = new Map();
      for (const item of ids()) index.set(item.id, index.size);
    }
    return index.get(id) ?? -1;
  };
}

function indexInSorted(values: readonly number[], wanted: number): number {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >> 1;
    if (values[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return values[low] === wanted ? low : -1;
}

/** Where everything lies, under one search. It stays true while only names and colors change. */
export class Listing {
  /** The place of each group's first swatch, then the number of swatches. */
  readonly starts: readonly number[];
  /** A swatch's place in the document, or -1. */
  readonly placeOf: (id: number) => number;
  readonly groupPlaceOf: (id: number) => number;
  /** A swatch's place among those that the search leaves, or -1. */
  readonly visiblePlaceOf: (id: number) => number;
  /** The places that match, or null with no search. */
  readonly #matches: readonly number[] | null;
  readonly #ranges: { index: number; start: number; count: number }[] = [];
  #cache: { document: PaletteDocument; visible: readonly Swatch[]; sections: readonly Section[] } | undefined;

  /** `sameLayout` is a listing of the same ids in the same places, whose lookup tables are then shared. */
  constructor(document: PaletteDocument, query: string, sameLayout?: Listing) {
    const { groups, swatches } = document;
    const terms = query.split(/\s+/).filter(Boolean).map(toTerm);
    const matches: number[] = [];
    this.starts = sameLayout?.starts ?? groupStarts(document);
    for (const [index, group] of groups.entries()) {
      const [first, end] = [this.starts[index], this.starts[index + 1]];
      if (terms.length === 0) {
        this.#ranges.push({ index, start: first, count: end - first });
        continue;
      }
      const start = matches.length;
      const open = terms.filter(({ pattern }) => !pattern.test(group.name ?? ''));
      for (let at = first; at < end; at++) if (open.every((term) => matchesTerm(swatches[at], term))) matches.push(at);
      if (matches.length > start || open.length === 0)
        this.#ranges.push({ index, start, count: matches.length - start });
    }
    this.#matches = terms.length > 0 ? matches : null;
    this.placeOf = sameLayout?.placeOf ?? lazyIndex(() => swatches);
    this.groupPlaceOf = sameLayout?.groupPlaceOf ?? lazyIndex(() => groups);
    this.visiblePlaceOf = this.#matches ? (id) => indexInSorted(matches, this.placeOf(id)) : this.placeOf;
  }

  /** The swatches and groups that the search leaves, as they are in `document`. */
  of(document: PaletteDocument): { visible: readonly Swatch[]; sections: readonly Section[] } {
    if (this.#cache?.document === document) return this.#cache;
    const visible = this.#matches?.map((at) => document.swatches[at]) ?? document.swatches;
    const sections =
      this.#cache?.document.groups === document.groups
        ? this.#cache.sections
        : this.#ranges.map(({ index, start, count }) => ({ group: document.groups[index], start, count }));
    this.#cache = { document, visible, sections };
    return this.#cache;
  }
}

interface Term {
  readonly pattern: RegExp;
  /** The first digits of a hex color, as a number, and the bits that they leave open. */
  readonly hex: { value: number; shift: number } | null;
}

/** A word is hex if it has a hash sign or all six digits: "500" and "face" are names. */
function toTerm(word: string): Term {
  const digits = /^(?:#([\da-f]{1,6})|([\da-f]{6}))$/i.exec(word)?.slice(1).join('');
  return {
    pattern: new RegExp(word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'), 'iu'),
    hex: digits ? { value: parseInt(digits, 16), shift: 24 - 4 * digits.length } : null,
  };
}

function matchesTerm({ name, color }: Swatch, { pattern, hex }: Term): boolean {
  return (name !== null && pattern.test(name)) || (hex !== null && color.toRgb() >> hex.shift === hex.value);
}
