import type { Rect2i } from '../geometry/rect2i.ts';
import type { Canvas } from '../graphics/canvas.ts';
import { requireInRange } from '../support/checks.ts';
import { lerp } from '../support/math.ts';
import { Drawable } from './drawable.ts';
import { DrawableWrapper, type DrawableWrapperProps } from './drawable-wrapper.ts';
import { requireGravity, place, type DrawableGravity } from './placement.ts';

/** The writable properties of `ScaleDrawable`, where each is described. */
export interface ScaleDrawableProps extends DrawableWrapperProps {
  scaleWidth?: number;
  scaleHeight?: number;
  gravity?: DrawableGravity;
  useIntrinsicSizeAsMinimum?: boolean;
}

/** Gives another drawable bounds that grow with `level`, so that it keeps its corners. At level 0 it is not drawn. */
export class ScaleDrawable extends DrawableWrapper<Required<Omit<ScaleDrawableProps, keyof DrawableWrapperProps>>> {
  declare readonly $props: ScaleDrawableProps;

  constructor(props?: ScaleDrawableProps) {
    super({ scaleWidth: 1, scaleHeight: 1, gravity: 'center', useIntrinsicSizeAsMinimum: false });
    this.set(props);
  }

  /** The part of the width that depends on the level, from 0 to 1; 1 by default. */
  get scaleWidth(): number {
    return this.shared.scaleWidth;
  }
  set scaleWidth(value: number) {
    this.setShared('scaleWidth', requireInRange('scaleWidth', value, 0, 1));
  }

  /** As `scaleWidth`. */
  get scaleHeight(): number {
    return this.shared.scaleHeight;
  }
  set scaleHeight(value: number) {
    this.setShared('scaleHeight', requireInRange('scaleHeight', value, 0, 1));
  }

  /** Where it grows from; `'center'` by default, and on an axis that is not named. */
  get gravity(): DrawableGravity {
    return this.shared.gravity;
  }
  set gravity(value: DrawableGravity) {
    this.setShared('gravity', requireGravity(value));
  }

  /** Whether it grows from the drawable's intrinsic size, and not from nothing. */
  get useIntrinsicSizeAsMinimum(): boolean {
    return this.shared.useIntrinsicSizeAsMinimum;
  }
  set useIntrinsicSizeAsMinimum(value: boolean) {
    this.setShared('useIntrinsicSizeAsMinimum', value);
  }

  override draw(canvas: Canvas): void {
    if (this.level > 0) super.draw(canvas);
  }

  protected override layOutChildren(bounds: Readonly<Rect2i>): void {
    const { drawable, gravity, isMirrored, useIntrinsicSizeAsMinimum: hasMinimum } = this;
    if (!drawable) return;
    const missing = 1 - this.level / Drawable.MAX_LEVEL;
    const width = Math.round(lerp(bounds.width, hasMinimum ? drawable.minimumWidth : 0, missing * this.scaleWidth));
    const height = Math.round(lerp(bounds.height, hasMinimum ? drawable.minimumHeight : 0, missing * this.scaleHeight));
    const isRtl = this.layoutDirection === 'rtl';
    drawable.bounds = place(bounds, { width, height, gravity, otherwise: 0.5, isRtl, isMirrored });
  }

  protected override onLevelChange(level: number): boolean {
    super.onLevelChange(level);
    this.arrangeChildren();
    return true;
  }
}
