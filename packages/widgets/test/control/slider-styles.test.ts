import { ShapeDrawable, Theme, type Canvas, type ThemeOptions, type View } from '@chromaview/core';
import { hover, tap, TestRoot } from '@chromaview/core/testing';
import { describe, expect, test } from 'vitest';
import { ChannelSlider, ChromaPlane, ColorPicker, ColorSwatch, HueRing, ImageView } from '../../src/index.ts';
import { LinearLayout, ProgressBar, RangeSlider, SeekBar } from '../../src/index.ts';

const themed = (options: ThemeOptions): Theme => Theme.fromSeed('teal', options);

function show(options: ThemeOptions, ...children: View[]): TestRoot {
  const contentView = new LinearLayout({ orientation: 'vertical', children });
  return new TestRoot({ contentView, theme: themed(options) });
}

/** A plain part that keeps the boxes in which it was drawn. */
function spy() {
  const seen = { boxes: [] as number[][], level: 0, state: [] as readonly string[] };
  class Spy extends ShapeDrawable {
    override draw(canvas: Canvas): void {
      const { left, top, right, bottom } = this.bounds;
      seen.boxes.push([left, top, right, bottom]);
      Object.assign(seen, { level: this.level, state: this.state });
      super.draw(canvas);
    }
  }
  return Object.assign(seen, { part: () => new Spy({ color: 'red' }) });
}

test.each([
  ['SeekBar', () => new SeekBar(), [40, 32, 24]],
  ['compact SeekBar', () => new SeekBar({ size: 'compact' }), [32, 24, 24]],
  ['RangeSlider', () => new RangeSlider(), [40, 32, 24]],
  ['ChannelSlider', () => new ChannelSlider(), [40, 32, 24]],
  ['circular ProgressBar', () => new ProgressBar({ variant: 'circular' }), [40, 32, 24]],
  ['ColorSwatch', () => new ColorSwatch(), [32, 26, 20]],
  ['ColorPicker', () => new ColorPicker(), [160 + 8 + 4 * 32, 144 + 8 + 4 * 24, 128 + 8 + 4 * 24]],
])('a %s follows the density, live', (_, make, heights) => {
  const view = make();
  const root = show({}, view);
  const seen = (['comfortable', 'compact', 'dense'] as const).map((density) => {
    root.theme = themed({ density });
    root.flush();
    return view.height;
  });
  expect(seen).toEqual(heights);
});

describe('the parts of a slider', () => {
  test.each([
    [{}, [20, 18, 220, 22], [20, 18, 70, 22], [60, 10, 80, 30]],
    [{ layoutDirection: 'rtl' }, [20, 18, 220, 22], [170, 18, 220, 22], [160, 10, 180, 30]],
    [
      { orientation: 'vertical', layoutParams: { height: 240, width: 40 } },
      [18, 20, 22, 220],
      [18, 170, 22, 220],
      [10, 160, 30, 180],
    ],
  ] as const)('are placed for %o', (props, ...boxes) => {
    const [track, fill, thumb] = [spy(), spy(), spy()];
    const styles = { SeekBar: { track: track.part, fill: fill.part, thumb: thumb.part } };
    show({ styles }, new SeekBar({ value: 25, layoutParams: { width: 240 }, ...props }));
    expect([track, fill, thumb].map((each) => each.boxes.at(-1))).toEqual(boxes);
    expect([fill.level, thumb.level]).toEqual([2500, 2500]);
  });

  test('see its state, and cost one drawing for a move', () => {
    const [thumb, tick] = [spy(), spy()];
    const bar = new SeekBar({ step: 25, showTicks: true });
    const root = show({ styles: { SeekBar: { thumb: thumb.part, tick: tick.part } } }, bar);
    thumb.boxes.length = tick.boxes.length = 0;
    bar.value = 50;
    root.advance(200);
    expect([thumb.boxes.length, tick.boxes.length, root.isIdle]).toEqual([1, 2, true]);
    hover(root, bar);
    bar.invalidate();
    root.flush();
    expect(thumb.state).toContain('hovered');
  });

  test('of a RangeSlider come from SeekBar, and from its own named style', () => {
    const [fill, thumb] = [spy(), spy()];
    const styles = { SeekBar: { fill: fill.part }, 'RangeSlider.thin': { thumb: thumb.part, thumbLength: 6 } };
    const slider = new RangeSlider({ value: [25, 50], layoutParams: { width: 240 } });
    const root = show({ styles }, slider);
    expect([fill.boxes.at(-1), thumb.boxes]).toEqual([[70, 18, 120, 22], []]);
    slider.styleName = 'thin';
    root.flush();
    expect(thumb.boxes.map(([left, top, right, bottom]) => [right - left, bottom - top])).toEqual([
      [6, 20],
      [6, 20],
    ]);
  });

  test("of SeekBar do not reach a ChannelSlider, whose own track lies around the thumb's whole way", () => {
    const [plain, track] = [spy(), spy()];
    const styles = { SeekBar: { track: plain.part, thumb: plain.part }, ChannelSlider: { track: track.part } };
    show({ styles }, new ChannelSlider({ layoutParams: { width: 240 } }));
    expect([plain.boxes, track.boxes.at(-1)]).toEqual([[], [10, 10, 230, 30]]);
  });
});

