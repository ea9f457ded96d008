import { expect, test } from 'vitest';
import { UndoManager, type SavedUndoState } from '../../src/undo/index.ts';
import { Append, createEditor, registerAppend } from './editor.ts';

function editedTwice() {
  const editor = createEditor();
  editor.type(editor.a, 'one');
  editor.type(editor.b, 'two');
  editor.undo.undo();
  return editor;
}

// Saved by version 1. Users keep such text in storage, so it must always load.
const VERSION_1 = `{"version":1,"historySize":25,
  "undos":[{"id":1,"label":"one","isOpen":false,"wasUndone":false,"operations":[{"type":"append","owner":"a","data":"one"}]}],
  "redos":[{"id":2,"label":"two","isOpen":false,"wasUndone":true,"operations":[{"type":"append","owner":"b","data":"two"}]}]}`;

test('the history is saved as plain JSON', () => {
  expect(editedTwice().undo.saveInstanceState()).toStrictEqual(JSON.parse(VERSION_1));
});

test('a new manager carries on from saved text, with the owners given their data afterward', () => {
  const undo = registerAppend(new UndoManager());
  undo.restoreInstanceState(VERSION_1);
  const [a, b] = [undo.getOwner('a', { text: 'one' }), undo.getOwner('b', { text: '' })];
  expect([undo.getUndoLabel(), undo.getRedoLabel()]).toEqual(['one', 'two']);
  expect([undo.redo(), b.data.text, undo.undo([a]), a.data.text]).toEqual([1, 'two', 1, '']);
});

test('the size limit, commit ids and openness to merging survive', () => {
  const first = createEditor();
  first.undo.historySize = Infinity;
  first.type(first.a, '1');
  const id = first.undo.commitState();

  const { undo, a, changes, type } = createEditor();
  undo.restoreInstanceState(JSON.stringify(first.undo.saveInstanceState()));
  expect([changes, undo.historySize, a.data.text, undo.uncommitState(id, a)]).toEqual([['restore'], -1, '', true]);
  type(a, '2', UndoManager.MERGE_MODE_UNIQUE);
  type(a, '3');
  expect(undo.getUndoLabels()).toEqual(['3', '1']);
  expect(undo.commitState()).not.toBe(id);
});

const patched = (pick: (saved: SavedUndoState) => object, patch: object) => {
  const saved: SavedUndoState = JSON.parse(VERSION_1);
  Object.assign(pick(saved), patch);
  return saved;
};
const step = (saved: SavedUndoState) => saved.redos[0];
const operation = (saved: SavedUndoState) => saved.redos[0].operations[0];

test.for<[string, unknown, RegExp]>([
  ['cut-off text', VERSION_1.slice(0, 90), /JSON/],
  ['null', null, /must be an object, got null/],
  ['a later version', patched((saved) => saved, { version: 2 }), /version must be 1, got 2/],
  ['a missing stack', patched((saved) => saved, { redos: undefined }), /redos must be an array/],
  ['a repeated id', patched(step, { id: 1 }), /same id/],
  ['a label of the wrong type', patched(step, { label: 5 }), /redos\[0\]\.label/],
  ['an empty step', patched(step, { operations: [] }), /at least one operation/],
  ['an unknown type', patched(operation, { type: 'move' }), /registerOperationType, got "move"/],
  ['data that its type refuses', patched(operation, { data: 5 }), /operations\[0\] \("append"\): not text/],
])('%s is refused, and changes nothing', ([, damaged, reason]) => {
  const { undo, a, changes, type } = createEditor();
  type(a, 'kept');
  const before = undo.saveInstanceState();
  expect(() => undo.restoreInstanceState(damaged)).toThrow(reason);
  expect([undo.saveInstanceState(), changes]).toEqual([before, ['update']]);
  expect([undo.undo(), a.data.text]).toEqual([1, '']);
});

test('saving refuses an unregistered class, data that JSON would spoil, and an open update', () => {
  class Other extends Append {}
  const { undo, a } = createEditor();
  undo.update(null, () => undo.addOperation(new Other(a, 'x')));
  expect(() => undo.saveInstanceState()).toThrow(/Other cannot be saved/);
  undo.registerOperationType('other', Other, {
    save: () => ({ at: NaN }),
    restore: (_, owner) => new Other(owner, ''),
  });
  expect(() => undo.saveInstanceState()).toThrow(/What "other" saves .* got NaN/);
  expect(() => undo.update(null, () => undo.saveInstanceState())).toThrow(/inside an update/);
  expect(() => registerAppend(undo)).toThrow(/already registered as "append"/);
});
