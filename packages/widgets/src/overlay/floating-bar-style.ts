import type { EdgeSizes, StatefulColor } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';
import { besideAnchor, raisedSurface, type AnchoredStyle } from './overlay-style.ts';

/** The look of the bar of a floating action mode. Its commands are `Button`s of the variant `'text'`. */
export interface FloatingBarStyle extends AnchoredStyle {
  /** Around the commands. */
  readonly padding: EdgeSizes;
  /** Of the commands. */
  readonly textColor: StatefulColor;
}

declare module '@chromaview/core' {
  interface Styles {
    /** The commands that float beside a view, as over text that a finger has selected. */
    FloatingBar: FloatingBarStyle;
  }
}

export const floatingBarStyle = defineStyle('FloatingBar', (context): FloatingBarStyle => ({
  ...raisedSurface(context, 'surfaceContainerHigh', 'full', 4),
  ...besideAnchor(context),
  padding: context.spacing.extraSmall,
  textColor: 'onSurface',
}));
