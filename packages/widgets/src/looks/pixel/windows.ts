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

export const DROP_SHADOW = { role: 'shadow', alpha: 0.45 } as const;

/** Keeps the content of its view off the edge that it draws. */
class PaddedDrawable extends DrawableWrapper {
  readonly #padding: Insets;

  constructor(drawable: Drawable, padding: Insets) {
    super();
    this.drawable = drawable;
    this.#padding = padding;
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

/** A window over other views. A view is cut off at its bounds, so the window leaves `drop` of them to its shadow. */
export function windowPart(colors: BoxColors, trim: number, drop: number): Drawable {
  const drawable = drawnPart((canvas, part) => {
    const { left, top, right, bottom } = part.bounds;
    const box = { left, top, right: right - drop, bottom: bottom - drop };
    drawDropShadow(canvas, part, box, drop, DROP_SHADOW);
    drawTrim(canvas, part, drawFlat(canvas, part, box, colors), trim);
  });
  const edge = colors.borderWidth + trim;
  return new PaddedDrawable(drawable, { left: edge, top: edge, right: edge + drop, bottom: edge + drop });
}
