import { ColorStateList, MotionEvent, RippleDrawable, ShapeDrawable } from '@chromaview/core';
import type { Canvas, ColorRole, Point, View } from '@chromaview/core';
import { LinearLayout } from '../layout/linear-layout.ts';
import { TextView } from '../text/text-view.ts';
import { dimmedWhenDisabled } from '../control/style.ts';

const ROW_HEIGHT = 40;
/** Around the rows of a menu or a drop-down list. */
export const LIST_PADDING = 4;

/** One line of a menu or a drop-down list. */
export class ItemRow extends LinearLayout {
  readonly text: string;
  #isRinged = false;

  constructor(text: string, before: readonly View[], after: readonly View[]) {
    super();
    this.text = text;
    const title = rowText(text, 'onSurface').set({ layoutParams: { weight: 1 } });
    const color = new ColorStateList({ activated: { role: 'onSurface', alpha: 0.1 }, default: 'transparent' });
    this.set({
      gravity: 'center_vertical',
      gap: 12,
      padding: { horizontal: 12, vertical: 4 },
      minimumHeight: ROW_HEIGHT,
      layoutParams: { width: 'match_parent' },
      background: new RippleDrawable({ content: new ShapeDrawable({ color, cornerRadius: 'small' }) }),
      clickable: true,
      tabStop: false,
      children: [...before, title, ...after],
    });
  }

  /** Marks the active row of a list whose focus stays elsewhere, with a ring if the keyboard led to it. */
  highlight(isActive: boolean, isRinged: boolean): void {
    this.activated = isActive;
    this.#isRinged = isRinged;
    this.invalidate();
  }

  protected override onDrawForeground(canvas: Canvas): void {
    if (this.#isRinged) this.onDrawFocusRing(canvas);
  }
}

/** Text in a row. The row speaks for it. */
export function rowText(text: string, role: ColorRole): TextView {
  const textColor = dimmedWhenDisabled(role);
  return new TextView({ text, textColor, maxLines: 1, duplicateParentState: true, semantics: { hidden: true } });
}

export function createRowList(children: readonly View[]): LinearLayout {
  return new LinearLayout({
    orientation: 'vertical',
    padding: LIST_PADDING,
    layoutParams: { width: 'match_parent' },
    children,
  });
}

/** Calls back when the mouse moves over a row, but not when the rows scroll or appear under a mouse at rest. */
export function watchPointer(rows: readonly ItemRow[], onPoint: (row: ItemRow) => void): void {
  let last: Point | null = null;
  for (const row of rows) {
    row.on('hover', (event) => {
      if (event.action !== MotionEvent.ACTION_HOVER_MOVE || event.hoverExitPending) return;
      const point = row.mapPointToRoot(event.x, event.y);
      const hasMoved = last !== null && Math.hypot(point.x - last.x, point.y - last.y) > 0.5;
      last = point;
      if (hasMoved && row.enabled) onPoint(row);
    });
  }
}
