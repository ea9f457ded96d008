import { ColorDrawable, ColorStateList, ShapeDrawable } from '@chromaview/core';
import type { Part, StatefulColor, ThemedColor } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';
import { DISABLED_CONTENT } from './style.ts';

/** The look of a `SplitPane`. Its parts see the handle's states: `enabled`, `hovered`, `pressed` and `focus_visible`. */
export interface SplitPaneStyle {
  /** Between the panes, in pixels. All of it can be dragged. */
  readonly gap: number;
  /** What `minFirstSize` and `minSecondSize` are until they are assigned. */
  readonly minPaneSize: number;
  /** Of the line along the middle of the gap. */
  readonly lineThickness: number;
  /** The fill of the line. */
  readonly lineColor: StatefulColor;
  /** Fills the line's box. */
  readonly line: Part<this>;
  /** Of the grip, along the line. */
  readonly gripLength: number;
  /** Of the grip, across the line. */
  readonly gripThickness: number;
  /** The fill of the grip. */
  readonly gripColor: StatefulColor;
  /** Fills the grip's box, over the middle of the line. */
  readonly grip: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** A `SplitPane`. Its `orientation` is its variant. */
    SplitPane: SplitPaneStyle;
  }
}

function litWhenActive(color: ThemedColor, disabled: ThemedColor = color): ColorStateList {
  const lit = 'primary';
  return new ColorStateList({ disabled, pressed: lit, hovered: lit, focus_visible: lit, default: color });
}

export const splitPaneStyle = defineStyle('SplitPane', ({ byDensity, spacing }) => ({
  gap: byDensity(spacing.small + spacing.extraSmall, spacing.small, spacing.small),
  minPaneSize: 48,
  lineThickness: 2,
  lineColor: litWhenActive({ role: 'outlineVariant', alpha: 0.5 }),
  line: ({ lineColor }) => new ColorDrawable({ color: lineColor }),
  gripLength: byDensity(32, 28, 24),
  gripThickness: 4,
  gripColor: litWhenActive('outline', DISABLED_CONTENT),
  grip: ({ gripColor }) => new ShapeDrawable({ color: gripColor, cornerRadius: 'full' }),
}));
