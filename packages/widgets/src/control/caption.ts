import { MeasureSpec, TextLayout } from '@chromaview/core';
import type { TypeStyleName, View } from '@chromaview/core';
import { clamp } from '@chromaview/core/kit';
import { isRtl } from './style.ts';

/** The text of a control, laid out again only when something that it depends on has changed. */
export class Caption {
  text = '';
  readonly #view: View;
  readonly #maxLines: number | undefined;
  #cache: { readonly inputs: readonly unknown[]; readonly layout: TextLayout } | null = null;

  constructor(view: View, maxLines?: number) {
    this.#view = view;
    this.#maxLines = maxLines;
  }

  /** Call it when a font has arrived. */
  forget(): void {
    this.#cache = null;
  }

  /** Whether the theme's type has changed since the last layout. A change of colors alone leaves it. */
  isStale(styleName: TypeStyleName): boolean {
    const { font, lineHeight } = this.#view.resolvedTheme.type[styleName];
    return this.#cache !== null && !(this.#cache.inputs[1] === font && this.#cache.inputs[2] === lineHeight);
  }

  /** The text in at most `room` pixels of width. */
  layout(styleName: TypeStyleName, room: number): TextLayout {
    const view = this.#view;
    const { font, lineHeight } = view.resolvedTheme.type[styleName];
    const align = isRtl(view) && this.#maxLines !== 1 ? 'right' : 'left';
    const width = Number.isFinite(room) ? Math.max(0, room) : undefined;
    const inputs = [this.text, font, lineHeight, align, width, view.textMeasurer];
    if (this.#cache?.inputs.every((input, index) => input === inputs[index])) return this.#cache.layout;
    const maxLines = this.#maxLines;
    const ellipsize = maxLines ? 'end' : 'none';
    const measurer = view.textMeasurer;
    const layout = new TextLayout({ text: this.text, font, lineHeight, width, align, maxLines, ellipsize, measurer });
    this.#cache = { inputs, layout };
    return layout;
  }
}

/** The most that a spec allows. */
export function roomIn(spec: number): number {
  return MeasureSpec.getMode(spec) === MeasureSpec.UNSPECIFIED ? Infinity : MeasureSpec.getSize(spec);
}

/**
 * The height of a control with text: its style's, unless the text needs more. A roomy control keeps up to 8 pixels
 * around tall text, and one of 24 or less keeps none, so that a dense style gets the height that it asks for.
 */
export function heightAround(textHeight: number, styleHeight: number): number {
  return Math.max(styleHeight, textHeight + clamp(styleHeight - 24, 0, 8));
}
