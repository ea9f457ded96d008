import type { Color } from '@chromaview/colors';
import { Paint, View, type Canvas, type ViewProps } from '@chromaview/core';
import { paintColor } from './paint-color.ts';

/** Colors side by side in one rounded box. With one color it is a chip. */
export class ColorStrip extends View {
  #colors: readonly Color[] = [];

  constructor(props?: ViewProps) {
    super();
    this.set(props);
  }

  get colors(): readonly Color[] {
    return this.#colors;
  }

  set colors(colors: readonly Color[]) {
    if (colors.length === this.#colors.length && colors.every((color, i) => color === this.#colors[i])) return;
    this.#colors = colors;
    this.invalidate();
  }

  protected override onDraw(canvas: Canvas): void {
    const { width, height, colors } = this;
    const radius = this.resolvedTheme.shape.small;
    const edge = (index: number): number => Math.round((index * width) / colors.length);
    canvas.save();
    canvas.clipRoundRect(0, 0, width, height, radius);
    for (const [index, color] of colors.entries()) paintColor(canvas, color, [edge(index), 0, edge(index + 1), height]);
    canvas.restore();
    // Without a hairline, a color near that of the surface would have no edge.
    const line = new Paint({ style: 'stroke', color: this.resolvedTheme.colors.onSurface, alpha: 0.12 });
    canvas.drawRoundRect(0.5, 0.5, width - 0.5, height - 0.5, Math.max(0, radius - 0.5), line);
  }
}
