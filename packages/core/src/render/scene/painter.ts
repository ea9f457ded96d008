import { Color } from '@chromaview/colors';
import { BLEND_WEIGHTS } from '../../graphics/blend-mode.ts';
import type { ArcOp, DrawOp, EmbedOp, ImageOp, StepOp } from '../../graphics/display-list.ts';
import { makeBrush, plainBrush, type Brush } from '../../graphics/paint.ts';
import type { PixelConversion } from '../color/pixel-conversion.ts';
import type { Resources } from '../gpu/resources.ts';
import { SOLID } from '../shaders/paints.ts';
import { MARKS_GAMUT, WARPED } from '../shaders/features.ts';
import { ARC, FLAT, shapeOfStep } from '../shaders/shapes.ts';
import type { Pass } from './batch.ts';
import type { Batcher } from './batcher.ts';
import { BoxPainter } from './box-painter.ts';
import { Box } from './box.ts';
import type { DrawState } from './draw-state.ts';
import { Frame } from './frame.ts';
import { MaskPainter } from './mask-painter.ts';
import type { PaintWriter } from './paint-writer.ts';
import { QuadEmitter } from './quad-emitter.ts';
import { drawTriangles } from './triangle-painter.ts';

const box = new Box();
const part = new Box();
const local = new Frame();
const turn = new Frame();

/** Turns drawing operations into quads. */
export class Painter {
  /** A mistake in a user's step, kept until the rest of the picture has been drawn. */
  error: Error | null = null;
  readonly #resources: Resources;
  readonly #paint: PaintWriter;
  readonly #quads: QuadEmitter;
  readonly #boxes: BoxPainter;
  readonly #masks: MaskPainter;
  readonly #reported = new WeakSet<object>();

  constructor(resources: Resources, batcher: Batcher, paint: PaintWriter) {
    this.#resources = resources;
    this.#paint = paint;
    this.#quads = new QuadEmitter(batcher, resources.programs, paint);
    this.#boxes = new BoxPainter(this.#quads, paint);
    this.#masks = new MaskPainter(this.#quads, paint, resources.masks);
  }

