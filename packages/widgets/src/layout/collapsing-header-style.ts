import { ColorDrawable } from '@chromaview/core';
import type { Part, StatefulColor, ThemedColor, TypeStyleName } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';

/** The look of a `CollapsingHeader`. */
export interface CollapsingHeaderStyle {
  /** When expanded, in pixels, until it is given `layoutParams`. */
  readonly height: number;
  /** Of the bar that stays. */
  readonly collapsedHeight: number;
  /** Between the title and each side. */
  readonly sidePadding: number;
  /** Under the large title. */
  readonly bottomPadding: number;
  /** The fill. */
  readonly color: StatefulColor;
  /** Of the title. */
  readonly textColor: ThemedColor;
  /** Of the large title. */
  readonly textStyle: TypeStyleName;
  /** Of the small title, in the bar. */
  readonly collapsedTextStyle: TypeStyleName;
  /** Fills the whole header, and slides away with it. */
  readonly background: Part<this>;
  /** About how long it takes to spring to one end, in milliseconds. 0 jumps. */
  readonly duration: number;
}

declare module '@chromaview/core' {
  interface Styles {
    /** A `CollapsingHeader`. */
    CollapsingHeader: CollapsingHeaderStyle;
  }
}

export const collapsingHeaderStyle = defineStyle('CollapsingHeader', ({ byDensity, spacing }) => ({
  height: byDensity(152, 128, 104),
  collapsedHeight: byDensity(64, 52, 40),
  sidePadding: spacing.medium,
  bottomPadding: byDensity(spacing.large, spacing.medium, spacing.small),
  color: 'surfaceContainer',
  textColor: 'onSurface',
  textStyle: 'headlineMedium',
  collapsedTextStyle: 'titleLarge',
  background: ({ color }) => new ColorDrawable({ color }),
  duration: 350,
}));
