import { describeValue } from '../support/checks.ts';
import type { StyleContext, Styles } from './styles.ts';

/** A kind of style with its default, which lies beside its widget so that an app that has no use for it does not load it. */
export interface StyleDefinition<Style> {
  /** What themes call it. */
  readonly key: string;
  /** The whole style where no theme changes it. Each entry that is a function is a part. */
  readonly defaults: (context: StyleContext) => Style;
  /** A style whose changes in a theme apply to this one too, as a `Button`'s do to a `ToggleButton`. */
  readonly base: StyleDefinition<unknown> | null;
}

/** A theme may style these whether or not the app has loaded the widget. */
export const BUILT_IN_KEYS: readonly string[] = [
  // Controls
  ...'Button ToggleButton CheckBox RadioButton Switch SegmentedGroup Segment TabLayout Tab Card Divider'.split(' '),
  // Sliders and colors
  ...'SeekBar RangeSlider ProgressBar ImageView ChannelSlider ChromaPlane HueRing ColorPicker ColorSwatch'.split(' '),
  // Text and overlays
  ...'TextView TextSelection Field EditText NumberField Spinner'.split(' '),
  ...'Popup Menu MenuItem Dialog Toast Tooltip ActionModeBar FloatingBar'.split(' '),
  // Scrolling and layout
  ...'ScrollBar ListView GridView CollapsingHeader ViewPager SplitPane'.split(' '),
  // Every view
  'FocusRing',
];

/** The styles whose modules have been loaded, by key. */
export const definitions = new Map<string, StyleDefinition<object>>();

/** Declares a widget's style, which themes can then change under `key`. Call it once, at the top of a module. */
export function defineStyle<Key extends keyof Styles>(
  key: Key,
  defaults: (context: StyleContext) => Styles[Key],
  base: StyleDefinition<unknown> | null = null,
): StyleDefinition<Styles[Key]> {
  if (typeof key !== 'string' || !/^[^.\s]+$/.test(key)) {
    throw new TypeError(
      `A style's key must be a name with no dot or space, such as 'Rating', got ${describeValue(key)}.`,
    );
  }
  const definition = { key, defaults, base };
  definitions.set(key, definition);
  return definition;
}
