import { expect, test } from 'vitest';
import { Matrix, Rect } from '../../src/geometry/index.ts';
import { near } from './near.ts';

const SQUARE = [0, 0, 10, 0, 10, 10, 0, 10];

test('four pairs of points give a perspective that hits each, and that inverts', () => {
  const quad = [2, 1, 9, 3, 8, 7, 1, 12];
  const m = new Matrix();
  expect(m.setPolyToPoly([99, ...SQUARE], 1, [99, 99, ...quad], 2, 4)).toBe(true);
  expect(m.isAffine).toBe(false);
  expect(m.mapPoints([...SQUARE])).toEqual(near(quad));
  expect(m.invert()!.mapPoints([...quad])).toEqual(near(SQUARE));
});

test('points in a line fit nothing, and leave the matrix alone', () => {
  const m = new Matrix().setTranslate(1, 2);
  expect(m.setPolyToPoly([0, 0, 1, 1, 2, 2], [0, 0, 1, 0, 0, 1])).toBe(false);
  expect(m.toString()).toBe('Matrix[1, 0, 1][0, 1, 2][0, 0, 1]');
});

test('a tiny scale inverts, and a flat or NaN one leaves the output alone', () => {
  expect(new Matrix().setScale(1e-9, 1e-9).invert()!.mapX(1e-9, 0)).toBeCloseTo(1);
  const out = new Matrix();
  expect(new Matrix().setScale(0, 1).invert(out)).toBeNull();
  expect(new Matrix().setScale(NaN, 1).invert(out)).toBeNull();
  expect(out.equals(new Matrix())).toBe(true);
});

test('ranges of one array may overlap in either direction', () => {
  const m = new Matrix().setTranslate(10, 20);
  const forward = [1, 2, 3, 4, 0, 0];
  const backward = [0, 0, 1, 2, 3, 4];
  expect(m.mapPoints(forward, 2, forward, 0, 2)).toEqual([1, 2, 11, 22, 13, 24]);
  expect(m.mapPoints(backward, 0, backward, 2, 2)).toEqual([11, 22, 13, 24, 3, 4]);
  expect(m.mapVectors([0, 0], [5, 6])).toEqual([5, 6]);
});

test('mapRect leaves out what is behind the eye', () => {
  const m = new Matrix().setValues([1, 0, 0, 0, 1, 0, -0.1, 0, 1]);
  const rect = new Rect(0, 0, 20, 1);
  m.mapRect(rect);
  expect([rect.left, rect.top]).toEqual([0, 0]);
  expect(rect.right).toBeGreaterThan(1e4);
  m.mapRect(rect, new Rect(15, 0, 20, 1));
  expect(rect.isEmpty).toBe(true);
});

test('setSinCos turns about a pivot', () => {
  expect(new Matrix().setSinCos(1, 0, 5, 5).mapPoint(6, 5)).toEqual({ x: 5, y: 6 });
});

test('bad arguments are named', () => {
  const m = new Matrix();
  expect(() => m.setValues([1, 2])).toThrow('values must hold 9 numbers from index 0 on, got an array of 2.');
  expect(() => m.mapPoints([1, 2, 3])).toThrow(/whole x, y pairs/);
  expect(() => m.setPolyToPoly([...SQUARE, 1, 1], [...SQUARE, 1, 1])).toThrow(/pointCount/);
  expect(() => m.setRectToRect(new Rect(), new Rect(), 'FILL' as never)).toThrow(/one of 'fill'/);
  expect(m.isIdentity).toBe(true);
});
