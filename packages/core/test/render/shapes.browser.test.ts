import { BlendModeColorFilter, Path, type BlendMode, type PaintProps } from '@chromaview/core';
import { describe, expect, test } from 'vitest';
import { drawNode } from '../../src/graphics/canvas.ts';
import {
  distance,
  FONT,
  group,
  matrixOf,
  node,
  paint,
  paint2d,
  paintCss,
  Picture,
  sharedStage,
  type Draw,
} from './support.ts';

type Draw2d = (context: OffscreenCanvasRenderingContext2D) => void;

const stage = sharedStage();
const SIZE = 100;
const STAR = 'M50 5L78 92L4 38H96L22 92Z';
const CURVES = 'M10 80C20 0 60 0 50 50S90 90 90 20Q60 10 40 15a12 20 30 1 0 -20 10';
const RADIANS = Math.PI / 180;

const fill = paint('teal');
const stroke = (more: PaintProps = {}) => paint('teal', { style: 'stroke', strokeWidth: 6, ...more });
const traced = (trace: (path: Path2D) => void) => {
  const path = new Path2D();
  trace(path);
  return path;
};
const fills =
  (trace: (path: Path2D) => void): Draw2d =>
  (c) =>
    c.fill(traced(trace));
const strokes =
  (trace: (path: Path2D) => void, style = {}): Draw2d =>
  (c) =>
    Object.assign(c, style).stroke(traced(trace));
const svg = (text: string) => (path: Path2D) => path.addPath(new Path2D(text));

const SHAPES: Record<string, [Draw, Draw2d]> = {
  rectangle: [(c) => c.drawRect(10, 20, 80, 70, fill), fills((p) => p.rect(10, 20, 70, 50))],
  'four radii': [
    (c) => c.drawRoundRect(10, 10, 90, 80, [0, 8, 20, 30], fill),
    fills((p) => p.roundRect(10, 10, 80, 70, [0, 8, 20, 30])),
  ],
  'a radius past the middle': [
    (c) => c.drawRoundRect(10, 10, 90, 80, [60, 0, 5, 0], fill),
    fills((p) => p.roundRect(10, 10, 80, 70, [60, 0, 5, 0])),
  ],
  'stroked rectangle': [(c) => c.drawRect(20, 20, 80, 70, stroke()), strokes((p) => p.rect(20, 20, 60, 50))],
  'round joins': [
    (c) => c.drawRect(20, 20, 80, 70, stroke({ strokeJoin: 'round', strokeWidth: 16 })),
    strokes((p) => p.rect(20, 20, 60, 50), { lineJoin: 'round', lineWidth: 16 }),
  ],
  'beveled joins': [
    (c) => c.drawRect(20, 20, 80, 70, stroke({ strokeJoin: 'bevel', strokeWidth: 16 })),
    strokes((p) => p.rect(20, 20, 60, 50), { lineJoin: 'bevel', lineWidth: 16 }),
  ],
  'stroked rounded box': [
    (c) => c.drawRoundRect(20, 20, 80, 70, 12, stroke()),
    strokes((p) => p.roundRect(20, 20, 60, 50, 12)),
  ],
  circle: [(c) => c.drawCircle(50.3, 49.6, 30.2, fill), fills((p) => p.arc(50.3, 49.6, 30.2, 0, 7))],
  ring: [(c) => c.drawCircle(50, 50, 30, stroke()), strokes((p) => p.arc(50, 50, 30, 0, 7))],
  oval: [(c) => c.drawOval(10, 30, 90, 70, fill), fills((p) => p.ellipse(50, 50, 40, 20, 0, 0, 7))],
  'short arc': [
    (c) => c.drawArc(15, 15, 85, 85, 200, 70, false, stroke()),
    strokes((p) => p.arc(50, 50, 35, 200 * RADIANS, 270 * RADIANS)),
  ],
  'long arc': [
    (c) => c.drawArc(15, 15, 85, 85, 30, 300, false, stroke()),
    strokes((p) => p.arc(50, 50, 35, 30 * RADIANS, 330 * RADIANS)),
  ],
  'backward arc with round caps': [
    (c) => c.drawArc(15, 15, 85, 85, 40, -130, false, stroke({ strokeCap: 'round' })),
    strokes((p) => p.arc(50, 50, 35, 40 * RADIANS, -90 * RADIANS, true), { lineCap: 'round' }),
  ],
  wedge: [
    (c) => c.drawArc(15, 15, 85, 85, 0, 120, true, fill),
    fills((p) => (p.moveTo(50, 50), p.arc(50, 50, 35, 0, 120 * RADIANS))),
  ],
  ...Object.fromEntries(
    (['butt', 'round', 'square'] as const).map((cap): [string, [Draw, Draw2d]] => [
      `line with ${cap} caps`,
      [(c) => c.drawLine(20, 25, 75, 70, stroke({ strokeCap: cap })), strokes(svg('M20 25L75 70'), { lineCap: cap })],
    ]),
  ),
  'level line': [
    (c) => c.drawLine(20, 30, 80, 30, stroke({ strokeCap: 'square' })),
    strokes(svg('M20 30H80'), { lineCap: 'square' }),
  ],
  nonzero: [(c) => c.drawPath(new Path(STAR), fill), fills(svg(STAR))],
  evenodd: [(c) => c.drawPath(new Path(STAR, 'evenodd'), fill), (c) => c.fill(new Path2D(STAR), 'evenodd')],
  'stroked curves': [(c) => c.drawPath(new Path(CURVES), stroke()), strokes(svg(CURVES))],
  miters: [(c) => c.drawPath(new Path(STAR), stroke({ strokeWidth: 3 })), strokes(svg(STAR), { lineWidth: 3 })],
  dashes: [
    (c) => c.drawPath(new Path(STAR), stroke({ dash: [12, 5], dashOffset: 3 })),
    (c) => (c.setLineDash([12, 5]), strokes(svg(STAR), { lineDashOffset: 3 })(c)),
  ],
  vertices: [
    (c) => c.drawVertices({ mode: 'triangle_fan', positions: [50, 10, 90, 40, 70, 90, 20, 80, 10, 30] }, fill),
    fills(svg('M50 10L90 40L70 90L20 80L10 30Z')),
  ],
  'rectangular clip': [
    (c) => (c.clipRect(30, 20, 90, 60), c.drawCircle(50, 50, 35, fill)),
    (c) => (c.clip(traced((p) => p.rect(30, 20, 60, 40))), fills((p) => p.arc(50, 50, 35, 0, 7))(c)),
  ],
  'rounded clip': [
    (c) => (c.clipRoundRect(10, 10, 90, 80, [30, 0, 10, 20]), c.drawPaint(fill)),
    fills((p) => p.roundRect(10, 10, 80, 70, [30, 0, 10, 20])),
  ],
  'path clip': [
    (c) => (c.clipPath(new Path(STAR, 'evenodd')), c.drawPaint(fill)),
    (c) => c.fill(new Path2D(STAR), 'evenodd'),
  ],
  'three nested clips': [
    (c) => (
      c.clipRoundRect(0, 10, 70, 80, 35),
      c.clipPath(new Path(STAR)),
      c.clipRoundRect(20, 20, 100, 100, 40),
      c.drawPaint(fill)
    ),
    (c) => {
      for (const clip of [
        traced((p) => p.roundRect(0, 10, 70, 70, 35)),
        new Path2D(STAR),
        traced((p) => p.roundRect(20, 20, 80, 80, 40)),
      ])
        c.clip(clip);
      c.fillRect(0, 0, SIZE, SIZE);
    },
  ],
  'blurred path': [
    (c) => c.drawPathShadow(new Path(STAR), { color: 'teal', blur: 6 }),
    (c) => Object.assign(c, { filter: 'blur(3px)' }).fill(new Path2D(STAR)),
  ],
};

