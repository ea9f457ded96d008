import { CircularIndeterminateDrawable, IconDrawable, ShapeDrawable } from '@chromaview/core';
import type { CornerRadius, Part, StatefulColor } from '@chromaview/core';
import { defineStyle, type StyleDefinition } from '@chromaview/core/kit';

/** The look of an `ImageView`, which mostly shows while it has no image. */
export interface ImageViewStyle {
  /** Of the image and the placeholder. */
  readonly cornerRadius: CornerRadius;
  /** Of the placeholder. */
  readonly color: StatefulColor;
  /** Of the placeholder's square, in pixels, where the layout leaves it free. */
  readonly placeholderSize: number;
  /** Of the square of `loadingIcon` and `errorIcon`. */
  readonly iconSize: number;
  /** Fills the view inside its padding while the image loads, and if it fails. */
  readonly placeholder: Part<this>;
  /** In the middle of the placeholder while the image loads. */
  readonly loadingIcon: Part<this>;
  /** In the middle of the placeholder if the image has failed. */
  readonly errorIcon: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Of an `ImageView`. */
    ImageView: ImageViewStyle;
  }
}

/** A picture with a line through it. */
const BROKEN_PICTURE = 'M9 4h9a2 2 0 0 1 2 2v9M4 6v12a2 2 0 0 0 2 2h12M4 16l5-5M3 3l18 18';

export const imageViewStyle: StyleDefinition<ImageViewStyle> = defineStyle('ImageView', ({ byDensity }) => ({
  cornerRadius: 0,
  color: 'surfaceContainerHighest',
  placeholderSize: byDensity(48, 40, 32),
  iconSize: byDensity(24, 20, 16),
  placeholder: ({ color, cornerRadius }) => new ShapeDrawable({ color, cornerRadius }),
  loadingIcon: () => new CircularIndeterminateDrawable({ thickness: 2.5 }),
  errorIcon: () => new IconDrawable({ path: BROKEN_PICTURE, strokeWidth: 2 }),
}));
