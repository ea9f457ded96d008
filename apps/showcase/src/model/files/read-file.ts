import { ColorCodec, PALETTE_LIMITS, PaletteError, readPalette, type Palette } from '@chromaview/colors/palette';
import { DocumentBuilder, type PaletteDocument } from '../document.ts';
import type { WorkOptions } from '../slices.ts';
import { readRecoveryFile } from '../storage/recovery-file.ts';
import { HAS_WORKERS, withWorker } from './worker-client.ts';

/** What to tell the user about a file that was opened. */
export interface OpenReport extends Pick<Palette, 'format' | 'skipped' | 'warnings'> {
  /** How many colors were read. */
  readonly count: number;
}

/** A file up to this size is read sooner than a worker starts. */
const MAX_DIRECT_BYTES = 32 * 1024;

/** Reads a file or text as a document, whose title is the file's name if it has no other. */
export async function readDocument(
  source: Blob | string,
  fileName: string,
  { signal, onProgress }: WorkOptions,
): Promise<{ document: PaletteDocument; report: OpenReport }> {
  const recovered = typeof source === 'string' ? null : await readRecoveryFile(source, { signal, onProgress });
  if (recovered) {
    const warnings = ['This is damaged data, of which as much was read as could be. Some edits may be missing.'];
    return {
      document: recovered,
      report: { format: 'chromaview', count: recovered.swatches.length, skipped: [], warnings },
    };
  }
  const size = typeof source === 'string' ? source.length : source.size;
  if (size > PALETTE_LIMITS.bytes) {
    throw new PaletteError('limit', 'The file is larger than 32 MB. Split it into smaller files.');
  }
  const builder = new DocumentBuilder();
  let found: OpenReport & Pick<Palette, 'name'>;
  if (size <= MAX_DIRECT_BYTES || !HAS_WORKERS) {
    const palette = readPalette(typeof source === 'string' ? source : await source.arrayBuffer(), fileName);
    for (const { name, group, color } of palette.swatches) builder.add(name, group, color);
    found = { ...palette, count: palette.swatches.length };
  } else {
    onProgress?.(null);
    found = await withWorker(signal, async (ask) => {
      const summary = await ask({ kind: 'read', source, fileName });
      const codec = new ColorCodec(summary.spaces);
      for (let done = 0; done < summary.count;) {
        const rows = await ask({ kind: 'next' });
        for (const [name, group, color] of rows) builder.add(name, group, codec.decode(color));
        onProgress?.((done += rows.length) / summary.count);
      }
      return summary;
    });
  }
  const { name, format, count, skipped, warnings } = found;
  const stem = fileName.replace(/(?:\.(?:tokens|chromaview))?\.\w+$/i, '');
  return { document: builder.build(name ?? (stem || null)), report: { format, count, skipped, warnings } };
}
