import { LinearGradient, Paint, Path, type GeometryStep } from '@chromaview/core';
import fc from 'fast-check';
import { Container, type WebGLRenderer } from 'pixi.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { applyNodeScroll, drawNode } from '../../src/graphics/canvas.ts';
import type { RenderNode } from '../../src/graphics/render-node.ts';
import { distance, FONT, group, imageOf, matrixOf, node, paint, REC2020, sharedStage, type Draw } from './support.ts';

const stage = sharedStage();

function scroller(left: number, top: number, width: number, height: number, children: readonly RenderNode[]) {
  const made = node(left, top, width, height, (canvas) => {
    canvas.drawRect(0, 0, width, height, paint('#eee'));
    applyNodeScroll(canvas);
    for (const child of children) drawNode(canvas, child);
  });
  return Object.assign(made, { clipToBounds: true, clipRadius: 8 });
}

const row = (top: number, index: number) =>
  node(0, top, 200, 24, (canvas) => {
    canvas.drawRect(0, 0, 200, 24, paint(index % 2 ? 'white' : '#f6f6f6'));
    canvas.drawBox(4, 2, 24, 22, 4, paint(`oklch(0.7 0.15 ${index})`), 1, '#333');
    canvas.drawText(`Color ${index}, deeply`, 30, 18, FONT, paint('#111'));
  });

test('1,000 rows of swatch and label in three nested scrollers take at most 10 draw calls', () => {
  const inner = scroller(
    4,
    4,
    200,
    560,
    Array.from({ length: 1000 }, (_, index) => row(index * 24, index)),
  );
  const outer = scroller(0, 0, 220, 600, [scroller(4, 4, 210, 580, [inner])]);
  const { surface } = stage(220, 600);
  for (const scrollY of [0, 13, 12_345, 23_440]) {
    inner.scrollY = scrollY;
    expect(surface.render(outer).drawCalls).toBeLessThanOrEqual(10);
  }
});

test('a grid of labelled cells, each with a rounded clip that cuts nothing, takes two calls', () => {
  const cells = Array.from({ length: 200 }, (_, at) => {
    const cell = node((at % 10) * 40, Math.floor(at / 10) * 24, 40, 24, (canvas) => {
      canvas.drawRoundRect(3, 3, 37, 21, 4, paint('gold'));
      canvas.drawText(`${at}`, 6, 18, FONT, paint('black'));
    });
    return Object.assign(cell, { clipToBounds: true, clipRadius: 8 });
  });
  const root = group(400, 480, cells);
  expect(stage(400, 480).surface.render(root).drawCalls).toBe(2);
});

test('a turned clip that cuts nothing costs nothing', () => {
  const card = node(
    40,
    10,
    60,
    40,
    (c) => (c.drawRect(0, 0, 60, 40, paint('gold')), c.drawText('Hi', 10, 25, FONT, paint('black'))),
  );
  Object.assign(card, { clipToBounds: true, matrix: matrixOf(0.8, -0.6, 0, 0.6, 0.8, 0, 0, 0, 1) });
  expect(stage(100, 100).surface.render(card).drawCalls).toBe(2);
});

test('more quads than 16-bit indices reach are all drawn', () => {
  const brush = paint('red');
  const read = stage(200, 100).show((canvas) => {
    for (let at = 0; at < 20_000; at++)
      canvas.drawRect(at % 200, Math.floor(at / 200), (at % 200) + 1, Math.floor(at / 200) + 1, brush);
  });
  expect(Array.from(read.data).filter((value) => value === 1)).toHaveLength(40_000);
});

test('recoloring one of 5,000 nodes uploads one quad, and an unchanged frame uploads nothing', () => {
  const cell =
    (color: string): Draw =>
    (canvas) =>
      canvas.drawBox(0, 0, 6, 6, 2, paint(color), 1, 'black');
  const cells = Array.from({ length: 5000 }, (_, at) =>
    node((at % 100) * 6, Math.floor(at / 100) * 6, 6, 6, cell('red')),
  );
  const root = group(600, 300, cells);
  const shown = stage(600, 300);
  expect(shown.surface.render(root).drawCalls).toBe(1);
  const uploads = vi.spyOn((shown.surface.renderer as WebGLRenderer).gl, 'bufferSubData');
  onTestFinished(() => uploads.mockRestore());

  shown.surface.render(root);
  expect(uploads).not.toHaveBeenCalled();
  cells[250].record(cell('blue'));
  const read = shown.show(root);
  expect(uploads).toHaveBeenCalledOnce();
  expect(uploads.mock.calls[0].at(-1)).toBeLessThan(100);
  expect([read.at(303, 15), read.at(309, 15)]).toEqual([
    [0, 0, 1, 1],
    [1, 0, 0, 1],
  ]);
});

