import { drag, longPress, pressKey, tap, TestRoot, typeText } from '@chromaview/core/testing';
import { expect, test, vi } from 'vitest';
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
  const onValueChange = vi.fn();
  const field = new NumberField({ value: 0.2, step: 0.1, max: 5, onValueChange });
  const root = show(field);
  pressKey(root, 'ArrowUp');
  for (const text of ['1,5', 'abc', '99']) {
    field.selectAll();
    typeText(root, text);
    pressKey(root, 'Enter');
  }
  tap(root, { x: field.width - 10, y: 40 });
  expect(onValueChange.mock.calls.flat()).toEqual([0.3, 1.5, 5, 4.9]);
});

test('new text asks for a layout only if the size may change', () => {
  const view = new TextView({ text: 'Row 1', layoutParams: { width: 'match_parent' } });
  show(view);
  view.text = 'Row 1000';
  expect(view.isLayoutRequested).toBe(false);
  view.text = 'Two\nlines';
  expect(view.isLayoutRequested).toBe(true);
});
