import type { Insets, View } from '@chromaview/core';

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

/** The whole pixels of `spare` that go to `weight` out of `weights`. */
export function shareOf(spare: number, weight: number, weights: number): number {
  if (weight >= weights) return weights > 1e-9 ? spare : 0;
  // The factor keeps a share of weights such as 0.1 from falling a rounding error short of a whole pixel.
  return Math.trunc(((weight * spare) / weights) * (1 + 1e-12)) | 0;
}
