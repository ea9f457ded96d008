import { UndoManager, UndoOperation, type UndoOwner } from '@chromaview/core';
import type { PaletteDocument } from './document.ts';
import { applyEdit, invertEdit, type Edit, type Step } from './edit.ts';

/** Past either limit the oldest steps are forgotten. */
export const HISTORY_LIMITS = Object.freeze({ steps: 500, swatches: 2_000_000 });
/** Forgetting moves the start, which must then be saved again, so it is done for many steps at once. */
const STEPS_FORGOTTEN_AT_ONCE = 100;

/** A document with its whole history. */
export interface Timeline {
  /** The document before the first step. */
  readonly start: PaletteDocument;
  readonly steps: readonly Step[];
  /** How many of the steps are done. The rest can be redone. */
  readonly position: number;
}

type Apply = (edit: Edit) => void;

class StepOperation extends UndoOperation<Apply> {
  step: Step;

  constructor(owner: UndoOwner<Apply>, step: Step) {
    super(owner);
    this.step = step;
  }

  undo(): void {
    this.ownerData(invertEdit(this.step.edit));
  }

  redo(): void {
    this.ownerData(this.step.edit);
  }
}

/** The current document, and the steps that lead to it, on an `UndoManager`. */
export class History {
  readonly #undo = new UndoManager();
  readonly #owner: UndoOwner<Apply>;
  #operations: StepOperation[] = [];
  #start: PaletteDocument;
  #document: PaletteDocument;
  #applied: Edit[] = [];

  constructor({ start, steps, position }: Timeline) {
    this.#start = this.#document = start;
    this.#undo.historySize = -1;
    this.#owner = this.#undo.getOwner<Apply>('document', (edit) => {
      this.#document = applyEdit(this.#document, edit);
      this.#applied.push(edit);
    });
    for (const step of steps) this.#record(step);
    this.jumpTo(position);
  }

  get document(): PaletteDocument {
    return this.#document;
  }

  get position(): number {
    return this.#undo.countUndos();
  }

  /** Oldest first, those that can be redone included. */
  get labels(): string[] {
    return [...this.#undo.getUndoLabels().reverse(), ...this.#undo.getRedoLabels()].map((label) => label ?? '');
  }

  get timeline(): Timeline {
    return { start: this.#start, steps: this.#operations.map(({ step }) => step), position: this.position };
  }

  /** Makes an edit, as a new step. */
  push(step: Step): void {
    this.#record(step);
    this.#forgetOldest();
  }

  /** Puts another step in the place of the latest, which must not have been undone. Both change the same swatches in place. */
  amend(step: Step): void {
    this.#undo.update(step.label, () => {
      const operation = this.#undo.getLastOperation(StepOperation, this.#owner, UndoManager.MERGE_MODE_UNIQUE);
      if (!operation) throw new Error('The latest step is closed, so it cannot be amended.');
      this.#undo.setUndoLabel(step.label);
      this.#document = applyEdit(this.#document, step.edit);
      operation.step = step;
    });
  }

  /** Undoes or redoes until `position` steps are done, and returns the edits that this made. */
  jumpTo(position: number): Edit[] {
    const distance = position - this.position;
    if (distance < 0) this.#undo.undo(null, -distance);
    else this.#undo.redo(null, distance);
    return this.#applied.splice(0);
  }

  #record(step: Step): void {
    const operation = new StepOperation(this.#owner, step);
    this.#document = applyEdit(this.#document, step.edit);
    this.#operations.splice(this.position, Infinity, operation);
    this.#undo.update(step.label, () => this.#undo.addOperation(operation));
  }

  #forgetOldest(): void {
    const sizes = this.#operations.map(({ step }) => step.edit.swatches?.added.at.length ?? 0);
    let count = sizes.length > HISTORY_LIMITS.steps ? STEPS_FORGOTTEN_AT_ONCE : 0;
    let held = sizes.slice(count).reduce((sum, size) => sum + size, 0);
    while (held > HISTORY_LIMITS.swatches && count < sizes.length - 1) held -= sizes[count++];
    for (const { step } of this.#operations.splice(0, count)) this.#start = applyEdit(this.#start, step.edit);
    this.#undo.forgetUndos(null, count);
  }
}
