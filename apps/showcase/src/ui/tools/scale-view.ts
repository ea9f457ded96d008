import type { Color } from '@chromaview/colors';
import { Paint, View, type Canvas } from '@chromaview/core';
import { Styler } from '@chromaview/core/kit';
import type { Tone } from '../../model/index.ts';
import { editorStyle } from '../kit/editor-style.ts';
import { inkOn, paintColor } from '../kit/paint-color.ts';

/** Narrower than this, the tones lie one under the other, to leave room for their text. */
const MIN_ROW_WIDTH = 600;

/** The tones of a scale, each with its step and its hex, and a dot on the color that it was made from. */
export class ScaleView extends View {
  readonly #styler = new Styler(this, editorStyle);
  #tones: readonly Tone[] = [];
  #source: Color | null = null;

  show(tones: readonly Tone[], source: Color): void {
    if (tones.length !== this.#tones.length) this.requestLayout();
    this.#tones = tones;
    this.#source = source;
    this.semantics = {
      role: 'img',
      label: 'Tonal scale',
      description: tones.map(({ color }) => color.toHex()).join(', '),
    };
    this.invalidate();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const isRow = View.resolveSize(MIN_ROW_WIDTH, widthSpec) >= MIN_ROW_WIDTH;
    this.setContentSize(
      MIN_ROW_WIDTH,
      isRow ? 96 : this.#tones.length * this.#styler.style.cellHeight,
      widthSpec,
      heightSpec,
    );
  }

  protected override onDraw(canvas: Canvas): void {
    const { width, height } = this;
    const { labelMedium, labelSmall } = this.resolvedTheme.type;
    const { textScale, isSquare } = this.#styler.style;
    const hexFont = labelSmall.font.with({ size: 10 * textScale, weight: 400 });
    const isRow = width >= MIN_ROW_WIDTH;
    const edge = (index: number): number => Math.round((index * (isRow ? width : height)) / this.#tones.length);
    canvas.clipRoundRect(0, 0, width, height, this.resolvedTheme.shape.medium);
    for (const [index, { step, color }] of this.#tones.entries()) {
      const [from, to] = [edge(index), edge(index + 1)];
      const middle = Math.round((from + to) / 2);
      const ink = new Paint({ color: inkOn(color) });
      const hex = color.toHex().slice(1, 7);
      paintColor(canvas, color, isRow ? [from, 0, to, height] : [0, from, width, to]);
      canvas.drawText(String(step), isRow ? from + 9 : 16, isRow ? height - 26 : middle + 4, labelMedium.font, ink);
      canvas.drawText(
        hex,
        isRow ? from + 9 : 64,
        isRow ? height - 11 : middle + 4,
        isRow ? hexFont : labelSmall.font,
        ink,
      );
      if (color !== this.#source) continue;
      const [x, y] = isRow ? [from + 13, 14] : [width - 20, middle];
      if (isSquare) canvas.drawRect(x - 4, y - 4, x + 4, y + 4, ink);
      else canvas.drawCircle(x, y, 4, ink);
    }
  }
}
