import { Color, ColorSpace, type MixOptions, type ColorLike } from '@chromaview/colors';
import type { Matrix } from '../geometry/matrix.ts';
import { describeValue, requireFinite, requireOneOf, requirePositive } from '../support/checks.ts';
import { clamp } from '../support/math.ts';
import { requireColor } from './color-input.ts';
import { Shader, TILE_MODES, type TileMode } from './shader.ts';
import { invertLocalMatrix, multiply, type MatrixValues } from './transform.ts';

/** How the colors between two stops are found: the `space`, `hue` and `premultiplied` options of `Color.mix`. */
export type GradientInterpolation = MixOptions;

/** The options that every gradient takes. */
export interface GradientOptions {
  /** One or more colors, in any spaces. */
  readonly colors: readonly ColorLike[];
  /** One for each color, from 0 to 1 and never falling; two equal ones make a hard stop. Evenly spread by default. */
  readonly positions?: readonly number[] | null;
  /** `'clamp'` by default. */
  readonly tileMode?: TileMode;
  /** By default premultiplied, in sRGB if every color is an sRGB color and in Oklab otherwise. */
  readonly interpolation?: GradientInterpolation;
  /** Moves the gradient, and not the shape that it fills. */
  readonly localMatrix?: Matrix | null;
}

/** A color at a place on a gradient's line. */
export interface GradientStop {
  /** From 0 to 1. */
  readonly position: number;
  /** In the space that it was given in. */
  readonly color: Color;
}

/** What the three gradients share: colors along a line from 0 to 1. */
export abstract class Gradient extends Shader {
  /** In order; the first is at 0 and the last at 1. */
  readonly stops: readonly GradientStop[];
  /** What shows before position 0 and after position 1. */
  readonly tileMode: TileMode;
  /** How the colors between two stops are found. */
  readonly interpolation: GradientInterpolation;
  /** @internal In it the position on the line is x, the distance from the origin, or the angle about it. */
  readonly toShaderSpace: MatrixValues;

  protected constructor(options: GradientOptions, toUnitSpace: MatrixValues) {
    super();
    this.stops = makeStops(options);
    this.tileMode = requireOneOf('tileMode', options.tileMode ?? 'clamp', TILE_MODES);
    const { space, hue, premultiplied = true } = options.interpolation ?? {};
    const defaultSpace = this.stops.every(({ color }) => color.space.isSrgb) ? 'srgb' : 'oklab';
    this.interpolation = Object.freeze({ space: space ?? defaultSpace, hue, premultiplied });
    this.toShaderSpace = multiply(toUnitSpace, invertLocalMatrix(options.localMatrix));
    // Mixing once refuses a bad interpolation here, where the mistake was made, and not while rendering.
    this.mixStops(0, 0.5);
  }

  /** @internal The color at `fraction` of the way from the stop at `index` to the next. */
  mixStops(index: number, fraction: number): Color {
    return this.stops[index].color.mix(this.stops[index + 1].color, fraction, this.interpolation);
  }
}

function makeStops({ colors, positions }: GradientOptions): readonly GradientStop[] {
  if (!Array.isArray(colors) || colors.length === 0) {
    throw new TypeError(`colors must be an array of one or more colors, got ${describeValue(colors)}.`);
  }
  if (positions && positions.length !== colors.length) {
    throw new RangeError(`positions must have one entry for each of ${colors.length} colors, got ${positions.length}.`);
  }
  let previous = 0;
  const stops = colors.map((color: ColorLike, index): GradientStop => {
    const wanted = positions ? positions[index] : index / Math.max(1, colors.length - 1);
    previous = clamp(requireFinite(`positions[${index}]`, wanted), previous, 1);
    return { position: previous, color: requireColor(`colors[${index}]`, color) };
  });
  if (stops[0].position > 0) stops.unshift({ position: 0, color: stops[0].color });
  if (previous < 1) stops.push({ position: 1, color: stops[stops.length - 1].color });
  return Object.freeze(stops);
}

/** Describes a `LinearGradient`. */
export interface LinearGradientOptions extends GradientOptions {
  /** The x of position 0, in canvas coordinates. */
  readonly startX: number;
  /** The y of position 0. */
  readonly startY: number;
  /** The x of position 1. */
  readonly endX: number;
  /** The y of position 1. */
  readonly endY: number;
}

/** Colors along the line from a start point to an end point. If the two coincide, it shows its last color. */
export class LinearGradient extends Gradient {
  /** The x of position 0, in canvas coordinates. */
  readonly startX: number;
  /** The y of position 0. */
  readonly startY: number;
  /** The x of position 1. */
  readonly endX: number;
  /** The y of position 1. */
  readonly endY: number;

