import { Color, ColorMatrix, ColorSpace } from '@chromaview/colors';
import { describe, expect, test } from 'vitest';
import { HISTORY_LIMITS } from '../../src/model/history.ts';
import { Editor, EMPTY_DOCUMENT } from '../../src/model/index.ts';
import { editorOf, largeDocument, listed, selected } from './support.ts';

const START = 'Warm: a b c | Cool: d e';
const [srgb, p3] = [ColorSpace.get('SRGB'), ColorSpace.get('DISPLAY_P3')];
const css = (editor) => editor.selection.active.color.toCss();

test.each([
  ['Add “x”', (e) => e.add('red', ' x '), 'Warm: a x b c | Cool: d e', 'x'],
  ['Add “x”', (e, id) => e.add('red', 'x', { groupId: id('Cool') }), 'Warm: a b c | Cool: d e x', 'x'],
  [
    'Duplicate 2 colors',
    (e, id) => e.duplicate([id('d'), id('a')]),
    'Warm: a a copy b c | Cool: d d copy e',
    'a copy d copy',
  ],
  ['Rename “b” to “x”', (e, id) => e.rename(id('b'), 'x'), 'Warm: a x c | Cool: d e', 'a'],
  ['Delete “a”', (e) => e.delete(), 'Warm: b c | Cool: d e', 'b'],
  ['Move 2 colors', (e, id) => e.move({ before: id('e') }, [id('c'), id('a')]), 'Warm: b | Cool: d a c e', 'a c'],
  ['Move “d”', (e, id) => e.move({ groupId: id('Warm') }, [id('d')]), 'Warm: a b c d | Cool: e', 'd'],
  ['Add the group “New”', (e) => e.addGroup('New'), `${START} | New: `, 'a'],
  ['Rename the group “Cool”', (e, id) => e.renameGroup(id('Cool'), 'Cold'), 'Warm: a b c | Cold: d e', 'a'],
  ['Delete the group “Warm”', (e, id) => e.deleteGroup(id('Warm')), 'Cool: d e', 'd'],
  ['Move the group “Warm”', (e, id) => e.moveGroup(id('Warm'), 1), 'Cool: d e | Warm: a b c', 'a'],
  ['New palette', (e) => e.replace(EMPTY_DOCUMENT, 'New palette'), '', ''],
])('%s is one step', (label, command, after, selection) => {
  const { editor, id } = editorOf(START);
  command(editor, id);
  expect([listed(editor), selected(editor), editor.undoLabel, editor.historyIndex]).toEqual([
    after,
    selection,
    label,
    1,
  ]);
  editor.undo();
  expect([listed(editor), editor.undoLabel, editor.redoLabel]).toEqual([START, null, label]);
  editor.redo();
  expect(listed(editor)).toBe(after);
});

test('a command that changes nothing is no step', async () => {
  const { editor, id } = editorOf(START);
  editor.rename(id('a'), 'a ');
  editor.move({ before: id('b') });
  editor.delete([]);
  editor.setColor(id('a'), '#336699');
  await editor.adjust(new ColorMatrix());
  await editor.fitToGamut(srgb);
  expect(editor.history).toEqual([{ label: 'Start', isDone: true }]);
  expect(() => editor.rename(999, 'x')).toThrow(/no swatch with the id 999/);
});

test('events come once each, when everything is up to date', () => {
  const { editor, id } = editorOf(START);
  const log = [];
  editor.on('change', ({ cause, isInPlace }) => log.push(`${cause} ${isInPlace} ${selected(editor)}`));
  editor.on('list', () => log.push('list')).on('selection', () => log.push('selection'));
  editor.setColor(id('a'), 'red');
  editor.delete();
  editor.undo();
  expect(log.join()).toBe('edit true a,list,edit false b,list,selection,undo false a,list,selection');
});

test('selection replaces, toggles and extends', () => {
  const { editor, id } = editorOf(START);
  const after = (name, mode?) => (
    editor.selection.select(id(name), mode),
    `${selected(editor)}/${editor.selection.active!.name}`
  );
  expect([after('b'), after('d', 'extend'), after('a', 'extend'), after('e', 'toggle'), after('e', 'toggle')]).toEqual([
    'b/b',
    'b c d/d',
    'a b/a',
    'a b e/e',
    'a b/a',
  ]);
});

