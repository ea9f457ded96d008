/** What counts as the inside of a path that crosses itself, as in SVG. */
export type FillRule = 'nonzero' | 'evenodd';

// A path is a flat list of commands, each followed by the x and y of its points.
export const MOVE = 0;
export const LINE = 1;
export const CUBIC = 2;
export const CLOSE = 3;
const COORDINATES = [2, 2, 6, 0];

/** The part of a Canvas 2D context that takes an outline. */
export type PathSink = Pick<CanvasPath, 'moveTo' | 'lineTo' | 'bezierCurveTo' | 'closePath'>;

/** Paths up to this many numbers are told apart by content, so that one made anew in each `onDraw` is still cached. */
const LONGEST_CONTENT_KEY = 400;
let lastId = 0;

/** The immutable form of a `Path`, which display lists hold. */
export class PathData {
  readonly commands: readonly number[];
  readonly fillRule: FillRule;
  /** The box around all points; NaN if one of them is. */
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  #key: string | undefined;

  constructor(commands: readonly number[], fillRule: FillRule) {
    this.commands = commands;
    this.fillRule = fillRule;
    const [, firstX = 0, firstY = 0] = commands;
    let [left, top, right, bottom] = [firstX, firstY, firstX, firstY];
    for (let at = 0; at < commands.length;) {
      const end = at + 1 + COORDINATES[commands[at]];
      for (at++; at < end; at += 2) {
        left = Math.min(left, commands[at]);
        right = Math.max(right, commands[at]);
        top = Math.min(top, commands[at + 1]);
        bottom = Math.max(bottom, commands[at + 1]);
      }
    }
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  /** Equal only for paths that cover the same area. */
  get key(): string {
    const { commands, fillRule } = this;
    return (this.#key ??= commands.length > LONGEST_CONTENT_KEY ? `#${++lastId}` : `${fillRule} ${commands.join()}`);
  }

  trace(sink: PathSink): void {
    trace(this.commands, sink);
  }
}

function trace(c: readonly number[], sink: PathSink): void {
  for (let at = 0; at < c.length; at += 1 + COORDINATES[c[at]]) {
    if (c[at] === MOVE) sink.moveTo(c[at + 1], c[at + 2]);
    else if (c[at] === LINE) sink.lineTo(c[at + 1], c[at + 2]);
    else if (c[at] === CUBIC) sink.bezierCurveTo(c[at + 1], c[at + 2], c[at + 3], c[at + 4], c[at + 5], c[at + 6]);
    else sink.closePath();
  }
}

/** A cubic in perspective is no longer a cubic, so it becomes this many lines. */
const PERSPECTIVE_PIECES = 24;

/** Points at or behind the eye are treated as lying this near to it. */
export const NEAREST_W = 1e-4;

/** The commands with their points mapped by the 3×3 matrix `m`. */
export function transformCommands(commands: readonly number[], m: ArrayLike<number>): number[] {
  const hasPerspective = m[6] !== 0 || m[7] !== 0;
  const out: number[] = [];
  let [lastX, lastY, startX, startY] = [0, 0, 0, 0];
  const map = (x: number, y: number): [number, number] => {
    const w = Math.max(m[6] * x + m[7] * y + m[8], NEAREST_W);
    [lastX, lastY] = [x, y];
    return [(m[0] * x + m[1] * y + m[2]) / w, (m[3] * x + m[4] * y + m[5]) / w];
  };
  trace(commands, {
    moveTo(x, y) {
      out.push(MOVE, ...map(x, y));
      [startX, startY] = [x, y];
    },
    lineTo: (x, y) => out.push(LINE, ...map(x, y)),
    bezierCurveTo(x1, y1, x2, y2, x3, y3) {
      const [x0, y0] = [lastX, lastY];
      if (!hasPerspective) out.push(CUBIC, ...map(x1, y1), ...map(x2, y2), ...map(x3, y3));
      for (let piece = 1; hasPerspective && piece <= PERSPECTIVE_PIECES; piece++) {
        const t = piece / PERSPECTIVE_PIECES;
        out.push(LINE, ...map(cubicAt(t, x0, x1, x2, x3), cubicAt(t, y0, y1, y2, y3)));
      }
    },
    closePath() {
      out.push(CLOSE);
      [lastX, lastY] = [startX, startY];
    },
  });
  return out;
}

function cubicAt(t: number, p0: number, p1: number, p2: number, p3: number): number {
  const s = 1 - t;
  return s * s * (s * p0 + 3 * t * p1) + t * t * (3 * s * p2 + t * p3);
}
