import type { RectLike } from '../../geometry/base-rect.ts';
import type { BoxOp, LineOp, ShadowOp } from '../../graphics/display-list.ts';
import type { Brush } from '../../graphics/paint.ts';
import { largestRadius, radiusAt, type Radii } from '../../graphics/radii.ts';
import { BOX, FLAT, SHADOW, type Shape } from '../shaders/shapes.ts';
import { Box, FAR } from './box.ts';
import type { DrawState } from './draw-state.ts';
import { Frame } from './frame.ts';
import type { PaintWriter } from './paint-writer.ts';
import type { QuadEmitter } from './quad-emitter.ts';

/** How many numbers the box and the shadow shapes take. */
const BOX_VALUES = 13;
const SHADOW_VALUES = 9;
/** A plain middle of more pixels than this is worth its own quad, with a shader that computes nothing. */
const LEAST_MIDDLE = 10_000;
/** A blur is invisible this many standard deviations from the edge. */
const BLUR_REACH = 3;

const box = new Box();
const outer = new Box();
const middle = new Box();
const strip = new Box();
const local = new Frame();
const turn = new Frame();

/** Draws what the box and shadow shaders can: rectangles, rounded boxes, circles, borders, strokes and lines. */
export class BoxPainter {
  readonly #quads: QuadEmitter;
  readonly #paint: PaintWriter;
  #shape = FLAT;

  constructor(quads: QuadEmitter, paint: PaintWriter) {
    this.#quads = quads;
    this.#paint = paint;
  }

