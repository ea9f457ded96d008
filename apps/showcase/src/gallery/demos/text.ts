import type { View } from '@chromaview/core';
import { EditText, NumberField, TextView } from '@chromaview/widgets';
import { mdiMagnify } from '@mdi/js';
import { column } from '../props.ts';

/** TextView */
export function textViews(): View {
  return column(
    new TextView({ text: 'Every color knows its space', textStyle: 'headlineSmall' }),
    new TextView({
      text: 'Select this text, or read CSS Color 4.',
      selectable: true,
      spans: [
        { start: 0, end: 6, weight: 700 },
        { start: 26, end: 37, link: 'https://www.w3.org/TR/css-color-4/' },
      ],
    }),
    new TextView({ text: 'A line that is too long ends in an ellipsis. '.repeat(3), maxLines: 1 }),
  );
}

/** EditText */
export function fields(): View {
  const email = new EditText({ label: 'Email', text: 'ada', inputMode: 'email' });
  const check = (): void => {
    email.error = email.text.includes('@') ? null : 'An address needs an @.';
  };
  check();
  return column(
    new EditText({ label: 'Name', helperText: 'As it should be printed', maxLength: 30 }),
    email.on('input', check),
    new EditText({ label: 'Password', password: true, text: 'open sesame' }),
    new EditText({ label: 'Search', icon: mdiMagnify, size: 'compact' }),
  );
}

/** Many lines */
export function textArea(): View {
  return column(new EditText({ label: 'Notes', multiline: true, minLines: 3, maxLines: 6 }));
}

/** NumberField */
export function numbers(): View {
  return new NumberField({ label: 'Width', min: 0, max: 100, step: 5, value: 40, suffix: 'px' });
}
