export { AnimatedImageDrawable, type AnimatedImageDrawableProps } from './animated-image-drawable.ts';
export type { BaseImageDrawable, BaseImageDrawableProps, ImageFit } from './base-image-drawable.ts';
export type { CornerRadius } from './box.ts';
export { ClipDrawable, type ClipDrawableProps, type ClipOrientation } from './clip-drawable.ts';
export { ColorDrawable, ColorStateListDrawable } from './color-drawable.ts';
export type { ColorDrawableProps, ColorStateListDrawableProps } from './color-drawable.ts';
export { ColorStateList, type StatefulColor } from './color-state-list.ts';
export type { CompoundDrawable } from './compound-drawable.ts';
export { Drawable, type DrawableCallback, type DrawableProps, type Outline } from './drawable.ts';
export { DrawableContainer, type DrawableContainerOptions, type DrawableContainerProps } from './drawable-container.ts';
export { DrawableWrapper, type DrawableWrapperProps } from './drawable-wrapper.ts';
export {
  IconDrawable,
  type IconDrawableProps,
  type IconPart,
  type IconPath,
  type IconViewBox,
} from './icon-drawable.ts';
export { ImageDrawable, RoundedImageDrawable } from './image-drawable.ts';
export type { ImageDrawableProps, RoundedImageDrawableProps } from './image-drawable.ts';
export type { ImageFrame } from './image-frames.ts';
export { CircularIndeterminateDrawable, LinearIndeterminateDrawable } from './indeterminate-drawable.ts';
export type {
  CircularIndeterminateDrawableProps,
  IndeterminateDrawable,
  IndeterminateDrawableProps,
} from './indeterminate-drawable.ts';
export { InsetDrawable, type InsetDrawableProps } from './inset-drawable.ts';
export { LayerDrawable, type DrawableLayer, type LayerDrawableProps, type LayerPaddingMode } from './layer-drawable.ts';
export { LevelListDrawable, type DrawableLevel, type LevelListDrawableProps } from './level-list-drawable.ts';
export type { DrawableGravity } from './placement.ts';
export { RippleDrawable, type RippleDrawableProps } from './ripple-drawable.ts';
export { ScaleDrawable, type ScaleDrawableProps } from './scale-drawable.ts';
export { ShapeDrawable, type ShapeDrawableProps, type ShapeKind } from './shape-drawable.ts';
export type { ShapeGradient } from './shape-gradient.ts';
export type { ConstantState } from './shared-state.ts';
export { StateListDrawable, type StateListDrawableProps } from './state-list-drawable.ts';
export type { DrawableState } from './state-spec.ts';
