import type { UndoOperation, UndoOperationClass } from './undo-operation.ts';
import type { UndoOwner } from './undo-owner.ts';

/** Limits a call to the steps that have an operation of one of these owners. Null stands for every step. */
export type UndoOwnerFilter = readonly UndoOwner[] | null;

/** One step of the history. */
export class UndoState {
  readonly id: number;
  /** Oldest first. */
  readonly operations: UndoOperation[] = [];
  label: string | null = null;
  /** Whether a later update may merge into it. */
  isOpen = true;
  wasUndone = false;

  constructor(id: number) {
    this.id = id;
  }

  get hasData(): boolean {
    return this.operations.some((operation) => operation.hasData);
  }

  /** Null matches any class or owner. */
  findLast(type: UndoOperationClass | null, owner: UndoOwner | null): UndoOperation | null {
    const isWanted = (operation: UndoOperation): boolean =>
      (!type || operation.constructor === type) && (!owner || operation.owner === owner);
    return this.operations.findLast(isWanted) ?? null;
  }

  has(owner: UndoOwner | null): boolean {
    return this.findLast(null, owner) !== null;
  }

  matches(owners: UndoOwnerFilter): boolean {
    return !owners || this.operations.some((operation) => owners.includes(operation.owner));
  }

  /** Runs every operation or none: when one throws, those that ran before it are reversed. */
  perform(direction: 'undo' | 'redo'): void {
    const queue = direction === 'undo' ? this.operations.toReversed() : this.operations;
    let done = 0;
    try {
      for (; done < queue.length; done++) queue[done][direction]();
    } catch (error) {
      const opposite = direction === 'undo' ? 'redo' : 'undo';
      callEach(queue.slice(0, done).reverse(), opposite, [error]);
    }
  }
}

/** Calls a method of every operation even if some throw, then throws what was thrown, after any earlier `errors`. */
export function callEach(
  operations: readonly UndoOperation[],
  method: 'commit' | 'undo' | 'redo',
  errors: unknown[] = [],
): void {
  for (const operation of operations) {
    try {
      operation[method]();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length === 1) throw errors[0];
  if (errors.length > 1)
    throw new AggregateError(errors, `${errors.length} undo operations threw. The first: ${String(errors[0])}`);
}