  /** Places a filled box and writes its shape. Returns where the paint's numbers go, or -1 if none of it shows. */
  placeFill(state: DrawState, edges: RectLike, radii: Radii): number {
    const { frame } = state;
    const isRound = largestRadius(radii) > 0;
    if (isRound ? frame.gridScale === 0 : !frame.keepsAxes) {
      if (!this.#placeWarped(state, box.copyFinite(edges))) return -1;
      this.#writeBox(radii, null, 1, 0, 0);
    } else {
      if (!this.#quads.placeOnGrid(state, frame.mapBox(box.copyFinite(edges), box).snap())) return -1;
      if (isRound) this.#writeBox(radii, frame, frame.gridScale, 0, 0);
      else this.#shape = FLAT;
    }
    return this.#shape === FLAT ? 0 : BOX_VALUES;
  }

  /** Emits the box of `placeFill`, once its paint is written. */
  emitFill(state: DrawState): void {
    this.#quads.emit(state, this.#shape);
  }

  box(op: BoxOp, state: DrawState): void {
    const { frame } = state;
    const { radii, stroke, borderColor, brush } = op;
    if (!stroke && !borderColor && radii === 0) {
      const at = this.placeFill(state, op, 0);
      if (at >= 0 && this.#paint.brush(brush, state.alpha, frame, at)) this.emitFill(state);
      return;
    }
    const scale = frame.gridScale;
    const snaps = scale > 0 && op.snaps;
    let width = (stroke ? stroke.width : op.borderWidth) * (scale || 1);
    if (stroke && width === 0) width = scale ? 1 : 1 / frame.scaleAt(op.left, op.top);
    // A border rounds down, as in CSS.
    if (snaps && width > 0) width = Math.max(1, stroke ? Math.round(width) : Math.floor(width + 1e-6));
    const growth = stroke ? width / 2 : 0;

    box.copyFinite(op);
    if (scale) frame.mapBox(box, box);
    box.grow(growth);
    if (snaps) box.snap();
    if (box.isEmpty) return;
    if (scale ? !outer.copy(box).roundOut().overlaps(state.clip) : !this.#placeWarped(state, box)) return;
    this.#writeBox(radii, scale ? frame : null, scale || 1, growth, stroke ? -width : width, stroke?.join === 'round');
    if (borderColor) this.#paint.color(borderColor, brush, state.alpha, 8);

    if (!scale) this.#emit(state, BOX, brush, BOX_VALUES);
    else {
      middle.copy(outer).grow(-Math.ceil(Math.max(largestRadius(radii) * scale + growth, width) + 1));
      const isHollow = stroke !== null || isInvisible(brush);
      this.#emitAround(state, BOX, brush, BOX_VALUES, isHollow);
    }
  }

  line({ x0, y0, x1, y1, stroke, brush }: LineOp, state: DrawState): void {
    const { frame } = state;
    // A hairline, and a line that only moves and scales, are drawn in device pixels.
    const inDevice = stroke.width === 0 ? frame.isAffine : frame.gridScale > 0;
    const x = inDevice ? frame.mapX(x0, y0) : x0;
    const y = inDevice ? frame.mapY(x0, y0) : y0;
    const dx = (inDevice ? frame.mapX(x1, y1) : x1) - x;
    const dy = (inDevice ? frame.mapY(x1, y1) : y1) - y;
    const snaps = inDevice && (dx === 0 || dy === 0);
    let width = inDevice ? stroke.width * frame.gridScale || 1 : stroke.width || 1 / frame.scaleAt(x, y);
    if (snaps) width = Math.max(1, Math.round(width));
    const length = Math.hypot(dx, dy);
    const cap = stroke.cap === 'butt' ? 0 : width / 2;
    const radius = stroke.cap === 'round' ? width / 2 : 0;
    const cos = length > 0 ? dx / length : 1;
    const sin = length > 0 ? dy / length : 0;
    turn.set(cos, -sin, x, sin, cos, y);
    box.set(-cap, -width / 2, length + cap, width / 2);

    if (snaps) {
      if (!this.#quads.placeOnGrid(state, turn.mapBox(box, box).snap())) return;
    } else if (!this.#quads.placeWarped(state, inDevice ? turn : local.copy(frame).concat(turn), box)) return;
    this.#writeBox(radius, null, 1, 0, 0);
    this.#emit(state, BOX, brush, BOX_VALUES);
  }

  shadow(op: ShadowOp, state: DrawState): void {
    const { frame } = state;
    const scale = frame.gridScale;
    const sigma = Math.max(op.sigma * (scale || 1), scale ? 0.3 : 0);
    box.copyFinite(op);
    if (scale) {
      frame.mapBox(box, box).snap();
      if (
        !outer
          .copy(box)
          .grow(sigma * BLUR_REACH)
          .roundOut()
          .overlaps(state.clip)
      )
        return;
    } else if (!this.#placeWarped(state, box, sigma * BLUR_REACH)) return;
    this.#writeBox(op.radii, scale ? frame : null, scale || 1, 0, 0);
    this.#paint.values[8] = sigma;
    if (!scale) this.#emit(state, SHADOW, op.brush, SHADOW_VALUES);
    else {
      middle.copy(box).grow(-Math.ceil(largestRadius(op.radii) * scale * 0.3 + sigma * BLUR_REACH + 1));
      this.#emitAround(state, SHADOW, op.brush, SHADOW_VALUES, false);
    }
  }

  /** Places `shape` under any transform, and moves it near the origin, where 32-bit floats are fine. */
  #placeWarped(state: DrawState, shape: Box, reach = 0): boolean {
    if (shape.isEmpty) return false;
    const x = shape.left > -FAR ? shape.left : 0;
    const y = shape.top > -FAR ? shape.top : 0;
    shape.set(shape.left - x, shape.top - y, shape.right - x, shape.bottom - y);
    return this.#quads.placeWarped(state, local.copy(state.frame).translate(x, y), outer.copy(shape).grow(reach));
  }

  /** Writes `box` and its corners, which are turned with `frame`, scaled, and moved out by `growth`. */
  #writeBox(radii: Radii, frame: Frame | null, scale: number, growth: number, border: number, roundsAll = false): void {
    const { values } = this.#paint;
    const largest = Math.min(box.right - box.left, box.bottom - box.top) / 2;
    values[0] = box.left;
    values[1] = box.top;
    values[2] = box.right;
    values[3] = box.bottom;
    for (let corner = 0; corner < 4; corner++) {
      const radius = (frame ? frame.radiusOn(radii, corner) : radiusAt(radii, corner)) * scale;
      values[4 + corner] = radius > 0 || roundsAll ? Math.min(radius + growth, largest) : 0;
    }
    values[12] = border;
    this.#shape = BOX;
  }

  #emit(state: DrawState, shape: Shape, brush: Brush, at: number): void {
    if (this.#paint.brush(brush, state.alpha, state.frame, at)) this.#quads.emit(state, shape);
  }

  /** Covers `outer` with the shape, but for a large `middle`, which is known to be all paint or all empty. */
  #emitAround(state: DrawState, shape: Shape, brush: Brush, at: number, isHollow: boolean): void {
    const quads = this.#quads;
    const { left, top, right, bottom } = middle.intersect(state.clip);
    if (middle.isEmpty || (right - left) * (bottom - top) < LEAST_MIDDLE) {
      if (quads.placeOnGrid(state, outer)) this.#emit(state, shape, brush, at);
      return;
    }
    for (let side = 0; side < 4; side++) {
      if (side === 0) strip.set(outer.left, outer.top, outer.right, top);
      else if (side === 1) strip.set(outer.left, top, left, bottom);
      else if (side === 2) strip.set(right, top, outer.right, bottom);
      else strip.set(outer.left, bottom, outer.right, outer.bottom);
      if (quads.placeOnGrid(state, strip)) this.#emit(state, shape, brush, at);
    }
    if (!isHollow && quads.placeOnGrid(state, middle)) this.#emit(state, FLAT, brush, 0);
  }
}

function isInvisible({ color, shader, colorFilter, blendMode }: Brush): boolean {
  return color.alpha === 0 && !shader && !colorFilter && blendMode === 'src_over';
}
