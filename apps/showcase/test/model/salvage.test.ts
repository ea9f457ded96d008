import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Editor, loadSettings, saveSettings } from '../../src/model/index.ts';
import { Journal } from '../../src/model/storage/journal.ts';
import { LastEdit } from '../../src/model/storage/last-edit.ts';
import { writeRecoveryFile } from '../../src/model/storage/recovery-file.ts';
import { salvage } from '../../src/model/storage/salvage.ts';
import { editorOf, listed } from './support.ts';

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'));

/** The records of "G: a b c" after: add x, rename c to z, delete b, and an undone new title. */
async function saved() {
  const { editor, id } = editorOf('G: a b c');
  editor.add('red', 'x');
  editor.rename(id('c'), 'z');
  editor.delete([id('b')]);
  editor.renamePalette('Title');
  editor.undo();
  const { head, records } = await new Journal().encode(editor.timeline);
  return { head, records: new Map<string, unknown>([...records, ['head', head]]) };
}

async function salvaged(records) {
  const editor = new Editor();
  editor.restore(await salvage(records));
  return editor;
}

test.each([
  // The places of what follows are off by one, so the deletion cannot be trusted and is left out.
  [0, 'G: a b z'],
  [1, 'G: a x c'],
  [2, 'G: a x b z'],
  [3, 'G: a x z'],
])('with step %d gone, what is left is %s', async (index, expected) => {
  const { head, records } = await saved();
  records.delete(head.steps[index]);
  expect(listed(await salvaged(records))).toBe(expected);
});

test('the whole rows of a record that was cut short are kept', async () => {
  const { head, records } = await saved();
  records.set(head.start, (records.get(head.start) as string).slice(0, -6));
  expect(listed(await salvaged(records))).toBe('G: a x z');
});

test('whatever is damaged, the result can be walked, saved and loaded', async () => {
  const { records } = fixture('saved-v1.json');
  const keys = Object.keys(records).filter((key) => key !== 'head');
  const damage = fc.tuple(
    fc.constantFrom(...keys),
    fc.nat(),
    fc.constantFrom('0', '1', '2', '9', '-', '[', ']', '"', ''),
  );
  const property = fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 3 }), async (damages) => {
    const damaged = new Map<string, string>(Object.entries(records));
    for (const [key, at, text] of damages) {
      const record = damaged.get(key)!;
      damaged.set(key, record.slice(0, at % record.length) + text + record.slice((at % record.length) + 1));
    }
    const editor = await salvaged(damaged);
    const again = await new Journal().encode(editor.timeline);
    const { document } = await new Journal().decode(new Map<string, unknown>([...again.records, ['head', again.head]]));
    expect(document.swatches.map(({ name }) => name)).toEqual(editor.visible.map(({ name }) => name));
    editor.jumpTo(0);
    expect(editor.document).toEqual(editor.timeline.start);
  });
  await fc.assert(property, { seed: 10, numRuns: 600 });
});

test.each([
  ['a newer version', (head) => ({ ...head, version: 2 }), 'G: a x z'],
  ['no head', () => undefined, 'G: a b z x'],
])('the recovery file of %s opens', async (_kind, change, expected) => {
  const { head, records } = await saved();
  records.set('head', change(head));
  const editor = new Editor();
  await editor.open(writeRecoveryFile([{ reason: 'Damaged.', time: 0, records: [...records] }]));
  expect(listed(editor).split(' ').sort()).toEqual(expected.split(' ').sort());
});

// Never regenerate the fixture: it stands for what is in people's browsers.
describe('localStorage of version 1', () => {
  afterEach(() => void vi.unstubAllGlobals());
  function stub(changes = {}) {
    const items = new Map<string, string>(Object.entries({ ...fixture('local-v1.json'), ...changes }));
    const setItem = (key, value) => items.set(key, value);
    vi.stubGlobal('localStorage', {
      getItem: (key) => items.get(key) ?? null,
      setItem,
      removeItem: (key) => items.delete(key),
    });
  }

  test('gives the settings, and a change leaves the others alone', () => {
    stub();
    expect(saveSettings(() => ({ mode: 'light' }))).toBe(true);
    const { mode, display, profiles } = loadSettings();
    expect([mode, profiles.map(({ name }) => name), display]).toEqual(['light', ['Studio'], profiles[0]]);
  });

  test.each(['{', '7', '{"version":1,"mode":3,"display":"CIE_LAB","profiles":[{}]}', '{"version":2,"mode":"dark"}'])(
    '%s gives the defaults',
    (text) => {
      stub({ 'chromaview-editor:settings': text });
      expect(loadSettings()).toEqual({ mode: 'auto', look: 'material', display: 'auto', profiles: [] });
    },
  );

  test('gives the last edit once, and only to the swatch as it was', () => {
    for (const [before, after] of [
      ['#336699', 'teal'],
      ['gold', 'gold'],
    ]) {
      stub();
      const { editor, id } = editorOf('G: a');
      editor.setColor(id('a'), before);
      new LastEdit('chromaview-editor').replay(editor);
      expect([editor.visible[0].color.toCss(), localStorage.getItem('chromaview-editor:last-edit')]).toEqual([
        after,
        null,
      ]);
    }
  });
});
