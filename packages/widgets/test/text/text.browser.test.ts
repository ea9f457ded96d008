import { getByRole, getByText } from '@testing-library/dom';
import axe from 'axe-core';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mountView, mouse, protocol, touch } from '../../../../test/support/browser.ts';
import { LinearLayout } from '../../src/layout/linear-layout.ts';
import { EditText, NumberField, TextView } from '../../src/text/index.ts';

const show = (...children) => mountView(new LinearLayout({ orientation: 'vertical', padding: 16, children }));
const textbox = () => getByRole<HTMLInputElement>(document.body, 'textbox', { name: 'Name' });
const compose = (text, more = {}) =>
  protocol('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length, ...more });

test('a tap focuses the real field, which fills, types past shortcuts, commits and undoes', async () => {
  const [onChange, shortcut] = [vi.fn(), vi.fn()];
  const field = new EditText({ label: 'Name', text: 'old', error: 'Taken', maxLength: 6, onChange });
  const root = await show(field);
  for (const keys of ['x', 'Backspace', 'Mod+Z']) root.addShortcut(keys, shortcut);
  let focusedInTap;
  addEventListener('pointerup', () => (focusedInTap = document.activeElement), { once: true });
  await touch.down({ 0: textbox() });
  await touch.up();
  await expect.poll(() => focusedInTap).toBe(textbox());
  await expect.element(textbox()).toHaveAccessibleDescription('Taken');
  await page.getByRole('textbox', { name: 'Name' }).fill('ab');
  await userEvent.keyboard('{ArrowLeft}xyz{Backspace}12345{Enter}');
  expect(onChange.mock.calls).toEqual([['axy12b']]);
  await userEvent.keyboard('{Backspace}');
  expect(textbox().value).toBe('axy1b');
  await userEvent.keyboard('{Control>}z{/Control}');
  expect([textbox().value, shortcut.mock.calls.length]).toEqual(['axy12b', 0]);
  await userEvent.keyboard('{Control>}z{/Control}');
  expect(shortcut).toHaveBeenCalledOnce();
});

test('composition and word replacement give the exact string', async () => {
  const field = new EditText({ label: 'Name', text: 'teh ' });
  await show(field);
  await mouse.click(textbox());
  for (const text of ['に', 'にほ', 'にほん']) await compose(text);
  expect([field.text, field.isComposing]).toEqual(['teh にほん', true]);
  await protocol('Input.insertText', { text: '日本' });
  expect([field.text, field.isComposing]).toEqual(['teh 日本', false]);
  await compose('か');
  await compose('');
  expect([field.text, field.isComposing]).toEqual(['teh 日本', false]);
  field.undo();
  expect(textbox().value).toBe('teh ');
  await compose('the', { replacementStart: 0, replacementEnd: 3 });
  await protocol('Input.insertText', { text: 'the' });
  expect(field.text).toBe('the ');
});

test('text copied from a TextView pastes as 10,000 characters with the caret in view', async () => {
  const text = 'word '.repeat(1999) + 'last.';
  const field = new EditText({ label: 'Name' });
  const root = await show(new TextView({ text, selectable: true, maxLines: 2 }), field);
  await mouse.click(getByText(document.body, /^word/).parentElement!);
  await userEvent.keyboard('{Control>}ac{/Control}{Tab}{Control>}v{/Control}');
  await root.whenIdle();
  expect(field.text).toBe(text);
  expect(field.caretBounds.left).toBeGreaterThan(field.width / 2);
  expect(field.caretBounds.right).toBeLessThan(field.width);
});

test('many lines are a textarea that grows, a password is masked, and a number is a spinbutton', async () => {
  const notes = new EditText({ label: 'Name', multiline: true });
  const number = new NumberField({ label: 'Width', value: 4, max: 10, suffix: 'px', size: 'compact' });
  const root = await show(notes, number, new EditText({ label: 'Secret', password: true }));
  const { height } = notes;
  await mouse.click(textbox());
  await userEvent.keyboard('a{Enter}b{Tab}7{ArrowUp}');
  await root.whenIdle();
  expect([textbox().tagName, notes.text, notes.height]).toEqual(['TEXTAREA', 'a\nb', height + 24]);
  expect(getByRole(document.body, 'spinbutton', { name: 'Width', value: { now: 8, max: 10 } })).toHaveValue('8');
  await expect.element(page.getByLabelText('Secret')).toHaveAttribute('type', 'password');
});

test('the DOM field tells a phone which keyboard to show', async () => {
  const field = new EditText({ label: 'Name', inputMode: 'email', enterKeyHint: 'next' });
  const number = new NumberField({ label: 'Width', min: 0 });
  const root = await show(field, number);
  const spinButton = getByRole(document.body, 'spinbutton');
  const attributes = () => [textbox().inputMode, textbox().enterKeyHint, spinButton.inputMode];
  expect(attributes()).toEqual(['email', 'next', 'decimal']);
  field.set({ inputMode: 'tel', enterKeyHint: null });
  number.min = -1;
  root.flush();
  expect(attributes()).toEqual(['tel', '', 'text']);
});

test('each link opens once by pointer, by key and by a screen reader', async () => {
  const onLinkClick = vi.fn();
  const spans = [
    { start: 4, end: 9, link: '/a' },
    { start: 14, end: 21, link: '/b' },
  ];
  const root = await show(
    new TextView({ text: 'See terms and privacy.', spans, onLinkClick }),
    new NumberField({ label: 'Width', value: 0, min: 0, suffix: 'px' }),
  );
  const link = (name) => getByRole(document.body, 'link', { name });
  await mouse.click(link('terms'));
  await userEvent.keyboard('{Tab}{Tab}{Enter}');
  await root.whenIdle();
  expect(document.activeElement).toBe(link('privacy'));
  link('terms').click();
  expect(onLinkClick.mock.calls.flat()).toEqual(['/a', '/b', '/a']);
});

test('axe finds no violation in fields, links and selectable text', async () => {
  const root = await show(
    new EditText({ label: 'Name', error: 'Taken', required: true }),
    new EditText({ label: 'Secret', password: true, enabled: false }),
    new EditText({ label: 'Notes', multiline: true, readOnly: true }),
    new NumberField({ label: 'Width', min: 0, max: 9 }),
    new TextView({ text: 'See terms.', selectable: true, spans: [{ start: 4, end: 9, link: '/terms' }] }),
  );
  const { violations } = await axe.run(root.element);
  expect(violations.map(({ id }) => id)).toEqual([]);
});
