import type { FocusDirection, KeyEvent, Point, View, ViewGroup } from '@chromaview/core';

/** What browsers scroll for an arrow key, in pixels, and for a page key, as a share of the view. */
const LINE = 40;
export const PAGE_SHARE = 0.875;

const ARROWS: Readonly<Record<string, readonly [FocusDirection, number, number] | undefined>> = {
  ArrowUp: ['up', 0, -LINE],
  ArrowDown: ['down', 0, LINE],
  ArrowLeft: ['left', -LINE, 0],
  ArrowRight: ['right', LINE, 0],
};

/** How far a key asks a scroller to move, which is infinite for Home and End. Null if the key is not for it. */
export function distanceForKey(scroller: ViewGroup, event: KeyEvent): Point | null {
  const { key } = event;
  if (key === ' ' && scroller.isFocused && (event.hasModifiers() || event.hasModifiers('shift'))) {
    return alongMainAxis(scroller, event.isShiftPressed ? -PAGE_SHARE : PAGE_SHARE);
  }
  if ((key === 'Home' || key === 'End') && (event.hasModifiers() || event.matches(`Mod+${key}`))) {
    return alongMainAxis(scroller, key === 'Home' ? -Infinity : Infinity);
  }
  if (!event.hasModifiers()) return null;
  if (key === 'PageUp' || key === 'PageDown')
    return alongMainAxis(scroller, key === 'PageUp' ? -PAGE_SHARE : PAGE_SHARE);
  const arrow = key.startsWith('Arrow') ? ARROWS[key] : undefined;
  if (!arrow) return null;
  const [direction, x, y] = arrow;
  // Focus moves on in place of a scroll, unless that would skip content that the user has not seen.
  const next = scroller.focusedChild ? scroller.findFocus()?.focusSearch(direction) : null;
  return next && next !== scroller && scroller.contains(next) && isNearSight(scroller, next) ? null : { x, y };
}

function alongMainAxis(scroller: View, pages: number): Point {
  if (scroller.maxScrollY > 0 || scroller.maxScrollX === 0) return { x: 0, y: Math.round(pages * scroller.height) };
  return { x: Math.round(pages * scroller.width) * (scroller.resolvedLayoutDirection === 'rtl' ? -1 : 1), y: 0 };
}

function isNearSight(scroller: ViewGroup, view: View): boolean {
  const { width, height } = scroller;
  const box = scroller.offsetDescendantRectToMyCoords(view, {
    left: 0,
    top: 0,
    right: view.width,
    bottom: view.height,
  });
  return box.bottom > -height / 2 && box.top < height * 1.5 && box.right > -width / 2 && box.left < width * 1.5;
}
