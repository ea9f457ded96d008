import type { CanvasRoot, LayoutParams } from '@chromaview/core';
import { Dialog, EditText, Toast, type ToastAction } from '@chromaview/widgets';
import { copyText } from './files/page.ts';
import { WIDE } from './kit/layout.ts';

const MAX_QUOTED_LENGTH = 60;

/** What the app tells and asks the user. */
export class Messages {
  /** Pixels at the foot of the window that toasts leave free. */
  clearance = 0;
  readonly #root: CanvasRoot;
  #hasTypedText = false;

  constructor(root: CanvasRoot) {
    this.#root = root;
  }

  /** Whether a dialog holds a name that is typed and not yet confirmed. */
  get hasTypedText(): boolean {
    return this.#hasTypedText;
  }

  get #toastPlace(): LayoutParams {
    return { margin: { bottom: this.clearance } };
  }

  say(text: string, action: ToastAction | null = null): void {
    new Toast({ text, action, layoutParams: this.#toastPlace }).show(this.#root);
  }

  /** It stays until it is dismissed, or another message takes its place. */
  fail(text: string, action: ToastAction | null = null): void {
    new Toast({ text, action, urgent: true, duration: Infinity, layoutParams: this.#toastPlace }).show(this.#root);
  }

  explain(title: string, message: string): void {
    new Dialog({ title, message, actions: [{ text: 'Close', primary: true }] }).show(this.#root);
  }

  confirm(title: string, message: string, label: string, run: () => void): void {
    new Dialog({ title, message, actions: [{ text: 'Cancel' }, { text: label, danger: true, run }] }).show(this.#root);
  }

  askForName(title: string, name: string | null, verb: string, run: (name: string) => void): void {
    const content = new EditText({ label: 'Name', text: name ?? '', selectAllOnFocus: true, layoutParams: WIDE });
    const actions = [{ text: 'Cancel' }, { text: verb, primary: true, run: () => run(content.text) }];
    const dialog = new Dialog({ title, content, actions, minimumWidth: 400 });
    // Once there is typed text, a stray press outside no longer drops it. Escape and Cancel do.
    content.on('input', (text) => (dialog.dismissible = !(this.#hasTypedText = text !== (name ?? ''))));
    dialog.on('key', (event) => event.matches('Escape') && (dialog.dismissible = true));
    dialog.on('close', () => (this.#hasTypedText = false)).show(this.#root);
  }

  /** Copies text, and says so. If the browser refuses, the text is shown to be copied from a field. */
  async copy(text: string, what = text.length > MAX_QUOTED_LENGTH ? 'to the clipboard' : text): Promise<void> {
    if (await copyText(text)) return this.say(`Copied ${what}`);
    new Dialog({
      title: 'Copy this text',
      message: 'The browser does not let this page use the clipboard.',
      content: new EditText({
        label: 'Text',
        multiline: true,
        maxLines: 6,
        text,
        readOnly: true,
        selectAllOnFocus: true,
        layoutParams: WIDE,
      }),
      actions: [{ text: 'Close', primary: true }],
    }).show(this.#root);
  }
}
