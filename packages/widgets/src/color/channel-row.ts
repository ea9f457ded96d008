import type { Color } from '@chromaview/colors';
import type { Theme } from '@chromaview/core';
import { dimmedWhenDisabled } from '../control/style.ts';
import { LinearLayout } from '../layout/linear-layout.ts';
import { TextView } from '../text/text-view.ts';
import { ChannelSlider, type ColorChannel } from './channel-slider.ts';

// In ems, so that they grow with the theme's type. Fixed widths keep the tracks lined up and still during a drag.
const NAME_WIDTH = 5.4;
const VALUE_WIDTH = 3.6;

/** A channel's slider between its name and its value. */
export class ChannelRow extends LinearLayout {
  readonly slider: ChannelSlider;
  readonly #name = caption().set({ textColor: dimmedWhenDisabled('onSurfaceVariant') });
  readonly #value = caption().set({ textColor: dimmedWhenDisabled('onSurface'), textAlign: 'end' });

  constructor(channel: ColorChannel) {
    super();
    this.slider = new ChannelSlider({ channel, size: 'compact', layoutParams: { width: 0, weight: 1 } });
    this.set({
      gravity: 'center_vertical',
      layoutParams: { width: 'match_parent' },
      children: [this.#name, this.slider, this.#value],
    });
    this.onThemeChanged(this.resolvedTheme);
  }

  show(color: Color): void {
    this.slider.color = color;
    this.#name.text = this.slider.channelName;
    this.#value.text = this.slider.valueText;
  }

  protected override onThemeChanged({ type }: Theme): void {
    this.#name.layoutParams = { width: NAME_WIDTH * type.labelMedium.font.size };
    this.#value.layoutParams = { width: VALUE_WIDTH * type.labelMedium.font.size };
  }
}

/** The slider speaks for it. */
function caption(): TextView {
  return new TextView({
    textStyle: 'labelMedium',
    maxLines: 1,
    duplicateParentState: true,
    semantics: { hidden: true },
  });
}
