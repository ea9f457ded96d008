import {
  IDENTITY_4,
  invert4,
  multiply4,
  rotationByDegrees,
  scaling4,
  transform4,
  translation4,
  transpose4,
  type Mat4,
} from './mat4.ts';
import { copyNumbers, RADIANS_PER_DEGREE, requireRoom, type NumberArray } from './numbers.ts';
import { frustum, lookAt, orthographic, perspective } from './projection.ts';

/** @inline */
type Xyz = [x: number, y: number, z: number];
/** @inline */
type Turn = [degrees: number, ...axis: Xyz];
type Planes = [left: number, right: number, bottom: number, top: number, near: number, far: number];

/**
 * The arguments of a step that is added in place, or to a source matrix that is named before them.
 * @inline
 */
type StepArguments<Step extends number[]> = Step | [source: ArrayLike<number>, sourceOffset: number, ...step: Step];

function write(out: NumberArray, offset: number, m: Mat4): void {
  requireRoom('out', out, offset, 16);
  copyNumbers(m, out, 16, 0, offset);
}

function multiplyMM(
  out: NumberArray,
  offset: number,
  lhs: ArrayLike<number>,
  lhsOffset: number,
  rhs: ArrayLike<number>,
  rhsOffset: number,
): void {
  requireRoom('out', out, offset, 16);
  requireRoom('lhs', lhs, lhsOffset, 16);
  requireRoom('rhs', rhs, rhsOffset, 16);
  multiply4(out, lhs, rhs, offset, lhsOffset, rhsOffset);
}

function addStep<Step extends number[]>(
  out: NumberArray,
  offset: number,
  args: StepArguments<Step>,
  build: (...step: Step) => Mat4,
): void {
  const [source, sourceOffset, ...step] = typeof args[0] === 'number' ? [out, offset, ...args] : args;
  if (step.length !== build.length) {
    throw new TypeError(`This step takes ${build.length} numbers after the matrices, got ${step.length}.`);
  }
  requireRoom('out', out, offset, 16);
  requireRoom('source', source as ArrayLike<number>, sourceOffset as number, 16);
  multiply4(out, source as ArrayLike<number>, build(...(step as Step)), offset, sourceOffset as number);
}

function turn(degrees: number, x: number, y: number, z: number): Mat4 {
  return rotationByDegrees(x, y, z, degrees);
}

/**
 * Functions on 4×4 matrices that lie, column by column, at an offset in an array, ready for `uniformMatrix4fv`. Angles
 * are degrees. An output may overlap any input, and a call that throws has written nothing.
 */
export const GlMatrix = Object.freeze({
  /** Writes the identity. */
  setIdentityM(out: NumberArray, offset: number): void {
    write(out, offset, IDENTITY_4);
  },

  /** Writes `lhs` × `rhs`, in which `rhs` acts first. */
  multiplyMM,

  /** Writes the four numbers of `lhs` × `vector`. */
  multiplyMV(
    out: NumberArray,
    offset: number,
    lhs: ArrayLike<number>,
    lhsOffset: number,
    vector: ArrayLike<number>,
    vectorOffset: number,
  ): void {
    requireRoom('out', out, offset, 4);
    requireRoom('lhs', lhs, lhsOffset, 16);
    requireRoom('vector', vector, vectorOffset, 4);
    transform4(out, lhs, vector, offset, lhsOffset, vectorOffset);
  },

  /** Writes `source` with its rows and columns swapped. */
  transposeM(out: NumberArray, offset: number, source: ArrayLike<number>, sourceOffset: number): void {
    requireRoom('out', out, offset, 16);
    requireRoom('source', source, sourceOffset, 16);
    transpose4(out, source, offset, sourceOffset);
  },

  /** Writes the inverse of `source`. Returns false, and writes nothing, if there is none. */
  invertM(out: NumberArray, offset: number, source: ArrayLike<number>, sourceOffset: number): boolean {
    requireRoom('out', out, offset, 16);
    requireRoom('source', source, sourceOffset, 16);
    return invert4(out, source, offset, sourceOffset);
  },

  /** Adds a move that acts on a point first. */
  translateM(out: NumberArray, offset: number, ...args: StepArguments<Xyz>): void {
    addStep<Xyz>(out, offset, args, translation4);
  },

  /** Adds a scaling that acts on a point first. */
  scaleM(out: NumberArray, offset: number, ...args: StepArguments<Xyz>): void {
    addStep<Xyz>(out, offset, args, scaling4);
  },

  /** Adds a turn, about an axis of any length, that acts on a point first. */
  rotateM(out: NumberArray, offset: number, ...args: StepArguments<Turn>): void {
    addStep<Turn>(out, offset, args, turn);
  },

  /** Writes a turn about an axis of any length. */
  setRotateM(out: NumberArray, offset: number, degrees: number, x: number, y: number, z: number): void {
    write(out, offset, turn(degrees, x, y, z));
  },

  /** Writes turns about x, then y, then z. Each goes the opposite way to that of `setRotateM`, as on Android. */
  setRotateEulerM2(out: NumberArray, offset: number, x: number, y: number, z: number): void {
    write(out, offset, turn(-z, 0, 0, 1));
    multiply4(out, out, turn(-y, 0, 1, 0), offset, offset);
    multiply4(out, out, turn(-x, 1, 0, 0), offset, offset);
  },

  /** Writes the view of an eye that looks at a center. */
  setLookAtM(
    out: NumberArray,
    offset: number,
    eyeX: number,
    eyeY: number,
    eyeZ: number,
    centerX: number,
    centerY: number,
    centerZ: number,
    upX: number,
    upY: number,
    upZ: number,
  ): void {
    write(out, offset, lookAt([eyeX, eyeY, eyeZ], [centerX, centerY, centerZ], [upX, upY, upZ]));
  },

  /** Writes a parallel projection of the box between six planes. */
  orthoM(out: NumberArray, offset: number, ...planes: Planes): void {
    write(out, offset, orthographic(...planes));
  },

  /** Writes a perspective projection. The four sides are measured on the near plane. */
  frustumM(out: NumberArray, offset: number, ...planes: Planes): void {
    write(out, offset, frustum(...planes));
  },

  /** Writes a perspective projection from the angle between bottom and top, and width over height. */
  perspectiveM(out: NumberArray, offset: number, fovy: number, aspect: number, near: number, far: number): void {
    write(out, offset, perspective(fovy * RADIANS_PER_DEGREE, aspect, near, far));
  },

  /** The length of a vector. */
  length(x: number, y: number, z: number): number {
    return Math.hypot(x, y, z);
  },
});
