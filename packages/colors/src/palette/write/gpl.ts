import { formatAnnotation } from '../annotation.ts';
import { type Losses, type Source, toBytes } from './losses.ts';

function onOneLine(name: string | null): string {
  return (name ?? '').replace(/[\p{Cc}\p{Cs}\u2028\u2029]+/gu, ' ').trim();
}

/** A GIMP palette, with Aseprite's alpha channel if any color needs it. */
export function writeGpl({ name, swatches }: Source, losses: Losses): string {
  const rows = swatches.map((swatch) => toBytes(swatch, losses));
  const hasAlpha = rows.some((row) => row[3] < 255);
  const lines = ['GIMP Palette'];
  if (hasAlpha) lines.push('Channels: RGBA');
  if (name !== null) lines.push(`Name: ${onOneLine(name)}`);
  lines.push(onOneLine(name) === (name ?? '') ? '#' : `# ${formatAnnotation('palette', name)}`);

  let group: string | null = null;
  for (const [index, swatch] of swatches.entries()) {
    if (swatch.group !== group) lines.push(`# ${formatAnnotation('group', (group = swatch.group))}`);
    if (rows[index][3] < 255) losses.add("Alpha is in Aseprite's RGBA channels, which GIMP does not read", swatch);
    const numbers = rows[index].slice(0, hasAlpha ? 4 : 3).map((byte) => String(byte).padStart(3));
    const label = onOneLine(swatch.name);
    lines.push(numbers.join(' ') + (label && `\t${label}`));
    if (label !== (swatch.name ?? '')) lines.push(`# ${formatAnnotation('name', swatch.name)}`);
  }
  return `${lines.join('\n')}\n`;
}
