import type { ActionMode, KeyEvent, Semantics, ViewProps } from '@chromaview/core';
import { Styler } from '@chromaview/core/kit';
import { Button } from '../control/button.ts';
import { LinearLayout } from '../layout/linear-layout.ts';
import { TextView } from '../text/text-view.ts';
import { actionModeBarStyle, type ActionModeBarStyle } from './action-mode-bar-style.ts';
import { FloatingBar } from './floating-bar.ts';
import { Commands, moveAlong, shareTabStop } from './toolbar.ts';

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

  readonly #closeButton = new Button({ variant: 'icon', label: 'Done' });
  readonly #title = new TextView({ maxLines: 1 });
  readonly #styler = new Styler(this, actionModeBarStyle, { onChange: (style) => this.#applyStyle(style) });
  #commands: Commands | null = null;
  #hasOwnGap = false;
  #mode: ActionMode | null = null;
  #floating: FloatingBar | null = null;

  constructor(props?: ActionModeBarProps) {
    super();
    this.gravity = 'center_vertical';
    this.set({
      visibility: 'gone',
      keyboardNavigationCluster: true,
      layoutParams: { width: 'match_parent' },
    });
    this.#closeButton.on('click', () => this.#mode?.finish());
    this.set(props);
    this.#styler.start();
  }

  /** Between the close button, the title and the commands. At first it is the style's. */
  override get gap(): number {
    return super.gap;
  }
  override set gap(gap: number | null) {
    super.gap = gap ?? this.#styler.style.gap;
    this.#hasOwnGap = gap !== null;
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

  #applyStyle({ elevation, padding, gap, textColor, textStyle }: ActionModeBarStyle): void {
    this.#styler.dress({ background: this.#styler.make('background'), elevation, padding });
    if (!this.#hasOwnGap) super.gap = gap;
    this.#title.set({ textColor, textStyle });
    this.#closeButton.set({ textColor, icon: this.#styler.make('closeIcon') });
    if (this.#commands) this.#commands.textColor = textColor;
  }

  readonly #show = (mode: ActionMode | null): void => {
    const ownerOfFocus = this.hasFocus ? this.#mode?.view : null;
    this.#mode = mode;
    this.#commands = null;
    this.#floating?.close();
    this.#floating = mode?.type === 'floating' ? new FloatingBar(mode).show(mode.view) : null;
    this.visibility = mode?.type === 'primary' ? 'visible' : 'gone';
    if (mode?.type === 'primary') {
      this.#title.text = mode.title;
      const commands = (this.#commands = new Commands(mode));
      commands.textColor = this.#styler.style.textColor;
      const end = new LinearLayout({ gravity: 'end', layoutParams: { width: 0, weight: 1 }, children: [commands] });
      this.children = [this.#closeButton, this.#title, end];
      shareTabStop(this);
    } else this.children = [];
    this.invalidateSemantics();
    if (ownerOfFocus?.isShown) ownerOfFocus.requestFocus();
  };
}