describe('search', () => {
  test.each([
    ['ROSE', 'Warm: Rose Rosé-rose'],
    ['cool', 'Cool: Sky(1)'],
    ['warm é', 'Warm: Rosé-rose'],
    ['(1', 'Cool: Sky(1)'],
    ['#ff0', 'Warm: Rose'],
    ['zzz', ''],
  ])('%s', (query, expected) => {
    const { editor, id } = editorOf('Warm: Rose Rosé-rose Sand | Cool: Sky(1)');
    editor.setColor(id('Rose'), 'red');
    editor.query = query;
    expect(listed(editor)).toBe(expected);
  });

  test('keeps commands off hidden swatches, and never hides one that is being edited or added', () => {
    const { editor, id } = editorOf('G: x1 y x2');
    editor.selection.selectAll();
    editor.query = 'x';
    editor.rename(id('x1'), 'z');
    expect(listed(editor)).toBe('G: z x2');
    editor.delete();
    editor.add('red', 'new');
    expect([listed(editor), editor.query]).toEqual(['G: y new', '']);
  });
});

describe('history', () => {
  test('a drag is one step, and the next drag another', () => {
    const { editor, id } = editorOf(START);
    for (const color of ['red', 'green', 'blue']) editor.setColor(id('a'), color, { merge: true });
    editor.endMerge();
    for (const color of ['pink', 'gray']) editor.setColor(id('a'), color, { merge: true });
    expect([editor.historyIndex, css(editor)]).toEqual([2, 'gray']);
    expect([1, 0, 2].map((index) => (editor.jumpTo(index), css(editor)))).toEqual(['blue', '#336699', 'gray']);
  });

  test('a drag does not join another swatch, or a step that was undone', () => {
    const { editor, id } = editorOf(START);
    editor.setColor(id('a'), 'red', { merge: true });
    editor.setColor(id('b'), 'red', { merge: true });
    editor.undo();
    editor.redo();
    editor.setColor(id('b'), 'blue', { merge: true });
    expect(editor.historyIndex).toBe(3);
  });

  test('a dragged adjustment starts from the colors before the drag', () => {
    const { editor } = editorOf(START);
    for (const scale of [0, 2]) void editor.adjust(new ColorMatrix().setScale(scale, 1, 1), 'Scale', { merge: true });
    expect([css(editor), editor.undoLabel, editor.historyIndex]).toEqual(['#666699', 'Scale “a”', 1]);
  });

  test('lists undone steps until a new edit replaces them', () => {
    const { editor } = editorOf(START);
    for (const name of ['x', 'y']) editor.add('red', name);
    editor.jumpTo(1);
    expect(editor.history.map(({ isDone }) => isDone)).toEqual([true, true, false]);
    editor.renamePalette('P');
    expect(editor.history.map(({ label }) => label)).toEqual(['Start', 'Add “x”', 'Rename the palette']);
    expect(() => editor.jumpTo(3)).toThrow(/from 0 to 2/);
  });

  test('forgets the oldest steps past its limit', () => {
    const { editor, id } = editorOf(START);
    const a = id('a');
    for (let i = 1; i <= HISTORY_LIMITS.steps + 1; i++) editor.rename(a, `n${i}`);
    editor.jumpTo(0);
    expect([editor.getSwatch(a)!.name, editor.timeline.start.swatches[0].name, editor.history.length]).toEqual([
      'n100',
      'n100',
      402,
    ]);
  });
});

test('assign keeps the numbers, and convert keeps the color', async () => {
  const { editor, id } = editorOf(START);
  editor.setColor(id('a'), 'red');
  await editor.assign(p3);
  expect([css(editor), editor.undoLabel]).toEqual(['color(display-p3 1 0 0)', 'Assign Display P3 to “a”']);
  expect(await editor.countOutside(srgb)).toBe(1);
  editor.undo();
  await editor.convert(p3);
  // The values of CSS Color 4 for sRGB red.
  expect(editor.selection.active!.color.toCss({ precision: 4 })).toBe('color(display-p3 0.9175 0.2003 0.1386)');
  expect([editor.undoLabel, await editor.countOutside(srgb)]).toEqual(['Convert “a” to Display P3', 0]);
});

test('the shift gives the numbers of the other space, and adjustments keep a wide color wide', async () => {
  const { editor, id } = editorOf(START);
  editor.setColor(id('a'), '#ff0000');
  await editor.shift('srgb-to-p3');
  expect(css(editor)).toBe('#ea3323');
  editor.setColor(id('a'), 'color(display-p3 0 1 0)');
  await editor.adjust(new ColorMatrix().setScale(1, 1, 1, 0.5));
  expect(editor.selection.active!.color.equals('color(display-p3 0 1 0 / 0.5)')).toBe(true);
});

test('a scale and a contrast fix are one step each', async () => {
  const { editor, id } = editorOf(START);
  editor.addTonalScale(id('a'));
  expect(listed(editor)).toMatch(/^Warm: a b c \| a scale: a 50 a 100 .* a 950 \| Cool/);
  editor.selection.selectAll();
  expect(await editor.fixContrast('#777', 7)).toBe(false);
  expect(await editor.fixContrast('white', 7)).toBe(true);
  expect(Math.min(...editor.visible.map(({ color }) => color.contrast('white')))).toBeGreaterThanOrEqual(7);
  expect(editor.history.map(({ label }) => label)).toEqual([
    'Start',
    'Add a scale from “a”',
    'Fix the contrast of 16 colors',
  ]);
});

