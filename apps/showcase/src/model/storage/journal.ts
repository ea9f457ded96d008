import type { PaletteDocument } from '../document.ts';
import { applyEdit, type Step } from '../edit.ts';
import type { Timeline } from '../history.ts';
import { Pacer, type WorkOptions } from '../slices.ts';
import { check, checkIds, decodeDocument, decodeStep, encodeDocument, encodeStep } from './record.ts';

export const STORAGE_VERSION = 1;
export const HEAD_KEY = 'head';

/** The one record that changes. The others are written once, under keys that are never used again. */
export interface Head {
  readonly version: number;
  /** New with every save, so that a tab can tell that another has saved. */
  readonly revision: string;
  readonly start: string;
  readonly steps: readonly string[];
  readonly position: number;
}

/** Everything that is stored, by key. */
export type Records = ReadonlyMap<string, unknown>;

export interface Stored {
  readonly head: Head;
  readonly timeline: Timeline;
  /** The one at the timeline's position. */
  readonly document: PaletteDocument;
}

interface Entry {
  readonly key: string;
  readonly text: string;
}

/** `crypto.randomUUID` is missing on pages that are not served securely. */
function createKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('-');
}

/** Turns a timeline into records and back. It remembers each part's record, so a save encodes only what is new. */
export class Journal {
  readonly #entries = new WeakMap<Step | PaletteDocument, Entry>();

  async encode({ start, steps, position }: Timeline): Promise<{ head: Head; records: Map<string, string> }> {
    const pacer = new Pacer();
    const records = new Map<string, string>();
    for (const part of [start, ...steps]) {
      let entry = this.#entries.get(part);
      if (!entry) {
        const text = await ('edit' in part ? encodeStep(part, pacer) : encodeDocument(part, pacer));
        this.#entries.set(part, (entry = { key: createKey(), text }));
      }
      records.set(entry.key, entry.text);
    }
    const [first, ...rest] = records.keys();
    return { head: { version: STORAGE_VERSION, revision: createKey(), start: first, steps: rest, position }, records };
  }

  /** Throws if anything is damaged. Parts of `current` that are stored unchanged are not decoded again. */
  async decode(records: Records, current?: Timeline, work?: WorkOptions): Promise<Stored> {
    const head = readHead(records.get(HEAD_KEY));
    const parts = current ? [current.start, ...current.steps] : [];
    const known = new Map(parts.map((part) => [this.#entries.get(part)?.key, part]));
    const pacer = new Pacer(work);
    const load = async <Part extends Step | PaletteDocument>(
      key: string,
      decode: (text: unknown) => Promise<Part>,
    ): Promise<Part> => {
      const text = records.get(key) as string;
      const part = (known.get(key) as Part | undefined) ?? (await decode(text));
      if (!known.has(key)) this.#entries.set(part, { key, text });
      return part;
    };

    const start = await load(head.start, (text) => decodeDocument(text, pacer));
    const steps: Step[] = [];
    let document = start;
    let shown = start;
    for (const key of head.steps) {
      if (pacer.isDue) await pacer.pause(steps.length / head.steps.length);
      const step = await load(key, (text) => decodeStep(text, document, pacer));
      document = applyEdit(document, step.edit);
      if (steps.push(step) === head.position) checkIds((shown = document));
    }
    return { head, document: shown, timeline: { start, steps, position: head.position } };
  }
}

/** Whether the list of steps is sound and of this release, whatever the records that it names are like. */
export function hasSoundHead(records: Records): boolean {
  try {
    return Boolean(readHead(records.get(HEAD_KEY)));
  } catch {
    return false;
  }
}

function readHead(value: unknown): Head {
  check(typeof value === 'object' && value !== null, 'The list of steps is missing');
  const { version, revision, start, steps, position } = value as Head;
  check(version === STORAGE_VERSION, `It has version ${version}, and this release reads version ${STORAGE_VERSION}`);
  const keys: unknown[] = Array.isArray(steps) ? [start, ...steps] : [null];
  const hasKeys = [revision, ...keys].every((key) => typeof key === 'string') && new Set(keys).size === keys.length;
  check(
    hasKeys && Number.isInteger(position) && position >= 0 && position <= steps.length,
    'The list of steps is damaged',
  );
  return value as Head;
}
