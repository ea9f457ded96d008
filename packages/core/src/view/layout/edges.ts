import type { LayoutDirection } from '../../geometry/direction.ts';
import { NO_INSETS, type Insets } from '../../geometry/insets.ts';
import { describeValue, requireFinite, requireOneOf } from '../../support/checks.ts';

/**
 * Whole pixels on all four sides, or side by side. `start` and `end` follow the layout direction and win over `left` and
 * `right`, which win over `horizontal`. A side that is left out is 0.
 */
export type EdgeSizes =
  | number
  | Readonly<
      Partial<Record<'left' | 'top' | 'right' | 'bottom' | 'start' | 'end' | 'horizontal' | 'vertical', number>>
    >;

const SIDES = ['left', 'top', 'right', 'bottom', 'start', 'end', 'horizontal', 'vertical'];

/** Returns a checked copy. */
export function requireEdges(name: string, edges: EdgeSizes, check: typeof requireFinite): EdgeSizes {
  if (typeof edges === 'number') return check(name, edges);
  if (typeof edges !== 'object' || edges === null || Array.isArray(edges)) {
    throw new TypeError(`${name} must be a number or an object such as { start: 8 }, got ${describeValue(edges)}.`);
  }
  for (const [side, size] of Object.entries(edges)) {
    requireOneOf(`A side of ${name}`, side, SIDES);
    if (size !== undefined) check(`${name}.${side}`, size);
  }
  return Object.freeze({ ...edges });
}

export function resolveEdges(edges: EdgeSizes | undefined, direction: LayoutDirection): Insets {
  if (!edges) return NO_INSETS;
  if (typeof edges === 'number') return wholeInsets(edges, edges, edges, edges);
  const { horizontal = 0, vertical = 0, start, end } = edges;
  const isRtl = direction === 'rtl';
  return wholeInsets(
    (isRtl ? end : start) ?? edges.left ?? horizontal,
    edges.top ?? vertical,
    (isRtl ? start : end) ?? edges.right ?? horizontal,
    edges.bottom ?? vertical,
  );
}

function wholeInsets(left: number, top: number, right: number, bottom: number): Insets {
  return { left: Math.round(left), top: Math.round(top), right: Math.round(right), bottom: Math.round(bottom) };
}

export function sameInsets(a: Insets, b: Insets): boolean {
  return a === b || (a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom);
}
