import type { RectLike } from '../../geometry/base-rect.ts';
import type { PathOp, TextOp } from '../../graphics/display-list.ts';
import type { Font } from '../../graphics/font.ts';
import type { Stroke } from '../../graphics/paint.ts';

/** The most that is rasterized at once. Anything larger is cut into tiles, of which only those in sight are made. */
export const TILE_WIDTH = 1016;
export const TILE_HEIGHT = 504;

/** A stroke with more dashes than this is drawn solid: they could not be told apart, and would take seconds. */
const MOST_DASHES = 100_000;

/** Red, green and blue of a pixel that is read as one number, on a little-endian processor. */
const COLOR_BITS = 0xffffff;

/** A linear transform and an offset of less than a pixel, from the origin of a text or a path to its mask. */
export interface MaskTransform {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly x: number;
  readonly y: number;
}

/** The inked part of a tile with a clear border. `width` is a multiple of four, as rows of single bytes must be. */
export interface Raster {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** The width without the padding. */
  readonly usedWidth: number;
  /** How much of the paint shows, or null if none does. */
  readonly coverage: Uint8Array | null;
  /** Premultiplied sRGB of glyphs that have their own colors, or null. */
  readonly colors: Uint8Array | null;
}

/** Has the browser draw text and paths. Nothing that it draws has a paint's color, only coverage. */
export class MaskRasterizer {
  #context: OffscreenCanvasRenderingContext2D | null = null;
  #font: Font | null = null;

  /** The ink of a text, from its origin, in canvas units. */
  measure(op: TextOp): RectLike {
    const ink = this.#contextWith(op).measureText(op.text);
    return {
      left: Math.min(0, -ink.actualBoundingBoxLeft) - 1,
      top: -ink.actualBoundingBoxAscent - 1,
      right: Math.max(ink.width, ink.actualBoundingBoxRight) + 1,
      bottom: ink.actualBoundingBoxDescent + 1,
    };
  }

  /** Draws the part `tile` of a mask. Null if it is empty. */
  rasterize(op: TextOp | PathOp, transform: MaskTransform, tile: RectLike): Raster | null {
    const black = this.#draw(op, transform, tile, '#000');
    const stride = tile.right - tile.left;
    const ink = findInk(black, stride);
    if (!ink) return null;
    // Glyphs with colors of their own come out the same in black and in white, and the difference is the rest.
    const white = ink.hasColors ? this.#draw(op, transform, tile, '#fff') : null;

    const [usedWidth, height] = [ink.right - ink.left + 2, ink.bottom - ink.top + 2];
    const width = Math.ceil(usedWidth / 4) * 4;
    const coverage = new Uint8Array(width * height);
    const colors = white && new Uint8Array(width * height * 4);
    for (let y = ink.top; y < ink.bottom; y++) {
      let to = (y - ink.top + 1) * width + 1;
      for (let from = (y * stride + ink.left) * 4, x = ink.left; x < ink.right; x++, from += 4, to++) {
        const alpha = black[from + 3];
        if (!white || !colors) {
          coverage[to] = alpha;
          continue;
        }
        coverage[to] = Math.round((Math.max(0, white[from + 1] - black[from + 1]) * alpha) / 255);
        const own = (colors[to * 4 + 3] = alpha - coverage[to]);
        for (let i = 0; i < 3; i++) colors[to * 4 + i] = Math.min(own, Math.round((black[from + i] * alpha) / 255));
      }
    }
    const [left, top] = [tile.left + ink.left - 1, tile.top + ink.top - 1];
    return {
      left,
      top,
      width,
      height,
      usedWidth,
      coverage: !colors || coverage.some(Boolean) ? coverage : null,
      colors,
    };
  }

  /** Drops the canvas, which may hold on to the fallback face that it chose while a font was loading. */
  reset(): void {
    if (this.#context) this.#context.canvas.width = 0;
    this.#context = this.#font = null;
  }

  #contextWith(op: TextOp | PathOp): OffscreenCanvasRenderingContext2D {
    this.#context ??= new OffscreenCanvas(TILE_WIDTH, TILE_HEIGHT).getContext('2d', { willReadFrequently: true });
    const context = this.#context;
    if (!context) throw new Error('This browser gave no 2D canvas, which text and paths are rasterized with.');
    if (op.kind === 'path') return context;
    if (this.#font?.key !== op.font.key) {
      this.#font = op.font;
      context.font = op.font.css;
      context.letterSpacing = `${op.font.letterSpacing}px`;
      context.textAlign = 'left';
    }
    context.direction = op.direction;
    return context;
  }

