import { defineStyle } from '@chromaview/core/kit';
import { fieldStyle, type FieldStyle } from './field-style.ts';

/** The look of an `EditText`. Its caret and selection are those of `TextSelection`. */
export interface EditTextStyle extends FieldStyle {
  /** The room for text in a field that wraps its content, in pixels. As in HTML, it does not grow with the text. */
  readonly textWidth: number;
}

declare module '@chromaview/core' {
  interface Styles {
    /** A text field, on top of `Field`. */
    EditText: EditTextStyle;
  }
}

export const editTextStyle = defineStyle(
  'EditText',
  (context) => ({ ...fieldStyle.defaults(context), textWidth: context.byDensity(180, 180, 120) }),
  fieldStyle,
);
