import { Rect, type Canvas, type Drawable, type Point, type View } from '@chromaview/core';
import type { Styler } from '@chromaview/core/kit';
import { boxAround, drawPart, withLevel } from './exact-part.ts';
import type { SeekBarStyle, SliderStyle } from './seek-bar-style.ts';
import { isRtl } from './style.ts';

/** What a `SeekBar` needs of its styler, which a built-in subclass replaces with one for its own style. */
export interface SliderStyler {
  readonly style: SliderStyle;
  part(name: 'halo'): Drawable | null;
  borrow(name: 'thumb'): Drawable | null;
  refresh(): void;
}

export function sliderVariants({ size, orientation }: { size: string; orientation: string }): (string | false)[] {
  return [orientation === 'vertical' && 'vertical', size === 'compact' && 'compact'];
}

/** A track along the middle of a view, which stops short of its padding at each end. */
export function trackIn(view: View, isVertical: boolean, style: SliderStyle, thickness: number): Rect {
  const inset = style.trackInset ?? style.height / 2;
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
  styler: Styler<SeekBarStyle>,
  canvas: Canvas,
  track: Rect,
  { isVertical, from, to, tick }: { isVertical: boolean; from: number; to: number; tick: number },
): void {
  const at = (fraction: number): Point => pointOnTrack(view, track, isVertical, fraction);
  drawPart(canvas, styler.borrow('track'), track);
  if (to > from) {
    const [start, end] = [at(from), at(to)];
    const stretch = isVertical
      ? new Rect(track.left, end.y, track.right, start.y)
      : new Rect(Math.min(start.x, end.x), track.top, Math.max(start.x, end.x), track.bottom);
    drawPart(canvas, withLevel(styler.borrow('fill'), to - from), stretch);
  }
  const { tickSize, minTickSpacing } = styler.style;
  if (tick * (isVertical ? track.height : track.width) < Math.max(1, minTickSpacing)) return;
  for (let index = 0; index * tick <= 1 + 1e-9; index++) {
    const { x, y } = at(index * tick);
    const isFilled = index * tick >= from && index * tick <= to;
    drawPart(canvas, styler.borrow(isFilled ? 'filledTick' : 'tick'), boxAround(x, y, tickSize / 2));
  }
}
