import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { UndoManager } from '../../src/undo/index.ts';
import { Append, createEditor } from './editor.ts';

const { MERGE_MODE_ANY: ANY, MERGE_MODE_UNIQUE: UNIQUE } = UndoManager;

const fail = (message: string) => () => {
  throw new Error(message);
};

describe('labels', () => {
  test('the first is kept, a suggestion only fills a gap, and setUndoLabel replaces', () => {
    const { undo, a, type } = createEditor();
    const step = (label: string | null, inside: () => void) =>
      undo.update(label, () => {
        type(a, 'x');
        inside();
      });
    step('outer', () => undo.update('inner', () => undo.suggestUndoLabel('late')));
    step(null, () => undo.suggestUndoLabel('suggested'));
    step('old', () => undo.setUndoLabel('forced'));
    step(null, () => {});
    expect(undo.getUndoLabels()).toEqual([null, 'forced', 'suggested', 'outer']);
  });

  test('follow a step between the stacks, and obey the owner filter', () => {
    const { undo, a, b, type } = createEditor();
    type(a, '1');
    type(b, '2');
    expect([undo.getUndoLabel(), undo.getUndoLabel([a]), undo.getUndoLabel([]), undo.getRedoLabel()]).toEqual([
      '2',
      '1',
      null,
      null,
    ]);
    undo.undo(null, 2);
    expect([undo.getRedoLabel(), undo.getRedoLabel([b]), undo.getRedoLabels()]).toEqual(['1', '2', ['1', '2']]);
  });

  test('a merge keeps the earlier label, unless one was forced before it', () => {
    const { undo, a, type } = createEditor();
    type(a, '1');
    type(a, '2', ANY);
    expect(undo.getUndoLabels()).toEqual(['1']);
    undo.update(null, () => {
      undo.setUndoLabel('forced');
      type(a, '3', ANY);
    });
    expect(undo.getUndoLabels()).toEqual(['forced']);
  });
});

describe('counts', () => {
  test('above 1 take that many steps, or as many as there are', () => {
    const { undo, a, type } = createEditor();
    for (const letter of 'abcd') type(a, letter);
    expect([undo.undo(null, 3), a.data.text]).toEqual([3, 'a']);
    expect([undo.redo(null, 2), a.data.text]).toEqual([2, 'abc']);
    expect([undo.undo(null, 0), undo.undo(null, 9), a.data.text]).toEqual([0, 3, '']);
    expect([undo.redo(null, Infinity), a.data.text]).toEqual([4, 'abcd']);
  });

  test('pass over the steps of other owners', () => {
    const { undo, a, b, type } = createEditor();
    for (const digit of '123') for (const owner of [a, b]) type(owner, digit);
    expect([undo.undo([a], 2), a.data.text, b.data.text]).toEqual([2, '1', '123']);
    expect([undo.countUndos([a]), undo.countUndos([a, b]), undo.countRedos([b])]).toEqual([1, 4, 0]);
  });

  test('a full history loses nothing to an empty update, and redo does not overfill it', () => {
    const { undo, a, type } = createEditor();
    undo.historySize = 3;
    for (const letter of ['a', 'b', 'c', '']) type(a, letter);
    expect(undo.undo(null, 3)).toBe(3);
    undo.historySize = 2;
    undo.redo(null, 3);
    expect([a.data.text, undo.getUndoLabels()]).toEqual(['abc', ['c', 'b']]);
  });

  test('any run of edits, undos and redos matches a list of snapshots', () => {
    const action = fc.tuple(fc.constantFrom('type', 'merge', 'undo', 'redo'), fc.integer({ min: 1, max: 3 }));
    fc.assert(
      fc.property(fc.array(action, { maxLength: 24, size: 'max' }), (script) => {
        const { undo, a, type } = createEditor();
        let [snapshots, at, isOpen] = [[''], 0, false];
        for (const [name, count] of script) {
          if (name === 'undo' || name === 'redo') {
            const next = name === 'undo' ? Math.max(0, at - count) : Math.min(snapshots.length - 1, at + count);
            expect(undo[name](null, count)).toBe(Math.abs(next - at));
            [at, isOpen] = [next, isOpen && name === 'redo'];
          } else {
            type(a, String(count), name === 'merge' ? ANY : undefined);
            snapshots = [...snapshots.slice(0, name === 'merge' && isOpen ? at : at + 1), `${snapshots[at]}${count}`];
            [at, isOpen] = [snapshots.length - 1, true];
          }
          expect([a.data.text, undo.countUndos(), undo.countRedos()]).toEqual([
            snapshots[at],
            at,
            snapshots.length - 1 - at,
          ]);
        }
      }),
      { seed: 7, numRuns: 300 },
    );
  });
});

