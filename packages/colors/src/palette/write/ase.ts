import { ColorSpace } from '../../space/color-space.ts';
import { ASE_BLOCK, ASE_BLOCK_HEADER_BYTES, ASE_HEADER_BYTES, ASE_SIGNATURE } from '../ase-layout.ts';
import type { Swatch } from '../types.ts';
import type { Losses, Source } from './losses.ts';

/** A name's length is a 16-bit count that includes its closing zero. */
const MAX_NAME_LENGTH = 0xfffe;
/** The model's tag, three floats, and the kind of swatch. */
const COLOR_BYTES = 18;
/** A process color, as opposed to a global or a spot one. */
const PROCESS_COLOR = 2;

interface AseColor {
  model: 'RGB ' | 'LAB ';
  values: readonly number[];
}

interface Block {
  type: number;
  name?: string;
  color?: AseColor;
}

/** Adobe Swatch Exchange: RGB for what fits sRGB, and Lab, which holds any color, for the rest. */
export function writeAse({ name: title, swatches }: Source, losses: Losses): Uint8Array<ArrayBuffer> {
  const blocks: Block[] = [];
  let group: string | null = null;
  for (const swatch of swatches) {
    const fit = (name: string): string => {
      if (name.length > MAX_NAME_LENGTH) losses.add('Names were cut at 65,534 characters', swatch);
      return name.slice(0, MAX_NAME_LENGTH);
    };
    if (swatch.group !== group) {
      if (group !== null) blocks.push({ type: ASE_BLOCK.groupEnd });
      group = swatch.group;
      if (group !== null) blocks.push({ type: ASE_BLOCK.groupStart, name: fit(group) });
    }
    blocks.push({ type: ASE_BLOCK.color, name: fit(swatch.name ?? ''), color: toAseColor(swatch, losses) });
  }
  if (group !== null) blocks.push({ type: ASE_BLOCK.groupEnd });
  losses.addTitle('An .ase file', title);
  return pack(blocks);
}

function toAseColor(swatch: Swatch, losses: Losses): AseColor {
  const { color } = swatch;
  const [srgb, lab] = [ColorSpace.get('SRGB'), ColorSpace.get('CIE_LAB')];
  if (color.alpha < 1) losses.add('An .ase file has no alpha, so translucent colors became opaque', swatch);
  if (color.space !== lab && color.inGamut()) {
    if (color.space !== srgb) losses.add('Colors in other spaces were converted to sRGB', swatch);
    return { model: 'RGB ', values: color.toGamut(srgb, 'clip').components };
  }
  if (color.space !== lab) losses.add('Colors wider than sRGB were converted to Lab', swatch);
  const [lightness, a, b] = color.to(lab).components;
  return { model: 'LAB ', values: [lightness / 100, a, b] };
}

function bodyLength({ name, color }: Block): number {
  return (name === undefined ? 0 : 2 * name.length + 4) + (color ? COLOR_BYTES : 0);
}

function pack(blocks: readonly Block[]): Uint8Array<ArrayBuffer> {
  const length = blocks.reduce((sum, block) => sum + ASE_BLOCK_HEADER_BYTES + bodyLength(block), ASE_HEADER_BYTES);
  const bytes = new Uint8Array(length);
  const view = new DataView(bytes.buffer);
  bytes.set(ASE_SIGNATURE);
  view.setUint16(4, 1);
  view.setUint32(8, blocks.length);
  let offset = ASE_HEADER_BYTES;
  for (const block of blocks) {
    const { type, name, color } = block;
    view.setUint16(offset, type);
    view.setUint32(offset + 2, bodyLength(block));
    const body = offset + ASE_BLOCK_HEADER_BYTES;
    offset = body + bodyLength(block);
    if (name === undefined) continue;
    view.setUint16(body, name.length + 1);
    for (let i = 0; i < name.length; i++) view.setUint16(body + 2 + 2 * i, name.charCodeAt(i));
    if (!color) continue;
    const at = offset - COLOR_BYTES;
    for (let i = 0; i < 4; i++) bytes[at + i] = color.model.charCodeAt(i);
    for (let i = 0; i < 3; i++) view.setFloat32(at + 4 + 4 * i, color.values[i]);
    view.setUint16(offset - 2, PROCESS_COLOR);
  }
  return bytes;
}
