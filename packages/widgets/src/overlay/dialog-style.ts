import { ColorDrawable, type Part, type StatefulColor, type TypeStyleName } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';
import { raisedSurface, type OverlayMotion, type SurfaceStyle } from './overlay-style.ts';

/** The look of a `Dialog`. Its actions are `Button`s of the variants `'text'` and `'filled'`. */
export interface DialogStyle extends SurfaceStyle, OverlayMotion {
  /** The least width, in pixels. */
  readonly minWidth: number;
  /** The most that it takes for its content, unless it has a width of its own. */
  readonly maxWidth: number;
  /** The least distance to the edges of the root. */
  readonly margin: number;
  /** Inside each edge. */
  readonly padding: number;
  /** Between the title, the message, the content and the buttons. */
  readonly gap: number;
  /** Between the buttons, and above them on top of `gap`. */
  readonly buttonGap: number;
  /** Of the title. */
  readonly titleColor: StatefulColor;
  /** Of the title. */
  readonly titleTextStyle: TypeStyleName;
  /** Of the message. */
  readonly textColor: StatefulColor;
  /** Of the message. */
  readonly textStyle: TypeStyleName;
  /** Dims what is beneath. */
  readonly scrimColor: StatefulColor;
  /** Fills the root, beneath the dialog. */
  readonly scrim: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Dialogs and their scrims. */
    Dialog: DialogStyle;
  }
}

export const dialogStyle = defineStyle('Dialog', (context): DialogStyle => {
  const { byDensity, spacing } = context;
  return {
    ...raisedSurface(context, 'surfaceContainerHigh', 'extraLarge', 8),
    minWidth: 280,
    maxWidth: 560,
    margin: spacing.medium,
    padding: byDensity(spacing.large, spacing.medium + spacing.extraSmall, spacing.medium),
    gap: byDensity(spacing.medium, spacing.small + spacing.extraSmall, spacing.small),
    buttonGap: spacing.small,
    titleColor: 'onSurface',
    titleTextStyle: byDensity('headlineSmall', 'titleLarge', 'titleMedium'),
    textColor: 'onSurfaceVariant',
    textStyle: 'bodyMedium',
    scrimColor: { role: 'scrim', alpha: 0.32 },
    scrim: ({ scrimColor }) => new ColorDrawable({ color: scrimColor }),
  };
});
