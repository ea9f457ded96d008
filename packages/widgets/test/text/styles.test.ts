import { ShapeDrawable, TextLayout, Theme, type View } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import { longPress, TestRoot } from '@chromaview/core/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LinearLayout } from '../../src/layout/linear-layout.ts';
import { Spinner } from '../../src/overlay/spinner.ts';
import { EditText, NumberField, TextView } from '../../src/text/index.ts';

const themeOf = (options) => Theme.fromSeed('teal', options);
function show(view: View, options = {}) {
  view.layoutParams = { width: 200 };
  const contentView = new LinearLayout({ orientation: 'vertical', children: [view] });
  const root = new TestRoot({ theme: themeOf(options), contentView });
  root.flush();
  return root;
}

/** A part that tells how it was last drawn. */
function probe() {
  const seen = { count: 0, top: NaN, size: [] as number[], state: [] as readonly string[], level: NaN };
  const make = () => {
    const drawable = drawnPart((_, { bounds, fraction }) => {
      const size = [bounds.width, bounds.height];
      Object.assign(seen, { count: seen.count + 1, top: bounds.top, size, state: drawable.state, level: fraction });
    });
    return drawable;
  };
  return { seen, make };
}

function textInputOf(field) {
  const semantics: { textInput? } = {};
  field.onProvideSemantics(semantics);
  return semantics.textInput;
}

test.each([
  ['comfortable', 'default', 56],
  ['comfortable', 'compact', 40],
  ['compact', 'default', 40],
  ['compact', 'compact', 24],
  ['dense', 'default', 24],
] as const)('in a %s theme a field of size %s is %d high', (density, size, height) => {
  for (const field of [new EditText({ size }), new NumberField({ size }), new Spinner({ size })]) {
    show(field, { density });
    expect(field.height).toBe(height);
  }
});

test('the DOM field follows the style and the spacing, and a live change keeps focus, text and selection', () => {
  const field = new EditText({ text: 'one two' });
  const root = show(field);
  field.requestFocus();
  field.selection = { anchor: 1, focus: 3 };
  root.theme = themeOf({ density: 'dense', spacing: { small: 5 }, styles: { Field: { height: 22 } } });
  root.flush();
  const { box, padding, font } = textInputOf(field);
  expect([box.height, padding, font.size]).toEqual([22, { left: 5, top: 3, right: 5, bottom: 3 }, 12]);
  expect([field.isFocused, field.selectedText]).toEqual([true, 'ne']);
});

// A label of 16 pixels takes 8 over the box when it floats, and 20 when it stands above.
const red = () => new ShapeDrawable({ color: 'red' });
test.each([
  [{}, undefined, 8],
  [{ density: 'compact' }, undefined, 8],
  [{ density: 'dense' }, undefined, 20],
  [{ density: 'dense' }, 'floating', 20],
  [{ styles: { Field: { labelPosition: 'start' } } }, undefined, 0],
  [{ styles: { Field: { labelPosition: 'start' } } }, 'floating', 8],
  [{ styles: { Field: { background: red } } }, undefined, 20],
  [{ styles: { Field: { background: red } } }, 'floating', 20],
  [{ styles: { EditText: { color: 'red' } } }, undefined, 20],
  [{}, 'above', 20],
] as const)('in the theme %j, a label that is %s puts the box at %d', (options, labelPosition, top) => {
  const field = new EditText({ label: 'Name', labelPosition });
  const draw = vi.spyOn(TextLayout.prototype, 'draw');
  onTestFinished(() => draw.mockRestore());
  show(field, options);
  expect(textInputOf(field).box.top).toBe(top);
  expect(draw.mock.contexts.map((layout) => (layout as TextLayout).text)).toContain('Name');
});

test('a misspelled label position is reported', () => {
  const root = show(new EditText({ label: 'Name' }));
  const onError = vi.fn();
  root.on('error', onError);
  root.theme = themeOf({ styles: { Field: { labelPosition: 'top' } } });
  root.flush();
  expect(onError.mock.calls[0][0].message).toMatch(/Field\.labelPosition.*"top"/);
});

