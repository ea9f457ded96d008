import type { Canvas } from '../graphics/canvas.ts';
import type { Paint } from '../graphics/paint.ts';
import type { Theme } from '../theme/theme.ts';
import type { Line } from './lines.ts';
import type { Run } from './paragraph.ts';

// As fractions of the font size. A canvas does not tell where a font wants its lines.
const RULE_THICKNESS = 1 / 14;
const UNDERLINE_GAP = 0.1;
const STRIKETHROUGH_HEIGHT = 0.3;

/** Draws lines with their top left corner at `x`, `y`. The paint is borrowed for span colors and left as it was. */
export function drawLines(
  canvas: Canvas,
  lines: readonly Line[],
  x: number,
  y: number,
  paint: Paint,
  theme: Theme,
): void {
  const { color, shader } = paint;
  try {
    paint.shader = null;
    for (const line of lines) {
      for (const run of line.runs) {
        if (!run.style.background || !isInLine(run, line)) continue;
        paint.color = theme.resolve(run.style.background);
        canvas.drawRect(x + run.x, y + line.top, x + run.x + run.width, y + line.bottom, paint);
      }
    }
    for (const line of lines) {
      for (const run of line.runs) {
        if (!isInLine(run, line)) continue;
        paint.color = run.style.color ? theme.resolve(run.style.color) : color;
        paint.shader = run.style.color ? null : shader;
        drawRun(canvas, run, x + run.x, y + line.baseline, paint);
      }
    }
  } finally {
    paint.color = color;
    paint.shader = shader;
  }
}

function isInLine(run: Run, line: Line): boolean {
  return run.kind !== 'hanging' || (run.x > line.left - 0.01 && run.x + run.width < line.left + line.width + 0.01);
}

function drawRun(canvas: Canvas, run: Run, left: number, baseline: number, paint: Paint): void {
  const { font, underline, strikethrough } = run.style;
  if (run.kind !== 'hanging' && run.text !== '') {
    canvas.drawText(run.text, left, baseline, font, paint, run.level % 2 ? 'rtl' : 'ltr');
  }
  const thickness = Math.max(1, Math.round(font.size * RULE_THICKNESS));
  if (underline) {
    const top = baseline + Math.max(1, Math.round(font.size * UNDERLINE_GAP));
    canvas.drawRect(left, top, left + run.width, top + thickness, paint);
  }
  if (strikethrough) {
    const top = baseline - Math.round(font.size * STRIKETHROUGH_HEIGHT + thickness / 2);
    canvas.drawRect(left, top, left + run.width, top + thickness, paint);
  }
}
