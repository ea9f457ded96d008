import type { Insets, View } from '@chromaview/core';
import { alignBetween, resolveGravity } from '@chromaview/core/kit';

/** The two insets of one axis together. */
export function span(insets: Insets, isVertical: boolean): number {
  return isVertical ? insets.top + insets.bottom : insets.left + insets.right;
}

export function measuredLength(view: View, isVertical: boolean): number {
  return isVertical ? view.measuredHeight : view.measuredWidth;
}

/** The measured length with the margins. */
export function outerLength(view: View, isVertical: boolean): number {
  return measuredLength(view, isVertical) + span(view.margins, isVertical);
}

export function takesRoom(view: View): boolean {
  return view.visibility !== 'gone';
}

/** Lays a view out at its measured size. */
export function place(view: View, left: number, top: number): void {
  view.layout(left, top, left + view.measuredWidth, top + view.measuredHeight);
}

/** Lays a child out where its `layoutParams.gravity` says, inside the parent's padding, and then `down` lower. */
export function placeByGravity(parent: View, child: View, down = 0): void {
  const { padding, width, height } = parent;
  const { margins, measuredWidth, measuredHeight } = child;
  const { horizontal, vertical } = resolveGravity(
    child.layoutParams.gravity ?? 'start',
    parent.resolvedLayoutDirection,
  );
  place(
    child,
    alignBetween(horizontal, padding.left, width - padding.right, measuredWidth, margins.left, margins.right),
    alignBetween(vertical, padding.top, height - padding.bottom, measuredHeight, margins.top, margins.bottom) + down,
  );
}

/** The whole pixels of `spare` that go to `weight` out of `weights`. */
export function shareOf(spare: number, weight: number, weights: number): number {
  if (weight >= weights) return weights > 1e-9 ? spare : 0;
  // The factor keeps a share of weights such as 0.1 from falling a rounding error short of a whole pixel.
  return Math.trunc(((weight * spare) / weights) * (1 + 1e-12)) | 0;
}
