import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PaletteError, readPalette, type Palette } from '@chromaview/colors/palette';

export const FIXTURES = join(import.meta.dirname, 'fixtures');

export const fixture = (name: string) => readFileSync(join(FIXTURES, name));

/** Each swatch as "name | group | CSS". */
export const rows = ({ swatches }: Palette) => swatches.map((s) => `${s.name} | ${s.group} | ${s.color.toCss()}`);

export function refusal(data: string | Uint8Array): PaletteError {
  try {
    readPalette(data);
  } catch (error) {
    if (error instanceof PaletteError) return error;
    throw error;
  }
  throw new Error('The file was not refused.');
}

/** An .ase file, built with Node's Buffer and none of the writer's code. A color is [name, model, ...floats]. */
export function aseFile(...entries: ({ group: string } | 'end' | [string, string, ...number[]])[]) {
  const number = (value: number, bytes: number) => Buffer.from(value.toString(16).padStart(2 * bytes, '0'), 'hex');
  const name = (text: string) => [number(text.length + 1, 2), Buffer.from(`${text}\0`, 'utf16le').swap16()];
  const block = (type: number, ...parts: Buffer[]) => [
    number(type, 2),
    number(Buffer.concat(parts).length, 4),
    ...parts,
  ];
  const blocks = entries.flatMap((entry) => {
    if (entry === 'end') return block(0xc002);
    if ('group' in entry) return block(0xc001, ...name(entry.group));
    const [label, model, ...values] = entry;
    return block(
      1,
      ...name(label),
      Buffer.from(model),
      Buffer.from(Float32Array.from(values).buffer).swap32(),
      number(2, 2),
    );
  });
  return Buffer.concat([Buffer.from('ASEF'), number(0x10000, 4), number(entries.length, 4), ...blocks]);
}

export const HARBOR_ASE = aseFile(
  { group: '海' },
  ['Deep water', 'RGB ', 12 / 255, 52 / 255, 86 / 255],
  ['Buoy', 'LAB ', 0.65, 40, 52.5],
  'end',
  ['Fog', 'Gray', 0.75],
  ['Ink', 'CMYK', 1, 0.5, 0, 0.2],
);
