import { Color, ColorInfo, ColorSpace } from '@chromaview/colors';
import { Image, ImageShader, Matrix, Paint, type Canvas, type Radii } from '@chromaview/core';

const CHECK_SIZE = 6;
const [BLACK, WHITE] = [Color.fromRgb(0x000000), Color.fromRgb(0xffffff)];
const paint = new Paint();
let checks: Paint | undefined;

export const SRGB_BYTES = new ColorInfo(ColorInfo.CT_RGBA_8888, ColorInfo.AT_UNPREMUL, ColorSpace.get('SRGB'));

function createChecks(): Paint {
  const data = Uint8Array.from([255, 204, 204, 255].flatMap((gray) => [gray, gray, gray, 255]));
  const image = Image.fromPixels({ info: SRGB_BYTES, data }, 2, 2);
  const localMatrix = new Matrix().setScale(CHECK_SIZE, CHECK_SIZE);
  return new Paint({ shader: new ImageShader({ image, tileModeX: 'repeat', sampling: 'nearest', localMatrix }) });
}

/** Fills a box with a color, over a checkerboard if it is translucent. */
export function paintColor(
  canvas: Canvas,
  color: Color,
  [left, top, right, bottom]: readonly [number, number, number, number],
  radii: Radii = 0,
): void {
  if (color.alpha < 1) canvas.drawRoundRect(left, top, right, bottom, radii, (checks ??= createChecks()));
  paint.color = color;
  canvas.drawRoundRect(left, top, right, bottom, radii, paint);
}

/** Black or white, whichever reads better on a color. */
export function inkOn(color: Color): Color {
  return color.alpha < 0.5 || color.luminance > 0.2 ? BLACK : WHITE;
}
