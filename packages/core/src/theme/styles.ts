// The types that themes and widgets agree on.

import type { CornerRadius } from '../drawable/box.ts';
import type { StatefulColor } from '../drawable/color-state-list.ts';
import type { Drawable } from '../drawable/drawable.ts';
import type { SpacingName } from './scales.ts';

/** How tightly controls are packed: they are 40, 32 or 24 pixels high. */
export type Density = 'comfortable' | 'compact' | 'dense';

/** What a press looks like: a wave, a plain layer of color, or nothing beyond what the parts themselves show. */
export type PressEffect = 'ripple' | 'flat' | 'none';

/**
 * Makes the drawable for one part of a widget, and a new one each time, since a drawable has one owner. It is given the
 * widget's whole style. The drawable sees the widget's state, theme and direction. Null draws nothing.
 */
export type Part<Style> = ((style: Style) => Drawable | null) | null;

/** The style of each kind of widget, by its key. A widget adds its own by declaration merging. */
export interface Styles {
  /** The focus ring of every view. */
  FocusRing: FocusRingStyle;
}

/** The look of keyboard focus, on any view: two lines just inside its outline, so that one shows on any color. */
export interface FocusRingStyle {
  /** Of each line, in pixels. */
  readonly width: number;
  /** Of the outer line. */
  readonly color: StatefulColor;
  /** Of the inner line. Null leaves it out. */
  readonly innerColor: StatefulColor | null;
  /** Null follows the view's outline. */
  readonly cornerRadius: CornerRadius | null;
  /** For a view that has no outline. */
  readonly fallbackRadius: number;
  /** Drawn over the outline's box in the place of the lines, if it makes a drawable. */
  readonly ring: Part<this>;
}

/** What a style may depend on. Colors, type and corners are not here: a style names them, and they follow the theme. */
export interface StyleContext {
  /** The theme's. */
  readonly density: Density;
  /** The theme's. */
  readonly spacing: Readonly<Record<SpacingName, number>>;
  /** The theme's. */
  readonly isDark: boolean;
  /** The theme's. */
  readonly isHighContrast: boolean;
  /** The theme's. */
  readonly isForcedColors: boolean;
  /** Whether the widget is of a variant, such as `'tonal'`, `'danger'` or `'compact'`. */
  readonly is: (variant: string) => boolean;
  /** Chooses by density. The variant `'compact'` is one step denser than its theme. */
  readonly byDensity: <Value>(comfortable: Value, compact: Value, dense: Value) => Value;
}

/** Changes to a style, or a function that gives them. */
export type StyleChanges<Style> = Partial<Style> | ((context: StyleContext) => Partial<Style>);

/** A theme's changes by key: `Button` for every button, and `'Button.big'` for those with that `styleName` or variant. */
export type ThemeStyles = { readonly [Key in keyof Styles as Key | `${Key}.${string}`]?: StyleChanges<Styles[Key]> };
