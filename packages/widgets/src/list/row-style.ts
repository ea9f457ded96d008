import { ColorDrawable, ColorStateList, RippleDrawable, ShapeDrawable, type Theme } from '@chromaview/core';
import type { Slot } from './recycler.ts';

/** Gives a row with no background one that shows hover, presses and selection. */
export function styleRow(slot: Slot, theme: Theme, isCell: boolean): void {
  const { view } = slot;
  if (!slot.highlight && !view.background) {
    // A tint and not a container color, so that whatever color the row's text has stays readable.
    const none = { role: 'primary', alpha: 0 } as const;
    slot.highlight = new ShapeDrawable({
      color: new ColorStateList({ selected: { role: 'primary', alpha: 0.16 }, default: none }),
      strokeColor: new ColorStateList({ selected: 'primary', default: none }),
    });
    view.background = new RippleDrawable({ content: slot.highlight });
  }
  if (!slot.highlight) return;
  const strokeWidth = theme.isHighContrast ? 2 : 0;
  const cornerRadius = isCell ? 8 : 0;
  if (slot.highlight.strokeWidth !== strokeWidth) slot.highlight.strokeWidth = strokeWidth;
  if (slot.highlight.cornerRadius !== cornerRadius) slot.highlight.cornerRadius = cornerRadius;
}

/** Rows pass under a sticky header, so it has to hide them from the eye and from the pointer. */
export function styleHeader(slot: Slot): void {
  const { view } = slot;
  if (slot.isInteractive) return;
  slot.isInteractive = true;
  view.background ??= new ColorDrawable({ color: 'surface' });
  view.on('touch', (event) => {
    if (!view.clickable && !view.longClickable && view.listenerCount('contextMenu') === 0) event.consume();
  });
  view.on('hover', (event) => {
    if (!view.clickable) event.consume();
  });
}
