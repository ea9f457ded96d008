import type { Color, ColorLike } from '@chromaview/colors';
import type { RectLike } from '../geometry/base-rect.ts';
import { requireFinite, requireNonNegative } from '../support/checks.ts';
import { requireColor } from './color-input.ts';
import type { BoxOp, DrawOp, PathOp } from './display-list.ts';
import { makeBrush, type Brush, type Stroke } from './paint.ts';
import { Path } from './path.ts';
import { fitRadii, growRadii, staysInQuadrants, type Radii } from './radii.ts';

// Each function picks the cheapest operation that draws a shape exactly: a quad if there is one for it, or else a path.

/** A shadow as in CSS `box-shadow`. Lengths are 0 by default. */
export interface Shadow {
  /** With the alpha of the shadow's darkest part. */
  readonly color: ColorLike;
  /** The blur radius, which is twice the standard deviation. */
  readonly blur?: number;
  /** To the right; 0 by default. */
  readonly offsetX?: number;
  /** Downward; 0 by default. */
  readonly offsetY?: number;
  /** Grows the shape before it is blurred. Boxes only. */
  readonly spread?: number;
}

export function pathOp(path: Path, stroke: Stroke | null, brush: Brush, sigma = 0): PathOp {
  return { kind: 'path', path: path.data, stroke, sigma, brush };
}

/** A filled box that snaps, with its edges put in order and its radii fitted. */
export function boxOp(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  radii: Radii,
  brush: Brush,
  stroke: Stroke | null = null,
  snaps = true,
  borderWidth = 0,
  borderColor: Color | null = null,
): BoxOp {
  const left = Math.min(x0, x1);
  const top = Math.min(y0, y1);
  const right = Math.max(x0, x1);
  const bottom = Math.max(y0, y1);
  const fitted = fitRadii(radii, right - left, bottom - top);
  return { kind: 'box', left, top, right, bottom, radii: fitted, snaps, stroke, borderWidth, borderColor, brush };
}

/** Whether the box shader can draw this box. */
export function isSimpleBox({ left, top, right, bottom, radii, stroke }: BoxOp): boolean {
  if (!staysInQuadrants(radii, right - left, bottom - top)) return false;
  if (!stroke) return true;
  const hasSharpCorner = typeof radii === 'number' ? radii === 0 : radii.includes(0);
  const isBeveled = stroke.join === 'bevel' || (stroke.join === 'miter' && stroke.miter < Math.SQRT2);
  return !stroke.dash && !(hasSharpCorner && isBeveled);
}

export function boxPath({ left, top, right, bottom, radii }: RectLike & { radii: Radii }): Path {
  return new Path().addRoundRect(left, top, right, bottom, radii);
}

/** The border of a box, as the area between two outlines. */
export function borderOp(box: BoxOp, color: Color): PathOp {
  const { left, top, right, bottom, radii, borderWidth: width, brush } = box;
  const ring = new Path(boxPath(box), 'evenodd');
  if (width * 2 < Math.min(right - left, bottom - top)) {
    ring.addRoundRect(left + width, top + width, right - width, bottom - width, growRadii(radii, -width));
  }
  return pathOp(ring, null, { ...brush, color, shader: null });
}

export function ovalOp({ left, top, right, bottom }: RectLike, stroke: Stroke | null, brush: Brush): DrawOp {
  const isCircle = Math.abs(Math.abs(right - left) - Math.abs(bottom - top)) < 1e-6;
  if (isCircle && !stroke?.dash) return boxOp(left, top, right, bottom, Infinity, brush, stroke, false);
  return pathOp(new Path().addOval(left, top, right, bottom), stroke, brush);
}

export function arcOp(
  oval: RectLike,
  startAngle: number,
  sweepAngle: number,
  useCenter: boolean,
  stroke: Stroke | null,
  brush: Brush,
): DrawOp {
  if (Math.abs(sweepAngle) >= 360 && !stroke?.dash) return ovalOp(oval, stroke, brush);
  const { left, top, right, bottom } = oval;
  const [centerX, centerY, radius] = [(left + right) / 2, (top + bottom) / 2, (right - left) / 2];
  const isCircle = Math.abs(bottom - centerY - radius) < 1e-6;
  if (isCircle && !useCenter && stroke && !stroke.dash && stroke.cap !== 'square' && stroke.width < radius * 2) {
    const middleAngle = (((startAngle + sweepAngle / 2) % 360) * Math.PI) / 180;
    const halfSweep = (Math.abs(sweepAngle) * Math.PI) / 360;
    return { kind: 'arc', centerX, centerY, radius, middleAngle, halfSweep, stroke, brush };
  }
  const path = useCenter ? new Path().moveTo(centerX, centerY) : new Path();
  path.arcTo(left, top, right, bottom, startAngle, sweepAngle);
  return pathOp(useCenter ? path.close() : path, stroke, brush);
}

export function readShadow(shadow: Shadow): { brush: Brush; sigma: number; x: number; y: number; spread: number } {
  return {
    brush: makeBrush(requireColor('color', shadow.color), 1, null, null, 'src_over'),
    sigma: requireNonNegative('blur', shadow.blur ?? 0) / 2,
    x: requireFinite('offsetX', shadow.offsetX ?? 0),
    y: requireFinite('offsetY', shadow.offsetY ?? 0),
    spread: requireFinite('spread', shadow.spread ?? 0),
  };
}

/** Null if a negative spread leaves nothing. */
export function shadowOp(edges: RectLike, radii: Radii, shadow: Shadow): DrawOp | null {
  const { brush, sigma, x, y, spread } = readShadow(shadow);
  const [left, top] = [edges.left + x - spread, edges.top + y - spread];
  const [right, bottom] = [edges.right + x + spread, edges.bottom + y + spread];
  if (!(left < right && top < bottom)) return null;
  const fitted = fitRadii(radii, edges.right - edges.left, edges.bottom - edges.top);
  const box = boxOp(left, top, right, bottom, growRadii(fitted, spread), brush);
  if (!isSimpleBox(box)) return pathOp(boxPath(box), null, brush, sigma);
  return sigma > 0 ? { kind: 'shadow', left, top, right, bottom, radii: box.radii, sigma, brush } : box;
}
