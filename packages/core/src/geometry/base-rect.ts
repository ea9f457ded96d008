import { describeValue } from '../support/checks.ts';
import type { Insets } from './insets.ts';

/** Anything with four edges: a `Rect`, a `Rect2i`, a `DOMRect` or a plain object. */
export interface RectLike {
  /** The x of the left edge. */
  readonly left: number;
  /** The y of the top edge. */
  readonly top: number;
  /** The x of the right edge. */
  readonly right: number;
  /** The y of the bottom edge. */
  readonly bottom: number;
}

/**
 * What `Rect` and `Rect2i` share. The left and top edges are inside the rectangle, and the right and bottom are not.
 * A method that changes the rectangle returns it, unless it has an answer to give.
 */
export abstract class BaseRect implements RectLike {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  /** All zeros when called without arguments. */
  constructor(source?: RectLike);
  constructor(left: number, top: number, right: number, bottom: number);
  constructor(left?: number | RectLike, top?: number, right?: number, bottom?: number) {
    if (typeof left === 'object') this.set(left);
    else if (left !== undefined) this.set(left, top!, right!, bottom!);
  }

  /** Whether `a` and `b` share any area. */
  static intersects(a: RectLike, b: RectLike): boolean {
    return overlaps(a, b.left, b.top, b.right, b.bottom);
  }

  /**
   * Sets `out`, which may be `a` or `b`, to the largest rectangle in `a` that `b` does not cover. Returns whether that
   * is all that remains of `a`.
   */
  static subtract(a: RectLike, b: RectLike, out: BaseRect): boolean {
    const { left, top, right, bottom } = a;
    if (!BaseRect.intersects(a, b)) {
      out.set(a);
      return true;
    }
    const below = Math.max(0, bottom - b.bottom) * (right - left);
    const above = Math.max(0, b.top - top) * (right - left);
    const after = Math.max(0, right - b.right) * (bottom - top);
    const before = Math.max(0, b.left - left) * (bottom - top);
    const largest = Math.max(below, above, after, before);
    if (largest === 0) out.setEmpty();
    else if (largest === below) out.set(left, b.bottom, right, bottom);
    else if (largest === above) out.set(left, top, right, b.top);
    else if (largest === after) out.set(b.right, top, right, bottom);
    else out.set(left, top, b.left, bottom);
    return largest === below + above + after + before;
  }

  /** @internal Turns a number into a coordinate that this kind of rectangle can hold. */
  protected abstract toCoordinate(value: number): number;

  /** The same as `left`. */
  get x(): number {
    return this.left;
  }

  /** The same as `top`. */
  get y(): number {
    return this.top;
  }

  /** Negative when the edges have crossed; see `sort`. */
  get width(): number {
    return this.right - this.left;
  }

  /** Negative when the edges have crossed; see `sort`. */
  get height(): number {
    return this.bottom - this.top;
  }

  /** Halfway between `left` and `right`, never rounded. */
  get centerX(): number {
    return (this.left + this.right) / 2;
  }

  /** Halfway between `top` and `bottom`, never rounded. */
  get centerY(): number {
    return (this.top + this.bottom) / 2;
  }

  /** True when the width or the height is zero, negative or NaN. */
  get isEmpty(): boolean {
    return !(this.left < this.right && this.top < this.bottom);
  }

  /** As the reference documents it: true unless both the width and the height are negative. */
  get isSorted(): boolean {
    return this.left <= this.right || this.top <= this.bottom;
  }

  /** Takes new edges, without sorting them. */
  set(source: RectLike): this;
  set(left: number, top: number, right: number, bottom: number): this;
  set(left: number | RectLike, top?: number, right?: number, bottom?: number): this {
    if (typeof left === 'object') return this.set(left.left, left.top, left.right, left.bottom);
    if (
      typeof left !== 'number' ||
      typeof top !== 'number' ||
      typeof right !== 'number' ||
      typeof bottom !== 'number'
    ) {
      const given = [left, top, right, bottom].map(describeValue).join(', ');
      throw new TypeError(`A rectangle needs four numbers (left, top, right, bottom), got ${given}.`);
    }
    this.left = this.toCoordinate(left);
    this.top = this.toCoordinate(top);
    this.right = this.toCoordinate(right);
    this.bottom = this.toCoordinate(bottom);
    return this;
  }

  /** Becomes all zeros. */
  setEmpty(): this {
    return this.set(0, 0, 0, 0);
  }

  /** Copies this rectangle into `target`, and returns `target`. */
  store<T extends BaseRect>(target: T): T {
    return target.set(this);
  }

  /** Moves by a distance and keeps the size. */
  offset(dx: number, dy: number): this {
    const x = this.toCoordinate(dx);
    const y = this.toCoordinate(dy);
    return this.adjust(x, y, x, y);
  }

  /** Moves the top-left corner to a point and keeps the size. */
  offsetTo(left: number, top: number): this {
    const x = this.toCoordinate(left);
    const y = this.toCoordinate(top);
    return this.set(x, y, x + this.width, y + this.height);
  }

