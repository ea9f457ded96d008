import { ColorDrawable, ColorStateList, ShapeDrawable } from '@chromaview/core';
import type { CornerRadius, EdgeSizes, Part, PressEffect, StatefulColor, TypeStyleName } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';
import { dimmedWhenDisabled } from '../control/style.ts';
import { CHECK, CHEVRON_END, lineIcon } from './icons.ts';

/**
 * The look of the rows of a menu or a drop-down list, which take the menu's `styleName`. The row that the pointer or the
 * keys are on is `'focused'` in a menu and `'activated'` in a drop-down list, as is one whose submenu is open.
 */
export interface MenuItemStyle {
  /** The least height of a row. */
  readonly height: number;
  /** Inside a row. */
  readonly padding: EdgeSizes;
  /** Between the icons and the text, and twice that before a shortcut. */
  readonly gap: number;
  /** The fill of a row. */
  readonly color: StatefulColor;
  /** Of the fill. */
  readonly cornerRadius: CornerRadius;
  /** The feedback for hover, focus and a press, over `background`. */
  readonly pressEffect: PressEffect;
  /** Of the feedback. */
  readonly pressColor: StatefulColor;
  /** Of the item's text. */
  readonly textColor: StatefulColor;
  /** Of the item's text. */
  readonly textStyle: TypeStyleName;
  /** Of the hint of a shortcut. */
  readonly shortcutColor: StatefulColor;
  /** Of the hint of a shortcut. */
  readonly shortcutTextStyle: TypeStyleName;
  /** The side of the square of an icon, a check or a chevron. */
  readonly iconSize: number;
  /** Of the chevron, and of an icon that is given as path text. */
  readonly iconColor: StatefulColor;
  /** Of the check. */
  readonly checkColor: StatefulColor;
  /** Of the line between two groups. */
  readonly separatorColor: StatefulColor;
  /** The thickness of that line. */
  readonly separatorHeight: number;
  /** Around that line. */
  readonly separatorMargin: EdgeSizes;
  /** Fills the row, and sees its state. */
  readonly background: Part<this>;
  /** Marks a checked item or the chosen option, in a square of `iconSize`. It sees the row's state. */
  readonly check: Part<this>;
  /** Marks an item with a submenu, in a square of `iconSize`. It sees the row's state and direction. */
  readonly chevron: Part<this>;
  /** Fills the line between two groups. */
  readonly separator: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Rows and separators. The variant `'option'` is a row of a `Spinner`, and `'radio'` one of a set of choices. */
    MenuItem: MenuItemStyle;
  }
}

export const menuItemStyle = defineStyle('MenuItem', ({ byDensity, is, spacing: { extraSmall, small } }) => {
  const gap = byDensity(small + extraSmall, small, small);
  return {
    height: byDensity(40, 32, 24),
    padding: { horizontal: gap, vertical: byDensity(extraSmall, extraSmall, extraSmall / 2) },
    gap,
    color: new ColorStateList({ activated: { role: 'onSurface', alpha: 0.1 }, default: 'transparent' }),
    cornerRadius: 'small',
    pressEffect: 'ripple',
    pressColor: 'onSurface',
    textColor: dimmedWhenDisabled('onSurface'),
    textStyle: 'bodyMedium',
    shortcutColor: dimmedWhenDisabled('onSurfaceVariant'),
    shortcutTextStyle: 'bodySmall',
    iconSize: byDensity(20, 18, 16),
    iconColor: dimmedWhenDisabled('onSurfaceVariant'),
    checkColor: dimmedWhenDisabled(is('option') ? 'primary' : 'onSurface'),
    separatorColor: 'outlineVariant',
    separatorHeight: 1,
    separatorMargin: { vertical: extraSmall, horizontal: small },
    background: ({ color, cornerRadius }) => new ShapeDrawable({ color, cornerRadius }),
    check: ({ checkColor }) => lineIcon(CHECK, checkColor),
    chevron: ({ iconColor }) => lineIcon(CHEVRON_END, iconColor),
    separator: ({ separatorColor }) => new ColorDrawable({ color: separatorColor }),
  };
});
