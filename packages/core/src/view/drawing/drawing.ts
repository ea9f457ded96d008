import type { Drawable, Outline } from '../../drawable/drawable.ts';
import { applyNodeScroll, type Canvas } from '../../graphics/canvas.ts';
import type { RenderNode } from '../../graphics/render-node.ts';
import type { Theme } from '../../theme/theme.ts';
import { isClipped, type Clipped } from '../tree/coordinates.ts';

/** A view, as something with a display list. */
export interface Recorded extends Clipped {
  readonly isLaidOut: boolean;
  readonly z: number;
  readonly background: Drawable | null;
  readonly foreground: Drawable | null;
  readonly outline: Outline | null;
  readonly clipToOutline: boolean;
  readonly resolvedTheme: Theme;
  readonly _node: RenderNode;
  _isDirty: boolean;
  draw(canvas: Canvas): void;
  reportError(error: unknown): void;
}

/**
 * Records the display list of a view that is dirty: its shadow, its clips and then `draw`. Returns whether it did. An
 * error is reported, and ends the list.
 */
export function recordView(view: Recorded): boolean {
  if (!view._isDirty) return false;
  if (!view.isLaidOut || !view._node.visible) {
    // Such a view is invalidated again when it is shown or gets its size.
    view._isDirty = false;
    return false;
  }
  try {
    view._node.record(drawView, view);
  } catch (error) {
    view.reportError(error);
  }
  return true;
}

/** Clips to a group's padding if it asks for that, and scrolls, as its children need. */
export function enterContent(canvas: Canvas, group: Clipped & { readonly clipToPadding: boolean }): void {
  const { left, top, right, bottom } = group.padding;
  if (group.clipToPadding && left + top + right + bottom > 0) {
    canvas.clipRect(left, top, group.width - right, group.height - bottom);
  }
  applyNodeScroll(canvas);
}

function drawView(canvas: Canvas, view: Recorded): void {
  const { z, width, height, clipToOutline } = view;
  try {
    view.background?.setBounds(0, 0, width, height);
    view.foreground?.setBounds(0, 0, width, height);
  } finally {
    // This list shows every change up to here, the new bounds too. A later one needs another frame.
    view._isDirty = false;
  }
  const clips = isClipped(view);
  const outline = z > 0 || clipToOutline ? view.outline : null;
  const castsShadow = z > 0 && outline !== null;
  // A shadow lies outside the bounds, so the clip has to come after it.
  view._node.clipToBounds = clips && !castsShadow;
  if (castsShadow) drawElevation(canvas, outline, z, view.resolvedTheme);
  if (clips && (width === 0 || height === 0)) return;
  if (castsShadow && clips) canvas.clipRect(0, 0, width, height);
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
