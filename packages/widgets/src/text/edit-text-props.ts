import type { Drawable, Font, ListenerProps, TextAlign, ViewEvents, ViewProps } from '@chromaview/core';
import type { ControlSize } from '../control/style.ts';
import type { LabelPosition } from './field-frame.ts';

export const INPUT_MODES = ['text', 'decimal', 'numeric', 'tel', 'search', 'email', 'url', 'none'] as const;
export const ENTER_KEY_HINTS = ['enter', 'done', 'go', 'next', 'previous', 'search', 'send'] as const;

/** The keyboard that a phone shows, as in HTML's `inputmode`. */
export type InputMode = (typeof INPUT_MODES)[number];
/** What a phone's Enter key says, as in HTML's `enterkeyhint`. */
export type EnterKeyHint = (typeof ENTER_KEY_HINTS)[number];

/** String indices. `anchor` stays where it is when the selection is extended, and the caret is at `focus`. */
export interface TextSelection {
  readonly anchor: number;
  readonly focus: number;
}

/** Each has the text as its payload. An assignment to `text` fires none. */
export interface EditTextEvents extends ViewEvents {
  /** The user has changed the text. */
  input: string;
  /** The user has finished a change, by Enter or by leaving the field. */
  change: string;
  /** Enter, or Mod+Enter in a field of many lines, whether or not the text has changed. It follows `change`. */
  submit: string;
}

/** The writable properties of `EditText`, where each is described. */
export interface EditTextProps extends ViewProps, ListenerProps<EditTextEvents> {
  text?: string;
  hint?: string;
  error?: string | null;
  helperText?: string;
  suffix?: string;
  icon?: Drawable | string | null;
  size?: ControlSize;
  labelPosition?: LabelPosition;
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
}
