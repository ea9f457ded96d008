import type { Color, Rgb } from '@chromaview/colors';
import type { FocusDirection, KeyEvent, Rect } from '@chromaview/core';
import { EditText, type EditTextProps } from '@chromaview/widgets';
import { colorText, isSameColor, readColor, type ReadOptions } from '../../model/index.ts';

/** How a value is written in a field, and read from it. */
export interface TextForm<Value> {
  write(value: Value): string;
  /** Null for text that stands for no value. */
  read(text: string): Value | null;
  isSame(a: Value, b: Value): boolean;
  /** What to say about such text. */
  readonly problem?: string;
}

export const NAME_FORM: TextForm<string> = {
  write: (name) => name,
  read: (text) => text.trim(),
  isSame: (a, b) => a === b,
};

export function colorForm(context: () => ReadOptions & { readonly display: Rgb }): TextForm<Color> {
  return {
    write: (color) => colorText(color, context().display),
    read: (text) => readColor(text, context()),
    isSame: isSameColor,
    problem: 'Not a color. Try #0a84ff, teal or oklch(0.7 0.15 200).',
  };
}

/**
 * A text field for a value that lives elsewhere. It writes only what the user has typed, and only Escape or another
 * subject takes typed text away. Text that it cannot read stays, with an error.
 */
export class ValueField<Value> extends EditText {
  readonly #form: TextForm<Value>;
  #value: Value | null = null;

  constructor(form: TextForm<Value>, onValue: (value: Value) => void, props: EditTextProps) {
    super();
    this.#form = form;
    this.set({ size: 'compact', spellcheck: false, ...props });
    this.on('input', () => (this.error = null));
    this.on('change', (text) => {
      const value = form.read(text);
      if (value === null) this.error = form.problem ?? null;
      else onValue(value);
    });
    this.on('submit', () => this.#tidy());
  }

  /** Whether the text stands for a value. */
  get isValid(): boolean {
    return this.#form.read(this.text) !== null;
  }

  /** Shows a new value of the same subject, unless that would disturb the typing. */
  follow(value: Value): void {
    const old = this.#value;
    this.#value = value;
    if (this.hasDraft || (old !== null && this.#form.isSame(old, value))) return;
    const typed = this.isFocused ? this.#form.read(this.text) : null;
    if (typed === null || !this.#form.isSame(typed, value)) this.reset(value);
  }

  /** Shows a value, whatever has been typed. */
  reset(value: Value): void {
    this.#value = value;
    this.set({ text: this.#form.write(value), error: null });
  }

  override onKeyDown(event: KeyEvent): boolean {
    if (!event.matches('Escape') || this.#value === null || !(this.hasDraft || this.error))
      return super.onKeyDown(event);
    this.reset(this.#value);
    this.emit('input', this.text); // The user has changed the text, if only back.
    return true;
  }

  protected override onFocusChanged(isFocused: boolean, direction: FocusDirection | null, from: Rect | null): void {
    super.onFocusChanged(isFocused, direction, from);
    if (!isFocused) this.#tidy();
  }

  #tidy(): void {
    if (this.#value !== null && !this.error) this.reset(this.#value);
  }
}
