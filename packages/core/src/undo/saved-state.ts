// The history as JSON, and back.

import { describeValue } from '../support/checks.ts';
import { UndoOperation, type UndoOperationClass } from './undo-operation.ts';
import type { UndoOwner } from './undo-owner.ts';
import { UndoState } from './undo-state.ts';

const VERSION = 1;

/** How one class of operation is saved and restored. */
export interface UndoOperationCodec<Operation extends UndoOperation = UndoOperation> {
  /** Returns what `restore` needs, as values that JSON can hold. */
  save(operation: Operation): unknown;
  /** Rebuilds the operation without applying it. `data` comes from storage, so check it, and throw if it is wrong. */
  restore(data: unknown, owner: Operation['owner']): Operation;
}

/** One step of a saved history. */
export interface SavedUndoStep {
  /** The step's commit id. */
  id: number;
  /** What the step is called in a menu, or null. */
  label: string | null;
  /** Whether a later update may merge into it. */
  isOpen: boolean;
  /** Whether it has ever been undone, after which it cannot be opened again. */
  wasUndone: boolean;
  /** Each operation's type, the tag of its owner and its saved data. */
  operations: { type: string; owner: string; data: unknown }[];
}

/** Plain JSON. In both stacks the step that is next in line comes last. */
export interface SavedUndoState {
  /** The version of this format. */
  version: number;
  /** The manager's `historySize`. */
  historySize: number;
  /** The steps that can be undone. */
  undos: SavedUndoStep[];
  /** The steps that can be redone. */
  redos: SavedUndoStep[];
}

export interface History {
  readonly historySize: number;
  readonly undos: UndoState[];
  readonly redos: UndoState[];
}

interface OperationType {
  readonly name: string;
  readonly type: UndoOperationClass;
  readonly codec: UndoOperationCodec;
}

/** The operation types that a manager can save and restore. */
export class OperationRegistry {
  readonly #types: OperationType[] = [];

  register(name: string, type: UndoOperationClass, codec: UndoOperationCodec): void {
    check(typeof name === 'string' && name !== '', 'name', 'a string that is not empty', name);
    check(type?.prototype instanceof UndoOperation, 'type', 'a subclass of UndoOperation', type);
    check(
      typeof codec?.save === 'function' && typeof codec.restore === 'function',
      'codec',
      '{ save, restore }',
      codec,
    );
    const taken = this.#types.find((entry) => entry.name === name || entry.type === type);
    if (taken) {
      throw new Error(`${taken.type.name} is already registered as "${taken.name}". Register a name and a class once.`);
    }
    this.#types.push({ name, type, codec });
  }

