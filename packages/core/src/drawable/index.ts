export type { CornerRadius, InsetsInput } from './box.ts';
export { ColorDrawable, ColorStateListDrawable } from './color-drawable.ts';
export type { ColorDrawableProps, ColorStateListDrawableProps } from './color-drawable.ts';
export { ColorStateList, type StatefulColor } from './color-state-list.ts';
export { Drawable, type DrawableCallback, type DrawableProps, type Outline } from './drawable.ts';
export { DrawableWrapper, type DrawableWrapperProps } from './drawable-wrapper.ts';
export { RippleDrawable, type RippleDrawableProps } from './ripple-drawable.ts';
export { ShapeDrawable, type ShapeDrawableProps, type ShapeKind } from './shape-drawable.ts';
export type { ShapeGradient } from './shape-gradient.ts';
export type { ConstantState } from './shared-state.ts';
export type { DrawableState } from './state-spec.ts';
export type { BaseImageDrawable, BaseImageDrawableProps, ImageFit } from './base-image-drawable.ts';
export {
  IconDrawable,
  type IconDrawableProps,
  type IconPart,
  type IconPath,
  type IconViewBox,
} from './icon-drawable.ts';
export { ImageDrawable, RoundedImageDrawable } from './image-drawable.ts';
export type { ImageDrawableProps, RoundedImageDrawableProps } from './image-drawable.ts';
export { CircularIndeterminateDrawable, LinearIndeterminateDrawable } from './indeterminate-drawable.ts';
export type {
  CircularIndeterminateDrawableProps,
  IndeterminateDrawable,
  IndeterminateDrawableProps,
} from './indeterminate-drawable.ts';
