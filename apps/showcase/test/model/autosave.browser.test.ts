import { openDB } from 'idb';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Autosave, Editor } from '../../src/model/index.ts';
import version1 from './fixtures/saved-v1.json';
import { dump, editorOf, largeDocument, listed } from './support.ts';

const open: Autosave[] = [];
const freshName = () => `test-${crypto.randomUUID()}`;

/** An editor with its own connection, as each tab has. */
async function openTab(name) {
  const { editor, id } = editorOf('G: a b');
  const autosave = await Autosave.start(editor, { name });
  open.push(autosave);
  return { editor, id, autosave };
}

async function store(name, records) {
  await (await openTab(name)).autosave.dispose();
  const database = await openDB(name);
  for (const [key, value] of Object.entries(records)) await database.put('records', value, key);
  database.close();
}

const refuse = (method, name, isRefused = (_key) => true) => {
  const original = IDBObjectStore.prototype[method];
  return vi.spyOn(IDBObjectStore.prototype, method).mockImplementation(function (this: IDBObjectStore, value, key) {
    if (isRefused(key)) throw new DOMException('Refused', name);
    return original.call(this, value, key);
  });
};

afterEach(async () => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  for (const autosave of open.splice(0)) await autosave.dispose();
});

test('each change is saved unasked, with what can be undone and redone', async () => {
  const name = freshName();
  const { editor, id, autosave } = await openTab(name);
  for (const color of ['red', 'oklch(0.7 0.3 20)']) editor.setColor(id('a'), color, { merge: true });
  editor.add('teal', 'c');
  editor.undo();
  expect([autosave.state, autosave.hasUnsavedChanges]).toEqual(['saving', true]);
  await expect.poll(() => autosave.state).toBe('saved');

  const next = (await openTab(name)).editor;
  expect([dump(next.document), next.history]).toEqual([dump(editor.document), editor.history]);
  next.redo();
  expect(listed(next)).toBe('G: a c b');
});

test('a save writes only the new step and the head, and drops steps that are gone', async () => {
  const name = freshName();
  const { editor, autosave } = await openTab(name);
  editor.add('red', 'x');
  await autosave.flush();
  const put = vi.spyOn(IDBObjectStore.prototype, 'put');
  editor.undo();
  editor.add('red', 'y');
  await autosave.flush();
  const database = await openDB(name);
  expect([put.mock.calls.length, await database.count('records')]).toEqual([2, 3]);
  database.close();
});

test('version 1 opens from IndexedDB', async () => {
  const name = freshName();
  await store(name, version1.records);
  expect(listed((await openTab(name)).editor)).toBe('Warm: a 霧 | Cool: b c');
});

describe('two tabs', () => {
  test('an idle tab follows the other, and says so', async () => {
    const name = freshName();
    const [one, two] = [await openTab(name), await openTab(name)];
    for (const [writer, reader, added] of [
      [one, two, 'x'],
      [two, one, 'y'],
    ] as const) {
      const followed = new Promise<void>((resolve) => reader.autosave.once('followed', resolve));
      writer.editor.add('red', added);
      await followed;
      expect([dump(reader.editor.document), reader.editor.undoLabel]).toEqual([
        dump(writer.editor.document),
        `Add “${added}”`,
      ]);
    }
  });

  test.each([
    ['mine', 'G: a two b', 'G: a one b'],
    ['theirs', 'G: a one b', 'G: a b'],
  ] as const)('edits at the same time are a conflict; keeping %s', async (keep, kept, afterUndo) => {
    const name = freshName();
    const [one, two] = [await openTab(name), await openTab(name)];
    one.editor.add('red', 'one');
    two.editor.add('red', 'two');
    await Promise.all([one.autosave.flush(), two.autosave.flush()]);
    expect([one.autosave.state, two.autosave.state, listed(two.editor)]).toEqual(['saved', 'conflict', 'G: a two b']);
    expect(listed((await openTab(name)).editor)).toBe('G: a one b');

    await two.autosave.resolveConflict(keep);
    const { editor } = await openTab(name);
    expect([two.autosave.state, listed(two.editor), listed(editor)]).toEqual(['saved', kept, kept]);
    editor.undo();
    expect(listed(editor)).toBe(afterUndo);
  });
});

