import { ShapeDrawable, type ActionMode, type KeyEvent, type Semantics, type ViewProps } from '@chromaview/core';
import { Button } from '../control/button.ts';
import { LinearLayout } from '../layout/linear-layout.ts';
import { TextView } from '../text/text-view.ts';
import { FloatingBar } from './floating-bar.ts';
import { CROSS, lineIcon } from './icons.ts';
import { createCommands, moveAlong, shareTabStop } from './toolbar.ts';

/** The writable properties of `ActionModeBar`, where each is described. */
export interface ActionModeBarProps extends ViewProps {
  closeLabel?: string;
}

/**
 * Shows `root.actionMode`: a primary one in its own place in the layout, and a floating one beside the view that
 * started it. While there is no primary one, it is gone.
 */
export class ActionModeBar extends LinearLayout {
  declare readonly $props: ActionModeBarProps;

  readonly #closeButton = new Button({
    variant: 'icon',
    icon: lineIcon(CROSS),
    textColor: 'onSecondaryContainer',
    label: 'Done',
  });
  readonly #title = new TextView({ textStyle: 'titleMedium', textColor: 'onSecondaryContainer', maxLines: 1 });
  #mode: ActionMode | null = null;
  #floating: FloatingBar | null = null;

  constructor(props?: ActionModeBarProps) {
    super();
    this.background = new ShapeDrawable({ color: 'secondaryContainer' });
    this.gravity = 'center_vertical';
    this.gap = 8;
    this.set({
      padding: 8,
      visibility: 'gone',
      keyboardNavigationCluster: true,
      layoutParams: { width: 'match_parent' },
    });
    this.#closeButton.on('click', () => this.#mode?.finish());
    this.set(props);
  }

  /** The accessible name of the button that ends the mode; "Done" at first. */
  get closeLabel(): string {
    return this.#closeButton.label;
  }
  set closeLabel(label: string) {
    this.#closeButton.label = label;
  }

  protected override onAttachedToWindow(): void {
    this.root?.on('actionModeChange', this.#show);
    this.#show(this.root?.actionMode ?? null);
  }

  protected override onDetachedFromWindow(): void {
    this.root?.off('actionModeChange', this.#show);
    this.#floating?.close();
  }

  override onKeyDown(event: KeyEvent): boolean {
    return moveAlong(this, event);
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    Object.assign(semantics, { role: 'toolbar', label: this.#mode?.title });
  }

  readonly #show = (mode: ActionMode | null): void => {
    const ownerOfFocus = this.hasFocus ? this.#mode?.view : null;
    this.#mode = mode;
    this.#floating?.close();
    this.#floating = mode?.type === 'floating' ? new FloatingBar(mode).show(mode.view) : null;
    this.visibility = mode?.type === 'primary' ? 'visible' : 'gone';
    if (mode?.type === 'primary') {
      this.#title.text = mode.title;
      const commands = createCommands(mode, 'onSecondaryContainer');
      const end = new LinearLayout({ gravity: 'end', layoutParams: { width: 0, weight: 1 }, children: [commands] });
      this.children = [this.#closeButton, this.#title, end];
      shareTabStop(this);
    } else this.children = [];
    this.invalidateSemantics();
    if (ownerOfFocus?.isShown) ownerOfFocus.requestFocus();
  };
}
