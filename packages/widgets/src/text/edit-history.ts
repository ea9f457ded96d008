import { UndoManager, UndoOperation, type UndoOwner } from '@chromaview/core';
import type { TextInputState } from '@chromaview/core/kit';

const HISTORY_SIZE = 100;

/** Edits of one kind that follow each other are undone together. `'other'` is always a step of its own. */
export type EditKind = 'typing' | 'deleting' | 'other';

type Restore = (state: TextInputState) => void;

class TextEdit extends UndoOperation<Restore> {
  readonly #before: TextInputState;
  after: TextInputState;

  constructor(owner: UndoOwner<Restore>, before: TextInputState, after: TextInputState) {
    super(owner);
    this.#before = before;
    this.after = after;
  }

  undo(): void {
    this.ownerData(this.#before);
  }

  redo(): void {
    this.ownerData(this.after);
  }
}

/** The undo steps of one field. */
export class EditHistory {
  readonly #manager = new UndoManager();
  readonly #owner: UndoOwner<Restore>;
  #openKind: EditKind = 'other';
  #restored: TextInputState | null = null;
  #stepsSinceCommit = 0;

  constructor() {
    this.#manager.historySize = HISTORY_SIZE;
    this.#owner = this.#manager.getOwner<Restore>('text', (state) => (this.#restored = state));
  }

  get canUndo(): boolean {
    return this.#manager.countUndos() > 0;
  }

  get canRedo(): boolean {
    return this.#manager.countRedos() > 0;
  }

  /** Whether the step that `undo` would take back was made after the last commit. */
  get hasUncommittedStep(): boolean {
    return this.#stepsSinceCommit > 0 && this.canUndo;
  }

  /** The steps so far are now the app's to undo, and those that were undone stay so. */
  noteCommit(): void {
    this.#stepsSinceCommit = 0;
    this.#manager.forgetRedos();
  }

  record(before: TextInputState, after: TextInputState, kind: EditKind): void {
    const manager = this.#manager;
    const merges = kind !== 'other' && kind === this.#openKind;
    this.#openKind = kind;
    manager.update(null, () => {
      const last = merges ? manager.getLastOperation(TextEdit, this.#owner, UndoManager.MERGE_MODE_UNIQUE) : null;
      if (last) last.after = after;
      else manager.addOperation(new TextEdit(this.#owner, before, after));
      if (!last) this.#stepsSinceCommit++;
    });
  }

  /** Makes the next edit a new step. */
  closeStep(): void {
    this.#openKind = 'other';
  }

  /** Returns the state to go to, or null if there is no step. */
  take(direction: 'undo' | 'redo'): TextInputState | null {
    this.closeStep();
    if (this.#manager[direction]() === 0) return null;
    this.#stepsSinceCommit += direction === 'undo' ? -1 : 1;
    return this.#restored;
  }
}
