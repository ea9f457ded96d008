import type { LayoutDirection } from '../geometry/direction.ts';
import type { Canvas } from '../graphics/canvas.ts';
import { requireOneOf } from '../support/checks.ts';
import { Drawable } from './drawable.ts';
import { DrawableWrapper, type DrawableWrapperProps } from './drawable-wrapper.ts';
import { requireGravity, place, type DrawableGravity } from './placement.ts';

const ORIENTATIONS = ['horizontal', 'vertical', 'both'] as const;
/** The axes along which a `ClipDrawable` cuts. */
export type ClipOrientation = (typeof ORIENTATIONS)[number];

/** The writable properties of `ClipDrawable`, where each is described. */
export interface ClipDrawableProps extends DrawableWrapperProps {
  orientation?: ClipOrientation;
  gravity?: DrawableGravity;
}

/** Shows as much of another drawable as `level` says: nothing at 0, and all of it at `Drawable.MAX_LEVEL`. */
export class ClipDrawable extends DrawableWrapper<{ orientation: ClipOrientation; gravity: DrawableGravity }> {
  declare readonly $props: ClipDrawableProps;

  constructor(props?: ClipDrawableProps) {
    super({ orientation: 'horizontal', gravity: 'start|bottom' });
    this.set(props);
  }

  /** The axis that is cut; `'horizontal'` by default. */
  get orientation(): ClipOrientation {
    return this.shared.orientation;
  }
  set orientation(value: ClipOrientation) {
    this.setShared('orientation', requireOneOf('orientation', value, ORIENTATIONS));
  }

  /** The side that shows first; `'start|bottom'` by default. An axis that is not named opens from the middle. */
  get gravity(): DrawableGravity {
    return this.shared.gravity;
  }
  set gravity(value: DrawableGravity) {
    this.setShared('gravity', requireGravity(value));
  }

  override draw(canvas: Canvas): void {
    if (this.level === 0) return;
    if (this.level === Drawable.MAX_LEVEL) return super.draw(canvas);
    const { bounds, orientation, gravity, isMirrored } = this;
    const fraction = this.level / Drawable.MAX_LEVEL;
    const width = orientation === 'vertical' ? -1 : bounds.width * fraction;
    const height = orientation === 'horizontal' ? -1 : bounds.height * fraction;
    const isRtl = this.layoutDirection === 'rtl';
    const { left, top, right, bottom } = place(bounds, { width, height, gravity, otherwise: 0.5, isRtl, isMirrored });
    const count = canvas.save();
    canvas.clipRect(left, top, right, bottom);
    super.draw(canvas);
    canvas.restoreToCount(count);
  }

  protected override onLevelChange(level: number): boolean {
    super.onLevelChange(level);
    return true;
  }

  protected override onLayoutDirectionChanged(layoutDirection: LayoutDirection): boolean {
    super.onLayoutDirectionChanged(layoutDirection);
    return true;
  }
}
