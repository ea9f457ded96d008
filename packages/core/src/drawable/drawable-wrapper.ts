import type { Insets } from '../geometry/insets.ts';
import type { Canvas } from '../graphics/canvas.ts';
import { CompoundDrawable } from './compound-drawable.ts';
import type { Drawable, DrawableProps, Outline } from './drawable.ts';

/** The writable properties of `DrawableWrapper`, where each is described. */
export interface DrawableWrapperProps extends DrawableProps {
  drawable?: Drawable | null;
}

/** Stands in for one other drawable. A subclass changes where or how much of it is drawn. */
export abstract class DrawableWrapper<Shared extends object = object> extends CompoundDrawable<Shared> {
  declare readonly $props: DrawableWrapperProps;

  /** The drawable inside, which this one then owns. */
  get drawable(): Drawable | null {
    return this.children[0] ?? null;
  }
  set drawable(value: Drawable | null) {
    if (value !== this.drawable) this.setChildren(value === null ? [] : [value]);
  }

  override get intrinsicWidth(): number {
    return this.drawable?.intrinsicWidth ?? -1;
  }

  override get intrinsicHeight(): number {
    return this.drawable?.intrinsicHeight ?? -1;
  }

  override get padding(): Insets {
    return this.drawable?.padding ?? super.padding;
  }

  override get outline(): Outline | null {
    return this.drawable?.outline ?? null;
  }

  draw(canvas: Canvas): void {
    this.drawable?.draw(canvas);
  }
}
