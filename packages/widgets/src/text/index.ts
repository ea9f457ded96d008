export { TextView, type TextViewEvents, type TextViewProps } from './text-view.ts';
export type { BaseField, BaseFieldProps } from './base-field.ts';
export type { BaseEditText } from './base-edit-text.ts';
export type { BaseEditTextProps, EditTextEvents, EnterKeyHint, InputMode, TextSelection } from './edit-text-props.ts';
export { EditText, type EditTextProps } from './edit-text.ts';
export type { LabelPosition } from './field-frame.ts';
export { NumberField, type NumberFieldEvents, type NumberFieldProps } from './number-field.ts';
