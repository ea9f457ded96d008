import { checkChoice, checkFinite, checkNumbers, show } from '../support/checks.ts';
import { maxDifference, type Triple } from '../support/math.ts';
import { applyMatrix, diagonal, invert, multiply, type Matrix3 } from './matrix3.ts';

/** CIE 1931 x and y. */
export type Chromaticity = readonly [x: number, y: number];

/** The cone response in which a chromatic adaptation scales colors. */
export type Adaptation = 'BRADFORD' | 'VON_KRIES' | 'CIECAT02';

// The four-digit values of CSS Color 4.
export const D50: Chromaticity = Object.freeze([0.3457, 0.3585]);
export const D65: Chromaticity = Object.freeze([0.3127, 0.329]);
export const D60: Chromaticity = Object.freeze([0.32168, 0.33767]);
export const ILLUMINANT_C: Chromaticity = Object.freeze([0.31006, 0.31616]);

const CONE_RESPONSES: Record<Adaptation, Matrix3> = {
  BRADFORD: [0.8951, -0.7502, 0.0389, 0.2664, 1.7135, -0.0685, -0.1614, 0.0367, 1.0296],
  VON_KRIES: [0.40024, -0.2263, 0, 0.7076, 1.16532, 0, -0.08081, 0.0457, 0.91822],
  CIECAT02: [0.7328, -0.7036, 0.003, 0.4296, 1.6975, 0.0136, -0.1624, 0.0061, 0.9834],
};

export function chromaticityOf([x, y, z]: readonly number[]): Chromaticity {
  return [x / (x + y + z), y / (x + y + z)];
}

/** The XYZ of a chromaticity at Y = 1. */
export function xyzOf([x, y]: Chromaticity): Triple {
  return [x / y, 1, (1 - x - y) / y];
}

/** Reads a white point given as xy or as XYZ. */
export function readWhitePoint(white: ArrayLike<number>): Chromaticity {
  const values = checkNumbers('A white point (xy or XYZ)', white, 2, 3);
  const [x, y] = values.length === 2 ? values : chromaticityOf(values);
  if (!(x > 0 && y > 0 && x + y <= 1)) {
    throw new RangeError(`The white point ${show(values)} is no real color: x and y must be above 0, with x + y ≤ 1.`);
  }
  return Object.freeze([x, y]);
}

export function isSameWhite(a: Chromaticity, b: Chromaticity): boolean {
  return maxDifference(a, b) <= 1e-3;
}

/** The von Kries transform between two whites given as XYZ. */
export function adaptationMatrix(adaptation: Adaptation, from: readonly number[], to: readonly number[]): Matrix3 {
  const cones = CONE_RESPONSES[checkChoice('An adaptation', adaptation, ['BRADFORD', 'VON_KRIES', 'CIECAT02'])];
  if (maxDifference(from, to) === 0) return diagonal([1, 1, 1]);
  const source = applyMatrix(cones, from);
  return multiply(invert(cones), diagonal(applyMatrix(cones, to).map((cone, i) => cone / source[i])), cones);
}

export function bradford(from: Chromaticity, to: Chromaticity): Matrix3 {
  return adaptationMatrix('BRADFORD', xyzOf(from), xyzOf(to));
}

/** The cubic fit of the Planckian locus by Kang et al. (2002). */
export function planckianXyz(kelvin: number): Triple {
  if (checkFinite('A color temperature', kelvin) < 1) {
    throw new RangeError(`A color temperature must be at least 1 K (1667 to 25000 is meaningful), but is ${kelvin}.`);
  }
  const cubic = (t: number, ...factors: number[]): number => factors.reduce((sum, factor) => sum * t + factor);
  const x =
    kelvin <= 4000
      ? cubic(1000 / kelvin, -0.2661239, -0.2343589, 0.8776956, 0.17991)
      : cubic(1000 / kelvin, -3.0258469, 2.1070379, 0.2226347, 0.24039);
  if (kelvin <= 2222) return xyzOf([x, cubic(x, -1.1063814, -1.3481102, 2.18555832, -0.20219683)]);
  if (kelvin <= 4000) return xyzOf([x, cubic(x, -0.9549476, -1.37418593, 2.09137015, -0.16748867)]);
  return xyzOf([x, cubic(x, 3.081758, -5.8733867, 3.75112997, -0.37001483)]);
}
