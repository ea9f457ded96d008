import type { Group, PaletteDocument, Swatch } from './document.ts';

/** Items with their places in a list, which rise. */
export interface Placed<Item> {
  readonly at: readonly number[];
  readonly items: readonly Item[];
}

/** A change to a list. `removed` has places in the old list, and `added` in the new one. */
export interface Patch<Item> {
  readonly removed: Placed<Item>;
  readonly added: Placed<Item>;
}

/** Any change to a document, as data that can be run in either direction. */
export interface Edit {
  readonly name?: readonly [before: string | null, after: string | null];
  readonly groups?: Patch<Group>;
  readonly swatches?: Patch<Swatch>;
}

/** One entry of the history. It never changes: merging makes a new one. */
export interface Step {
  readonly label: string;
  readonly edit: Edit;
}

export const NOTHING: Placed<never> = { at: [], items: [] };

/** The items of a list at the given places. */
export function pick<Item>(list: readonly Item[], at: readonly number[]): Placed<Item> {
  return { at, items: at.map((index) => list[index]) };
}

/** Items side by side, from `start` on. */
export function run<Item>(start: number, items: readonly Item[]): Placed<Item> {
  return { at: items.map((_, i) => start + i), items };
}

/** The edit that replaces everything. */
export function replacement(before: PaletteDocument, after: PaletteDocument): Edit {
  return {
    name: [before.name, after.name],
    groups: { removed: run(0, before.groups), added: run(0, after.groups) },
    swatches: { removed: run(0, before.swatches), added: run(0, after.swatches) },
  };
}

export function applyEdit(document: PaletteDocument, { name, groups, swatches }: Edit): PaletteDocument {
  return {
    name: name ? name[1] : document.name,
    groups: groups ? applyPatch(document.groups, groups) : document.groups,
    swatches: swatches ? applyPatch(document.swatches, swatches) : document.swatches,
  };
}

export function invertEdit({ name, groups, swatches }: Edit): Edit {
  return {
    name: name && [name[1], name[0]],
    groups: groups && { removed: groups.added, added: groups.removed },
    swatches: swatches && { removed: swatches.added, added: swatches.removed },
  };
}

/** Whether every group and swatch stays where it was, with only names and colors changing. */
export function isInPlace({ groups, swatches }: Edit): boolean {
  if (groups && !keepsPlaces(groups)) return false;
  if (!swatches) return true;
  const { removed, added } = swatches;
  return keepsPlaces(swatches) && added.items.every((swatch, i) => swatch.groupId === removed.items[i].groupId);
}

function keepsPlaces<Item extends { id: number }>({ removed, added }: Patch<Item>): boolean {
  return (
    removed.at.length === added.at.length &&
    added.at.every((index, i) => index === removed.at[i] && added.items[i].id === removed.items[i].id)
  );
}

function applyPatch<Item>(list: readonly Item[], { removed, added }: Patch<Item>): Item[] {
  if (removed.at === added.at) {
    const copy = list.slice();
    for (let i = 0; i < added.at.length; i++) copy[added.at[i]] = added.items[i];
    return copy;
  }
  const result = new Array<Item>(list.length - removed.at.length + added.at.length);
  for (let to = 0, from = 0, nextRemoved = 0, nextAdded = 0; to < result.length; to++) {
    if (nextAdded < added.at.length && added.at[nextAdded] === to) {
      result[to] = added.items[nextAdded++];
      continue;
    }
    for (; nextRemoved < removed.at.length && removed.at[nextRemoved] === from; nextRemoved++) from++;
    result[to] = list[from++];
  }
  return result;
}
