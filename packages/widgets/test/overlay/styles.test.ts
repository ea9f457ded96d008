import { ShapeDrawable, Theme, View, type ThemeOptions } from '@chromaview/core';
import { hover, pressKey, tap } from '@chromaview/core/testing';
import { ActionModeBar, addContextMenu, Dialog, LinearLayout, Menu, Popup, setTooltip } from '@chromaview/widgets';
import { Spinner, Toast, type MenuEntry } from '@chromaview/widgets';
import { expect, test } from 'vitest';
import { allWithRole, button, edges, named, stage } from './support.ts';

const ITEMS: MenuEntry[] = [
  { text: 'Grid', checked: true, shortcut: 'Ctrl+G' },
  'separator',
  { text: 'Copy as', items: [{ text: 'Hex' }] },
];

const themed = (options: ThemeOptions) => Theme.fromSeed('teal', options);

/** An anchor at (20, 20), in a subtree that has the theme. */
function setUp(options: ThemeOptions = {}) {
  const anchor = button('Anchor');
  const bar = new ActionModeBar();
  const panel = new LinearLayout({ orientation: 'vertical', theme: themed(options), children: [anchor, bar] });
  const root = stage([panel]);
  root.flush();
  return { root, anchor, panel, bar };
}
type Scene = ReturnType<typeof setUp>;

/** A part that remembers the last drawable that it made. */
function spy() {
  const part = () => (part.last = new ShapeDrawable({ color: 'red' }));
  part.last = new ShapeDrawable();
  return part;
}

const sizeOf = ({ bounds }: ShapeDrawable) => [bounds.width, bounds.height];

function startMode({ root, anchor, bar }: Scene, type: 'primary' | 'floating') {
  anchor.startActionMode({ type, title: 'Chosen', items: [{ text: 'Copy', run: () => {} }] });
  return type === 'primary' ? bar : root.windowGroup.windows[0];
}

const OPENERS = {
  Popup: ({ anchor }: Scene) => new Popup({ content: button('Inside') }).show(anchor),
  Menu: ({ anchor }: Scene) => new Menu({ items: ITEMS }).show(anchor),
  Dialog: ({ anchor }: Scene) => new Dialog({ title: 'Rename' }).show(anchor),
  Toast: ({ anchor }: Scene) => new Toast({ text: 'Saved', duration: Infinity }).show(anchor),
  Tooltip: ({ root, anchor }: Scene) => {
    hover(root, setTooltip(anchor, 'Help'));
    root.advance(600);
    return root.windowGroup.windows[0];
  },
  FloatingBar: (scene: Scene) => startMode(scene, 'floating'),
  ActionModeBar: (scene: Scene) => startMode(scene, 'primary'),
};

test.each(Object.entries(OPENERS))('%s follows the theme of its anchor’s subtree while it is open', (key, open) => {
  const scene = setUp({ styles: { [key]: { color: 'tertiary', cornerRadius: 2, borderWidth: 3, elevation: 1 } } });
  const view = open(scene);
  scene.root.settle();
  expect(view.background).toMatchObject({ color: 'tertiary', cornerRadius: 2, strokeWidth: 3 });
  expect(view.elevation).toBe(1);

  const background = spy();
  const focused = scene.root.focusedView;
  scene.panel.theme = themed({ styles: { [key]: { background, elevation: 9 } } });
  scene.root.flush();
  expect(view.background).toBe(background.last);
  expect([view.elevation, ...sizeOf(background.last)]).toEqual([9, view.width, view.height]);
  expect(scene.root.focusedView).toBe(focused);
});

test('the scrim has the dialog’s theme, from the first frame of each', () => {
  const { root, anchor, panel } = setUp({ styles: { Dialog: { scrimColor: 'primary' } } });
  const dialog = new Dialog({ title: 'Rename' }).show(anchor);
  const [scrimView] = root.windowGroup.windows;
  expect(scrimView.background).toMatchObject({ color: 'primary' });
  expect(scrimView.resolvedTheme).toBe(panel.resolvedTheme);
  root.settle();

  const scrim = spy();
  panel.theme = Theme.fromSeed('orange', { styles: { Dialog: { scrim } } });
  root.flush();
  expect(scrimView.resolvedTheme).toBe(panel.resolvedTheme);
  expect(sizeOf(scrim.last)).toEqual([800, 600]);
  dialog.close();
  root.settle();
  expect(root.windowGroup.windows).toEqual([]);
});

test('a submenu follows a live change, and stays beside its row', () => {
  const scene = setUp();
  const { root, panel } = scene;
  const menu = OPENERS.Menu(scene);
  root.settle();
  tap(root, named(root, 'menuitem', 'Copy as'));
  root.settle();
  panel.theme = themed({ density: 'dense', styles: { Popup: { color: 'tertiary' }, Menu: { padding: 10 } } });
  root.flush();
  const [, submenu] = root.windowGroup.windows;
  const hex = named(root, 'menuitem', 'Hex');
  expect(submenu.background).toMatchObject({ color: 'tertiary' });
  expect([submenu.left, submenu.height]).toEqual([menu.right, 10 + 24 + 10]);
  expect(hex.boundsInRoot.top).toBe(named(root, 'menuitem', 'Copy as').boundsInRoot.top);
});

