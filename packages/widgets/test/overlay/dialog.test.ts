import { View } from '@chromaview/core';
import { pressKey, semanticsOf, tap, TestRoot } from '@chromaview/core/testing';
import { Button, Dialog, LinearLayout, Spinner, type DialogProps } from '@chromaview/widgets';
import { expect, test } from 'vitest';
import { button, named, nameOf, stage } from './support.ts';

function setUp(props: DialogProps = {}, width = 800, height = 600) {
  const log: string[] = [];
  const opener = button('Open').on('click', () => log.push('opener'));
  const root = stage([opener], { width, height });
  opener.requestFocus();
  const dialog = new Dialog({
    title: 'Rename',
    message: 'Give it a name.',
    actions: [
      { text: 'Cancel' },
      { text: 'Save', primary: true, run: () => log.push(`save at ${nameOf(root.focusedView)}`) },
    ],
    onClose: (reason) => log.push(reason),
    ...props,
  }).show(opener);
  root.settle();
  return { root, dialog, opener, log };
}

const field = () => new View({ label: 'Name', focusable: true, layoutParams: { width: 200, height: 40 } });

test('holds focus, and returns it before the action runs', () => {
  const { root, dialog, opener, log } = setUp({ content: field() });
  expect(semanticsOf(dialog)).toMatchObject({ role: 'dialog', modal: true, label: 'Rename' });
  expect(opener.requestFocus()).toBe(false);
  const visited = ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'Tab'].map(
    (key) => pressKey(root, key) && nameOf(root.focusedView),
  );
  expect(visited).toEqual(['Cancel', 'Save', 'Name', 'Save', 'Name']);
  pressKey(root, 'Enter');
  root.settle();
  expect([log, root.windowGroup.windows]).toEqual([['action', 'save at Open'], []]);
});

test('Escape and a press outside dismiss it, unless it is not dismissible', () => {
  const { root, dialog, opener, log } = setUp({ dismissible: false });
  pressKey(root, 'Escape');
  tap(root, opener);
  expect(log).toEqual([]);
  dialog.dismissible = true;
  pressKey(root, 'Escape');
  dialog.show(root);
  tap(root, opener);
  expect([log, opener.isFocused]).toEqual([['dismiss', 'dismiss'], true]);
});

test('does not start on a dangerous action, and stays for one that keeps it open', () => {
  const { root, dialog } = setUp({
    actions: [
      { text: 'Check', keepOpen: true },
      { text: 'Delete', primary: true, danger: true },
    ],
  });
  expect(nameOf(root.focusedView)).toBe('Check');
  pressKey(root, 'Enter');
  expect(dialog.isShowing).toBe(true);
});

test('Escape closes one layer at a time', () => {
  const spinner = new Spinner({ label: 'Format', options: ['CSS', 'GPL'] });
  const { root, dialog } = setUp({ content: spinner });
  const inner = new Dialog({ title: 'Sure?' }).show(spinner);
  pressKey(root, 'Escape');
  expect([inner.isShowing, spinner.isFocused]).toEqual([false, true]);
  pressKey(root, 'ArrowDown');
  pressKey(root, 'Escape');
  expect([spinner.isOpen, dialog.isShowing]).toEqual([false, true]);
  tap(root, spinner);
  tap(root, { x: 2, y: 2 });
  expect([spinner.isOpen, dialog.isShowing]).toEqual([false, true]);
});

test('in a small root its body scrolls and its buttons stack, all in sight', () => {
  const labels = ['Keep both of the versions', 'Replace the saved version'];
  const { root, dialog } = setUp(
    { message: 'Word '.repeat(400), actions: labels.map((label) => ({ text: label })) },
    320,
    400,
  );
  expect([dialog.top, dialog.bottom]).toEqual([16, 384]);
  expect(Math.min(dialog.left, 320 - dialog.right)).toBeGreaterThanOrEqual(16);
  const [keep, replace] = labels.map((label) => named(root, 'button', label).visibleBoundsInRoot!);
  expect([keep.height, replace.height, keep.top - replace.bottom, keep.bottom]).toEqual([40, 40, 8, 360]);
});

test('goes with its scrim when its anchor leaves', () => {
  const { root, opener, log } = setUp();
  opener.parent?.removeView(opener);
  root.settle();
  expect([log, root.windowGroup.windows]).toEqual([['anchor'], []]);
});

test.each([600, 400, 180])(
  'in a root %d pixels high, every control of a long dialog can be brought into sight',
  (height) => {
    const fields = Array.from({ length: 8 }, (_, i) => new Button({ text: `Choice ${i}`, onClick() {} }));
    const root = new TestRoot({ width: 320, height });
    const content = new LinearLayout({ orientation: 'vertical', children: fields });
    const dialog = new Dialog({ title: 'Export', content, actions: [{ text: 'Cancel' }, { text: 'Save' }] }).show(root);
    root.settle();
    const save = dialog.findView((view) => view instanceof Button && view.text === 'Save')!;
    // The buttons stay put for as long as that leaves the body room.
    expect(save.visibleBoundsInRoot !== null).toBe(height > 180);
    for (let i = 0; i < 10; i++) {
      expect(root.focusedView!.visibleBoundsInRoot?.height).toBe(40);
      pressKey(root, 'Tab');
      root.settle();
    }
  },
);

test.each([
  ['a double click', 'mouse', 150, 2, true],
  ['a slow double click', 'mouse', 400, 0, true],
  ['a double tap', 'finger', 150, 20, true],
  ['a later click', 'mouse', 600, 0, false],
  ['a later tap', 'finger', 400, 0, false],
  ['a click at another place', 'mouse', 150, 20, false],
  ['a tap at another place', 'finger', 150, 60, false],
] as const)('tells the double press that opened it from a dismissal: %s', (_, pointer, pause, distance, stays) => {
  const dialog = new Dialog({ title: 'Rename' });
  let clicks = 0;
  const root = stage([button('Open').on('click', () => dialog.show(root) && clicks++)]);
  tap(root, { x: 40, y: 40 }, { pointer });
  root.advance(pause);
  tap(root, { x: 40 + distance, y: 40 }, { pointer });
  expect([dialog.isShowing, dialog.hasFocus, clicks]).toEqual([stays, stays, 1]);
  if (stays) tap(root, { x: 40, y: 40 }, { pointer });
  expect(dialog.isShowing).toBe(false);
});
