import { Theme, type View } from '@chromaview/core';
import { TestRoot } from '@chromaview/core/testing';
import { Button, CheckBox, FlowLayout, ProgressBar, RadioButton, SeekBar, Spinner, Switch } from '@chromaview/widgets';
import { pixelLook } from '@chromaview/widgets/pixel';
import { expect, test } from 'vitest';

const theme = Theme.fromSeed('teal', pixelLook);

function show(view: View): TestRoot {
  const root = new TestRoot({ theme });
  root.contentView = new FlowLayout({ children: [view] });
  root.advance(32);
  return root;
}

const boxesOf = (view: View) => view._node.ops.filter((op) => op.kind === 'box');

const CONTROLS: Record<string, () => View> = {
  Button: () => new Button({ text: 'Go' }),
  CheckBox: () => new CheckBox({ checked: true }),
  RadioButton: () => new RadioButton({ checked: true }),
  Switch: () => new Switch({ checked: true }),
  SeekBar: () => new SeekBar({ max: 7, value: 3 }),
  Spinner: () => new Spinner({ options: ['A'] }),
  'linear ProgressBar': () => new ProgressBar({ value: 37 }),
  'circular ProgressBar': () => new ProgressBar({ variant: 'circular', value: 37 }),
  'indeterminate linear ProgressBar': () => new ProgressBar({ indeterminate: true }),
  'indeterminate circular ProgressBar': () => new ProgressBar({ variant: 'circular', indeterminate: true }),
};

test.for(Object.keys(CONTROLS))('a pressed %s is square boxes on whole pixels', (name) => {
  const view = CONTROLS[name]();
  const root = show(view);
  view.set({ hovered: true, pressed: true });
  root.advance(100);

  const boxes = boxesOf(view);
  expect(boxes.length).toBeGreaterThan(4);
  expect(boxes.filter(({ radii }) => [radii].flat().some((radius) => radius !== 0))).toEqual([]);
  expect(boxes.filter((box) => ![box.left, box.top, box.right, box.bottom].every(Number.isInteger))).toEqual([]);
  expect(view._node.ops.filter(({ kind }) => ['line', 'arc', 'path', 'shadow'].includes(kind))).toEqual([]);
});

test('a button and its text sink by two pixels while it is pressed', () => {
  const button = new Button({ text: 'Go' });
  const root = show(button);
  const tops = (): number[] => {
    root.advance(32);
    return [Math.min(...boxesOf(button).map(({ top }) => top)), button._node.ops.find((op) => op.kind === 'text')!.y];
  };
  const atRest = tops();
  button.pressed = true;
  expect(tops()).toEqual(atRest.map((top) => top + 2));
  button.pressed = false;
  expect(tops()).toEqual(atRest);
});