const TRANSFORMS = {
  upright: [1, 0, 0, 0, 1, 0],
  'turned and skewed': [0.8, -0.3, 25, 0.4, 0.7, -5],
  'turned a quarter': [0, -1, 100, 1, 0, 0],
  mirrored: [-1, 0, 100, 0, 1, 0],
};

/** Canvas 2D at four times the size, averaged, since its own antialiasing is coarse. */
function reference(draw: Draw2d, [a, b, x, c, d, y]: number[], samples: number) {
  const large = paint2d(SIZE * samples, SIZE * samples, (context) => {
    context.scale(samples, samples);
    context.transform(a, c, b, d, x, y);
    Object.assign(context, { fillStyle: 'teal', strokeStyle: 'teal', lineWidth: 6, miterLimit: 4 });
    draw(context);
  });
  const data = new Float32Array(SIZE * SIZE * 4);
  for (let at = 0; at < large.data.length / 4; at++) {
    const to = (Math.floor(at / large.width / samples) * SIZE + Math.floor((at % large.width) / samples)) * 4;
    data[to + 1] = data[to + 2] = 128 / 255;
    data[to + 3] += large.data[at * 4 + 3] / samples ** 2;
  }
  return new Picture(data, SIZE);
}

describe.each(Object.entries(TRANSFORMS))('%s, as Canvas 2D draws it', (how, values) => {
  // The reference's filter is not transformed.
  const names = Object.keys(SHAPES).filter((name) => name !== 'blurred path' || how !== 'turned and skewed');
  test.each(names)('%s', (name) => {
    const [draw, draw2d] = SHAPES[name];
    const actual = stage(SIZE, SIZE).show((canvas) => {
      canvas.concat(matrixOf(...values, 0, 0, 1));
      draw(canvas);
    });
    const { largest, mean, inked } = actual.difference(reference(draw2d, values, name === 'blurred path' ? 1 : 4));
    expect(inked).toBeGreaterThan(150);
    // An edge without antialiasing would be off by 127.
    expect(largest).toBeLessThan(85);
    expect(mean).toBeLessThan(8);
  });
});

