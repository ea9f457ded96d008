import { Color, ColorMatrix, ColorSpace, Rgb } from '@chromaview/colors';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Editor, EMPTY_DOCUMENT } from '../../src/model/index.ts';
import { Journal } from '../../src/model/storage/journal.ts';
import { dump, editorOf } from './support.ts';

const PROFILE = new Rgb({
  name: 'Profile',
  primaries: [0.66, 0.33, 0.28, 0.65, 0.15, 0.07],
  whitePoint: [0.31, 0.33],
  transfer: 2.2,
});

const nth = (list, n) => list[n % list.length]?.id;
const onSwatch = (run) => (editor, a, b) =>
  editor.document.swatches.length > 0 && run(editor, nth(editor.document.swatches, a), b);
const onGroup = (run) => (editor, a, b) =>
  editor.document.groups.length > 0 && run(editor, nth(editor.document.groups, a), b);

const COMMANDS = {
  add: (editor, a) => editor.add(Color.fromRgb(a), a % 2 ? `n${a}` : null),
  duplicate: (editor) => editor.duplicate(),
  delete: (editor) => editor.delete(),
  rename: onSwatch((editor, id, b) => editor.rename(id, `r"\n${b}`)),
  move: onSwatch((editor, id) => editor.move({ before: id })),
  moveToGroup: onGroup((editor, id) => editor.move({ groupId: id })),
  drag: onSwatch((editor, id, b) =>
    [1, 2].forEach((n) => editor.setColor(id, Color.oklch(0.3 * n, 0.2, b % 360), { merge: true })),
  ),
  endMerge: (editor) => editor.endMerge(),
  assign: (editor, a) => editor.assign(a % 2 ? PROFILE : ColorSpace.get('DCI_P3')),
  convert: (editor, a) => editor.convert([ColorSpace.get('ACESCG'), 'hsl', 'lch'][a % 3]),
  adjust: (editor, a) =>
    editor.adjust(new ColorMatrix().setSaturation((a % 20) / 10), 'Saturate', { merge: a % 2 === 0 }),
  shift: (editor, a) => editor.shift(a % 2 ? 'p3-to-srgb' : 'srgb-to-p3'),
  fit: (editor) => editor.fitToGamut(ColorSpace.get('SRGB')),
  contrast: (editor, a) => editor.fixContrast(Color.fromRgb(a)),
  scale: onSwatch((editor, id) => editor.addTonalScale(id)),
  addGroup: (editor, a) => editor.addGroup(`g${a % 3}`),
  renameGroup: onGroup((editor, id, b) => editor.renameGroup(id, b % 2 ? 'g' : null)),
  deleteGroup: onGroup((editor, id) => editor.deleteGroup(id)),
  moveGroup: onGroup((editor, id, b) => editor.moveGroup(id, b % 4)),
  title: (editor, a) => editor.renamePalette(a % 2 ? `t${a}` : null),
  open: (editor, a) => editor.open('.x { --a: red } .y { --b: blue; --c: teal }', { append: a % 2 === 0 }),
  clear: (editor) => editor.replace(EMPTY_DOCUMENT, 'New'),
  toggle: onSwatch((editor, id) => editor.selection.select(id, 'toggle')),
  extend: onSwatch((editor, id) => editor.selection.select(id, 'extend')),
  search: (editor, a) => (editor.query = ['', 'a', 'cool'][a % 3]),
  undo: (editor) => editor.undo(),
  redo: (editor) => editor.redo(),
  jump: (editor, a) => editor.jumpTo(a % editor.history.length),
};

const runs = fc.array(fc.tuple(fc.constantFrom(...Object.keys(COMMANDS)), fc.nat(0xffffff), fc.nat(0xffffff)), {
  maxLength: 30,
  size: 'max',
});

test('any run of edits undoes to the start, through every state, also after saving and loading', async () => {
  const property = fc.asyncProperty(runs, async (commands) => {
    const { editor } = editorOf('Warm: a b c | Cool: d e');
    const states = [dump(editor.document)];
    editor.on('change', ({ cause }) => {
      if (cause === 'edit') states.splice(editor.historyIndex, Infinity, dump(editor.document));
    });
    for (const [name, a, b] of commands) {
      const before = editor.historyIndex;
      await COMMANDS[name](editor, a, b);
      if (name !== 'jump') expect(editor.historyIndex - before).toBeLessThanOrEqual(1);
      expect(editor.selection.swatches).toHaveLength(editor.selection.size);
    }

    const { head, records } = await new Journal().encode(editor.timeline);
    const reloaded = new Editor();
    reloaded.restore((await new Journal().decode(new Map([...records, ['head', head]]))).timeline);
    expect(reloaded.history).toEqual(editor.history);
    for (const each of [editor, reloaded]) {
      expect(dump(each.document)).toEqual(states[each.historyIndex]);
      each.jumpTo(states.length - 1);
      for (const state of states.toReversed()) {
        expect(dump(each.document)).toEqual(state);
        each.undo();
      }
      expect(each.undoLabel).toBeNull();
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 150 });
});
