import { EventEmitter } from 'eventemitter3';
import type { DocumentChange } from '../editor-state.ts';
import type { Editor } from '../editor.ts';
import type { WorkOptions } from '../slices.ts';
import { Database, revisionOf, type Unreadable } from './database.ts';
import { HEAD_KEY, Journal } from './journal.ts';

/** The last three are problems, under which edits are not saved. */
export type SaveState = 'saved' | 'saving' | 'conflict' | 'full' | 'blocked';

export interface AutosaveEvents {
  /** `state` or `unreadable` has changed. */
  status: () => void;
  /** The editor, which had nothing unsaved, now shows what another tab saved. */
  followed: () => void;
}

export interface AutosaveOptions extends Pick<WorkOptions, 'onProgress'> {
  /** The name of the IndexedDB database. */
  readonly name?: string;
}

const MESSAGES: Record<SaveState, string> = {
  saved: 'Saved in this browser.',
  saving: 'Saving…',
  conflict: 'Another tab has changed this palette, so your latest edits are not saved. Choose which version to keep.',
  full: 'Browser storage is full, so your latest edits are not saved. Export the palette, or free some space.',
  blocked: 'Browser storage is blocked, so your edits are not saved. Export the palette to keep them.',
};

/** Keeps an editor's document and history in IndexedDB, saving after every change with no delay. */
export class Autosave extends EventEmitter<AutosaveEvents> {
  readonly #editor: Editor;
  readonly #database: Database;
  readonly #journal = new Journal();
  readonly #channel: BroadcastChannel | null;
  #state: SaveState = 'saved';
  #unreadable: readonly Unreadable[] = [];
  /** Unreadable data that is still in the way of a save. */
  #unmoved: Unreadable | null = null;
  /** Of the stored state that the editor's is based on. */
  #revision: string | null = null;
  #isDirty = false;
  #queue: Promise<void> = Promise.resolve();
  readonly #waiting = new Set<string>();

