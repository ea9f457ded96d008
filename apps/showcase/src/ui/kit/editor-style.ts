import type { ColorRole, View } from '@chromaview/core';
import { defineStyle, Styler } from '@chromaview/core/kit';

/** The sizes of the editor's own views, in pixels, so that they follow a look as the widgets do. */
export interface EditorStyle {
  readonly topBarHeight: number;
  /** Around and between the panels. */
  readonly panelGap: number;
  /** Inside a panel. */
  readonly panelPadding: number;
  /** Between the blocks of a panel. */
  readonly blockGap: number;
  /** Between the halves of a tool, and between controls that do not belong together. */
  readonly wideGap: number;
  /** Of the palette and of the display panel, where there are three columns. */
  readonly paletteWidth: number;
  readonly displayWidth: number;
  /** Where the color panel lies over the tools. */
  readonly colorPanelHeight: number;
  /** Above and below the row of the search field. */
  readonly searchTop: number;
  readonly searchBottom: number;
  /** The color in a row of the list. */
  readonly chipWidth: number;
  readonly chipHeight: number;
  /** Above and below it. */
  readonly rowPadding: number;
  /** Of a group's header, and of a step in the history. */
  readonly lineHeight: number;
  /** Of a number in a box, and of a tone of a scale. */
  readonly cellHeight: number;
  /** Of the box of a field that has a label. */
  readonly fieldHeight: number;
  /** What that label takes above the box. */
  readonly labelHeight: number;
  /** Multiplies the widths that are set aside for text. */
  readonly textScale: number;
  /** The lines that a title or a caption with a color in it may take. */
  readonly captionLines: number;
  /** Behind the text of a file, in a dialog. */
  readonly previewColor: ColorRole;
  /** Whether dots, marks and the logo are square. */
  readonly isSquare: boolean;
}

declare module '@chromaview/core' {
  interface Styles {
    Editor: EditorStyle;
  }
}

export const editorStyle = defineStyle('Editor', ({ byDensity, spacing }) => ({
  topBarHeight: byDensity(60, 52, 44),
  panelGap: byDensity(12, 8, 6),
  panelPadding: spacing.medium,
  blockGap: byDensity(12, 10, 8),
  wideGap: byDensity(20, 16, 12),
  paletteWidth: byDensity(340, 320, 280),
  displayWidth: byDensity(360, 340, 320),
  colorPanelHeight: byDensity(492, 460, 388),
  searchTop: byDensity(16, 10, 6),
  searchBottom: byDensity(4, 4, 6),
  chipWidth: byDensity(52, 46, 40),
  chipHeight: byDensity(36, 32, 30),
  rowPadding: byDensity(5, 4, 4),
  lineHeight: byDensity(40, 32, 28),
  cellHeight: byDensity(32, 28, 24),
  fieldHeight: 40,
  labelHeight: 8,
  textScale: 1,
  captionLines: 1,
  previewColor: 'surfaceContainerLowest' as const,
  isSquare: false,
}));

/** Calls `apply` with the style now, and with each new one. */
export function followStyle(view: View, apply: (style: EditorStyle) => void): Styler<EditorStyle> {
  const styler = new Styler(view, editorStyle, { onChange: apply });
  styler.start();
  return styler;
}

/** Gives a view the properties that depend on the style, now and with each new one. */
export function styled<Target extends View>(
  view: Target,
  propsOf: (style: EditorStyle) => Parameters<Target['set']>[0],
): Target {
  followStyle(view, (style) => view.set(propsOf(style)));
  return view;
}

/** Makes a column of text `width` pixels wide in the Material look, and wider in a look with wider letters. */
export function textColumn<Target extends View>(view: Target, width: number): Target {
  followStyle(view, ({ textScale }) => (view.layoutParams = { width: Math.round(width * textScale) }));
  return view;
}
