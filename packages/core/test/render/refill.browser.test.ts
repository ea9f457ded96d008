import { Color } from '@chromaview/colors';
import { Paint } from '@chromaview/core';
import { expect, test } from 'vitest';
import { drawNode } from '../../src/graphics/canvas.ts';
import type { RenderNode } from '../../src/graphics/render-node.ts';
import { distance, matrixOf, node, P3, paint, REC2020, sharedStage, type Draw } from './support.ts';

const stage = sharedStage();

const BOXES: Record<string, (color: string) => Draw> = {
  flat: (color) => (canvas) => canvas.drawRect(0, 0, 40, 30, paint(color)),
  bordered: (color) => (canvas) => canvas.drawBox(0, 0, 40, 30, 6, paint(color), 2, 'navy'),
  'large, with a middle of its own': (color) => (canvas) => canvas.drawBox(0, 0, 150, 150, 6, paint(color), 2, 'navy'),
  stroked: (color) => (canvas) => canvas.drawRect(4, 4, 40, 30, paint(color, { style: 'stroke', strokeWidth: 3 })),
};

const PLACES: ((box: RenderNode, parent: RenderNode) => unknown)[] = [
  () => {},
  (box) => (box.alpha = 0.6),
  (_, parent) => Object.assign(parent, { clipToBounds: true, clipRadius: 30 }),
  (box) => (box.matrix = matrixOf(0.9, 0.2, 5, -0.1, 0.9, 5, 0, 0, 1)),
];

test.each(Object.keys(BOXES))('a box that gets new colors looks like one drawn anew: %s', (name) => {
  for (const place of PLACES) {
    const box = node(2, 2, 150, 150, BOXES[name]('red'));
    const parent = node(0, 0, 160, 160, (canvas) => drawNode(canvas, box));
    const root = node(
      0,
      0,
      160,
      160,
      (canvas) => (canvas.drawRect(0, 0, 160, 160, paint('gold')), drawNode(canvas, parent)),
    );
    place(box, parent);
    for (const color of ['oklch(0.7 0.3 150)', 'rgb(0 0 255 / 0.5)', 'transparent', 'red']) {
      const shown = stage(160, 160);
      shown.surface.render(root);
      box.record(BOXES[name](color));
      shown.surface.render(root);
      const retained = shown.readCanvas();
      // Another root makes the surface start from nothing.
      shown.surface.render(node(0, 0, 160, 160, (canvas) => drawNode(canvas, root)));
      expect(retained.difference(shown.readCanvas()).largest, color).toBe(0);
    }
  }
});

test.each([P3, REC2020])('more colors than the cache holds are each converted rightly (%#)', (display) => {
  const colors = Array.from({ length: 10_000 }, (_, at) => Color.fromRgb(Math.imul(at % 5000, 0x9e3779b1) >>> 8));
  const picture = stage(100, 100, 1, { display }).show((canvas) =>
    colors.forEach((color, at) => {
      const [x, y] = [at % 100, Math.floor(at / 100)];
      canvas.drawRect(x, y, x + 1, y + 1, new Paint({ color }));
    }),
  );
  const errors = colors.map((color, at) =>
    distance(picture.at(at % 100, Math.floor(at / 100)), color.to(display).components),
  );
  expect(Math.max(...errors)).toBeLessThan(1 / 255);
});
