import type { Insets, Rect } from '@chromaview/core';
import type { TextInput } from '@chromaview/core/kit';
import type { BaseEditText } from './base-edit-text.ts';

/** The attributes of a field's DOM element. There is no `maxlength`, by which a browser would cut a grapheme in two. */
export function attributesOf<Value>(field: BaseEditText<Value>): TextInput['attributes'] {
  const { spellcheck } = field;
  return {
    type: field.multiline ? '' : field.password ? 'password' : 'text',
    dir: 'auto',
    name: field.name,
    placeholder: field.hint,
    inputmode: field.inputMode,
    enterkeyhint: field.enterKeyHint ?? '',
    autocomplete: field.autocomplete,
    spellcheck: String(spellcheck),
    autocorrect: spellcheck ? '' : 'off',
    autocapitalize: spellcheck ? '' : 'off',
  };
}

/** The padding that lays the text of a DOM field in `box` over the drawn text in `viewport`. */
export function paddingBetween(box: Rect, viewport: Rect): Insets {
  return {
    left: viewport.left - box.left,
    top: viewport.top - box.top,
    right: box.right - viewport.right,
    bottom: box.bottom - viewport.bottom,
  };
}
