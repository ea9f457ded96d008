import type { Color } from '../color/color.ts';

/** One color of a palette. */
export interface Swatch {
  /** As written in the file, or null where the file gives none. */
  readonly name: string | null;
  /** The name of the group that it is in, or null. */
  readonly group: string | null;
  /** In the color space that the file gave it in. */
  readonly color: Color;
}

/** An entry that is meant as a color but gives none. */
export interface SkippedColor {
  /** As written in the file, or null where the file gives none. */
  readonly name: string | null;
  /** A sentence that names the line and the cause. */
  readonly reason: string;
}

/** A format that `writePalette` writes. */
export type WritablePaletteFormat = 'chromaview' | 'css' | 'tailwind' | 'tokens' | 'android' | 'gpl' | 'ase' | 'hex';

/** A format that `readPalette` reads. */
export type PaletteFormat =
  WritablePaletteFormat | 'paintnet' | 'jasc' | 'tokens-studio' | 'material' | 'json' | 'list';

/** What `readPalette` found in a file. */
export interface Palette {
  /** As told from the content. */
  format: PaletteFormat;
  /** The palette's title, where the file has one. */
  name: string | null;
  /** In file order, duplicates included. */
  swatches: Swatch[];
  /** The entries that gave no color, each with the reason. */
  skipped: SkippedColor[];
  /** What had to be assumed or approximated. */
  warnings: string[];
}

/** The options of `readPalette`. */
export interface ReadPaletteOptions {
  /** The encoding of bytes that have no byte-order mark, as a `TextDecoder` label such as `'shift_jis'`. */
  encoding?: string;
}

/** What `writePalette` needs. A `Palette` is one. */
export interface PaletteLike {
  /** The title, for formats that have one. */
  readonly name?: string | null;
  /** The colors in order. A string is read as CSS. */
  readonly swatches: readonly {
    readonly name?: string | null;
    readonly group?: string | null;
    readonly color: Color | string;
  }[];
}

/** The result of `writePalette`. */
export interface WrittenPalette<Data = string | Uint8Array<ArrayBuffer>> {
  /** Bytes for `'ase'`, text for every other format. */
  data: Data;
  /** What the format could not hold. */
  warnings: string[];
}
