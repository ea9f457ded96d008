import { Color, ColorSpace } from '@chromaview/colors';
import { MotionEvent } from '@chromaview/core';
import { drag, dumpTree, pressKey, semanticsOf, tap, TestRoot } from '@chromaview/core/testing';
import { ColorPicker, LinearLayout, ScrollView, type ColorPickerProps } from '@chromaview/widgets';
import { expect, test } from 'vitest';
import { allWithRole, named, nameOf } from '../overlay/support.ts';

const srgb = ColorSpace.get('SRGB');
const p3 = ColorSpace.get('DISPLAY_P3');

function setUp(props: ColorPickerProps = {}) {
  const events: string[] = [];
  const picker = new ColorPicker({ color: 'oklch(0.7 0.1 190)', ...props });
  for (const name of ['changeStart', 'change', 'changeEnd', 'changeCancel'] as const)
    picker.on(name, () => events.push(name));
  const root = new TestRoot({ contentView: new ScrollView({ content: new LinearLayout({ children: [picker] }) }) });
  const slider = (name: string) => named(root, 'slider', name);
  const press = (name: string, ...keys: string[]) => {
    slider(name).requestFocus();
    for (const key of keys) pressKey(root, key);
  };
  const values = () =>
    allWithRole(root, 'slider')
      .slice(2)
      .map((view) => `${nameOf(view)} ${semanticsOf(view).valueText}`);
  return { root, picker, events, slider, press, values };
}

test.each([
  ['oklch', ['Lightness 62.8%', 'Chroma 0.258', 'Hue 29.2°']],
  ['hsl', ['Hue 0°', 'Saturation 100%', 'Lightness 50%']],
  ['lab', ['Lightness 54.3', 'a 80.8', 'b 69.9']],
  [srgb, ['Red 255', 'Green 0', 'Blue 0']],
  [p3, ['Red 0.917', 'Green 0.200', 'Blue 0.139']],
] as const)('shows red in %s as CSS Color 4 gives it', (model, expected) => {
  const { picker, values, events } = setUp({ color: 'rgb(255 0 0 / 0.5)', model });
  expect(values()).toEqual([...expected, 'Alpha 50%']);
  for (const text of expected) expect(dumpTree(picker)).toContain(`"${text.split(' ')[1]}"`);
  expect([picker.color.toCss(), events]).toEqual(['rgb(255 0 0 / 0.5)', []]);
});

test.each(['Color field', 'Lightness', 'Chroma', 'Hue', 'Alpha'])('one drag on %s is one edit', (name) => {
  const { root, events, slider } = setUp();
  drag(root, slider(name), -40, 0);
  expect(events.join(' ')).toMatch(/^changeStart (change ){5,}changeEnd$/);
});

test.each(['Color field', 'Color wheel', 'Chroma'])(
  'Escape in a drag on %s brings back the very same color',
  (name) => {
    const { root, picker, events, slider } = setUp({ color: '#3a7' });
    const before = picker.color;
    const { left, centerY: y } = slider(name).boundsInRoot;
    const send = (action: number) =>
      root.dispatchMotionEvent(new MotionEvent({ action, x: left + 15, y, toolType: MotionEvent.TOOL_TYPE_MOUSE }));
    send(MotionEvent.ACTION_DOWN);
    expect([picker.color.equals(before), picker.isChanging]).toEqual([false, true]);
    pressKey(root, 'Escape');
    send(MotionEvent.ACTION_UP);
    expect(picker.color).toBe(before);
    expect(events.join(' ')).toMatch(/^changeStart (change )+changeCancel$/);
  },
);

test.each([
  ['nothing', (color: Color) => color],
  ['hex', (color: Color) => Color.parse(color.toHex())],
  ['Display P3', (color: Color) => color.to(p3)],
  ['OKLCH by way of sRGB', (color: Color) => color.to(srgb).toNotation('oklch')],
])('hue survives chroma going to zero and back, when the app converts the color to %s', (_, convert) => {
  const { root, picker, slider, values } = setUp();
  picker.on('change', (color) => (picker.color = convert(color)));
  drag(root, slider('Chroma'), -300, 0);
  expect(values().slice(1, 3)).toEqual(['Chroma 0.000', 'Hue 190°']);
  const { left, centerY: y } = slider('Chroma').boundsInRoot;
  tap(root, { x: left + 56, y });
  expect(picker.color.coords('oklch')[1]).toBeGreaterThan(0.05);
  expect(Math.abs(picker.color.coords('oklch')[2] - 190)).toBeLessThan(1);
});

test('hue survives on the plane, across models, and through black in HSL', () => {
  const { picker, press } = setUp();
  press('Color field', 'Home');
  picker.set({ model: 'lab' }).set({ model: 'oklch' });
  press('Color field', 'Shift+ArrowRight');
  expect(picker.color.toCss()).toBe('oklch(0.7 0.05 190)');
  picker.set({ model: 'hsl', color: 'hsl(210 80% 50%)' }).set({ color: 'black' });
  press('Lightness', 'ArrowRight');
  expect(picker.color.toCss()).toBe('hsl(210 80% 1%)');
});

test('a gray that is written with a hue sets it', () => {
  const { picker, values } = setUp();
  picker.color = 'oklch(0.5 0 40)';
  expect(values()[2]).toBe('Hue 40°');
});

test('changes are written in the model, and the plane stays within an RGB one', () => {
  const { picker, press } = setUp({ model: p3, color: 'oklch(0.7 0.1 150 / 0.4)' });
  press('Color field', 'End');
  const { color } = picker;
  expect([color.space, color.alpha, color.inGamut(p3), color.inGamut(srgb)]).toEqual([p3, 0.4, true, false]);
  expect(color.coords('oklch')[2]).toBeCloseTo(150, 6);
});

test('parts can be hidden', () => {
  const { root, picker } = setUp({ showRing: false, showAlpha: false });
  expect(allWithRole(root, 'slider').map(nameOf)).toEqual(['Color field', 'Lightness', 'Chroma', 'Hue']);
  picker.set({ showPlane: false, showSliders: false, showAlpha: true });
  root.flush();
  expect([allWithRole(root, 'slider').map(nameOf), picker.height]).toEqual([['Alpha'], 32]);
});

test('a disabled picker takes no input', () => {
  const { root, events, slider } = setUp({ enabled: false });
  for (const name of ['Color field', 'Hue']) tap(root, slider(name));
  pressKey(root, 'Tab');
  root.settle();
  expect([events, root.focusedView]).toEqual([[], null]);
});
