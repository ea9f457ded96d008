import { NO_INSETS, type Insets } from '../geometry/insets.ts';
import type { Rect2i } from '../geometry/rect2i.ts';
import { addInsets, mirrorInsets, toInsets } from './box.ts';
import { DrawableWrapper, type DrawableWrapperProps } from './drawable-wrapper.ts';

/** The writable properties of `InsetDrawable`, where each is described. */
export interface InsetDrawableProps extends DrawableWrapperProps {
  inset?: number | Partial<Insets>;
}

/** Draws another drawable some way in from its bounds, as for a button that looks smaller than its touch area. */
export class InsetDrawable extends DrawableWrapper<{ inset: Insets }> {
  declare readonly $props: InsetDrawableProps;

  constructor(props?: InsetDrawableProps) {
    super({ inset: NO_INSETS });
    this.set(props);
  }

  /** It adds to the padding and to the intrinsic size. Left and right change sides when mirrored. */
  get inset(): Insets {
    return this.shared.inset;
  }
  set inset(value: number | Partial<Insets>) {
    this.setShared('inset', toInsets('inset', value));
  }

  override get padding(): Insets {
    return addInsets(super.padding, mirrorInsets(this.inset, this.isMirrored));
  }

  override get intrinsicWidth(): number {
    const width = super.intrinsicWidth;
    return width < 0 ? -1 : Math.max(0, width + this.inset.left + this.inset.right);
  }

  override get intrinsicHeight(): number {
    const height = super.intrinsicHeight;
    return height < 0 ? -1 : Math.max(0, height + this.inset.top + this.inset.bottom);
  }

  protected override layOutChildren(bounds: Readonly<Rect2i>): void {
    super.layOutChildren(bounds.clone().inset(mirrorInsets(this.inset, this.isMirrored)));
  }
}
