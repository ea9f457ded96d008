// A step as text, for IndexedDB and share links. docs/editor-storage.md describes it; version 1 must always open.

import { ColorCodec } from '@chromaview/colors/palette';
import { EMPTY_DOCUMENT, groupStarts, type Group, type PaletteDocument, type Swatch } from '../document.ts';
import { applyEdit, isInPlace, pick, replacement, type Patch, type Step } from '../edit.ts';
import type { Pacer } from '../slices.ts';

/** Each line is parsed at one go, so this bounds how long the page is held. */
const SWATCHES_PER_LINE = 256;

/** What the step removes is not written: it is found again in the document that the step applies to. */
export async function encodeStep({ label, edit }: Step, pacer: Pacer): Promise<string> {
  const codec = new ColorCodec();
  const items = edit.swatches?.added.items ?? [];
  const lines: string[] = [];
  for (let i = 0; i < items.length; i += SWATCHES_PER_LINE) {
    if (i > 0 && pacer.isDue) await pacer.pause(i / items.length);
    const rows = items.slice(i, i + SWATCHES_PER_LINE);
    lines.push(JSON.stringify(rows.map((swatch) => writeSwatch(swatch, codec))));
  }
  const header = {
    label,
    name: edit.name?.[1],
    groups: edit.groups && {
      ...placesOf(edit.groups),
      items: edit.groups.added.items.map(({ id, name }) => [id, name]),
    },
    swatches: edit.swatches && placesOf(edit.swatches),
    spaces: codec.spaces.length > 0 ? codec.spaces : undefined,
  };
  return [JSON.stringify(header), ...lines].join('\n');
}

/** Reads a step that applies to `before`. Throws if the text is damaged, or the step does not fit. */
export async function decodeStep(text: unknown, before: PaletteDocument, pacer: Pacer): Promise<Step> {
  check(typeof text === 'string', 'A record is missing, or is not text');
  const [first, ...lines] = text.split('\n');
  const header = JSON.parse(first) as Record<string, Record<string, unknown> | undefined>;
  const { label, name } = header as Record<string, unknown>;
  check(typeof label === 'string' && (name === undefined || isName(name)), "A step's label or title is not text");

  const codec = new ColorCodec(header.spaces);
  const swatches: Swatch[] = [];
  for (const [index, line] of lines.entries()) {
    if (pacer.isDue) await pacer.pause(index / lines.length);
    for (const row of JSON.parse(line) as unknown[]) swatches.push(readSwatch(row, codec));
  }
  check(header.swatches !== undefined || swatches.length === 0, 'Swatches have no places');
  const groups = ((header.groups?.items ?? []) as unknown[]).map(readGroup);
  const edit = {
    name: name === undefined ? undefined : ([before.name, name] as const),
    groups: header.groups && readPatch(header.groups, before.groups, groups),
    swatches: header.swatches && readPatch(header.swatches, before.swatches, swatches),
  };
  if (!isInPlace(edit)) groupStarts(applyEdit(before, edit));
  return { label, edit };
}

export function writeSwatch({ id, groupId, name, color }: Swatch, codec: ColorCodec): unknown[] {
  return [id, groupId, name, codec.encode(color)];
}

export function readSwatch(row: unknown, codec: ColorCodec): Swatch {
  const [id, groupId, name, color] = row as unknown[];
  check(isId(id) && isId(groupId) && isName(name), 'A swatch is damaged');
  return { id, groupId, name, color: codec.decode(color) };
}

export function readGroup(item: unknown): Group {
  const [id, name] = item as unknown[];
  check(isId(id) && isName(name), 'A group is damaged');
  return { id, name };
}

/** A whole document is written as the step that makes it from nothing. */
export function encodeDocument(document: PaletteDocument, pacer: Pacer): Promise<string> {
  return encodeStep({ label: '', edit: replacement(EMPTY_DOCUMENT, document) }, pacer);
}

export async function decodeDocument(text: unknown, pacer: Pacer): Promise<PaletteDocument> {
  const document = applyEdit(EMPTY_DOCUMENT, (await decodeStep(text, EMPTY_DOCUMENT, pacer)).edit);
  checkIds(document);
  return document;
}

export function checkIds({ groups, swatches }: PaletteDocument): void {
  const ids = new Set<number>();
  for (const list of [groups, swatches]) for (const { id } of list) ids.add(id);
  check(ids.size === groups.length + swatches.length, 'Two entries have the same id');
}

export function check(isValid: boolean, fault: string): asserts isValid {
  if (!isValid) throw new TypeError(`${fault}.`);
}

/** The limit leaves room for all later ids to be counted exactly. */
function isId(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) > 0 && (value as number) < 2 ** 52;
}

function isName(value: unknown): value is string | null {
  return value === null || typeof value === 'string';
}

function placesOf({ removed, added }: Patch<unknown>): { removed: number[][]; added: number[][] } {
  return { removed: toRuns(removed.at), added: toRuns(added.at) };
}

/** Rising places as pairs of a start and a length. */
function toRuns(places: readonly number[]): number[][] {
  const runs: number[][] = [];
  for (const place of places) {
    const last = runs.at(-1);
    if (last && last[0] + last[1] === place) last[1]++;
    else runs.push([place, 1]);
  }
  return runs;
}

function fromRuns(runs: unknown, listLength: number): number[] {
  const places: number[] = [];
  for (const [start, length] of runs as number[][]) {
    const isRising = Number.isInteger(start) && Number.isInteger(length) && start > (places.at(-1) ?? -1);
    check(isRising && start + length <= listLength, 'A step does not fit its document');
    for (let i = 0; i < length; i++) places.push(start + i);
  }
  return places;
}

function readPatch<Item>(json: Record<string, unknown>, list: readonly Item[], items: Item[]): Patch<Item> {
  const removed = pick(list, fromRuns(json.removed, list.length));
  const at = fromRuns(json.added, list.length - removed.at.length + items.length);
  check(at.length === items.length, 'A step has lost some of its entries');
  const isSamePlaces = at.length === removed.at.length && at.every((place, i) => place === removed.at[i]);
  return { removed, added: { at: isSamePlaces ? removed.at : at, items } };
}
