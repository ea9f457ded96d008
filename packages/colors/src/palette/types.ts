import type { Color } from '../color/color.ts';

export interface Swatch {
  /** As written in the file, or null where the file gives none. */
  readonly name: string | null;
  readonly group: string | null;
  readonly color: Color;
}

/** An entry that is meant as a color but gives none. */
export interface SkippedColor {
  readonly name: string | null;
  /** A sentence that names the line and the cause. */
  readonly reason: string;
}

export type WritablePaletteFormat = 'chromaview' | 'css' | 'tailwind' | 'tokens' | 'android' | 'gpl' | 'ase' | 'hex';

export type PaletteFormat =
  WritablePaletteFormat | 'paintnet' | 'jasc' | 'tokens-studio' | 'material' | 'json' | 'list';

export interface Palette {
  format: PaletteFormat;
  /** The palette's title, where the file has one. */
  name: string | null;
  /** In file order, duplicates included. */
  swatches: Swatch[];
  skipped: SkippedColor[];
  /** What had to be assumed or approximated. */
  warnings: string[];
}

export interface ReadPaletteOptions {
  /** The encoding of bytes that have no byte-order mark, as a `TextDecoder` label such as `'shift_jis'`. */
  encoding?: string;
}

/** What `writePalette` needs. A `Palette` is one. */
export interface PaletteInput {
  readonly name?: string | null;
  readonly swatches: readonly {
    readonly name?: string | null;
    readonly group?: string | null;
    readonly color: Color | string;
  }[];
}

export interface WrittenPalette<Data = string | Uint8Array<ArrayBuffer>> {
  /** Bytes for `'ase'`, text for every other format. */
  data: Data;
  /** What the format could not hold. */
  warnings: string[];
}
