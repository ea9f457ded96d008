import { EventEmitter } from 'eventemitter3';
import type { DocumentChange } from '../editor-state.ts';
import type { Editor } from '../editor.ts';
import type { WorkOptions } from '../slices.ts';
import { Database, revisionOf, type Unreadable } from './database.ts';
import { hasSoundHead, HEAD_KEY, Journal, type Records, type Stored } from './journal.ts';
import { LastEdit } from './last-edit.ts';
import { writeRecoveryFile } from './recovery-file.ts';
import { salvage } from './salvage.ts';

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

/** In the place of those, for as long as what is stored has not been loaded. */
const MESSAGES_BEFORE_LOADING: Partial<Record<SaveState, string>> = {
  conflict: 'Your saved palette can be read again, but you have edited this one meanwhile. Choose which to keep.',
  blocked: 'Browser storage is blocked, so a saved palette cannot be loaded, and edits to this sample are not saved.',
};

/** Begins the `reason` of data whose palette was loaded all the same. */
const MENDED = 'Some steps were damaged, and the rest was loaded.';

/** Keeps an editor's document and history in IndexedDB, saving after every change with no delay. */
export class Autosave extends EventEmitter<AutosaveEvents> {
  readonly #editor: Editor;
  readonly #database: Database;
  readonly #journal = new Journal();
  readonly #lastEdit: LastEdit;
  readonly #channel: BroadcastChannel | null;
  #state: SaveState = 'saved';
  #unreadable: readonly Unreadable[] = [];
  /** Unreadable data that is still in the way of a save. */
  #unmoved: Unreadable | null = null;
  /** Of the stored state that the editor's is based on. */
  #revision: string | null = null;
  #isDirty = false;
  /** Whether the one unsaved change is safe in `#lastEdit`. */
  #isNoted = false;
  #hasLoaded = false;
  #hasAskedToPersist = false;
  #queue: Promise<void> = Promise.resolve();
  readonly #waiting = new Set<string>();

  /** Loads what is stored into the editor, and saves from then on. It never rejects: see `state` and `unreadable`. */
  static async start(editor: Editor, options: AutosaveOptions = {}): Promise<Autosave> {
    const autosave = new Autosave(editor, options.name ?? 'chromaview-editor');
    await autosave.#enqueue('load', () => autosave.#catchUp(options));
    return autosave;
  }

