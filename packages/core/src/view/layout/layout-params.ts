import { describeValue, requireFinite, requireNonNegative, requireOneOf } from '../../support/checks.ts';
import { requireEdges, type EdgeSizes } from './edges.ts';
import { requireGravity, type Gravity } from './gravity.ts';

/** Pixels, the room that the parent has, or the size of the view's content. */
export type LayoutSize = number | 'match_parent' | 'wrap_content';

/**
 * What a view asks of its parent. Each layout reads the entries that it knows. A layout that needs more, yours too,
 * adds them to this interface by declaration merging.
 */
export interface LayoutParams {
  /** `'wrap_content'` by default. */
  readonly width?: LayoutSize;
  /** `'wrap_content'` by default. */
  readonly height?: LayoutSize;
  /** The room that the parent leaves around the view. */
  readonly margin?: EdgeSizes;
  /** Where the view sits in the room that it is given. */
  readonly gravity?: Gravity;
  /** Its share of the spare room in a `LinearLayout`. */
  readonly weight?: number;
}

/** `LayoutParams` with the sizes filled in. */
export interface ResolvedLayoutParams extends LayoutParams {
  readonly width: LayoutSize;
  readonly height: LayoutSize;
  readonly weight: number;
}

export const DEFAULT_LAYOUT_PARAMS: ResolvedLayoutParams = /* @__PURE__ */ checkLayoutParams({});

/** Returns a checked and frozen copy. The common entries always come first, so that layouts see one object shape. */
export function checkLayoutParams(params: LayoutParams): ResolvedLayoutParams {
  if (typeof params !== 'object' || params === null) {
    throw new TypeError(`layoutParams must be an object such as { width: 48 }, got ${describeValue(params)}.`);
  }
  const { width = 'wrap_content', height = 'wrap_content', weight = 0, margin, gravity, ...others } = params;
  return Object.freeze({
    width: requireSize('layoutParams.width', width),
    height: requireSize('layoutParams.height', height),
    weight: requireNonNegative('layoutParams.weight', weight),
    margin: margin === undefined ? undefined : requireEdges('layoutParams.margin', margin, requireFinite),
    gravity: gravity === undefined ? undefined : requireGravity(gravity),
    ...others,
  });
}

function requireSize(name: string, size: LayoutSize): LayoutSize {
  if (typeof size === 'number') return Math.round(requireNonNegative(name, size));
  return requireOneOf(`${name}, unless it is a number,`, size, ['match_parent', 'wrap_content'] as const);
}
