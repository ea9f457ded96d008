import {
  mdiContrastBox,
  mdiDotsVertical,
  mdiFolderOpenOutline,
  mdiLinkVariant,
  mdiRedo,
  mdiCircleHalfFull,
  mdiTrayArrowDown,
  mdiUndo,
} from '@mdi/js';
import { Paint, View, type Canvas } from '@chromaview/core';
import { Styler } from '@chromaview/core/kit';
import { setTooltip, TextView } from '@chromaview/widgets';
import type { App } from '../app.ts';
import { showExportDialog } from '../files/export-dialog.ts';
import { button, iconButton, withMenu } from '../kit/controls.ts';
import { editorStyle, followStyle, styled, type EditorStyle } from '../kit/editor-style.ts';
import { events, follow } from '../kit/follow.ts';
import { column, GROW, note, row, show, WIDE, type WindowShape } from '../kit/layout.ts';
import { count } from '../kit/words.ts';
import { mainMenuItems } from './main-menu.ts';

class Logo extends View {
  readonly #styler = new Styler(this, editorStyle);

  protected override onDraw(canvas: Canvas): void {
    const spot = (x: number, y: number, paint: Paint): void => {
      const [left, top] = [Math.floor(x) - 7, Math.floor(y) - 7];
      if (this.#styler.style.isSquare) canvas.drawRect(left, top, left + 14, top + 14, paint);
      else canvas.drawCircle(x, y, 7.5, paint);
    };
    spot(14, 9, new Paint({ color: '#ff5c47' }));
    spot(8.5, 18.5, new Paint({ color: '#00b8a9', alpha: 0.9 }));
    spot(19.5, 18.5, new Paint({ color: '#6a5cff', alpha: 0.9 }));
  }
}

export interface TopBar {
  readonly view: View;
  /** A narrow bar has icons alone. */
  arrange(shape: WindowShape): void;
}

/** The palette's title and the commands on the whole document. */
export function createTopBar(app: App, travel: (direction: 'undo' | 'redo') => void): TopBar {
  const { root, editor, autosave, files, appearance } = app;
  const title = new TextView({
    textStyle: 'titleMedium',
    maxLines: 1,
    layoutParams: WIDE,
    semantics: { role: 'heading', level: 1 },
  });
  const status = note('', { maxLines: 1, layoutParams: WIDE });
  const undo = iconButton('Undo', mdiUndo, () => travel('undo'));
  const redo = iconButton('Redo', mdiRedo, () => travel('redo'));
  const more = withMenu(iconButton('Menu', mdiDotsVertical, null), () => mainMenuItems(app));
  const titles = column([title, status], { gap: 0, layoutParams: GROW });
  const open = (): Promise<void> => files.choose();
  const save = (): void => showExportDialog(app);
  const flip = (): void => void (appearance.mode = root.windowGroup.resolvedTheme.isDark ? 'light' : 'dark');
  const large = { styleName: 'bar', layoutParams: { margin: { horizontal: 4 } } };
  const outlined = { ...large, variant: 'outlined', textColor: 'onSurface' } as const;
  const logo = new Logo({ layoutParams: { width: 28, height: 28, margin: { start: 8, end: 12 } } });
  const icons = [iconButton('Open', mdiFolderOpenOutline, open), iconButton('Export', mdiTrayArrowDown, save)];
  const mode = iconButton('Switch light and dark', mdiCircleHalfFull, flip, { layoutParams: { margin: { end: 8 } } });
  const buttons = [
    styled(mode, ({ isSquare }) => ({ icon: isSquare ? mdiContrastBox : mdiCircleHalfFull })),
    button('Open', open, { ...outlined, icon: mdiFolderOpenOutline }),
    button('Share', () => files.share(), { ...outlined, icon: mdiLinkVariant }),
    button('Export', save, { ...large, variant: 'filled', icon: mdiTrayArrowDown }),
  ];
  const bar = row([logo, titles, undo, redo, ...icons, ...buttons, more], { gap: 0, keyboardNavigationCluster: true });

  const showStatus = (): void => {
    const { name, swatches } = editor.document;
    const saved = editor.draft ? 'Editing…' : logo.visibility === 'gone' ? 'Saved' : 'Saved in this browser';
    title.text = name ?? 'Untitled palette';
    status.text = `${count(swatches.length, 'color')} · ${{ saved, saving: 'Saving…' }[autosave.state as string] ?? 'Not saved'}`;
  };
  follow(bar, [events(editor, 'change', 'draft'), events(autosave, 'status')], showStatus);
  let shown = '';
  follow(bar, [events(editor, 'change', 'draft')], () => {
    const undoLabel = editor.draft?.isValid ? 'Typing' : editor.undoLabel;
    const { redoLabel } = editor;
    if (shown === (shown = JSON.stringify([undoLabel, redoLabel]))) return;
    setTooltip(undo, `Undo: ${undoLabel ?? 'nothing yet'}`).enabled = undoLabel !== null;
    setTooltip(redo, `Redo: ${redoLabel ?? 'nothing yet'}`).enabled = redoLabel !== null;
  });

  let maxHeight = Infinity;
  const fitHeight = ({ topBarHeight }: EditorStyle): void =>
    void (bar.layoutParams = { ...WIDE, height: Math.min(topBarHeight, maxHeight) });
  const styler = followStyle(bar, fitHeight);
  const arrange = ({ isNarrow, isShort }: WindowShape): void => {
    maxHeight = isShort ? 44 : Infinity;
    fitHeight(styler.style);
    for (const view of icons) show(view, isNarrow);
    for (const view of [logo, ...buttons]) show(view, !isNarrow);
    bar.padding = { start: 16, end: isNarrow ? 4 : 8 };
    showStatus();
  };
  return { view: bar, arrange };
}