describe('as CSS draws it', () => {
  test('a translucent border over a fill', async () => {
    const style = 'box-sizing:border-box;background:gold;border:7px solid #00f8;border-radius:30px 4px 0 18px';
    const actual = stage(SIZE, SIZE).show((c) =>
      c.drawBox(0, 0, SIZE, SIZE, [30, 4, 0, 18], paint('gold'), 7, '#00f8'),
    );
    const { largest, mean } = actual.difference(await paintCss(SIZE, SIZE, style));
    expect(largest).toBeLessThan(85);
    expect(mean).toBeLessThan(1.5);
  });

  test.each([
    [12, 16, 0],
    [0, 8, 3],
    [90, 30, 0],
    [20, 3, -4],
  ])('a shadow of radius %d, blur %d and spread %d', async (radius, blur, spread) => {
    const shadow = { color: 'black', blur, spread, offsetX: 50, offsetY: 50 };
    const actual = stage(300, 300).show((c) => c.drawShadow(0, 0, 200, 180, radius, shadow));
    const style = `width:200px;height:180px;margin-left:-400px;border-radius:${radius}px;box-shadow:450px 50px ${blur}px ${spread}px black`;
    const { largest, mean } = actual.difference(await paintCss(300, 300, style));
    expect(largest).toBeLessThan(20);
    expect(mean).toBeLessThan(3);
  });
});

test('a large bordered box has no seams where its middle is drawn apart', () => {
  const actual = stage(300, 300).show((c) => c.drawBox(0, 0, 300, 300, 10, paint('#ff000080'), 2, 'blue'));
  for (let at = 6; at < 294; at++) {
    for (const pixel of [actual.at(at, at), actual.at(at, 150)])
      expect(distance(pixel, [1, 0, 0, 128 / 255])).toBeLessThan(0.004);
  }
});

test('vertex colors blend, and translucent triangles meet without seams', () => {
  const positions = [0, 0, 0, 100, 100, 0, 100, 100];
  const colors = ['red', 'red', 'blue', 'blue'];
  const actual = stage(SIZE, SIZE).show((c) =>
    c.drawVertices({ mode: 'triangle_strip', positions, colors }, paint('lime', { alpha: 0.6 })),
  );
  for (let x = 1; x < 99; x++) {
    const share = (x + 0.5) / 100;
    expect(distance(actual.at(x, 99 - x), [1 - share, 0, share, 0.6])).toBeLessThan(0.008);
  }
});

const COMPOSITES: Partial<Record<BlendMode, GlobalCompositeOperation>> = {
  src: 'copy',
  src_over: 'source-over',
  dst_over: 'destination-over',
  src_in: 'source-in',
  dst_in: 'destination-in',
  src_out: 'source-out',
  dst_out: 'destination-out',
  src_atop: 'source-atop',
  dst_atop: 'destination-atop',
  xor: 'xor',
  plus: 'lighter',
  multiply: 'multiply',
  screen: 'screen',
};

