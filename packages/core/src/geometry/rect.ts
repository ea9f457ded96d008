import { BaseRect } from './base-rect.ts';
import { Rect2i } from './rect2i.ts';

/** A rectangle whose edges may be fractions. */
export class Rect extends BaseRect {
  /** @internal */
  protected toCoordinate(value: number): number {
    return value;
  }

  /** An independent copy. */
  clone(): Rect {
    return new Rect(this);
  }

  /** Takes each edge to the nearest whole pixel. */
  round(out: Rect2i = new Rect2i()): Rect2i {
    return out.set(Math.round(this.left), Math.round(this.top), Math.round(this.right), Math.round(this.bottom));
  }

  /** The smallest rectangle of whole pixels around this one. */
  roundOut(out: Rect2i = new Rect2i()): Rect2i {
    return out.set(Math.floor(this.left), Math.floor(this.top), Math.ceil(this.right), Math.ceil(this.bottom));
  }

  /** The largest rectangle of whole pixels inside this one. */
  roundIn(out: Rect2i = new Rect2i()): Rect2i {
    return out.set(Math.ceil(this.left), Math.ceil(this.top), Math.floor(this.right), Math.floor(this.bottom));
  }

  /** `Rect(left, top, right, bottom)`. */
  override toString(): string {
    return `Rect(${this.left}, ${this.top}, ${this.right}, ${this.bottom})`;
  }
}
