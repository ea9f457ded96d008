import type { WritablePaletteFormat } from '@chromaview/colors/palette';
import { Font } from '@chromaview/core';
import { Dialog, Spinner, TextView } from '@chromaview/widgets';
import { EXPORT_FORMATS, type ExportedFile } from '../../model/index.ts';
import type { App } from '../app.ts';
import { column, fill, note, WIDE } from '../kit/layout.ts';
import { count, messageOf } from '../kit/words.ts';
import { download } from './page.ts';

const PREVIEW = { lines: 9, columns: 52 };
let lastFormat: WritablePaletteFormat = 'css';

/** Shows the start of the file, and what its format loses, before anything is saved. */
export function showExportDialog({ root, editor, messages }: App): void {
  const preview = new TextView({
    font: new Font({ family: 'ui-monospace, Menlo, Consolas, monospace', size: 12 }),
    maxLines: PREVIEW.lines,
    padding: 12,
    background: fill('surfaceContainerLowest'),
    layoutParams: { ...WIDE, height: 172 },
  });
  const losses = note('', { minimumHeight: 48, semantics: { role: 'status' }, layoutParams: WIDE });
  let pending: Promise<ExportedFile | null>;

  async function write(format: WritablePaletteFormat): Promise<void> {
    lastFormat = format;
    preview.text = 'Writing…';
    losses.text = '';
    const writing = (pending = editor.export(format).catch((error: unknown) => {
      messages.fail(`Could not export. ${messageOf(error)}`);
      return null;
    }));
    const written = await writing;
    if (!written || writing !== pending) return;
    const { data, file, warnings } = written;
    preview.text =
      typeof data === 'string' ? firstLines(data) : `${file.name}\nA binary file of ${count(file.size, 'byte')}.`;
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
    label,
    value: value as WritablePaletteFormat,
  }));
  const format = new Spinner({ label: 'Format', options, value: lastFormat, layoutParams: WIDE });
  const dialog = new Dialog({
    title: `Export ${count(editor.document.swatches.length, 'color')}`,
    content: column([format, preview, losses], { minimumWidth: 440 }),
  });
  const choose = (chosen: WritablePaletteFormat): void => {
    dialog.actions = [
      { label: 'Cancel' },
      ...(chosen === 'ase' ? [] : [{ label: 'Copy', run: () => void deliver('copy') }]),
      { label: 'Download', primary: true, run: () => void deliver('download') },
    ];
    void write(chosen);
  };
  format.on('change', choose);
  choose(lastFormat);
  dialog.show(root);
}

function firstLines(text: string): string {
  const lines = text.slice(0, 4096).replaceAll('\t', '  ').split(/\r?\n/, PREVIEW.lines);
  return lines.map((line) => (line.length > PREVIEW.columns ? `${line.slice(0, PREVIEW.columns)}…` : line)).join('\n');
}
