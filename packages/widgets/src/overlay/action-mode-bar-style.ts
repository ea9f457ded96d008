import type { EdgeSizes, Part, StatefulColor, TypeStyleName } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';
import { CROSS, lineIcon } from './icons.ts';
import { drawSurface, type SurfaceStyle } from './overlay-style.ts';

/** The look of an `ActionModeBar`. Its buttons are `Button`s of the variants `'text'` and `'icon'`. */
export interface ActionModeBarStyle extends SurfaceStyle {
  /** Inside the edges. */
  readonly padding: EdgeSizes;
  /** Between the close button, the title and the commands. */
  readonly gap: number;
  /** Of the title and the buttons. */
  readonly textColor: StatefulColor;
  /** Of the title. */
  readonly textStyle: TypeStyleName;
  /** The icon of the close button, which gives it its size and state. */
  readonly closeIcon: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** The bar of a primary action mode. */
    ActionModeBar: ActionModeBarStyle;
  }
}

export const actionModeBarStyle = defineStyle('ActionModeBar', ({ byDensity, spacing }): ActionModeBarStyle => ({
  color: 'secondaryContainer',
  borderColor: 'outline',
  borderWidth: 0,
  cornerRadius: 0,
  elevation: 0,
  background: drawSurface,
  padding: byDensity(spacing.small, spacing.small, spacing.extraSmall),
  gap: spacing.small,
  textColor: 'onSecondaryContainer',
  textStyle: 'titleMedium',
  closeIcon: ({ textColor }) => lineIcon(CROSS, textColor),
}));
