import { drag, longPress, pressKey, tap, TestRoot, typeText } from '@chromaview/core/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LinearLayout } from '../../src/layout/linear-layout.ts';
import { EditText, NumberField, TextView } from '../../src/text/index.ts';

// In Node a character is half the font size wide: 8 pixels in a field, whose text starts at 16.
const at = (offset) => ({ x: 16 + 8 * offset, y: 28 });
function show(view) {
  const root = new TestRoot({ contentView: new LinearLayout({ orientation: 'vertical', children: [view] }) });
  view.requestFocus();
  return root;
}

test.each([
  ['a👨‍👩‍👧', ['Shift+ArrowLeft'], '👨‍👩‍👧'],
  ['one two', ['Ctrl+Shift+ArrowLeft'], 'two'],
  ['שלום', ['Home', 'Shift+ArrowLeft'], 'ש'],
  ['ab אבג cd', ['Home', 'Ctrl+Shift+ArrowRight', 'Ctrl+Shift+ArrowRight'], 'ab אבג'],
  ['abcd\nx\nabc', ['Shift+ArrowUp', 'Shift+ArrowUp'], 'd\nx\nabc'],
])('keys select in %j', (text, keys, selected) => {
  const field = new EditText({ text, multiline: true });
  const root = show(field);
  for (const key of keys) pressKey(root, key);
  expect(field.selectedText).toBe(selected);
});

test('a mouse drags a selection, and a finger takes a word and then its handle', () => {
  const field = new EditText({ text: 'one two three' });
  const root = show(field);
  drag(root, at(1), 40, 0, { pointer: 'mouse' });
  expect(field.selectedText).toBe('ne tw');
  longPress(root, at(5));
  expect(field.selectedText).toBe('two');
  drag(root, { ...at(7), y: 40 }, 48, 0);
  expect(field.selectedText).toBe('two three');
});

test('two clicks select a word, three a paragraph, and a pause starts the count again', () => {
  const field = new EditText({ text: 'one two three\nfour', multiline: true });
  const root = show(field);
  const click = () => {
    tap(root, at(5), { pointer: 'mouse' });
    return field.selectedText;
  };
  expect([click(), click(), click()]).toEqual(['', 'two', 'one two three']);
  root.advance(1000);
  expect([click(), field.selection]).toEqual(['', { anchor: 5, focus: 5 }]);
});

test.each([
  [32, 'two three'],
  [-32, 'one two'],
])('a drag of %d pixels from a second click selects whole words', (dx, selected) => {
  const field = new EditText({ text: 'one two three four' });
  const root = show(field);
  tap(root, at(5), { pointer: 'mouse' });
  drag(root, at(5), dx, 0, { pointer: 'mouse' });
  expect(field.selectedText).toBe(selected);
});

// On screen the two Hebrew words change places: the second takes columns 3 to 6, and the first 7 to 10.
test.each([
  [1.3, 'ab'],
  [3.3, 'דהו'],
  [4.7, 'דהו'],
  [8.3, 'אבג'],
  [9.7, 'אבג'],
  [12.3, 'cd'],
])('a double click at column %d of mixed text selects %s', (column, word) => {
  const field = new EditText({ text: 'ab אבג דהו cd' });
  const root = show(field);
  for (let count = 0; count < 2; count++) tap(root, at(column), { pointer: 'mouse' });
  expect(field.selectedText).toBe(word);
});

test('a drag into right-to-left text selects in the order of reading', () => {
  const field = new EditText({ text: 'ab אבג דהו cd' });
  drag(show(field), at(1), 7 * 8, 0, { pointer: 'mouse' });
  expect(field.selectedText).toBe('b אב');
});

test('a selection by finger offers Copy, which puts it on the clipboard', () => {
  const writeText = vi.fn(() => Promise.resolve());
  vi.stubGlobal('navigator', { clipboard: { writeText } });
  onTestFinished(() => void vi.unstubAllGlobals());
  const view = new TextView({ text: 'one two three', selectable: true });
  const root = show(view);
  const word = { x: (view.width * 5.5) / 13, y: 10 };
  drag(root, word, 30, 0, { pointer: 'mouse' });
  expect([view.selectedText !== '', root.actionMode]).toEqual([true, null]);
  root.advance(1000);
  longPress(root, word);
  expect(root.actionMode).toMatchObject({ type: 'floating', items: [{ text: 'Copy' }] });
  root.actionMode!.items[0].run();
  expect([writeText.mock.calls, view.selectedText, root.actionMode]).toEqual([[['two']], '', null]);
});

test('typing is one undo step, and the limit never splits a grapheme', () => {
  const field = new EditText({ maxLength: 4 });
  typeText(show(field), 'abc😀');
  expect(field.text).toBe('abc');
  expect([field.undo(), field.text, field.undo()]).toEqual([true, '', false]);
  expect([field.redo(), field.text]).toEqual([true, 'abc']);
});

test('the caret stops blinking', () => {
  const root = show(new EditText());
  const onFrame = vi.fn();
  root.advance(11_000);
  root.on('frame', onFrame).advance(5000);
  expect(onFrame).not.toHaveBeenCalled();
});

test('a number steps exactly, is clamped, and survives text that is no number', () => {
  const onChange = vi.fn();
  const field = new NumberField({ value: 0.2, step: 0.1, max: 5, onChange });
  const root = show(field);
  pressKey(root, 'ArrowUp');
  for (const text of ['1,5', 'abc', '99']) {
    field.selectAll();
    typeText(root, text);
    pressKey(root, 'Enter');
  }
  tap(root, { x: field.width - 10, y: 40 });
  expect(onChange.mock.calls.flat()).toEqual([0.3, 1.5, 5, 4.9]);
});

test.each([
  ['1,000', 7],
  ['-12,345', 7],
  ['1,000,000', 7],
  ['1.000,5', 7],
  ['0,125', 0.125],
  ['1,25', 1.25],
  ['1234,567', 1234.567],
  ['1.125', 1.125],
  ['１２', 12],
])('typing %s over 7 gives %d', (text, value) => {
  const [onChange, onSubmit] = [vi.fn(), vi.fn()];
  const field = new NumberField({ value: 7, onChange, onSubmit });
  const root = show(field);
  field.selectAll();
  typeText(root, text);
  pressKey(root, 'Enter');
  expect([field.text, onSubmit.mock.calls]).toEqual([String(value), [[value]]]);
  expect(onChange.mock.calls).toEqual(value === 7 ? [] : [[value]]);
});

test('new text asks for a layout only if the size may change', () => {
  const view = new TextView({ text: 'Row 1', layoutParams: { width: 'match_parent' } });
  show(view);
  view.text = 'Row 1000';
  expect(view.isLayoutRequested).toBe(false);
  view.text = 'Two\nlines';
  expect(view.isLayoutRequested).toBe(true);
});