  /** Loads what is stored into the editor, and saves from then on. It never rejects: see `state` and `unreadable`. */
  static async start(editor: Editor, options: AutosaveOptions = {}): Promise<Autosave> {
    const autosave = new Autosave(editor, options.name ?? 'chromaview-editor');
    await autosave.#enqueue('load', async () => {
      autosave.#unreadable = await autosave.#database.listUnreadable();
      await autosave.#load(false, options);
    });
    return autosave;
  }

  private constructor(editor: Editor, name: string) {
    super();
    this.#editor = editor;
    this.#database = new Database(name);
    this.#channel = openChannel(name);
    this.#channel?.addEventListener('message', () => void this.#enqueue('follow', () => this.#follow()));
    editor.on('change', this.#onChange);
  }

  get state(): SaveState {
    return this.#state;
  }

  /** `state` as a sentence for the user. */
  get message(): string {
    return MESSAGES[this.#state];
  }

  /** Whether closing the tab now would lose work. */
  get hasUnsavedChanges(): boolean {
    return this.#isDirty || this.#state === 'saving';
  }

  /** Stored data that could not be read. It is kept, also across visits, until `discardUnreadable`. */
  get unreadable(): readonly Pick<Unreadable, 'reason' | 'time'>[] {
    return this.#unreadable;
  }

  /** Everything in `unreadable`, as a file to download. */
  exportUnreadable(): File {
    const text = JSON.stringify(this.#unreadable, keepBinary, 2);
    return new File([text], 'chromaview-unreadable.json', { type: 'application/json' });
  }

  discardUnreadable(): Promise<void> {
    return this.#enqueue('discard', async () => {
      await this.#database.discardUnreadable();
      this.#unreadable = [];
      this.emit('status');
    });
  }

  /**
   * Ends a conflict. Both choices take the other tab's history. `'mine'` then adds this tab's document as a step, so
   * Undo still leads to theirs. `'theirs'` drops this tab's unsaved edits.
   */
  resolveConflict(keep: 'mine' | 'theirs'): Promise<void> {
    return this.#enqueue('resolve', async () => {
      if (this.#state !== 'conflict') return;
      await this.#load(keep);
      await this.#save();
    });
  }

  /** Tries again if saving has failed, and resolves once nothing more can be saved. */
  flush(): Promise<void> {
    return this.#enqueue('save', () => this.#save());
  }

  /** Saves what is left, and stops. */
  async dispose(): Promise<void> {
    this.#editor.off('change', this.#onChange);
    await this.flush();
    this.#channel?.close();
    await this.#queue;
    this.#database.close();
  }

  readonly #onChange = ({ cause }: DocumentChange): void => {
    if (cause === 'restore') return;
    this.#isDirty = true;
    if (this.#state === 'saved') this.#setState('saving');
    void this.flush();
  };

  /** Runs jobs one at a time. A job of a kind that is already waiting is not added again. */
  #enqueue(kind: string, job: () => Promise<void>): Promise<void> {
    if (this.#waiting.has(kind)) return this.#queue;
    this.#waiting.add(kind);
    return (this.#queue = this.#queue.then(async () => {
      this.#waiting.delete(kind);
      try {
        await job();
      } catch (error) {
        this.#database.close();
        this.#setState((error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked');
      }
    }));
  }

  async #save(): Promise<void> {
    if (!this.#isDirty || this.#state === 'conflict') return;
    if (this.#unmoved) await this.#setAside(this.#unmoved);
    const { document, timeline } = this.#editor;
    const { head, records } = await this.#journal.encode(timeline);
    if (!(await this.#database.write(head, records, this.#revision))) return this.#setState('conflict');
    this.#revision = head.revision;
    this.#isDirty = this.#editor.document !== document;
    this.#channel?.postMessage(null);
    this.#setState(this.#isDirty ? 'saving' : 'saved');
  }

  async #follow(): Promise<void> {
    if (!this.#isDirty && (await this.#load(false))) this.emit('followed');
  }

  /** Gives whether the editor took what is stored. With unsaved edits it does so only as `keep` says. */
  async #load(keep: 'mine' | 'theirs' | false, { onProgress }: WorkOptions = {}): Promise<boolean> {
    const records = await this.#database.read();
    if (!keep && records.size > 0 && revisionOf(records.get(HEAD_KEY)) === this.#revision && this.#revision)
      return false;
    const editor = this.#editor;
    let stored;
    try {
      stored = records.size > 0 ? await this.#journal.decode(records, editor.timeline, { onProgress }) : null;
    } catch (error) {
      if (!(await this.#setAside({ reason: (error as Error).message, time: Date.now(), records: [...records] }))) {
        return this.#load(keep);
      }
    }
    if (stored && this.#isDirty && !keep) {
      this.#setState('conflict');
      return false;
    }
    const mine = editor.document;
    if (stored) {
      this.#revision = stored.head.revision;
      this.#isDirty = false;
      editor.restore(stored.timeline);
    }
    this.#setState(this.#isDirty ? 'saving' : 'saved');
    if (keep === 'mine') editor.replace(mine, "Keep this tab's version");
    return Boolean(stored);
  }

  /** If the move fails, the data stays where it is, no save can replace it, and it can still be downloaded. */
  async #setAside(unreadable: Unreadable): Promise<boolean> {
    this.#revision = null;
    if (!this.#unmoved) this.#unreadable = [...this.#unreadable, unreadable];
    this.#unmoved = unreadable;
    const isMoved = await this.#database.setAside(unreadable);
    this.#unmoved = null;
    this.#unreadable = await this.#database.listUnreadable();
    this.emit('status');
    return isMoved;
  }

  #setState(state: SaveState): void {
    if (state === this.#state) return;
    this.#state = state;
    this.emit('status');
  }
}

/** Firefox refuses a channel where it refuses storage. Saves still check the revision. */
function openChannel(name: string): BroadcastChannel | null {
  try {
    return new BroadcastChannel(name);
  } catch {
    return null;
  }
}

/** IndexedDB holds values that JSON would drop or refuse. */
function keepBinary(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  return value instanceof Map || value instanceof Set ? [...value] : value;
}
