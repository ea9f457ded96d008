import { PaletteError, quote } from '../error.ts';
import { parseAnnotation } from '../annotation.ts';
import type { Palette } from '../types.ts';
import { Failure, PaletteBuilder } from './builder.ts';
import { contentLines } from './lines.ts';
import { parseChannels } from './values.ts';

const RGB_ROW = /^(\S+)\s+(\S+)\s+(\S+)\s*(.*)$/s;
const RGBA_ROW = /^(\S+)\s+(\S+)\s+(\S+)\s+(\S+)\s*(.*)$/s;

/** Reads a GIMP palette, with Aseprite's `Channels: RGBA` and Lospec's title comment. */
export function readGpl(text: string): Palette {
  const palette = new PaletteBuilder();
  let hasAlpha = false;
  let group: string | null = null;
  for (const [content, line] of contentLines(text)) {
    if (/^GIMP\s+Palette/i.test(content)) continue;
    const header = /^(?:#\s*Palette\s+(?=Name))?(Name|Columns|Channels)\s*:\s*(.*)$/is.exec(content);
    if (header) {
      const [key, value] = [header[1].toLowerCase(), header[2]];
      if (key === 'name') palette.name = value || null;
      if (key === 'channels') hasAlpha = channelsHaveAlpha(value, line);
    } else if (content.startsWith('#')) {
      const annotation = parseAnnotation(content.slice(1));
      if (annotation?.key === 'group') group = annotation.value;
      if (annotation?.key === 'palette') palette.name = annotation.value;
      if (annotation?.key === 'name') palette.renameLast(annotation.value);
    } else {
      const row = (hasAlpha ? RGBA_ROW : RGB_ROW).exec(content);
      const color = row
        ? parseChannels(row.slice(1, -1))
        : new Failure(`${quote(content)} is not ${hasAlpha ? 'four' : 'three'} numbers and a name.`);
      palette.add(row?.at(-1) || null, group, color, line);
    }
  }
  return palette.build('gpl');
}

function channelsHaveAlpha(channels: string, line: number): boolean {
  if (/^RGBA?$/i.test(channels)) return channels.length === 4;
  throw new PaletteError('malformed', `The channels ${quote(channels)} are unknown. Use RGB or RGBA.`, line);
}
