import { BaseRect } from './base-rect.ts';

let empty: Readonly<Rect2i> | undefined;

/** A rectangle of whole pixels. Its constructor and methods drop the fraction of any edge that they store. */
export class Rect2i extends BaseRect {
  /** A shared rectangle of zeros. It is frozen, so changing it throws. */
  static get empty(): Readonly<Rect2i> {
    return (empty ??= Object.freeze(new Rect2i()));
  }

  /** @internal */
  protected toCoordinate(value: number): number {
    // Adding zero turns -0 into 0.
    return Math.trunc(value) + 0;
  }

  /** An independent copy. */
  clone(): Rect2i {
    return new Rect2i(this);
  }

  /** `Rect2i(left, top, right, bottom)`. */
  override toString(): string {
    return `Rect2i(${this.left}, ${this.top}, ${this.right}, ${this.bottom})`;
  }
}