describe('100,000 colors', () => {
  const document = largeDocument(100_000);

  test('a bulk edit works in slices, and keeps an edit made meanwhile', async () => {
    const editor = new Editor(document);
    const first = document.swatches[1].id;
    expect(await editor.countOutside(srgb)).toBe(10_000);
    editor.selection.selectAll();
    const fractions = [];
    editor.on('progress', (progress) => fractions.push(progress?.fraction ?? 'done'));
    const working = editor.recolor('Fade', (color) => Color.fromRgb(color.toRgb(), 0.2));
    editor.setColor(first, '#123456');
    editor.delete([document.swatches[0].id]);
    await working;
    expect([fractions[0] < 1, fractions.at(-1)]).toEqual([true, 'done']);
    expect([editor.undoLabel, editor.getSwatch(first)!.color.toHex()]).toEqual(['Fade 99,999 colors', '#12345633']);
    expect(await editor.countOutside(srgb)).toBe(0);
    editor.jumpTo(0);
    expect(editor.document.swatches.every((swatch, i) => swatch === document.swatches[i])).toBe(true);
  });

  test('a cancelled edit changes nothing', async () => {
    const editor = new Editor(document);
    editor.once('progress', (progress) => progress!.cancel());
    await editor.convert(p3, { ids: document.swatches.map(({ id }) => id) });
    expect([editor.document === document, editor.progress]).toEqual([true, null]);
  });
});

describe('a draft', () => {
  function drafting() {
    const { editor, id } = editorOf(START);
    const swatchId = id('a');
    editor.draft = { swatchId, isValid: true, commit: () => editor.setColor(swatchId, 'teal') };
    return { editor, id };
  }

  test.each([
    ['add', (e) => e.add('red')],
    ['duplicate', (e) => e.duplicate()],
    ['rename', (e, id) => e.rename(id('a'), 'x')],
    ['delete', (e) => e.delete()],
    ['move', (e, id) => e.move({ groupId: id('Cool') })],
    ['addGroup', (e) => e.addGroup('x')],
    ['renameGroup', (e, id) => e.renameGroup(id('Warm'), 'x')],
    ['deleteGroup', (e, id) => e.deleteGroup(id('Warm'))],
    ['moveGroup', (e, id) => e.moveGroup(id('Warm'), 1)],
    ['renamePalette', (e) => e.renamePalette('x')],
    ['addTonalScale', (e, id) => e.addTonalScale(id('a'))],
    ['setColor', (e, id) => e.setColor(id('a'), 'red')],
    ['convert', (e) => e.convert('lab')],
    ['replace', (e) => e.replace(EMPTY_DOCUMENT, 'New')],
    ['open', (e) => e.open('#123456', { append: true })],
  ])('is a step of its own before %s', async (_name, command) => {
    const { editor, id } = drafting();
    const a = id('a');
    await command(editor, id);
    expect([editor.historyIndex, editor.history[1].label]).toEqual([2, 'Change “a”']);
    editor.undo();
    expect(editor.getSwatch(a)!.color.toCss()).toBe('teal');
  });

  test('is in an export and a link, and is what Undo takes back', async () => {
    expect((await drafting().editor.export('css'))!.data).toContain('teal');
    const other = new Editor();
    await other.openShareLink((await drafting().editor.createShareLink(''))!);
    expect(css(other)).toBe('teal');
    const { editor } = drafting();
    editor.undo();
    expect([css(editor), editor.redoLabel]).toEqual(['#336699', 'Change “a”']);
  });
});

test.each([
  ['a color', (e, id) => e.setColor(id('d'), 'red')],
  ['a deletion', (e, id) => e.delete([id('d')])],
  ['a group’s name', (e, id) => e.renameGroup(id('Cool'), 'Cold')],
])('undoing and redoing %s ends a search only if that hides it', (_what, command) => {
  const { editor, id } = editorOf(START);
  command(editor, id);
  const after = (direction, query) => ((editor.query = query), editor[direction](), editor.query);
  expect([after('undo', 'warm'), after('redo', 'warm'), after('undo', 'co')]).toEqual(['', '', 'co']);
});

test('a search that lists a new swatch goes on', () => {
  const { editor } = editorOf('G: x y');
  editor.query = 'x';
  editor.duplicate();
  expect([editor.query, listed(editor)]).toEqual(['x', 'G: x x copy']);
});
