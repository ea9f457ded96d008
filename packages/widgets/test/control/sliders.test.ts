import { KeyEvent, MotionEvent, View, type Canvas, type Rect } from '@chromaview/core';
import { drag, pressKey, semanticsOf, tap, TestRoot } from '@chromaview/core/testing';
import { describe, expect, test } from 'vitest';
import { LinearLayout, RangeSlider, ScrollView, SeekBar } from '../../src/index.ts';
import { record, show, SLIDER_EVENTS } from './support.ts';

// The track runs from x = 20 to 220, so a unit of 0 to 100 is 2 pixels.
const layoutParams = { width: 240 };
const at = (value: number) => ({ x: 20 + 2 * value, y: 20 });
const send = (root: TestRoot, action: number, value: number) =>
  root.dispatchMotionEvent(new MotionEvent({ action, ...at(value) }));

describe('SeekBar', () => {
  test('takes props in any order, clamps, and sends nothing for an assignment', () => {
    const bar = new SeekBar({ value: 300, min: 200, max: 400, formatValue: (value) => `${value} px` });
    const log = record(bar, ...SLIDER_EVENTS);
    expect(semanticsOf(bar)).toMatchObject({ role: 'slider', value: 300, min: 200, max: 400, valueText: '300 px' });
    bar.value = 900;
    expect([bar.value, log]).toEqual([400, []]);
    expect(() => (bar.value = NaN)).toThrow('value must be a finite number, got NaN');
  });

  test('a drag is one edit, and holding the thumb off its middle does not move it', () => {
    const bar = new SeekBar({ value: 50, step: 1, layoutParams });
    const log = record(bar, ...SLIDER_EVENTS);
    drag(show(bar), at(53), 40, 0, { duration: 32 });
    expect(log).toEqual(['changeStart 50', 'change 60', 'change 70', 'changeEnd 70']);
  });

  test.each([
    ['a cancel', (root: TestRoot) => send(root, MotionEvent.ACTION_CANCEL, 80)],
    ['Escape', (root: TestRoot) => pressKey(root, 'Escape')],
    ['disabling', (_: TestRoot, bar: SeekBar) => (bar.enabled = false)],
    ['removal', (_: TestRoot, bar: SeekBar) => bar.parent!.removeView(bar)],
  ])('%s puts the first value back', (_, interrupt) => {
    const bar = new SeekBar({ value: 10, layoutParams });
    const [root, log] = [show(bar), record(bar, ...SLIDER_EVENTS)];
    bar.requestFocus();
    send(root, MotionEvent.ACTION_DOWN, 80);
    interrupt(root, bar);
    send(root, MotionEvent.ACTION_UP, 90);
    expect(log).toEqual(['changeStart 10', 'change 80', 'change 10', 'changeCancel 10']);
  });

  test('a held key is one edit, in steps without rounding noise', () => {
    const bar = new SeekBar({ max: 1, step: 0.1, value: 0.1 });
    const [root, log] = [show(bar), record(bar, ...SLIDER_EVENTS)];
    bar.requestFocus();
    for (const action of ['down', 'down', 'up'] as const)
      root.dispatchKeyEvent(new KeyEvent({ action, key: 'ArrowUp' }));
    expect(log).toEqual(['changeStart 0.1', 'change 0.2', 'change 0.3', 'changeEnd 0.3']);
  });

  test.each([
    ['ltr', 'ArrowRight', 51],
    ['rtl', 'ArrowRight', 49],
    ['rtl', 'ArrowUp', 51],
    ['ltr', 'Shift+ArrowLeft', 40],
    ['ltr', 'PageUp', 60],
    ['ltr', 'Home', 0],
    ['ltr', 'End', 100],
    ['ltr', 'Alt+ArrowLeft', 50],
  ] as const)('%s: %s leads from 50 to %d', (layoutDirection, key, value) => {
    const bar = new SeekBar({ value: 50, layoutDirection });
    const root = show(bar);
    bar.requestFocus();
    pressKey(root, key);
    expect(bar.value).toBe(value);
  });

  test('keys step to a max that is off the steps, and back', () => {
    const bar = new SeekBar({ max: 11, step: 3, value: 9 });
    const root = show(bar);
    bar.requestFocus();
    const values = ['ArrowUp', 'ArrowDown', 'ArrowDown'].map((key) => (pressKey(root, key), bar.value));
    expect(values).toEqual([11, 9, 6]);
  });

  test('grows leftward from right to left, and upward when vertical', () => {
    const mirrored = new SeekBar({ layoutDirection: 'rtl', layoutParams });
    tap(show(mirrored), at(25));
    const upright = new SeekBar({ orientation: 'vertical', layoutParams: { height: 240 } });
    tap(show(upright), { x: 20, y: 70 });
    expect([mirrored.value, upright.value]).toEqual([75, 75]);
  });

  test('in a scroller, a vertical swipe scrolls, and a tap or a sideways drag slides', () => {
    const bar = new SeekBar({ layoutParams });
    const content = new LinearLayout({ orientation: 'vertical', children: [bar, new View({ minimumHeight: 2000 })] });
    const scroller = new ScrollView({ content });
    const [root, log] = [new TestRoot({ contentView: scroller }), record(bar, ...SLIDER_EVENTS)];
    tap(root, at(25));
    drag(root, at(25), 100, -30);
    expect([bar.value, scroller.scrollY]).toEqual([75, 0]);
    log.length = 0;
    drag(root, at(10), 4, -100);
    expect(log).toEqual([]);
    expect(scroller.scrollY).toBeGreaterThan(80);
  });

  test('a subclass is told where to draw', () => {
    const seen: number[][] = [];
    class Custom extends SeekBar {
      protected override get trackThickness() {
        return 16;
      }
      protected override onDrawTrack(_: Canvas, { left, top, right, bottom }: Rect) {
        seen.push([left, top, right, bottom]);
      }
      protected override onDrawThumb(_: Canvas, x: number, y: number) {
        seen.push([x, y]);
      }
    }
    show(new Custom({ value: 25, layoutParams }));
    expect(seen).toEqual([
      [20, 12, 220, 28],
      [70, 20],
    ]);
  });
});

