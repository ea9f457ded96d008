import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GlMatrix, Matrix, Matrix4, Matrix44, Rect } from '../../src/geometry/index.ts';
import { near } from './near.ts';

const COUNTING = Array.from({ length: 16 }, (_, i) => i + 1);
const PLANE = new Matrix().setValues([2, 0.5, 7, -1, 3, 9, 0.01, 0.02, 1]);

test('the three faces agree on any chain of steps, and on its inverse', () => {
  const amount = fc.integer({ min: 5, max: 20 }).map((n) => n / 10);
  const step = fc.tuple(fc.nat(2), amount, amount, amount, fc.integer({ min: -360, max: 360 }));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
      const [rows, columns, gl] = [new Matrix4(), new Matrix44(), new Float64Array(19)];
      GlMatrix.setIdentityM(gl, 3);
      for (const [kind, x, y, z, degrees] of steps) {
        if (kind === 0) {
          rows.preTranslate(x, y, z);
          columns.translate(x, y, z);
          GlMatrix.translateM(gl, 3, x, y, z);
        } else if (kind === 1) {
          rows.preScale([x, y, z]);
          columns.scale(x, y, z);
          GlMatrix.scaleM(gl, 3, x, y, z);
        } else {
          rows.preRotate([x, y, z], (degrees * Math.PI) / 180);
          columns.rotate(degrees, x, y, z);
          GlMatrix.rotateM(gl, 3, degrees, x, y, z);
        }
      }
      expect([...gl]).toEqual(near([0, 0, 0, ...rows.store()]));
      expect(columns.getValues()).toEqual(near(rows.clone().transpose().store()));
      const inverse = new Matrix4();
      expect(rows.invert(inverse)).toBe(true);
      expect(inverse.preConcat(rows).isIdentity).toBe(true);
    }),
    { seed: 44 },
  );
});

