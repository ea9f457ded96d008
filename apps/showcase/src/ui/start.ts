import type { CanvasRoot } from '@chromaview/core';
import { Autosave, Editor, type Settings } from '../model/index.ts';
import type { App } from './app.ts';
import { Appearance } from './appearance.ts';
import { DisplayState } from './display/display-state.ts';
import { showExportDialog } from './files/export-dialog.ts';
import { Files } from './files/files.ts';
import { guardLeaving, watchDrops, watchLinks, watchPastes } from './files/page.ts';
import { messageOf } from './kit/words.ts';
import { Messages } from './messages.ts';
import { createLoadingScreen } from './shell/progress.ts';
import { Shell } from './shell/shell.ts';

/** Loads what was saved, and fills the root with the editor. */
export async function startApp(root: CanvasRoot, settings: Settings): Promise<void> {
  const messages = new Messages(root);
  root.on('error', (error) => {
    reportError(error);
    messages.fail(`Something went wrong: ${messageOf(error)}`);
  });

  const editor = new Editor();
  // A vivid color shows the display panel at its most telling.
  editor.selection.select(editor.visible[4].id);
  const showLoading = (): void => void (root.contentView ??= createLoadingScreen());
  const autosave = await Autosave.start(editor, { onProgress: showLoading });
  autosave.on('followed', () => messages.say('Updated with changes from another tab.'));

  const display = new DisplayState(root, editor, settings);
  const files = new Files(editor, display, messages);
  const app: App = {
    root,
    editor,
    autosave,
    display,
    files,
    messages,
    appearance: new Appearance(root, settings),
  };
  const shell = new Shell(app);
  root.contentView = shell;

  root.addShortcut('Mod+Z', () => shell.travel('undo'));
  root.addShortcut('Mod+Shift+Z', () => shell.travel('redo'));
  root.addShortcut('Mod+Y', () => shell.travel('redo'));
  root.addShortcut('Mod+O', () => void files.choose());
  root.addShortcut('Mod+S', () => showExportDialog(app));
  root.addShortcut('Mod+F', () => shell.startSearch());
  root.focus();

  watchDrops(
    (isOver) => shell.showDropHint(isOver),
    (dropped) => void files.take(dropped),
  );
  watchPastes((content) => void (root.windowGroup.modalWindow ?? files.take([content], { append: true })));
  watchLinks((url) => files.openLink(url));
  guardLeaving(() => {
    if (editor.draft?.isValid) editor.commitDraft();
    return autosave.hasUnsavedChanges || messages.hasTypedText;
  });
}
