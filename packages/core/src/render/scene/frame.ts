import type { RectLike } from '../../geometry/base-rect.ts';
import { radiusAt, type Radii } from '../../graphics/radii.ts';
import { FAR, type Box } from './box.ts';

/** A point whose homogeneous weight is below this counts as behind the eye. */
const NEAREST_W = 1e-6;

/**
 * A mutable 3×3 transform in float64: `x' = (a·x + b·y + tx) / w` and `y' = (c·x + d·y + ty) / w`, where
 * `w = px·x + py·y + pw`. Without perspective `pw` is kept at 1.
 */
export class Frame {
  a = 1;
  b = 0;
  tx = 0;
  c = 0;
  d = 1;
  ty = 0;
  px = 0;
  py = 0;
  pw = 1;

  get isAffine(): boolean {
    return this.px === 0 && this.py === 0 && this.pw === 1;
  }

  /** Whether boxes stay parallel to the pixel grid. */
  get keepsAxes(): boolean {
    return this.isAffine && ((this.b === 0 && this.c === 0) || (this.a === 0 && this.d === 0));
  }

  /** The scale if `keepsAxes` and circles stay circles; otherwise 0. */
  get gridScale(): number {
    const scale = Math.abs(this.a + this.c);
    return this.keepsAxes && scale === Math.abs(this.b + this.d) ? scale : 0;
  }

  /** About how many device pixels a unit at `x`, `y` covers. */
  scaleAt(x: number, y: number): number {
    return Math.sqrt(Math.abs(this.#determinant() / this.weight(x, y) ** 3));
  }

  set(a: number, b: number, tx: number, c: number, d: number, ty: number, px = 0, py = 0, pw = 1): this {
    this.a = a;
    this.b = b;
    this.tx = tx;
    this.c = c;
    this.d = d;
    this.ty = ty;
    this.px = px;
    this.py = py;
    this.pw = pw;
    return this;
  }

  copy(m: Frame): this {
    return this.set(m.a, m.b, m.tx, m.c, m.d, m.ty, m.px, m.py, m.pw);
  }

  setValues(m: ArrayLike<number>): this {
    return this.set(m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8]);
  }

  translate(x: number, y: number): this {
    this.tx += this.a * x + this.b * y;
    this.ty += this.c * x + this.d * y;
    this.pw += this.px * x + this.py * y;
    return this;
  }

  scale(x: number, y: number): this {
    return this.set(
      this.a * x,
      this.b * y,
      this.tx,
      this.c * x,
      this.d * y,
      this.ty,
      this.px * x,
      this.py * y,
      this.pw,
    );
  }

  /** Applies `m` before this transform. */
  concat(m: Frame): this {
    const { a, b, tx, c, d, ty, px, py, pw } = this;
    this.px = px * m.a + py * m.c + pw * m.px;
    this.py = px * m.b + py * m.d + pw * m.py;
    const weight = px * m.tx + py * m.ty + pw * m.pw;
    const divisor = this.px === 0 && this.py === 0 && weight > 0 ? weight : 1;
    this.pw = weight / divisor;
    this.a = (a * m.a + b * m.c + tx * m.px) / divisor;
    this.b = (a * m.b + b * m.d + tx * m.py) / divisor;
    this.tx = (a * m.tx + b * m.ty + tx * m.pw) / divisor;
    this.c = (c * m.a + d * m.c + ty * m.px) / divisor;
    this.d = (c * m.b + d * m.d + ty * m.py) / divisor;
    this.ty = (c * m.tx + d * m.ty + ty * m.pw) / divisor;
    return this;
  }

  /** Becomes the inverse of `m`. False if there is none. */
  setInverse(m: Frame): boolean {
    const { a, b, tx, c, d, ty, px, py, pw } = m;
    const s = 1 / m.#determinant();
    this.a = (d * pw - ty * py) * s;
    this.b = (tx * py - b * pw) * s;
    this.tx = (b * ty - tx * d) * s;
    this.c = (ty * px - c * pw) * s;
    this.d = (a * pw - tx * px) * s;
    this.ty = (tx * c - a * ty) * s;
    this.px = (c * py - d * px) * s;
    this.py = (b * px - a * py) * s;
    this.pw = px === 0 && py === 0 ? 1 / pw : (a * d - b * c) * s;
    return s !== 0 && Number.isFinite(this.tx + this.ty + s);
  }

  weight(x: number, y: number): number {
    return this.px * x + this.py * y + this.pw;
  }

  mapX(x: number, y: number): number {
    return (this.a * x + this.b * y + this.tx) / this.weight(x, y);
  }

  mapY(x: number, y: number): number {
    return (this.c * x + this.d * y + this.ty) / this.weight(x, y);
  }

  /** Sets `out`, which may be `box`, to the bounds of the mapped box: everything, if part of it is behind the eye. */
  mapBox({ left, top, right, bottom }: RectLike, out: Box): Box {
    if (this.b === 0 && this.c === 0 && this.a > 0 && this.d > 0 && this.isAffine) {
      return out.set(
        this.a * left + this.tx,
        this.d * top + this.ty,
        this.a * right + this.tx,
        this.d * bottom + this.ty,
      );
    }
    out.setEmpty();
    if (!(left <= right && top <= bottom)) return out;
    let behind = 0;
    for (let corner = 0; corner < 4; corner++) {
      const x = corner & 1 ? right : left;
      const y = corner & 2 ? bottom : top;
      if (this.weight(x, y) < NEAREST_W) behind++;
      else out.include(this.mapX(x, y), this.mapY(x, y), this.mapX(x, y), this.mapY(x, y));
    }
    return behind > 0 && behind < 4 ? out.set(-FAR, -FAR, FAR, FAR) : out;
  }

  /** Writes the mapped corners clockwise, as x and y. They are NaN where they lie behind the eye. */
  mapCorners({ left, top, right, bottom }: RectLike, out: Float64Array): void {
    for (let corner = 0; corner < 4; corner++) {
      const x = corner === 1 || corner === 2 ? right : left;
      const y = corner > 1 ? bottom : top;
      out[corner * 2] = this.weight(x, y) < NEAREST_W ? NaN : this.mapX(x, y);
      out[corner * 2 + 1] = this.mapY(x, y);
    }
  }

  /** The radius that lands on a corner of the mapped box, counted clockwise from its top left. Needs `keepsAxes`. */
  radiusOn(radii: Radii, corner: number): number {
    if (typeof radii === 'number') return radii;
    const x = corner === 1 || corner === 2 ? 1 : -1;
    const y = corner > 1 ? 1 : -1;
    const isRight = this.a * x + this.c * y > 0;
    return radiusAt(radii, this.b * x + this.d * y > 0 ? (isRight ? 2 : 3) : isRight ? 1 : 0);
  }

  #determinant(): number {
    const { a, b, tx, c, d, ty, px, py, pw } = this;
    return a * (d * pw - ty * py) + b * (ty * px - c * pw) + tx * (c * py - d * px);
  }
}
