import {
  hover,
  longPress,
  pressKey,
  semanticsOf,
  tap,
  type TestRoot,
  type TestRootOptions,
} from '@chromaview/core/testing';
import { addContextMenu, Dialog, Menu, type MenuEntry } from '@chromaview/widgets';
import { expect, test, vi } from 'vitest';
import { describeShortcut } from '../../src/overlay/shortcut-hint.ts';
import { allWithRole, button, cornered, named, nameOf, stage } from './support.ts';

function setUp(options?: TestRootOptions) {
  const log: string[] = [];
  const item = (label: string, more = {}) => ({ text: label, run: () => log.push(label), ...more });
  const items: MenuEntry[] = [
    'separator',
    item('Cut', { shortcut: 'Ctrl+X' }),
    item('Copy'),
    item('Paste', { enabled: false }),
    'separator',
    'separator',
    item('Copy as', {
      items: [item('Hex', { checked: true, radio: true }), item('OKLCH', { checked: false, radio: true })],
    }),
    item('Éclair', { checked: false }),
    'separator',
  ];
  const anchor = button('Edit');
  const root = stage([anchor, button('Next')], options);
  const menu = new Menu({ items, onSelect: ({ text }) => log.push(`select ${text}`) });
  const detach = menu.attachTo(anchor);
  anchor.requestFocus();
  return { root, anchor, menu, log, detach };
}

function focusAfter(root: TestRoot, ...keys: string[]) {
  return keys.map((key) => {
    pressKey(root, key);
    return nameOf(root.focusedView);
  });
}

function pointAt(root: TestRoot, name: string) {
  const { centerX: x, centerY: y } = named(root, 'menuitem', name).boundsInRoot;
  hover(root, { x: x - 2, y });
  hover(root, { x, y });
}

