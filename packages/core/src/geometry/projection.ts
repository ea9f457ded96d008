// Cameras, as builders in the manner of mat4.ts. Each refuses a volume that would divide by zero.

import { requireFinite, requirePositive } from '../support/checks.ts';
import { columns, type Mat4 } from './mat4.ts';

/** The direction along z in which the eye looks: -1 is right-handed and 1 left-handed. */
export type Gaze = -1 | 1;

function span(lowName: string, low: number, highName: string, high: number): number {
  if (requireFinite(lowName, low) !== requireFinite(highName, high)) return high - low;
  throw new RangeError(`${lowName} and ${highName} must differ, got ${low} for both.`);
}

/** Depth runs from -1 at `near` to 1 at `far`, or from 0 unless `fromMinusOne`. */
export function orthographic(
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  fromMinusOne = true,
  gaze: Gaze = -1,
): Mat4 {
  const width = span('left', left, 'right', right);
  const height = span('bottom', bottom, 'top', top);
  const nearDepth = fromMinusOne ? -1 : 0;
  const slope = (1 - nearDepth) / span('near', near, 'far', far);
  // prettier-ignore
  return columns(
    2 / width, 0, 0, 0,
    0, 2 / height, 0, 0,
    0, 0, gaze * slope, 0,
    -(left + right) / width, -(bottom + top) / height, nearDepth - near * slope, 1,
  );
}

/** The four sides are measured on the near plane. Depth is as for `orthographic`. */
export function frustum(
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  fromMinusOne = true,
  gaze: Gaze = -1,
): Mat4 {
  const width = span('left', left, 'right', right);
  const height = span('bottom', bottom, 'top', top);
  const depth = span('near', requirePositive('near', near), 'far', requirePositive('far', far));
  const nearDepth = fromMinusOne ? -1 : 0;
  // prettier-ignore
  return columns(
    (2 * near) / width, 0, 0, 0,
    0, (2 * near) / height, 0, 0,
    (-gaze * (left + right)) / width, (-gaze * (bottom + top)) / height, (gaze * (far - nearDepth * near)) / depth, gaze,
    0, 0, ((nearDepth - 1) * near * far) / depth, 0,
  );
}

/** `fov` is the angle from bottom to top, in radians. */
export function perspective(
  fov: number,
  aspect: number,
  near: number,
  far: number,
  fromMinusOne = true,
  gaze: Gaze = -1,
): Mat4 {
  if (!(fov > 0 && fov < Math.PI)) {
    throw new RangeError(`The field of view must be between 0 and a half turn (π radians), got ${fov} radians.`);
  }
  const top = requirePositive('near', near) * Math.tan(fov / 2);
  const right = top * requirePositive('aspect', aspect);
  return frustum(-right, right, -top, top, near, far, fromMinusOne, gaze);
}

type Triple = readonly [x: number, y: number, z: number];

/** Takes `eye` to the origin and `center` onto the negative z axis, with `up` toward positive y. */
export function lookAt(eye: Triple, center: Triple, up: Triple): Mat4 {
  const back = unit([eye[0] - center[0], eye[1] - center[1], eye[2] - center[2]]);
  const side = back && unit(cross(up, back));
  if (!back || !side) {
    const given = `eye (${eye.join(', ')}), center (${center.join(', ')}) and up (${up.join(', ')})`;
    throw new RangeError(`The eye must be away from the center, and up must cross the line of sight, got ${given}.`);
  }
  const above = cross(back, side);
  // prettier-ignore
  return columns(
    side[0], above[0], back[0], 0,
    side[1], above[1], back[1], 0,
    side[2], above[2], back[2], 0,
    -dot(side, eye), -dot(above, eye), -dot(back, eye), 1,
  );
}

function unit([x, y, z]: Triple): Triple | null {
  const length = Math.hypot(x, y, z);
  return length > 0 ? [x / length, y / length, z / length] : null;
}

function cross(a: Triple, b: Triple): Triple {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function dot(a: Triple, b: Triple): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