describe('Matrix4', () => {
  test('takes and stores values in every form', () => {
    const m = new Matrix4(...COUNTING);
    expect([m.m12, m.m21, m.m43]).toEqual([2, 5, 15]);
    expect(new Matrix4().set([0, ...COUNTING], 1).equals(m)).toBe(true);
    expect(new Matrix4().set(...COUNTING).equals(m.store(new Matrix4()))).toBe(true);
    expect([...m.store(new Float32Array(17), 1)]).toEqual([0, ...COUNTING]);
    expect(m.toMatrix3()).toEqual([1, 2, 3, 5, 6, 7, 9, 10, 11]);
    expect(m.storeAs2D(new Float32Array(9)).join()).toBe('1,2,4,5,6,8,13,14,16');
    expect(m.storeAs2DAligned(new Float32Array(12)).join()).toBe('1,2,4,0,5,6,8,0,13,14,16,0');
    expect(String(Matrix4.copy(null))).toBe('Matrix4[1, 0, 0, 0][0, 1, 0, 0][0, 0, 1, 0][0, 0, 0, 1]');
  });

  test('a Matrix goes in and comes out the same', () => {
    const m = new Matrix4().preConcat2D(PLANE);
    expect(m.toMatrix().equals(PLANE)).toBe(true);
    expect(m.mapPoint([3, 4])).toEqual(PLANE.mapPoints([3, 4]));
    expect(Matrix4.makeTranslate(1, 2).postConcat2D(PLANE).mapPoint([2, 2])).toEqual(near(PLANE.mapPoints([3, 4])));
  });

  test('nine numbers act on x, y and z, and a matrix may multiply itself', () => {
    expect(new Matrix4().postConcat([0, 1, 0, 0, 0, 1, 1, 0, 0]).preTransform([1, 2, 3])).toEqual([3, 1, 2]);
    const m = Matrix4.makeScale(2, 3).postTranslateX(1);
    expect(m.preConcat(m).preTransform([1, 1, 1])).toEqual([7, 9, 1]);
    expect(m.mapVec3([1, 1, 1])).toEqual([4, 9, 1]);
  });

  test('a third of a turn about the diagonal, as a quaternion, cycles the axes', () => {
    expect(new Matrix4().setRotation([0.5, 0.5, 0.5, 0.5]).preTransform([1, 2, 3])).toEqual(near([3, 1, 2]));
    expect(new Matrix4().preRotate([0, 0, 0, 1]).isIdentity).toBe(true);
  });

  test('a quarter turn keeps whole pixels whole', () => {
    const m = new Matrix4().preRotateZ(Math.PI / 2);
    expect(String(m.mapRectOut(new Rect(0, 0, 10, 20)))).toBe('Rect2i(-20, 0, 0, 10)');
    expect(m.preRotateX(Math.PI / 4).isAxisAligned).toBe(true);
  });

  test('a rectangle that reaches behind the eye is clipped, and has no antialiasing radius', () => {
    const m = Object.assign(new Matrix4(), { m14: -0.1 });
    const rect = new Rect(0, 0, 20, 1);
    expect(m.mapRect(rect).left).toBe(0);
    expect(m.mapRect(rect).right).toBeGreaterThan(1e4);
    expect(m.localAARadius(rect)).toBe(Infinity);
  });

  test('projections take their volume to the unit cube', () => {
    expect(Matrix4.makeOrthographic(200, 100, 1, 3, true).preTransform([200, 100, -3])).toEqual(near([1, -1, 1]));
    expect(Matrix4.makePerspective(Math.PI / 2, 2, 1, 3).preTransform([6, 3, -3, 1])).toEqual(near([3, 3, 3, 3]));
  });

  test('rounding error is not taken for an inverse, and a large move is no obstacle to one', () => {
    const flat = new Matrix4(COUNTING.map((n) => n / 10));
    expect(flat.invert()).toBe(false);
    expect(flat.m12).toBe(0.2);
    expect(Matrix4.makeScale(1e-6, 1e-6, 1e-6).postTranslate(1e9, 1e9).invert()).toBe(true);
  });

  test('equals is exact and isApproxEqual is not', () => {
    const m = Matrix4.makeTranslate(1e-8, 0);
    expect([m.equals(Matrix4.identity), m.isApproxEqual(Matrix4.identity), m.isApproxEqual(null)]).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('bad arguments are refused, and change nothing', () => {
    const m = new Matrix4();
    expect(() => m.preConcat(PLANE as never)).toThrow(/use preConcat2D/);
    expect(() => m.set([1, 2, 3])).toThrow(/16 numbers/);
    expect(() => m.preRotate(0, 0, 0, 1)).toThrow(/needs an axis/);
    expect(() => m.setRotation([0, 0, 0, 0])).toThrow(/no rotation/);
    expect(() => m.setPerspective(60, 1, 1, 10)).toThrow(/got 60 radians/);
    expect(() => m.setOrthographic(1, 1, 0, 1, 0, 1)).toThrow('left and right must differ, got 1 for both.');
    expect(() => m.preTransform([1, 2])).toThrow(/3 or 4 numbers/);
    expect(() => Matrix4.identity.preScaleX(2)).toThrow(TypeError);
    expect(m.equals(new Matrix4(Matrix4.identity))).toBe(true);
  });
});

describe('Matrix44', () => {
  test('a copy is independent', () => {
    const m = new Matrix44().translate(1, 2);
    const copy = m.clone();
    expect(copy.equals(m)).toBe(true);
    expect(copy.set(0, 3, 5).equals(m)).toBe(false);
    expect(String(m)).toBe('Matrix44[1, 0, 0, 1][0, 1, 0, 2][0, 0, 1, 0][0, 0, 0, 1]');
    expect(m.map(1, 1, 1, 1, new Float32Array(4))).toEqual(Float32Array.of(2, 3, 1, 1));
  });

  test('refuses a place outside it, and an array of another length', () => {
    expect(() => new Matrix44().get(4, 0)).toThrow(/row must be a whole number from 0 to 3/);
    expect(() => new Matrix44().getValues(new Float32Array(17))).toThrow(/must be 16 numbers/);
  });
});

describe('GlMatrix', () => {
  test('a result may overlap its operands', () => {
    const data = [...COUNTING, ...Matrix4.makeScale(2, 2, 2).store()];
    GlMatrix.multiplyMM(data, 8, data, 0, data, 16);
    expect(data.slice(8, 24)).toEqual(COUNTING.map((n) => (n <= 12 ? 2 * n : n)));
  });

  test('a step reads its source and writes elsewhere', () => {
    const data = Matrix4.makeScale(2, 2, 2).store(new Float32Array(32), 16);
    GlMatrix.translateM(data, 0, data, 16, 1, 2, 3);
    expect([...data.subarray(12, 16), ...data.subarray(28)]).toEqual([2, 4, 6, 1, 0, 0, 0, 1]);
  });

  test('a call that throws has written nothing', () => {
    const data = [...COUNTING];
    expect(() => GlMatrix.setRotateEulerM2(data, 1, 1, 2, 3)).toThrow(/16 numbers from index 1/);
    expect(() => GlMatrix.multiplyMV(data, -1, data, 0, data, 0)).toThrow(/offset into out/);
    expect(() => GlMatrix.setLookAtM(data, 0, 0, 0, 0, 0, 5, 0, 0, 1, 0)).toThrow(/up must cross the line of sight/);
    expect(() => Reflect.apply(GlMatrix.scaleM, null, [data, 0, 2, 2])).toThrow(/takes 3 numbers/);
    expect(data).toEqual(COUNTING);
  });
});
