import { ColorDrawable, Image, type View } from '@chromaview/core';
import { Button, Card, CheckBox, Divider, ImageView, LinearLayout, ProgressBar, RadioButton } from '../../src/index.ts';
import { RadioGroup, RangeSlider, SeekBar, SegmentedGroup, SplitPane, Switch, TabLayout } from '../../src/index.ts';
import { TextView, ToggleButton } from '../../src/index.ts';

export const PLUS = 'M11 5h2v6h6v2h-6v6h-2v-6H5v-2h6z';

export const row = (...children: View[]) => new LinearLayout({ gap: 8, gravity: 'start|center_vertical', children });
export const column = (...children: View[]) => new LinearLayout({ orientation: 'vertical', gap: 8, children });
const sized = (width: number, height?: number) => ({ layoutParams: { width, height } });
const text = (words: string) => new TextView({ text: words });

/** Every control, in its variants and states. */
export function controlSheet(image: Image) {
  const variants = ['filled', 'tonal', 'outlined', 'text', 'icon'] as const;
  const buttons = (props: object) =>
    variants.map((variant) => new Button({ variant, text: variant, icon: variant === 'icon' ? PLUS : null, ...props }));
  const checks = (props: object) => [
    new CheckBox({ text: 'Off', ...props }),
    new CheckBox({ text: 'On', checked: true, ...props }),
    new CheckBox({ text: 'Mixed', indeterminate: true, ...props }),
    new RadioGroup({
      label: 'Letter',
      orientation: 'horizontal',
      value: 'B',
      children: ['A', 'B'].map((name) => new RadioButton({ text: name, ...props })),
    }),
    new Switch({ text: 'Off', ...props }),
    new Switch({ text: 'On', checked: true, ...props }),
  ];
  const spaces = { label: 'Space', options: ['sRGB', 'P3', 'Rec. 2020'], value: 'P3' };
  const tabs = { label: 'Sections', tabs: ['Edit', { text: 'Add', icon: PLUS }, { text: 'Export', enabled: false }] };
  return column(
    row(...buttons({}), ...buttons({ enabled: false })),
    row(...buttons({ hovered: true, danger: true }), ...buttons({ size: 'compact', icon: PLUS })),
    row(
      ...variants.flatMap((variant) =>
        [false, true].map(
          (checked) => new ToggleButton({ variant, checked, text: 'B', icon: variant === 'icon' ? PLUS : null }),
        ),
      ),
      new Button({ text: 'A long text that is cut', icon: PLUS, iconPosition: 'end', ...sized(150) }),
      new Button({ icon: PLUS, label: 'Add', pressed: true }),
    ),
    row(
      new SegmentedGroup(spaces),
      new SegmentedGroup({ ...spaces, size: 'compact', multiple: true, values: ['sRGB', 'P3'], ...sized(200) }),
      new SegmentedGroup({ ...spaces, size: 'compact', enabled: false }),
    ),
    row(...checks({}), ...checks({ size: 'compact', hovered: true }).slice(1)),
    row(...checks({ enabled: false }), new CheckBox({ text: 'A text that is too long for one line', ...sized(180) })),
    row(
      new SeekBar({ label: 'Plain', value: 30, ...sized(170) }),
      new SeekBar({ label: 'Steps', value: 60, step: 10, showTicks: true, hovered: true, ...sized(170) }),
      new SeekBar({ label: 'Disabled', value: 30, enabled: false, size: 'compact', ...sized(170) }),
      new RangeSlider({ label: 'Range', value: [20, 70] }),
      new SeekBar({ label: 'Upright', value: 30, orientation: 'vertical', ...sized(40, 80) }),
    ),
    row(
      new ProgressBar({ label: 'Saving', value: 30 }),
      new ProgressBar({ label: 'Waiting', indeterminate: true }),
      new ProgressBar({ label: 'Saving', value: 70, variant: 'circular' }),
      new ProgressBar({ label: 'Waiting', indeterminate: true, variant: 'circular' }),
      new ImageView({ label: 'Picture', source: image, cornerRadius: 8, fit: 'cover', ...sized(80, 48) }),
      new ImageView({ label: 'Broken', source: new Blob(['no image']), cornerRadius: 8, ...sized(80, 48) }),
    ),
    row(
      new TabLayout({ ...tabs, ...sized(300) }),
      new TabLayout({ ...tabs, size: 'compact', stretch: false, selectedIndex: 1, ...sized(300) }),
      new TabLayout({ ...tabs, tabs: ['One', 'Two', 'Three', 'Four', 'Five', 'Six'], selectedIndex: 3, ...sized(220) }),
    ),
    new Divider(),
    row(
      ...(['elevated', 'filled', 'outlined'] as const).map(
        (variant) => new Card({ variant, children: [text(variant)] }),
      ),
      new Card({ onClick: () => {}, hovered: true, children: [text('Hovered')] }),
      new Divider({ orientation: 'vertical' }),
      new SplitPane({ first: text('First'), second: text('Second'), ratio: 0.3, ...sized(300, 64) }),
    ),
  ).set({ padding: 12, background: new ColorDrawable({ color: 'surface' }) });
}
