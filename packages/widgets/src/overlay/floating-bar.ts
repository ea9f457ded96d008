import type { ActionMode, DescendantFocusability, KeyEvent } from '@chromaview/core';
import { AnchoredOverlay } from './anchored-overlay.ts';
import { createCommands, moveAlong, shareTabStop } from './toolbar.ts';

/** The commands of a floating action mode, beside the view that started it. */
export class FloatingBar extends AnchoredOverlay {
  constructor(mode: ActionMode) {
    super();
    this.useSurface('surfaceContainerHigh', 'full', 4);
    this.set({
      side: 'top',
      align: 'center',
      padding: 4,
      keyboardNavigationCluster: true,
      label: mode.title,
      semantics: { role: 'toolbar' },
    });
    this.addView(createCommands(mode, 'onSurface'));
    shareTabStop(this);
    this.on('close', (reason) => reason === 'anchor' && mode.finish());
  }

  /** A press leaves focus with the view, which would otherwise let go of the selection that the commands are for. */
  override get descendantFocusability(): DescendantFocusability {
    return this.root?.isInTouchMode ? 'block' : 'before';
  }

  override onKeyDown(event: KeyEvent): boolean {
    return moveAlong(this, event);
  }
}
