import type { ColorLike } from '@chromaview/colors';
import type { GeometryStep } from '@chromaview/core';

export interface Checkerboard {
  readonly width: number;
  readonly height: number;
  /** The side of a square. */
  readonly cell: number;
  /** Of every second square. The paint fills the others. */
  readonly color: ColorLike;
}

/** One quad, however many squares it has. */
export const checkerboard: GeometryStep<Checkerboard> = {
  name: 'checkerboard',
  attributes: { cell: 'float' },
  colorCount: 1,
  fragment: `
    vec4 weights(vec2 point, vec2 pixel) {
      // A square wave along each axis, averaged over the pixel so that the edges are smooth at any angle.
      vec2 from = (point - pixel / 2.0) / cell, to = (point + pixel / 2.0) / cell;
      vec2 wave = (abs(mod(from, 2.0) - 1.0) - abs(mod(to, 2.0) - 1.0)) / (to - from);
      float first = 0.5 + 0.5 * wave.x * wave.y;
      return vec4(first, 1.0 - first, 0.0, 0.0);
    }`,
  write({ width, height, cell, color }, quads): void {
    quads.quad(0, 0, width, height, [cell], [color]);
  },
};
