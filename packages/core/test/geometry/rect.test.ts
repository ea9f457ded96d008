import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rect, Rect2i } from '../../src/geometry/index.ts';

const GRID = Array.from({ length: 64 }, (_, i) => [i % 8, i >> 3] as const);
const edge = fc.nat(8);
const anyRect = fc.tuple(edge, edge, edge, edge).map((edges) => new Rect2i(...edges));
const pixelsOf = (r: Rect2i) => GRID.filter(([x, y]) => x >= r.left && x < r.right && y >= r.top && y < r.bottom);

test('intersect, join and subtract agree with sets of pixels', () => {
  fc.assert(
    fc.property(anyRect, anyRect, (a, b) => {
      const shared = pixelsOf(a).filter((pixel) => pixelsOf(b).includes(pixel));
      const rest = pixelsOf(a).filter((pixel) => !shared.includes(pixel));
      expect(GRID.filter(([x, y]) => a.contains(x, y))).toEqual(pixelsOf(a));
      expect(a.intersects(b)).toBe(shared.length > 0);
      expect(pixelsOf(a.clone().intersectNoCheck(b))).toEqual(shared);
      expect(pixelsOf(a.clone().join(b))).toEqual(expect.arrayContaining([...pixelsOf(a), ...pixelsOf(b)]));
      const out = new Rect2i();
      const isExact = Rect2i.subtract(a, b, out);
      expect(rest).toEqual(expect.arrayContaining(pixelsOf(out)));
      expect(isExact).toBe(pixelsOf(out).length === rest.length);
    }),
    { seed: 4, numRuns: 400 },
  );
});

test('a Rect keeps fractions, and a Rect2i drops them', () => {
  const rect = new Rect(-1.5, 0.4, 2.5, 3.6);
  expect([rect.x, rect.y, rect.width, rect.centerX, rect.centerY]).toEqual([-1.5, 0.4, 4, 0.5, 2]);
  expect([rect.store(new Rect2i()), rect.round(), rect.roundOut(), rect.roundIn()].map(String)).toEqual([
    'Rect2i(-1, 0, 2, 3)',
    'Rect2i(-1, 0, 3, 4)',
    'Rect2i(-2, 0, 3, 4)',
    'Rect2i(-1, 1, 2, 3)',
  ]);
  expect(new Rect2i(-3, 0, 3, 1).offset(0.5, 0).width).toBe(6);
});

test('a rectangle with a NaN edge is empty and touches nothing', () => {
  const rect = new Rect(0, 0, NaN, 5);
  expect([rect.isEmpty, rect.contains(1, 1), rect.intersects(0, 0, 9, 9)]).toEqual([true, false, false]);
  expect(new Rect(1, 1, 2, 2).join(rect).equals({ left: 1, top: 1, right: 2, bottom: 2 })).toBe(true);
});

test('sort uncrosses each axis, and isSorted asks for either to be in order, as the reference documents', () => {
  expect(new Rect(5, 2, 1, 0).isSorted).toBe(false);
  const rect = new Rect(5, 0, 1, 2);
  expect([rect.isSorted, rect.sort().isSorted, String(rect)]).toEqual([true, true, 'Rect(1, 0, 5, 2)']);
});

test('missing edges, and changes to the shared empty rectangle, are refused', () => {
  expect(() => new Rect(1, 2, 3, undefined as never)).toThrow(/four numbers .* got 1, 2, 3, undefined/);
  expect(() => Rect2i.empty.offset(1, 1)).toThrow(TypeError);
  expect(Rect2i.empty.equals(new Rect2i())).toBe(true);
});