  save({ historySize, undos, redos }: History): SavedUndoState {
    const saveStep = ({ id, label, isOpen, wasUndone, operations }: UndoState): SavedUndoStep => ({
      id,
      label,
      isOpen,
      wasUndone,
      operations: operations.map((operation) => this.#saveOperation(operation)),
    });
    return {
      version: VERSION,
      historySize: historySize === Infinity ? -1 : historySize,
      undos: undos.map(saveStep),
      redos: redos.map(saveStep),
    };
  }

  /** Builds new states from `saved`, or throws an error that says where it is damaged. */
  restore(saved: unknown, ownerOf: (tag: string) => UndoOwner): History {
    try {
      const root = asRecord('it', typeof saved === 'string' ? JSON.parse(saved) : saved);
      check(root.version === VERSION, 'version', String(VERSION), root.version);
      check(Number.isInteger(root.historySize), 'historySize', 'a whole number', root.historySize);
      const [undos, redos] = ['undos', 'redos'].map((stack) =>
        asArray(stack, root[stack]).map((step, index) => this.#restoreStep(`${stack}[${index}]`, step, ownerOf)),
      );
      const ids = new Set([...undos, ...redos].map((state) => state.id));
      if (ids.size < undos.length + redos.length) throw new TypeError('two steps have the same id.');
      return { historySize: root.historySize as number, undos, redos };
    } catch (cause) {
      throw new Error(`The saved undo state was refused, and the history is unchanged: ${messageOf(cause)}`, { cause });
    }
  }

  #saveOperation(operation: UndoOperation): SavedUndoStep['operations'][number] {
    const entry = this.#types.find(({ type }) => type === operation.constructor);
    if (!entry) {
      throw new Error(
        `A ${operation.constructor.name} cannot be saved. Call registerOperationType for its class first.`,
      );
    }
    const data = copyJson(`What "${entry.name}" saves`, entry.codec.save(operation));
    return { type: entry.name, owner: operation.owner.tag, data };
  }

  #restoreStep(path: string, saved: unknown, ownerOf: (tag: string) => UndoOwner): UndoState {
    const { id, label, isOpen, wasUndone, operations } = asRecord(path, saved);
    // The limit leaves room for the ids of all later steps to be counted exactly.
    check(
      typeof id === 'number' && Number.isInteger(id) && id > 0 && id < 2 ** 52,
      `${path}.id`,
      'a whole number above 0',
      id,
    );
    check(label === null || typeof label === 'string', `${path}.label`, 'a string or null', label);
    check(typeof isOpen === 'boolean', `${path}.isOpen`, 'true or false', isOpen);
    check(typeof wasUndone === 'boolean', `${path}.wasUndone`, 'true or false', wasUndone);
    const state = Object.assign(new UndoState(id), { label, isOpen, wasUndone });
    for (const [index, operation] of asArray(`${path}.operations`, operations).entries()) {
      state.operations.push(this.#restoreOperation(`${path}.operations[${index}]`, operation, ownerOf));
    }
    check(state.operations.length > 0, `${path}.operations`, 'at least one operation', operations);
    return state;
  }

  #restoreOperation(path: string, saved: unknown, ownerOf: (tag: string) => UndoOwner): UndoOperation {
    const { type, owner: tag, data } = asRecord(path, saved);
    const entry = this.#types.find(({ name }) => name === type);
    check(entry !== undefined, `${path}.type`, 'a name given to registerOperationType', type);
    check(typeof tag === 'string', `${path}.owner`, 'a string', tag);
    check(data !== undefined, `${path}.data`, 'present', data);
    const owner = ownerOf(tag);
    try {
      const operation = entry.codec.restore(copyJson('data', data), owner);
      const isRight = operation instanceof entry.type && operation.owner === owner;
      check(isRight, 'what restore returns', `a ${entry.type.name} of the owner passed to it`, operation);
      return operation;
    } catch (cause) {
      throw new Error(`${path} ("${entry.name}"): ${messageOf(cause)}`, { cause });
    }
  }
}

function check(isValid: boolean, name: string, rule: string, value: unknown): asserts isValid {
  if (!isValid) throw new TypeError(`${name} must be ${rule}, got ${describeValue(value)}.`);
}

function asRecord(path: string, value: unknown): Record<string, unknown> {
  check(typeof value === 'object' && value !== null && !Array.isArray(value), path, 'an object', value);
  return value as Record<string, unknown>;
}

function asArray(path: string, value: unknown): unknown[] {
  check(Array.isArray(value), path, 'an array', value);
  return Array.from(value);
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A deep copy that refuses what JSON would silently spoil, such as NaN, a function or a Map. */
function copyJson(name: string, data: unknown): unknown {
  const refuseLossy = (_key: string, value: unknown): unknown => {
    const isJson =
      typeof value === 'object'
        ? value === null || Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value))
        : ['string', 'boolean', 'undefined'].includes(typeof value) || Number.isFinite(value);
    check(isJson, name, 'made of plain objects, arrays, strings, finite numbers, booleans and null', value);
    return value;
  };
  return JSON.parse(JSON.stringify(data ?? null, refuseLossy));
}
