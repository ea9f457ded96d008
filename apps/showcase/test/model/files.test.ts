import { readFileSync } from 'node:fs';
import { Color, ColorSpace, Rgb } from '@chromaview/colors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Editor } from '../../src/model/index.ts';
import { Journal } from '../../src/model/storage/journal.ts';
import { dump, editorOf, listed } from './support.ts';

const VERSION_1 = JSON.parse(readFileSync(new URL('fixtures/saved-v1.json', import.meta.url), 'utf8'));
const withoutIds = (document) => JSON.stringify(dump(document), (key, value) => (/id$/i.test(key) ? undefined : value));

describe('opening', () => {
  test('is one step that keeps the order, and reports what was skipped', async () => {
    const { editor } = editorOf('G: a');
    const css = '.x { --a: red } .y { --b: var(--no); --c: teal } .x { --d: blue }';
    expect(await editor.open(new File([css], 'brand.css'))).toMatchObject({ count: 3, skipped: [{ name: '--b' }] });
    expect([listed(editor), editor.document.name, editor.undoLabel]).toEqual([
      '.x: --a | .y: --c | .x: --d',
      'brand',
      'Open “brand.css”',
    ]);
    await editor.open('Ink: #111', { append: true });
    expect(listed(editor)).toMatch(/--d \| null: Ink$/);
    editor.jumpTo(0);
    expect(listed(editor)).toBe('G: a');
  });

  test('a broken or empty file changes nothing', async () => {
    const { editor } = editorOf('G: a');
    await expect(editor.open('{ "a": \n')).rejects.toThrow(/Line 2: The JSON is broken/);
    expect(await editor.open('GIMP Palette\n')).toMatchObject({ count: 0, warnings: ['The file has no colors.'] });
    expect([listed(editor), editor.undoLabel]).toEqual(['G: a', null]);
  });

  test('an export opens again', async () => {
    const source = new Editor();
    const { file } = (await source.export('chromaview'))!;
    const { editor } = editorOf('G: a');
    await editor.open(file);
    expect([file.name, withoutIds(editor.document)]).toEqual(['tropic.chromaview.json', withoutIds(source.document)]);
  });
});

describe('a share link', () => {
  test('holds the document without loss, and opens as a step', async () => {
    const source = new Editor();
    const profile = new Rgb({
      name: 'Mine',
      toXyz: ColorSpace.get('BT2020').transform,
      transfer: { table: [0, 0.3, 1] },
    });
    source.add(new Color(profile, [1 / 3, -0.1, 1.2], 1 / 7), '赤\n"🍅"');
    source.addGroup('Empty');
    const link = (await source.createShareLink('https://example.com/app/?a=1#old'))!;
    expect(link).toMatch(/^https:\/\/example\.com\/app\/\?a=1#palette=1\.[\w.-]+$/);
    const { editor } = editorOf('G: a');
    expect([await editor.openShareLink(`${link}).`), await editor.openShareLink(link)]).toEqual([true, true]);
    expect(withoutIds(editor.document)).toBe(withoutIds(source.document));
    expect(editor.selection.active!.name).toBe('First light');
    editor.undo();
    expect(listed(editor)).toBe('G: a');
    expect(await editor.openShareLink('https://example.com/#top')).toBe(false);
  });

  test('that is damaged gives a message and costs no work', async () => {
    const link = (await new Editor().createShareLink(''))!;
    const { editor } = editorOf('G: a');
    const place = fc.integer({ min: '#palette='.length, max: link.length - 1 });
    const property = fc.asyncProperty(place, fc.boolean(), async (at, isCut) => {
      const damaged = link.slice(0, at) + (isCut ? '' : (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1));
      await expect(editor.openShareLink(damaged)).rejects.toThrow(/damaged.*Your palette is unchanged/);
    });
    await fc.assert(property, { seed: 5 });
    expect(editor.undoLabel).toBeNull();
  });
});

// Never regenerate the fixture: it stands for what is in people's browsers.
describe('version 1', () => {
  test('a saved document opens with its history', async () => {
    const editor = new Editor();
    editor.restore((await new Journal().decode(new Map(Object.entries(VERSION_1.records)))).timeline);
    const state = (index) => (editor.jumpTo(index), `${editor.document.name}/${listed(editor)}`);
    expect([editor.historyIndex, editor.redoLabel]).toEqual([6, 'Delete the group “Warm”']);
    expect(editor.visible.map(({ color }) => `${color.space.name} ${color.components.join()} ${color.alpha}`)).toEqual([
      'Profile 0.2,0.4,0.6 1',
      'Oklab 0.7,0,0 0.5',
      'sRGB IEC61966-2.1 0.2,0.4,0.6 1',
      'Academy S-2014-004 ACEScg 0.2,0.4,0.6 1',
    ]);
    expect([0, 6, 7].map(state)).toEqual([
      'null/Warm: a b | Cool: c',
      'Harbor/Warm: a 霧 | Cool: b c',
      'Harbor/Cool: b c',
    ]);
  });

  test('a link opens', async () => {
    const editor = new Editor();
    await editor.openShareLink(VERSION_1.link);
    expect([editor.document.name, listed(editor)]).toEqual(['Harbor', 'Warm: a 霧 | Cool: b c']);
  });

  test('damaged records are refused, or else can be walked from end to end', async () => {
    const keys = Object.keys(VERSION_1.records).filter((key) => key !== 'head');
    let refused = 0;
    const property = fc.asyncProperty(
      fc.constantFrom(...keys),
      fc.nat(),
      fc.constantFrom('0', '1', '2', '9', '-', '[', ']', ''),
      async (key, at, text) => {
        const record = VERSION_1.records[key];
        const damaged = record.slice(0, at % record.length) + text + record.slice((at % record.length) + 1);
        const stored = await new Journal()
          .decode(new Map(Object.entries({ ...VERSION_1.records, [key]: damaged })))
          .catch(() => null);
        refused += stored ? 0 : 1;
        if (!stored) return;
        const editor = new Editor();
        editor.restore(stored.timeline);
        for (const index of [7, 6, 5, 4, 3, 2, 1, 0]) editor.jumpTo(index);
        expect(editor.document).toEqual(stored.timeline.start);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 500 });
    expect(refused).toBeGreaterThan(250);
  });
});