describe('RangeSlider', () => {
  test('starts as the whole range, and refuses a reversed one', () => {
    const slider = new RangeSlider({ min: -5, max: 500 });
    expect(slider.value).toEqual([-5, 500]);
    expect(() => (slider.value = [3, 1])).toThrow('lower number first');
  });

  test('moves the nearer thumb, which stops short of the other', () => {
    const slider = new RangeSlider({ value: [20, 60], step: 1, minSeparation: 5, layoutParams });
    const [root, log] = [show(slider), record(slider, ...SLIDER_EVENTS)];
    tap(root, at(80));
    expect(log).toEqual(['changeStart 20,60', 'change 20,80', 'changeEnd 20,80']);
    drag(root, at(20), 190, 0);
    expect(slider.value).toEqual([75, 80]);
    expect(slider.children.map(semanticsOf)).toMatchObject([{ max: 75 }, { min: 80 }]);
  });

  test('thumbs that lie on one another can be pulled apart either way', () => {
    const slider = new RangeSlider({
      value: [100, 100],
      step: 1,
      layoutParams,
      onChange: (value) => (slider.value = value),
    });
    const root = show(slider);
    drag(root, at(102), -80, 0, { pointer: 'mouse' });
    expect(slider.value).toEqual([60, 100]);
    pressKey(root, 'ArrowLeft');
    expect(slider.value).toEqual([59, 100]);
  });

  test('a cancel restores the range', () => {
    const slider = new RangeSlider({ value: [20, 60], layoutDirection: 'rtl', layoutParams });
    const [root, log] = [show(slider), record(slider, ...SLIDER_EVENTS)];
    send(root, MotionEvent.ACTION_DOWN, 25);
    send(root, MotionEvent.ACTION_CANCEL, 25);
    expect(log).toEqual(['changeStart 20,60', 'change 20,75', 'change 20,60', 'changeCancel 20,60']);
  });
});
