import { Image, View } from '@chromaview/core';
import { screen } from '@testing-library/dom';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { addHost, mountView, mouse, touch } from '../../../../test/support/browser.ts';
import { Button, Card, CheckBox, Divider, ImageView, ProgressBar, RadioButton, RadioGroup } from '../../src/index.ts';
import { RangeSlider, ScrollView, SeekBar, SegmentedGroup, SplitPane, Switch, TabLayout } from '../../src/index.ts';
import { TextView, ToggleButton } from '../../src/index.ts';
import { column, controlSheet, row } from './sheet.ts';
import { record, SLIDER_EVENTS } from './support.ts';

const role = (kind: string, name?: string) => screen.getByRole(kind, { name });
const expectAttribute = (element: Element, name: string, value: string) =>
  expect.poll(() => element.getAttribute(name), { timeout: 20_000 }).toBe(value);

/** The place of a value on a slider that is 240 wide and goes from 0 to 100. */
function at(slider: Element, value: number, dy = 0) {
  const { left, top } = slider.getBoundingClientRect();
  return { x: left + 20 + 2 * value, y: top + 20 + dy };
}
const wide = { step: 5, layoutParams: { width: 240 } };

test('buttons and choices work by mouse, touch and keyboard', async () => {
  const onClick = vi.fn<() => void>();
  await mountView(
    column(
      row(new Button({ text: 'Save', onClick }), new ToggleButton({ text: 'Bold' })),
      row(new CheckBox({ text: 'Alpha' }), new Switch({ text: 'Proof' })),
      new RadioGroup({ label: 'Depth', children: ['8', '16'].map((text) => new RadioButton({ text })) }),
      new SegmentedGroup({ label: 'Space', options: ['sRGB', 'P3'] }),
      new Card({ onClick, children: [new TextView({ text: 'Open' })] }),
    ),
  );
  await mouse.click(role('button', 'Save'));
  await userEvent.keyboard('{Enter}{Tab} {Tab} {Tab} {Tab}{ArrowDown}{Tab}{ArrowRight}');
  await touch.down({ 0: role('button', 'Open') });
  await touch.up();
  await expectAttribute(role('radio', 'P3'), 'aria-checked', 'true');
  expect(role('button', 'Bold').ariaPressed).toBe('true');
  const checked = [role('checkbox', 'Alpha'), role('switch', 'Proof'), role('radio', '8'), role('radio', '16')];
  expect(checked.map((element) => element.ariaChecked)).toEqual(['true', 'true', 'false', 'true']);
  expect(onClick).toHaveBeenCalledTimes(3);
});

test('two fingers move two sliders, or the two thumbs of one', async () => {
  const range = new RangeSlider({ label: 'Range', value: [20, 80], ...wide });
  const log = record(range, 'changeStart', 'changeEnd');
  await mountView(
    column(new SeekBar({ label: 'A', ...wide }), new SeekBar({ label: 'B', value: 100, ...wide }), range),
  );
  const [a, b, both] = [role('slider', 'A'), role('slider', 'B'), role('group', 'Range')];
  await touch.down({ 0: at(a, 0) });
  await touch.down({ 0: at(a, 0), 1: at(b, 100) });
  await touch.move({ 0: at(a, 70), 1: at(b, 25) });
  await touch.up();
  await expectAttribute(a, 'aria-valuenow', '70');
  await expectAttribute(b, 'aria-valuenow', '25');

  await touch.down({ 0: at(both, 20) });
  await touch.down({ 0: at(both, 20), 1: at(both, 80) });
  await touch.move({ 0: at(both, 40), 1: at(both, 60) });
  await touch.up();
  await expectAttribute(role('slider', 'Minimum'), 'aria-valuenow', '40');
  expect(log).toEqual(['changeStart 20,80', 'changeEnd 40,60']);
});

