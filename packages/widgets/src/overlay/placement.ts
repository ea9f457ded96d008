import type { LayoutDirection, RectLike, View } from '@chromaview/core';
import { atMost, clamp, exactly } from '@chromaview/core/kit';

/** The side of its anchor that a popup prefers. `'start'` and `'end'` follow the layout direction. */
export type PopupSide = 'top' | 'bottom' | 'start' | 'end';

/** Which edges of a popup and its anchor line up. */
export type PopupAlign = 'start' | 'center' | 'end';

export interface Placement {
  readonly anchor: RectLike;
  readonly side: PopupSide;
  readonly align: PopupAlign;
  readonly gap: number;
  /** The least distance to the edges of the root. */
  readonly margin: number;
  readonly direction: LayoutDirection;
}

/** With less room than this beside its anchor, a popup covers the anchor instead of scrolling. */
const MIN_SCROLLING_HEIGHT = 120;

/** Measures a window to the size that it wants within the limits, and then stretches its content to that size. */
export function measureWindow(view: View, maxWidth: number, maxHeight: number): void {
  const { width, height } = view.layoutParams;
  const widthSpec = width === 'wrap_content' ? atMost(maxWidth) : exactly(fit(width, maxWidth));
  const heightSpec = height === 'wrap_content' ? atMost(maxHeight) : exactly(fit(height, maxHeight));
  view.measure(widthSpec, heightSpec);
  view.measure(exactly(view.measuredWidth), heightSpec);
}

function fit(size: number | 'match_parent', room: number): number {
  return size === 'match_parent' ? room : Math.min(size, room);
}

/** Lays out a measured window with its top left corner at a point. */
export function moveWindow(view: View, x: number, y: number): void {
  const left = Math.round(x);
  const top = Math.round(y);
  view.layout(left, top, left + view.measuredWidth, top + view.measuredHeight);
}

/** Puts a window beside its anchor. To stay in the root it flips, then gets shorter, then shifts. */
export function placeBeside(view: View, placement: Placement, rootWidth: number, rootHeight: number): void {
  const { anchor, side, align, gap, margin } = placement;
  const isRtl = placement.direction === 'rtl';
  const maxWidth = rootWidth - 2 * margin;
  measureWindow(view, maxWidth, rootHeight - 2 * margin);
  const fraction = { start: 0, center: 0.5, end: 1 }[align];
  let x: number;
  let y: number;
  if (side === 'top' || side === 'bottom') {
    const { isAfter, room } = chooseSide(
      side === 'bottom',
      view.measuredHeight,
      anchor.top - gap,
      anchor.bottom + gap,
      rootHeight,
      margin,
    );
    const isPoint = anchor.top === anchor.bottom;
    if (room < view.measuredHeight && room >= MIN_SCROLLING_HEIGHT && !isPoint) measureWindow(view, maxWidth, room);
    y = isAfter ? anchor.bottom + gap : anchor.top - gap - view.measuredHeight;
    x = lineUp(isRtl ? 1 - fraction : fraction, view.measuredWidth, anchor.left, anchor.right, rootWidth, margin);
  } else {
    const prefersRight = (side === 'end') !== isRtl;
    const { isAfter } = chooseSide(
      prefersRight,
      view.measuredWidth,
      anchor.left - gap,
      anchor.right + gap,
      rootWidth,
      margin,
    );
    x = isAfter ? anchor.right + gap : anchor.left - gap - view.measuredWidth;
    y = lineUp(fraction, view.measuredHeight, anchor.top, anchor.bottom, rootHeight, margin);
  }
  moveWindow(
    view,
    shiftInside(x, view.measuredWidth, rootWidth, margin),
    shiftInside(y, view.measuredHeight, rootHeight, margin),
  );
}

/** The preferred side if the window fits there, and otherwise the one with more room. */
function chooseSide(
  prefersAfter: boolean,
  size: number,
  near: number,
  far: number,
  limit: number,
  margin: number,
): { isAfter: boolean; room: number } {
  const before = Math.floor(near - margin);
  const after = Math.floor(limit - margin - far);
  const isAfter = (prefersAfter ? after : before) >= size || before === after ? prefersAfter : after > before;
  return { isAfter, room: isAfter ? after : before };
}

/** Lines a window up with one edge of its anchor, or with the other edge if only that keeps it inside. */
function lineUp(fraction: number, size: number, near: number, far: number, limit: number, margin: number): number {
  const [wanted, flipped] = [fraction, 1 - fraction].map((each) => near + (far - near - size) * each);
  const fits = (start: number): boolean => start === shiftInside(start, size, limit, margin);
  return fits(wanted) || !fits(flipped) ? wanted : flipped;
}

function shiftInside(start: number, size: number, limit: number, margin: number): number {
  return clamp(start, margin, Math.max(margin, limit - margin - size));
}
