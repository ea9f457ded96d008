import { RippleDrawable, type Canvas, type View } from '@chromaview/core';
import { Styler, type StyleDefinition } from '@chromaview/core/kit';
import { drawPartAt } from '../text/painting.ts';
import type { ListViewStyle } from './list-style.ts';
import type { Slot } from './recycler.ts';

/** Left, top, right and bottom, which may be fractions. */
export type Edges = readonly [number, number, number, number];

/** Puts a list's style on the list, its rows and headers, and what a drag shows. */
export class ListLook {
  readonly #styler: Styler<ListViewStyle>;
  readonly #makeLiftStyler: () => Styler<ListViewStyle>;
  /** Apart from the other, because its `cornerRadius` is that of whichever row is in the air. */
  #liftStyler: Styler<ListViewStyle> | null = null;
  #liftedRadius = 0;

  constructor(
    list: View,
    definition: StyleDefinition<ListViewStyle>,
    variants: () => readonly (string | false)[],
    onChange: () => void,
  ) {
    this.#styler = new Styler(list, definition, {
      variants,
      onChange: () => {
        this.#styler.dress({ background: this.#styler.make('background') });
        onChange();
      },
    });
    this.#makeLiftStyler = () =>
      new Styler(list, definition, { variants, own: () => ({ cornerRadius: this.#liftedRadius }) });
  }

  get style(): ListViewStyle {
    return this.#styler.style;
  }

  /** Takes the first style, or that of the present variants. */
  update(): void {
    this.#styler.refresh();
    this.#styler.start();
  }

  /** Gives a row or a header the style's background, unless it has one of the app's. */
  dress(slot: Slot): void {
    const { style } = this;
    if (slot.view.background !== slot.background || slot.style === style) return;
    slot.style = style;
    slot.view.background = slot.background = slot.isHeader
      ? this.#styler.make('header')
      : new RippleDrawable({ content: this.#styler.make('row'), color: style.pressColor, effect: style.pressEffect });
  }

  /** Call it as a row is picked up, before `drawLifted`. */
  lift(row: View): void {
    this.#liftedRadius = row.outline?.radius ?? 0;
    (this.#liftStyler ??= this.#makeLiftStyler()).refresh();
  }

  /** Draws a raised surface under the row, which may have no background of its own. */
  drawLifted(canvas: Canvas, row: View): void {
    const [left, top] = [row.left + row.translationX, row.top + row.translationY];
    drawPartAt(canvas, this.#liftStyler?.part('lifted') ?? null, left, top, row.width, row.height);
  }

  drawMarker(canvas: Canvas, edges: Edges): void {
    const [left, top, right, bottom] = edges;
    drawPartAt(canvas, this.#styler.part('marker'), left, top, right - left, bottom - top);
  }
}
