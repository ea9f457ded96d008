import { requireInstance } from '../support/checks.ts';
import { BaseMatrix4 } from './base-matrix4.ts';
import {
  fromPlane,
  IDENTITY_4,
  invert4,
  multiply4,
  rotationByRadians,
  scaling4,
  shear4,
  translation4,
  transpose4,
  type Mat4,
} from './mat4.ts';
import { Matrix } from './matrix.ts';
import {
  matrixOf,
  orthographicOf,
  perspectiveOf,
  rotationOf,
  vectorOf,
  type EulerArguments,
  type FovArguments,
  type MatrixArguments,
  type PlaneArguments,
  type RotationArguments,
  type ShearArguments,
  type SizeArguments,
  type VectorArguments,
} from './matrix4-steps.ts';
import { orthographic, perspective } from './projection.ts';

const work = new Float64Array(16);
let identity: Readonly<Matrix4> | undefined;

/**
 * A 4×4 transform in the manner of Modern UI: row vectors, the translation in `m41`, `m42` and `m43` as in `DOMMatrix`,
 * and radians. A `set` method replaces the transform, a `pre` method adds a step that acts on a point first, and a
 * `post` method one that acts last. Each returns the matrix.
 */
export class Matrix4 extends BaseMatrix4 {
  /** The identity, a copy, or the given values. */
  constructor(...source: MatrixArguments) {
    super();
    if (source[0] !== undefined) this.load(matrixOf(source));
  }

  /** A shared identity. It is frozen, so changing it throws. */
  static get identity(): Readonly<Matrix4> {
    return (identity ??= Object.freeze(new Matrix4()));
  }

  /** A copy of `source`. Null stands for the identity. */
  static copy(source: Readonly<Matrix4> | null): Matrix4 {
    return new Matrix4(source ?? IDENTITY_4);
  }

  /** A new matrix, as `setTranslate` makes it. */
  static makeTranslate(...args: VectorArguments): Matrix4 {
    return new Matrix4().setTranslate(...args);
  }

  /** A new matrix, as `setScale` makes it. */
  static makeScale(...args: VectorArguments): Matrix4 {
    return new Matrix4().setScale(...args);
  }

  /** A new matrix, as `setOrthographic` makes it. */
  static makeOrthographic(...args: PlaneArguments | SizeArguments): Matrix4 {
    return new Matrix4().setOrthographic(...args);
  }

  /** A new matrix, as `setPerspective` makes it. */
  static makePerspective(...args: PlaneArguments | FovArguments): Matrix4 {
    return new Matrix4().setPerspective(...args);
  }

  /** An independent copy. */
  clone(): Matrix4 {
    return new Matrix4(this);
  }

  /** Becomes the transform that changes nothing. */
  setIdentity(): this {
    return this.load(IDENTITY_4);
  }

  /** Becomes sixteen zeros. */
  setZero(): this {
    return this.load(work.fill(0));
  }

  /** Becomes a move. */
  setTranslate(...offset: VectorArguments): this {
    return this.load(translation4(...vectorOf(offset, 0)));
  }

  /** Becomes a scaling about the origin. */
  setScale(...factors: VectorArguments): this {
    return this.load(scaling4(...vectorOf(factors, 1)));
  }

  /** Becomes a shear. */
  setShear(...amounts: ShearArguments): this {
    return this.load(shear4(...amounts));
  }

  /** Becomes a turn. */
  setRotation(...turn: RotationArguments): this {
    return this.load(rotationOf(turn));
  }

  /** Becomes a parallel projection for an eye that looks down the negative z axis. */
  setOrthographic(...volume: PlaneArguments | SizeArguments): this {
    return this.load(orthographicOf(volume));
  }

  /** Like `setOrthographic`, for an eye that looks up the positive z axis. */
  setOrthographicLH(...[left, right, bottom, top, near, far, negativeOneToOne]: PlaneArguments): this {
    return this.load(orthographic(left, right, bottom, top, near, far, negativeOneToOne, 1));
  }

  /** Becomes a perspective projection for an eye that looks down the negative z axis. */
  setPerspective(...volume: PlaneArguments | FovArguments): this {
    return this.load(perspectiveOf(volume));
  }

  /** Like `setPerspective`, for an eye that looks up the positive z axis. */
  setPerspectiveLH(...[fov, aspect, near, far, negativeOneToOne]: FovArguments): this {
    return this.load(perspective(fov, aspect, near, far, negativeOneToOne, 1));
  }

  /** Swaps rows and columns. */
  transpose(): this {
    return this.load(transpose4(work, this.store(work)));
  }

  /** Adds value by value. */
  add(...other: MatrixArguments): this {
    return this.#addScaled(matrixOf(other), 1);
  }

  /** Subtracts value by value. */
  subtract(...other: MatrixArguments): this {
    return this.#addScaled(matrixOf(other), -1);
  }

  /** Puts the inverse in this matrix, or in `out`. Returns false, and changes nothing, if there is none. */
  invert(out: Matrix4 = this): boolean {
    if (!invert4(work, this.store(work))) return false;
    out.load(work);
    return true;
  }

  /** If the last column is 0, 0, 0, w, divides everything by w. Points map as before, and the matrix becomes affine. */
  normalizePerspective(): this {
    const { m14, m24, m34, m44 } = this;
    if (m14 !== 0 || m24 !== 0 || m34 !== 0 || m44 === 0) return this;
    return this.load(this.store(work).map((value) => value / m44));
  }

