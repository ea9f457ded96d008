import { Dialog, TextView } from '@chromaview/widgets';
import type { App } from '../app.ts';
import { column, GROW, note, row } from '../kit/layout.ts';

const SHORTCUTS = {
  'Open, export': 'Mod+O, Mod+S',
  'Undo, redo': 'Mod+Z, Mod+Shift+Z',
  Search: 'Mod+F',
  'Next panel': 'F6',
  'Add the colors in the clipboard': 'Mod+V',
  'Extend the selection, select all': 'Shift+Arrows, Mod+A',
  'Copy, duplicate': 'Mod+C, Mod+D',
  'Rename, delete': 'F2, Delete',
  'Move swatches': 'Alt+Arrows',
  'Menu of a swatch': 'Shift+F10',
};

export function showShortcuts({ root }: App): void {
  const modifier = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  const rows = Object.entries(SHORTCUTS).map(([text, keys]) =>
    row([new TextView({ text, layoutParams: GROW }), note(keys.replaceAll('Mod', modifier))]),
  );
  const content = column(rows);
  new Dialog({
    title: 'Keyboard shortcuts',
    content,
    minimumWidth: 480,
    actions: [{ text: 'Close', primary: true }],
  }).show(root);
}
