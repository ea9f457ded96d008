import { Color } from '../../color/color.ts';
import { ASE_BLOCK, ASE_BLOCK_HEADER_BYTES, ASE_HEADER_BYTES } from '../ase-layout.ts';
import { PaletteError, quote } from '../error.ts';
import { checkCount, checkDepth } from '../limits.ts';
import type { Palette } from '../types.ts';
import { Failure, PaletteBuilder } from './builder.ts';
import { srgbColor } from './values.ts';

const CHANNEL_COUNTS = new Map([
  ['RGB', 3],
  ['LAB', 3],
  ['GRAY', 1],
  ['CMYK', 4],
]);

interface Block {
  type: number;
  body: DataView;
  offset: number;
}

/** Reads Adobe Swatch Exchange. The format names no RGB space, so its RGB is taken as sRGB. */
export function readAse(bytes: Uint8Array): Palette {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < ASE_HEADER_BYTES) throw cutShort(bytes.length);
  if (view.getUint16(4) !== 1) {
    throw new PaletteError('version', `This .ase file has version ${view.getUint16(4)}. Only version 1 can be read.`);
  }
  let colorCount = 0;
  for (const { type } of blocksOf(view)) if (type === ASE_BLOCK.color) checkCount(++colorCount, null);

  const palette = new PaletteBuilder();
  const groups: (string | null)[] = [];
  let blockCount = 0;
  for (const { type, body, offset } of blocksOf(view)) {
    blockCount++;
    if (type === ASE_BLOCK.color) {
      const { name, end } = readName(body);
      const color = readColor(body, end, name, palette);
      const result = color instanceof Failure ? new Failure(`Byte ${offset}: ${color.reason}`) : color;
      palette.add(name, groups.at(-1) ?? null, result, null);
    } else if (type === ASE_BLOCK.groupStart) {
      checkDepth(groups.push(readName(body).name), null);
    } else if (type === ASE_BLOCK.groupEnd) {
      groups.pop();
    } else if (type !== 0 || body.byteLength > 0) {
      palette.warn('block', `Byte ${offset}: A block of the unknown type ${type} was not read.`, null);
    }
  }
  if (blockCount < view.getUint32(8)) {
    const counts = `The header gives ${view.getUint32(8)} blocks, but the file has ${blockCount}.`;
    palette.warn('count', `${counts} It may have been cut short.`, null);
  }
  return palette.build('ase');
}

function cutShort(offset: number): PaletteError {
  return new PaletteError('malformed', `The .ase file is cut short or damaged at byte ${offset}. Export it again.`);
}

function* blocksOf(view: DataView): Generator<Block, void> {
  const declared = view.getUint32(8);
  for (let offset = ASE_HEADER_BYTES, count = 0; offset < view.byteLength; count++) {
    const start = offset + ASE_BLOCK_HEADER_BYTES;
    const length = start <= view.byteLength ? view.getUint32(offset + 2) : Infinity;
    if (start + length > view.byteLength) {
      // Some tools pad the file after its last block.
      if (count >= declared) return;
      throw cutShort(offset);
    }
    yield { type: view.getUint16(offset), body: new DataView(view.buffer, view.byteOffset + start, length), offset };
    offset = start + length;
  }
}

/** A count of UTF-16 units, then the units, of which the last is a zero. `end` may lie past a damaged block. */
function readName(body: DataView): { name: string | null; end: number } {
  const end = body.byteLength < 2 ? 2 : 2 + 2 * body.getUint16(0);
  if (end > body.byteLength) return { name: null, end };
  const units: number[] = [];
  for (let at = 2; at < end; at += 2) units.push(body.getUint16(at));
  if (units.at(-1) === 0) units.pop();
  return { name: String.fromCharCode(...units) || null, end };
}

function readColor(body: DataView, at: number, name: string | null, palette: PaletteBuilder): Color | Failure {
  const tooShort = new Failure('The block ends before its color does.');
  if (at + 4 > body.byteLength) return tooShort;
  const tag = String.fromCharCode(...new Uint8Array(body.buffer, body.byteOffset + at, 4));
  const model = tag.trim().toUpperCase();
  const count = CHANNEL_COUNTS.get(model);
  if (count === undefined) return new Failure(`The color model ${quote(tag)} is not RGB, LAB, Gray or CMYK.`);
  if (at + 4 + 4 * count > body.byteLength) return tooShort;
  const values = Array.from({ length: count }, (_, i) => shortest(body.getFloat32(at + 4 + 4 * i)));
  if (!values.every(Number.isFinite)) return new Failure(`The values ${values.join(', ')} are not all numbers.`);

  const [a, b, c, black] = values;
  if (model === 'LAB') return Color.fromCoords('lab', [Number((a * 100).toPrecision(9)), b, c]);
  if (model === 'RGB') return srgbColor([a, b, c], 1);
  if (model === 'GRAY') return srgbColor([a, a, a], 1);
  const subject = name === null ? 'A color' : quote(name);
  palette.warn('cmyk', `${subject} is CMYK. With no printer profile, its sRGB value is only an estimate.`, null);
  return srgbColor([(1 - a) * (1 - black), (1 - b) * (1 - black), (1 - c) * (1 - black)], 1);
}

/** The decimal that a 32-bit float stands for: 0.15, not 0.15000000596. */
function shortest(value: number): number {
  const short = Number(value.toPrecision(7));
  return Math.fround(short) === value ? short : value;
}
