import type { View } from '@chromaview/core';
import { alignBetween, resolveGravity, type Alignment } from '@chromaview/core/kit';
import { place } from './box.ts';

/** Attaches a child to a point of a sibling, and keeps it with its margins inside the parent's padding. */
export function placeAtAnchor(parent: View, child: View, anchor: View): void {
  const { padding, resolvedLayoutDirection: direction } = parent;
  const { margins, layoutParams, measuredWidth: width, measuredHeight: height } = child;
  const point = resolveGravity(layoutParams.anchorGravity ?? 'start', direction);
  const side = resolveGravity(layoutParams.gravity ?? 'center', direction);
  const across = point.horizontal ?? (direction === 'rtl' ? 'far' : 'near');
  const x = alignBetween(across, anchor.left, anchor.right, 0, 0, 0) + anchor.translationX;
  const y = alignBetween(point.vertical, anchor.top, anchor.bottom, 0, 0, 0) + anchor.translationY;
  const left = Math.min(beside(side.horizontal, x, width), parent.width - padding.right - margins.right - width);
  const top = Math.min(beside(side.vertical, y, height), parent.height - padding.bottom - margins.bottom - height);
  place(child, Math.max(left, padding.left + margins.left), Math.max(top, padding.top + margins.top));
}

function beside(side: Alignment | null, point: number, size: number): number {
  return Math.round(point) - (side === 'near' ? size : side === 'far' ? 0 : Math.trunc(size / 2));
}
