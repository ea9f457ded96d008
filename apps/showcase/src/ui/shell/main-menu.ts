import {
  mdiFileOutline,
  mdiFilePlusOutline,
  mdiFormatPaint,
  mdiKeyboardOutline,
  mdiLinkVariant,
  mdiPaletteOutline,
  mdiPencilOutline,
  mdiCircleHalfFull,
  mdiWidgetsOutline,
} from '@mdi/js';
import type { MenuEntry } from '@chromaview/widgets';
import { createStarter, EMPTY_DOCUMENT } from '../../model/index.ts';
import type { App } from '../app.ts';
import { LOOK_NAMES, LOOKS } from '../looks.ts';
import { showShortcuts } from './shortcuts.ts';

const MODES = [
  ['auto', 'Follow the system'],
  ['light', 'Light'],
  ['dark', 'Dark'],
] as const;

export function renamePalette({ editor, messages }: App): void {
  messages.askForName('Rename the palette', editor.document.name, 'Rename', (name) => editor.renamePalette(name));
}

export function mainMenuItems(app: App): MenuEntry[] {
  const { editor, files, appearance } = app;
  const modes = MODES.map(([mode, text]) => ({
    text,
    radio: true,
    checked: appearance.mode === mode,
    run: () => (appearance.mode = mode),
  }));
  const looks = LOOK_NAMES.map((look) => ({
    text: LOOKS[look].text,
    radio: true,
    checked: appearance.look === look,
    run: () => (appearance.look = look),
  }));
  return [
    { text: 'New palette', icon: mdiFileOutline, run: () => editor.replace(EMPTY_DOCUMENT, 'Start a new palette') },
    {
      text: 'Sample palette',
      icon: mdiPaletteOutline,
      run: () => editor.replace(createStarter(), 'Load the sample palette'),
    },
    { text: 'Add colors from a file…', icon: mdiFilePlusOutline, run: () => void files.choose({ append: true }) },
    { text: 'Rename the palette…', icon: mdiPencilOutline, run: () => renamePalette(app) },
    { text: 'Copy a share link', icon: mdiLinkVariant, run: () => void files.share() },
    'separator',
    { text: 'Appearance', icon: mdiCircleHalfFull, items: [...modes, 'separator', ...looks] },
    {
      text: 'Reset the theme',
      icon: mdiFormatPaint,
      enabled: appearance.seed !== null,
      run: () => (appearance.seed = null),
    },
    'separator',
    { text: 'Keyboard shortcuts', icon: mdiKeyboardOutline, run: () => showShortcuts(app) },
    { text: 'Widget gallery', icon: mdiWidgetsOutline, run: () => location.assign('gallery.html') },
  ];
}
