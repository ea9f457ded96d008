import { Rect } from '../../geometry/rect.ts';
import { requireOneOf } from '../../support/checks.ts';
import { rectToAncestor } from '../tree/coordinates.ts';
import { canTakeFocus, isReachable } from './focus.ts';
import type { FocusDirection, Searchable } from './focusable.ts';

type Arrow = Exclude<FocusDirection, 'forward' | 'backward'>;

const DIRECTIONS: readonly FocusDirection[] = ['forward', 'backward', 'up', 'down', 'left', 'right'];
/** How much more the distance ahead counts than the distance sideways, when both are squared. */
const AHEAD_WEIGHT = 13;

export function requireFocusDirection(direction: FocusDirection): FocusDirection {
  return requireOneOf('direction', direction, DIRECTIONS);
}

/** Sorts siblings as they are read: row by row, and each row from its start. */
export function inReadingOrder<V extends Searchable<V>>(siblings: readonly V[], isRtl: boolean): V[] {
  const rows: V[][] = [];
  let rowBottom = -Infinity;
  for (const view of siblings.toSorted((a, b) => a.top - b.top || a.bottom - b.bottom)) {
    if (view.top >= rowBottom) rows.push([]);
    rows[rows.length - 1].push(view);
    rowBottom = Math.max(rowBottom, view.bottom);
  }
  return rows.flatMap((row) => row.sort((a, b) => (isRtl ? b.left - a.left : a.left - b.left) || a.right - b.right));
}

export function focusablesOf<V extends Searchable<V>>(top: V, direction: FocusDirection): V[] {
  const views: V[] = [];
  top.addFocusables(views, direction);
  return views;
}

/** The view that focus moves to from `from`, among the descendants of `top`. Tab order wraps around. */
export function findNextFocus<V extends Searchable<V>>(top: V, from: V | null, direction: FocusDirection): V | null {
  if (direction === 'forward' || direction === 'backward') {
    return nextTabStop(top, from, direction) ?? nextTabStop(top, null, direction);
  }
  return chosenNext(from, direction) ?? nearestTowards(clusterOf(from) ?? top, from, direction);
}

/** Null past the last one. `from` need not be able to take focus. */
export function nextTabStop<V extends Searchable<V>>(
  top: V,
  from: V | null,
  direction: 'forward' | 'backward',
): V | null {
  const chosen = chosenNext(from, direction);
  if (chosen) return chosen;
  const focusables = focusablesOf(top, direction);
  const stops = new Set(focusables.filter((view) => view.tabStop));
  const order = !from || focusables.includes(from) ? focusables : everyView(top);
  if (direction === 'backward') order.reverse();
  return order.slice(from ? order.indexOf(from) + 1 : 0).find((view) => stops.has(view)) ?? null;
}

function everyView<V extends Searchable<V>>(view: V): V[] {
  return [view, ...inReadingOrder(view._children, view.resolvedLayoutDirection === 'rtl').flatMap(everyView)];
}

function chosenNext<V extends Searchable<V>>(from: V | null, direction: FocusDirection): V | null {
  const next = from?.nextFocus?.[direction];
  return next && next.root === from.root && canTakeFocus(next) && isReachable(next) ? next : null;
}

export function clusterOf<V extends Searchable<V>>(view: V | null): V | null {
  return view && (clusterOf<V>(view.parent) ?? (view.keyboardNavigationCluster ? view : null));
}

/** A box turned so that the search goes right: `near` and `far` lie along the way, `low` and `high` across it. */
interface Box {
  readonly near: number;
  readonly far: number;
  readonly low: number;
  readonly high: number;
}

function turn({ left, top, right, bottom }: Rect, arrow: Arrow): Box {
  if (arrow === 'right') return { near: left, far: right, low: top, high: bottom };
  if (arrow === 'left') return { near: -right, far: -left, low: top, high: bottom };
  if (arrow === 'down') return { near: top, far: bottom, low: left, high: right };
  return { near: -bottom, far: -top, low: left, high: right };
}

function nearestTowards<V extends Searchable<V>>(top: V, from: V | null, arrow: Arrow): V | null {
  const boxOf = (view: V): Box => turn(rectToAncestor(view, new Rect(0, 0, view.width, view.height), top), arrow);
  const [x, y] = arrow === 'down' || arrow === 'right' ? [0, 0] : [top.width, top.height];
  const source = from ? boxOf(from) : turn(new Rect(x, y, x, y), arrow);

  const gap = (box: Box): number => Math.max(0, box.near - source.far);
  const middle = (box: Box): number => box.low + Math.trunc((box.high - box.low) / 2);
  const cost = (box: Box): number => AHEAD_WEIGHT * gap(box) ** 2 + (middle(box) - middle(source)) ** 2;
  const isInLine = (box: Box): boolean => box.high > source.low && box.low < source.high;
  const dominates = (a: Box, b: Box): boolean => {
    if (!isInLine(a) || isInLine(b)) return false;
    return arrow === 'left' || arrow === 'right' || b.near < source.far || gap(a) < Math.max(1, b.far - source.far);
  };

  let best: { view: V; box: Box } | null = null;
  for (const view of focusablesOf(top, arrow)) {
    if (view === from || view === top) continue;
    const box = boxOf(view);
    if (box.far <= source.far || (box.near <= source.near && box.near < source.far)) continue;
    const isBetter = !best || dominates(box, best.box) || (!dominates(best.box, box) && cost(box) < cost(best.box));
    if (isBetter) best = { view, box };
  }
  return best?.view ?? null;
}
