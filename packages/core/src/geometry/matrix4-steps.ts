// Turns the several argument lists that a Matrix4 method accepts into the one step that they describe.

import { describeValue } from '../support/checks.ts';
import { BaseMatrix4 } from './base-matrix4.ts';
import { columns, rotationByQuaternion, rotationByRadians, type Mat4 } from './mat4.ts';
import { requireLength } from './numbers.ts';
import { frustum, orthographic, perspective } from './projection.ts';

/**
 * Two or three numbers, or an array of three.
 * @inline
 */
export type VectorArguments = [x: number, y: number, z?: number] | [vector: ArrayLike<number>];

/**
 * `sxy` is how much of x is added to y, and so on.
 * @inline
 */
export type ShearArguments = [sxy: number, sxz: number, syx: number, syz: number, szx: number, szy: number];

/**
 * A matrix, or its values row by row: sixteen, or the nine of a 3×3 that acts on x, y and z.
 * @inline
 */
export type MatrixArguments = [matrix: Readonly<BaseMatrix4> | ArrayLike<number>] | number[];

/**
 * An axis of any length with an angle, or a quaternion as `[x, y, z, w]`.
 * @inline
 */
export type RotationArguments =
  | [x: number, y: number, z: number, radians: number]
  | [axis: ArrayLike<number>, radians: number]
  | [quaternion: ArrayLike<number>];

/** @inline */
export type EulerArguments = [angleX: number, angleY: number, angleZ: number];

/**
 * Depth runs from -1 to 1, or from 0 to 1 if `negativeOneToOne` is false.
 * @inline
 */
export type PlaneArguments = [
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  negativeOneToOne?: boolean,
];

/**
 * `fov` is the angle from bottom to top, and `aspect` is width over height.
 * @inline
 */
export type FovArguments = [fov: number, aspect: number, near: number, far: number, negativeOneToOne?: boolean];

/**
 * A box with a corner at the origin: its bottom left, or its top left with `flipY`.
 * @inline
 */
export type SizeArguments = [width: number, height: number, near: number, far: number, flipY: boolean];

const values = new Float64Array(16);

export function vectorOf(args: VectorArguments, missingZ: number): [x: number, y: number, z: number] {
  if (args.length !== 1) return [args[0], args[1], args[2] ?? missingZ];
  const [vector] = args;
  requireLength('vector', vector, 3);
  return [vector[0], vector[1], vector[2]];
}

export function matrixOf(args: MatrixArguments): Mat4 {
  if (args[0] instanceof BaseMatrix4) return args[0].store(values);
  const m = (typeof args[0] === 'number' ? args : args[0]) as ArrayLike<number> | undefined;
  if (m?.length === 16) return m;
  if (m?.length === 9) return columns(m[0], m[1], m[2], 0, m[3], m[4], m[5], 0, m[6], m[7], m[8], 0, 0, 0, 0, 1);
  throw new TypeError(
    `Expected a Matrix4, 16 numbers or 9, got ${describeValue(m)}. For a Matrix, use preConcat2D or postConcat2D.`,
  );
}

export function rotationOf(args: RotationArguments): Mat4 {
  if (args.length === 4) return rotationByRadians(...args);
  if (args.length === 2) return rotationByRadians(...vectorOf([args[0]], 0), args[1]);
  const [q] = args;
  requireLength('quaternion', q, 4);
  return rotationByQuaternion(q[0], q[1], q[2], q[3]);
}

export function orthographicOf(args: PlaneArguments | SizeArguments): Mat4 {
  if (args.length !== 5) return orthographic(...args);
  const [width, height, near, far, flipY] = args;
  return orthographic(0, width, flipY ? height : 0, flipY ? 0 : height, near, far);
}

export function perspectiveOf(args: PlaneArguments | FovArguments): Mat4 {
  return args.length > 5 ? frustum(...(args as PlaneArguments)) : perspective(...(args as FovArguments));
}