  /** Applies another transform, first. */
  preConcat(...other: MatrixArguments): this {
    return this.#pre(matrixOf(other));
  }

  /** Applies another transform, last. */
  postConcat(...other: MatrixArguments): this {
    return this.#post(matrixOf(other));
  }

  /** Applies a transform of the plane, first. */
  preConcat2D(other: Matrix): this {
    return this.#pre(fromPlane(requireInstance('other', other, Matrix).values));
  }

  /** Applies a transform of the plane, last. */
  postConcat2D(other: Matrix): this {
    return this.#post(fromPlane(requireInstance('other', other, Matrix).values));
  }

  /** Moves, first. */
  preTranslate(...offset: VectorArguments): this {
    return this.#pre(translation4(...vectorOf(offset, 0)));
  }

  /** Moves, last. */
  postTranslate(...offset: VectorArguments): this {
    return this.#post(translation4(...vectorOf(offset, 0)));
  }

  /** Moves along x, first. */
  preTranslateX(dx: number): this {
    return this.#pre(translation4(dx, 0, 0));
  }

  /** Moves along x, last. */
  postTranslateX(dx: number): this {
    return this.#post(translation4(dx, 0, 0));
  }

  /** Moves along y, first. */
  preTranslateY(dy: number): this {
    return this.#pre(translation4(0, dy, 0));
  }

  /** Moves along y, last. */
  postTranslateY(dy: number): this {
    return this.#post(translation4(0, dy, 0));
  }

  /** Moves along z, first. */
  preTranslateZ(dz: number): this {
    return this.#pre(translation4(0, 0, dz));
  }

  /** Moves along z, last. */
  postTranslateZ(dz: number): this {
    return this.#post(translation4(0, 0, dz));
  }

  /** Scales about the origin, first. */
  preScale(...factors: VectorArguments): this {
    return this.#pre(scaling4(...vectorOf(factors, 1)));
  }

  /** Scales about the origin, last. */
  postScale(...factors: VectorArguments): this {
    return this.#post(scaling4(...vectorOf(factors, 1)));
  }

  /** Scales along x, first. */
  preScaleX(factor: number): this {
    return this.#pre(scaling4(factor, 1, 1));
  }

  /** Scales along x, last. */
  postScaleX(factor: number): this {
    return this.#post(scaling4(factor, 1, 1));
  }

  /** Scales along y, first. */
  preScaleY(factor: number): this {
    return this.#pre(scaling4(1, factor, 1));
  }

  /** Scales along y, last. */
  postScaleY(factor: number): this {
    return this.#post(scaling4(1, factor, 1));
  }

  /** Scales along z, first. */
  preScaleZ(factor: number): this {
    return this.#pre(scaling4(1, 1, factor));
  }

  /** Scales along z, last. */
  postScaleZ(factor: number): this {
    return this.#post(scaling4(1, 1, factor));
  }

  /** Shears, first. */
  preShear(...amounts: ShearArguments): this {
    return this.#pre(shear4(...amounts));
  }

  /** Shears, last. */
  postShear(...amounts: ShearArguments): this {
    return this.#post(shear4(...amounts));
  }

  /** Adds `sx` times y to x and `sy` times x to y, first. */
  preShear2D(sx: number, sy: number): this {
    return this.#pre(shear4(sy, 0, sx, 0, 0, 0));
  }

  /** Adds `sx` times y to x and `sy` times x to y, last. */
  postShear2D(sx: number, sy: number): this {
    return this.#post(shear4(sy, 0, sx, 0, 0, 0));
  }

  /** Turns, first. Three angles stand for `preRotateX`, `preRotateY` and `preRotateZ`, called in that order. */
  preRotate(...turn: RotationArguments | EulerArguments): this {
    if (turn.length !== 3) return this.#pre(rotationOf(turn));
    return this.preRotateX(turn[0]).preRotateY(turn[1]).preRotateZ(turn[2]);
  }

  /** Turns, last. Three angles stand for `postRotateX`, `postRotateY` and `postRotateZ`, called in that order. */
  postRotate(...turn: RotationArguments | EulerArguments): this {
    if (turn.length !== 3) return this.#post(rotationOf(turn));
    return this.postRotateX(turn[0]).postRotateY(turn[1]).postRotateZ(turn[2]);
  }

  /** Turns about the x axis, first. */
  preRotateX(radians: number): this {
    return this.#pre(rotationByRadians(1, 0, 0, radians));
  }

  /** Turns about the x axis, last. */
  postRotateX(radians: number): this {
    return this.#post(rotationByRadians(1, 0, 0, radians));
  }

  /** Turns about the y axis, first. */
  preRotateY(radians: number): this {
    return this.#pre(rotationByRadians(0, 1, 0, radians));
  }

  /** Turns about the y axis, last. */
  postRotateY(radians: number): this {
    return this.#post(rotationByRadians(0, 1, 0, radians));
  }

  /** Turns about the z axis, first. */
  preRotateZ(radians: number): this {
    return this.#pre(rotationByRadians(0, 0, 1, radians));
  }

  /** Turns about the z axis, last. */
  postRotateZ(radians: number): this {
    return this.#post(rotationByRadians(0, 0, 1, radians));
  }

  #pre(step: Mat4): this {
    multiply4(work, this.store(work), step);
    return this.load(work);
  }

  #post(step: Mat4): this {
    multiply4(work, step, this.store(work));
    return this.load(work);
  }

  #addScaled(other: Mat4, factor: number): this {
    return this.load(this.store(work).map((value, i) => value + factor * other[i]));
  }
}
