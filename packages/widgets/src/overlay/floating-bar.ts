import type { ActionMode, DescendantFocusability, KeyEvent } from '@chromaview/core';
import { Styler } from '@chromaview/core/kit';
import { AnchoredOverlay } from './anchored-overlay.ts';
import { floatingBarStyle, type FloatingBarStyle } from './floating-bar-style.ts';
import type { AnchoredStyle } from './overlay-style.ts';
import { Commands, moveAlong, shareTabStop } from './toolbar.ts';

/** The commands of a floating action mode, beside the view that started it. */
export class FloatingBar extends AnchoredOverlay {
  readonly #styler: Styler<FloatingBarStyle>;

  constructor(mode: ActionMode) {
    super();
    const commands = new Commands(mode);
    this.#styler = new Styler(this, floatingBarStyle, {
      onChange: ({ elevation, padding, textColor }) => {
        this.set({ background: this.#styler.make('background'), elevation, padding });
        commands.textColor = textColor;
      },
    });
    this.#styler.start();
    this.set({
      side: 'top',
      align: 'center',
      clipToOutline: true,
      keyboardNavigationCluster: true,
      label: mode.title,
      semantics: { role: 'toolbar' },
    });
    this.addView(commands);
    shareTabStop(this);
    this.on('close', (reason) => reason === 'anchor' && mode.finish());
  }

  /** A press leaves focus with the view, which would otherwise let go of the selection that the commands are for. */
  override get descendantFocusability(): DescendantFocusability {
    return this.root?.isInTouchMode ? 'block' : 'before';
  }

  protected override get anchoredStyle(): AnchoredStyle {
    return this.#styler.style;
  }

  override onKeyDown(event: KeyEvent): boolean {
    return moveAlong(this, event);
  }
}
