import { EventEmitter } from 'eventemitter3';
import { describeValue, requireInstance } from '../support/checks.ts';
import { OperationRegistry, type SavedUndoState, type UndoOperationCodec } from './saved-state.ts';
import { UndoOperation, type UndoOperationClass } from './undo-operation.ts';
import { bindOwnerData, UndoOwner } from './undo-owner.ts';
import { callEach, UndoState, type UndoOwnerFilter } from './undo-state.ts';
import { Update } from './update.ts';

/** One of `UndoManager.MERGE_MODE_*`. */
export type MergeMode = 0 | 1 | 2;

/** What changed the history. */
export type UndoChangeReason = 'update' | 'undo' | 'redo' | 'forget' | 'restore';

/** The listeners that an `UndoManager` takes, by event name. */
export interface UndoManagerEvents {
  /** Either stack has changed. Sent once for each call that changed them, when it has done its work. */
  change: (reason: UndoChangeReason) => void;
}

/**
 * A history of edits. The operations added between `beginUpdate` and `endUpdate` make one step. Several owners may
 * share a history, and each undo only the steps that it took part in.
 */
export class UndoManager extends EventEmitter<UndoManagerEvents> {
  /** Start a new step. */
  static readonly MERGE_MODE_NONE = 0;
  /** Join the last step if it is still open and has an operation of the same owner. */
  static readonly MERGE_MODE_UNIQUE = 1;
  /** Join the last step if it is still open. */
  static readonly MERGE_MODE_ANY = 2;

  readonly #registry = new OperationRegistry();
  #owners = new Map<string, UndoOwner>();
  #undos: UndoState[] = [];
  #redos: UndoState[] = [];
  #update: Update | null = null;
  #historySize = 25;
  #lastId = 0;
  #isInUndo = false;

  /** The most undo steps that are kept, the oldest being dropped first. 25 at first; negative means no limit. */
  get historySize(): number {
    return this.#historySize;
  }

