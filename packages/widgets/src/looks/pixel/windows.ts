import { DrawableWrapper } from '@chromaview/core';
import type { Canvas, Drawable, Insets, RectLike, StatefulColor } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import {
  DOT,
  drawEdge,
  drawFlat,
  drawFrame,
  fillNotched,
  inset,
  moved,
  type BoxColors,
  type Painter,
} from './boxes.ts';

export const DROP_SHADOW = { role: 'shadow', alpha: 0.4 } as const;

/** Keeps the content of its view off the edge that it draws. */
class PaddedDrawable extends DrawableWrapper {
  readonly #padding: Insets;

  constructor(drawable: Drawable, size: number) {
    super();
    this.drawable = drawable;
    this.#padding = { left: size, top: size, right: size, bottom: size };
  }

  override get padding(): Insets {
    return this.#padding;
  }
}

/** A band inside the outline, of wood by day and of moonlight by night. A wide one has a second line inside it. */
export function drawTrim(canvas: Canvas, part: Painter, face: RectLike, width: number): void {
  const { isDark, isForcedColors } = part.theme;
  if (isForcedColors || width === 0) return;
  if (width > DOT) {
    drawEdge(canvas, inset(face, width - DOT), part.fill('shadow'));
    drawFrame(canvas, face, part.fill(isDark ? 'outline' : 'secondaryContainer'), width - DOT);
    drawFrame(canvas, face, part.fill(isDark ? 'onSurfaceVariant' : 'outlineVariant'));
  } else drawFrame(canvas, face, part.fill(isDark ? 'outline' : 'secondaryContainer'));
}

export function drawDropShadow(canvas: Canvas, part: Painter, box: RectLike, by: number, color: StatefulColor): void {
  if (!part.theme.isForcedColors) fillNotched(canvas, moved(box, by, by), part.fill(color));
}

/** A window over other views. Its shadow falls outside its bounds, as that of an elevation does. */
export function windowPart(colors: BoxColors, trim: number, drop: number): Drawable {
  const drawable = drawnPart((canvas, part) => {
    drawDropShadow(canvas, part, part.bounds, drop, DROP_SHADOW);
    drawTrim(canvas, part, drawFlat(canvas, part, part.bounds, colors), trim);
  });
  return new PaddedDrawable(drawable, colors.borderWidth + trim);
}
