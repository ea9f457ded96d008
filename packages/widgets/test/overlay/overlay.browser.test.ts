import { Theme, type View } from '@chromaview/core';
import {
  ActionModeBar,
  addContextMenu,
  Button,
  Dialog,
  EditText,
  LinearLayout,
  Menu,
  Popup,
} from '@chromaview/widgets';
import { setTooltip, Spinner, Toast } from '@chromaview/widgets';
import { within } from '@testing-library/dom';
import axe from 'axe-core';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { addHost, mountView, mouse, touch } from '../../../../test/support/browser.ts';

async function show(...children: View[]) {
  const host = addHost('width:400px;height:320px');
  const column = new LinearLayout({ orientation: 'vertical', padding: 40, gap: 8, children });
  const root = await mountView(column, { host, theme: Theme.fromSeed('teal', { dark: false }) });
  await root.whenIdle();
  const page = within(host);
  const find = async (role: string, name?: string) => {
    await root.whenIdle();
    return page.getByRole(role, { name });
  };
  const has = async (role: string) => {
    await root.whenIdle();
    return page.queryByRole(role) !== null;
  };
  const violations = async () => (await axe.run(host)).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  return { root, host, find, has, violations };
}

test('Spinner is a combobox with a listbox, by mouse, keys and a synthetic click', async () => {
  const onChange = vi.fn();
  const { find, has, violations } = await show(
    new Spinner({ label: 'Display space', options: ['Auto', 'sRGB', 'Display P3'], value: 'Auto', onChange }),
  );
  const box = await find('combobox', 'Display space');
  await mouse.click(box);
  const list = await find('listbox', 'Display space');
  expect(box.getAttribute('aria-controls')).toBe(list.id);
  expect(await violations()).toEqual([]);
  await mouse.click(await find('option', 'Display P3'));
  expect([await has('listbox'), box.textContent, document.activeElement]).toEqual([false, 'Display P3', box]);
  await userEvent.keyboard('s');
  const active = await find('option', 'sRGB');
  expect(box.getAttribute('aria-activedescendant')).toBe(active.id);
  await userEvent.keyboard('{Enter}');
  box.click();
  (await find('option', 'Auto')).click();
  expect(onChange.mock.calls.flat()).toEqual(['Display P3', 'sRGB', 'Auto']);
});

test('a menu and its submenu take the focus of the page, and give it back', async () => {
  const run = vi.fn();
  const button = new Button({ text: 'Edit' });
  const items = [
    { text: 'Undo', shortcut: 'Mod+Z' },
    'separator' as const,
    { text: 'Copy as', items: [{ text: 'Hex', checked: true, run }] },
  ];
  new Menu({ items }).attachTo(button);
  const { find, has, violations } = await show(button);
  await mouse.click(await find('button', 'Edit'));
  const menu = await find('menu', 'Edit');
  expect(document.activeElement).toBe(menu);
  await userEvent.keyboard('{ArrowUp}{ArrowRight}');
  const hex = await find('menuitemcheckbox', 'Hex');
  expect(document.activeElement).toBe(hex);
  expect(await violations()).toEqual([]);
  await userEvent.keyboard(' ');
  expect([await has('menu'), run.mock.calls.length, document.activeElement]).toEqual([
    false,
    1,
    await find('button', 'Edit'),
  ]);
});

test('a right click opens a context menu in view at each corner', async () => {
  const run = vi.fn();
  const { root, host, find } = await show();
  addContextMenu(root.contentView!, [{ text: 'Paste', run }, { text: 'Select all' }]);
  const { left, top, right, bottom } = host.getBoundingClientRect();
  for (const x of [left + 2, right - 2]) {
    for (const y of [top + 2, bottom - 2]) {
      await mouse.click({ x, y }, { button: 'right', buttons: 2 });
      const box = (await find('menu')).getBoundingClientRect();
      expect(Math.min(box.left - left, box.top - top, right - box.right, bottom - box.bottom)).toBe(8);
      await mouse.click(await find('menuitem', 'Paste'));
    }
  }
  expect(run).toHaveBeenCalledTimes(4);
});

test('a dialog hides the rest, holds Tab, and returns focus', async () => {
  const field = new EditText({ label: 'Name' });
  const saved = vi.fn();
  const dialog = new Dialog({
    title: 'Rename',
    content: field,
    actions: [{ text: 'Save', primary: true, run: () => saved(field.text) }],
  });
  const { host, find, has, violations } = await show(
    new Button({ text: 'Open', onClick: ({ view }) => dialog.show(view) }),
  );
  const opener = await find('button', 'Open');
  await mouse.click(opener);
  await find('dialog', 'Rename');
  expect([within(host).queryByRole('button', { name: 'Open' }), await violations()]).toEqual([null, []]);
  await userEvent.keyboard('{Tab}{Tab}Teal{Enter}');
  expect([await has('dialog'), saved.mock.calls, document.activeElement]).toEqual([false, [['Teal']], opener]);
});

test('a popup closes when the page takes focus', async () => {
  const popup = new Popup({ label: 'Options', content: new Button({ text: 'Reset' }) });
  const { find, has } = await show(new Button({ text: 'More', onClick: ({ view }) => popup.show(view) }));
  await mouse.click(await find('button', 'More'));
  await find('dialog', 'Options');
  expect(document.activeElement).toBe(await find('button', 'Reset'));
  await mouse.click(addHost('height:20px'));
  expect(await has('dialog')).toBe(false);
});

test('a tooltip shows for a resting mouse and for a long press', async () => {
  const onClick = vi.fn();
  const { find, has } = await show(setTooltip(new Button({ text: 'Add', onClick }), 'Adds a color'));
  const button = await find('button', 'Add');
  const tooltipIs = (isShown: boolean) => expect.poll(() => has('tooltip'), { timeout: 20_000 }).toBe(isShown);
  await mouse.move(button);
  await tooltipIs(true);
  await find('tooltip', 'Adds a color');
  await mouse.move({ x: 600, y: 5 });
  await tooltipIs(false);
  await touch.down({ 0: button });
  await tooltipIs(true);
  await touch.up();
  expect(onClick).not.toHaveBeenCalled();
});

test('the text of a toast enters a live region that is already there', async () => {
  const run = vi.fn();
  const { root, host, find, has } = await show();
  new Toast({ text: '<b>Deleted</b>', action: { text: 'Undo', run }, duration: Infinity }).show(root);
  root.flush();
  const region = within(host).getByRole('status');
  expect(region.textContent).not.toContain('Deleted');
  await mouse.move(await find('button', 'Undo'));
  expect(region.textContent).toContain('<b>Deleted</b>');
  await mouse.click(await find('button', 'Undo'));
  expect([await has('status'), run.mock.calls.length]).toEqual([false, 1]);
});

test('the action mode bar is a toolbar', async () => {
  const [bar, run] = [new ActionModeBar(), vi.fn()];
  const { root, find, has } = await show(bar);
  root.contentView?.startActionMode({ title: '2 selected', items: [{ text: 'Copy', run }] });
  await find('toolbar', '2 selected');
  await mouse.click(await find('button', 'Copy'));
  await userEvent.keyboard('{Escape}');
  expect([await has('toolbar'), run.mock.calls.length]).toEqual([false, 1]);
});
