import type { UndoOperation } from './undo-operation.ts';
import type { UndoState } from './undo-state.ts';

/** The step that is being built between `beginUpdate` and the matching `endUpdate`. */
export class Update {
  state: UndoState;
  /** The operations whose `commit` is still to be called. */
  added: UndoOperation[] = [];
  depth = 0;
  /** True once `state` is a step taken off the undo stack. */
  isMerged = false;
  #hasPushed = false;
  #isLabelForced = false;

  constructor(state: UndoState) {
    this.state = state;
  }

  get canMerge(): boolean {
    return !this.isMerged && !this.#hasPushed && !this.state.hasData;
  }

  suggestLabel(label: string | null): void {
    this.state.label ??= label;
  }

  forceLabel(label: string | null): void {
    this.state.label = label;
    this.#isLabelForced = true;
  }

  add(operation: UndoOperation): void {
    this.state.operations.push(operation);
    this.added.push(operation);
  }

  /** Carries on in an earlier step, which keeps its label unless it has none or a new one was forced. */
  mergeInto(earlier: UndoState): void {
    earlier.operations.push(...this.state.operations);
    if (this.#isLabelForced || earlier.label === null) earlier.label = this.state.label;
    this.state = earlier;
    this.isMerged = true;
  }

  /** Carries on in a fresh step, as the one so far goes on the stack. */
  restart(state: UndoState): void {
    this.state = state;
    this.added = [];
    this.isMerged = false;
    this.#hasPushed = true;
  }
}
