import type { View } from '../view.ts';

/** One command of an action mode. */
export interface ActionModeItem {
  /** The text that the user sees. */
  readonly text: string;
  /** Called when the user chooses it. */
  readonly run: () => void;
}

/** What `View.startActionMode` takes. */
export interface ActionModeOptions {
  /** `'primary'`, the default, belongs in a bar of the app. `'floating'` belongs beside the view. */
  readonly type?: 'primary' | 'floating';
  /** A heading for the commands. */
  readonly title?: string;
  /** The commands to offer. */
  readonly items: readonly ActionModeItem[];
  /** Called once, when the mode ends. */
  readonly onFinish?: () => void;
}

/**
 * A passing set of commands, such as those for a selection. A root has at most one, in `root.actionMode`. It ends on
 * Escape, when another starts, and when its view leaves the root.
 */
export class ActionMode {
  /** The view that started it. Detaching that view finishes it. */
  readonly view: View;
  /** The kind of mode; `'primary'` by default. */
  readonly type: 'primary' | 'floating';
  /** A heading for the commands, or empty. */
  readonly title: string;
  /** The commands on offer. */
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

  /** Whether it has ended. */
  get isFinished(): boolean {
    return this.#release === null;
  }

  /** Ends the mode. Further calls do nothing. */
  readonly finish = (): void => {
    const release = this.#release;
    if (!release) return;
    this.#release = null;
    this.view.off('detach', this.finish);
    release();
    this.#onFinish?.();
  };
}
