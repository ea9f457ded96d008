import type { Curve } from './curves.ts';
import { diagonal, invert, multiply, transpose, type Matrix3 } from './matrix3.ts';
import { createCurve, isSameCurve, type TransferCurve } from './transfer.ts';
import { bradford, D50, D65, xyzOf, type Chromaticity } from './white-point.ts';

/** The key under which a color space keeps its `Encoding`. It is not exported from the package. */
export const ENCODING: unique symbol = Symbol('encoding');

/** The non-linear step of a space. Both directions work in place on three numbers and do not clamp. */
export interface Shaper {
  toLinear(v: Float64Array): void;
  fromLinear(v: Float64Array): void;
}

/** Every space is a shaper around a linear space, so that any conversion is shaper, one matrix, shaper. */
export interface Encoding {
  readonly shaper: Shaper;
  readonly toXyz: Matrix3;
  readonly fromXyz: Matrix3;
  /** The white to which its XYZ is relative. */
  readonly white: Chromaticity;
  readonly min: readonly number[];
  readonly max: readonly number[];
  /** Whether its matrix was given as numbers, as a profile's is, and so is only as exact as they are. */
  readonly isMeasured?: boolean;
}

export class CurveShaper implements Shaper {
  readonly curves: readonly TransferCurve[];
  readonly #red: Curve;
  readonly #green: Curve;
  readonly #blue: Curve;

  constructor(curves: readonly TransferCurve[]) {
    this.curves = curves;
    [this.#red, this.#green, this.#blue] = curves.map(createCurve);
  }

  toLinear(v: Float64Array): void {
    this.#red.decodeAt(v, 0);
    this.#green.decodeAt(v, 1);
    this.#blue.decodeAt(v, 2);
  }

  fromLinear(v: Float64Array): void {
    this.#red.encodeAt(v, 0);
    this.#green.encodeAt(v, 1);
    this.#blue.encodeAt(v, 2);
  }
}

export function isSameShaper(a: Shaper, b: Shaper): boolean {
  if (!(a instanceof CurveShaper && b instanceof CurveShaper)) return a === b;
  return a.curves.every((curve, i) => isSameCurve(curve, b.curves[i]));
}

export const NO_SHAPER: Shaper = { toLinear(): void {}, fromLinear(): void {} };

const LAB_KAPPA = 24389 / 27;

// CIE's f(t) is kept as lightness, 116·f(t) - 16, so that black is exactly 0.
const lightnessOf = (t: number): number => (t > 216 / 24389 ? 116 * Math.cbrt(t) - 16 : LAB_KAPPA * t);
const luminanceOf = (l: number): number => (l > 8 ? cube((l + 16) / 116) : l / LAB_KAPPA);
const cube = (x: number): number => x * x * x;

/** Its linear side is XYZ divided by the white. */
const LAB_SHAPER: Shaper = {
  toLinear(v): void {
    const l = v[0];
    v[0] = luminanceOf(l + v[1] * (116 / 500));
    v[1] = luminanceOf(l);
    v[2] = luminanceOf(l - v[2] * (116 / 200));
  },
  fromLinear(v): void {
    const l = lightnessOf(v[1]);
    v[1] = (lightnessOf(v[0]) - l) * (500 / 116);
    v[2] = (l - lightnessOf(v[2])) * (200 / 116);
    v[0] = l;
  },
};

/** Its linear side is LMS. The rows of Oklab's matrix sum to 1, 0 and 0; working on differences keeps that exact. */
const OKLAB_SHAPER: Shaper = {
  toLinear(v): void {
    const l = v[0];
    const a = v[1];
    const b = v[2];
    v[0] = cube(l + 0.3963377773761749 * a + 0.2158037573099136 * b);
    v[1] = cube(l - 0.1055613458156586 * a - 0.0638541728258133 * b);
    v[2] = cube(l - 0.0894841775298119 * a - 1.2914855480194092 * b);
  },
  fromLinear(v): void {
    const m = Math.cbrt(v[1]);
    const l = Math.cbrt(v[0]) - m;
    const s = Math.cbrt(v[2]) - m;
    v[0] = m + 0.210454268309314 * l - 0.0040720430116193 * s;
    v[1] = 1.9779985324311684 * l + 0.450593709617411 * s;
    v[2] = 0.0259040424655478 * l - 0.8086757549230774 * s;
  },
};

// prettier-ignore
const XYZ_D65_TO_LMS_ROWS = [
  0.819022437996703, 0.3619062600528904, -0.1288737815209879,
  0.0329836539323885, 0.9292868615863434, 0.0361446663506424,
  0.0481771893596242, 0.2642395317527308, 0.6335478284694309,
];

function aroundD50(shaper: Shaper, toXyz: Matrix3, min: number[], max: number[]): Encoding {
  return { shaper, toXyz, fromXyz: invert(toXyz), white: D50, min, max };
}

export function xyzEncoding(): Encoding {
  return aroundD50(NO_SHAPER, diagonal([1, 1, 1]), [-2, -2, -2], [2, 2, 2]);
}

export function labEncoding(): Encoding {
  return aroundD50(LAB_SHAPER, diagonal(xyzOf(D50)), [0, -128, -128], [100, 128, 128]);
}

export function oklabEncoding(): Encoding {
  const toXyz = multiply(bradford(D65, D50), invert(transpose(XYZ_D65_TO_LMS_ROWS)));
  return aroundD50(OKLAB_SHAPER, toXyz, [0, -0.5, -0.5], [1, 0.5, 0.5]);
}
