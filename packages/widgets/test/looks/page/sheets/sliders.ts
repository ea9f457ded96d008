import { Image, ShapeDrawable } from '@chromaview/core';
import {
  ChannelSlider,
  ChromaPlane,
  ColorPicker,
  ColorSwatch,
  HueRing,
  ImageView,
  ProgressBar,
  RangeSlider,
  SeekBar,
} from '@chromaview/widgets';
import { focused, held, inSizes, inStates, shot, sized, type Shot } from '../shot.ts';
import { at } from '../stage.ts';

const SMALL = [180, 120] as const;
const color = 'oklch(0.65 0.12 250)';
const ticks = { min: 0, max: 100, step: 20, showTicks: true };
const scale = { min: 0, max: 100, formatValue: (value: number) => `${Math.round(value)}%` };
const upright = { orientation: 'vertical', layoutParams: { height: 100 } } as const;

const bars = inSizes({
  SeekBar: (size) => new SeekBar({ size, ...scale, value: 50, ...sized(161) }),
  'SeekBar with ticks': (size) => new SeekBar({ size, ...ticks, value: 40, ...sized(160) }),
  RangeSlider: (size) => new RangeSlider({ size, ...scale, value: [13, 50], ...sized(160) }),
  'RangeSlider with ticks': (size) => new RangeSlider({ size, ...ticks, value: [20, 80], ...sized(160) }),
  ChannelSlider: (size) => new ChannelSlider({ size, color, channel: 1, ...sized(160) }),
  'alpha ChannelSlider': (size) => new ChannelSlider({ size, color, channel: 'alpha', ...sized(160) }),
  'vertical SeekBar': (size) => new SeekBar({ size, ...scale, value: 37, ...upright }),
  'vertical RangeSlider': (size) => new RangeSlider({ size, ...ticks, value: [20, 60], ...upright }),
  'vertical ChannelSlider': (size) => new ChannelSlider({ size, color, channel: 2, ...upright }),
  'SeekBar of its natural size': (size) => new SeekBar({ size }),
});

const areas = {
  ChromaPlane: () => new ChromaPlane({ color, ...sized(120, 100) }),
  HueRing: () => new HueRing({ color, ...sized(100, 100) }),
  'clickable ColorSwatch': () => new ColorSwatch({ color, onClick: () => {} }),
};

const BROKEN = Image.load(new Blob(['Not a picture']));
await BROKEN.whenReady().catch(() => {});

const picture = () => new ShapeDrawable({ shape: 'oval', color: 'tertiary' });
const indicators = {
  ...Object.fromEntries(
    (['linear', 'circular'] as const).flatMap((variant) => {
      const props = { variant, max: 100, ...(variant === 'linear' && sized(110)) };
      return Object.entries({
        [`empty ${variant} ProgressBar`]: () => new ProgressBar(props),
        [`${variant} ProgressBar`]: () => new ProgressBar({ ...props, value: 37 }),
        [`full ${variant} ProgressBar`]: () => new ProgressBar({ ...props, value: 100 }),
        [`thick ${variant} ProgressBar`]: () => new ProgressBar({ ...props, value: 60, thickness: 9, color: 'error' }),
        [`indeterminate ${variant} ProgressBar`]: () => new ProgressBar({ ...props, indeterminate: true }),
      });
    }),
  ),
  ImageView: () => new ImageView({ source: picture(), cornerRadius: 12, ...sized(60, 48) }),
  'empty ImageView': () => new ImageView(sized(60, 48)),
  // A shot is taken within one task, before any image can load.
  'loading ImageView': () => new ImageView({ source: new Blob(), cornerRadius: 8, ...sized(60, 48) }),
  'failed ImageView': () => new ImageView({ source: BROKEN, errorText: 'No picture', ...sized(140, 90) }),
  'small failed ImageView': () => new ImageView({ source: BROKEN, ...sized(40, 40) }),
  'translucent ColorSwatch': () => new ColorSwatch({ color: 'rgb(255 0 0 / 0.4)', cornerRadius: 3 }),
  'ColorSwatch out of gamut': () => new ColorSwatch({ color: 'color(rec2020 0 1 0)', showGamutMark: true }),
  'selected ColorSwatch': () => new ColorSwatch({ color, selected: true }),
  ...areas,
};

const { SeekBar: seekBar, RangeSlider: rangeSlider, ChannelSlider: channelSlider } = bars;
const handled = { SeekBar: seekBar, RangeSlider: rangeSlider, ChannelSlider: channelSlider, ...areas };

export const sliders: Shot[] = [
  ...inStates('sliders', [740, 330], bars),
  ...inStates('indicators', [740, 270], indicators, ['at rest', 'disabled']),
  ...inStates(
    'pickers',
    [740, 330],
    {
      ColorPicker: () => new ColorPicker({ color, showAlpha: true, showRing: true, ...sized(380) }),
      'HSL ColorPicker': () =>
        new ColorPicker({ color, model: 'hsl', showPlane: false, showRing: false, ...sized(300) }),
    },
    ['at rest', 'disabled'],
  ),
  ...focused(SMALL, handled),
  ...held(SMALL, { ...handled, 'vertical SeekBar': bars['vertical SeekBar'] }, 0.5, 0.1),
  shot('RangeSlider, hovered', SMALL, rangeSlider, (stage, view) => stage.hover(at(view))),
  shot(
    'ProgressBar, moving',
    SMALL,
    () => new ProgressBar({ max: 100, ...sized(160) }),
    (_, view) => (view.value = 90),
    80,
  ),
];
