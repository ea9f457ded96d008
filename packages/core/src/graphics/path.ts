import type { RectLike } from '../geometry/base-rect.ts';
import type { Matrix } from '../geometry/matrix.ts';
import { requireInstance, requireOneOf } from '../support/checks.ts';
import { CLOSE, CUBIC, LINE, MOVE, PathData, transformCommands, type FillRule } from './path-data.ts';
import { fitRadii, radiusAt, type Radii } from './radii.ts';
import { appendSvgPath } from './svg-path.ts';
import { valuesOf } from './transform.ts';

const RADIANS = Math.PI / 180;

/** An outline of lines and curves. Angles are in degrees, clockwise from the positive x axis. */
export class Path {
  #commands: number[] = [];
  #fillRule: FillRule = 'nonzero';
  #data: PathData | null = null;
  #x = 0;
  #y = 0;
  #startX = 0;
  #startY = 0;

  /** Starts empty, as a copy of another path, or from SVG path text such as `'M4 12l5 5L20 6'`. */
  constructor(source?: Path | string, fillRule?: FillRule) {
    if (typeof source === 'string') appendSvgPath(this, source);
    else if (source !== undefined) this.addPath(source).fillRule = source.fillRule;
    if (fillRule !== undefined) this.fillRule = fillRule;
  }

  /** `'nonzero'` by default. */
  get fillRule(): FillRule {
    return this.#fillRule;
  }
  set fillRule(value: FillRule) {
    this.#fillRule = requireOneOf('fillRule', value, ['nonzero', 'evenodd']);
    this.#data = null;
  }

  /** Whether nothing has been added. */
  get isEmpty(): boolean {
    return this.#commands.length === 0;
  }

  /** The box around all points, control points included. */
  get bounds(): RectLike {
    const { left, top, right, bottom } = this.data;
    return { left, top, right, bottom };
  }