test('full storage is reported, leaves the last save whole, and saving resumes', async () => {
  const name = freshName();
  const { editor, autosave } = await openTab(name);
  editor.add('red', 'x');
  await autosave.flush();
  const full = refuse('put', 'QuotaExceededError', (key) => key === 'head');
  editor.undo();
  editor.add('red', 'y');
  await autosave.flush();
  expect([autosave.state, autosave.message, autosave.hasUnsavedChanges]).toEqual([
    'full',
    expect.stringMatching(/full/),
    true,
  ]);
  expect(listed((await openTab(name)).editor)).toBe('G: a x b');
  full.mockRestore();
  await autosave.flush();
  expect([autosave.state, listed((await openTab(name)).editor)]).toEqual(['saved', 'G: a b y']);
});

test('blocked storage is reported, and what it hid is not overwritten later', async () => {
  const name = freshName();
  await store(name, version1.records);
  const blocked = vi.spyOn(IDBFactory.prototype, 'open').mockImplementation(() => {
    throw new DOMException('Denied', 'SecurityError');
  });
  const { editor, autosave } = await openTab(name);
  editor.add('red', 'x');
  await autosave.flush();
  expect([autosave.state, listed(editor)]).toEqual(['blocked', 'G: a x b']);
  blocked.mockRestore();
  await autosave.flush();
  expect(autosave.state).toBe('conflict');
});

describe('unreadable data', () => {
  const { head, ...rest } = version1.records;

  test.each([
    ['a newer version', { ...rest, head: { ...head, version: 2 } }],
    ['no head', rest],
    ['a head that is no object', { ...rest, head: 'x' }],
  ])('with %s is kept through later saves, and can be downloaded', async (_kind, records) => {
    const name = freshName();
    await store(name, records);
    const first = await openTab(name);
    first.editor.add('red', 'x');
    await first.autosave.flush();
    const { editor, autosave } = await openTab(name);
    expect([listed(editor), first.autosave.unreadable.length]).toEqual(['G: a x b', 1]);
    const [kept] = JSON.parse(await autosave.exportUnreadable().text());
    expect(Object.fromEntries(kept.records)).toEqual(records);
    await autosave.discardUnreadable();
    expect((await openTab(name)).autosave.unreadable).toEqual([]);
  });

  test('in one step leaves the rest of the palette, which is saved in its place', async () => {
    const name = freshName();
    const records = { ...rest, head, [head.steps[5]]: '{"label' };
    await store(name, records);
    await openTab(name);
    const { editor, autosave } = await openTab(name);
    expect([editor.visible.length, editor.historyIndex, autosave.state, autosave.isMended]).toEqual([
      4,
      5,
      'saved',
      true,
    ]);
    const [kept] = JSON.parse(await autosave.exportUnreadable().text());
    expect(Object.fromEntries(kept.records)).toEqual(records);
  });

  test('that there is no room to move stays where it is', async () => {
    const name = freshName();
    await store(name, rest);
    const full = refuse('add', 'QuotaExceededError');
    const { editor, autosave } = await openTab(name);
    editor.add('red', 'x');
    await autosave.flush();
    expect([autosave.state, autosave.unreadable.length]).toEqual(['full', 1]);
    full.mockRestore();
    await autosave.flush();
    const [kept] = JSON.parse(await autosave.exportUnreadable().text());
    expect([autosave.state, Object.fromEntries(kept.records)]).toEqual(['saved', rest]);
  });
});

describe('a large file', () => {
  test('is written and read by a worker, with progress, and is saved', async () => {
    const source = new Editor(largeDocument(20_000));
    const { file } = (await source.export('chromaview'))!;
    const name = freshName();
    const { editor, autosave } = await openTab(name);
    const fractions = [];
    editor.on('progress', (progress) => fractions.push(progress ? progress.fraction : 'done'));
    expect(await editor.open(file)).toMatchObject({ format: 'chromaview', count: 20_000 });
    expect([fractions[0], fractions[1], ...fractions.slice(-2)]).toEqual([null, 0.1, 1, 'done']);
    await autosave.flush();
    const colors = ({ document }) =>
      document.swatches.map((swatch) => `${swatch.name} ${swatch.color.coords()}`).join();
    expect(colors((await openTab(name)).editor) === colors(source)).toBe(true);
  });

  test('that is broken gives its line, and one that is cancelled changes nothing', async () => {
    const { editor } = editorOf('G: a');
    const broken = editor.open(`[${'"red",\n'.repeat(10_000)}}`);
    await expect(broken).rejects.toMatchObject({
      code: 'malformed',
      line: 10_001,
      message: expect.stringMatching(/^Line 10001: The JSON/),
    });
    editor.once('progress', (progress) => progress!.cancel());
    expect([await editor.open('123456\n'.repeat(10_000)), editor.undoLabel]).toEqual([null, null]);
  });
});