  set historySize(size: number) {
    this.#requireNotInUndo('Setting historySize');
    this.#historySize = requireCount('historySize', size);
    if (this.#trim()) this.emit('change', 'forget');
  }

  /** True while operations are being undone or redone: the edits that they make must not be recorded. */
  get isInUndo(): boolean {
    return this.#isInUndo;
  }

  /** True between `beginUpdate` and its `endUpdate`. */
  get isInUpdate(): boolean {
    return this.#update !== null;
  }

  /** How many calls of `beginUpdate` await their `endUpdate`. */
  get updateNestingLevel(): number {
    return this.#update?.depth ?? 0;
  }

  /** The owner with this tag, made on first use. Its data, once given, cannot be replaced. */
  getOwner<Data = unknown>(tag: string, data?: Data): UndoOwner<Data> {
    const owner = ownerIn(this.#owners, tag);
    if (data !== undefined) bindOwnerData(owner, data);
    return owner as UndoOwner<Data>;
  }

  /** Takes back the latest `count` steps, and returns how many there were. A step that throws stays where it was. */
  undo(owners: UndoOwnerFilter = null, count = 1): number {
    return this.#travel('undo', this.#undos, this.#redos, owners, count);
  }

  /** The reverse of `undo`. */
  redo(owners: UndoOwnerFilter = null, count = 1): number {
    return this.#travel('redo', this.#redos, this.#undos, owners, count);
  }

  /** How many steps can be undone. */
  countUndos(owners: UndoOwnerFilter = null): number {
    return matching(this.#undos, owners).length;
  }

  /** How many steps can be redone. */
  countRedos(owners: UndoOwnerFilter = null): number {
    return matching(this.#redos, owners).length;
  }

  /** The label of the step that `undo` would take back. Null if there is no such step, or it has no label. */
  getUndoLabel(owners: UndoOwnerFilter = null): string | null {
    return matching(this.#undos, owners).at(-1)?.label ?? null;
  }

  /** Like `getUndoLabel`, for `redo`. */
  getRedoLabel(owners: UndoOwnerFilter = null): string | null {
    return matching(this.#redos, owners).at(-1)?.label ?? null;
  }

  /** A label for each step, in the order that `undo` would take them. */
  getUndoLabels(owners: UndoOwnerFilter = null): (string | null)[] {
    return matching(this.#undos, owners)
      .map((state) => state.label)
      .reverse();
  }

  /** A label for each step, in the order that `redo` would take them. */
  getRedoLabels(owners: UndoOwnerFilter = null): (string | null)[] {
    return matching(this.#redos, owners)
      .map((state) => state.label)
      .reverse();
  }

  /** Drops the oldest `count` steps, or all if it is negative, and returns how many there were. */
  forgetUndos(owners: UndoOwnerFilter = null, count = -1): number {
    return this.#forget(this.#undos, owners, count);
  }

  /** Like `forgetUndos`, starting with the step that would be redone last. */
  forgetRedos(owners: UndoOwnerFilter = null, count = -1): number {
    return this.#forget(this.#redos, owners, count);
  }

  /** Starts a step, or goes one level deeper into the one being built. The first label given is kept. */
  beginUpdate(label: string | null = null): void {
    this.#requireNotInUndo('beginUpdate');
    requireLabel(label);
    this.#update ??= new Update(new UndoState(++this.#lastId));
    this.#update.suggestLabel(label);
    this.#update.depth++;
  }

  /** The outermost call puts the step on the undo stack and empties the redo stack, unless the step has no data. */
  endUpdate(): void {
    const update = this.#requireUpdate('endUpdate');
    if (--update.depth > 0) return;
    this.#update = null;
    if (update.state.hasData) this.#push(update.state, update.added);
    else if (update.isMerged) this.emit('change', 'update');
  }

  /**
   * Runs `edit` between `beginUpdate` and `endUpdate`, and returns its result. If it throws, what it had added is still
   * recorded. The update ends when `edit` returns, so it must not be asynchronous.
   */
  update<Result>(label: string | null, edit: () => Result): Result {
    requireInstance('edit', edit, Function);
    this.beginUpdate(label);
    try {
      return edit();
    } finally {
      this.endUpdate();
    }
  }

  /** Replaces the label of the step being built, even if that step is merged into an earlier one afterward. */
  setUndoLabel(label: string | null): void {
    this.#requireUpdate('setUndoLabel').forceLabel(requireLabel(label));
  }

  /** Labels the step being built if it has no label yet. */
  suggestUndoLabel(label: string | null): void {
    this.#requireUpdate('suggestUndoLabel').suggestLabel(requireLabel(label));
  }

  /** Whether the step being built has an operation, of `owner` if one is given. */
  hasOperation(owner: UndoOwner | null = null): boolean {
    return this.#requireUpdate('hasOperation').state.has(owner);
  }

  /** Records an edit that has been made. */
  addOperation(operation: UndoOperation, mergeMode: MergeMode = UndoManager.MERGE_MODE_NONE): void {
    const update = this.#requireUpdate('addOperation');
    const { owner } = requireInstance('operation', operation, UndoOperation);
    if (this.#owners.get(owner.tag) !== owner) {
      throw new Error(`The owner ${describeValue(owner.tag)} is not this manager's. Get owners from its getOwner.`);
    }
    const top = this.#openStep(update, mergeMode);
    const target = mergeMode === UndoManager.MERGE_MODE_ANY || top?.has(owner) ? top : undefined;
    if (update.state.operations.includes(operation) || target?.operations.includes(operation)) {
      throw new Error(
        `This ${operation.constructor.name} is already in the step. Change it in place, or add a new one.`,
      );
    }
    if (target) update.mergeInto(this.#undos.pop()!);
    update.add(operation);
  }

  /**
   * The latest operation in the step being built, of exactly the class and of the owner given. With a merge mode it
   * first tries the last finished step, and reopens that step if it finds one there that allows merging.
   */
  getLastOperation(mergeMode?: MergeMode): UndoOperation | null;
  getLastOperation<Data>(owner: UndoOwner<Data> | null, mergeMode?: MergeMode): UndoOperation<Data> | null;
  getLastOperation<Operation extends UndoOperation>(
    type: UndoOperationClass<Operation> | null,
    owner?: UndoOwner | null,
    mergeMode?: MergeMode,
  ): Operation | null;
  getLastOperation(...args: (UndoOperationClass | UndoOwner | MergeMode | null | undefined)[]): UndoOperation | null {
    const update = this.#requireUpdate('getLastOperation');
    const type = args.find((arg) => typeof arg === 'function') ?? null;
    const owner = args.find((arg) => arg instanceof UndoOwner) ?? null;
    const mergeMode = args.find((arg) => arg != null && arg !== type && arg !== owner) ?? UndoManager.MERGE_MODE_NONE;
    const earlier = this.#openStep(update, mergeMode)?.findLast(type, owner);
    if (!earlier?.allowMerge) return update.state.findLast(type, owner);
    update.mergeInto(this.#undos.pop()!);
    return earlier;
  }

  /**
   * Closes the latest step to merging, and returns an id for `uncommitState`; -1 if there is no step or it lacks
   * `owner`. Inside an update that has data, that data becomes a step now and the update goes on in a fresh one.
   */
  commitState(owner: UndoOwner | null = null): number {
    const update = this.#update?.state.hasData ? this.#update : null;
    const state = update?.state ?? this.#undos.at(-1);
    if (!state?.has(owner)) return -1;
    state.isOpen = false;
    if (update) {
      const { added } = update;
      update.restart(new UndoState(++this.#lastId));
      this.#push(state, added);
    }
    return state.id;
  }

  /** Opens a step to merging again. That works only while it is the latest, and if it has never been undone. */
  uncommitState(commitId: number, owner: UndoOwner | null = null): boolean {
    const state = [this.#update?.state, this.#undos.at(-1)].find((candidate) => candidate?.id === commitId);
    if (!state?.has(owner) || state.wasUndone) return false;
    return (state.isOpen = true);
  }

  /** Lets operations of a class be saved and restored. The name is stored, so keep it the same between releases. */
  registerOperationType<Operation extends UndoOperation>(
    name: string,
    type: UndoOperationClass<Operation>,
    codec: UndoOperationCodec<Operation>,
  ): this {
    this.#registry.register(name, type, codec);
    return this;
  }

  /** Both stacks as plain JSON, without the owners' data. Every operation's class must be registered. */
  saveInstanceState(): SavedUndoState {
    this.#requireAtRest('saveInstanceState');
    return this.#registry.save({ historySize: this.#historySize, undos: this.#undos, redos: this.#redos });
  }

  /** Replaces the history with a saved one, or its JSON text. No operation is run. Damaged state throws and changes nothing. */
  restoreInstanceState(saved: unknown): void {
    this.#requireAtRest('restoreInstanceState');
    const owners = new Map(this.#owners);
    const { historySize, undos, redos } = this.#registry.restore(saved, (tag) => ownerIn(owners, tag));
    this.#owners = new Map([...this.#owners, ...owners]);
    this.#historySize = historySize;
    this.#undos = undos;
    this.#redos = redos;
    for (const { id } of [...undos, ...redos]) this.#lastId = Math.max(this.#lastId, id);
    this.#trim();
    this.emit('change', 'restore');
  }

  #travel(
    direction: 'undo' | 'redo',
    from: UndoState[],
    to: UndoState[],
    owners: UndoOwnerFilter,
    count: number,
  ): number {
    this.#requireAtRest(direction);
    if (requireCount('count', count) < 0)
      throw new RangeError(`count must be 0 or more, got ${count}. Infinity means all.`);
    const steps = matching(from, owners).reverse().slice(0, count);
    if (direction === 'undo') this.#closeTop();
    let moved = 0;
    this.#isInUndo = true;
    try {
      for (const state of steps) {
        state.perform(direction);
        state.wasUndone = true;
        state.isOpen = false;
        from.splice(from.lastIndexOf(state), 1);
        this.#closeTop();
        to.push(state);
        moved++;
      }
    } finally {
      this.#isInUndo = false;
      this.#trim();
      if (moved > 0) this.emit('change', direction);
    }
    return moved;
  }

  #forget(stack: UndoState[], owners: UndoOwnerFilter, count: number): number {
    this.#requireNotInUndo('Forgetting steps');
    const dropped = new Set(matching(stack, owners).slice(0, requireCount('count', count) < 0 ? Infinity : count));
    for (const state of stack.splice(0)) if (!dropped.has(state)) stack.push(state);
    if (dropped.size > 0) this.emit('change', 'forget');
    return dropped.size;
  }

  #push(state: UndoState, added: readonly UndoOperation[]): void {
    this.#closeTop();
    this.#undos.push(state);
    this.#redos = [];
    this.#trim();
    try {
      callEach(added, 'commit');
    } finally {
      this.emit('change', 'update');
    }
  }

  #closeTop(): void {
    const top = this.#undos.at(-1);
    if (top) top.isOpen = false;
  }

  /** Returns whether any step was dropped. */
  #trim(): boolean {
    return this.#historySize >= 0 && this.#undos.splice(0, this.#undos.length - this.#historySize).length > 0;
  }

  /** The finished step that `update` could merge into. */
  #openStep(update: Update, mergeMode: unknown): UndoState | undefined {
    if (mergeMode !== 0 && mergeMode !== 1 && mergeMode !== 2) {
      throw new RangeError(`mergeMode must be one of UndoManager.MERGE_MODE_*, got ${describeValue(mergeMode)}.`);
    }
    const top = this.#undos.at(-1);
    return mergeMode !== UndoManager.MERGE_MODE_NONE && update.canMerge && top?.isOpen ? top : undefined;
  }

  #requireUpdate(action: string): Update {
    if (!this.#update) throw new Error(`${action} needs an open update. Call beginUpdate first.`);
    return this.#update;
  }

  #requireNotInUndo(action: string): void {
    if (this.#isInUndo) throw new Error(`${action} is not allowed during an undo or a redo. Check isInUndo first.`);
  }

  #requireAtRest(action: string): void {
    this.#requireNotInUndo(action);
    if (this.#update) throw new Error(`${action} is not allowed inside an update. Call endUpdate first.`);
  }
}

function ownerIn(owners: Map<string, UndoOwner>, tag: string): UndoOwner {
  const owner = owners.get(tag) ?? new UndoOwner(tag);
  owners.set(tag, owner);
  return owner;
}

function matching(stack: readonly UndoState[], owners: UndoOwnerFilter): UndoState[] {
  if (owners !== null && !(Array.isArray(owners) && owners.every((owner) => owner instanceof UndoOwner))) {
    throw new TypeError(`owners must be an array of UndoOwner, or null for all, got ${describeValue(owners)}.`);
  }
  return stack.filter((state) => state.matches(owners));
}

function requireCount(name: string, value: number): number {
  if (Number.isInteger(value) || value === Infinity) return value;
  throw new RangeError(`${name} must be a whole number, got ${describeValue(value)}.`);
}

function requireLabel(label: string | null): string | null {
  if (label === null || typeof label === 'string') return label;
  throw new TypeError(`A label must be a string or null, got ${describeValue(label)}.`);
}
