import { View } from '@chromaview/core';
import { TestRoot } from '@chromaview/core/testing';
import { expect, test } from 'vitest';
import { at, board } from './support.ts';

class Sketch extends View {
  sizes: number[][] = [];

  protected override onDraw() {
    this.sizes.push([this.width, this.height]);
  }
}

function show(width: number, height: number) {
  const sketch = at(0, 0, width, height, new Sketch());
  const parent = board(0, 0, 100, 100, { children: [sketch] });
  const root = new TestRoot({ width: 100, height: 100, contentView: parent });
  root.flush();
  return { sketch, parent, root };
}

test.each([
  [0, 20],
  [20, 0],
])('a view of %i by %i is not drawn until it has an area', (width, height) => {
  const { sketch, root } = show(width, height);
  at(0, 0, 20, 20, sketch);
  root.flush();
  expect(sketch.sizes).toEqual([[20, 20]]);
});

test('a view with no area is drawn once its parent stops clipping it', () => {
  const { sketch, parent, root } = show(0, 0);
  parent.clipChildren = false;
  root.flush();
  expect(sketch.sizes).toEqual([[0, 0]]);
});
