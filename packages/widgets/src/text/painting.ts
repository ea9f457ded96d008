import { Paint, type Canvas, type Drawable, type StatefulColor, type View } from '@chromaview/core';
import { resolveStatefulColor } from '@chromaview/core/kit';

/** A new paint in a color as it is in the view's state and theme. */
export function paintFor(view: View, color: StatefulColor): Paint {
  const paint = new Paint();
  paint.color = resolveStatefulColor(color, view.drawableState, view.resolvedTheme);
  return paint;
}

/** Draws a part at a place that may lie between pixels. Its bounds start at 0, so moving it does not invalidate it. */
export function drawPartAt(
  canvas: Canvas,
  part: Drawable | null,
  left: number,
  top: number,
  width: number,
  height: number,
): void {
  if (!part) return;
  part.setBounds(0, 0, Math.round(width), Math.round(height));
  canvas.save();
  canvas.translate(left, top);
  part.draw(canvas);
  canvas.restore();
}
