import { checkChoice } from '../support/checks.ts';
import { maxDifference } from '../support/math.ts';
import type { ColorSpace } from './color-space.ts';
import { Conversion, type ColorFunction } from './conversion.ts';
import { ENCODING, isSameShaper, type Encoding } from './encoding.ts';
import { diagonal, multiply, type Matrix3 } from './matrix3.ts';
import { bradford, D50, isSameWhite, xyzOf, type Chromaticity } from './white-point.ts';

/** The first three give the same numbers, white going to white. `ABSOLUTE` keeps the tint of the source's white. */
export type RenderIntent = 'PERCEPTUAL' | 'RELATIVE' | 'SATURATION' | 'ABSOLUTE';

/** The key of a connector's unchecked conversion. It is not exported from the package. */
export const CONVERSION: unique symbol = Symbol('conversion');

/**
 * Whites within 1e-3 count as one, and are not adapted. The exception is two roundings of one white, such as ICC's D50
 * and CSS's: adapting those moves no color visibly, and keeps gray exactly gray.
 */
function adaptation(from: Chromaticity, to: Chromaticity): Matrix3 {
  return isSameWhite(from, to) && maxDifference(from, to) > 1e-4 ? diagonal([1, 1, 1]) : bradford(from, to);
}

function linearMatrix(from: Encoding, to: Encoding, intent: RenderIntent): Matrix3 {
  if (isSameWhite(from.white, to.white)) {
    const matrix = multiply(to.fromXyz, adaptation(from.white, to.white), from.toXyz);
    const unit = diagonal([1, 1, 1]);
    return maxDifference(matrix, unit) < 1e-14 ? unit : matrix;
  }
  const [source, destination] = [xyzOf(from.white), xyzOf(to.white)];
  const tint = diagonal(source.map((value, i) => (intent === 'ABSOLUTE' ? value / destination[i] : 1)));
  return multiply(to.fromXyz, adaptation(D50, to.white), tint, adaptation(from.white, D50), from.toXyz);
}

/** Converts colors from one space to another. `ColorSpace.connect` makes and caches them. */
export class Connector {
  /** The space that it converts from. */
  readonly source: ColorSpace;
  /** The space that it converts to. */
  readonly destination: ColorSpace;
  /** The intent that it was made with. */
  readonly renderIntent: RenderIntent;
  /** Whether the two spaces give every color the same numbers, so that a conversion can at most clamp. */
  readonly isIdentity: boolean;
  /** Between two RGB spaces, the column-major matrix from linear source to linear destination; otherwise null. */
  readonly matrix: readonly number[] | null;
  /** Converts, clamping to the source's range before and to the destination's after. */
  readonly transform: ColorFunction;
  /** Converts without clamping, as CSS does: a color outside the destination's gamut gets values outside its range. */
  readonly transformUnclamped: ColorFunction;
  /** @internal */
  readonly [CONVERSION]: Conversion;

  /** Prefer `ColorSpace.connect`, which keeps the connectors that it makes. */
  constructor(source: ColorSpace, destination: ColorSpace, intent: RenderIntent) {
    this.source = source;
    this.destination = destination;
    this.renderIntent = checkChoice('A render intent', intent, ['PERCEPTUAL', 'RELATIVE', 'SATURATION', 'ABSOLUTE']);
    const [from, to] = [source[ENCODING], destination[ENCODING]];
    const unit = diagonal([1, 1, 1]);
    const matrix = source.equals(destination) ? unit : linearMatrix(from, to, intent);
    this.isIdentity = maxDifference(matrix, unit) === 0 && isSameShaper(from.shaper, to.shaper);
    this.matrix = source.model === 'RGB' && destination.model === 'RGB' ? Object.freeze(matrix) : null;
    const conversion = new Conversion(from, matrix, this.isIdentity ? { ...to, shaper: from.shaper } : to);
    this[CONVERSION] = conversion;
    this.transform = conversion.toFunction(true);
    this.transformUnclamped = conversion.toFunction(false);
  }
}
