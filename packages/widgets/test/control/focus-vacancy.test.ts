import { pressKey, tap, TestRoot } from '@chromaview/core/testing';
import { Button, Dialog, EditText, LinearLayout } from '@chromaview/widgets';
import { expect, test } from 'vitest';

/** Two rows of buttons: a b c, and d. */
function show() {
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((text) => new Button({ text, onClick() {} }));
  const rows = [[a, b, c], [d]].map((children) => new LinearLayout({ children }));
  const root = new TestRoot({ contentView: new LinearLayout({ orientation: 'vertical', children: rows }) });
  const focused = () => (root.settle(), (root.focusedView as Button | null)?.text ?? null);
  return { root, rows, a, b, c, d, focused };
}

test.each([
  ['removed', (view) => view.parent.removeView(view)],
  ['disabled', (view) => (view.enabled = false)],
  ['hidden', (view) => (view.visibility = 'gone')],
  ['no longer focusable', (view) => (view.focusable = false)],
])('focus goes from a view that is %s to the next sibling, the one before, and then the next row', (_how, lose) => {
  const { root, b, focused } = show();
  b.requestFocus();
  expect([0, 1, 2, 3].map(() => (lose(root.focusedView), focused()))).toEqual(['c', 'a', 'd', null]);
});

test('the neighbor is chosen once the tree has settled', () => {
  const { a, b, c, focused } = show();
  c.enabled = false;
  b.requestFocus();
  b.enabled = false;
  c.enabled = true;
  expect(focused()).toBe('c');
  c.visibility = 'gone';
  a.requestFocus();
  expect(focused()).toBe('a');
});

test('a view that moves to another parent gets focus back, and one that gave it up does not', () => {
  const { root, rows, a, focused } = show();
  tap(root, a);
  rows[0].removeView(a);
  rows[1].addView(a);
  expect(focused()).toBe('a');
  a.clearFocus();
  expect(focused()).toBeNull();
});

test('after a dialog, focus goes beside an opener that was disabled meanwhile', () => {
  const { root, b, focused } = show();
  b.requestFocus();
  new Dialog({ title: 'Sure?', actions: [{ text: 'Yes' }] }).show(root);
  b.enabled = false;
  expect(focused()).toBe('Yes');
  pressKey(root, 'Escape');
  expect(focused()).toBe('c');
});

test('after a tap, a text field is passed over, so that no keyboard comes up', () => {
  const { root, rows, a, focused } = show();
  rows[0].addView(new EditText({ text: 'field' }), 1);
  tap(root, a);
  a.enabled = false;
  expect(focused()).toBe('b');
});

test('a press still focuses its view if it disables the one that had focus', () => {
  const { root, a, d, focused } = show();
  a.requestFocus();
  d.on('touch', () => (a.enabled = false));
  tap(root, d, { pointer: 'mouse' });
  expect(focused()).toBe('d');
});
