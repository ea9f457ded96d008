import { ColorSpace } from '@chromaview/colors';
import {
  AngularGradient,
  LinearGradient,
  Matrix,
  Paint,
  Path,
  RadialGradient,
  type Canvas,
  type GeometryStep,
} from '@chromaview/core';
import { describe, expect, test } from 'vitest';
import { RenderNode } from '../../src/graphics/render-node.ts';

function record(draw: (canvas: Canvas) => void) {
  const node = new RenderNode();
  node.record(draw);
  return node;
}

describe('Canvas', () => {
  test('copies what it needs, so that a paint and a path can be reused', () => {
    const [paint, path] = [new Paint({ color: 'red' }), new Path('M0 0L5 5')];
    const { ops } = record((canvas) => canvas.drawPath(path, paint));
    paint.set({ color: 'blue', style: 'stroke' });
    path.lineTo(50, 50);
    expect(ops).toMatchObject([{ stroke: null, path: { right: 5 }, brush: { color: { components: [1, 0, 0] } } }]);
  });

  test('closes open saves, and refuses a restore too many and drawing after the end', () => {
    let kept: Canvas;
    const { ops } = record((canvas) => {
      kept = canvas;
      expect(() => canvas.restore()).toThrow(/no save/);
      expect([canvas.save(), canvas.saveLayer(0.5), canvas.saveCount]).toEqual([0, 1, 2]);
      canvas.drawPaint(new Paint());
    });
    expect(ops.map(({ kind }) => kind)).toEqual(['save', 'layer', 'fill', 'restore', 'restore']);
    expect(() => kept.drawPaint(new Paint())).toThrow(/finished recording/);
  });

  test.each<[() => unknown, RegExp]>([
    [() => new Paint({ color: 0xff0000 as never }), /Color.fromArgb or Color.fromRgb/],
    [() => new Paint({ alpha: 255 }), /alpha.*255/],
    [() => new Paint({ blendMode: 'overlay' as never }), /'src_over'.*overlay/],
    [() => new Paint({ dash: [4, -1] }), /dash\[1\]/],
    [() => record((c) => c.drawRect(0, 0, 1, 1, 'red' as never)), /must be a Paint/],
    [() => record((c) => c.drawImage({} as never, 0, 0, 1, 1)), /Image.load/],
    [() => record((c) => c.drawVertices({ positions: [0, 0, 1, 1], indices: [0, 1, 2] }, new Paint())), /indices\[2\]/],
    [() => new Path('M0 0L5'), /needs a number at position 6/],
    [() => new RadialGradient({ centerX: 0, centerY: 0, radius: 0, colors: ['red'] }), /radius/],
    [() => new LinearGradient({ startX: 0, startY: 0, endX: 1, endY: 0, colors: [] }), /one or more colors/],
  ])('bad input is refused with its rule (%#)', (act, message) => expect(act).toThrow(message));
});

describe('RenderNode', () => {
  test('counts real changes of place, and keeps its display list through them', () => {
    const node = record((canvas) => canvas.drawPaint(new Paint()));
    const { ops, revision } = node;
    Object.assign(node, { alpha: 1, scrollY: 0 }).setBounds(0, 0, 0, 0);
    expect(node.revision).toBe(revision);
    node.scrollY = 5;
    expect(node.revision).toBeGreaterThan(revision);
    expect(node.ops).toBe(ops);
  });
});

test.each([
  ['m1 2h3v4H1z', 'M1 2L4 2L4 6L1 6Z'],
  ['M0 0 1-1.5.5.5', 'M0 0L1 -1.5L0.5 0.5'],
  ['M0 0C0 1 2 3 4 4s4 4 5 5', 'M0 0C0 1 2 3 4 4C6 5 8 8 9 9'],
  ['M0 0Q3 3 6 0t6 0', 'M0 0Q3 3 6 0Q9 -3 12 0'],
  ['M0 0a1 1 0 011 1', 'M0 0A1 1 0 0 1 1 1'],
])('the SVG path %s is %s', (short, long) =>
  expect(new Path(short).data.commands).toEqual(new Path(long).data.commands),
);

describe('AngularGradient.make', () => {
  const RGBA = [1, 0, 0, 1, 0, 1, 0, 0.5, 0, 0, 1, 1];

  test('has the members of its document', () => {
    const { centerX, centerY, tBias, tScale } = AngularGradient.make(3, 4, -90, 90, RGBA);
    expect([centerX, centerY, tBias, tScale]).toEqual([3, 4, 0.25, 2]);
  });

  test('spreads stops evenly, in sRGB by default', () => {
    const { stops } = AngularGradient.make(0, 0, 0, 360, RGBA);
    expect(stops.map(({ position, color }) => [position, color.alpha, color.space.isSrgb])).toEqual([
      [0, 1, true],
      [0.5, 0.5, true],
      [1, 1, true],
    ]);
  });

  test('takes the first colorCount stops, and repeats the outer ones at 0 and 1', () => {
    const p3 = ColorSpace.get('DISPLAY_P3');
    const { stops } = AngularGradient.make(0, 0, 0, 360, RGBA, p3, [0.2, 0.6, 0.9], 2);
    expect(stops.map(({ position, color }) => [position, color.components[1]])).toEqual([
      [0, 0],
      [0.2, 0],
      [0.6, 1],
      [1, 1],
    ]);
    expect(stops[0].color.space).toBe(p3);
  });

  test('throws where the reference returns null', () => {
    const flat = new Matrix();
    flat.setValues([1, 0, 0, 0, 0, 0, 0, 0, 1]);
    expect(() => AngularGradient.make(0, 0, 90, 90, RGBA)).toThrow(/startAngle must be less/);
    expect(() => AngularGradient.make(NaN, 0, 0, 90, RGBA)).toThrow(/centerX/);
    expect(() => AngularGradient.make(0, 0, 0, 90, RGBA, null, null, 4)).toThrow(/colorCount/);
    expect(() => AngularGradient.make(0, 0, 0, 90, RGBA, null, null, 3, 'clamp', {}, flat)).toThrow(/invertible/);
  });
});

test.each<[Partial<GeometryStep>, RegExp]>([
  [{ attributes: { gl_Thing: 'float' } }, /"gl_Thing"/],
  [{ attributes: { a: 'vec4', b: 'vec4', c: 'vec4', d: 'vec4', e: 'float' } }, /17 numbers/],
  [{ colorCount: 4 }, /colorCount of step "dots"/],
  [{ attributes: { size: 'vec2' } }, /needs 2 values and 0 colors, got 0 and 0/],
])('a step that breaks a rule is refused as it is drawn (%#)', (changes, message) => {
  const step: GeometryStep = { name: 'dots', fragment: '', write: (_, quads) => quads.quad(0, 0, 1, 1), ...changes };
  expect(() => record((canvas) => canvas.drawStep(step, undefined, new Paint()))).toThrow(message);
});
