import { ShapeDrawable } from '@chromaview/core';
import type { CornerRadius, EdgeSizes, Part, StatefulColor, ThemedColor, TypeStyleName } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';

/** The look of a `TextView`. */
export interface TextViewStyle {
  /** The step of the type scale. */
  readonly textStyle: TypeStyleName;
  /** Of the text. */
  readonly textColor: StatefulColor;
  /** Of a link whose span has no color. */
  readonly linkColor: ThemedColor;
  /** Whether a link has a line under it, unless its span says. */
  readonly underlinesLinks: boolean;
  /** How far the focus ring of a link reaches past each end of it, in pixels. */
  readonly linkFocusOutset: number;
  /** Of the focus ring of a link, in pixels. */
  readonly linkFocusRounding: number;
  /** Around the text. Null takes the background's. */
  readonly padding: EdgeSizes | null;
  /** The fill of the default background. Null is none. */
  readonly color: StatefulColor | null;
  /** Of the default background. */
  readonly cornerRadius: CornerRadius;
  /** Fills the view, and sees its states. */
  readonly background: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Plain text. A named style, such as `'TextView.badge'`, can put it in a box. */
    TextView: TextViewStyle;
  }
}

export const textViewStyle = defineStyle('TextView', () => ({
  textStyle: 'bodyMedium',
  textColor: 'onSurface',
  linkColor: 'primary',
  underlinesLinks: true,
  linkFocusOutset: 3,
  linkFocusRounding: 4,
  padding: null,
  color: null,
  cornerRadius: 0,
  background: ({ color, cornerRadius }) => (color === null ? null : new ShapeDrawable({ color, cornerRadius })),
}));
