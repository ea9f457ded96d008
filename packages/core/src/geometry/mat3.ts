// Arithmetic on 3×3 matrices held as nine numbers, row by row. They act on column vectors (x, y, 1).

import type { BaseRect, RectLike } from './base-rect.ts';
import type { NumberArray } from './numbers.ts';

export type Mat3 = ArrayLike<number>;

export const IDENTITY_3: readonly number[] = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** Points with a smaller w are behind the eye, or so near it that they have no useful place. */
export const MIN_W = 2 ** -14;

// prettier-ignore
export function set3<T extends NumberArray>(
  out: T,
  a: number, b: number, c: number,
  d: number, e: number, f: number,
  g = 0, h = 0, i = 1,
): T {
  // Adding zero turns -0 into 0, so that equal matrices also print and compare deeply as equal.
  out[0] = a + 0; out[1] = b + 0; out[2] = c + 0;
  out[3] = d + 0; out[4] = e + 0; out[5] = f + 0;
  out[6] = g + 0; out[7] = h + 0; out[8] = i + 0;
  return out;
};

/** `out` = `a` × `b`, and may be either of them. */
export function multiply3(out: NumberArray, a: Mat3, b: Mat3): void {
  set3(
    out,
    a[0] * b[0] + a[1] * b[3] + a[2] * b[6],
    a[0] * b[1] + a[1] * b[4] + a[2] * b[7],
    a[0] * b[2] + a[1] * b[5] + a[2] * b[8],
    a[3] * b[0] + a[4] * b[3] + a[5] * b[6],
    a[3] * b[1] + a[4] * b[4] + a[5] * b[7],
    a[3] * b[2] + a[4] * b[5] + a[5] * b[8],
    a[6] * b[0] + a[7] * b[3] + a[8] * b[6],
    a[6] * b[1] + a[7] * b[4] + a[8] * b[7],
    a[6] * b[2] + a[7] * b[5] + a[8] * b[8],
  );
}

/** A determinant this small beside the terms that it is summed from is rounding error. */
export const SINGULAR_RATIO = 1e-14;

/** Returns false, and leaves `out` alone, when there is no inverse. `out` may be `m`. */
export function invert3(out: NumberArray, m: Mat3): boolean {
  const { abs } = Math;
  const first = m[4] * m[8] - m[5] * m[7];
  const second = m[5] * m[6] - m[3] * m[8];
  const third = m[3] * m[7] - m[4] * m[6];
  const determinant = m[0] * first + m[1] * second + m[2] * third;
  const magnitude = abs(m[0] * first) + abs(m[1] * second) + abs(m[2] * third);
  if (!(abs(determinant) > magnitude * SINGULAR_RATIO) || !Number.isFinite(1 / determinant)) return false;
  set3(
    out,
    first / determinant,
    (m[2] * m[7] - m[1] * m[8]) / determinant,
    (m[1] * m[5] - m[2] * m[4]) / determinant,
    second / determinant,
    (m[0] * m[8] - m[2] * m[6]) / determinant,
    (m[2] * m[3] - m[0] * m[5]) / determinant,
    third / determinant,
    (m[1] * m[6] - m[0] * m[7]) / determinant,
    (m[0] * m[4] - m[1] * m[3]) / determinant,
  );
  return true;
}

export function projectW(m: Mat3, x: number, y: number): number {
  return m[6] * x + m[7] * y + m[8];
}

export function projectX(m: Mat3, x: number, y: number): number {
  return (m[0] * x + m[1] * y + m[2]) / projectW(m, x, y);
}

export function projectY(m: Mat3, x: number, y: number): number {
  return (m[3] * x + m[4] * y + m[5]) / projectW(m, x, y);
}

/** The least factor by which a short line through a point is lengthened, over all directions. 0 behind the eye. */
export function leastStretch(m: Mat3, x: number, y: number): number {
  const w = projectW(m, x, y);
  if (!(w >= MIN_W)) return 0;
  const u = projectX(m, x, y);
  const v = projectY(m, x, y);
  // The smaller singular value of the Jacobian [a b; c d], as the determinant over the larger, which loses no digits.
  const a = (m[0] - u * m[6]) / w;
  const b = (m[1] - u * m[7]) / w;
  const c = (m[3] - v * m[6]) / w;
  const d = (m[4] - v * m[7]) / w;
  const larger = (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
  return Math.abs(a * d - b * c) / larger || 0;
}

/** Cutting one corner off a rectangle leaves five, and nothing leaves more. */
export const outline = new Float64Array(10);

/** Fills `outline` with the x, y pairs of the part of `rect` in front of the eye, unmapped. Returns the entries used. */
export function clipToFront(m: Mat3, rect: RectLike): number {
  let length = 0;
  let lastX = rect.left;
  let lastY = rect.bottom;
  let lastW = projectW(m, lastX, lastY);
  for (let corner = 0; corner < 4; corner++) {
    const x = corner === 1 || corner === 2 ? rect.right : rect.left;
    const y = corner < 2 ? rect.top : rect.bottom;
    const w = projectW(m, x, y);
    if (w >= MIN_W !== lastW >= MIN_W) {
      const fraction = (MIN_W - lastW) / (w - lastW);
      outline[length++] = lastX + (x - lastX) * fraction;
      outline[length++] = lastY + (y - lastY) * fraction;
    }
    if (w >= MIN_W) {
      outline[length++] = x;
      outline[length++] = y;
    }
    lastX = x;
    lastY = y;
    lastW = w;
  }
  return length;
}

/** Sets `out`, which may be `rect`, to the bounds of the mapped part of `rect` that is in front of the eye. */
export function projectBounds<T extends BaseRect>(m: Mat3, rect: RectLike, out: T): T {
  const length = clipToFront(m, rect);
  if (length === 0) return out.setEmpty();
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let i = 0; i < length; i += 2) {
    const x = projectX(m, outline[i], outline[i + 1]);
    const y = projectY(m, outline[i], outline[i + 1]);
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return out.set(left, top, right, bottom);
}
