import type { View } from '@chromaview/core';
import { defineStyle, Styler } from '@chromaview/core/kit';

/** The sizes of the editor's own views, in pixels, so that they follow a look as the widgets do. */
export interface EditorStyle {
  readonly topBarHeight: number;
  /** Around and between the panels. */
  readonly panelGap: number;
  /** Where the color panel lies over the tools. */
  readonly colorPanelHeight: number;
  /** The color in a row of the list. */
  readonly chipWidth: number;
  readonly chipHeight: number;
  /** Above and below it. */
  readonly rowPadding: number;
  /** Of a group's header, and of a step in the history. */
  readonly lineHeight: number;
}

declare module '@chromaview/core' {
  interface Styles {
    Editor: EditorStyle;
  }
}

export const editorStyle = defineStyle('Editor', ({ byDensity }) => ({
  topBarHeight: byDensity(60, 52, 44),
  panelGap: byDensity(12, 8, 6),
  colorPanelHeight: byDensity(492, 460, 420),
  chipWidth: byDensity(52, 46, 40),
  chipHeight: byDensity(36, 32, 28),
  rowPadding: byDensity(5, 4, 2),
  lineHeight: byDensity(40, 32, 28),
}));

/** Calls `apply` with the style now, and with each new one. */
export function followStyle(view: View, apply: (style: EditorStyle) => void): Styler<EditorStyle> {
  const styler = new Styler(view, editorStyle, { onChange: apply });
  styler.start();
  return styler;
}
