import type { WritablePaletteFormat } from '@chromaview/colors/palette';
import { Font } from '@chromaview/core';
import { Dialog, Spinner, TextView } from '@chromaview/widgets';
import { EXPORT_FORMATS, type ExportedFile } from '../../model/index.ts';
import type { App } from '../app.ts';
import { column, fill, note, WIDE } from '../kit/layout.ts';
import { count, messageOf } from '../kit/words.ts';
import { download } from './page.ts';

const PREVIEW_LINES = 9;
const PREVIEW_LENGTH = 4096;
let lastFormat: WritablePaletteFormat = 'css';

/** Shows the start of the file, and what its format loses, before anything is saved. */
export function showExportDialog({ root, editor, messages }: App): void {
  const font = new Font({ family: 'ui-monospace, Menlo, Consolas, monospace', size: 12 });
  const lines = Array.from(
    { length: PREVIEW_LINES },
    () => new TextView({ font, maxLines: 1, layoutParams: { ...WIDE, height: 18 } }),
  );
  const preview = column(lines, { gap: 0, padding: 12, background: fill('surfaceContainerLowest') });
  const showText = (text: string): void => {
    const start = text.slice(0, PREVIEW_LENGTH).replaceAll('\t', '  ').split(/\r?\n/);
    for (const [i, line] of lines.entries()) line.text = start[i] ?? '';
  };
  const losses = note('', { minimumHeight: 48, semantics: { role: 'status' }, layoutParams: WIDE });
  let pending: Promise<ExportedFile | null>;

  async function write(format: WritablePaletteFormat): Promise<void> {
    lastFormat = format;
    showText('Writing…');
    losses.text = '';
    const writing = (pending = editor.export(format).catch((error: unknown) => {
      messages.fail(`Could not export. ${messageOf(error)}`);
      return null;
    }));
    const written = await writing;
    if (!written || writing !== pending) return;
    const { data, file, warnings } = written;
    showText(typeof data === 'string' ? data : `${file.name}\nA binary file of ${count(file.size, 'byte')}.`);
    losses.text = warnings.join('\n') || 'This format keeps everything in the palette.';
    losses.textColor = warnings.length > 0 ? 'onSurface' : 'onSurfaceVariant';
  }

  async function deliver(how: 'copy' | 'download'): Promise<void> {
    const written = await pending;
    if (!written) return;
    if (how === 'copy' && typeof written.data === 'string') return messages.copy(written.data, 'the exported text');
    download(written.file);
    messages.say(`Downloaded ${written.file.name}`);
  }

  const options = Object.entries(EXPORT_FORMATS).map(([value, { label }]) => ({
    text: label,
    value: value as WritablePaletteFormat,
  }));
  const format = new Spinner({ label: 'Format', options, value: lastFormat, layoutParams: WIDE });
  const dialog = new Dialog({
    title: `Export ${count(editor.document.swatches.length, 'color')}`,
    content: column([format, preview, losses]),
    layoutParams: { width: 560 },
  });
  const choose = (chosen: WritablePaletteFormat): void => {
    dialog.actions = [
      { text: 'Cancel' },
      ...(chosen === 'ase' ? [] : [{ text: 'Copy', run: () => void deliver('copy') }]),
      { text: 'Download', primary: true, run: () => void deliver('download') },
    ];
    void write(chosen);
  };
  format.on('change', choose);
  choose(lastFormat);
  dialog.show(root);
}
