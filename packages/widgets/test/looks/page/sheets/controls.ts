import {
  Button,
  Card,
  CheckBox,
  Divider,
  RadioButton,
  RadioGroup,
  SegmentedGroup,
  SplitPane,
  Switch,
  TabLayout,
  TextView,
  ToggleButton,
  type ButtonProps,
  type CardProps,
  type ControlSize,
  type Orientation,
} from '@chromaview/widgets';
import { focused, held, ICON, inSizes, inStates, shot, sized, type Makers, type Shot } from '../shot.ts';
import { at } from '../stage.ts';

const VARIANTS = ['filled', 'tonal', 'outlined', 'text', 'icon'] as const;
const SMALL = [244, 80] as const;

const buttons = inSizes(
  Object.fromEntries(
    VARIANTS.flatMap((variant) => {
      const props = (size: ControlSize): ButtonProps =>
        variant === 'icon' ? { variant, size, icon: ICON, label: 'Up' } : { variant, size, text: 'Go' };
      return Object.entries({
        [`${variant} Button`]: (size: ControlSize) => new Button(props(size)),
        [`${variant} danger Button`]: (size: ControlSize) => new Button({ ...props(size), danger: true, icon: ICON }),
        [`${variant} ToggleButton`]: (size: ControlSize) =>
          new ToggleButton({ ...props(size), icon: ICON, iconPosition: 'end' }),
        [`checked ${variant} ToggleButton`]: (size: ControlSize) => new ToggleButton({ ...props(size), checked: true }),
      });
    }),
  ),
);

const OPTIONS = ['Day', { value: 'up', icon: ICON, label: 'Up' }, { value: 'no', text: 'No', enabled: false }];
const TABS = ['One', { text: 'Two', icon: ICON }, { text: 'Off', enabled: false }];

const choices = inSizes({
  CheckBox: (size) => new CheckBox({ size, text: 'Off' }),
  'checked CheckBox': (size) => new CheckBox({ size, checked: true }),
  'indeterminate CheckBox': (size) => new CheckBox({ size, indeterminate: true }),
  RadioButton: (size) => new RadioButton({ size, text: 'Off' }),
  'checked RadioButton': (size) => new RadioButton({ size, checked: true }),
  Switch: (size) => new Switch({ size, text: 'Off' }),
  'checked Switch': (size) => new Switch({ size, checked: true }),
});

const groups = inSizes({
  SegmentedGroup: (size) => new SegmentedGroup({ size, options: OPTIONS, value: 'Day' }),
  'multiple SegmentedGroup': (size) =>
    new SegmentedGroup({ size, options: ['A', 'B', 'C'], multiple: true, values: ['B', 'C'] }),
  TabLayout: (size) => new TabLayout({ size, tabs: TABS, ...sized(228) }),
  'stretched TabLayout': (size) =>
    new TabLayout({ size, tabs: ['A', 'B'], stretch: true, selectedIndex: 1, ...sized(160) }),
});

const text = (words: string) => new TextView({ text: words });
const card = (props: CardProps) => () => new Card({ ...props, children: [text('Card')] });
const split = (orientation: Orientation) => () =>
  new SplitPane({ orientation, first: text('A'), second: text('B'), ...sized(100, 64) });

const containers = {
  ...Object.fromEntries(
    (['elevated', 'filled', 'outlined'] as const).flatMap((variant) => [
      [`${variant} Card`, card({ variant })],
      [`clickable ${variant} Card`, card({ variant, onClick: () => {} })],
    ]),
  ),
  'Card with its own corners': card({ cornerRadius: 2, padding: 4 }),
  'Button with its own look': () =>
    new Button({ text: 'Own', cornerRadius: 4, textColor: 'tertiaryContainer', padding: 4 }),
  Divider: () => new Divider(sized(40)),
  'vertical Divider': () => new Divider({ orientation: 'vertical', color: 'primary', layoutParams: { height: 40 } }),
  SplitPane: split('horizontal'),
  'vertical SplitPane': split('vertical'),
  RadioGroup: () =>
    new RadioGroup({ children: ['a', 'b'].map((value) => new RadioButton({ value, text: value })), value: 'b' }),
};

const pick = (...names: string[]) => {
  const all: Makers = { ...buttons, ...choices, ...groups, ...containers };
  return Object.fromEntries(names.map((name) => [name, all[name]]));
};

export const controls: Shot[] = [
  ...inStates('buttons', [740, 250], buttons),
  ...inStates('choices', [740, 250], { ...choices, ...groups }),
  ...inStates('containers', [740, 180], containers),
  ...focused(
    SMALL,
    pick('filled Button', 'compact outlined Button', 'icon Button', 'checked CheckBox', 'RadioButton', 'Switch'),
  ),
  ...focused(SMALL, pick('SegmentedGroup', 'TabLayout', 'clickable elevated Card', 'SplitPane')),
  ...held(SMALL, pick('checked Switch', 'multiple SegmentedGroup', 'TabLayout', 'SplitPane')),
  shot('SplitPane, hovered', SMALL, split('vertical'), (stage, view) => stage.hover(at(view))),
  shot('Button, rippling', SMALL, buttons['tonal Button'], (stage, view) => stage.press(at(view, 0.3)), 80),
  ...Object.entries(pick('CheckBox', 'RadioButton', 'Switch', 'TabLayout')).map(([name, make]) =>
    shot(`${name}, changing`, SMALL, make, (stage, view) => stage.click(at(view)), 60),
  ),
];
