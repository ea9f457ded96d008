import type { ColorLike } from '@chromaview/colors';
import { describeValue, requireIndex, requireOneOf } from '../support/checks.ts';
import { requireColor } from './color-input.ts';
import type { VerticesOp } from './display-list.ts';
import type { Brush } from './paint.ts';

/** How a list of vertices makes triangles, as in WebGL. */
export type VertexMode = 'triangles' | 'triangle_strip' | 'triangle_fan';

/** A mesh of triangles. */
export interface Vertices {
  /** `'triangles'` by default. */
  readonly mode?: VertexMode;
  /** The x and y of each vertex. */
  readonly positions: ArrayLike<number>;
  /** One for each vertex, used in place of the paint's color or shader and blended across each triangle. */
  readonly colors?: readonly ColorLike[];
  /** For each vertex, the x and y at which the paint's shader is read. By default its position. */
  readonly textureCoordinates?: ArrayLike<number>;
  /** The order in which the vertices are used. By default as given. */
  readonly indices?: ArrayLike<number>;
}

export function makeVerticesOp(vertices: Vertices, brush: Brush): VerticesOp {
  const { mode = 'triangles', positions, colors, textureCoordinates, indices } = vertices;
  const count = positions?.length / 2;
  if (!Number.isInteger(count)) {
    throw new TypeError(`positions must hold an x and a y for each vertex, got ${describeValue(positions)}.`);
  }
  requireLength('colors', colors, count);
  requireLength('textureCoordinates', textureCoordinates, count * 2);
  const order = indices
    ? Array.from(indices, (index, at) => requireIndex(`indices[${at}]`, index, count))
    : Array.from({ length: count }, (_, index) => index);
  const triangles = toTriangles(requireOneOf('mode', mode, ['triangles', 'triangle_strip', 'triangle_fan']), order);
  const points = Array.from(positions);
  return {
    kind: 'vertices',
    positions: points,
    textureCoordinates: textureCoordinates ? Array.from(textureCoordinates) : points,
    colors: colors?.map((color, index) => requireColor(`colors[${index}]`, color)) ?? null,
    triangles,
    isOuterEdge: findOuterEdges(points, triangles),
    brush: colors ? { ...brush, shader: null } : brush,
  };
}

function requireLength(name: string, list: ArrayLike<unknown> | undefined, length: number): void {
  if (list && list.length !== length) {
    throw new RangeError(`${name} must have ${length} entries to match positions, got ${list.length}.`);
  }
}

function toTriangles(mode: VertexMode, order: number[]): number[] {
  if (mode === 'triangles') return order.slice(0, order.length - (order.length % 3));
  return order.slice(2).flatMap((index, at) => [order[mode === 'triangle_fan' ? 0 : at], order[at + 1], index]);
}

/** For each corner, whether the edge to the next one belongs to no other triangle. Only those are antialiased. */
function findOuterEdges(positions: number[], triangles: number[]): boolean[] {
  const count = positions.length / 2;
  const places = numberPlaces(positions);
  const edges = triangles.map((index, at) => {
    const from = places[index];
    const to = places[triangles[at % 3 === 2 ? at - 2 : at + 1]];
    return Math.min(from, to) * count + Math.max(from, to);
  });
  const uses = new Map<number, number>();
  for (const edge of edges) uses.set(edge, (uses.get(edge) ?? 0) + 1);
  return edges.map((edge) => uses.get(edge) === 1);
}

/** For each vertex, the index of the first one at the same position. */
function numberPlaces(positions: number[]): number[] {
  const columns = new Map<number, Map<number, number>>();
  return Array.from({ length: positions.length / 2 }, (_, index) => {
    const x = positions[index * 2];
    const y = positions[index * 2 + 1];
    const column = columns.get(x) ?? new Map<number, number>();
    if (!column.has(y)) columns.set(x, column.set(y, index));
    return column.get(y) ?? index;
  });
}