  /** @internal An immutable copy, shared by the draw calls made before the next change. */
  get data(): PathData {
    return (this.#data ??= new PathData(this.#commands.slice(), this.#fillRule));
  }

  /** Removes every contour and keeps the fill rule. */
  reset(): this {
    this.#commands = [];
    this.#startX = this.#startY = 0;
    return this.#arriveAt(0, 0);
  }

  /** Starts a new contour. */
  moveTo(x: number, y: number): this {
    this.#commands.push(MOVE, x, y);
    this.#startX = x;
    this.#startY = y;
    return this.#arriveAt(x, y);
  }

  /** On an empty path, this and the curves start from (0, 0). */
  lineTo(x: number, y: number): this {
    if (this.isEmpty) this.moveTo(0, 0);
    this.#commands.push(LINE, x, y);
    return this.#arriveAt(x, y);
  }

  /** Continues with a quadratic Bézier curve to (x, y). */
  quadTo(controlX: number, controlY: number, x: number, y: number): this {
    const [x2, y2] = [controlX * 2, controlY * 2];
    return this.cubicTo((this.#x + x2) / 3, (this.#y + y2) / 3, (x + x2) / 3, (y + y2) / 3, x, y);
  }

  /** Continues with a cubic Bézier curve, through two control points to (x, y). */
  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    if (this.isEmpty) this.moveTo(0, 0);
    this.#commands.push(CUBIC, x1, y1, x2, y2, x, y);
    return this.#arriveAt(x, y);
  }

  /** Continues with a line to the start of an arc of the oval in the box, then with the arc. */
  arcTo(left: number, top: number, right: number, bottom: number, startAngle: number, sweepAngle: number): this {
    return this.#arc(left, top, right, bottom, startAngle, sweepAngle, this.isEmpty);
  }

  /** Joins the contour to its start with a line. */
  close(): this {
    if (!this.isEmpty) this.#commands.push(CLOSE);
    return this.#arriveAt(this.#startX, this.#startY);
  }

  /** Starts a new contour with an arc of the oval in the box. */
  addArc(left: number, top: number, right: number, bottom: number, startAngle: number, sweepAngle: number): this {
    return this.#arc(left, top, right, bottom, startAngle, sweepAngle, true);
  }

  /** Adds a box as a closed contour. */
  addRect(left: number, top: number, right: number, bottom: number): this {
    return this.moveTo(left, top).lineTo(right, top).lineTo(right, bottom).lineTo(left, bottom).close();
  }

  /** Adds a rounded box as a closed contour. */
  addRoundRect(left: number, top: number, right: number, bottom: number, radii: Radii): this {
    const fitted = fitRadii(radii, Math.abs(right - left), Math.abs(bottom - top));
    const [a, b, c, d] = [0, 1, 2, 3].map((corner) => 2 * radiusAt(fitted, corner));
    return this.moveTo(left + a / 2, top)
      .arcTo(right - b, top, right, top + b, 270, b && 90)
      .arcTo(right - c, bottom - c, right, bottom, 0, c && 90)
      .arcTo(left, bottom - d, left + d, bottom, 90, d && 90)
      .arcTo(left, top, left + a, top + a, 180, a && 90)
      .close();
  }

  /** Adds the oval that fits the box as a closed contour. */
  addOval(left: number, top: number, right: number, bottom: number): this {
    return this.addArc(left, top, right, bottom, 0, 360).close();
  }

  /** Adds a circle as a closed contour. */
  addCircle(centerX: number, centerY: number, radius: number): this {
    return this.addOval(centerX - radius, centerY - radius, centerX + radius, centerY + radius);
  }

  /** Adds the contours of another path, moved by `matrix` if one is given. */
  addPath(path: Path, matrix?: Matrix): this {
    const { commands } = requireInstance('path', path, Path).data;
    return this.#append(matrix ? transformCommands(commands, valuesOf('matrix', matrix)) : commands);
  }

  /** Moves every point by `matrix`, in place. */
  transform(matrix: Matrix): this {
    const commands = transformCommands(this.#commands, valuesOf('matrix', matrix));
    return this.reset().#append(commands);
  }

  #append(commands: readonly number[]): this {
    new PathData(commands, this.#fillRule).trace({
      moveTo: (x, y) => this.moveTo(x, y),
      lineTo: (x, y) => this.lineTo(x, y),
      bezierCurveTo: (x1, y1, x2, y2, x, y) => this.cubicTo(x1, y1, x2, y2, x, y),
      closePath: () => this.close(),
    });
    return this;
  }

  #arc(left: number, top: number, right: number, bottom: number, start: number, sweep: number, isNew: boolean): this {
    const [rx, ry] = [(right - left) / 2, (bottom - top) / 2];
    const [cx, cy] = [left + rx, top + ry];
    const [x, y] = [cx + rx * Math.cos(start * RADIANS), cy + ry * Math.sin(start * RADIANS)];
    if (isNew) this.moveTo(x, y);
    else if (!(Math.hypot(x - this.#x, y - this.#y) < 1e-9)) this.lineTo(x, y);
    const limited = Math.max(-360, Math.min(360, sweep));
    return this.ellipseTo(cx, cy, rx, ry, 0, start * RADIANS, limited * RADIANS);
  }

  /** @internal Continues along an ellipse on which the current point lies at `start`. Angles are in radians. */
  ellipseTo(cx: number, cy: number, rx: number, ry: number, rotation: number, start: number, sweep: number): this {
    // A cubic strays from an eighth of a circle by 4 millionths of the radius.
    const pieces = Math.ceil(Math.abs(sweep) / (Math.PI / 4) - 1e-9);
    const handle = (4 / 3) * Math.tan(sweep / pieces / 4);
    const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
    const pointAt = (angle: number, alongTangent: number): [number, number] => {
      const u = rx * (Math.cos(angle) - alongTangent * Math.sin(angle));
      const v = ry * (Math.sin(angle) + alongTangent * Math.cos(angle));
      return [cx + u * cos - v * sin, cy + u * sin + v * cos];
    };
    for (let piece = 0; piece < pieces; piece++) {
      const [from, to] = [start + (sweep * piece) / pieces, start + (sweep * (piece + 1)) / pieces];
      this.cubicTo(...pointAt(from, handle), ...pointAt(to, -handle), ...pointAt(to, 0));
    }
    return this;
  }

  #arriveAt(x: number, y: number): this {
    this.#x = x;
    this.#y = y;
    this.#data = null;
    return this;
  }
}