test('arrows wrap and skip what is disabled', () => {
  const { root } = setUp();
  const keys = ['Enter', 'ArrowDown', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home', 'Escape', 'ArrowUp', 'Tab'];
  expect(focusAfter(root, ...keys)).toEqual([
    'Cut',
    'Copy',
    'Copy as',
    'Éclair',
    'Cut',
    'Éclair',
    'Cut',
    'Edit',
    'Éclair',
    'Next',
  ]);
  expect(root.windowGroup.windows).toEqual([]);
});

test('typing finds items by their first letters', () => {
  const { root, log } = setUp();
  expect(focusAfter(root, 'Enter', 'c', 'c', 'c').slice(1)).toEqual(['Copy', 'Copy as', 'Cut']);
  root.advance(1000);
  expect(focusAfter(root, 'c', 'o', 'p', 'y', 'Space', 'a').at(-1)).toBe('Copy as');
  root.advance(1000);
  expect(focusAfter(root, 'e')).toEqual(['Éclair']);
  expect(log).toEqual([]);
});

test.each([
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
] as const)('%s: a submenu opens toward the end, and a choice closes all', (layoutDirection, into, back) => {
  const { root, log, menu } = setUp({ layoutDirection });
  focusAfter(root, 'Enter', 'End', 'ArrowUp');
  expect(focusAfter(root, into, back, 'Enter', 'Escape', into, 'ArrowDown')).toEqual([
    'Hex',
    'Copy as',
    'Hex',
    'Copy as',
    'Hex',
    'OKLCH',
  ]);
  root.settle();
  const submenu = root.windowGroup.windows[1];
  expect(layoutDirection === 'ltr' ? submenu.left - menu.right : menu.left - submenu.right).toBe(0);
  expect(named(root, 'menuitem', 'Hex').boundsInRoot.top).toBe(named(root, 'menuitem', 'Copy as').boundsInRoot.top);
  expect(focusAfter(root, 'Enter')).toEqual(['Edit']);
  expect([log, root.windowGroup.windows]).toEqual([['OKLCH', 'select OKLCH'], []]);
});

test('a submenu opens under a resting pointer, and survives a quick crossing of other rows', () => {
  const { root, anchor } = setUp();
  tap(root, anchor, { pointer: 'mouse' });
  root.settle();
  pointAt(root, 'Copy as');
  root.advance(500);
  pointAt(root, 'Éclair');
  root.advance(100);
  pointAt(root, 'OKLCH');
  root.advance(500);
  expect([root.windowGroup.windows.length, nameOf(root.focusedView)]).toEqual([2, 'OKLCH']);
  pointAt(root, 'Cut');
  root.advance(500);
  expect([root.windowGroup.windows.length, nameOf(root.focusedView)]).toEqual([1, 'Cut']);
});

test('taps open a submenu and choose, and do nothing on a disabled item', () => {
  const { root, anchor, log } = setUp();
  tap(root, anchor);
  for (const name of ['Paste', 'Copy as', 'Copy as', 'Hex']) {
    root.settle();
    tap(root, named(root, 'menuitem', name));
  }
  expect([log, root.focusedView]).toEqual([['Hex', 'select Hex'], anchor]);
});

test('gives roles and states, and leaves out needless separators', () => {
  const { root, anchor, menu, detach } = setUp();
  expect(semanticsOf(anchor)).toMatchObject({ hasPopup: 'menu', expanded: false });
  focusAfter(root, 'Enter');
  expect(semanticsOf(anchor).controls).toBe(menu);
  expect(allWithRole(root, 'separator')).toHaveLength(1);
  expect(allWithRole(root, 'menuitem').map(semanticsOf)).toMatchObject([
    { role: 'menuitem', keyShortcuts: 'Control+X' },
    { role: 'menuitem' },
    { disabled: true },
    { hasPopup: 'menu', expanded: false },
    { role: 'menuitemcheckbox', checked: false },
  ]);
  detach();
  expect([menu.isShowing, semanticsOf(anchor).hasPopup]).toEqual([false, undefined]);
});

test('a long menu scrolls to the focused item', () => {
  const { root, anchor } = cornered('top|left');
  new Menu({ items: Array.from({ length: 50 }, (_, index) => ({ text: `Item ${index}` })) }).show(anchor);
  root.settle();
  pressKey(root, 'End');
  root.settle();
  expect(named(root, 'menuitem', 'Item 49').visibleBoundsInRoot?.height).toBe(40);
});

test('a dialog that an item opens returns focus to the menu button', () => {
  const { root, anchor, menu } = setUp();
  menu.items = () => [{ text: 'Rename', run: () => new Dialog({ actions: [{ text: 'OK' }] }).show(anchor) }];
  expect(focusAfter(root, 'Enter', 'Enter', 'Enter')).toEqual(['Rename', 'OK', 'Edit']);
});

test('a context menu opens at the pointer, on a long press and by key, for the innermost view that has entries', () => {
  const [plain, special] = [button('Plain'), button('Special')];
  const root = stage([plain, special]);
  const onClick = vi.fn();
  special.on('click', onClick);
  addContextMenu(root.contentView!, ({ view }) => [{ text: `For ${view.label}` }]);
  addContextMenu(plain, () => []);
  const remove = addContextMenu(special, [{ text: 'Own' }]);
  const labels = () => allWithRole(root, 'menuitem').map(nameOf);

  root.showContextMenu(30, 25);
  root.settle();
  expect(labels()).toEqual(['For Plain']);
  expect(root.windowGroup.windows[0]).toMatchObject({ left: 30, top: 27 });
  root.showContextMenu(795, 595);
  root.settle();
  expect(root.windowGroup.windows).toMatchObject([{ right: 792, bottom: 592 }]);
  pressKey(root, 'Escape');
  longPress(root, special);
  expect([labels(), onClick.mock.calls.length]).toEqual([['Own'], 0]);
  pressKey(root, 'Escape');
  remove();
  special.requestFocus();
  pressKey(root, 'Shift+F10');
  expect(labels()).toEqual(['For Special']);
});

test.each([
  ['Shift+Ctrl+z', false, 'Ctrl+Shift+Z', 'Control+Shift+Z'],
  ['Meta+Shift+Z', true, '⇧⌘Z', 'Shift+Meta+Z'],
  ['Alt+ArrowUp', false, 'Alt+↑', 'Alt+ArrowUp'],
  ['Ctrl++', false, 'Ctrl++', 'Control+Plus'],
])('writes the shortcut %s', (shortcut, isApple, hint, aria) => {
  expect(describeShortcut(shortcut, isApple)).toEqual({ hint, aria });
});

test('refuses an entry with no text', () => {
  expect(() => new Menu({ items: [{ label: 'Cut' } as never] })).toThrow(
    /items\[0\] must be 'separator' or an object with text/,
  );
});
