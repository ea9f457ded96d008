import type { ActionMode, View } from '@chromaview/core';
import { copyText } from '@chromaview/core/kit';

/** Offers Copy and Cut beside text that a finger has selected, since a phone has no keys for them. */
export class SelectionCommands {
  readonly #view: View;
  #mode: ActionMode | null = null;

  constructor(view: View) {
    this.#view = view;
  }

  /** Each entry of `after` is a command, and what it does once the text is on the clipboard. */
  offer(text: string, after: { readonly Cut?: () => void; readonly Copy: () => void }): void {
    const view = this.#view;
    const report = (error: unknown): void => view.reportError(error);
    const items = Object.entries(after).map(([command, finish]) => ({
      text: command,
      run: (): void => {
        copyText(text).catch(report);
        finish();
      },
    }));
    let close: (() => void) | undefined;
    const mode = (this.#mode = view.startActionMode({ type: 'floating', items, onFinish: () => close?.() }));
    // An `ActionModeBar`, or the app, shows the mode if it listens. The bar is loaded late, since most text never needs it.
    if (!mode || view.root?.listenerCount('actionModeChange') !== 0) return;
    import('../overlay/floating-bar.ts').then(({ FloatingBar }) => {
      const bar = mode.isFinished ? null : new FloatingBar(mode).show(view);
      close = () => bar?.close();
    }, report);
  }

  withdraw(): void {
    this.#mode?.finish();
  }
}