  #draw(op: TextOp | PathOp, { a, b, c, d, x, y }: MaskTransform, tile: RectLike, color: string): Uint8ClampedArray {
    const context = this.#contextWith(op);
    const [width, height] = [tile.right - tile.left, tile.bottom - tile.top];
    const scale = Math.sqrt(Math.abs(a * d - b * c));
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.save();
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    context.fillStyle = context.strokeStyle = color;

    let shift = 0;
    if (op.kind === 'path' && op.sigma > 0) {
      // Safari has no `filter`, so the path is drawn out of sight and only its shadow falls on the tile.
      const { left, top, right, bottom } = op.path;
      shift = Math.ceil(
        2 * (Math.abs(a) * (right - left) + Math.abs(b) * (bottom - top) + op.sigma * scale * 4) + width,
      );
      context.shadowColor = color;
      context.shadowOffsetX = shift;
      context.shadowBlur = op.sigma * scale * 2;
    }
    context.setTransform(a, c, b, d, x - tile.left - shift, y - tile.top);
    if (op.kind === 'path') drawPath(context, op, scale);
    else if (!op.stroke) context.fillText(op.text, 0, 0);
    else {
      setStroke(context, op.stroke, op.stroke.width || 1 / scale, op.font.size * op.text.length);
      context.strokeText(op.text, 0, 0);
    }
    context.restore();
    return context.getImageData(0, 0, width, height).data;
  }
}

function drawPath(context: OffscreenCanvasRenderingContext2D, { path, stroke }: PathOp, scale: number): void {
  const { left, top } = path;
  context.beginPath();
  // The canvas works in 32-bit floats, so the path is brought to the origin first.
  path.trace({
    moveTo: (x, y) => context.moveTo(x - left, y - top),
    lineTo: (x, y) => context.lineTo(x - left, y - top),
    bezierCurveTo: (x1, y1, x2, y2, x, y) =>
      context.bezierCurveTo(x1 - left, y1 - top, x2 - left, y2 - top, x - left, y - top),
    closePath: () => context.closePath(),
  });
  if (!stroke) {
    context.fill(path.fillRule);
    return;
  }
  const extent = path.right - left + path.bottom - top;
  // A hairline is stroked in device pixels, whatever the transform.
  if (stroke.width === 0) context.resetTransform();
  setStroke(context, stroke, stroke.width || 1, extent, stroke.width === 0 ? scale : 1);
  context.stroke();
}

function setStroke(
  context: CanvasPathDrawingStyles,
  stroke: Stroke,
  width: number,
  extent: number,
  dashScale = 1,
): void {
  context.lineWidth = width;
  context.lineCap = stroke.cap;
  context.lineJoin = stroke.join;
  context.miterLimit = stroke.miter;
  if (!stroke.dash || extent / stroke.dash.reduce((sum, length) => sum + length) > MOST_DASHES) return;
  context.setLineDash(stroke.dash.map((length) => length * dashScale));
  context.lineDashOffset = stroke.dashOffset * dashScale;
}

function findInk(rgba: Uint8ClampedArray, width: number): (RectLike & { hasColors: boolean }) | null {
  const pixels = new Int32Array(rgba.buffer, rgba.byteOffset, rgba.length / 4);
  let [left, top, right, bottom, bits] = [width, -1, 0, 0, 0];
  for (let y = 0, row = 0; row < pixels.length; y++, row += width) {
    // A canvas gives a clear pixel as four zeros.
    let first = 0;
    while (first < width && pixels[row + first] === 0) first++;
    if (first === width) continue;
    let end = width;
    while (pixels[row + end - 1] === 0) end--;
    for (let at = row + first; at < row + end; at++) bits |= pixels[at];
    left = Math.min(left, first);
    right = Math.max(right, end);
    if (top < 0) top = y;
    bottom = y + 1;
  }
  return top < 0 ? null : { left, top, right, bottom, hasColors: (bits & COLOR_BITS) !== 0 };
}
