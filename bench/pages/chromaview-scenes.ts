import { Color } from '@chromaview/colors';
import { Font, ShapeDrawable, View } from '@chromaview/core';
import { FlowLayout, LinearLayout, ListView, TextView } from '@chromaview/widgets';
import { colorOf, labelOf, LIST, SWATCH, type Grid } from './jobs.ts';

export interface BoxGrid {
  readonly view: FlowLayout;
  /** The background of each box. */
  readonly shapes: readonly ShapeDrawable[];
}

export function createGrid({ count, width, height, radius }: Grid): BoxGrid {
  const strokeColor = Color.fromRgb(0);
  const shapes = Array.from(
    { length: count },
    (_, index) =>
      new ShapeDrawable({ color: Color.fromRgb(colorOf(index, 0)), cornerRadius: radius, strokeWidth: 1, strokeColor }),
  );
  const children = shapes.map((background) => new View({ background, layoutParams: { width, height } }));
  return { view: new FlowLayout({ children }), shapes };
}

const font = new Font({ family: LIST.font, size: LIST.fontSize });

export class SwatchRow extends LinearLayout {
  readonly swatch = new ShapeDrawable({ cornerRadius: SWATCH.radius });
  readonly caption = new TextView({ font, textColor: 'black' });

  constructor() {
    super();
    const { left, size, gap } = SWATCH;
    this.set({
      gap,
      gravity: 'center_vertical',
      padding: { left },
      layoutParams: { height: LIST.rowHeight },
      children: [new View({ background: this.swatch, layoutParams: { width: size, height: size } }), this.caption],
    });
  }
}

export function createList(count: number, opening: number): ListView<SwatchRow> {
  return new ListView({
    label: 'Colors',
    layoutParams: { width: LIST.width, height: LIST.height },
    adapter: {
      count,
      createView: () => new SwatchRow(),
      bindView(row, index) {
        row.swatch.color = Color.fromRgb(colorOf(index, opening));
        row.caption.text = labelOf(index, opening);
      },
    },
  });
}
