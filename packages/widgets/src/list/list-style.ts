import { ColorDrawable, ColorStateList, ShapeDrawable } from '@chromaview/core';
import type { CornerRadius, Drawable, Part, PressEffect, StatefulColor, StyleContext } from '@chromaview/core';
import { defineStyle, drawnPart } from '@chromaview/core/kit';

/** The look of a list or a grid. The adapter makes the rows, so their size and text are the app's. */
export interface ListViewStyle {
  /** Fills the whole list, behind the rows. */
  readonly background: Part<this>;
  /** The fill of a row, which is `selected` while its item is. */
  readonly rowColor: StatefulColor;
  /** Of a row's edge. */
  readonly borderColor: StatefulColor;
  /** Of a row's edge, in pixels. */
  readonly borderWidth: number;
  /** Of a row. */
  readonly cornerRadius: CornerRadius;
  /** What a press on a row looks like. */
  readonly pressEffect: PressEffect;
  /** Of the layers for hover, focus and presses. */
  readonly pressColor: StatefulColor;
  /** Fills a row that can be clicked and has no background of its own. It sees the row's states, such as `selected`. */
  readonly row: Part<this>;
  /** The fill of a section's header. Rows pass under it, so it should be opaque. */
  readonly headerColor: StatefulColor;
  /** Fills a header that has no background of its own. */
  readonly header: Part<this>;
  /** The fill under a row that is being dragged. */
  readonly liftedColor: StatefulColor;
  /** Of that row's shadow. Null leaves it out. */
  readonly shadowColor: StatefulColor | null;
  /** Fills the box of a row that is being dragged, under it. It is given the radius of that row as `cornerRadius`. */
  readonly lifted: Part<this>;
  /** Of the line that shows where a dragged cell would land. A single column opens up instead. */
  readonly markerThickness: number;
  /** The fill of that line. */
  readonly markerColor: StatefulColor;
  /** Fills that line's box. */
  readonly marker: Part<this>;
  /** How long rows take to come, go and make room, in milliseconds. */
  readonly duration: number;
}

declare module '@chromaview/core' {
  interface Styles {
    /** A `ListView`, and the base of `GridView`. */
    ListView: ListViewStyle;
    /** A `GridView`. It is of the variant `'singleColumn'` while it has only one. */
    GridView: ListViewStyle;
  }
}

const CLEAR = { role: 'primary', alpha: 0 } as const;

function raisedSurface({ cornerRadius, liftedColor, shadowColor }: ListViewStyle): Drawable {
  return drawnPart((canvas, part) => {
    const { left, top, right, bottom } = part.bounds;
    const box = [left, top, right, bottom, typeof cornerRadius === 'number' ? cornerRadius : 0] as const;
    if (shadowColor) canvas.drawShadow(...box, { blur: 10, offsetY: 4, color: part.colorOf(shadowColor) });
    canvas.drawRoundRect(...box, part.fill(liftedColor));
  });
}

function listDefaults({ isHighContrast }: StyleContext): ListViewStyle {
  return {
    background: () => null,
    // A tint and not a container color, so that whatever color the row's text has stays readable.
    rowColor: new ColorStateList({ selected: { role: 'primary', alpha: 0.16 }, default: CLEAR }),
    borderColor: new ColorStateList({ selected: 'primary', default: CLEAR }),
    borderWidth: isHighContrast ? 2 : 0,
    cornerRadius: 0,
    pressEffect: 'ripple',
    pressColor: 'onSurface',
    row: ({ rowColor, borderColor, borderWidth, cornerRadius }) =>
      new ShapeDrawable({ color: rowColor, strokeColor: borderColor, strokeWidth: borderWidth, cornerRadius }),
    headerColor: 'surface',
    header: ({ headerColor }) => new ColorDrawable({ color: headerColor }),
    liftedColor: 'surfaceContainerLow',
    shadowColor: { role: 'shadow', alpha: 0.3 },
    lifted: raisedSurface,
    markerThickness: 3,
    markerColor: 'primary',
    marker: ({ markerColor }) => new ShapeDrawable({ color: markerColor, cornerRadius: 'full' }),
    duration: 250,
  };
}

export const listViewStyle = defineStyle('ListView', listDefaults);

export const gridViewStyle = defineStyle(
  'GridView',
  (context) => ({ ...listDefaults(context), cornerRadius: context.is('singleColumn') ? 0 : 8 }),
  listViewStyle,
);
