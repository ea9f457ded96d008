// The 3×3 matrices that take one shape to another.

import { requireOneOf } from '../support/checks.ts';
import type { RectLike } from './base-rect.ts';
import { IDENTITY_3, invert3, multiply3, set3 } from './mat3.ts';
import { copyNumbers } from './numbers.ts';

/** `'fill'` stretches each axis. The others keep the proportions and say where the result lies in the spare room. */
export type ScaleToFit = 'fill' | 'start' | 'center' | 'end';

const FITS: readonly ScaleToFit[] = ['fill', 'start', 'center', 'end'];
const SPARE_ROOM_BEFORE = { fill: 0, start: 0, center: 0.5, end: 1 };

export function fitRect(out: number[], from: RectLike, to: RectLike, fit: ScaleToFit): boolean {
  const share = SPARE_ROOM_BEFORE[requireOneOf('fit', fit, FITS)];
  const [fromWidth, fromHeight] = [from.right - from.left, from.bottom - from.top];
  const [toWidth, toHeight] = [to.right - to.left, to.bottom - to.top];
  if (!(fromWidth > 0 && fromHeight > 0)) {
    copyNumbers(IDENTITY_3, out, 9);
    return false;
  }
  if (!(toWidth > 0 && toHeight > 0)) {
    set3(out, 0, 0, 0, 0, 0, 0);
    return true;
  }
  let [scaleX, scaleY] = [toWidth / fromWidth, toHeight / fromHeight];
  if (fit !== 'fill') scaleX = scaleY = Math.min(scaleX, scaleY);
  const x = to.left - from.left * scaleX + (toWidth - fromWidth * scaleX) * share;
  const y = to.top - from.top * scaleY + (toHeight - fromHeight * scaleY) * share;
  set3(out, scaleX, 0, x, 0, scaleY, y);
  return true;
}

/** `from` and `to` each hold the same number of x, y pairs, at most four. A failure leaves `out` alone. */
export function fitPoints(out: number[], from: readonly number[], to: readonly number[]): boolean {
  const source = frameOf(from);
  const target = frameOf(to);
  if (!invert3(source, source) || !target.every(Number.isFinite)) return false;
  multiply3(out, target, source);
  return true;
}

/** The simplest matrix that takes the corners of the unit square, clockwise from the origin, to the given points. */
function frameOf(points: readonly number[]): number[] {
  const [x0 = 0, y0 = 0, x1 = x0 + 1, y1 = y0, x2, y2, x3, y3] = points;
  const [dx, dy] = [x1 - x0, y1 - y0];
  if (points.length <= 4) return set3<number[]>([], dx, -dy, x0, dy, dx, y0);
  if (points.length === 6) return set3<number[]>([], dx, x2 - x1, x0, dy, y2 - y1, y0);

  // With w = 1 at the first corner, the w of its two neighbors follows from where the opposite corner must land.
  const cross = (ax: number, ay: number, bx: number, by: number): number =>
    (ax - x2) * (by - y2) - (ay - y2) * (bx - x2);
  const area = cross(x1, y1, x3, y3);
  const w1 = cross(x0, y0, x3, y3) / area;
  const w3 = cross(x1, y1, x0, y0) / area;
  return set3<number[]>([], w1 * x1 - x0, w3 * x3 - x0, x0, w1 * y1 - y0, w3 * y3 - y0, y0, w1 - 1, w3 - 1, 1);
}
