import { outlineOf, resolveRadii } from '../../drawable/box.ts';
import { resolveStatefulColor } from '../../drawable/color-state-list.ts';
import type { Drawable, Outline } from '../../drawable/drawable.ts';
import type { DrawableState } from '../../drawable/state-spec.ts';
import type { Canvas } from '../../graphics/canvas.ts';
import { Paint } from '../../graphics/paint.ts';
import { defineStyle } from '../../theme/style-definition.ts';
import type { FocusRingStyle } from '../../theme/styles.ts';
import type { Theme } from '../../theme/theme.ts';

export const focusRingStyle = defineStyle('FocusRing', () => ({
  width: 2,
  color: 'onSurface',
  innerColor: 'surface',
  cornerRadius: null,
  fallbackRadius: 4,
  ring: () => null,
}));

/** A view, as something to put a ring around. */
interface Ringed {
  readonly width: number;
  readonly height: number;
  readonly resolvedTheme: Theme;
  readonly drawableState: readonly DrawableState[];
}

/** A view's styler for `focusRingStyle`. */
export interface RingStyler {
  readonly style: FocusRingStyle;
  part(name: 'ring'): Drawable | null;
}

export function drawFocusRing(canvas: Canvas, view: Ringed, styler: RingStyler, given: Outline | null): void {
  const { width, color, innerColor, cornerRadius, fallbackRadius } = styler.style;
  const theme = view.resolvedTheme;
  const box = given ?? { left: 0, top: 0, right: view.width, bottom: view.height, radius: fallbackRadius };
  const { left, top, right, bottom } = box;
  const ring = styler.part('ring');
  if (ring) {
    ring.setBounds(Math.round(left), Math.round(top), Math.round(right), Math.round(bottom));
    return ring.draw(canvas);
  }
  const outline = cornerRadius === null ? box : outlineOf(box, resolveRadii(cornerRadius, { theme }, false));
  const { radii = outline.radius } = outline;
  const paint = new Paint({ style: 'stroke', strokeWidth: width });
  for (const [inset, lineColor] of [
    [width * 1.25, innerColor],
    [width * 0.5, color],
  ] as const) {
    if (lineColor === null || width === 0) continue;
    const shrink = (radius: number): number => Math.max(0, radius - inset);
    const corners =
      typeof radii === 'number'
        ? shrink(radii)
        : ([shrink(radii[0]), shrink(radii[1]), shrink(radii[2]), shrink(radii[3])] as const);
    paint.color = resolveStatefulColor(lineColor, view.drawableState, theme);
    canvas.drawRoundRect(left + inset, top + inset, right - inset, bottom - inset, corners, paint);
  }
}
