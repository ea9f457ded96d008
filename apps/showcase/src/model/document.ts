import type { Color } from '@chromaview/colors';
import type { PaletteLike } from '@chromaview/colors/palette';
import { colorText, isSameColor } from './color/color-text.ts';

/** Immutable. An edit makes a new object with the same id. */
export interface Swatch {
  readonly id: number;
  readonly groupId: number;
  readonly name: string | null;
  readonly color: Color;
}

/** Immutable. A group with no name holds colors that their file did not group. */
export interface Group {
  readonly id: number;
  readonly name: string | null;
}

/** Immutable. Each group's swatches lie together, in the order of the groups. Groups and swatches share one set of ids. */
export interface PaletteDocument {
  readonly name: string | null;
  readonly groups: readonly Group[];
  readonly swatches: readonly Swatch[];
}

export const EMPTY_DOCUMENT: PaletteDocument = { name: null, groups: [], swatches: [] };

/** What to call a swatch: its name, or else its color. */
export function labelOf({ name, color }: Swatch): string {
  return name ?? colorText(color);
}

/** Builds a document from a file's swatches. A group that comes back later is a new one, so the order is kept. */
export class DocumentBuilder {
  readonly #groups: Group[] = [];
  readonly #swatches: Swatch[] = [];
  #lastId = 0;

  add(name: string | null, group: string | null, color: Color): void {
    let last = this.#groups.at(-1);
    if (last?.name !== group) this.#groups.push((last = { id: ++this.#lastId, name: group }));
    this.#swatches.push({ id: ++this.#lastId, groupId: last.id, name, color });
  }

  build(name: string | null): PaletteDocument {
    return { name, groups: this.#groups, swatches: this.#swatches };
  }
}

/** The document as `writePalette` takes it. */
export function toPalette({ name, groups, swatches }: PaletteDocument): PaletteLike {
  const names = new Map(groups.map((group) => [group.id, group.name]));
  return { name, swatches: swatches.map(({ name, groupId, color }) => ({ name, group: names.get(groupId), color })) };
}

/** The place of each group's first swatch, then the number of swatches. Throws if they are not in the groups' order. */
export function groupStarts({ groups, swatches }: PaletteDocument): number[] {
  let at = 0;
  const starts = groups.map(({ id }) => {
    const start = at;
    while (at < swatches.length && swatches[at].groupId === id) at++;
    return start;
  });
  if (at < swatches.length) throw new RangeError(`The swatch ${swatches[at].id} lies outside its group.`);
  starts.push(at);
  return starts;
}

/** The same document under other ids. */
export function withNewIds(document: PaletteDocument, createId: () => number): PaletteDocument {
  const groupIds = new Map(document.groups.map(({ id }) => [id, createId()]));
  return {
    name: document.name,
    groups: document.groups.map(({ id, name }) => ({ id: groupIds.get(id)!, name })),
    swatches: document.swatches.map(({ groupId, name, color }) => {
      return { id: createId(), groupId: groupIds.get(groupId)!, name, color };
    }),
  };
}

/** Whether two documents differ only in their ids. */
export function hasSameContent(a: PaletteDocument, b: PaletteDocument): boolean {
  if (a.name !== b.name || a.swatches.length !== b.swatches.length) return false;
  return (
    String(groupStarts(a)) === String(groupStarts(b)) &&
    a.groups.every(({ name }, i) => name === b.groups[i].name) &&
    a.swatches.every(({ name, color }, i) => name === b.swatches[i].name && isSameColor(color, b.swatches[i].color))
  );
}