test('a frame draws only where a node has changed, unless the renderer was used for something else', () => {
  const dot = node(0, 0, 5, 5, (c) => c.drawRect(0, 0, 5, 5, paint('red')));
  const root = group(40, 20, [node(0, 0, 40, 20, (c) => c.drawPaint(paint('blue'))), dot]);
  const shown = stage(40, 20);
  const renderer = shown.surface.renderer as WebGLRenderer;
  shown.surface.render(root);
  renderer.renderTarget.clear(undefined, true, [0, 1, 0, 1]);
  dot.setBounds(10, 0, 5, 5);
  shown.surface.render(root);
  const colors = () => [2, 12, 30].map((x) => shown.readCanvas().at(x, 2).join(''));
  expect(colors()).toEqual(['0011', '1001', '0101']);
  renderer.render(new Container());
  shown.surface.render(root);
  expect(colors()).toEqual(['0011', '1001', '0011']);
});

const DRAWINGS: Draw[] = [
  () => {},
  (c) => c.drawRect(0, 0, 30, 20, paint('red')),
  (c) => c.drawRect(5, 5, 20, 15, paint('#00f8')),
  (c) => c.drawBox(0, 0, 30, 20, 6, paint('gold'), 2, 'teal'),
  (c) => (c.drawRoundRect(0, 0, 30, 20, 6, paint('#0f08')), c.drawText('Ab', 4, 16, FONT, paint('black'))),
  (c) => (c.drawRoundRect(0, 0, 30, 20, 6, paint('pink')), c.drawText('Ab', 4, 16, FONT, paint('blue'))),
  (c) => (c.clipPath(new Path('M0 0L30 5L10 20Z')), c.drawPaint(paint('purple'))),
  (c) => c.drawRect(0, 0, 30, 20, paint('orange', { blendMode: 'multiply' })),
];

test('reordering quads into batches never changes the picture', () => {
  const placed = fc.array(fc.tuple(fc.nat(40), fc.nat(40), fc.nat(6)), { minLength: 10, maxLength: 20 });
  fc.assert(
    fc.property(placed, (items) => {
      const drawAll =
        (apart: boolean): Draw =>
        (canvas) => {
          for (const [x, y, kind] of items) {
            drawNode(canvas, node(x, y, 30, 20, DRAWINGS[kind]));
            // It changes no pixel, and nothing can be batched across it.
            if (apart) canvas.drawPaint(paint('red', { blendMode: 'dst' }));
          }
        };
      expect(
        stage(70, 60)
          .show(drawAll(false))
          .difference(stage(70, 60).show(drawAll(true))).largest,
      ).toBe(0);
    }),
    { numRuns: 10, seed: 1 },
  );
});

test.each([{}, { display: REC2020 }])('after any changes, the canvas equals one drawn anew (%#)', (settings) => {
  const changes: ((target: RenderNode, value: number) => unknown)[] = [
    (target, value) => target.setBounds(value * 3, value, 30, 20),
    (target, value) => (target.alpha = [1, 0.5, 0.25, 0][value % 4]),
    (target, value) => (target.visible = value > 1),
    (target, value) => (target.scrollY = value),
    (target, value) => Object.assign(target, { clipToBounds: value > 2, clipRadius: value }),
    (target, value) => (target.matrix = value % 2 ? matrixOf(0.9, 0.1, value, 0, 0.9, 0, 0, 0, 1) : null),
  ];
  const frames = fc.array(fc.array(fc.tuple(fc.nat(5), fc.nat(11), fc.nat(7)), { minLength: 1, maxLength: 2 }), {
    minLength: 8,
    maxLength: 8,
  });
  fc.assert(
    fc.property(frames, (steps) => {
      const leaves = [1, 3, 4, 5].map((kind, at) => node(at * 12, at * 8, 30, 20, DRAWINGS[kind]));
      const inner = scroller(5, 5, 60, 40, leaves.slice(1, 3));
      const nodes = [...leaves, inner, scroller(0, 0, 70, 60, [leaves[0], inner, leaves[3]])];
      const shown = stage(70, 60, 1, settings);
      shown.surface.render(nodes[5]);
      for (const step of steps) {
        for (const [which, kind, value] of step) {
          if (kind < changes.length) changes[kind](nodes[which], value);
          else leaves[which % 4].record(DRAWINGS[value]);
        }
        shown.surface.render(nodes[5]);
        const retained = shown.readCanvas();
        stage(70, 60, 1, settings).surface.render(nodes[5]);
        expect(retained.difference(shown.readCanvas()).largest).toBeLessThan(1.01);
      }
    }),
    { numRuns: 8, seed: 1 },
  );
});