describe('blend modes', () => {
  const [beneath, above] = ['rgb(230 120 20 / 0.8)', 'rgb(40 90 250 / 0.6)'];

  test.each(Object.entries(COMPOSITES))('%s on a shape, a layer and a filter is Canvas 2D’s %s', (name, operation) => {
    const blendMode = name as BlendMode;
    const expected = paint2d(8, 8, (context) => {
      Object.assign(context, { fillStyle: beneath }).fillRect(0, 0, 8, 8);
      Object.assign(context, { fillStyle: above, globalCompositeOperation: operation }).fillRect(0, 0, 8, 8);
    });
    const ways: Draw[] = [
      (c) => (c.drawPaint(paint(beneath)), c.drawPaint(paint(above, { blendMode }))),
      (c) => (c.drawPaint(paint(beneath)), c.saveLayer(paint('red', { blendMode })), c.drawPaint(paint(above))),
      (c) => c.drawPaint(paint(beneath, { colorFilter: new BlendModeColorFilter(above, blendMode) })),
    ];
    for (const draw of ways) expect(stage(8, 8).show(draw).difference(expected).largest).toBeLessThan(2.5);
  });

  test('act only where the shape is, on the canvas as offscreen, and overlapping shapes see each other', () => {
    const shown = stage(40, 30);
    const read = shown.show((c) => {
      c.drawRect(0, 0, 40, 10, paint('red'));
      c.drawRect(0, 10, 40, 30, paint('white'));
      c.drawCircle(5, 5, 4, paint('red', { blendMode: 'clear' }));
      for (const left of [10, 20]) c.drawRect(left, 5, left + 20, 20, paint('#808080', { blendMode: 'modulate' }));
      c.drawRect(0, 20, 40, 30, paint('blue', { blendMode: 'dst' }));
    });
    expect(shown.readCanvas().difference(read).largest).toBeLessThan(1.5);
    expect([read.at(5, 5)[3], read.at(1, 1), read.at(5, 25)]).toEqual([0, [1, 0, 0, 1], [1, 1, 1, 1]]);
    expect(distance(read.at(25, 7), [0.25, 0, 0, 1])).toBeLessThan(0.006);
    expect(distance(read.at(15, 15), [0.5, 0.5, 0.5, 1])).toBeLessThan(0.006);
  });

  test("a layer drawn with 'dst_in' erases also where it is empty, within its bounds", () => {
    const read = stage(30, 10).show((c) => {
      c.drawPaint(paint('red'));
      c.saveLayer(paint('red', { blendMode: 'dst_in' }), { left: 0, top: 0, right: 20, bottom: 10 });
      c.drawRect(0, 0, 10, 10, paint('black'));
    });
    expect([5, 15, 25].map((x) => read.at(x, 5)[3])).toEqual([1, 0, 1]);
  });
});

describe('nodes', () => {
  test('fade as a group, nested, and inside a rounded clip', () => {
    const inner = node(
      10,
      0,
      40,
      40,
      (c) => (c.drawRect(0, 0, 30, 40, paint('red')), c.drawRect(10, 0, 40, 40, paint('blue'))),
    );
    const outer = group(50, 40, [inner]);
    Object.assign(outer, { alpha: 0.5, clipToBounds: true, clipRadius: 15 });
    inner.alpha = 0.8;
    const read = stage(60, 40).show(outer);
    expect(distance(read.at(30, 20), [0, 0, 1, 0.4])).toBeLessThan(0.006);
    expect(distance(read.at(15, 20), [1, 0, 0, 0.4])).toBeLessThan(0.006);
    expect(read.at(49, 0)[3]).toBe(0);
  });

  test('in perspective show each point where the matrix maps it, with their clip', async () => {
    const card = node(0, 0, 120, 80, (c) => (c.drawPaint(paint('teal')), c.drawRect(0, 0, 60, 80, paint('gold'))));
    Object.assign(card, {
      clipToBounds: true,
      clipRadius: 20,
      matrix: matrixOf(1.6, 0.2, 10, 0.3, 1.2, 10, 0.004, 0.001, 1),
    });
    const actual = stage(160, 120).show(card);
    const flat = await paintCss(120, 80, 'border-radius:20px;background:linear-gradient(90deg, gold 50%, teal 0)');
    let checked = 0;
    for (let v = 3; v < 77; v += 4) {
      for (let u = 3; u < 117; u += 4) {
        const w = 0.004 * u + 0.001 * v + 1;
        const around = [
          [-3, -3],
          [2, -3],
          [-3, 2],
          [2, 2],
        ].map(([dx, dy]) => flat.at(u + dx, v + dy));
        if (around.some((pixel) => distance(pixel, around[0]) > 0)) continue;
        const pixel = actual.at(Math.floor((1.6 * u + 0.2 * v + 10) / w), Math.floor((0.3 * u + 1.2 * v + 10) / w));
        expect(distance(pixel, around[0])).toBeLessThan(0.01);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(400);
    expect(actual.at(11, 11)[3]).toBe(0);
  });

  test('draw text in perspective, and nothing of what lies behind the eye', () => {
    const floor = node(0, 0, 100, 100, (c) => c.drawRect(0, -1000, 100, 100, paint('red')));
    floor.matrix = matrixOf(1, 0.5, 0, 0, 1.5, 0, 0, 0.01, 1);
    const label = node(0, 0, 100, 30, (c) => c.drawText('IIIIIIII', 5, 20, FONT, paint('blue')));
    label.matrix = matrixOf(1, 0, 0, 0, 1, 170, 0.001, 0, 1);
    const read = stage(100, 200).show((c) => [floor, label].forEach((child) => drawNode(c, child)));
    // The far edge lands on y = 75. Points behind the eye would land beyond y = 150.
    expect([read.at(50, 70), read.at(50, 80)[3], read.at(50, 195)[3]]).toEqual([[1, 0, 0, 1], 0, 0]);
    expect(Math.max(...Array.from({ length: 40 }, (_, x) => read.at(x, 180)[3]))).toBeGreaterThan(0.6);
  });
});
