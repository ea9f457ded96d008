import { getByRole } from '@testing-library/dom';
import { expect, test, vi } from 'vitest';
import { mountView } from '../../../../test/support/browser.ts';
import { EditText, LinearLayout } from '../../src/index.ts';

test('a late event from the element of a field that was hidden does not bring its old text back', async () => {
  const onInput = vi.fn();
  const field = new EditText({ label: 'Name', text: 'old', onInput });
  const root = await mountView(new LinearLayout({ children: [field] }));
  const element = getByRole(document.body, 'textbox');
  for (const visibility of ['gone', 'visible'] as const) {
    field.visibility = visibility;
    root.flush();
  }
  field.text = 'new';
  element.dispatchEvent(new Event('selectionchange'));
  expect([field.text, onInput.mock.calls]).toEqual(['new', []]);
});