test('a vertical swipe from a slider scrolls, and Escape undoes a drag', async () => {
  const bar = new SeekBar({ label: 'A', ...wide });
  const scroller = new ScrollView({
    content: column(new View({ minimumHeight: 200 }), bar, new View({ minimumHeight: 900 })),
  });
  const log = record(bar, ...SLIDER_EVENTS);
  await mountView(scroller);
  const slider = role('slider', 'A');
  await mouse.down(at(slider, 50));
  await userEvent.keyboard('{Escape}');
  await mouse.up(at(slider, 50));
  expect(log.splice(0)).toEqual(['changeStart 0', 'change 50', 'change 0', 'changeCancel 0']);

  const [start, ...path] = [0, -40, -80, -120].map((dy) => at(slider, 50, dy));
  await touch.down({ 0: start });
  for (const place of path) await touch.move({ 0: place });
  await touch.up();
  expect(scroller.scrollY).toBeGreaterThan(50);
  expect(log).toEqual([]);
});

test('tabs show their panels, and a splitter is dragged and stepped', async () => {
  const [one, two] = [new TextView({ text: 'First' }), new TextView({ text: 'Second' })];
  const tabs = new TabLayout({
    label: 'Pages',
    tabs: [
      { text: 'One', panel: one },
      { text: 'Two', panel: two },
    ],
  });
  const pane = new SplitPane({ first: column(tabs, one, two), second: new View(), firstSize: 200 });
  const root = await mountView(pane);
  await mouse.click(role('tab', 'Two'));
  await root.whenIdle();
  expect(role('tab', 'Two').getAttribute('aria-controls')).toBe(role('tabpanel', 'Two').id);
  await userEvent.keyboard('{ArrowLeft}');
  await expectAttribute(role('tab', 'One'), 'aria-selected', 'true');

  const { x, y } = role('separator', 'Resize').getBoundingClientRect();
  await mouse.down({ x: x + 6, y: y + 50 });
  await mouse.move({ x: x + 56, y: y + 50 });
  await mouse.up({ x: x + 56, y: y + 50 });
  await userEvent.keyboard('{ArrowRight}');
  expect(pane.firstSize).toBe(266);
});

test('an image loads or fails, beside a progress bar and a divider', async () => {
  const canvas = new OffscreenCanvas(30, 20);
  const context = canvas.getContext('2d')!;
  context.fillStyle = 'lime';
  context.fillRect(0, 0, 30, 20);
  const view = new ImageView({ label: 'Photo' });
  const root = await mountView(column(view, new Divider(), new ProgressBar({ label: 'Saving', value: 40 })), {
    display: 'auto',
  });
  expect([role('progressbar', 'Saving').ariaValueNow, role('separator').ariaOrientation]).toEqual(['40', 'horizontal']);

  view.source = new Blob(['not an image']);
  root.flush();
  expect(role('img', 'Photo').ariaBusy).toBe('true');
  expect(await new Promise((resolve) => view.once('error', resolve))).toBeInstanceOf(Error);
  await expectAttribute(role('img', 'Photo'), 'aria-description', 'The image could not be loaded.');

  const blob = await canvas.convertToBlob();
  const log = record(view, 'error');
  view.source = new Blob(['replaced before it fails']);
  view.source = blob;
  await new Promise((resolve) => view.once('load', resolve));
  await root.whenIdle();
  expect([view.state, view.width, view.height, log]).toEqual(['ready', 30, 20, []]);
  expect([...root.readPixels(15, 10, 1, 1).data].map(Math.round)).toEqual([0, 1, 0, 1]);
});

test('every control draws and has a name, also from right to left', async () => {
  const sheet = controlSheet(Image.fromBitmap(await createImageBitmap(new ImageData(4, 4))));
  await mountView(sheet.set({ layoutDirection: 'rtl' }), { host: addHost('width:980px;height:640px') });
  for (const kind of ['button', 'checkbox', 'radio', 'radiogroup', 'switch', 'slider', 'progressbar', 'tab', 'img']) {
    expect(screen.getAllByRole(kind, { name: /\S/ })).toEqual(screen.getAllByRole(kind));
  }
});