  constructor(options: LinearGradientOptions) {
    const { startX, startY, endX, endY } = options;
    const dx = requireFinite('endX', endX) - requireFinite('startX', startX);
    const dy = requireFinite('endY', endY) - requireFinite('startY', startY);
    const squared = dx * dx + dy * dy;
    const along = squared > 0 ? [dx / squared, dy / squared, -(startX * dx + startY * dy) / squared] : [0, 0, 0.999999];
    super(options, [...along, 0, 0, 0, 0, 0, 1]);
    this.startX = startX;
    this.startY = startY;
    this.endX = endX;
    this.endY = endY;
  }
}

/** Describes a `RadialGradient`. */
export interface RadialGradientOptions extends GradientOptions {
  /** The x of the center, in canvas coordinates. */
  readonly centerX: number;
  /** The y of the center, in canvas coordinates. */
  readonly centerY: number;
  /** How far position 1 is from the center. */
  readonly radius: number;
}

/** Colors from a center out to a circle. A `localMatrix` makes it an ellipse. */
export class RadialGradient extends Gradient {
  /** The x of the center, in canvas coordinates. */
  readonly centerX: number;
  /** The y of the center, in canvas coordinates. */
  readonly centerY: number;
  /** How far position 1 is from the center. */
  readonly radius: number;

  constructor(options: RadialGradientOptions) {
    super(options, aboutCenter(options, 1 / requirePositive('radius', options.radius)));
    this.centerX = options.centerX;
    this.centerY = options.centerY;
    this.radius = options.radius;
  }
}

/** Describes an `AngularGradient`. */
export interface AngularGradientOptions extends GradientOptions {
  /** The x of the center, in canvas coordinates. */
  readonly centerX: number;
  /** The y of the center, in canvas coordinates. */
  readonly centerY: number;
  /** Where position 0 lies, in degrees clockwise from the positive x axis; 0 by default. May be negative. */
  readonly startAngle?: number;
  /** Where position 1 lies; 360 by default. It must be more than `startAngle`, and may be more than 360. */
  readonly endAngle?: number;
}

/** Colors around a center, also called a sweep or conic gradient. It shows the angles from 0 to 360 degrees. */
export class AngularGradient extends Gradient {
  /** The x of the center, in canvas coordinates. */
  readonly centerX: number;
  /** The y of the center, in canvas coordinates. */
  readonly centerY: number;
  /** An angle of `turns` (1 is 360 degrees) shows the position `(turns + tBias) × tScale`. */
  readonly tBias: number;
  /** 360 divided by the degrees from the start angle to the end angle; see `tBias`. */
  readonly tScale: number;

  constructor(options: AngularGradientOptions) {
    super(options, aboutCenter(options, 1));
    const { startAngle = 0, endAngle = 360 } = options;
    if (requireFinite('startAngle', startAngle) >= requireFinite('endAngle', endAngle)) {
      throw new RangeError(`startAngle must be less than endAngle, got ${startAngle} and ${endAngle}.`);
    }
    this.centerX = options.centerX;
    this.centerY = options.centerY;
    this.tBias = 0 - startAngle / 360;
    this.tScale = 360 / (endAngle - startAngle);
  }

  /**
   * The same from flat arrays, of which the first `colorCount` stops are taken.
   * `colors` holds unpremultiplied R, G, B, A for each stop, in `colorSpace` (sRGB if null).
   */
  static make(
    centerX: number,
    centerY: number,
    startAngle: number,
    endAngle: number,
    colors: ArrayLike<number>,
    colorSpace: ColorSpace | null = null,
    positions: ArrayLike<number> | null = null,
    colorCount: number = Math.floor(colors.length / 4),
    tileMode?: TileMode,
    interpolation?: GradientInterpolation,
    localMatrix?: Matrix | null,
  ): AngularGradient {
    if (!Number.isInteger(colorCount) || colorCount < 1 || colorCount * 4 > colors.length) {
      const rule = `must be a whole number from 1 to the ${Math.floor(colors.length / 4)} colors given`;
      throw new RangeError(`colorCount ${rule}, got ${describeValue(colorCount)}.`);
    }
    const space = colorSpace ?? ColorSpace.get('SRGB');
    const colorAt = (at: number): Color =>
      new Color(space, [colors[at], colors[at + 1], colors[at + 2]], colors[at + 3]);
    return new AngularGradient({
      centerX,
      centerY,
      startAngle,
      endAngle,
      colors: Array.from({ length: colorCount }, (_, index) => colorAt(index * 4)),
      positions: positions && Array.from(positions).slice(0, colorCount),
      tileMode,
      interpolation,
      localMatrix,
    });
  }
}

function aboutCenter({ centerX, centerY }: { centerX: number; centerY: number }, scale: number): MatrixValues {
  const [x, y] = [requireFinite('centerX', centerX), requireFinite('centerY', centerY)];
  return [scale, 0, -x * scale, 0, scale, -y * scale, 0, 0, 1];
}