  /** Moves the edges inward, or outward by negative amounts. */
  inset(insets: Insets): this;
  inset(dx: number, dy: number): this;
  inset(left: number, top: number, right: number, bottom: number): this;
  inset(left: number | Insets, top?: number, right?: number, bottom?: number): this {
    if (typeof left === 'object') return this.inset(left.left, left.top, left.right, left.bottom);
    return this.adjust(left, top!, -(right ?? left), -(bottom ?? top!));
  }

  /** Adds an amount to each edge. */
  adjust(amounts: RectLike): this;
  adjust(left: number, top: number, right: number, bottom: number): this;
  adjust(left: number | RectLike, top?: number, right?: number, bottom?: number): this {
    if (typeof left === 'object') return this.adjust(left.left, left.top, left.right, left.bottom);
    return this.set(this.left + left, this.top + top!, this.right + right!, this.bottom + bottom!);
  }

  /** Whether a point or a rectangle lies inside. An empty rectangle contains nothing. */
  contains(other: RectLike): boolean;
  contains(x: number, y: number): boolean;
  contains(left: number, top: number, right: number, bottom: number): boolean;
  contains(left: number | RectLike, top?: number, right?: number, bottom?: number): boolean {
    if (typeof left === 'object') return this.contains(left.left, left.top, left.right, left.bottom);
    if (!(left >= this.left && top! >= this.top)) return false;
    if (right === undefined) return left < this.right && top! < this.bottom;
    return !this.isEmpty && right <= this.right && bottom! <= this.bottom;
  }

  /** Whether the two share any area. Changes nothing. */
  intersects(other: RectLike): boolean;
  intersects(left: number, top: number, right: number, bottom: number): boolean;
  intersects(left: number | RectLike, top?: number, right?: number, bottom?: number): boolean {
    return typeof left === 'object' ? BaseRect.intersects(this, left) : overlaps(this, left, top!, right!, bottom!);
  }

  /**
   * Becomes the area shared with another rectangle, or the area that two others share. When there is none, returns
   * false and stays as it was.
   */
  intersect(a: RectLike, b?: RectLike): boolean;
  intersect(left: number, top: number, right: number, bottom: number): boolean;
  intersect(left: number | RectLike, top?: number | RectLike, right?: number, bottom?: number): boolean {
    if (typeof left === 'number') return this.#setToOverlap(this, left, top as number, right!, bottom!);
    return this.#setToOverlap(typeof top === 'object' ? top : this, left.left, left.top, left.right, left.bottom);
  }

  /** Like `intersect`, but becomes all zeros when no area is shared. */
  intersectNoCheck(other: RectLike): this;
  intersectNoCheck(left: number, top: number, right: number, bottom: number): this;
  intersectNoCheck(left: number | RectLike, top?: number, right?: number, bottom?: number): this {
    const isShared = typeof left === 'object' ? this.intersect(left) : this.intersect(left, top!, right!, bottom!);
    return isShared ? this : this.setEmpty();
  }

  /**
   * Grows to enclose another rectangle, an empty one on either side counting as nothing. Given a point, moves its edges
   * out as far as that point.
   */
  join(other: RectLike): this;
  join(x: number, y: number): this;
  join(left: number, top: number, right: number, bottom: number): this;
  join(left: number | RectLike, top?: number, right?: number, bottom?: number): this {
    if (typeof left === 'object') return this.join(left.left, left.top, left.right, left.bottom);
    if (right === undefined) return this.joinNoCheck(left, top!, left, top!);
    if (!(left < right && top! < bottom!)) return this;
    return this.isEmpty ? this.set(left, top!, right, bottom!) : this.joinNoCheck(left, top!, right, bottom!);
  }

  /** Like `join`, but the edges of an empty rectangle count too. */
  joinNoCheck(other: RectLike): this;
  joinNoCheck(left: number, top: number, right: number, bottom: number): this;
  joinNoCheck(left: number | RectLike, top?: number, right?: number, bottom?: number): this {
    if (typeof left === 'object') return this.joinNoCheck(left.left, left.top, left.right, left.bottom);
    const { min, max } = Math;
    return this.set(min(this.left, left), min(this.top, top!), max(this.right, right!), max(this.bottom, bottom!));
  }

  /** Swaps edges that have crossed. */
  sort(): this {
    const { left, top, right, bottom } = this;
    return this.set(Math.min(left, right), Math.min(top, bottom), Math.max(left, right), Math.max(top, bottom));
  }

  /** Whether all four edges are the same. */
  equals(other: RectLike | null | undefined): boolean {
    if (!other) return false;
    return (
      this.left === other.left && this.top === other.top && this.right === other.right && this.bottom === other.bottom
    );
  }

  #setToOverlap(rect: RectLike, left: number, top: number, right: number, bottom: number): boolean {
    if (!overlaps(rect, left, top, right, bottom)) return false;
    const { min, max } = Math;
    this.set(max(rect.left, left), max(rect.top, top), min(rect.right, right), min(rect.bottom, bottom));
    return true;
  }
}

function overlaps(rect: RectLike, left: number, top: number, right: number, bottom: number): boolean {
  const { min, max } = Math;
  return max(rect.left, left) < min(rect.right, right) && max(rect.top, top) < min(rect.bottom, bottom);
}
