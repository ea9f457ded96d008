import { UndoManager, UndoOperation, type MergeMode, type UndoOwner } from '../../src/undo/index.ts';

export interface Page {
  text: string;
}

export class Append extends UndoOperation<Page> {
  added: string;

  constructor(owner: UndoOwner<Page>, added: string) {
    super(owner);
    this.added = added;
  }

  override get hasData() {
    return this.added !== '';
  }

  undo() {
    this.ownerData.text = this.ownerData.text.slice(0, this.ownerData.text.length - this.added.length);
  }

  redo() {
    this.ownerData.text += this.added;
  }
}

export function registerAppend(undo: UndoManager) {
  return undo.registerOperationType('append', Append, {
    save: (operation) => operation.added,
    restore(data, owner) {
      if (typeof data !== 'string') throw new TypeError('not text');
      return new Append(owner, data);
    },
  });
}

/** Two pages with one history. */
export function createEditor() {
  const undo = registerAppend(new UndoManager());
  const a = undo.getOwner<Page>('a', { text: '' });
  const b = undo.getOwner<Page>('b', { text: '' });
  const changes: string[] = [];
  undo.on('change', (reason) => changes.push(reason));

  /** Makes an edit and records it, under its own text as the label unless an update is open. */
  function type(owner: UndoOwner<Page>, text: string, mode: MergeMode = UndoManager.MERGE_MODE_NONE) {
    const operation = new Append(owner, text);
    operation.redo();
    undo.update(undo.isInUpdate ? null : text, () => undo.addOperation(operation, mode));
    return operation;
  }
  return { undo, a, b, changes, type };
}
