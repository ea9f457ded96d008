import type { Canvas, Paint, Point } from '@chromaview/core';
import { lerp } from '@chromaview/core/kit';

/** Strokes straight pieces, which are batched as they are. A `Path` would be rasterized again for each new shape. */
export function drawPolyline(
  canvas: Canvas,
  points: readonly Point[],
  paint: Paint,
  dash: readonly [number, number] | null,
): void {
  let traveled = 0;
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1], points[index]];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const drawPart = (start: number, end: number): void => {
      const [near, far] = [Math.max(0, start / length), Math.min(1, end / length)];
      if (far > near)
        canvas.drawLine(
          lerp(from.x, to.x, near),
          lerp(from.y, to.y, near),
          lerp(from.x, to.x, far),
          lerp(from.y, to.y, far),
          paint,
        );
    };
    if (length === 0) continue;
    if (!dash) drawPart(0, length);
    else
      for (let at = -(traveled % (dash[0] + dash[1])); at < length; at += dash[0] + dash[1]) drawPart(at, at + dash[0]);
    traveled += length;
  }
}
