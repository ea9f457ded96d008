import { Image, type View } from '@chromaview/core';
import {
  Card,
  CheckBox,
  Divider,
  ImageView,
  ProgressBar,
  RadioButton,
  RadioGroup,
} from '@chromaview/widgets';
import { RangeSlider, SeekBar, Spinner, SplitPane, Switch, TextView } from '@chromaview/widgets';
import { column, picture, row, tile } from '../props.ts';

/** CheckBox and Switch */
export function checks(): View {
  return row(
    new CheckBox({ text: 'Checked', checked: true }),
    new CheckBox({ text: 'Mixed', indeterminate: true }),
    new CheckBox({ text: 'Disabled', enabled: false }),
    new Switch({ text: 'Dither', checked: true }),
    new Switch({ text: 'Proof' }),
  );
}

/** RadioGroup */
export function radios(): View {
  return new RadioGroup({
    label: 'Gamut mapping',
    value: 'css',
    children: [
      new RadioButton({ text: 'Clip each channel', value: 'clip' }),
      new RadioButton({ text: 'Reduce chroma', value: 'css' }),
    ],
  });
}

/** SeekBar and RangeSlider */
export function sliders(): View {
  return column(
    new SeekBar({ label: 'Volume', max: 100, value: 40 }),
    new SeekBar({ label: 'Steps', max: 8, step: 1, value: 5, showTicks: true }),
    new RangeSlider({ label: 'Price', max: 100, value: [20, 70] }),
  );
}

/** ProgressBar */
export function progress(): View {
  return column(
    new ProgressBar({ label: 'Upload', max: 100, value: 65 }),
    new ProgressBar({ label: 'Connecting', indeterminate: true }),
    row(
      new ProgressBar({ label: 'Disk', variant: 'circular', max: 100, value: 65 }),
      new ProgressBar({ label: 'Loading', variant: 'circular', indeterminate: true }),
    ),
  );
}

/** Spinner */
export function spinner(): View {
  return new Spinner({
    label: 'Color space',
    options: ['sRGB', 'Display P3', 'Adobe RGB', 'Rec. 2020'],
    value: 'Display P3',
  });
}

/** ImageView */
export function images(): View {
  const layoutParams = { width: 150, height: 100 };
  const broken = Image.load(new Blob(['not an image']));
  return row(
    new ImageView({ label: 'Sunset', source: picture(), cornerRadius: 'medium', layoutParams }),
    new ImageView({ label: 'Missing photo', source: broken, cornerRadius: 'medium', layoutParams }),
  );
}

/** Card and Divider */
export function cards(): View {
  const variants = ['elevated', 'filled', 'outlined'] as const;
  const card = (variant: (typeof variants)[number]): View =>
    new Card({ variant, padding: 16, children: [new TextView({ text: variant })] });
  return column(row(...variants.map(card)), new Divider());
}

/** SplitPane */
export function splitPane(): View {
  return new SplitPane({
    first: tile('Drag the handle'),
    second: tile('or focus it and use the arrows'),
    ratio: 0.4,
    layoutParams: { width: 'match_parent', height: 120 },
  });
}
