import type { Part, ThemedColor } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';
import { plainPart } from './parts.ts';

/** The look of a `Divider`. Its variant is its `orientation`. */
export interface DividerStyle {
  /** Of the line, in pixels. */
  readonly thickness: number;
  /** Of the line. */
  readonly color: ThemedColor;
  /** Fills the view inside its padding. */
  readonly line: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Every `Divider`. */
    Divider: DividerStyle;
  }
}

export const dividerStyle = defineStyle('Divider', () => ({
  thickness: 1,
  color: 'outlineVariant',
  line: ({ color }) => plainPart(color),
}));