test('a replaced box is drawn whole, once, under the label, and sees an error', () => {
  const { seen, make } = probe();
  const field = new EditText({ label: 'Name', text: 'x' });
  const root = show(field, { styles: { Field: { background: make } } });
  expect(seen).toMatchObject({ count: 1, top: 20, size: [200, 56], state: ['enabled'] });
  field.error = 'No';
  root.flush();
  expect(seen).toMatchObject({ size: [200, 56], state: ['enabled', 'invalid'] });
});

test('each stepper has its own state, and takes presses across the width that the style gives it', () => {
  const [up, down] = [probe(), probe()];
  const field = new NumberField({ min: 0 });
  const root = show(field, { styles: { NumberField: { stepperWidth: 50, increment: up.make, decrement: down.make } } });
  expect([up.seen.size, up.seen.state, down.seen.state]).toEqual([[50, 28], ['enabled'], []]);
  const pressed: boolean[][] = [];
  field.once('changeEnd', () => pressed.push([up, down].map(({ seen }) => seen.state.includes('pressed'))));
  longPress(root, { x: 155, y: 10 });
  expect(pressed).toEqual([[true, false]]);
  expect(down.seen.state).toContain('enabled');
});

test('a spinner’s arrow is told how far open the list is, at once if there is no motion', () => {
  const { seen, make } = probe();
  const spinner = new Spinner({ options: ['a'] });
  const root = show(spinner, { styles: { Spinner: { arrow: make, arrowSize: 10, arrowDuration: 0 } } });
  expect(seen).toMatchObject({ size: [10, 10], level: 0 });
  spinner.open();
  root.flush();
  expect(seen.level).toBe(1);
});

test.each([
  [0, 0],
  [100, 2],
])('a caret with a blinkDuration of %d is lit anew %d times in 450 ms', (blinkDuration, count) => {
  const { seen, make } = probe();
  const field = new EditText();
  const root = show(field, { styles: { TextSelection: { caret: make, caretWidth: 4, blinkDuration } } });
  field.requestFocus();
  root.flush();
  expect([seen.size, field.caretBounds.width]).toEqual([[4, 22], 4]);
  seen.count = 0;
  for (let time = 0; time < 450; time += 50) root.advance(50);
  expect(seen.count).toBe(count);
});

test('the handles of a selectable text are the style’s', async () => {
  const { seen, make } = probe();
  const view = new TextView({ text: 'one two', selectable: true });
  const root = show(view, { styles: { TextSelection: { handle: make, handleSize: 14 } } });
  longPress(root, { x: 8, y: 8 });
  root.flush();
  expect(seen.size).toEqual([14, 14]);
  // A finger's selection loads the bar of commands.
  await vi.dynamicImportSettled();
});

test.each([
  // Three letters, each half as wide as the font's 14 pixels.
  ['highlight', [21, 20]],
  ['stem', [2, 20]],
])('the %s of a selected word is the style’s', async (name, size) => {
  const { seen, make } = probe();
  const root = show(new TextView({ text: 'one two', selectable: true }), {
    styles: { TextSelection: { [name]: make } },
  });
  longPress(root, { x: 8, y: 8 });
  root.flush();
  expect(seen.size).toEqual(size);
  await vi.dynamicImportSettled();
});

test('a named style boxes a TextView until the name is taken away, and own properties win', () => {
  const badge = { color: 'error', padding: 6, textStyle: 'labelSmall', textColor: 'onError' };
  const view = new TextView({ text: '3', styleName: 'badge' });
  const root = show(view, { styles: { 'TextView.badge': badge } });
  expect([view.height, view.textColor, (view.background as ShapeDrawable).color]).toEqual([28, 'onError', 'error']);
  view.styleName = null;
  root.flush();
  expect([view.height, view.textColor, view.background]).toEqual([20, 'onSurface', null]);
  view.set({ padding: 1, textStyle: 'bodyLarge', styleName: 'badge' });
  root.flush();
  expect(view.height).toBe(26);
});

test('a TextView takes the padding of a background that the app gives it', () => {
  const view = new TextView({ text: 'x' });
  view.background = new ShapeDrawable({ padding: 5 });
  show(view, { density: 'dense' });
  expect(view.height).toBe(30);
});
