import { PaletteError, quote } from '../error.ts';
import { checkCount } from '../limits.ts';
import type { Palette } from '../types.ts';
import { Failure, PaletteBuilder } from './builder.ts';
import { contentLines } from './lines.ts';
import { parseChannels } from './values.ts';

/** Reads a Paint Shop Pro palette. A fourth number is alpha, as Aseprite writes it. */
export function readJasc(text: string): Palette {
  const palette = new PaletteBuilder();
  const lines = contentLines(text);
  let line = lines.next().value?.[1] ?? 1;
  const headerNumber = (what: string): number => {
    const [content, number] = lines.next().value ?? ['', line + 1];
    line = number;
    if (/^\d+$/.test(content)) return Number(content);
    throw new PaletteError('malformed', `A JASC palette has ${what} here, not ${quote(content)}.`, line);
  };
  headerNumber('its version, 0100,');
  const declared = headerNumber('its number of colors');
  checkCount(declared, line);

  let count = 0;
  for (const [content, row] of lines) {
    if (/^(?:[#;]|\/\/)/.test(content)) continue;
    const channels = content.split(/\s+/, 5);
    const isRow = channels.length === 3 || channels.length === 4;
    palette.add(
      null,
      null,
      isRow ? parseChannels(channels) : new Failure(`${quote(content)} is not three numbers.`),
      row,
    );
    count++;
  }
  if (count !== declared)
    palette.warn('count', `The header gives ${declared} colors, but the file has ${count}.`, line);
  return palette.build('jasc');
}