test.each([1, 1.25, 2.625])('a list scrolled by 50 million pixels is exact at a ratio of %d', (ratio) => {
  const shader = new LinearGradient({ startX: 0, startY: 0, endX: 0, endY: 24, colors: ['red', 'blue'] });
  const at = (offset: number) => {
    const turned = node(
      150,
      offset + 20,
      24,
      24,
      (c) => (c.rotate(30), c.drawRoundRect(0, 0, 24, 24, 5, new Paint({ shader }))),
    );
    const list = scroller(0, 0, 200, 72, [...[0, 1, 2, 3].map((index) => row(offset + index * 24, index)), turned]);
    list.scrollY = offset + 7;
    return stage(200, 72, ratio).show(list);
  };
  expect(at(50_000_000).difference(at(0)).largest).toBeLessThan(1.01);
});

describe.each([NaN, Infinity, -Infinity, 1e30, -1e12])('the coordinate %d', (bad) => {
  const image = imageOf(1, 1, [1, 0, 0, 1]);
  const dashed = paint('red', { style: 'stroke', dash: [1, 1] });
  const everything: Draw = (c) => {
    c.drawBox(1, 1, 9, 9, 2, paint('red'), 1, 'blue');
    c.drawText('Hi', 0, 10, FONT, paint('red'));
    c.drawPath(new Path('M0 0L9 2L3 9Z'), dashed);
    c.drawImage(image, 0, 0, 9, 9);
    c.drawShadow(0, 0, 9, 9, 2, { color: 'red', blur: 2 });
  };

  test('neither hangs nor spoils other nodes', () => {
    const spoilers: Draw[] = [
      (c) => c.drawRect(0, 0, bad, bad, paint('red')),
      (c) => c.drawBox(bad, 0, 10, 10, bad, paint('red'), 1, 'blue'),
      (c) => c.drawCircle(5, 5, bad, paint('red')),
      (c) => c.drawOval(0, 0, bad, 10, paint('red')),
      (c) => c.drawArc(0, 0, bad, bad, 0, bad, false, paint('red', { style: 'stroke' })),
      (c) => c.drawLine(0, 0, bad, 7, paint('red')),
      (c) => c.drawLine(0, 0, bad, bad, dashed),
      (c) => c.drawText('Hi', bad, 10, FONT, paint('red')),
      (c) => c.drawPath(new Path().moveTo(0, 0).cubicTo(bad, 0, 5, bad, 9, 9), dashed),
      (c) => c.drawPathShadow(new Path().addRect(0, 0, bad, 9), { color: 'red', blur: 4 }),
      (c) => c.drawVertices({ positions: [0, 0, bad, 0, 0, 9] }, paint('red')),
      (c) => c.drawImage(image, 0, 0, bad, 9),
      (c) => c.drawShadow(0, 0, bad, 9, 2, { color: 'red', blur: 2 }),
      (c) => (c.clipRoundRect(0, 0, bad, 9, 3), everything(c)),
      (c) => (c.clipPath(new Path().addRect(0, 0, bad, 9)), everything(c)),
      (c) => (c.translate(bad, 0), c.saveLayer(0.5), everything(c)),
      (c) => (c.scale(bad), everything(c)),
      (c) => (c.rotate(bad), everything(c)),
      (c) => (c.skew(bad, 0), everything(c)),
    ];
    const nodes = spoilers.map((draw) => Object.assign(node(0, 0, 20, 20, draw), { clipToBounds: true }));
    const misplaced = Object.assign(node(bad, 0, 20, 20, everything), { clipToBounds: true });
    const scrolled = Object.assign(scroller(0, 0, 20, 20, [node(0, 0, 9, 9, everything)]), { scrollY: bad });
    const bystander = row(20, 1);
    const alone = stage(200, 44).show(bystander);
    const together = stage(200, 44).show(group(200, 44, [...nodes, misplaced, scrolled, bystander]));
    const below = 200 * 20 * 4;
    expect(Array.from(together.data).slice(below)).toEqual(Array.from(alone.data).slice(below));
    expect(together.at(100, 10)[3]).toBe(0);
  });
});

