import type { View } from '@chromaview/core';
import {
  ActionModeBar,
  addContextMenu,
  Button,
  Dialog,
  EditText,
  Menu,
  Popup,
} from '@chromaview/widgets';
import { setTooltip, TextView, Toast } from '@chromaview/widgets';
import { mdiContentCopy, mdiContentCut, mdiInformationOutline } from '@mdi/js';
import { column, row, tile } from '../props.ts';

/** Menu */
export function menu(): View {
  let showsGrid = true;
  const edit = new Menu({
    label: 'Edit',
    items: () => [
      { text: 'Cut', icon: mdiContentCut, shortcut: 'Mod+X' },
      { text: 'Copy', icon: mdiContentCopy, shortcut: 'Mod+C' },
      'separator',
      { text: 'Show grid', checked: showsGrid, run: () => (showsGrid = !showsGrid) },
      { text: 'Sort by', items: [{ text: 'Name' }, { text: 'Hue' }] },
    ],
  });
  return new Button({ text: 'Open a menu', onClick: ({ view }) => edit.show(view) });
}

/** Context menu */
export function contextMenu(): View {
  const target = tile('Right-click, long-press or Shift+F10').set({ focusable: true });
  addContextMenu(target, [{ text: 'Rename' }, { text: 'Duplicate' }]);
  return target;
}

/** Popup and tooltip */
export function popup(): View {
  const note = new Popup({
    label: 'About popups',
    content: new TextView({ text: 'It flips and shifts to stay in view.', padding: 16 }),
  });
  const info = new Button({ icon: mdiInformationOutline, label: 'Info', variant: 'icon' });
  return row(
    new Button({ text: 'Open a popup', variant: 'tonal', onClick: ({ view }) => note.show(view) }),
    setTooltip(info, 'Hover, focus or long-press'),
  );
}

/** Dialog */
export function dialog(): View {
  let name = 'Dusk';
  const field = new EditText({ label: 'Palette name' });
  const rename = new Dialog({
    title: 'Rename palette',
    message: 'The name goes into every export.',
    content: field,
    actions: [
      { text: 'Cancel' },
      { text: 'Rename', primary: true, run: () => (name = field.text) },
    ],
    onShow: () => field.set({ text: name }).selectAll(),
  });
  return new Button({ text: 'Open a dialog', onClick: ({ view }) => rename.show(view) });
}

/** Toast */
export function toast(): View {
  const button = new Button({ text: 'Show a toast', variant: 'tonal' });
  const restored = new Toast({ text: 'Restored' });
  const deleted = new Toast({
    text: '3 colors deleted',
    action: { text: 'Undo', run: () => button.root && restored.show(button) },
  });
  return button.on('click', () => deleted.show(button));
}

/** ActionModeBar */
export function actionMode(): View {
  const button = new Button({ text: 'Start an action mode', variant: 'outlined' });
  const items = [{ text: 'Archive', run: () => button.root?.actionMode?.finish() }];
  button.on('click', () => button.startActionMode({ title: '2 selected', items }));
  return column(new ActionModeBar(), row(button));
}
