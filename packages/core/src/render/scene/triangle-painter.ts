import type { VerticesOp } from '../../graphics/display-list.ts';
import { TRIANGLE } from '../shaders/shapes.ts';
import { Box } from './box.ts';
import type { DrawState } from './draw-state.ts';
import { Frame } from './frame.ts';
import type { PaintWriter } from './paint-writer.ts';
import type { QuadEmitter } from './quad-emitter.ts';

const TRIANGLE_VALUES = 28;

const box = new Box();
const xs = new Float64Array(3);
const ys = new Float64Array(3);
const weights = new Float64Array(3);
const toDevice = new Frame();
const scratch = new Frame();
const toTriangle = new Frame();

/** The map from the unit triangle to three of `points`. */
function spanning(points: readonly number[], triangles: readonly number[], first: number, out: Frame): Frame {
  const [p, q, r] = [triangles[first] * 2, triangles[first + 1] * 2, triangles[first + 2] * 2];
  const [x, y] = [points[p], points[p + 1]];
  return out.set(points[q] - x, points[r] - x, x, points[q + 1] - y, points[r + 1] - y, y);
}

/** Draws each triangle as the quad around it, so that it is clipped like any other. */
export function drawTriangles(op: VerticesOp, state: DrawState, quads: QuadEmitter, paint: PaintWriter): void {
  const { positions, triangles, colors, brush } = op;
  const { frame } = state;
  const { values } = paint;
  for (let first = 0; first < triangles.length; first += 3) {
    box.setEmpty();
    for (let corner = 0; corner < 3; corner++) {
      const at = triangles[first + corner] * 2;
      weights[corner] = frame.weight(positions[at], positions[at + 1]);
      xs[corner] = weights[corner] > 0 ? frame.mapX(positions[at], positions[at + 1]) : NaN;
      ys[corner] = frame.mapY(positions[at], positions[at + 1]);
      box.include(xs[corner], ys[corner], xs[corner], ys[corner]);
    }
    const area = (xs[1] - xs[0]) * (ys[2] - ys[0]) - (xs[2] - xs[0]) * (ys[1] - ys[0]);
    if (area === 0 || !Number.isFinite(area) || !quads.placeOnGrid(state, box.roundOut())) continue;

    for (let from = 0; from < 3; from++) {
      const to = (from + 1) % 3;
      const length = Math.hypot(xs[to] - xs[from], ys[to] - ys[from]);
      const scale = Math.sign(area) / length;
      values[from * 3] = (ys[from] - ys[to]) * scale;
      values[from * 3 + 1] = (xs[to] - xs[from]) * scale;
      values[from * 3 + 2] = (xs[from] * ys[to] - xs[to] * ys[from]) * scale;
      values[9 + from] = Number(op.isOuterEdge[first + from]);
      // The distance from an edge gives the share of the corner across from it.
      values[12 + from] = length / Math.abs(area) / weights[(from + 2) % 3];
      if (colors) paint.color(colors[triangles[first + from]], brush, state.alpha, 16 + from * 4);
    }
    values[15] = colors ? 1 : 0;

    toDevice.copy(frame);
    if (brush.shader && op.textureCoordinates !== positions) {
      // Coordinates on one line, as a gradient often has, have no inverse: the device is mapped to them instead.
      toTriangle.setInverse(toDevice.concat(spanning(positions, triangles, first, scratch)));
      if (!paint.brush(brush, state.alpha, scratch.set(1, 0, 0, 0, 1, 0), TRIANGLE_VALUES)) return;
      paint.fromDevice.concat(spanning(op.textureCoordinates, triangles, first, scratch)).concat(toTriangle);
    } else if (!paint.brush(brush, state.alpha, toDevice, TRIANGLE_VALUES)) return;
    quads.emit(state, TRIANGLE);
  }
}
