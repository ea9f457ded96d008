// Draws colors, which are a widget's content, with what its style puts under and around them.

import type { Color } from '@chromaview/colors';
import { Paint } from '@chromaview/core';
import type { Canvas, Drawable, RectLike, ShapeName, StatefulColor, View } from '@chromaview/core';
import { resolveStatefulColor } from '@chromaview/core/kit';
import { drawPart } from '../control/exact-part.ts';
import type { ColorPatchStyle, ColorThumbStyle } from './color-style.ts';

/** The styler of any widget whose style has `Style` in it. */
export interface StylerWith<Style, PartName extends keyof Style> {
  readonly style: Style;
  part(name: PartName): Drawable | null;
}

/** A color of the style as it is in the view's state and theme. */
export function colorIn(view: View, color: StatefulColor): Color {
  return resolveStatefulColor(color, view.drawableState, view.resolvedTheme);
}

/** In pixels. */
export function radiusIn(view: View, radius: number | ShapeName): number {
  return typeof radius === 'string' ? view.resolvedTheme.shape[radius] : radius;
}

/** A box that is `distance` smaller on each side. */
export function insetBox({ left, top, right, bottom }: RectLike, distance: number): RectLike {
  return { left: left + distance, top: top + distance, right: right - distance, bottom: bottom - distance };
}

/** Draws the style's line just inside a rounded box. */
export function drawBorder(canvas: Canvas, view: View, style: ColorPatchStyle, box: RectLike, radius: number): void {
  const { borderColor, borderWidth } = style;
  if (borderWidth === 0) return;
  const { left, top, right, bottom } = insetBox(box, borderWidth / 2);
  const line = new Paint({ color: colorIn(view, borderColor), style: 'stroke', strokeWidth: borderWidth });
  canvas.drawRoundRect(left, top, right, bottom, Math.max(0, radius - borderWidth / 2), line);
}

/** Draws a patch of one color with its border, over the checkerboard if it is translucent. */
export function drawColorBox(
  canvas: Canvas,
  view: View,
  styler: StylerWith<ColorPatchStyle, 'checkerboard'>,
  box: RectLike,
  radius: number,
  color: Color,
): void {
  const { left, top, right, bottom } = box;
  if (right <= left || bottom <= top) return;
  if (color.alpha < 1) drawPart(canvas, styler.part('checkerboard'), box, radius);
  canvas.drawRoundRect(left, top, right, bottom, radius, new Paint({ color }));
  drawBorder(canvas, view, styler.style, box, radius);
}

/** Draws the color inside a thumb, whose part has been drawn in `box`. */
export function drawThumbColor(
  canvas: Canvas,
  view: View,
  styler: StylerWith<ColorThumbStyle, 'checkerboard'>,
  box: RectLike,
  color: Color,
): void {
  const { thumbCornerRadius, thumbPadding } = styler.style;
  const radius = Math.min(thumbCornerRadius, (box.right - box.left) / 2, (box.bottom - box.top) / 2);
  drawColorBox(canvas, view, styler, insetBox(box, thumbPadding), Math.max(0, radius - thumbPadding), color);
}

/** Draws as one faded picture if the view is disabled. */
export function drawDimmed(canvas: Canvas, view: View, { disabledAlpha }: ColorPatchStyle, draw: () => void): void {
  const count = view.enabled ? canvas.save() : canvas.saveLayer(Math.min(1, disabledAlpha));
  draw();
  canvas.restoreToCount(count);
}
