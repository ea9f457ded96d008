import { ColorInfo, ColorSpace, type Color } from '@chromaview/colors';
import { Image, ImageShader, Matrix, Paint, type Canvas, type RectLike, type Theme } from '@chromaview/core';

const CHECKER_SIZE = 6;
/** A middle gray that is mostly transparent, so that one pattern serves over a light surface and a dark one. */
const CHECKER_PIXELS = [128, 128, 128, 96, 0, 0, 0, 0, 0, 0, 0, 0, 128, 128, 128, 96];
const DISABLED_ALPHA = 0.38;
const MARK_RADIUS = 7;

let checkerPaint: Paint | undefined;

function createCheckerPaint(): Paint {
  const info = new ColorInfo(ColorInfo.CT_RGBA_8888, ColorInfo.AT_UNPREMUL, ColorSpace.get('SRGB'));
  const image = Image.fromPixels({ info, data: new Uint8Array(CHECKER_PIXELS) }, 2, 2);
  const localMatrix = new Matrix().preScale(CHECKER_SIZE, CHECKER_SIZE);
  return new Paint({ shader: new ImageShader({ image, tileModeX: 'repeat', sampling: 'nearest', localMatrix }) });
}

/** The pattern that shows through a translucent color. */
export function drawCheckerboard(
  canvas: Canvas,
  theme: Theme,
  { left, top, right, bottom }: RectLike,
  radius: number,
): void {
  canvas.drawRoundRect(left, top, right, bottom, radius, new Paint({ color: theme.colors.surfaceContainerLowest }));
  canvas.drawRoundRect(left, top, right, bottom, radius, (checkerPaint ??= createCheckerPaint()));
}

/** Fills a rounded box, with a hairline that keeps it apart from a background of the same color. */
export function drawEdgedBox(
  canvas: Canvas,
  theme: Theme,
  { left, top, right, bottom }: RectLike,
  radius: number,
  paint: Paint,
): void {
  canvas.drawRoundRect(left, top, right, bottom, radius, paint);
  const color = theme.isHighContrast ? theme.colors.outline : theme.resolve({ role: 'onSurface', alpha: 0.14 });
  const line = new Paint({ color, style: 'stroke', strokeWidth: 1 });
  canvas.drawRoundRect(left + 0.5, top + 0.5, right - 0.5, bottom - 0.5, Math.max(0, radius - 0.5), line);
}

export function drawColorBox(canvas: Canvas, theme: Theme, box: RectLike, radius: number, color: Color): void {
  if (color.alpha < 1) drawCheckerboard(canvas, theme, box, radius);
  drawEdgedBox(canvas, theme, box, radius, new Paint({ color }));
}

export function squareAround(x: number, y: number, radius: number): RectLike {
  return { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius };
}

/** A disc of a color in a light ring with a dark edge, which shows on any color. */
export function drawThumb(canvas: Canvas, theme: Theme, x: number, y: number, radius: number, color: Color): void {
  const { left, top, right, bottom } = squareAround(x, y, radius);
  canvas.drawShadow(left, top, right, bottom, radius, {
    color: theme.resolve({ role: 'shadow', alpha: 0.5 }),
    blur: 3,
    offsetY: 0.5,
    spread: 0.25,
  });
  const { onSurface, surfaceContainerLowest, outline } = theme.colors;
  if (theme.isHighContrast) canvas.drawCircle(x, y, radius + 1, new Paint({ color: outline }));
  canvas.drawCircle(x, y, radius, new Paint({ color: theme.isDark ? onSurface : surfaceContainerLowest }));
  drawColorBox(canvas, theme, squareAround(x, y, radius - 3), radius - 3, color);
}

/** An exclamation mark in a disc, for a color that the gamut does not hold. It shrinks to fit `room`. */
export function drawGamutMark(canvas: Canvas, theme: Theme, x: number, y: number, room = MARK_RADIUS): void {
  const unit = Math.min(room, MARK_RADIUS) / MARK_RADIUS;
  const light = new Paint({ color: theme.colors.inverseOnSurface });
  canvas.drawCircle(x, y, MARK_RADIUS * unit, light);
  canvas.drawCircle(x, y, (MARK_RADIUS - 1) * unit, new Paint({ color: theme.colors.inverseSurface }));
  canvas.drawRoundRect(x - unit, y - 4 * unit, x + unit, y + unit, unit, light);
  canvas.drawCircle(x, y + 3 * unit, unit * 1.1, light);
}

/** Draws as one faded picture if the control is disabled. */
export function drawDimmed(canvas: Canvas, isEnabled: boolean, draw: () => void): void {
  const count = isEnabled ? canvas.save() : canvas.saveLayer(DISABLED_ALPHA);
  draw();
  canvas.restoreToCount(count);
}
