import type { Outline } from '../../drawable/drawable.ts';
import type { Canvas } from '../../graphics/canvas.ts';
import type { Theme } from '../../theme/theme.ts';
import type { View } from '../view.ts';

/** Records a view's display list: its shadow, its clips and then `draw`. An error is reported, and ends the list. */
export function recordView(view: View): void {
  try {
    view._node.record(drawView, view);
  } catch (error) {
    view.reportError(error);
  }
}

function drawView(canvas: Canvas, view: View): void {
  const isClipped = view._isClipped;
  const { z, width, height, clipToOutline } = view;
  // Drawables that move with the view invalidate it, which must not ask for a frame after this one.
  view._isDirty = true;
  view.background?.setBounds(0, 0, width, height);
  view.foreground?.setBounds(0, 0, width, height);
  view._isDirty = false;
  const outline = z > 0 || clipToOutline ? view.outline : null;
  const castsShadow = z > 0 && outline !== null;
  // A shadow lies outside the bounds, so the clip has to come after it.
  view._node.clipToBounds = isClipped && !castsShadow;
  if (castsShadow) drawElevation(canvas, outline, z, view.resolvedTheme);
  if (isClipped && (width === 0 || height === 0)) return;
  if (castsShadow && isClipped) canvas.clipRect(0, 0, width, height);
  if (clipToOutline && outline) {
    canvas.clipRoundRect(outline.left, outline.top, outline.right, outline.bottom, outline.radii ?? outline.radius);
  }
  view.draw(canvas);
}

/** A wide shadow from light all around, and a tight one from a light above. */
function drawElevation(canvas: Canvas, outline: Outline, z: number, theme: Theme): void {
  const { left, top, right, bottom, radii = outline.radius } = outline;
  const ambient = theme.resolve({ role: 'shadow', alpha: 0.14 });
  const key = theme.resolve({ role: 'shadow', alpha: 0.24 });
  canvas.drawShadow(left, top, right, bottom, radii, {
    color: ambient,
    blur: 2 + z * 1.5,
    offsetY: z * 0.7,
    spread: z / 3,
  });
  canvas.drawShadow(left, top, right, bottom, radii, {
    color: key,
    blur: 1.5 + z / 4,
    offsetY: Math.min(z, 1 + z / 8),
  });
}