describe('merging', () => {
  test("ANY joins another owner's step, and UNIQUE any step that has the caller's owner", () => {
    const { undo, a, b, type } = createEditor();
    type(a, '1');
    type(b, '2', UNIQUE);
    expect(undo.countUndos()).toBe(2);
    type(a, '3', ANY);
    type(b, '4', UNIQUE);
    expect([undo.undo(), a.data.text, b.data.text, undo.countUndos()]).toEqual([1, '1', '', 1]);
  });

  test('a drag that extends its last operation is one step, committed once', () => {
    const { undo, a, type } = createEditor();
    const commit = vi.spyOn(type(a, 'x'), 'commit');
    undo.update(null, () => (undo.getLastOperation(Append, a, UNIQUE)!.added += 'y'));
    a.data.text += 'y';
    expect([undo.countUndos(), undo.undo(), a.data.text]).toEqual([1, 1, '']);
    expect(commit).not.toHaveBeenCalled();
  });

  test('getLastOperation looks past operations of another class or owner', () => {
    const { undo, a, b, type } = createEditor();
    undo.beginUpdate();
    const [first, second] = [type(a, '1'), type(b, '2')];
    const third = new (class extends Append {})(a, '3');
    undo.addOperation(third);
    expect(undo.getLastOperation(Append, a)).toBe(first);
    expect(undo.getLastOperation(b)).toBe(second);
    expect(undo.getLastOperation()).toBe(third);
  });

  test('commitState closes a step, and uncommitState opens it until it has been undone', () => {
    const { undo, a, type } = createEditor();
    type(a, '1');
    const id = undo.commitState();
    expect(undo.uncommitState(id)).toBe(true);
    type(a, '2', ANY);
    undo.commitState(a);
    type(a, '3', ANY);
    expect([undo.countUndos(), undo.uncommitState(id)]).toEqual([2, false]);
    undo.undo();
    expect(undo.uncommitState(id)).toBe(true);
    undo.undo();
    undo.redo();
    expect(undo.uncommitState(id)).toBe(false);
  });

  test('every new operation is committed, and a merge keeps those without data', () => {
    const { undo, a, type } = createEditor();
    type(a, '1');
    undo.beginUpdate();
    const operations = [type(a, ''), type(a, '2', ANY)];
    const spies = operations.flatMap((operation) => [vi.spyOn(operation, 'commit'), vi.spyOn(operation, 'undo')]);
    undo.endUpdate();
    undo.undo();
    expect([a.data.text, spies.map((spy) => spy.mock.calls.length)]).toEqual(['', [1, 1, 1, 1]]);
  });
});

describe('the change event', () => {
  test('comes once for each call that changes a stack', () => {
    const { undo, a, changes, type } = createEditor();
    for (const text of ['1', '', '2', '3']) type(a, text);
    undo.redo();
    undo.undo(null, 2);
    undo.redo();
    undo.forgetRedos();
    undo.forgetRedos();
    undo.historySize = 1;
    expect(changes).toEqual(['update', 'update', 'update', 'undo', 'redo', 'forget', 'forget']);
  });

  test('finds the manager at rest, so that a listener can save', () => {
    const { undo, a, type } = createEditor();
    const saved: number[] = [];
    undo.on('change', () => saved.push(undo.saveInstanceState().undos.length));
    type(a, '1');
    undo.undo();
    expect(saved).toEqual([1, 0]);
  });
});

describe('an operation that throws', () => {
  test.for(['undo', 'redo'] as const)('in %s leaves its step whole, to be tried again', (direction) => {
    const { undo, a, type } = createEditor();
    const middle = undo.update('three', () => [type(a, '1'), type(a, '2'), type(a, '3')])[1];
    if (direction === 'redo') undo.undo();
    const before = a.data.text;
    vi.spyOn(middle, direction).mockImplementationOnce(fail('busy'));
    expect(() => undo[direction]()).toThrow('busy');
    expect([a.data.text, undo.isInUndo]).toEqual([before, false]);
    expect([undo[direction](), a.data.text]).toEqual([1, direction === 'undo' ? '' : '123']);
  });

  test('keeps, and tells of, the steps taken before it', () => {
    const { undo, a, changes, type } = createEditor();
    type(a, '1').undo = fail('stuck');
    type(a, '2');
    expect(() => undo.undo(null, 2)).toThrow('stuck');
    expect([a.data.text, undo.countUndos(), undo.countRedos(), changes.at(-1)]).toEqual(['1', 1, 1, 'undo']);
  });

  test('in commit, or an edit that throws, is still recorded', () => {
    const { undo, a, type } = createEditor();
    expect(() => undo.update(null, () => (type(a, '1').commit = fail('full')))).toThrow('full');
    expect(() => undo.update(null, () => [type(a, '2'), fail('halfway')()])).toThrow('halfway');
    expect([undo.isInUpdate, undo.undo(null, 2), a.data.text]).toEqual([false, 2, '']);
  });

  test('because it records an edit during an undo is told to check isInUndo', () => {
    const { undo, a, type } = createEditor();
    type(a, '1').undo = () => undo.beginUpdate();
    expect(() => undo.undo()).toThrow(/Check isInUndo first/);
    expect([undo.isInUndo, undo.isInUpdate]).toEqual([false, false]);
  });
});

test('bad arguments are named', () => {
  const { undo, a } = createEditor();
  expect(() => undo.undo(2 as never)).toThrow('owners must be an array of UndoOwner, or null for all, got 2.');
  expect(() => undo.undo(null, -1)).toThrow(/Infinity means all/);
  expect(() => (undo.historySize = 1.5)).toThrow(/whole number, got 1.5/);
  expect(() => undo.update(null, () => undo.addOperation(new Append(a, 'x'), 'any' as never))).toThrow(/MERGE_MODE/);
  expect(undo.countUndos()).toBe(0);
});
