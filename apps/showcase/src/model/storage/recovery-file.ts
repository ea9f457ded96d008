// The file in which unreadable data is handed to the user, and which the editor opens as far as it can.

import { DocumentBuilder, type PaletteDocument } from '../document.ts';
import { applyEdit } from '../edit.ts';
import type { WorkOptions } from '../slices.ts';
import type { Unreadable } from './database.ts';
import { salvage } from './salvage.ts';

export function writeRecoveryFile(unreadable: readonly Unreadable[]): File {
  return new File([JSON.stringify(unreadable, keepBinary, 2)], 'chromaview-unreadable.json', {
    type: 'application/json',
  });
}

/** The palettes in a recovery file, one after another. Null for any other file. */
export async function readRecoveryFile(file: Blob, work: WorkOptions): Promise<PaletteDocument | null> {
  if (!/^\s*\[\s*\{\s*"reason"\s*:/.test(await file.slice(0, 64).text())) return null;
  const entries = (await file
    .text()
    .then(JSON.parse)
    .catch(() => null)) as Unreadable[] | null;
  if (!entries?.every((entry) => Array.isArray(entry?.records) && entry.records.every(Array.isArray))) return null;
  const builder = new DocumentBuilder();
  let title: string | null = null;
  for (const { records } of entries) {
    const { start, steps, position } = await salvage(new Map(records), work);
    const { name, groups, swatches } = steps
      .slice(0, position)
      .reduce((document, { edit }) => applyEdit(document, edit), start);
    const groupNames = new Map(groups.map((group) => [group.id, group.name]));
    for (const swatch of swatches) builder.add(swatch.name, groupNames.get(swatch.groupId) ?? null, swatch.color);
    title = name ?? title;
  }
  return builder.build(title ?? 'Recovered colors');
}

/** IndexedDB holds values that JSON would drop or refuse. */
function keepBinary(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  return value instanceof Map || value instanceof Set ? [...value] : value;
}
