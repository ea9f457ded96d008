// The edits that add, move and remove things. Each reads a document and changes nothing.

import type { Group, PaletteDocument, Swatch } from './document.ts';
import { NOTHING, pick, run, type Edit } from './edit.ts';
import type { Listing } from './listing.ts';

/** Where swatches go: before a swatch, or to the end of a group. */
export type Destination = { readonly before: number } | { readonly groupId: number };

/** A gap in the list of swatches, and the group that it counts as part of. */
export interface Gap {
  readonly place: number;
  readonly groupId: number;
}

export function gapAt(document: PaletteDocument, listing: Listing, destination: Destination): Gap {
  if ('before' in destination) {
    const place = placeOfSwatch(listing, destination.before);
    return { place, groupId: document.swatches[place].groupId };
  }
  return { place: listing.starts[placeOfGroup(listing, destination.groupId) + 1], groupId: destination.groupId };
}

export function placeOfSwatch(listing: Listing, id: number): number {
  const place = listing.placeOf(id);
  if (place < 0) throw new RangeError(`The document has no swatch with the id ${id}.`);
  return place;
}

export function placeOfGroup(listing: Listing, id: number): number {
  const place = listing.groupPlaceOf(id);
  if (place < 0) throw new RangeError(`The document has no group with the id ${id}.`);
  return place;
}

/** The rising places of those of the swatches that exist. */
export function placesOf(listing: Listing, ids: Iterable<number>): number[] {
  const places = Int32Array.from([...new Set(ids)].map(listing.placeOf)).sort();
  return Array.from(places.subarray(places.lastIndexOf(-1) + 1));
}

/** One group with its swatches, as a document. It is empty past the last group. */
export function groupAt({ groups, swatches }: PaletteDocument, { starts }: Listing, index: number): PaletteDocument {
  return {
    name: null,
    groups: groups.slice(index, index + 1),
    swatches: swatches.slice(starts[index], starts[index + 1]),
  };
}

export function insertGroups(
  listing: Listing,
  index: number,
  groups: readonly Group[],
  swatches: readonly Swatch[],
): Edit {
  return {
    groups: { removed: NOTHING, added: run(index, groups) },
    swatches: swatches.length > 0 ? { removed: NOTHING, added: run(listing.starts[index], swatches) } : undefined,
  };
}

/** Null if the swatches are there already. */
export function moveSwatches({ swatches }: PaletteDocument, places: number[], { place, groupId }: Gap): Edit | null {
  const removed = pick(swatches, places);
  const start = place - places.filter((at) => at < place).length;
  if (removed.items.every((swatch, i) => swatch.groupId === groupId && places[i] === start + i)) return null;
  const moved = removed.items.map((swatch) => (swatch.groupId === groupId ? swatch : { ...swatch, groupId }));
  return { swatches: { removed, added: run(start, moved) } };
}

export function removeGroup(
  { groups, swatches }: PaletteDocument,
  { starts }: Listing,
  index: number,
): Required<Omit<Edit, 'name'>> {
  return {
    groups: { removed: pick(groups, [index]), added: NOTHING },
    swatches: { removed: run(starts[index], swatches.slice(starts[index], starts[index + 1])), added: NOTHING },
  };
}

/** `to` is the group's index afterward. */
export function moveGroup(document: PaletteDocument, listing: Listing, from: number, to: number): Edit {
  const { groups, swatches } = removeGroup(document, listing, from);
  const { items } = swatches.removed;
  const start = to < from ? listing.starts[to] : listing.starts[to + 1] - items.length;
  return {
    groups: { removed: groups.removed, added: run(to, groups.removed.items) },
    swatches: { removed: swatches.removed, added: run(start, items) },
  };
}
