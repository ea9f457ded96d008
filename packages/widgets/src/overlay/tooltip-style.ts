import type { EdgeSizes, StatefulColor, TypeStyleName } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';
import { besideAnchor, raisedSurface, type AnchoredStyle } from './overlay-style.ts';

/** The look of the tooltips of `setTooltip`. */
export interface TooltipStyle extends AnchoredStyle {
  /** Longer text wraps. */
  readonly maxWidth: number;
  /** Around the text. */
  readonly padding: EdgeSizes;
  /** Of the text. */
  readonly textColor: StatefulColor;
  /** Of the text. */
  readonly textStyle: TypeStyleName;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Tooltips. */
    Tooltip: TooltipStyle;
  }
}

export const tooltipStyle = defineStyle('Tooltip', (context): TooltipStyle => ({
  ...raisedSurface(context, 'inverseSurface', 'extraSmall', 0),
  ...besideAnchor(context),
  maxWidth: 240,
  padding: { horizontal: context.spacing.small, vertical: context.spacing.extraSmall },
  textColor: 'inverseOnSurface',
  textStyle: 'bodySmall',
}));
