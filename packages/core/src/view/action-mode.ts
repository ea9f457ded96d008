import type { View } from './view.ts';

export interface ActionModeItem {
  readonly label: string;
  readonly run: () => void;
}

export interface ActionModeOptions {
  /** `'primary'`, the default, belongs in a bar of the app. `'floating'` belongs beside the view. */
  readonly type?: 'primary' | 'floating';
  readonly title?: string;
  readonly items: readonly ActionModeItem[];
  readonly onFinish?: () => void;
}

/**
 * A passing set of commands, such as those for a selection. A root has at most one, in `root.actionMode`. It ends on
 * Escape, when another starts, and when its view leaves the root.
 */
export class ActionMode {
  readonly view: View;
  readonly type: 'primary' | 'floating';
  readonly title: string;
  readonly items: readonly ActionModeItem[];
  readonly #onFinish: (() => void) | undefined;
  #release: (() => void) | null;

  /** @internal */
  constructor(view: View, options: ActionModeOptions, release: () => void) {
    this.view = view;
    this.type = options.type ?? 'primary';
    this.title = options.title ?? '';
    this.items = [...options.items];
    this.#onFinish = options.onFinish;
    this.#release = release;
    view.on('detach', this.finish);
  }

  get isFinished(): boolean {
    return this.#release === null;
  }

  readonly finish = (): void => {
    const release = this.#release;
    if (!release) return;
    this.#release = null;
    this.view.off('detach', this.finish);
    release();
    this.#onFinish?.();
  };
}
