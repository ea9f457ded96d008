import { ColorStateList } from '@chromaview/core';
import type { CornerRadius, PressEffect, StatefulColor, StyleContext, TypeStyleName } from '@chromaview/core';
import { dimmedWhenDisabled } from './style.ts';

/** What the style of every `CompoundButton` has. Each has the variant `'compact'`, and the state `'checked'`. */
export interface CompoundButtonStyle {
  /** In pixels, and the side of the press effect's square. Only text that is too tall for it makes the control higher. */
  readonly height: number;
  /** Between the indicator's box and the text. */
  readonly gap: number;
  /** More room beside the text, which keeps it nearer to its own indicator than to the next in a row. */
  readonly padding: number;
  /** Of the text. */
  readonly textColor: StatefulColor;
  /** The type of the text. */
  readonly textStyle: TypeStyleName;
  /** How hover, focus and a press show around the indicator. */
  readonly pressEffect: PressEffect;
  /** Of that effect. */
  readonly pressColor: StatefulColor;
  /** Of that effect's corners. Null is a circle. */
  readonly pressRadius: CornerRadius | null;
  /** From the indicator to the outside of the focus ring. */
  readonly focusGap: number;
  /** Of the change between off and on, in milliseconds. 0 is no motion. */
  readonly duration: number;
}

/** The entries that the built-in compound buttons start from. Spread them into the default style of your own. */
export function compoundButtonDefaults({ byDensity, spacing }: StyleContext): CompoundButtonStyle {
  return {
    height: byDensity(40, 32, 24),
    gap: spacing.extraSmall,
    padding: spacing.small,
    textColor: dimmedWhenDisabled('onSurface'),
    textStyle: 'bodyMedium',
    pressEffect: 'ripple',
    pressColor: new ColorStateList({ checked: 'primary', default: 'onSurface' }),
    pressRadius: null,
    focusGap: byDensity(5, 5, 4),
    duration: 200,
  };
}
