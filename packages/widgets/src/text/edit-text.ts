import { Styler } from '@chromaview/core/kit';
import { BaseEditText } from './base-edit-text.ts';
import type { BaseEditTextProps } from './edit-text-props.ts';
import { editTextStyle, type EditTextStyle } from './edit-text-style.ts';

/** The writable properties of `EditText`, where each is described. */
export type EditTextProps = BaseEditTextProps<string>;

/** A text field of one line or many. On a page, a real DOM field lies over it and takes the typing. */
export class EditText extends BaseEditText<string> {
  /** @internal */
  protected override readonly fieldStyler: Styler<EditTextStyle> = new Styler(this, editTextStyle, this.fieldStyling);

  constructor(props?: EditTextProps) {
    super();
    this.set(props);
  }

  /** @internal */
  protected override get payload(): string {
    return this.text;
  }
}
