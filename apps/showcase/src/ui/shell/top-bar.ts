import {
  mdiDotsVertical,
  mdiFolderOpenOutline,
  mdiLinkVariant,
  mdiRedo,
  mdiCircleHalfFull,
  mdiTrayArrowDown,
  mdiUndo,
} from '@mdi/js';
import { Paint, View, type Canvas } from '@chromaview/core';
import { setTooltip, TextView } from '@chromaview/widgets';
import type { App } from '../app.ts';
import { showExportDialog } from '../files/export-dialog.ts';
import { button, iconButton, withMenu } from '../kit/controls.ts';
import { events, follow } from '../kit/follow.ts';
import { column, GROW, note, row, WIDE } from '../kit/layout.ts';
import { count } from '../kit/words.ts';
import { mainMenuItems } from './main-menu.ts';

class Logo extends View {
  protected override onDraw(canvas: Canvas): void {
    canvas.drawCircle(14, 9, 7.5, new Paint({ color: '#ff5c47' }));
    canvas.drawCircle(8.5, 18.5, 7.5, new Paint({ color: '#00b8a9', alpha: 0.9 }));
    canvas.drawCircle(19.5, 18.5, 7.5, new Paint({ color: '#6a5cff', alpha: 0.9 }));
  }
}

/** The palette's title and the commands on the whole document. A narrow bar has icons alone. */
export function createTopBar(app: App, isNarrow: boolean): View {
  const { root, editor, autosave, files, appearance } = app;
  const title = new TextView({
    textStyle: 'titleMedium',
    maxLines: 1,
    layoutParams: WIDE,
    semantics: { role: 'heading', level: 1 },
  });
  const status = note('', { maxLines: 1, layoutParams: { ...WIDE, height: 16 } });
  const undo = iconButton('Undo', mdiUndo, () => editor.undo());
  const redo = iconButton('Redo', mdiRedo, () => editor.redo());
  const more = withMenu(iconButton('Menu', mdiDotsVertical, null), () => mainMenuItems(app));
  const titles = column([title, status], { gap: 0, layoutParams: GROW });
  const open = (): Promise<void> => files.choose();
  const save = (): void => showExportDialog(app);
  const flip = (): void => void (appearance.mode = root.windowGroup.resolvedTheme.isDark ? 'light' : 'dark');
  const large = { layoutParams: { height: 36, margin: { horizontal: 4 } } };

  const children = isNarrow
    ? [
        titles,
        undo,
        redo,
        iconButton('Open', mdiFolderOpenOutline, open),
        iconButton('Export', mdiTrayArrowDown, save),
        more,
      ]
    : [
        new Logo({ layoutParams: { width: 28, height: 28, margin: { start: 8, end: 12 } } }),
        titles,
        undo,
        redo,
        iconButton('Switch light and dark', mdiCircleHalfFull, flip, { layoutParams: { margin: { end: 8 } } }),
        button('Open', open, { ...large, variant: 'outlined', textColor: 'onSurface', icon: mdiFolderOpenOutline }),
        button('Share', () => files.share(), {
          ...large,
          variant: 'outlined',
          textColor: 'onSurface',
          icon: mdiLinkVariant,
        }),
        button('Export', save, { ...large, variant: 'filled', icon: mdiTrayArrowDown }),
        more,
      ];
  const bar = row(children, {
    gap: 0,
    padding: { start: 16, end: isNarrow ? 4 : 8 },
    keyboardNavigationCluster: true,
    layoutParams: { ...WIDE, height: 60 },
  });

  follow(bar, [events(editor, 'change'), events(autosave, 'status')], () => {
    const { name, swatches } = editor.document;
    const saving =
      { saved: isNarrow ? 'Saved' : 'Saved in this browser', saving: 'Saving…' }[autosave.state as string] ??
      'Not saved';
    title.text = name ?? 'Untitled palette';
    status.text = `${count(swatches.length, 'color')} · ${saving}`;
  });
  let shown = '';
  follow(bar, [events(editor, 'change')], () => {
    const { undoLabel, redoLabel } = editor;
    if (shown === (shown = JSON.stringify([undoLabel, redoLabel]))) return;
    setTooltip(undo, `Undo: ${undoLabel ?? 'nothing yet'}`).enabled = undoLabel !== null;
    setTooltip(redo, `Redo: ${redoLabel ?? 'nothing yet'}`).enabled = redoLabel !== null;
  });
  return bar;
}
