import type { RectLike } from '../../geometry/base-rect.ts';
import { radiusAt } from '../../graphics/radii.ts';
import type { Programs } from '../gpu/programs.ts';
import * as feature from '../shaders/features.ts';
import { SOLID } from '../shaders/paints.ts';
import { FLAT, type Shape } from '../shaders/shapes.ts';
import { Pass } from './batch.ts';
import type { Batcher } from './batcher.ts';
import { Box } from './box.ts';
import type { ClipOutline, DrawState } from './draw-state.ts';
import { Frame } from './frame.ts';
import type { PaintWriter } from './paint-writer.ts';

const scratch = new Box();

function setCorners({ left, top, right, bottom }: RectLike, out: Float64Array): void {
  out[0] = out[6] = left;
  out[1] = out[3] = top;
  out[2] = out[4] = right;
  out[5] = out[7] = bottom;
}

/**
 * Writes quads. Each takes three calls: a `place` method, which says whether any of it shows; one of the `PaintWriter`,
 * after the shape has put its own numbers at the start of `values`; and `emit`.
 *
 * Vertices are in device pixels and cut to the clip here, in float64, so the GPU never sees a large position. A shape
 * that is turned or in perspective gets its own coordinates back from the inverse transform, evaluated at each corner.
 */
export class QuadEmitter {
  /** The device pixels of the placed quad. */
  readonly bounds = new Box();
  /** Clips whose masks have been asked for and not yet drawn. */
  readonly pendingMasks: ClipOutline[] = [];
  readonly #corners = new Float64Array(8);
  /** The corners of the shape itself, without its antialiased fringe. */
  readonly #hull = new Float64Array(8);
  readonly #toShape = new Frame();
  #isWarped = false;
  #hasHull = false;
  readonly #batcher: Batcher;
  readonly #programs: Programs;
  readonly #paint: PaintWriter;

  constructor(batcher: Batcher, programs: Programs, paint: PaintWriter) {
    this.#batcher = batcher;
    this.#programs = programs;
    this.#paint = paint;
  }

  /** Places a quad on whole device pixels. */
  placeOnGrid(state: DrawState, box: RectLike): boolean {
    if (this.bounds.copy(box).intersect(state.clip).isEmpty) return false;
    setCorners(this.bounds, this.#corners);
    this.#isWarped = this.#hasHull = false;
    return true;
  }

  /** Places a quad around `box`, which is in the space that `frame` maps to the device, with a fringe of pixels. */
  placeWarped(state: DrawState, frame: Frame, box: RectLike, fringe = 1): boolean {
    frame.mapBox(box, scratch);
    if (scratch.isEmpty || !this.placeOnGrid(state, scratch.grow(fringe).round())) return false;
    if (!this.#toShape.setInverse(frame)) return false;
    this.#isWarped = true;
    this.setHull(frame, box);
    if (frame.isAffine && !frame.keepsAxes) this.#tighten(state, frame, box);
    return true;
  }

  /** Says that the shape in the placed quad lies within `box`, which may spare it a clip. */
  setHull(frame: Frame, box: RectLike): void {
    this.#hasHull = !frame.keepsAxes;
    if (this.#hasHull) frame.mapCorners(box, this.#hull);
  }

  emit(state: DrawState, shape: Shape): void {
    const paint = this.#paint;
    const { material, values, part } = paint;
    let { features, end } = paint;
    if (this.#isWarped) features |= feature.WARPED;

    material.mask = null;
    const clip = state.outline && this.#findCut(state.outline);
    if (clip?.isOnGrid && !this.#findCut(clip.state.outline)) {
      features |= feature.ROUND_CLIP;
      values[end++] = clip.box.left;
      values[end++] = clip.box.top;
      values[end++] = clip.box.right;
      values[end++] = clip.box.bottom;
      for (let corner = 0; corner < 4; corner++) values[end++] = radiusAt(clip.radii, corner);
    } else if (clip) {
      features |= feature.MASK_CLIP;
      if (!clip.mask) this.pendingMasks.push(clip);
      material.mask = clip.mask ??= new Pass();
    }

    const batch = this.#batcher.place(state.pass, this.#programs.get(shape, part, features), material, this.bounds);
    if (!batch) return;
    if (shape !== FLAT || part !== SOLID || features !== 0 || values[3] !== 1) batch.isOpaque = false;
    const { data } = batch.vertices;
    const { stride } = batch.program;
    const corners = this.#corners;
    const first = this.#batcher.offset;
    for (let corner = 0, at = first; corner < 8; corner += 2, at += stride) {
      const x = (data[at] = corners[corner]);
      const y = (data[at + 1] = corners[corner + 1]);
      if (this.#isWarped) writePoint(this.#toShape, x, y, data, at + 2);
      if (part.isMapped) writePoint(paint.fromDevice, x, y, data, at + (this.#isWarped ? 5 : 2));
    }
    for (let index = 0, at = first + stride - end; index < end; index++, at++) {
      data[at] = data[at + stride] = data[at + stride * 2] = data[at + stride * 3] = values[index];
    }
  }

  /** Gives a quad that has a solid paint the color at the start of `values`. */
  refill(number: number): void {
    const { values } = this.#paint;
    const batch = this.#batcher.reopen(number);
    const { data } = batch.vertices;
    const { stride, features } = batch.program;
    if (values[3] !== 1) batch.isOpaque = false;
    // The paint's numbers end each vertex, but for the eight of a rounded clip.
    let at = this.#batcher.offset + stride - (features & feature.ROUND_CLIP ? 12 : 4);
    for (let corner = 0; corner < 4; corner++, at += stride) {
      data[at] = values[0];
      data[at + 1] = values[1];
      data[at + 2] = values[2];
      data[at + 3] = values[3];
    }
  }

  /** The innermost of these clips that may cut the placed quad. */
  #findCut(innermost: ClipOutline | null): ClipOutline | null {
    let clip = innermost;
    while (clip && (clip.contains(this.#corners) || (this.#hasHull && clip.contains(this.#hull)))) {
      clip = clip.state.outline;
    }
    return clip;
  }

  /** Turns the quad with its shape if no clip is in the way, so that a slanted line does not shade its whole bounds. */
  #tighten(state: DrawState, frame: Frame, { left, top, right, bottom }: RectLike): void {
    const { a, b, c, d } = this.#toShape;
    const fringeX = Math.sqrt(a * a + b * b);
    const fringeY = Math.sqrt(c * c + d * d);
    frame.mapBox(scratch.set(left - fringeX, top - fringeY, right + fringeX, bottom + fringeY), scratch).roundOut();
    if (!state.clip.contains(scratch)) return;
    this.bounds.copy(scratch);
    frame.mapCorners(scratch.set(left - fringeX, top - fringeY, right + fringeX, bottom + fringeY), this.#corners);
  }
}

/** Homogeneous coordinates change evenly across the screen, also in perspective. */
function writePoint(m: Frame, x: number, y: number, out: Float32Array, at: number): void {
  out[at] = m.a * x + m.b * y + m.tx;
  out[at + 1] = m.c * x + m.d * y + m.ty;
  out[at + 2] = m.weight(x, y);
}
