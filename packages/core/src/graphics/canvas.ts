import type { ColorLike } from '@chromaview/colors';
import type { RectLike } from '../geometry/base-rect.ts';
import type { LayoutDirection } from '../geometry/direction.ts';
import type { Matrix } from '../geometry/matrix.ts';
import { describeValue, requireInRange, requireInstance, requireNonNegative, requireOneOf } from '../support/checks.ts';
import { requireColor } from './color-input.ts';
import type { BoxOp, DisplayNode, DisplayOp } from './display-list.ts';
import { Font } from './font.ts';
import type { GeometryStep } from './geometry-step.ts';
import { requireImage, SAMPLINGS, type Image, type ImageSampling } from './image.ts';
import { Paint, plainBrush, type Brush, type Stroke } from './paint.ts';
import { Path } from './path.ts';
import { fitRadii, staysInQuadrants, type Radii } from './radii.ts';
import { arcOp, borderOp, boxOp, boxPath, isSimpleBox, ovalOp, pathOp } from './shape-ops.ts';
import { readShadow, shadowOp, type Shadow } from './shape-ops.ts';
import { recordStep } from './step-recorder.ts';
import { valuesOf } from './transform.ts';
import { makeVerticesOp, type Vertices } from './vertices.ts';

/** The options of `Canvas.drawImage`. */
export interface DrawImageOptions {
  /** The part of the image to draw, in its own pixels. All of it by default. */
  readonly source?: RectLike;
  /** Rounds the corners. */
  readonly radii?: Radii;
  /** `'linear'` by default. */
  readonly sampling?: ImageSampling;
}

const SAVE: DisplayOp = { kind: 'save' };
const RESTORE: DisplayOp = { kind: 'restore' };
const SCROLL: DisplayOp = { kind: 'scroll' };

/**
 * Records drawing, to be shown later on any display and at any pixel ratio. Lengths are CSS pixels and angles are
 * degrees, clockwise from the positive x axis. A call with a NaN coordinate draws nothing.
 */
export class Canvas {
  #recorded: DisplayOp[] | null = [];
  #saveCount = 0;

  /** @internal The list being recorded. */
  get ops(): DisplayOp[] {
    if (!this.#recorded) {
      throw new Error(
        'This Canvas has finished recording. Draw only during onDraw, and call invalidate() to draw again.',
      );
    }
    return this.#recorded;
  }