  private constructor(editor: Editor, name: string) {
    super();
    this.#editor = editor;
    this.#database = new Database(name);
    this.#lastEdit = new LastEdit(name);
    this.#channel = openChannel(name);
    this.#channel?.addEventListener('message', () => void this.#enqueue('follow', () => this.#follow()));
    editor.on('change', this.#onChange);
  }

  get state(): SaveState {
    return this.#state;
  }

  /** `state` as a sentence for the user. */
  get message(): string {
    return (this.#hasLoaded ? undefined : MESSAGES_BEFORE_LOADING[this.#state]) ?? MESSAGES[this.#state];
  }

  /** False until what is stored has been read, or found to be nothing. */
  get hasLoaded(): boolean {
    return this.#hasLoaded;
  }

  /** Whether closing the tab now would lose work. */
  get hasUnsavedChanges(): boolean {
    const isOnItsWay = this.#state === 'saving';
    return this.#editor.draft !== null || (isOnItsWay ? !this.#isNoted : this.#isDirty);
  }

  /** Stored data that could not be read. It is kept, also across visits, until `discardUnreadable`. */
  get unreadable(): readonly Pick<Unreadable, 'reason' | 'time'>[] {
    return this.#unreadable;
  }

  /** Whether all of `unreadable` had only damaged steps, so that its palette was loaded without them. */
  get isMended(): boolean {
    return this.#unreadable.every(({ reason }) => reason.startsWith(MENDED));
  }

  /** Everything in `unreadable`, as a file that the editor opens as far as it can. */
  exportUnreadable(): File {
    return writeRecoveryFile(this.#unreadable);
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

  /** Tries again if loading or saving has failed, and resolves once nothing more can be saved. */
  flush(): Promise<void> {
    return this.#enqueue('save', async () => {
      const hasMissedLoad = !this.#hasLoaded || (!this.#isDirty && this.#state !== 'saved');
      if (hasMissedLoad && this.#state !== 'conflict') await this.#catchUp();
      await this.#save();
    });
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
    const { steps, position } = this.#editor.timeline;
    const isEntered = cause === 'edit' && !this.#editor.isMerging && this.#hasLoaded;
    const isNoted = this.#lastEdit.note(isEntered ? steps[position - 1].edit : {});
    this.#isNoted = isNoted && !this.#isDirty;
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
    if (!this.#isDirty) this.#lastEdit.clear();
    this.#channel?.postMessage(null);
    this.#setState(this.#isDirty ? 'saving' : 'saved');
    this.#askToPersist();
  }

  /** Not before there is something to keep, because Firefox asks the user. */
  #askToPersist(): void {
    if (!this.#hasAskedToPersist) navigator.storage?.persist?.().catch(() => {});
    this.#hasAskedToPersist = true;
  }

  async #catchUp(options?: WorkOptions): Promise<void> {
    const isFirst = !this.#hasLoaded;
    if (!this.#unmoved) this.#unreadable = await this.#database.listUnreadable();
    await this.#load(false, options);
    if (isFirst && this.#hasLoaded) this.#lastEdit.replay(this.#editor);
  }

  async #follow(): Promise<void> {
    if (!this.#isDirty && (await this.#load(false))) this.emit('followed');
  }

  /** Gives whether the editor took what is stored. With unsaved edits it does so only as `keep` says. */
  async #load(keep: 'mine' | 'theirs' | false, { onProgress }: WorkOptions = {}): Promise<boolean> {
    const records = await this.#database.read();
    const editor = this.#editor;
    const isKnown = !keep && this.#revision !== null && revisionOf(records.get(HEAD_KEY)) === this.#revision;
    let stored: Stored | null = null;
    try {
      if (records.size > 0 && !isKnown) stored = await this.#journal.decode(records, editor.timeline, { onProgress });
    } catch (error) {
      return this.#recover(records, (error as Error).message, keep);
    }
    // A draft goes on over another tab's changes, unless they take its swatch away.
    const { draft } = editor;
    if (keep || (draft && stored?.document.swatches.every(({ id }) => id !== draft.swatchId))) editor.commitDraft();
    if (stored && this.#isDirty && !keep) {
      this.#setState('conflict');
      return false;
    }
    const mine = editor.document;
    if (stored) {
      this.#revision = stored.head.revision;
      this.#isDirty = false;
      this.#lastEdit.clear();
      editor.restore(stored.timeline);
    }
    this.#hasLoaded = true;
    this.#setState(this.#isDirty ? 'saving' : 'saved');
    if (keep === 'mine') editor.replace(mine, "Keep this tab's version");
    return Boolean(stored);
  }

  /** Sets damaged records aside. If only steps are damaged, and the editor has nothing of its own, it takes the rest. */
  async #recover(records: Records, fault: string, keep: 'mine' | 'theirs' | false): Promise<boolean> {
    const editor = this.#editor;
    const salvaged = hasSoundHead(records) ? await salvage(records) : null;
    const isEmpty = !salvaged || salvaged.start.swatches.length + salvaged.position === 0;
    const takes = !isEmpty && !this.#hasLoaded && !this.#isDirty;
    // A tab that has shown the palette saves it again.
    this.#isDirty ||= takes || this.#revision !== null;
    if (takes) editor.restore(salvaged);
    this.#hasLoaded = true;
    const reason = takes ? `${MENDED} ${fault}` : fault;
    if (!(await this.#setAside({ reason, time: Date.now(), records: [...records] }))) {
      if (takes) this.#isDirty = this.#hasLoaded = false;
      return this.#load(keep);
    }
    this.#setState(this.#isDirty ? 'saving' : 'saved');
    await this.#save();
    return takes;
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
