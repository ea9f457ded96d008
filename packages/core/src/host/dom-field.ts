import type { TextRange } from '../text/boundaries.ts';
import type { Semantics } from '../view/semantics/semantics.ts';
import type { TextInput, TextInputClient } from '../view/semantics/text-input.ts';

const FIELD_STYLE =
  'position:absolute;box-sizing:border-box;margin:0;border:0;outline:none;min-width:0;min-height:0;max-width:none;' +
  'resize:none;overflow:hidden;cursor:inherit;caret-color:transparent;touch-action:none;' +
  'user-select:text;-webkit-user-select:text;';
/** Safari on iOS zooms the page in on a field whose text is smaller. */
const IOS_MINIMUM_FONT_SIZE = 16;

let lastId = 0;

/** The real `input` or `textarea` over a drawn field. All text comes from its events, and none from key codes. */
export class DomField {
  readonly element: HTMLInputElement | HTMLTextAreaElement;
  readonly #message: HTMLElement;
  readonly #client: TextInputClient;
  readonly #isMultiline: boolean;
  readonly #sync = (): void => this.#push();
  #style = '';
  #scroll = [0, 0];
  #composition: { readonly start: number; text: string } | null = null;

  constructor(parent: HTMLElement, { client, multiline }: TextInput) {
    const page = parent.ownerDocument;
    const element: HTMLElement = (this.element = page.createElement(multiline ? 'textarea' : 'input'));
    this.#client = client;
    this.#isMultiline = multiline;
    this.#message = page.createElement('div');
    this.#message.id = `chromaview-message-${++lastId}`;
    this.#message.setAttribute('aria-live', 'polite');
    parent.prepend(element, this.#message);

    // The DOM tells of a new selection late, so it is also read before anything that depends on it.
    for (const name of ['selectionchange', 'select', 'keydown']) element.addEventListener(name, () => this.#pull());
    element.addEventListener('beforeinput', (event) => this.#onBeforeInput(event));
    element.addEventListener('input', (event) => this.#onInput(event));
    element.addEventListener('change', () => {
      this.#pull();
      client.commitDraft();
    });
    element.addEventListener('compositionstart', () => {
      this.#pull();
      this.#composition = { start: this.element.selectionStart ?? 0, text: '' };
    });
    element.addEventListener('compositionend', () => {
      this.#composition = null;
      this.#pull('insertCompositionText');
    });
    client.sync = this.#sync;
    this.#push();
  }

  /** Whether it can go on standing for `input`. */
  suits(input: TextInput | undefined): boolean {
    return input?.client === this.#client && input.multiline === this.#isMultiline;
  }

  remove(): void {
    this.element.remove();
    this.#message.remove();
  }

  describe(input: TextInput, { disabled = false, readOnly = false, required = false, describedBy }: Semantics): void {
    const { element } = this;
    for (const [name, value = ''] of Object.entries(input.attributes)) this.#setAttribute(name, String(value));
    if (describedBy === undefined) this.#setAttribute('aria-describedby', input.message && this.#message.id);
    element.toggleAttribute('disabled', disabled);
    element.toggleAttribute('readonly', readOnly);
    element.toggleAttribute('required', required);
    if (this.#message.textContent !== input.message) this.#message.textContent = input.message;
    this.#place(input);
  }

  #setAttribute(name: string, value: string): void {
    if (value === '') this.element.removeAttribute(name);
    else if (this.element.getAttribute(name) !== value) this.element.setAttribute(name, value);
  }

  #place({ box, padding, font, lineHeight, align, scrollX, scrollY }: TextInput): void {
    const isIos = CSS.supports('-webkit-touch-callout', 'none');
    const size = isIos ? Math.max(font.size, IOS_MINIMUM_FONT_SIZE) : font.size;
    const style =
      `left:${box.left}px;top:${box.top}px;width:${box.right - box.left}px;height:${box.bottom - box.top}px;` +
      `padding:${padding.top}px ${padding.right}px ${padding.bottom}px ${padding.left}px;text-align:${align};` +
      `font:${font.css};font-size:${size}px;line-height:${lineHeight}px;letter-spacing:${font.letterSpacing}px`;
    if (style !== this.#style) {
      this.element.style.cssText = FIELD_STYLE + (this.#style = style);
      this.#message.style.cssText = `position:absolute;inset:${box.bottom}px 0 0;min-height:1px;overflow:clip`;
    }
    if (scrollX === this.#scroll[0] && scrollY === this.#scroll[1]) return;
    this.#scroll = [scrollX, scrollY];
    this.element.scrollTo(scrollX, scrollY);
  }

  /** The browser's own history knows nothing of assignments, so its menu commands go to the view's. */
  #onBeforeInput(event: InputEvent): void {
    if (!event.isComposing) this.#pull();
    if (event.inputType === 'historyUndo') this.#client.undo();
    else if (event.inputType === 'historyRedo') this.#client.redo();
    else return;
    event.preventDefault();
  }

  #onInput({ data, inputType = '' }: Partial<InputEvent>): void {
    if (this.#composition) this.#composition.text = data ?? '';
    this.#pull(inputType);
  }

  #pull(inputType = ''): void {
    // A selection event can come after another element has taken over, when the text in this one is out of date.
    if (this.#client.sync !== this.#sync) return;
    const { value: text, selectionStart, selectionEnd, selectionDirection } = this.element;
    const [start, end] = [selectionStart ?? text.length, selectionEnd ?? text.length];
    const [anchor, focus] = selectionDirection === 'backward' ? [end, start] : [start, end];
    this.#client.receive({ text, anchor, focus, composing: this.#findComposing(text, start) }, inputType);
  }

  /** A field does not say where its composition is, and a phone's keyboard may take up a word that is already there. */
  #findComposing(value: string, caret: number): TextRange | null {
    if (!this.#composition) return null;
    const { start: began, text } = this.#composition;
    const start = value.startsWith(text, began) && began <= caret ? began : value.lastIndexOf(text, caret);
    return start < 0 ? { start: caret, end: caret } : { start, end: start + text.length };
  }

  /** Writes only what differs, because any write ends a composition. */
  #push(): void {
    const { element } = this;
    const { text, anchor, focus } = this.#client.state;
    if (element.value !== text) {
      this.#composition = null;
      element.value = text;
    }
    const [start, end] = [Math.min(anchor, focus), Math.max(anchor, focus)];
    const isTurned = start < end && (element.selectionDirection === 'backward') !== focus < anchor;
    if (isTurned || element.selectionStart !== start || element.selectionEnd !== end) {
      element.setSelectionRange(start, end, focus < anchor ? 'backward' : 'forward');
    }
  }
}
