// What the page and its worker say to each other. Colors cross as JSON, a few at a time.

import type {
  ColorJson,
  Palette,
  PaletteErrorCode,
  WritablePaletteFormat,
  WrittenPalette,
} from '@chromaview/colors/palette';

export type WorkerRequest =
  | { readonly kind: 'read'; readonly source: Blob | string; readonly fileName: string }
  | { readonly kind: 'next' }
  | { readonly kind: 'write'; readonly record: string; readonly format: WritablePaletteFormat };

export type Row = readonly [name: string | null, group: string | null, color: ColorJson];

/** The answer to each kind of request. Readers give only named spaces, except that of the own format, hence `spaces`. */
export interface WorkerAnswers {
  read: Omit<Palette, 'swatches'> & { readonly count: number; readonly spaces: unknown };
  next: readonly Row[];
  write: WrittenPalette;
}

export type WorkerReply =
  | { readonly answer: WorkerAnswers[keyof WorkerAnswers] }
  | { readonly error: string; readonly code?: PaletteErrorCode; readonly line?: number | null };
