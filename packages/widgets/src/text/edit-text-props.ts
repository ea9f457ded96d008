import type { Font, TextAlign, ViewEvents } from '@chromaview/core';
import type { BaseFieldProps } from './base-field.ts';

export const INPUT_MODES = ['text', 'decimal', 'numeric', 'tel', 'search', 'email', 'url', 'none'] as const;
export const ENTER_KEY_HINTS = ['enter', 'done', 'go', 'next', 'previous', 'search', 'send'] as const;

/** The keyboard that a phone shows, as in HTML's `inputmode`. */
export type InputMode = (typeof INPUT_MODES)[number];
/** What a phone's Enter key says, as in HTML's `enterkeyhint`. */
export type EnterKeyHint = (typeof ENTER_KEY_HINTS)[number];

/** String indices. `anchor` stays where it is when the selection is extended, and the caret is at `focus`. */
export interface TextSelection {
  /** The end that stays. */
  readonly anchor: number;
  /** The end with the caret. It may come before `anchor`. */
  readonly focus: number;
}

/** `Value` is the text of an `EditText`, or the number of a `NumberField`. An assignment fires none of them. */
export interface EditTextEvents<Value = string> extends ViewEvents {
  /** The user has changed the text. */
  input: string;
  /** The user has finished a change, by Enter or by leaving the field. */
  change: Value;
  /** Enter, or Mod+Enter in a field of many lines, whether or not the text has changed. It follows `change`. */
  submit: Value;
}

/** The writable properties that `EditText` and `NumberField` share. */
export interface BaseEditTextProps<Value> extends BaseFieldProps {
  text?: string;
  suffix?: string;
  font?: Font | null;
  textAlign?: TextAlign;
  multiline?: boolean;
  minLines?: number;
  maxLines?: number;
  maxLength?: number;
  showCounter?: boolean;
  password?: boolean;
  readOnly?: boolean;
  required?: boolean;
  selectAllOnFocus?: boolean;
  inputMode?: InputMode;
  enterKeyHint?: EnterKeyHint | null;
  autocomplete?: string;
  name?: string;
  spellcheck?: boolean;
  selection?: TextSelection;
  onInput?: (text: string) => void;
  onChange?: (value: Value) => void;
  onSubmit?: (value: Value) => void;
}
