export { TextView, type TextViewEvents, type TextViewProps } from './text-view.ts';
export type { EditTextEvents, EditTextProps, EnterKeyHint, InputMode, TextSelection } from './edit-text-props.ts';
export { EditText } from './edit-text.ts';
export type { LabelPosition } from './field-frame.ts';
export { NumberField, type NumberFieldEvents, type NumberFieldProps } from './number-field.ts';
