import { Rect, type Canvas, type Paint, type Point, type View } from '@chromaview/core';
import { DISABLED_CONTAINER, DISABLED_CONTENT, fillOf, isRtl, strokeOf } from './style.ts';

export const DEFAULT_LENGTH = 200;
export const TRACK_THICKNESS = 4;
const TICK_OPACITY = 0.6;
const MIN_TICK_SPACING = 8;

/** A track along the middle of a view, which stops `inset` short of its padding at each end. */
export function trackIn(view: View, isVertical: boolean, inset: number, thickness: number = TRACK_THICKNESS): Rect {
  const { left, top, right, bottom } = view.padding;
  if (isVertical) {
    const x = Math.round((view.width + left - right - thickness) / 2);
    return new Rect(x, top + inset, x + thickness, Math.max(top + inset, view.height - bottom - inset));
  }
  const y = Math.round((view.height + top - bottom - thickness) / 2);
  return new Rect(left + inset, y, Math.max(left + inset, view.width - right - inset), y + thickness);
}

/** The place on a track of a fraction of the range. It grows upward, or in the direction of the text. */
export function pointOnTrack(view: View, track: Rect, isVertical: boolean, fraction: number): Point {
  if (isVertical) return { x: track.centerX, y: track.bottom - fraction * track.height };
  return { x: track.left + (isRtl(view) ? 1 - fraction : fraction) * track.width, y: track.centerY };
}

/** Draws a track that is active between two fractions, with a mark at each multiple of `tick` if they fit. */
export function drawTrack(
  view: View,
  canvas: Canvas,
  track: Rect,
  { isVertical, from, to, tick }: { isVertical: boolean; from: number; to: number; tick: number },
): void {
  const at = (fraction: number): Point => pointOnTrack(view, track, isVertical, fraction);
  const [thickness, length] = isVertical ? [track.width, track.height] : [track.height, track.width];
  const line = (start: Point, end: Point, paint: Paint): void => canvas.drawLine(start.x, start.y, end.x, end.y, paint);
  const { enabled, resolvedTheme } = view;
  // Under forced colors a container is the same as its background.
  const rest = resolvedTheme.isForcedColors
    ? strokeOf(view, enabled ? 'outline' : DISABLED_CONTENT, 1)
    : strokeOf(view, enabled ? 'secondaryContainer' : DISABLED_CONTAINER, thickness);
  line(at(0), at(1), rest);
  if (to > from) line(at(from), at(to), strokeOf(view, enabled ? 'primary' : DISABLED_CONTENT, thickness));
  if (tick * length < MIN_TICK_SPACING) return;
  const [active, inactive] = [fillOf(view, 'onPrimary'), fillOf(view, enabled ? 'onSurfaceVariant' : DISABLED_CONTENT)];
  active.alpha = inactive.alpha = TICK_OPACITY;
  for (let index = 0; index * tick <= 1 + 1e-9; index++) {
    const { x, y } = at(index * tick);
    canvas.drawCircle(x, y, 1, index * tick >= from && index * tick <= to ? active : inactive);
  }
}
