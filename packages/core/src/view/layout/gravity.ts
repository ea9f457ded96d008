import type { LayoutDirection } from '../../geometry/direction.ts';
import { describeValue } from '../../support/checks.ts';

/** @inline */
type Horizontal = 'left' | 'right' | 'start' | 'end' | 'center_horizontal';
/** @inline */
type Vertical = 'top' | 'bottom' | 'center_vertical';

/** Where something sits in a larger box: one flag, or one for each axis, as in `'end|bottom'`. */
export type Gravity = 'center' | Horizontal | Vertical | `${Horizontal}|${Vertical}` | `${Vertical}|${Horizontal}`;

/** A place along one axis, where the left and the top are near. */
export type Alignment = 'near' | 'center' | 'far';

/** Null for an axis that the gravity does not mention. */
export interface ResolvedGravity {
  /** Near is the left, whatever the layout direction. */
  readonly horizontal: Alignment | null;
  /** Near is the top. */
  readonly vertical: Alignment | null;
}

const FLAGS = new Map<string, Partial<ResolvedGravity>>([
  ['left', { horizontal: 'near' }],
  ['right', { horizontal: 'far' }],
  ['center_horizontal', { horizontal: 'center' }],
  ['top', { vertical: 'near' }],
  ['bottom', { vertical: 'far' }],
  ['center_vertical', { vertical: 'center' }],
  ['center', { horizontal: 'center', vertical: 'center' }],
]);
const resolved = { ltr: new Map<string, ResolvedGravity>(), rtl: new Map<string, ResolvedGravity>() };

/** Throws for text that is no gravity. */
export function resolveGravity(gravity: Gravity, direction: LayoutDirection): ResolvedGravity {
  let result = resolved[direction].get(gravity);
  if (!result) resolved[direction].set(gravity, (result = parseGravity(gravity, direction)));
  return result;
}

/** Returns a gravity, and throws for text that is none. */
export function requireGravity(gravity: Gravity): Gravity {
  resolveGravity(gravity, 'ltr');
  return gravity;
}

function parseGravity(gravity: string, direction: LayoutDirection): ResolvedGravity {
  const [start, end] = direction === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  const flags = String(gravity)
    .split('|')
    .map((name) => FLAGS.get(name === 'start' ? start : name === 'end' ? end : name));
  const axes = flags.flatMap((flag) => Object.keys(flag ?? {}));
  if (flags.includes(undefined) || new Set(axes).size < axes.length) {
    throw new RangeError(
      `gravity must be start, end, ${[...FLAGS.keys()].join(', ')}, or one for each axis as in 'end|bottom', got ${describeValue(gravity)}.`,
    );
  }
  return Object.assign({ horizontal: null, vertical: null }, ...flags) as ResolvedGravity;
}

/** Where a box of `size` begins between the edges `near` and `far`, given its margins on those sides. */
export function alignBetween(
  alignment: Alignment | null,
  near: number,
  far: number,
  size: number,
  nearMargin: number,
  farMargin: number,
): number {
  if (alignment === 'center') return near + Math.trunc((far - near - size) / 2) + nearMargin - farMargin;
  return alignment === 'far' ? far - size - farMargin : near + nearMargin;
}
