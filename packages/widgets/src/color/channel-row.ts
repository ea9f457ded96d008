import type { Color } from '@chromaview/colors';
import { LinearLayout } from '../layout/linear-layout.ts';
import { TextView } from '../text/text-view.ts';
import { ChannelSlider, type ColorChannel } from './channel-slider.ts';
import type { ColorPickerStyle } from './color-picker-style.ts';

/** A channel's slider between its name and its value. */
export class ChannelRow extends LinearLayout {
  readonly slider: ChannelSlider;
  readonly #name = caption();
  readonly #value = caption().set({ textAlign: 'end' });
  #style: ColorPickerStyle | null = null;

  constructor(channel: ColorChannel) {
    super();
    this.slider = new ChannelSlider({ channel, size: 'compact', layoutParams: { width: 0, weight: 1 } });
    this.set({
      gravity: 'center_vertical',
      layoutParams: { width: 'match_parent' },
      children: [this.#name, this.slider, this.#value],
    });
  }

  show(color: Color): void {
    this.slider.color = color;
    this.#name.text = this.slider.channelName;
    this.#value.text = this.slider.valueText;
  }

  restyle(style: ColorPickerStyle): void {
    const { textStyle, textColor, nameColor } = (this.#style = style);
    this.#name.set({ textStyle, textColor: nameColor });
    this.#value.set({ textStyle, textColor });
    this.onThemeChanged();
  }

  /** The widths grow with the theme's type. They are fixed, to keep the tracks lined up and still during a drag. */
  protected override onThemeChanged(): void {
    if (!this.#style) return;
    const { textStyle, nameWidth, valueWidth } = this.#style;
    const em = this.resolvedTheme.type[textStyle].font.size;
    this.#name.layoutParams = { width: nameWidth * em };
    this.#value.layoutParams = { width: valueWidth * em };
  }
}

/** The slider speaks for it. */
function caption(): TextView {
  return new TextView({
    maxLines: 1,
    duplicateParentState: true,
    semantics: { hidden: true },
  });
}
