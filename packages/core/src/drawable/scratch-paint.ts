import type { Color } from '@chromaview/colors';
import { Paint, type StrokeCap } from '../graphics/paint.ts';
import type { Shader } from '../graphics/shader.ts';

// A draw call copies what it needs, so all drawables can borrow the same two paints.
let fill: Paint | undefined;
let stroke: Paint | undefined;

/** Valid until the next call. Its alpha and color filter are left over, for `applyEffects` to replace. */
export function fillPaint(color: Color | null, shader: Shader | null = null): Paint {
  fill ??= new Paint();
  if (color) fill.color = color;
  fill.shader = shader;
  return fill;
}

/** As `fillPaint`. */
export function strokePaint(
  color: Color,
  width: number,
  cap: StrokeCap = 'butt',
  dash: readonly number[] | null = null,
): Paint {
  stroke ??= new Paint({ style: 'stroke' });
  stroke.color = color;
  stroke.shader = null;
  stroke.strokeWidth = width;
  stroke.strokeCap = cap;
  stroke.dash = dash;
  return stroke;
}
