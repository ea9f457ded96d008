export { ColorCodec, type ColorJson } from './color-codec.ts';
export { PaletteError, type PaletteErrorCode } from './error.ts';
export { PALETTE_LIMITS } from './limits.ts';
export { readPalette } from './read/read-palette.ts';
export type {
  Palette,
  PaletteFormat,
  PaletteLike,
  ReadPaletteOptions,
  SkippedColor,
  Swatch,
  WritablePaletteFormat,
  WrittenPalette,
} from './types.ts';
export { writePalette } from './write/write-palette.ts';
