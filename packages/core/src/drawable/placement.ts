import type { RectLike } from '../geometry/base-rect.ts';
import { describeValue } from '../support/checks.ts';

const HORIZONTAL = ['start', 'end', 'left', 'right', 'center_horizontal', 'fill_horizontal'] as const;
const VERTICAL = ['top', 'bottom', 'center_vertical', 'fill_vertical'] as const;

/** @inline */
type Horizontal = (typeof HORIZONTAL)[number];
/** @inline */
type Vertical = (typeof VERTICAL)[number];

/** Where a drawable lies in a larger box. `'start'` and `'end'` follow the layout direction. */
export type DrawableGravity =
  'center' | 'fill' | Horizontal | Vertical | `${Horizontal}|${Vertical}` | `${Vertical}|${Horizontal}`;

/** The share of the spare room that lies before the drawable, or `'fill'` to leave none. */
type Share = number | 'fill';

const SHARES: Record<Horizontal | Vertical, Share> = {
  start: 0,
  left: 0,
  top: 0,
  center_horizontal: 0.5,
  center_vertical: 0.5,
  end: 1,
  right: 1,
  bottom: 1,
  fill_horizontal: 'fill',
  fill_vertical: 'fill',
};

function wordsOf(gravity: DrawableGravity): { horizontal?: Horizontal; vertical?: Vertical; count: number } {
  const words =
    gravity === 'center' || gravity === 'fill' ? [`${gravity}_horizontal`, `${gravity}_vertical`] : gravity.split('|');
  return {
    horizontal: HORIZONTAL.find((word) => words.includes(word)),
    vertical: VERTICAL.find((word) => words.includes(word)),
    count: words.length,
  };
}

export function requireGravity(gravity: DrawableGravity): DrawableGravity {
  const words = typeof gravity === 'string' ? wordsOf(gravity) : null;
  if (!words || [words.horizontal, words.vertical].filter(Boolean).length !== words.count) {
    const rule = `'center', 'fill', or one of ${HORIZONTAL.join(', ')} and one of ${VERTICAL.join(', ')}, as in 'end|top'`;
    throw new RangeError(`gravity must be ${rule}; got ${describeValue(gravity)}.`);
  }
  return gravity;
}

export interface Placement {
  /** Below 0 it fills the box. */
  readonly width: number;
  readonly height: number;
  readonly gravity: DrawableGravity | null;
  /** For an axis that `gravity` does not mention. */
  readonly otherwise: Share;
  readonly isRtl: boolean;
  /** Whether `'left'` and `'right'` change sides too. */
  readonly isMirrored: boolean;
}

/** Places a size in a box. */
export function place(box: RectLike, { width, height, gravity, otherwise, isRtl, isMirrored }: Placement): RectLike {
  const { horizontal, vertical } = gravity ? wordsOf(gravity) : {};
  const share = horizontal ? SHARES[horizontal] : otherwise;
  const isFlipped = horizontal === 'start' || horizontal === 'end' ? isRtl : isMirrored;
  const [left, right] = placeOnAxis(box.left, box.right, width, isFlipped && share !== 'fill' ? 1 - share : share);
  const [top, bottom] = placeOnAxis(box.top, box.bottom, height, vertical ? SHARES[vertical] : otherwise);
  return { left, top, right, bottom };
}

function placeOnAxis(start: number, end: number, length: number, share: Share): [number, number] {
  if (share === 'fill' || length < 0) return [start, end];
  const from = start + (share === 0.5 ? Math.floor((end - start - length) / 2) : (end - start - length) * share);
  return [from, from + length];
}
