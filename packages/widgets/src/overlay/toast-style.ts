import type { EdgeSizes, Part, StatefulColor, TypeStyleName } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';
import { CROSS, lineIcon } from './icons.ts';
import { raisedSurface, type OverlayMotion, type SurfaceStyle } from './overlay-style.ts';

/** The look of a `Toast`. Its buttons are `Button`s of the variants `'text'` and `'icon'`. */
export interface ToastStyle extends SurfaceStyle, OverlayMotion {
  /** The least width, in pixels. */
  readonly minWidth: number;
  /** Longer text wraps. */
  readonly maxWidth: number;
  /** The distance to the foot of the root, and the least to its other edges. */
  readonly margin: number;
  /** Around the text and the buttons together. */
  readonly padding: EdgeSizes;
  /** Around the text alone. */
  readonly textPadding: EdgeSizes;
  /** Of the text and the close button. */
  readonly textColor: StatefulColor;
  /** Of the text. */
  readonly textStyle: TypeStyleName;
  /** Of the text of the action. */
  readonly actionColor: StatefulColor;
  /** The icon of the close button, which gives it its size and state. */
  readonly closeIcon: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Toasts. The variant `'urgent'` is one that is `urgent`. */
    Toast: ToastStyle;
  }
}

export const toastStyle = defineStyle('Toast', (context): ToastStyle => {
  const { byDensity, spacing } = context;
  return {
    ...raisedSurface(context, 'inverseSurface', 'small', 6),
    minWidth: 288,
    maxWidth: 600,
    margin: spacing.medium,
    padding: { start: spacing.medium, end: spacing.small },
    textPadding: { vertical: byDensity(14, 10, 6), end: spacing.small },
    textColor: 'inverseOnSurface',
    textStyle: 'bodyMedium',
    actionColor: 'inversePrimary',
    closeIcon: ({ textColor }) => lineIcon(CROSS, textColor),
  };
});
