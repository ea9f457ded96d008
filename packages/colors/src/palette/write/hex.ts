import { type Losses, type Source, toBytes, toHexDigits } from './losses.ts';

/** RRGGBB or RRGGBBAA, one color a line. */
export function writeHex({ name, swatches }: Source, losses: Losses): string {
  const rows = swatches.map((swatch) => {
    if (swatch.name !== null) losses.add('A .hex file has no names', swatch);
    if (swatch.group !== null) losses.add('A .hex file has no groups', swatch);
    const bytes = toBytes(swatch, losses);
    return toHexDigits(bytes[3] === 255 ? bytes.slice(0, 3) : bytes);
  });
  losses.addTitle('A .hex file', name);
  // Bare rows that all have 8 digits could be Paint.NET's, in which alpha comes first.
  const prefix = rows.every((row) => row.length === 8) ? '#' : '';
  return rows.map((row) => `${prefix}${row}\n`).join('');
}
