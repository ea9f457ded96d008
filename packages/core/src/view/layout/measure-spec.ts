import { describeValue } from '../../support/checks.ts';
import type { LayoutSize } from './layout-params.ts';

// The mode sits just below bit 30, so that a spec is a small integer in every JavaScript engine.
const MODE_SHIFT = 28;
const MAX_SIZE = (1 << MODE_SHIFT) - 1;
const UNSPECIFIED = 0;
const EXACTLY = 1 << MODE_SHIFT;
const AT_MOST = 2 << MODE_SHIFT;

/** What a parent allows a child on one axis: a mode and a size, packed into a number. */
export const MeasureSpec = Object.freeze({
  /** Any size. The spec's size is a hint. */
  UNSPECIFIED,
  EXACTLY,
  AT_MOST,

  /** The size is rounded to whole pixels and kept from 0 to 268,435,455. */
  makeMeasureSpec(size: number, mode: number): number {
    if (mode !== EXACTLY && mode !== AT_MOST && mode !== UNSPECIFIED) {
      throw new RangeError(`mode must be MeasureSpec.EXACTLY, AT_MOST or UNSPECIFIED, got ${describeValue(mode)}.`);
    }
    if (typeof size !== 'number' || Number.isNaN(size)) {
      throw new RangeError(`size must be a number of pixels, got ${describeValue(size)}.`);
    }
    return fitSize(size) | mode;
  },
  getMode: (spec: number): number => spec & ~MAX_SIZE,
  getSize: (spec: number): number => spec & MAX_SIZE,
});

function fitSize(size: number): number {
  return size > MAX_SIZE ? MAX_SIZE : size > 0 ? Math.round(size) : 0;
}

/** A `MeasureSpec` for just this many pixels. */
export function exactly(size: number): number {
  return fitSize(size) | EXACTLY;
}

/** A `MeasureSpec` for up to this many pixels. */
export function atMost(size: number): number {
  return fitSize(size) | AT_MOST;
}

export function resolveSize(wanted: number, spec: number): number {
  const size = spec & MAX_SIZE;
  return spec >= AT_MOST ? Math.min(wanted, size) : spec >= EXACTLY ? size : wanted;
}

export function childMeasureSpec(parentSpec: number, used: number, childSize: LayoutSize): number {
  if (typeof childSize === 'number') return exactly(childSize);
  const mode = parentSpec & ~MAX_SIZE;
  const room = fitSize((parentSpec & MAX_SIZE) - used);
  return room | (childSize === 'match_parent' || mode === UNSPECIFIED ? mode : AT_MOST);
}
