import { ShapeDrawable } from '@chromaview/core';
import type { CornerRadius, EdgeSizes, Part, PressEffect, StatefulColor } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';
import { DISABLED_CONTAINER, dimmedWhenDisabled } from './style.ts';

/** The look of a `Card`. Its variant is its `variant`. */
export interface CardStyle {
  /** Around the children. */
  readonly padding: EdgeSizes;
  /** The fill. Null is none. */
  readonly color: StatefulColor | null;
  /** Of the edge. */
  readonly borderColor: StatefulColor;
  /** Of the edge. 0 is none. */
  readonly borderWidth: number;
  /** Of the background and the edge. */
  readonly cornerRadius: CornerRadius;
  /** The height of the shadow. */
  readonly elevation: number;
  /** How much higher a clickable card is under the mouse. */
  readonly hoverElevation: number;
  /** How hover, focus and a press show over the children. */
  readonly pressEffect: PressEffect;
  /** Of that effect. */
  readonly pressColor: StatefulColor;
  /** Fills the whole view, and sees its state. Its outline clips the children. */
  readonly background: Part<this>;
  /** Fills the whole view over the children, so that it also shows on a picture that fills the card. */
  readonly border: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Every `Card`. */
    Card: CardStyle;
  }
}

export const cardStyle = defineStyle('Card', ({ is, byDensity, spacing }) => ({
  padding: byDensity(spacing.medium, spacing.small + spacing.extraSmall, spacing.small),
  color: is('filled') ? 'surfaceContainerHighest' : is('outlined') ? 'surface' : 'surfaceContainerLow',
  borderColor: dimmedWhenDisabled('outlineVariant', DISABLED_CONTAINER),
  borderWidth: is('outlined') ? 1 : 0,
  cornerRadius: 'medium',
  elevation: is('elevated') ? 1 : 0,
  hoverElevation: 2,
  pressEffect: 'ripple',
  pressColor: 'onSurface',
  background: ({ color, cornerRadius }) => new ShapeDrawable({ color, cornerRadius }),
  border: ({ cornerRadius, borderWidth, borderColor }) =>
    new ShapeDrawable({ cornerRadius, strokeWidth: borderWidth, strokeColor: borderColor }),
}));