describe('ProgressBar', () => {
  test.each([
    ['ltr', [0, 0, 50, 10]],
    ['rtl', [150, 0, 200, 10]],
  ] as const)('fills the stretch that is done, in %s', (layoutDirection, box) => {
    const [track, fill] = [spy(), spy()];
    const bar = new ProgressBar({ layoutDirection, layoutParams: { width: 200 } });
    const style = { track: track.part, fill: fill.part, thickness: 10, duration: 0 };
    const root = show({ styles: { ProgressBar: style } }, bar);
    bar.value = 25;
    root.flush();
    expect([track.boxes.at(-1), fill.boxes, fill.level]).toEqual([[0, 0, 200, 10], [box], 2500]);
  });

  test('gives a ring the largest square, and takes a new indeterminate part live', () => {
    const [ring, spinner] = [spy(), spy()];
    const props = { variant: 'circular', value: 50, layoutParams: { width: 60, height: 40 } } as const;
    const root = show({}, new ProgressBar(props), new ProgressBar({ ...props, indeterminate: true }));
    root.theme = themed({ styles: { ProgressBar: { ring: ring.part, indeterminateRing: spinner.part } } });
    root.advance(100);
    expect([ring.boxes.at(-1), ring.level, spinner.boxes.at(-1)]).toEqual([[10, 0, 50, 40], 5000, [0, 0, 60, 40]]);
    expect(root.isIdle).toBe(true);
  });
});

test("a widget's own property wins over its style", () => {
  const styles = {
    ProgressBar: { color: 'error', thickness: 8 },
    ImageView: { cornerRadius: 5 },
    ColorSwatch: { cornerRadius: 'extraSmall' },
  } as const;
  const [bar, image, swatch] = [new ProgressBar(), new ImageView(), new ColorSwatch()];
  const read = () => [bar.color, bar.thickness, image.cornerRadius, swatch.cornerRadius];
  expect(read()).toEqual(['primary', 4, 0, 8]);
  show({ styles }, bar, image, swatch);
  expect(read()).toEqual(['error', 8, 5, 4]);
  bar.set({ color: 'tertiary', thickness: 2 });
  image.cornerRadius = swatch.cornerRadius = 1;
  expect(read()).toEqual(['tertiary', 2, 1, 1]);
});

describe('color widgets', () => {
  test('a swatch has a frame, and a checkerboard and a mark inside it', () => {
    const [frame, checkerboard, gamutMark] = [spy(), spy(), spy()];
    const parts = { frame: frame.part, checkerboard: checkerboard.part, gamutMark: gamutMark.part };
    show(
      { styles: { ColorSwatch: { ...parts, framePadding: 2 } } },
      new ColorSwatch({ color: 'oklch(0.7 0.39 150 / 0.5)' }),
    );
    expect([frame, checkerboard, gamutMark].map((each) => each.boxes.at(-1))).toEqual([
      [0, 0, 32, 32],
      [2, 2, 30, 30],
      [14, 4, 28, 18],
    ]);
  });

  test.each([
    ['comfortable', [16, 2, 30, 16]],
    ['compact', [13, 1, 25, 13]],
    ['dense', [9, 1, 19, 11]],
  ] as const)("a %s swatch's mark keeps to its corner", (density, box) => {
    const mark = spy();
    show(
      { density, styles: { ColorSwatch: { gamutMark: mark.part } } },
      new ColorSwatch({ color: 'oklch(0.7 0.39 150)' }),
    );
    expect(mark.boxes.at(-1)).toEqual(box);
  });

  test('a plane has a frame and a thumb', () => {
    const [frame, thumb] = [spy(), spy()];
    const styles = { ChromaPlane: { frame: frame.part, thumb: thumb.part, thumbSize: 10 } };
    show({ styles }, new ChromaPlane({ layoutParams: { width: 240 } }));
    expect([frame.boxes.at(-1), thumb.boxes.at(-1)]).toEqual([
      [0, 0, 240, 160],
      [-5, -5, 5, 5],
    ]);
  });

  test.each([
    [0, 45],
    [Infinity, 200],
  ])('a ring with corners of %d takes hue %d from a tap in its corner', (cornerRadius, hue) => {
    const ring = new HueRing({ color: 'oklch(0.7 0.1 200)', layoutParams: { width: 160 } });
    tap(show({ styles: { HueRing: { cornerRadius } } }, ring), { x: 146, y: 14 });
    expect(ring.color.toString()).toContain(` ${hue})`);
  });

  test("a picker's gap follows the spacing", () => {
    const picker = new ColorPicker();
    show({ spacing: { small: 20 } }, picker);
    expect(picker.height).toBe(160 + 20 + 4 * 32);
  });
});