  /** @internal Closes what is still saved and hands over the list. */
  finish(): readonly DisplayOp[] {
    if (this.#saveCount > 0) this.restoreToCount(0);
    // A list that grew by pushing has room to spare, and there is one for every view.
    const ops = this.ops.length === 1 && this.ops[0].kind === 'box' ? this.ops : this.ops.slice();
    this.#recorded = null;
    return ops;
  }

  /** How many saves and layers are open. */
  get saveCount(): number {
    return this.#saveCount;
  }

  /** Saves the transform and the clip. Returns the count to pass to `restoreToCount`. */
  save(): number {
    this.ops.push(SAVE);
    return this.#saveCount++;
  }

  /**
   * Like `save`, and gathers what is drawn until the matching `restore` into one picture. That is then drawn with the
   * alpha, color filter and blend mode of `paint`, or with the alpha alone if it is a number. `bounds` clips it.
   */
  saveLayer(paint: Paint | number = 1, bounds?: RectLike): number {
    const brush =
      typeof paint === 'number' ? { ...plainBrush(), alpha: requireInRange('alpha', paint, 0, 1) } : brushOf(paint);
    this.ops.push({ kind: 'layer', bounds: bounds ? copyRect(bounds) : null, brush });
    return this.#saveCount++;
  }

  /** Goes back to the transform and the clip of the last `save` or `saveLayer`. */
  restore(): void {
    if (this.#saveCount === 0) throw new Error('restore() has no save() or saveLayer() to match.');
    this.restoreToCount(this.#saveCount - 1);
  }

  /** Restores until `saveCount` is `count`. */
  restoreToCount(count: number): void {
    requireNonNegative('count', count);
    for (const { ops } = this; this.#saveCount > count; this.#saveCount--) {
      if (ops[ops.length - 1] === SAVE) ops.pop();
      else ops.push(RESTORE);
    }
  }

  /** Moves what is drawn next. */
  translate(x: number, y: number): void {
    if (x !== 0 || y !== 0) this.ops.push({ kind: 'translate', x, y });
  }

  /** Scales what is drawn next about the pivot. */
  scale(x: number, y: number = x, pivotX = 0, pivotY = 0): void {
    this.#concatAbout(x, 0, 0, y, pivotX, pivotY);
  }

  /** Turns what is drawn next clockwise about the pivot. */
  rotate(degrees: number, pivotX = 0, pivotY = 0): void {
    // Quarter turns are kept exact, so that boxes still snap to pixels.
    const settle = degrees % 90 === 0 ? Math.round : Number;
    const cos = settle(Math.cos((degrees * Math.PI) / 180));
    const sin = settle(Math.sin((degrees * Math.PI) / 180));
    this.#concatAbout(cos, -sin, sin, cos, pivotX, pivotY);
  }

  /** Moves x by `x` times y, and y by `y` times x. */
  skew(x: number, y: number): void {
    this.#concatAbout(1, x, y, 1, 0, 0);
  }

  /** Applies `matrix`, which may have perspective, to what is drawn next. */
  concat(matrix: Matrix): void {
    this.ops.push({ kind: 'concat', matrix: valuesOf('matrix', matrix) });
  }

  /** Limits drawing to a box, until the next `restore`. */
  clipRect(left: number, top: number, right: number, bottom: number): void {
    this.clipRoundRect(left, top, right, bottom, 0);
  }

  /** Limits drawing to a rounded box, until the next `restore`. */
  clipRoundRect(left: number, top: number, right: number, bottom: number, radii: Radii): void {
    const [width, height] = [Math.max(0, right - left), Math.max(0, bottom - top)];
    const op = { kind: 'clipBox', left, top, right, bottom, radii: fitRadii(radii, width, height) } as const;
    if (staysInQuadrants(op.radii, width, height)) this.ops.push(op);
    else this.clipPath(boxPath(op));
  }

  /** Limits drawing to the inside of a path, until the next `restore`. */
  clipPath(path: Path): void {
    this.ops.push({ kind: 'clipPath', path: requireInstance('path', path, Path).data });
  }

  /** Fills everything inside the clip. */
  drawPaint(paint: Paint): void {
    this.ops.push({ kind: 'fill', brush: brushOf(paint) });
  }

  /** Fills or strokes a box, by the paint's style. */
  drawRect(left: number, top: number, right: number, bottom: number, paint: Paint): void {
    this.drawRoundRect(left, top, right, bottom, 0, paint);
  }

  /** Fills or strokes a box with rounded corners. */
  drawRoundRect(left: number, top: number, right: number, bottom: number, radii: Radii, paint: Paint): void {
    this.#addBox(boxOp(left, top, right, bottom, radii, brushOf(paint), strokeOf(paint)));
  }

  /**
   * Fills a rounded box with `paint`, whatever its style, and draws a border just inside its edges, as CSS does. It is
   * one quad with one antialiased outline. The paint's alpha, color filter and blend mode apply to fill and border.
   */
  drawBox(
    left: number,
    top: number,
    right: number,
    bottom: number,
    radii: Radii,
    paint: Paint,
    borderWidth: number,
    borderColor: ColorLike,
  ): void {
    const color = requireNonNegative('borderWidth', borderWidth) > 0 ? requireColor('borderColor', borderColor) : null;
    this.#addBox(boxOp(left, top, right, bottom, radii, brushOf(paint), null, true, borderWidth, color));
  }

  /** Fills or strokes a circle, by the paint's style. */
  drawCircle(centerX: number, centerY: number, radius: number, paint: Paint): void {
    if (radius > 0) this.drawOval(centerX - radius, centerY - radius, centerX + radius, centerY + radius, paint);
  }

  /** Fills or strokes the oval that fits the box. */
  drawOval(left: number, top: number, right: number, bottom: number, paint: Paint): void {
    const brush = brushOf(paint);
    this.ops.push(ovalOp({ left, top, right, bottom }, strokeOf(paint), brush));
  }

  /** Draws part of the oval in the box: a wedge with `useCenter`, and otherwise an open arc or, filled, a segment. */
  drawArc(
    left: number,
    top: number,
    right: number,
    bottom: number,
    startAngle: number,
    sweepAngle: number,
    useCenter: boolean,
    paint: Paint,
  ): void {
    const brush = brushOf(paint);
    if (sweepAngle === 0 || !Number.isFinite(startAngle) || Number.isNaN(sweepAngle)) return;
    this.ops.push(arcOp({ left, top, right, bottom }, startAngle, sweepAngle, useCenter, strokeOf(paint), brush));
  }

  /** Strokes a line, whatever the paint's style. */
  drawLine(x0: number, y0: number, x1: number, y1: number, paint: Paint): void {
    const brush = brushOf(paint);
    const { stroke } = paint;
    if (stroke.dash) this.ops.push(pathOp(new Path().moveTo(x0, y0).lineTo(x1, y1), stroke, brush));
    else this.ops.push({ kind: 'line', x0, y0, x1, y1, stroke, brush });
  }

  /** Fills or strokes a path. Later changes to the path do not show. */
  drawPath(path: Path, paint: Paint): void {
    const brush = brushOf(paint);
    this.ops.push(pathOp(requireInstance('path', path, Path), strokeOf(paint), brush));
  }

  /** Draws a mesh of triangles. */
  drawVertices(vertices: Vertices, paint: Paint): void {
    this.ops.push(makeVerticesOp(vertices, brushOf(paint)));
  }

  /** Draws one line of text, shaped by the browser. `x` is its left edge in either `direction`. */
  drawText(
    text: string,
    x: number,
    baselineY: number,
    font: Font,
    paint: Paint,
    direction: LayoutDirection = 'ltr',
  ): void {
    if (typeof text !== 'string') throw new TypeError(`text must be a string, got ${describeValue(text)}.`);
    requireInstance('font', font, Font);
    if (direction !== 'ltr') requireOneOf('direction', direction, ['ltr', 'rtl']);
    const brush = brushOf(paint);
    if (text) this.ops.push({ kind: 'text', text, x, y: baselineY, font, direction, stroke: strokeOf(paint), brush });
  }

  /**
   * Stretches an image over a box, with the alpha, color filter and blend mode of `paint`. An image that is still
   * loading appears when it is ready.
   */
  drawImage(
    image: Image,
    left: number,
    top: number,
    right: number,
    bottom: number,
    paint: Paint | null = null,
    { source, radii = 0, sampling = 'linear' }: DrawImageOptions = {},
  ): void {
    requireImage(image);
    requireOneOf('sampling', sampling, SAMPLINGS);
    const box = boxOp(left, top, right, bottom, radii, paint ? brushOf(paint) : plainBrush());
    const count = this.#saveCount;
    if (!isSimpleBox(box)) {
      this.save();
      this.clipPath(boxPath(box));
    }
    const part = source ? copyRect(source) : null;
    const corners = isSimpleBox(box) ? box.radii : 0;
    this.ops.push({
      kind: 'image',
      ...copyRect(box),
      image,
      source: part,
      radii: corners,
      sampling,
      brush: box.brush,
    });
    this.restoreToCount(count);
  }

  /** Draws the blurred shadow of a rounded box, also where the box itself would be. */
  drawShadow(left: number, top: number, right: number, bottom: number, radii: Radii, shadow: Shadow): void {
    const op = shadowOp({ left, top, right, bottom }, radii, shadow);
    if (op) this.ops.push(op);
  }

  /** Draws the blurred shadow of a filled path. */
  drawPathShadow(path: Path, shadow: Omit<Shadow, 'spread'>): void {
    const { brush, sigma, x, y } = readShadow(shadow);
    const op = pathOp(requireInstance('path', path, Path), null, brush, sigma);
    this.ops.push(SAVE, { kind: 'translate', x, y }, op, RESTORE);
  }

  /** Draws a primitive of your own; see `GeometryStep`. */
  drawStep<Data>(step: GeometryStep<Data>, data: Data, paint: Paint): void {
    recordStep(this.ops, step, data, brushOf(paint));
  }

  #addBox(box: BoxOp): void {
    if (isSimpleBox(box)) {
      // Many views draw one box and no more, and their list is made to measure.
      if (this.ops.length === 0) this.#recorded = [box];
      else this.ops.push(box);
    } else if (!box.borderColor) this.ops.push(pathOp(boxPath(box), box.stroke, box.brush));
    else this.ops.push(pathOp(boxPath(box), null, box.brush), borderOp(box, box.borderColor));
  }

  #concatAbout(a: number, b: number, c: number, d: number, x: number, y: number): void {
    this.ops.push({ kind: 'concat', matrix: [a, b, x - a * x - b * y, c, d, y - c * x - d * y, 0, 0, 1] });
  }
}

function brushOf(paint: Paint): Brush {
  // The shared check sees so many classes that V8 cannot make it fast.
  return (paint instanceof Paint ? paint : requireInstance<Paint>('paint', paint, Paint)).brush;
}

function strokeOf(paint: Paint): Stroke | null {
  return paint.style === 'stroke' ? paint.stroke : null;
}

function copyRect({ left, top, right, bottom }: RectLike): RectLike {
  return { left, top, right, bottom };
}

/** Draws `child` as it is at each frame, under the canvas's current transform and clip. */
export function drawNode(canvas: Canvas, child: DisplayNode): void {
  canvas.ops.push({ kind: 'node', node: child });
}

/** Until the next `restore`, moves what is drawn against the scroll position that the recording node has at each frame. */
export function applyNodeScroll(canvas: Canvas): void {
  canvas.ops.push(SCROLL);
}

/** Draws a PixiJS container as it is at each frame, with its origin at the top left of `box` and cut to it. */
export function drawContainer(canvas: Canvas, container: object, box: RectLike): void {
  canvas.ops.push({ kind: 'embed', ...copyRect(box), container, brush: plainBrush() });
}
