// Every shape of the look is made here, of upright rectangles.

import type { Canvas, Paint, RectLike, StatefulColor, Theme, ThemedColor } from '@chromaview/core';
import type { PartPainter } from '@chromaview/core/kit';

/** The side of one fat pixel. */
export const DOT = 2;

export type Painter = Pick<PartPainter, 'fill' | 'theme' | 'has'>;

/** The entries of a style that say how a box is painted. */
export interface BoxColors {
  readonly color: StatefulColor | null;
  readonly borderColor: StatefulColor;
  readonly borderWidth: number;
}

export const SHADE = { role: 'shadow', alpha: 0.3 } as const;

/** What lightens any fill. */
export function shine({ isDark }: Theme, strength = 1): ThemedColor {
  return isDark
    ? { role: 'onSurface', alpha: 0.28 * strength }
    : { role: 'surfaceContainerLowest', alpha: 0.42 * strength };
}

export function inset({ left, top, right, bottom }: RectLike, x: number, y = x): RectLike {
  return { left: left + x, top: top + y, right: right - x, bottom: bottom - y };
}

export function moved({ left, top, right, bottom }: RectLike, x: number, y: number): RectLike {
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
}

/** A box of this size in the middle of another, on whole pixels. */
export function centered(box: RectLike, width: number, height = width): RectLike {
  const [left, top] = [Math.floor((box.left + box.right - width) / 2), Math.floor((box.top + box.bottom - height) / 2)];
  return { left, top, right: left + width, bottom: top + height };
}

/** A box that is inside out, as in a view too small for its edges, draws nothing. */
export function fillBox(canvas: Canvas, { left, top, right, bottom }: RectLike, paint: Paint): void {
  if (right > left && bottom > top) canvas.drawRect(left, top, right, bottom, paint);
}

/** A box without the dots at its corners. No two pieces overlap, so the paint may be translucent. */
export function fillNotched(canvas: Canvas, box: RectLike, paint: Paint): void {
  const { left, top, right, bottom } = inset(box, DOT);
  fillBox(canvas, { left, top: box.top, right, bottom: box.bottom }, paint);
  fillBox(canvas, { left: box.left, top, right: left, bottom }, paint);
  fillBox(canvas, { left: right, top, right: box.right, bottom }, paint);
}

/** A line inside the edge of a box, without the dots at its corners. */
export function drawEdge(canvas: Canvas, box: RectLike, paint: Paint, width = DOT): void {
  const { left, top, right, bottom } = inset(box, Math.min(width, DOT));
  fillBox(canvas, { left, top: box.top, right, bottom: top }, paint);
  fillBox(canvas, { left, top: bottom, right, bottom: box.bottom }, paint);
  fillBox(canvas, { left: box.left, top, right: left, bottom }, paint);
  fillBox(canvas, { left: right, top, right: box.right, bottom }, paint);
  if (width > DOT) drawFrame(canvas, inset(box, DOT), paint, width - DOT);
}

/** A line inside the edge of a box, with its corners. */
export function drawFrame(canvas: Canvas, box: RectLike, paint: Paint, width = DOT): void {
  const { left, top, right, bottom } = inset(box, width);
  fillBox(canvas, { left: box.left, top: box.top, right: box.right, bottom: top }, paint);
  fillBox(canvas, { left: box.left, top: bottom, right: box.right, bottom: box.bottom }, paint);
  fillBox(canvas, { left: box.left, top, right: left, bottom }, paint);
  fillBox(canvas, { left: right, top, right: box.right, bottom }, paint);
}

/** Draws the outline and the fill, and returns the box inside the outline. */
export function drawFlat(canvas: Canvas, part: Painter, box: RectLike, colors: BoxColors): RectLike {
  const face = inset(box, colors.borderWidth);
  if (colors.color !== null) fillBox(canvas, face, part.fill(colors.color));
  drawEdge(canvas, box, part.fill(colors.borderColor), colors.borderWidth);
  return face;
}

/** What is disabled lies flat, and a palette that the user has forced has no shades. */
export function hasRelief(part: Painter): boolean {
  return part.has('enabled') && !part.theme.isForcedColors;
}

/** Lights a face from the upper left, in either direction of layout. `lip` is the height of its dark lower side. */
export function drawBevel(canvas: Canvas, part: Painter, face: RectLike, lip = DOT): void {
  if (!hasRelief(part)) return;
  const { left, top, right, bottom } = face;
  const [light, dark] = [part.fill(shine(part.theme)), part.fill(SHADE)];
  fillBox(canvas, { left, top, right: right - DOT, bottom: top + DOT }, light);
  fillBox(canvas, { left, top: top + DOT, right: left + DOT, bottom: bottom - lip }, light);
  fillBox(canvas, { left, top: bottom - lip, right, bottom }, dark);
  fillBox(canvas, { left: right - DOT, top: top + DOT, right, bottom: bottom - lip }, dark);
}

/** A block that stands out, and lights up under the mouse. */
export function drawRaised(canvas: Canvas, part: Painter, box: RectLike, colors: BoxColors, lip = DOT): void {
  const face = drawFlat(canvas, part, box, colors);
  if (isLit(part) && !part.theme.isForcedColors) fillBox(canvas, face, part.fill(shine(part.theme, 0.3)));
  drawBevel(canvas, part, face, lip);
}

/** A well, in the shade of its upper and left sides. */
export function drawSunken(canvas: Canvas, part: Painter, box: RectLike, colors: BoxColors, depth = 0.2): void {
  const { left, top, right, bottom } = drawFlat(canvas, part, box, colors);
  if (!hasRelief(part)) return;
  const dark = part.fill({ role: 'shadow', alpha: part.theme.isDark ? depth * 1.5 : depth });
  fillBox(canvas, { left, top, right, bottom: Math.min(bottom, top + DOT) }, dark);
  fillBox(canvas, { left, top: top + DOT, right: Math.min(right, left + DOT), bottom }, dark);
}

export function isLit(part: Painter): boolean {
  return part.has('enabled') && (part.has('hovered') || part.has('dragged'));
}

export function isPushed(part: Painter): boolean {
  return part.has('enabled') && part.has('pressed');
}
