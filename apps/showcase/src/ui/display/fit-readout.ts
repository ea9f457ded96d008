import { mdiAlertBox, mdiAlertCircle, mdiCheckboxOutline, mdiCheckCircleOutline } from '@mdi/js';
import { ColorSpace, type Color, type Rgb } from '@chromaview/colors';
import { IconDrawable, View } from '@chromaview/core';
import { LinearLayout, TextView } from '@chromaview/widgets';
import { spaceLabel } from '../../model/index.ts';
import { ColorStrip } from '../kit/color-strip.ts';
import { followStyle } from '../kit/editor-style.ts';
import { column, fill, GROW, note, row, WIDE } from '../kit/layout.ts';

/** Less than this past the end of a channel is rounding. */
const TOLERANCE = 1e-6;

/** One color's numbers in the target, whether it fits, and what clipping and mapping make of it. */
export class FitReadout extends LinearLayout {
  readonly #mark = new IconDrawable({ path: mdiCheckCircleOutline, size: 18 });
  readonly #verdict = new TextView({
    maxLines: 1,
    textStyle: 'labelLarge',
    layoutParams: GROW,
    semantics: { role: 'status' },
  });
  readonly #channels = ['R', 'G', 'B'].map(
    () =>
      new TextView({
        maxLines: 1,
        textAlign: 'center',
        verticalAlign: 'center',
        background: fill('surfaceContainer'),
      }),
  );
  readonly #pair = new ColorStrip();
  readonly #captions = (['start', 'end'] as const).map((textAlign) => note('', { textAlign, layoutParams: GROW }));
  #shown: [color: Color, target: Rgb] | null = null;
  readonly #styler = followStyle(this, ({ cellHeight, captionLines }) => {
    for (const channel of this.#channels) channel.layoutParams = { ...GROW, height: cellHeight };
    for (const caption of this.#captions) caption.maxLines = captionLines;
    this.#pair.layoutParams = { ...WIDE, height: cellHeight + 12 };
    if (this.#shown) this.show(...this.#shown);
  });

  constructor() {
    super({ orientation: 'vertical', gap: 8, layoutParams: WIDE });
    this.children = [
      row([new View({ background: this.#mark, layoutParams: { width: 18, height: 18 } }), this.#verdict], { gap: 6 }),
      row(this.#channels, { semantics: { role: 'group', label: 'Numbers in the display space' } }),
      column([this.#pair, row(this.#captions)], { gap: 4 }),
    ];
  }

  show(color: Color, target: Rgb): void {
    this.#shown = [color, target];
    const { isSquare, captionLines } = this.#styler.style;
    const [check, alert] = isSquare ? [mdiCheckboxOutline, mdiAlertBox] : [mdiCheckCircleOutline, mdiAlertCircle];
    const fits = color.inGamut(target);
    this.#verdict.set({
      text: `${fits ? 'Fits' : 'Outside'} ${spaceLabel(target)}`,
      textColor: fits ? 'onSurface' : 'error',
    });
    this.#mark.set({ path: fits ? check : alert, color: fits ? 'primary' : 'error' });
    const shown = [color.toGamut(target, 'clip'), color.toGamut(target, 'css')];
    for (const [i, value] of color.to(target).components.entries()) {
      const isOver = !fits && Math.abs(value - shown[0].components[i]) > TOLERANCE;
      const digits = (isOver ? value : shown[0].components[i]).toFixed(3).replace('-', '−');
      this.#channels[i].set({ text: `${'RGB'[i]} ${digits}`, textColor: isOver ? 'error' : 'onSurface' });
    }
    this.#pair.colors = shown;
    for (const [i, method] of ['Clipped', 'Mapped'].entries()) {
      const hex = target === ColorSpace.get('SRGB') ? ` ${shown[i].toHex()}` : '';
      this.#captions[i].text =
        `${method}${hex}${captionLines > 1 ? '\n' : ' · '}ΔE ${color.deltaE2000(shown[i]).toFixed(1)}`;
    }
  }
}
