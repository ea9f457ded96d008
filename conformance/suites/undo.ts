import { UndoManager, UndoOperation, type MergeMode, type UndoOwner, type UndoOwnerFilter } from '@chromaview/core';
import { checkEqual, UnknownOperation, type VectorCase } from '../suite.ts';

type LogEntry = [callback: string, operation: number, isInUndo: boolean];

interface UndoCase extends VectorCase {
  readonly steps: readonly [method: string, ...args: unknown[]][];
  readonly expect: { readonly results: readonly unknown[]; readonly logs: Record<string, LogEntry[] | 'unchecked'> };
}

interface OperationSpec {
  readonly op: number;
  readonly owner: string;
  readonly class?: string;
  readonly hasData?: boolean;
  readonly allowMerge?: boolean;
}

class LoggedOperation extends UndoOperation {
  readonly spec: OperationSpec;
  readonly #log: (callback: string) => void;

  constructor(owner: UndoOwner, spec: OperationSpec, log: (callback: string) => void) {
    super(owner);
    this.spec = spec;
    this.#log = log;
  }

  override get hasData(): boolean {
    return this.spec.hasData ?? true;
  }

  override get allowMerge(): boolean {
    return this.spec.allowMerge ?? true;
  }

  override commit(): void {
    this.#log('commit');
  }

  undo(): void {
    this.#log('undo');
  }

  redo(): void {
    this.#log('redo');
  }
}

const CLASSES = new Map([
  ['A', class A extends LoggedOperation {}],
  ['B', class B extends LoggedOperation {}],
]);

const MERGE_MODES = new Map<string, MergeMode>([
  ['none', UndoManager.MERGE_MODE_NONE],
  ['unique', UndoManager.MERGE_MODE_UNIQUE],
  ['any', UndoManager.MERGE_MODE_ANY],
]);

function lookUp<T>(table: ReadonlyMap<string, T>, name: string): T {
  const found = table.get(name);
  if (found === undefined) throw new UnknownOperation(name);
  return found;
}

export function runCase({ steps, expect }: UndoCase): void {
  const manager = new UndoManager();
  const owners = new Map(['a', 'b', 'c'].map((tag) => [tag, manager.getOwner(tag, tag)]));
  owners.set('foreign', new UndoManager().getOwner('foreign', 'foreign'));
  const operations = new Map<number, LoggedOperation>();
  const commitIds: number[] = [];
  let log: LogEntry[] = [];
  let step = 0;

  const owner = (tag: string | null): UndoOwner | null => (tag === null ? null : lookUp(owners, tag));
  const filter = (tags: string[] | null): UndoOwnerFilter => tags?.map((tag) => lookUp(owners, tag)) ?? null;
  const operation = (spec: OperationSpec): LoggedOperation => {
    const record = (callback: string): void => void log.push([callback, spec.op, manager.isInUndo]);
    const type = lookUp(CLASSES, spec.class ?? 'A');
    if (!operations.has(spec.op)) operations.set(spec.op, new type(lookUp(owners, spec.owner), spec, record));
    return operations.get(spec.op)!;
  };

  const methods = new Map<string, (...args: never[]) => unknown>(
    Object.entries({
      getOwner: (tag: string, data: string) => manager.getOwner(tag, data) === owners.get(tag),
      getHistorySize: () => manager.historySize,
      setHistorySize: (size: number) => void (manager.historySize = size),
      isInUndo: () => manager.isInUndo,
      isInUpdate: () => manager.isInUpdate,
      getUpdateNestingLevel: () => manager.updateNestingLevel,
      beginUpdate: (label: string | null) => manager.beginUpdate(label),
      endUpdate: () => manager.endUpdate(),
      setUndoLabel: (label: string) => manager.setUndoLabel(label),
      suggestUndoLabel: (label: string) => manager.suggestUndoLabel(label),
      hasOperation: (tag: string | null) => manager.hasOperation(owner(tag)),
      addOperation: (spec: OperationSpec, mode: string) =>
        manager.addOperation(operation(spec), lookUp(MERGE_MODES, mode)),
      getLastOperation: (type: string | null, tag: string | null, mode: string) =>
        manager.getLastOperation(type === null ? null : lookUp(CLASSES, type), owner(tag), lookUp(MERGE_MODES, mode))
          ?.spec.op,
      commitState: (tag: string | null) =>
        (commitIds[step] = manager.commitState(owner(tag))) >= 0 ? 'id' : commitIds[step],
      uncommitState: (index: number, tag: string | null) => manager.uncommitState(commitIds[index], owner(tag)),
    }),
  );
  for (const name of [
    'undo',
    'redo',
    'forgetUndos',
    'forgetRedos',
    'countUndos',
    'countRedos',
    'getUndoLabel',
    'getRedoLabel',
  ] as const) {
    methods.set(name, (tags: string[] | null, count?: number) => manager[name](filter(tags), count));
  }

  for (; step < steps.length; step++) {
    const [name, ...args] = steps[step];
    let result: unknown;
    log = [];
    try {
      result = Reflect.apply(lookUp(methods, name), undefined, args) ?? null;
    } catch (error) {
      if (error instanceof UnknownOperation) throw error;
      result = 'throws';
    }
    checkEqual(`step ${step} (${name}) result`, result, expect.results[step]);
    if (expect.logs[step] !== 'unchecked') checkEqual(`step ${step} (${name}) callbacks`, log, expect.logs[step] ?? []);
  }
}
