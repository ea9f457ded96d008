import type { WritablePaletteFormat } from '@chromaview/colors/palette';
import { Font } from '@chromaview/core';
import { Dialog, Spinner, TextView, type DialogAction } from '@chromaview/widgets';
import { EXPORT_FORMATS, type ExportedFile } from '../../model/index.ts';
import type { App } from '../app.ts';
import { styled } from '../kit/editor-style.ts';
import { column, fill, note, WIDE } from '../kit/layout.ts';
import { count, messageOf } from '../kit/words.ts';
import { download } from './page.ts';

const PREVIEW_LINES = 9;
const PREVIEW_LENGTH = 4096;
const WRITTEN_ANEW =
  'It is a new file: aliases become plain colors, and the comments and other tokens of a file that you opened are left out.';
let lastFormat: WritablePaletteFormat = 'css';

/** Shows the start of the file, and what its format loses, before anything is saved. It follows the document. */
export function showExportDialog({ root, editor, messages }: App): void {
  const font = new Font({ family: 'ui-monospace, Menlo, Consolas, monospace', size: 12 });
  const lines = Array.from(
    { length: PREVIEW_LINES },
    () => new TextView({ font, maxLines: 1, layoutParams: { ...WIDE, height: 18 } }),
  );
  const preview = styled(column(lines, { gap: 0, padding: 12 }), ({ previewColor }) => ({
    background: fill(previewColor),
  }));
  const showText = (text: string): void => {
    const start = text.slice(0, PREVIEW_LENGTH).replaceAll('\t', '  ').split(/\r?\n/);
    for (const [i, line] of lines.entries()) line.text = start[i] ?? '';
  };
  const losses = note('', { minimumHeight: 32, semantics: { role: 'status' }, layoutParams: WIDE });
  const options = Object.entries(EXPORT_FORMATS).map(([value, { label }]) => ({
    text: label,
    value: value as WritablePaletteFormat,
  }));
  const format = new Spinner({ label: 'Format', options, value: lastFormat, layoutParams: WIDE });
  const dialog = new Dialog({
    content: column([format, preview, column([losses, note(WRITTEN_ANEW, { layoutParams: WIDE })], { gap: 4 })]),
    layoutParams: { width: 560 },
    // Or the browser would offer to save the page.
    onKey: (event) => event.matches('Mod+S') && event.consume(),
  });
  /** The latest writing. It gives null if it failed or was cancelled. */
  let pending: Promise<ExportedFile | null>;

  const showActions = (hasFile: boolean): void => {
    const actions: DialogAction[] = hasFile
      ? [
          ...(lastFormat === 'ase' ? [] : [{ text: 'Copy', run: () => void deliver('copy') }]),
          { text: 'Download', primary: true, run: () => void deliver('download') },
        ]
      : [{ text: 'Try again', primary: true, keepOpen: true, run: () => void write() }];
    const textsOf = (list: readonly DialogAction[]): string => list.map(({ text }) => text).join();
    if (textsOf(actions) !== textsOf(dialog.actions.slice(1))) dialog.actions = [{ text: 'Cancel' }, ...actions];
  };

  async function write(): Promise<void> {
    lastFormat = format.value!;
    dialog.title = `Export ${count(editor.document.swatches.length, 'color')}`;
    showText('Writing…');
    showActions(true);
    losses.text = '';
    let problem = 'The export was cancelled.';
    const writing = (pending = editor.export(lastFormat).catch((error: unknown) => {
      problem = `Could not export. ${messageOf(error)}`;
      if (!dialog.isShowing) messages.fail(problem);
      return null;
    }));
    const written = await writing;
    if (writing !== pending) return;
    showActions(written !== null);
    if (!written) {
      showText('');
      return void losses.set({ text: problem, textColor: 'error' });
    }
    const { data, file, warnings } = written;
    showText(typeof data === 'string' ? data : `${file.name}\nA binary file of ${count(file.size, 'byte')}.`);
    losses.text = warnings.join('\n') || 'This format keeps every color, name and group, and the title.';
    losses.textColor = warnings.length > 0 ? 'onSurface' : 'onSurfaceVariant';
  }

  async function deliver(how: 'copy' | 'download'): Promise<void> {
    const written = await pending;
    if (!written) return;
    if (how === 'copy' && typeof written.data === 'string') return messages.copy(written.data, 'the exported text');
    download(written.file);
    messages.say(`Downloaded ${written.file.name}`);
  }

  const rewrite = (): void => void write();
  editor.commitDraft();
  rewrite();
  format.on('change', rewrite);
  editor.on('change', rewrite);
  dialog.on('close', () => editor.off('change', rewrite)).show(root);
}