  draw(op: DrawOp, state: DrawState): void {
    if (op.kind === 'box') this.#boxes.box(op, state);
    else if (op.kind === 'text' || op.kind === 'path') this.#masks.draw(op, state);
    else if (op.kind === 'line') this.#boxes.line(op, state);
    else if (op.kind === 'shadow') this.#boxes.shadow(op, state);
    else if (op.kind === 'image') this.#image(op, state);
    else if (op.kind === 'arc') this.#arc(op, state);
    else if (op.kind === 'step') this.#step(op, state);
    else if (op.kind === 'embed') this.#embed(op, state);
    else if (op.kind === 'vertices') drawTriangles(op, state, this.#quads, this.#paint);
    else if (this.#quads.placeOnGrid(state, state.clip) && this.#paint.brush(op.brush, state.alpha, state.frame, 0)) {
      this.#quads.emit(state, FLAT);
    }
  }

  /** Gives the quads from `start` to `end`, which have a solid paint, the color of `brush`. */
  refill(start: number, end: number, brush: Brush, alpha: number): void {
    this.#paint.color(brush.color, brush, alpha, 0);
    for (let number = start; number < end; number++) this.#quads.refill(number);
  }

  /** Draws a finished layer. */
  layer(pass: Pass, brush: Brush, state: DrawState): void {
    // Where a layer is empty it still matters if its blend mode clears, or its filter makes something of nothing.
    const fillsClip = BLEND_WEIGHTS[brush.blendMode][2] === 0 || (brush.colorFilter?.rows[19] ?? 0) > 0;
    if (!this.#quads.placeOnGrid(state, fillsClip ? state.clip : pass.bounds)) return;
    this.#paint.layer(pass, brush, state.alpha);
    this.#quads.emit(state, FLAT);
  }

  /** Draws the offscreen surface on the canvas. */
  present(pass: Pass, conversion: PixelConversion, state: DrawState): void {
    if (!this.#quads.placeOnGrid(state, state.clip)) return;
    this.#paint.layer(pass, plainBrush(), 1);
    this.#paint.convert(conversion);
    this.#paint.features &= ~MARKS_GAMUT;
    this.#quads.emit(state, FLAT);
  }

  /** Forgets the masks that an abandoned picture asked for. */
  dropMasks(): void {
    this.#quads.pendingMasks.length = 0;
  }

  /** Draws the masks that quads have asked for: each is its clip's shape, cut by the clips around it. */
  drawMasks(): void {
    for (let clip = this.#quads.pendingMasks.pop(); clip?.mask; clip = this.#quads.pendingMasks.pop()) {
      const { state, path, mask } = clip;
      const brush = makeBrush(new Color(this.#paint.pipeline.blending, [1, 1, 1]), 1, null, null, 'src_over');
      state.pass = mask;
      state.alpha = 1;
      mask.bounds.copy(state.clip);
      if (path) this.#masks.draw({ kind: 'path', path, stroke: null, sigma: 0, brush }, state);
      else {
        const at = this.#boxes.placeFill(state, clip.box, clip.radii);
        if (at >= 0 && this.#paint.brush(brush, 1, state.frame, at)) this.#boxes.emitFill(state);
      }
    }
  }

  #arc({ centerX, centerY, radius, middleAngle, halfSweep, stroke, brush }: ArcOp, state: DrawState): void {
    const { frame } = state;
    const { values } = this.#paint;
    const halfWidth = (stroke.width || 1 / frame.scaleAt(centerX, centerY)) / 2;
    const [cos, sin] = [Math.cos(middleAngle), Math.sin(middleAngle)];
    local.copy(frame).concat(turn.set(cos, -sin, centerX, sin, cos, centerY));
    const height = halfSweep < Math.PI / 2 ? radius * Math.sin(halfSweep) : radius;
    box.set(radius * Math.cos(halfSweep), -height, radius, height).grow(halfWidth);
    if (!this.#quads.placeWarped(state, local, box)) return;
    values[0] = Math.cos(halfSweep);
    values[1] = Math.sin(halfSweep);
    values[2] = radius;
    values[3] = halfWidth;
    values[4] = Number(stroke.cap === 'round');
    if (this.#paint.brush(brush, state.alpha, frame, 5)) this.#quads.emit(state, ARC);
  }

  #image(op: ImageOp, state: DrawState): void {
    const { image, source } = op;
    const at = this.#boxes.placeFill(state, op, op.radii);
    const picture = at < 0 ? null : this.#resources.images.get(image);
    if (!picture) return;
    const scaleX = picture.texture.width / image.width;
    const scaleY = picture.texture.height / image.height;
    if (source) part.set(source.left * scaleX, source.top * scaleY, source.right * scaleX, source.bottom * scaleY);
    else part.set(0, 0, picture.texture.width, picture.texture.height);

    // The picture is stretched over the snapped box, so that at its natural size each texel is a pixel.
    this.#frameOfSnapped(op, state, part.right - part.left, part.bottom - part.top);
    if (part.isEmpty || !this.#paint.fromDevice.setInverse(local.translate(-part.left, -part.top))) return;
    this.#paint.picture(picture, part.roundOut(), op.sampling === 'nearest', op.brush, state.alpha, at);
    this.#boxes.emitFill(state);
  }

  #embed(op: EmbedOp, state: DrawState): void {
    const at = this.#boxes.placeFill(state, op, 0);
    if (at < 0) return;
    const picture = this.#resources.containers.place(op, state.frame, this.#quads.bounds, this.#paint.fromDevice);
    if (!picture) return;
    this.#paint.picture(picture, picture.part, false, op.brush, state.alpha, at);
    this.#boxes.emitFill(state);
  }

  #step(op: StepOp, state: DrawState): void {
    const paint = this.#paint;
    const shape = shapeOfStep(op.step);
    const [width, height] = [op.right - op.left, op.bottom - op.top];
    this.#frameOfSnapped(op, state, width, height);
    const { frame } = state;
    if (!this.#quads.placeWarped(state, local, part.set(0, 0, width, height), frame.keepsAxes ? 0 : 1)) return;
    const complaint = this.#resources.programs.findError(shape, SOLID, WARPED);
    if (complaint !== null) {
      if (this.#reported.has(shape)) return;
      this.#reported.add(shape);
      this.error ??= new SyntaxError(
        `The fragment of step "${shape.name}" is not drawn, as it does not compile: ${complaint}`,
      );
      return;
    }
    let at = 0;
    for (const color of op.colors) paint.color(color, op.brush, state.alpha, (at += 4) - 4);
    paint.values[at++] = width;
    paint.values[at++] = height;
    paint.values.set(op.values, at);
    if (paint.brush(op.brush, state.alpha, frame, at + op.values.length)) this.#quads.emit(state, shape);
  }

  /** Sets `local` to the map that lays a rectangle of this size at the origin over the box of `op`, once snapped. */
  #frameOfSnapped(op: ImageOp | StepOp, { frame }: DrawState, width: number, height: number): void {
    box.copy(op);
    if (frame.keepsAxes && turn.setInverse(frame)) turn.mapBox(frame.mapBox(box, box).snap(), box);
    local.copy(frame).translate(box.left, box.top);
    local.scale((box.right - box.left) / width, (box.bottom - box.top) / height);
  }
}
