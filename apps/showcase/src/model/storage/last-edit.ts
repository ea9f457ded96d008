import { ColorCodec } from '@chromaview/colors/palette';
import { isSameColor } from '../color/color-text.ts';
import { isInPlace, type Edit } from '../edit.ts';
import type { Editor } from '../editor.ts';
import { LocalItem } from './local-item.ts';
import { readSwatch, writeSwatch } from './record.ts';

const VERSION = 1;

/**
 * A note of one swatch's new name or color, kept until the database has it. A draft is committed as the page goes away,
 * when a transaction may no longer finish.
 */
export class LastEdit {
  readonly #item: LocalItem;
  #isNoted = false;

  constructor(database: string) {
    this.#item = new LocalItem(`${database}:last-edit`);
  }

  /** Returns whether the edit is of that kind, and is now safe. */
  note({ name, groups, swatches }: Edit): boolean {
    this.clear();
    if (name || groups || swatches?.added.at.length !== 1 || !isInPlace({ swatches })) return false;
    const codec = new ColorCodec();
    const [before, after] = [swatches.removed, swatches.added].map(({ items }) => writeSwatch(items[0], codec));
    return (this.#isNoted = this.#item.write({ version: VERSION, spaces: codec.spaces, before, after }));
  }

  /** Leaves alone a note that another tab has made. */
  clear(): void {
    if (this.#isNoted) this.#item.write(null);
    this.#isNoted = false;
  }

  /** Makes the edit that an earlier visit noted, if its swatch is still as it was before that edit. */
  replay(editor: Editor): void {
    const note = this.#item.read();
    if (note?.version !== VERSION) return;
    this.#item.write(null);
    try {
      const codec = new ColorCodec(note.spaces);
      const [before, after] = [note.before, note.after].map((row) => readSwatch(row, codec));
      const swatch = editor.getSwatch(before.id);
      if (swatch?.name !== before.name || !isSameColor(swatch.color, before.color)) return;
      if (after.name === before.name) editor.setColor(swatch.id, after.color);
      else editor.rename(swatch.id, after.name);
    } catch {
      // A damaged note must not keep the palette from opening.
    }
  }
}
