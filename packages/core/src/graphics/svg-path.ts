import { describeValue } from '../support/checks.ts';

interface PathBuilder {
  moveTo(x: number, y: number): unknown;
  lineTo(x: number, y: number): unknown;
  quadTo(controlX: number, controlY: number, x: number, y: number): unknown;
  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): unknown;
  ellipseTo(cx: number, cy: number, rx: number, ry: number, rotation: number, start: number, sweep: number): unknown;
  close(): unknown;
}

type Point = readonly [number, number];

const COMMAND = /[\s,]*([mlhvcsqtaz])/iy;
const NUMBER = /[\s,]*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy;
// An arc's flags are single digits with no need of a separator ("a1 1 0 011 1"), as in most minified icons.
const FLAG = /[\s,]*([01])/y;
const END = /[\s,]*($)/y;

class Scanner {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  accept(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const token = pattern.exec(this.#text)?.[1];
    if (token !== undefined) this.#at = pattern.lastIndex;
    return token;
  }

  number(): number {
    return Number(this.accept(NUMBER) ?? this.fail('a number'));
  }

  flag(): boolean {
    return (this.accept(FLAG) ?? this.fail('an arc flag, 0 or 1,')) === '1';
  }

  fail(expected: string): never {
    throw new SyntaxError(`SVG path text needs ${expected} at position ${this.#at} of ${describeValue(this.#text)}.`);
  }
}

/** Adds the outline described by the `d` attribute of an SVG path. */
export function appendSvgPath(path: PathBuilder, text: string): void {
  const scanner = new Scanner(text);
  let current: Point = [0, 0];
  let start = current;
  let control = current;
  let command = '';
  let previous = '';

  while (scanner.accept(END) === undefined) {
    command = scanner.accept(COMMAND) ?? (command || scanner.fail('a command letter'));
    const kind = command.toUpperCase();
    if (!previous && kind !== 'M') scanner.fail('a move (M) before the command');
    const [originX, originY] = kind === command ? [0, 0] : current;
    const point = (): Point => [originX + scanner.number(), originY + scanner.number()];
    const mirroredControl = (after: string): Point =>
      after.includes(previous) ? [2 * current[0] - control[0], 2 * current[1] - control[1]] : current;

    if (kind === 'M') {
      path.moveTo(...(start = current = point()));
      command = command === 'M' ? 'L' : 'l';
    } else if (kind === 'L') path.lineTo(...(current = point()));
    else if (kind === 'H') path.lineTo(...(current = [originX + scanner.number(), current[1]]));
    else if (kind === 'V') path.lineTo(...(current = [current[0], originY + scanner.number()]));
    else if (kind === 'C' || kind === 'S') {
      const first = kind === 'C' ? point() : mirroredControl('CS');
      path.cubicTo(...first, ...(control = point()), ...(current = point()));
    } else if (kind === 'Q' || kind === 'T') {
      path.quadTo(...(control = kind === 'Q' ? point() : mirroredControl('QT')), ...(current = point()));
    } else if (kind === 'A') {
      const radii: Point = [Math.abs(scanner.number()), Math.abs(scanner.number())];
      const rotation = (scanner.number() * Math.PI) / 180;
      appendArc(path, current, radii, rotation, scanner.flag(), scanner.flag(), (current = point()));
    } else {
      path.close();
      current = start;
      command = '';
    }
    previous = kind;
  }
}

function appendArc(
  path: PathBuilder,
  from: Point,
  [rx, ry]: Point,
  rotation: number,
  isLarge: boolean,
  isClockwise: boolean,
  to: Point,
): void {
  if (from[0] === to[0] && from[1] === to[1]) return;
  if (rx === 0 || ry === 0) return void path.lineTo(...to);

  // Work where the ellipse is a unit circle and the chord's midpoint is the origin; (u, v) is then the start point.
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const [dx, dy] = [(from[0] - to[0]) / 2, (from[1] - to[1]) / 2];
  const [rawU, rawV] = [(dx * cos + dy * sin) / rx, (dy * cos - dx * sin) / ry];
  const growth = Math.max(1, Math.hypot(rawU, rawV));
  const [u, v] = [rawU / growth, rawV / growth];
  const halfChord = Math.min(1, Math.hypot(u, v));
  const side = ((isLarge === isClockwise ? -1 : 1) * Math.sqrt(1 - halfChord * halfChord)) / halfChord;
  const [centerU, centerV] = [side * v, -side * u];

  const small = 2 * Math.asin(halfChord);
  const sweep = (isLarge ? 2 * Math.PI - small : small) * (isClockwise ? 1 : -1);
  const [offsetX, offsetY] = [centerU * rx * growth, centerV * ry * growth];
  const cx = to[0] + dx + offsetX * cos - offsetY * sin;
  const cy = to[1] + dy + offsetX * sin + offsetY * cos;
  path.ellipseTo(cx, cy, rx * growth, ry * growth, rotation, Math.atan2(v - centerV, u - centerU), sweep);
}
