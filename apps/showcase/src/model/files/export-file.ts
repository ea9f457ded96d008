import { writePalette, type WritablePaletteFormat, type WrittenPalette } from '@chromaview/colors/palette';
import { groupStarts, toPalette, type Group, type PaletteDocument } from '../document.ts';
import { quoted } from '../labels.ts';
import { Pacer, type WorkOptions } from '../slices.ts';
import { encodeDocument } from '../storage/record.ts';
import { HAS_WORKERS, withWorker } from './worker-client.ts';

export interface ExportFormat {
  readonly label: string;
  /** What follows the palette's title in the file's name. */
  readonly suffix: string;
  readonly mediaType: string;
}

/** In the order of a menu. */
export const EXPORT_FORMATS: Readonly<Record<WritablePaletteFormat, ExportFormat>> = {
  chromaview: { label: 'Chromaview JSON', suffix: '.chromaview.json', mediaType: 'application/json' },
  css: { label: 'CSS', suffix: '.css', mediaType: 'text/css' },
  tailwind: { label: 'Tailwind theme', suffix: '.theme.css', mediaType: 'text/css' },
  tokens: { label: 'Design tokens', suffix: '.tokens.json', mediaType: 'application/json' },
  android: { label: 'Android XML', suffix: '.xml', mediaType: 'application/xml' },
  gpl: { label: 'GIMP palette', suffix: '.gpl', mediaType: 'application/x-gimp-palette' },
  ase: { label: 'Adobe swatches', suffix: '.ase', mediaType: 'application/octet-stream' },
  hex: { label: 'Hex list', suffix: '.hex', mediaType: 'application/octet-stream' },
};

export interface ExportedFile extends WrittenPalette {
  /** `data` with a name and a type, ready for `URL.createObjectURL`. */
  readonly file: File;
}

/** This many colors are written sooner than a worker starts. */
const MAX_DIRECT_COLORS = 500;

export async function exportDocument(
  document: PaletteDocument,
  format: WritablePaletteFormat,
  work: WorkOptions,
): Promise<ExportedFile> {
  let written: WrittenPalette;
  if (document.swatches.length <= MAX_DIRECT_COLORS || !HAS_WORKERS) {
    written = writePalette(toPalette(document), format);
  } else {
    const record = await encodeDocument(document, new Pacer(work));
    work.onProgress?.(null);
    written = await withWorker(work.signal, (ask) => ask({ kind: 'write', record, format }));
  }
  const { suffix, mediaType } = EXPORT_FORMATS[format];
  const words = document.name?.slice(0, 80).match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['palette'];
  const file = new File([written.data], words.join('-').toLowerCase() + suffix, { type: mediaType });
  return { data: written.data, warnings: [...written.warnings, ...groupLosses(document)], file };
}

/** A file knows a group only as a name on its colors. */
function groupLosses(document: PaletteDocument): string[] {
  const starts = groupStarts(document);
  const empty = document.groups.filter((_, i) => starts[i] === starts[i + 1]);
  const filled = document.groups.filter((_, i) => starts[i] < starts[i + 1]);
  const joined = filled.filter(({ name }, i) => name === filled[i - 1]?.name);
  const warn = (loss: string, groups: readonly Group[]): string[] => {
    const more = groups.length > 1 ? ` and ${(groups.length - 1).toLocaleString('en')} more` : '';
    return groups.length > 0 ? [`${loss}: ${quoted(groups[0].name ?? 'Ungrouped')}${more}.`] : [];
  };
  return [...warn('Empty groups are left out', empty), ...warn('Neighboring groups of one name become one', joined)];
}
