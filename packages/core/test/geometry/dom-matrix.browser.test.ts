import { expect, test } from 'vitest';
import { GlMatrix, Matrix, Matrix4, Matrix44, Rect } from '../../src/geometry/index.ts';
import { near } from './near.ts';

const CSS = 'translate3d(5px, 6px, 7px) rotate3d(1, -2, 3, 40deg) scale3d(2, 3, 0.5)';

test('each 4×4 face builds what the browser does from the same CSS', () => {
  const expected = new DOMMatrix(CSS);
  const rows = Matrix4.makeTranslate(5, 6, 7)
    .preRotate(1, -2, 3, (40 * Math.PI) / 180)
    .preScale(2, 3, 0.5);
  expect(rows.store()).toEqual(near(expected.toFloat64Array(), 6));
  expect([rows.m12, rows.m41]).toEqual(near([expected.m12, expected.m41], 6));

  const columns = new Matrix44().translate(5, 6, 7).rotate(40, 1, -2, 3).scale(2, 3, 0.5);
  const { x, y, z, w } = expected.transformPoint({ x: 1, y: 2, z: 3 });
  expect(columns.map(1, 2, 3)).toEqual(near([x, y, z, w], 6));

  const gl = rows.store();
  GlMatrix.invertM(gl, 0, gl, 0);
  expect(gl).toEqual(near(expected.inverse().toFloat64Array(), 6));
});

test('a 3×3 matrix turns and skews as CSS does', () => {
  const { a, b, c, d, e, f } = new DOMMatrix('translate(3px, 4px) rotate(30deg) skewX(45deg)');
  expect(new Matrix().setTranslate(3, 4).preRotate(30).preSkew(1, 0).values).toEqual(
    near([a, c, e, b, d, f, 0, 0, 1], 6),
  );
});

test('a box in perspective has the bounds that the page gives it', () => {
  const box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = 'position: fixed; left: 0; top: 0; width: 200px; height: 100px; transform-origin: 0 0';
  box.style.transform = 'perspective(400px) rotateX(0.5rad) rotateY(-0.7rad)';
  const { left, top, right, bottom } = box.getBoundingClientRect();
  box.remove();

  const camera = Object.assign(new Matrix4(), { m34: -1 / 400 });
  const bounds = camera
    .preRotateX(0.5)
    .preRotateY(-0.7)
    .mapRect(new Rect(0, 0, 200, 100));
  expect([bounds.left, bounds.top, bounds.right, bounds.bottom]).toEqual(near([left, top, right, bottom], 2));
});
