import type { View } from '@chromaview/core';
import {
  ActionModeBar,
  Button,
  Dialog,
  LinearLayout,
  Menu,
  Popup,
  setTooltip,
  Spinner,
  TextView,
  Toast,
  type ControlSize,
  type DialogProps,
  type MenuEntry,
  type ToastProps,
} from '@chromaview/widgets';
import { ICON, shot, sized, type Shot } from '../shot.ts';
import { at, type Stage } from '../stage.ts';

const LARGE = [496, 340] as const;
const SMALL = [370, 130] as const;
const run = () => {};
const anchor = () => new Button({ text: 'Open' });

const ITEMS: MenuEntry[] = [
  { text: 'More', items: [{ text: 'Inner' }, { text: 'Other', shortcut: 'Ctrl+K' }] },
  { text: 'Copy', icon: ICON, shortcut: 'Ctrl+C' },
  'separator',
  { text: 'Checked', checked: true },
  { text: 'Chosen', checked: true, radio: true },
  { text: 'Disabled', enabled: false, icon: ICON, shortcut: 'F2' },
];
const MANY = Array.from({ length: 20 }, (_, index) => `Item ${index}`);

function openMenu(stage: Stage, view: View, items = ITEMS): Menu {
  const menu = new Menu({ items }).show(view);
  stage.wait(0, 500);
  return menu;
}

const spinner = (size: ControlSize) => () => {
  const options = ['Ochre', { text: 'Umber', value: 'b', icon: ICON }, { text: 'Off', value: 'c', enabled: false }];
  return new Spinner({
    size,
    label: 'Pigment',
    options: [...options, ...(size === 'compact' ? MANY : [])],
    value: 'b',
  });
};

const ACTIONS = [{ text: 'Cancel' }, { text: 'Save', primary: true }];
const dialog = (props: DialogProps) => (_: Stage, view: View) =>
  new Dialog({ title: 'Title', message: 'A message.', actions: ACTIONS, ...props }).show(view);
const toast = (props: ToastProps) => (_: Stage, view: View) => new Toast({ text: 'Saved', ...props }).show(view);

const withBar = () =>
  new LinearLayout({ orientation: 'vertical', children: [new ActionModeBar(), anchor()], ...sized(350) });
const actionMode =
  (type: 'primary' | 'floating') =>
  (stage: Stage, { children }: LinearLayout) => {
    stage.key('Tab');
    children[1].startActionMode({
      type,
      title: '2 chosen',
      items: [
        { text: 'Cut', run },
        { text: 'Copy', run },
      ],
    });
  };

export const overlays: Shot[] = [
  shot('Menu with a submenu, by keyboard', LARGE, anchor, (stage, view) => {
    stage.key('Tab');
    openMenu(stage, view);
    stage.key(stage.root.layoutDirection === 'rtl' ? 'ArrowLeft' : 'ArrowRight');
  }),
  shot('Menu, held', LARGE, anchor, (stage, view) => {
    const point = at(openMenu(stage, view), 0.5, 0.3);
    stage.hover(point);
    stage.press(point);
  }),
  shot('long Menu, hovered', LARGE, anchor, (stage, view) =>
    stage.hover(
      at(
        openMenu(
          stage,
          view,
          MANY.map((text) => ({ text })),
        ),
      ),
    ),
  ),
  shot('Spinner, open', LARGE, spinner('default'), (stage, view) => stage.click(at(view))),
  shot('compact Spinner, open by keyboard', LARGE, spinner('compact'), (stage, view) => {
    stage.key('Tab');
    view.open();
  }),
  shot('Dialog', LARGE, anchor, dialog({})),
  shot('Dialog that scrolls', LARGE, anchor, (stage, view) =>
    dialog({ content: new TextView({ text: MANY.join('\n') }) })(stage, view),
  ),
  shot('Dialog, opening', LARGE, anchor, dialog({}), 60),
  shot(
    'narrow Dialog',
    [240, 340],
    anchor,
    dialog({ title: '', actions: [{ text: 'Erase', danger: true }, ...ACTIONS] }),
  ),
  shot('Popup', SMALL, anchor, (_, view) => new Popup({ content: new TextView({ text: 'Content' }) }).show(view)),
  shot('Menu, opening', SMALL, anchor, (_, view) => new Menu({ items: [{ text: 'One' }] }).show(view), 50),
  shot('Toast', SMALL, anchor, toast({})),
  shot('Toast with an action', SMALL, anchor, toast({ action: { text: 'Undo', run }, duration: null })),
  shot('Toast, opening', SMALL, anchor, toast({ urgent: true }), 60),
  shot(
    'tooltip',
    SMALL,
    () => setTooltip(anchor(), 'A tip'),
    (stage, view) => stage.hover(at(view)),
  ),
  shot(
    'long tooltip',
    SMALL,
    () => setTooltip(anchor(), 'A tip that wraps. '.repeat(5)),
    (stage) => stage.key('Tab'),
  ),
  shot('ActionModeBar', SMALL, withBar, actionMode('primary')),
  shot('floating action bar', SMALL, withBar, actionMode('floating')),
];
