import { ColorStateList, ShapeDrawable } from '@chromaview/core';
import type { CornerRadius, Part, StatefulColor } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';
import { buttonDefaults, shownOnlyWhen, type ButtonStyle } from './button-style.ts';
import { plainPart } from './parts.ts';
import { DISABLED_CONTAINER, DISABLED_CONTENT, dimmedWhenDisabled } from './style.ts';

/** The look of a `SegmentedGroup` around its segments. It has the variant `'compact'`. */
export interface SegmentedGroupStyle {
  /** The fill behind the segments. Null is none. */
  readonly color: StatefulColor | null;
  /** Of the border and the dividers. */
  readonly borderColor: StatefulColor;
  /** Of the border and the dividers. */
  readonly borderWidth: number;
  /** Of the group, and so of the outer corners of its first and last segments. */
  readonly cornerRadius: CornerRadius;
  /** Fills the whole view, behind the segments. */
  readonly background: Part<this>;
  /** Fills the box of all the segments, over them. */
  readonly border: Part<this>;
  /** Between two segments: `borderWidth` wide, and inside the border. */
  readonly divider: Part<this>;
}

/**
 * The look of one segment, which is in the state `'activated'` while chosen. It takes its group's `styleName` and
 * `'compact'`, and nothing from a theme's `Button`.
 */
export interface SegmentStyle extends ButtonStyle {
  /** The group gives each segment this, from its own. */
  readonly cornerRadius: CornerRadius;
}

declare module '@chromaview/core' {
  interface Styles {
    /** The frame of every `SegmentedGroup`. */
    SegmentedGroup: SegmentedGroupStyle;
    /** Each segment of a `SegmentedGroup`. */
    Segment: SegmentStyle;
  }
}

export const segmentedGroupStyle = defineStyle('SegmentedGroup', () => ({
  color: null,
  borderColor: dimmedWhenDisabled('outline', DISABLED_CONTAINER),
  borderWidth: 1,
  cornerRadius: 'full',
  background: ({ color, cornerRadius }) => (color === null ? null : new ShapeDrawable({ color, cornerRadius })),
  border: ({ cornerRadius, borderWidth, borderColor }) =>
    new ShapeDrawable({ cornerRadius, strokeWidth: borderWidth, strokeColor: borderColor }),
  divider: ({ borderColor }) => plainPart(borderColor),
}));

export const segmentStyle = defineStyle('Segment', (context) => {
  const { extraSmall, small, medium } = context.spacing;
  return {
    ...buttonDefaults(context),
    padding: context.byDensity(medium, small + extraSmall, small),
    color: shownOnlyWhen('activated', 'secondaryContainer'),
    textColor: new ColorStateList({
      disabled: DISABLED_CONTENT,
      activated: 'onSecondaryContainer',
      default: 'onSurface',
    }),
    // Forced colors make the containers alike, so the edge has to show the choice.
    ...(context.isForcedColors && { borderWidth: 1, borderColor: shownOnlyWhen('activated', 'outline') }),
    cornerRadius: 0,
  };
});
