import { IconDrawable, type Canvas, type Drawable, type ShapeName, type StatefulColor } from '@chromaview/core';
import type { PartPainter } from '@chromaview/core/kit';

/** A fill with an edge. */
export interface Box {
  readonly color: StatefulColor;
  readonly borderColor: StatefulColor;
  readonly borderWidth: number;
  readonly cornerRadius: number | ShapeName;
}

/** Fills a part's bounds, less `inset` on each side. The edge lies over the fill, so a translucent one tints it. */
export function drawBox(canvas: Canvas, part: PartPainter, box: Box, inset = 0): void {
  const { left, top, right, bottom, width, height } = part.bounds;
  const { color, borderColor, borderWidth, cornerRadius } = box;
  const wanted = typeof cornerRadius === 'string' ? part.theme.shape[cornerRadius] : cornerRadius;
  const radius = Math.min(wanted, Math.min(width, height) / 2 - inset);
  const within = (by: number) =>
    [left + by, top + by, right - by, bottom - by, Math.max(0, radius + inset - by)] as const;
  canvas.drawRoundRect(...within(inset), part.fill(color));
  if (borderWidth > 0) canvas.drawRoundRect(...within(inset + borderWidth / 2), part.stroke(borderColor, borderWidth));
}

/** A thin line icon on a grid of 16. */
export function glyph(path: string, color: StatefulColor, autoMirrored = false): Drawable {
  return new IconDrawable({ path, color, autoMirrored, viewBox: 16, size: 16, strokeWidth: 1.25 });
}

export const CROSS = 'M4.5 4.5l7 7M11.5 4.5l-7 7';
