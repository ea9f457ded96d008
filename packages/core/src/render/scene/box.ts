import type { RectLike } from '../../geometry/base-rect.ts';

/** Stands for an infinite coordinate, which would turn into NaN in a matrix product. A 32-bit float can square it. */
export const FAR = 1e15;

/** A mutable rectangle for code that must not allocate. NaN makes it empty. */
export class Box implements RectLike {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  get isEmpty(): boolean {
    return !(this.left < this.right && this.top < this.bottom);
  }

  set(left: number, top: number, right: number, bottom: number): this {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    return this;
  }

  copy(other: RectLike): this {
    return this.set(other.left, other.top, other.right, other.bottom);
  }

  /** Copies `other` with its edges no further out than `FAR`. */
  copyFinite({ left, top, right, bottom }: RectLike): this {
    return this.set(Math.max(left, -FAR), Math.max(top, -FAR), Math.min(right, FAR), Math.min(bottom, FAR));
  }

  setEmpty(): this {
    return this.set(Infinity, Infinity, -Infinity, -Infinity);
  }

  intersect({ left, top, right, bottom }: RectLike): this {
    this.left = Math.max(this.left, left);
    this.top = Math.max(this.top, top);
    this.right = Math.min(this.right, right);
    this.bottom = Math.min(this.bottom, bottom);
    return this;
  }

  include(left: number, top: number, right: number, bottom: number): this {
    this.left = Math.min(this.left, left);
    this.top = Math.min(this.top, top);
    this.right = Math.max(this.right, right);
    this.bottom = Math.max(this.bottom, bottom);
    return this;
  }

  overlaps(other: RectLike): boolean {
    return this.left < other.right && other.left < this.right && this.top < other.bottom && other.top < this.bottom;
  }

  contains(other: RectLike): boolean {
    return this.left <= other.left && this.top <= other.top && other.right <= this.right && other.bottom <= this.bottom;
  }

  grow(distance: number): this {
    return this.set(this.left - distance, this.top - distance, this.right + distance, this.bottom + distance);
  }

  /** Grows to whole pixels. */
  roundOut(): this {
    return this.set(Math.floor(this.left), Math.floor(this.top), Math.ceil(this.right), Math.ceil(this.bottom));
  }

  /** Moves each edge to the nearest pixel boundary. */
  round(): this {
    return this.set(Math.round(this.left), Math.round(this.top), Math.round(this.right), Math.round(this.bottom));
  }

  /** Like `round`, but what has any size keeps at least a pixel. */
  snap(): this {
    if (this.isEmpty) return this;
    this.round();
    return this.set(this.left, this.top, Math.max(this.right, this.left + 1), Math.max(this.bottom, this.top + 1));
  }
}