test.each([
  ['comfortable', 40],
  ['compact', 32],
  ['dense', 24],
] as const)('%s rows are %i pixels high', (density, height) => {
  const scene = setUp({ density });
  OPENERS.Menu(scene);
  scene.root.settle();
  expect(allWithRole(scene.root, 'menuitem').map((row) => row.height)).toEqual([height, height]);
});

test('spacing sets the distance to the anchor, to a point and to the edges', () => {
  const { root, anchor } = setUp({ spacing: { extraSmall: 10, small: 30, medium: 50 } });
  const popup = new Popup({ content: button('Inside') }).show(anchor);
  const toast = new Toast({ text: 'Saved', duration: Infinity }).show(anchor);
  root.settle();
  expect([edges(popup), toast.bottom]).toEqual([[30, 70, 90, 110], 550]);
  popup.close();
  addContextMenu(anchor, ITEMS);
  root.showContextMenu(40, 40);
  root.settle();
  expect(allWithRole(root, 'menu')[0].top).toBe(45);
});

test('the parts of a row have their sizes, and see its state', () => {
  const [background, check, chevron, separator] = [spy(), spy(), spy(), spy()];
  const MenuItem = { background, check, chevron, separator, iconSize: 12, separatorHeight: 3, separatorMargin: 0 };
  const scene = setUp({ styles: { MenuItem, Menu: { minWidth: 300, padding: 0 } } });
  OPENERS.Menu(scene);
  scene.root.settle();
  const sizes = [background, check, chevron, separator].map(({ last }) => sizeOf(last).join('x'));
  expect(sizes).toEqual(['300x40', '12x12', '12x12', '300x3']);
  pressKey(scene.root, 'End');
  expect([background, check, chevron].map(({ last }) => last.state.includes('focused'))).toEqual([true, false, true]);
});

test('the rows of a spinner are the variant option', () => {
  const { root, panel } = setUp({ styles: { 'MenuItem.option': { height: 50, pressEffect: 'flat' } } });
  const spinner = new Spinner({ label: 'Format', options: ['CSS'] });
  panel.addView(spinner);
  root.flush();
  spinner.open();
  root.settle();
  expect(named(root, 'option', 'CSS')).toMatchObject({ height: 50, background: { effect: 'flat' } });
});

test('a menu passes its styleName to its rows, live', () => {
  const scene = setUp({ styles: { 'Menu.big': { minWidth: 400 }, 'MenuItem.big': { height: 56 } } });
  const menu = OPENERS.Menu(scene);
  scene.root.settle();
  menu.styleName = 'big';
  scene.root.flush();
  expect([menu.width, named(scene.root, 'menuitem', 'Grid').height]).toEqual([400, 56]);
});

test('an overlay’s own properties win over its style', () => {
  const { root, anchor, panel, bar } = setUp();
  const background = new ShapeDrawable();
  const menu = new Menu({ items: ITEMS, gap: 1, elevation: 2, minimumWidth: 310, background }).show(anchor);
  bar.gap = 3;
  panel.theme = themed({ styles: { Menu: { gap: 20, elevation: 20, minWidth: 500 }, ActionModeBar: { gap: 20 } } });
  root.settle();
  expect([menu.top, menu.elevation, menu.width, bar.gap]).toEqual([61, 2, 310, 3]);
  expect(menu.background).toBe(background);
});

test('a dialog is laid out by its style', () => {
  const { root, anchor } = setUp({ styles: { Dialog: { minWidth: 100, padding: 5 } } });
  const dialog = new Dialog({ content: new View({ layoutParams: { width: 120, height: 30 } }) }).show(anchor);
  root.settle();
  expect([dialog.width, dialog.height]).toEqual([130, 40]);
});

test('a duration of 0 shows and removes a dialog and its scrim at once', () => {
  const { root, anchor } = setUp({ styles: { Dialog: { duration: 0, exitDuration: 0 } } });
  const dialog = new Dialog({ title: 'Rename' }).show(anchor);
  expect(root.windowGroup.windows.flatMap((view) => [view.alpha, view.scaleX])).toEqual([1, 1, 1, 1]);
  root.flush();
  const windows = root.windowGroup.windows;
  dialog.close();
  expect(windows.map((view) => view.root)).toEqual([null, null]);
});

test('an urgent toast is a variant', () => {
  const scene = setUp({ styles: { 'Toast.urgent': { color: 'error' } } });
  const toast = OPENERS.Toast(scene);
  expect(toast.background).toMatchObject({ color: 'inverseSurface' });
  toast.urgent = true;
  expect(toast.background).toMatchObject({ color: 'error' });
});
