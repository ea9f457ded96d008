import type { Canvas, Drawable, FocusRingStyle, Paint, RectLike, ThemeStyles } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import { DOT, drawEdge, drawFrame, fillBox, inset } from './boxes.ts';

const LONGEST_ARM = 4 * DOT;

/** An angle inside each corner of a box. */
function drawBrackets(canvas: Canvas, box: RectLike, width: number, paint: Paint): void {
  const shortSide = Math.min(box.right - box.left, box.bottom - box.top);
  const arm = Math.min(LONGEST_ARM, Math.floor(shortSide / 3 / DOT) * DOT);
  const drawInCorners = (across: number, down: number): void => {
    for (const left of [box.left, box.right - across]) {
      for (const top of [box.top, box.bottom - down]) {
        fillBox(canvas, { left, top, right: left + across, bottom: top + down }, paint);
      }
    }
  };
  drawInCorners(arm, width);
  drawInCorners(width, arm);
}

/** A plain ring would pass for the outline that everything has, so this one has the heavy corners of a game's cursor. */
function cursor({ width, color, innerColor }: FocusRingStyle): Drawable {
  return drawnPart((canvas, part) => {
    const paint = part.fill(color);
    const inner = inset(part.bounds, width);
    drawEdge(canvas, part.bounds, paint, width);
    if (innerColor) drawFrame(canvas, inner, part.fill(innerColor), width);
    drawBrackets(canvas, inner, width, paint);
  });
}

export const focusStyles: ThemeStyles = { FocusRing: { width: DOT, ring: cursor } };
