import { Color } from '@chromaview/colors';
import { Rect2i } from '../geometry/rect2i.ts';
import { Matrix } from '../geometry/matrix.ts';
import { AngularGradient, LinearGradient, RadialGradient } from '../graphics/gradient.ts';
import type { Gradient, GradientOptions } from '../graphics/gradient.ts';
import { describeValue, requireFinite, requireOneOf } from '../support/checks.ts';
import { requireStatefulColor, type StatefulColor } from './color-state-list.ts';

/** A gradient that follows the bounds of its shape, laid out as in CSS. */
export interface ShapeGradient extends Pick<GradientOptions, 'positions' | 'tileMode' | 'interpolation'> {
  /** `'linear'` by default. */
  readonly type?: 'linear' | 'radial' | 'angular';
  /** The colors of the stops, in order. */
  readonly colors: readonly StatefulColor[];
  /** Degrees clockwise from up: where a linear gradient heads (180 by default), or an angular one starts (0). */
  readonly angle?: number;
  /** A fraction of the width; 0.5 by default. */
  readonly centerX?: number;
  /** A fraction of the height; 0.5 by default. */
  readonly centerY?: number;
  /** Of a radial gradient, in pixels. By default it reaches the farthest corner. */
  readonly radius?: number;
}

/** A checked copy. */
export function requireGradient(given: ShapeGradient): ShapeGradient {
  if (!Array.isArray(given?.colors)) {
    throw new TypeError(`gradient must be like { colors: ['primary', 'tertiary'] }, got ${describeValue(given)}.`);
  }
  requireOneOf('gradient.type', given.type ?? 'linear', ['linear', 'radial', 'angular']);
  requireFinite('gradient.angle', given.angle ?? 0);
  const colors = given.colors.map((color: StatefulColor, index) =>
    requireStatefulColor(`gradient.colors[${index}]`, color),
  );
  const gradient = Object.freeze({ ...given, colors, positions: given.positions && [...given.positions] });
  // Building it once refuses the remaining mistakes here, and not while drawing. Any color does, since no theme is known yet.
  const standIns = colors.map(() => Color.parse('black'));
  createGradient(gradient, standIns, new Rect2i(0, 0, 1, 1), false);
  return gradient;
}

export function createGradient(
  gradient: ShapeGradient,
  colors: readonly Color[],
  bounds: Readonly<Rect2i>,
  isMirrored: boolean,
): Gradient {
  const { type = 'linear', positions, tileMode, interpolation } = gradient;
  const { left, top, width, height } = bounds;
  const localMatrix = new Matrix();
  if (isMirrored) {
    localMatrix.preTranslate(left * 2 + width, 0);
    localMatrix.preScale(-1, 1);
  }
  const options = { colors, positions, tileMode, interpolation, localMatrix };
  if (type === 'linear') {
    const radians = ((gradient.angle ?? 180) * Math.PI) / 180;
    const [dx, dy] = [Math.sin(radians), -Math.cos(radians)];
    // Long enough that the first and last colors fall exactly on two corners.
    const reach = (Math.abs(width * dx) + Math.abs(height * dy)) / 2;
    const [x, y] = [left + width / 2, top + height / 2];
    const [startX, startY, endX, endY] = [x - dx * reach, y - dy * reach, x + dx * reach, y + dy * reach];
    return new LinearGradient({ ...options, startX, startY, endX, endY });
  }
  const [x, y] = [width * (gradient.centerX ?? 0.5), height * (gradient.centerY ?? 0.5)];
  localMatrix.preTranslate(left + x, top + y);
  if (type === 'radial') {
    const radius = gradient.radius ?? Math.hypot(Math.max(x, width - x), Math.max(y, height - y));
    return new RadialGradient({ ...options, centerX: 0, centerY: 0, radius });
  }
  localMatrix.preRotate((gradient.angle ?? 0) - 90);
  return new AngularGradient({ ...options, centerX: 0, centerY: 0 });
}