test('a box that reaches far out of sight keeps its near corner exact', () => {
  const upTo = (far: number) => stage(30, 30).show((c) => c.drawBox(3, 3, far, far, 9, paint('gold'), 2, 'teal'));
  expect(upTo(1e12).difference(upTo(100)).largest).toBe(0);
  expect(upTo(Infinity).difference(upTo(100)).largest).toBe(0);
});

describe('a GeometryStep', () => {
  const stripes: GeometryStep<number> = {
    name: 'stripes',
    attributes: { width: 'float' },
    colorCount: 1,
    fragment: `vec4 weights(vec2 point, vec2 pixel) {
      float isOdd = mod(floor(point.x / width), 2.0);
      return vec4(1.0 - isOdd, isOdd, 0.0, 0.0);
    }`,
    write: (width, quads) => quads.quad(0, 0, 20, 20, [width], ['blue']),
  };

  test('is batched, transformed, clipped and faded like the rest', () => {
    const nodes = [2, 4, 5].map((width, at) =>
      node(at * 20, 0, 20, 10, (c) => c.drawStep(stripes, width, paint('red'))),
    );
    nodes[1].clipToBounds = true;
    nodes[2].alpha = 0.4;
    const root = group(60, 20, nodes);
    const shown = stage(60, 20, 2);
    expect(shown.surface.render(root).drawCalls).toBe(1);
    const read = shown.read();
    expect([read.at(3, 0), read.at(4, 39), read.at(47, 19), read.at(48, 19), read.at(48, 20)[3]]).toEqual([
      [1, 0, 0, 1],
      [0, 0, 1, 1],
      [1, 0, 0, 1],
      [0, 0, 1, 1],
      0,
    ]);
    expect(distance(read.at(91, 5), [0, 0, 1, 0.4])).toBeLessThan(0.004);
  });

  test('may use every value and color at once, under a gradient and a rounded clip', () => {
    const full: GeometryStep = {
      name: 'full',
      attributes: { a: 'vec3', b: 'vec3', c: 'vec3', point: 'vec2', color: 'vec2', f: 'float', g: 'float', h: 'float' },
      colorCount: 3,
      fragment: 'vec4 weights(vec2 p, vec2 q) { return vec4(a.x, b.z, point.y, h); }',
      write: (_, quads) =>
        quads.quad(0, 0, 20, 20, [0.4, 9, 9, 9, 9, 0.3, 9, 9, 9, 9, 0.2, 9, 9, 9, 9, 0.1], ['lime', 'blue', 'black']),
    };
    const shader = new LinearGradient({ startX: 0, startY: 0, endX: 20, endY: 0, colors: ['red'] });
    const read = stage(20, 20).show(
      (c) => (c.clipRoundRect(0, 0, 20, 20, 8), c.drawStep(full, undefined, new Paint({ shader }))),
    );
    expect(distance(read.at(10, 10), [0.4, 0.3, 0.2, 1])).toBeLessThan(0.006);
    expect(read.at(0, 0)[3]).toBe(0);
  });

  test('that does not compile is reported once, by name and line, and the rest is drawn', () => {
    const broken = { ...stripes, name: 'typo', fragment: 'vec4 weights(vec2 p, vec2 q) {\n return oops;\n}' };
    const root = node(
      0,
      0,
      20,
      20,
      (c) => (c.drawStep(broken, 1, paint('red')), c.drawRect(0, 0, 5, 5, paint('lime'))),
    );
    const shown = stage(20, 20);
    expect(() => shown.surface.render(root)).toThrow(/step "typo".*0:2: 'oops'/s);
    expect(shown.readCanvas().at(2, 2)).toEqual([0, 1, 0, 1]);
    expect(stage(20, 20).show(root).at(10, 10)[3]).toBe(0);
  });
});
