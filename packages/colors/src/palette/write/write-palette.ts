import { Color } from '../../color/color.ts';
import { checkChoice, show } from '../../support/checks.ts';
import { exceedsSizeLimit, PALETTE_LIMITS } from '../limits.ts';
import type { PaletteLike, WritablePaletteFormat, WrittenPalette } from '../types.ts';
import { writeAndroid } from './android.ts';
import { writeAse } from './ase.ts';
import { writeCss, writeTailwind } from './css.ts';
import { writeGpl } from './gpl.ts';
import { writeHex } from './hex.ts';
import { Losses, type Source } from './losses.ts';
import { writeOwn } from './own.ts';
import { writeTokens } from './tokens.ts';

const WRITERS: Record<WritablePaletteFormat, (source: Source, losses: Losses) => WrittenPalette['data']> = {
  chromaview: writeOwn,
  css: writeCss,
  tailwind: writeTailwind,
  tokens: writeTokens,
  android: writeAndroid,
  gpl: writeGpl,
  ase: writeAse,
  hex: writeHex,
};

/** Writes a palette. `readPalette` gives the same colors, names and groups back, or `warnings` says what was lost. */
export function writePalette(palette: PaletteLike, format: 'ase'): WrittenPalette<Uint8Array<ArrayBuffer>>;
export function writePalette(
  palette: PaletteLike,
  format: Exclude<WritablePaletteFormat, 'ase'>,
): WrittenPalette<string>;
export function writePalette(palette: PaletteLike, format: WritablePaletteFormat): WrittenPalette;
export function writePalette(palette: PaletteLike, format: WritablePaletteFormat): WrittenPalette {
  const write = WRITERS[checkChoice('A palette format', format, Object.keys(WRITERS) as WritablePaletteFormat[])];
  const source = toSource(palette);
  const losses = new Losses();
  const data = write(source, losses);
  const { warnings } = losses;
  if (source.swatches.length > PALETTE_LIMITS.colors || exceedsSizeLimit(data)) {
    warnings.push('The file is past 32 MB or 1,000,000 colors, so it cannot be opened again. Export it in parts.');
  }
  return { data, warnings };
}

function toSource(palette: PaletteLike): Source {
  if (!Array.isArray(palette?.swatches)) {
    throw new TypeError(`A palette must be { swatches: [{ name, group, color }] }, but is ${show(palette)}.`);
  }
  const swatches = palette.swatches.map((swatch: PaletteLike['swatches'][number]) => ({
    color: Color.from(swatch?.color),
    name: toName("A swatch's name", swatch.name),
    group: toName("A swatch's group", swatch.group),
  }));
  return { name: toName("A palette's name", palette.name), swatches };
}

/** An empty name is no name. */
function toName(what: string, name: string | null | undefined): string | null {
  if (name == null || typeof name === 'string') return name || null;
  throw new TypeError(`${what} must be a string or null, but is ${show(name)}.`);
}
