import type { Canvas, Point, Rect, View } from '@chromaview/core';
import { DISABLED_CONTAINER, DISABLED_CONTENT, fillOf, isRtl, strokeOf } from './style.ts';

const MIN_TICK_SPACING = 8;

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
  const line = (start: Point, end: Point, paint: ReturnType<typeof strokeOf>): void =>
    canvas.drawLine(start.x, start.y, end.x, end.y, paint);
  const { enabled, resolvedTheme } = view;
  // Under forced colors a container is the same as its background.
  const rest = resolvedTheme.isForcedColors
    ? strokeOf(view, 'outline', 1)
    : strokeOf(view, enabled ? 'secondaryContainer' : DISABLED_CONTAINER, thickness);
  line(at(0), at(1), rest);
  if (to > from) line(at(from), at(to), strokeOf(view, enabled ? 'primary' : DISABLED_CONTENT, thickness));
  if (tick * length < MIN_TICK_SPACING) return;
  const [active, inactive] = [fillOf(view, 'onPrimary'), fillOf(view, enabled ? 'onSurfaceVariant' : DISABLED_CONTENT)];
  for (let index = 0; index * tick <= 1 + 1e-9; index++) {
    const { x, y } = at(index * tick);
    canvas.drawCircle(x, y, 1, index * tick >= from && index * tick <= to ? active : inactive);
  }
}
