import { requireInstance } from '../support/checks.ts';
import { UndoOwner } from './undo-owner.ts';

/** One edit that has already been made, and that knows how to take itself back and to make itself again. */
export abstract class UndoOperation<Data = unknown> {
  /** The owner of the data that the operation changes. */
  readonly owner: UndoOwner<Data>;

  constructor(owner: UndoOwner<Data>) {
    this.owner = requireInstance('owner', owner, UndoOwner);
  }

  /** The data that was given to `getOwner` for this operation's owner. */
  get ownerData(): Data {
    return this.owner.data;
  }

  /** Override to say that nothing changed. An update in which no operation has data leaves no step. */
  get hasData(): boolean {
    return true;
  }

  /** Override to keep `getLastOperation` from reopening a finished step for this operation. */
  get allowMerge(): boolean {
    return true;
  }

  /** Called once, when the update that added this operation goes on the undo stack. */
  commit(): void {}

  /** Takes the edit back. */
  abstract undo(): void;

  /** Makes the edit again. */
  abstract redo(): void;
}

/** A subclass of `UndoOperation`, whatever its constructor takes. */
export type UndoOperationClass<Operation extends UndoOperation = UndoOperation> = new (...args: never[]) => Operation;
