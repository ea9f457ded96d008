// What the styles of the overlays have in common.

import { ShapeDrawable, type CornerRadius, type Drawable, type Part, type StatefulColor } from '@chromaview/core';
import type { StyleContext, ThemedColor } from '@chromaview/core';

/** How an overlay enters and leaves. */
export interface OverlayMotion {
  /** Of fading in, in milliseconds; 0 is no motion. */
  readonly duration: number;
  /** Of fading out, in milliseconds; 0 is no motion. */
  readonly exitDuration: number;
  /** The size that it grows from as it fades in, as a fraction. */
  readonly enterScale: number;
}

/** The sheet that an overlay or a bar lies on. */
export interface SurfaceStyle {
  /** The fill. */
  readonly color: StatefulColor;
  /** Of the line inside the edge. */
  readonly borderColor: StatefulColor;
  /** 0 is no border. */
  readonly borderWidth: number;
  /** Of the surface. */
  readonly cornerRadius: CornerRadius;
  /** The size of the shadow, which follows the outline of `background`. */
  readonly elevation: number;
  /** Fills the whole view. Its own `padding` keeps the content off its edge, unless the style pads the view. */
  readonly background: Part<SurfaceStyle>;
}

/** What the styles of the overlays that stay beside an anchor share. */
export interface AnchoredStyle extends SurfaceStyle, OverlayMotion {
  /** Pixels between it and its anchor. */
  readonly gap: number;
  /** The least distance to the edges of the root. */
  readonly margin: number;
}

export function drawSurface(style: SurfaceStyle): Drawable {
  const { color, cornerRadius, borderColor: strokeColor, borderWidth: strokeWidth } = style;
  return new ShapeDrawable({ color, cornerRadius, strokeColor, strokeWidth });
}

/** It has a border in dark and high-contrast themes, where a shadow is not enough. */
export function raisedSurface(
  context: StyleContext,
  color: ThemedColor,
  cornerRadius: CornerRadius,
  elevation: number,
): SurfaceStyle & OverlayMotion {
  return {
    color,
    borderColor: context.isHighContrast ? 'outline' : { role: 'onSurface', alpha: 0.1 },
    borderWidth: context.isHighContrast || context.isDark ? 1 : 0,
    cornerRadius,
    elevation,
    background: drawSurface,
    duration: 180,
    exitDuration: 90,
    enterScale: 0.92,
  };
}

export function besideAnchor({ spacing }: StyleContext): Pick<AnchoredStyle, 'gap' | 'margin'> {
  return { gap: spacing.extraSmall, margin: spacing.small };
}
