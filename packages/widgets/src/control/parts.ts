// What the controls share in making and drawing the parts of their styles.

import type { Canvas, Drawable, DrawableState, Paint, ShapeName, StatefulColor, Theme } from '@chromaview/core';
import type { PartPainter } from '@chromaview/core/kit';
import { exactPart } from './exact-part.ts';

/** Where a part goes, in whole pixels, and what it shows there. */
export interface Placement {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly level?: number;
  /** In the place of its owner's. */
  readonly state?: readonly DrawableState[];
}

/** Places a part and draws it, from its owner's own drawing. */
export function drawPlaced(canvas: Canvas, part: Drawable | null, placement: Placement): void {
  if (!part) return;
  const { left, top, width, height, level = part.level, state = part.state } = placement;
  // An owner that heard of these changes would ask for another frame, to draw what it is drawing now.
  const owner = part.callback;
  part.callback = null;
  part.setBounds(left, top, left + width, top + height);
  part.level = level;
  part.state = state;
  part.callback = owner;
  part.draw(canvas);
}

/** A part that fills its box with a color. */
export function plainPart(color: StatefulColor): Drawable {
  return exactPart((canvas, { left, top, right, bottom }, part) =>
    canvas.drawRect(left, top, right, bottom, part.fill(color)),
  );
}

/** A corner's radius in pixels, and no more than `limit`. */
export function radiusIn(theme: Theme, radius: number | ShapeName, limit: number): number {
  return Math.min(typeof radius === 'string' ? theme.shape[radius] : radius, limit);
}

/** Draws a line just inside a part's bounds, whose outer corners have `radius`. */
export function drawFrame(
  canvas: Canvas,
  part: PartPainter,
  radius: number,
  color: StatefulColor,
  width: number,
): void {
  if (width === 0) return;
  const { left, top, right, bottom } = part.bounds;
  const half = width / 2;
  const paint = part.stroke(color, width);
  if (radius === 0) paint.strokeJoin = 'miter';
  if (2 * radius === right - left) return canvas.drawCircle(left + radius, top + radius, radius - half, paint);
  canvas.drawRoundRect(left + half, top + half, right - half, bottom - half, Math.max(0, radius - half), paint);
}

/** Draws a square in the middle of a part, which a large enough `radius` makes a circle. */
export function drawSpot(canvas: Canvas, part: PartPainter, side: number, radius: number, paint: Paint): void {
  const { left, top, right, bottom } = part.bounds;
  const [x, y, half] = [(left + right) / 2, (top + bottom) / 2, side / 2];
  if (radius >= half) canvas.drawCircle(x, y, half, paint);
  else canvas.drawRoundRect(x - half, y - half, x + half, y + half, radius, paint);
}
