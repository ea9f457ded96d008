// A drawable's bounds are whole pixels, which keeps a theme's parts crisp. The default parts of sliders, bars and colors
// lie between pixels, so that they move smoothly, and are told their box unrounded.

import { Drawable } from '@chromaview/core';
import type { Canvas, Outline, Paint, RectLike } from '@chromaview/core';
import { clamp, drawnPart, type PartPainter } from '@chromaview/core/kit';

/** In pixels, for the noise of floats. */
const TOLERANCE = 1e-6;

/** Each part that `exactPart` made, with its box while it is being drawn. */
const exactBoxes = new WeakMap<Drawable, Outline | null>();

/** As `drawnPart`, for a function that wants the very box that `drawPart` was given. */
export function exactPart(draw: (canvas: Canvas, box: Outline, part: PartPainter) => void): Drawable {
  const drawable: Drawable = drawnPart((canvas, part) =>
    draw(canvas, exactBoxes.get(drawable) ?? rounded(part.bounds, 0), part),
  );
  exactBoxes.set(drawable, null);
  return drawable;
}

/** Draws a part in a box. With a `radius`, a theme's part is cut to those corners. */
export function drawPart(canvas: Canvas, part: Drawable | null, box: RectLike, radius = 0): void {
  if (!part) return;
  const { left, top, right, bottom } = box;
  quietly(part, () => part.setBounds(Math.round(left), Math.round(top), Math.round(right), Math.round(bottom)));
  if (exactBoxes.has(part)) {
    exactBoxes.set(part, rounded(box, radius));
    part.draw(canvas);
    exactBoxes.set(part, null);
    return;
  }
  const count = canvas.save();
  if (radius > 0) canvas.clipRoundRect(left, top, right, bottom, radius);
  part.draw(canvas);
  canvas.restoreToCount(count);
}

/** Gives a part that is about to be drawn its `level`, from a fraction. */
export function withLevel(part: Drawable | null, fraction: number): Drawable | null {
  if (part) quietly(part, () => (part.level = clamp(fraction, 0, 1) * Drawable.MAX_LEVEL));
  return part;
}

/** Draws the feedback around a thumb, in a square whose middle is exactly the point. */
export function drawHalo(canvas: Canvas, halo: Drawable | null, x: number, y: number, size: number): void {
  if (!halo) return;
  const count = canvas.save();
  const half = Math.ceil(size / 2);
  canvas.translate(x, y);
  halo.setBounds(-half, -half, half, half);
  halo.draw(canvas);
  canvas.restoreToCount(count);
}

/** A box with round corners. A circle is drawn as one, since a box snaps to the screen's pixels and a circle does not. */
export function drawRounded(
  canvas: Canvas,
  { left, top, right, bottom }: RectLike,
  radius: number,
  paint: Paint,
): void {
  const [width, height] = [right - left, bottom - top];
  if (width <= 0 || height <= 0) return;
  const isCircle = Math.abs(width - height) < TOLERANCE && 2 * radius > width - TOLERANCE;
  if (isCircle) canvas.drawOval(left, top, right, bottom, paint);
  else canvas.drawRoundRect(left, top, right, bottom, radius, paint);
}

export function boxAround(x: number, y: number, halfWidth: number, halfHeight: number = halfWidth): RectLike {
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}

/** A change made while drawing must not ask for another frame, or a part that is drawn in several places never rests. */
function quietly(part: Drawable, change: () => void): void {
  const { callback } = part;
  part.callback = null;
  change();
  part.callback = callback;
}

function rounded({ left, top, right, bottom }: RectLike, radius: number): Outline {
  return { left, top, right, bottom, radius };
}
