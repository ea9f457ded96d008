// Reads what can still be read of damaged records. It would rather keep a color too many than lose one.

import { ColorCodec } from '@chromaview/colors/palette';
import { EMPTY_DOCUMENT, type Group, type PaletteDocument, type Swatch } from '../document.ts';
import { applyEdit, isInPlace, pick, replacement, type Edit, type Patch, type Step } from '../edit.ts';
import type { Timeline } from '../history.ts';
import { subject } from '../labels.ts';
import { Pacer, type WorkOptions } from '../slices.ts';
import { HEAD_KEY, type Head, type Records } from './journal.ts';
import { checkIds, decodeDocument, decodeStep, readGroup, readSwatch } from './record.ts';

/** What a damaged record still says. */
interface Remains {
  readonly label: string;
  /** Undefined unless the step sets the title. */
  readonly name: string | null | undefined;
  /** Whether it replaces the whole document. */
  readonly isWhole: boolean;
  readonly groups: readonly Group[];
  readonly swatches: readonly Swatch[];
}

/** The history without what is damaged. A step that no longer fits its places is applied to the ids that it names. */
export async function salvage(records: Records, work?: WorkOptions): Promise<Timeline> {
  const pacer = new Pacer(work);
  const order = orderOf(records);
  const startText = records.get(order.start);
  const start = await decodeDocument(startText, pacer).catch(() => merged(EMPTY_DOCUMENT, remainsOf(startText)));
  const steps: Step[] = [];
  let [document, position, hasGap] = [start, 0, false];
  for (const [index, key] of order.steps.entries()) {
    if (pacer.isDue) await pacer.pause(index / order.steps.length);
    const isDone = index < order.position;
    let step = await decodeStep(records.get(key), document, pacer).catch(() => null);
    if (!step || !fits(step, document, hasGap)) {
      if (!isDone) break;
      hasGap = true;
      step = stepFrom(remainsOf(records.get(key)), document);
    }
    if (!step) continue;
    document = applyEdit(document, step.edit);
    steps.push(step);
    if (isDone) position = steps.length;
  }
  return { start, steps, position };
}

/** Without a head, the start is the record that has no label, and ids, which only rise, are the best guide to the rest. */
function orderOf(records: Records): Pick<Head, 'start' | 'steps' | 'position'> {
  const { start, steps, position } = (records.get(HEAD_KEY) ?? {}) as Partial<Head>;
  if (typeof start === 'string' && Array.isArray(steps)) {
    return { start, steps, position: Number.isInteger(position) ? position! : steps.length };
  }
  const found = [...records]
    .map(([key, text]) => ({ key, ...remainsOf(text) }))
    .filter(({ swatches }) => swatches.length > 0);
  const first = found.find(({ label, isWhole }) => isWhole && label === '');
  const rest = found.filter((each) => each !== first).sort((a, b) => a.swatches[0].id - b.swatches[0].id);
  return { start: first?.key ?? '', steps: rest.map(({ key }) => key), position: rest.length };
}

/** Whether a step that could be read does to this document what it did to its own. */
function fits({ label, edit }: Step, document: PaletteDocument, hasGap: boolean): boolean {
  if (isInPlace(edit)) return true;
  const { name, groups, swatches } = edit;
  if (attempt(() => checkIds(applyEdit(document, edit))) === null) return false;
  if (name && groups) return groups.removed.at.length === document.groups.length;
  const deleted = !groups && swatches?.added.at.length === 0 ? swatches.removed.items : [];
  if (hasGap && deleted.length === 1) return label.endsWith(subject(deleted));
  return [groups, swatches].every((patch) => !patch || keepsIds(patch));
}

/** A step that both removes and adds, and is no replacement, only moves or changes its entries. */
function keepsIds({ removed, added }: Patch<Group | Swatch>): boolean {
  const ids = new Set(added.items.map(({ id }) => id));
  return ids.size === 0 || removed.items.every(({ id }) => ids.has(id));
}

function stepFrom(remains: Remains, document: PaletteDocument): Step | null {
  const { label, name, isWhole, groups, swatches } = remains;
  if (groups.length + swatches.length === 0 && (name === undefined || isWhole)) return null;
  const places = new Map(document.swatches.map(({ id }, place) => [id, place]));
  const items = swatches.toSorted((a, b) => (places.get(a.id) ?? -1) - (places.get(b.id) ?? -1));
  const at = items.map(({ id }) => places.get(id) ?? -1);
  const staysPut = items.every(
    ({ groupId }, i) => document.swatches[at[i]]?.groupId === groupId && at[i] !== at[i - 1],
  );
  const edit: Edit =
    staysPut && groups.length === 0 && name === undefined
      ? { swatches: { removed: pick(document.swatches, at), added: { at, items } } }
      : replacement(document, merged(isWhole ? EMPTY_DOCUMENT : document, remains));
  return { label: label || 'A damaged step', edit };
}

/** Each entry takes the place of the one with its id, or else goes to the end of its group. */
function merged(document: PaletteDocument, remains: Remains): PaletteDocument {
  const byId = <Item extends Group>(...lists: (readonly Item[])[]): Map<number, Item> =>
    new Map(lists.flat().map((item) => [item.id, item]));
  const groups = byId(document.groups, remains.groups);
  const swatches = [...byId(document.swatches, remains.swatches).values()];
  for (const { groupId } of swatches) if (!groups.has(groupId)) groups.set(groupId, { id: groupId, name: null });
  const ranks = new Map([...groups.keys()].map((id, rank) => [id, rank]));
  return {
    name: remains.name === undefined ? document.name : remains.name,
    groups: [...groups.values()],
    swatches: swatches
      .filter(({ id }) => !groups.has(id))
      .sort((a, b) => ranks.get(a.groupId)! - ranks.get(b.groupId)!),
  };
}

function remainsOf(text: unknown): Remains {
  const [first, ...lines] = typeof text === 'string' ? text.split('\n') : [''];
  const { label, name, groups, spaces } = (attempt(() => JSON.parse(first)) ?? {}) as Record<string, unknown>;
  const codec = attempt(() => new ColorCodec(spaces)) ?? new ColorCodec();
  const title = typeof name === 'string' || name === null ? name : undefined;
  const items = (groups as { items?: unknown } | undefined)?.items;
  // A line that is broken still has whole rows in it.
  const rows = lines.flatMap((line) => {
    const whole = attempt(() => [...(JSON.parse(line) as unknown[])]);
    const pieces = line.replace(/^\[/, '').split(/,(?=\[\d+,\d+,["n])/);
    return (
      whole ?? pieces.map((piece) => attempt(() => JSON.parse(piece)) ?? attempt(() => JSON.parse(piece.slice(0, -1))))
    );
  });
  return {
    label: typeof label === 'string' ? label : '',
    name: title,
    isWhole: title !== undefined && groups !== undefined,
    groups: (Array.isArray(items) ? items : []).flatMap((item) => attempt(() => readGroup(item)) ?? []),
    swatches: rows.flatMap((row) => attempt(() => readSwatch(row, codec)) ?? []),
  };
}

function attempt<Result>(read: () => Result): Result | null {
  try {
    return read();
  } catch {
    return null;
  }
}
