import { ColorStateList, type Part, type StatefulColor } from '@chromaview/core';
import { defineStyle, drawnPart } from '@chromaview/core/kit';
import { buttonDefaults, type ButtonStyle } from './button-style.ts';
import { plainPart } from './parts.ts';
import { DISABLED_CONTENT, dimmedWhenDisabled } from './style.ts';

/** The look of a `TabLayout` around its tabs. It has the variant `'compact'`. */
export interface TabLayoutStyle {
  /** The fill behind the tabs. Null is none. */
  readonly color: StatefulColor | null;
  /** Of the line along the bottom. */
  readonly borderColor: StatefulColor;
  /** The thickness of that line. */
  readonly borderWidth: number;
  /** Of the mark under the selected tab. */
  readonly indicatorColor: StatefulColor;
  /** Of that mark. */
  readonly indicatorHeight: number;
  /** Of that mark's upper corners. */
  readonly indicatorRadius: number;
  /** The mark is as wide as the tab's content, and at least this. `Infinity` is the whole tab. */
  readonly minIndicatorWidth: number;
  /** Of the mark's move to another tab, in milliseconds. 0 is no motion. */
  readonly duration: number;
  /** Fills the whole view, behind the tabs. */
  readonly background: Part<this>;
  /** Along the bottom, `borderWidth` high, behind the tabs. */
  readonly border: Part<this>;
  /** Over the bottom of the selected tab, and `'enabled'` with it. `level` is its exact width over that of its bounds. */
  readonly indicator: Part<this>;
}

/**
 * The look of one tab, which is in the state `'activated'` while selected. It takes its `TabLayout`'s `styleName` and
 * `'compact'`, and nothing from a theme's `Button`.
 */
export interface TabStyle extends ButtonStyle {}

declare module '@chromaview/core' {
  interface Styles {
    /** The line and the indicator of every `TabLayout`. */
    TabLayout: TabLayoutStyle;
    /** Each tab of a `TabLayout`. */
    Tab: TabStyle;
  }
}

export const tabLayoutStyle = defineStyle('TabLayout', () => ({
  color: null,
  borderColor: 'outlineVariant',
  borderWidth: 1,
  indicatorColor: dimmedWhenDisabled('primary'),
  indicatorHeight: 3,
  indicatorRadius: 3,
  minIndicatorWidth: 24,
  duration: 250,
  background: ({ color }) => (color === null ? null : plainPart(color)),
  border: ({ borderColor }) => plainPart(borderColor),
  indicator: ({ indicatorColor: color, indicatorRadius: radius }) =>
    drawnPart((canvas, part) => {
      const { left, top, bottom, width } = part.bounds;
      canvas.drawRoundRect(left, top, left + width * part.fraction, bottom, [radius, radius, 0, 0], part.fill(color));
    }),
}));

export const tabStyle = defineStyle('Tab', (context) => {
  const { byDensity, spacing } = context;
  return {
    ...buttonDefaults(context),
    height: byDensity(48, 32, 24),
    minWidth: byDensity(40, 32, 24),
    padding: byDensity(spacing.medium, spacing.small + spacing.extraSmall, spacing.small),
    color: null,
    textColor: new ColorStateList({ disabled: DISABLED_CONTENT, activated: 'primary', default: 'onSurfaceVariant' }),
    borderWidth: 0,
    cornerRadius: 0,
  };
});
