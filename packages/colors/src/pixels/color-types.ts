/** How one channel is stored: unsigned bits that map to 0..1, or a float of that size. */
export type Storage = 'unorm' | 'float';

/** The memory layout of a color type. Values wider than a byte are little-endian. */
export interface Layout {
  readonly name: string;
  /** One letter a channel from the lowest bits up: R, G, B, A, Y for gray or X for padding. */
  readonly channels: string;
  readonly bits: readonly number[];
  readonly storage: Storage;
  readonly bytesPerPixel: number;
}

function layout(name: string, channels: string, widths: number | number[], storage: Storage = 'unorm'): Layout {
  const bits = typeof widths === 'number' ? Array.from(channels, () => widths) : widths;
  return { name, channels, bits, storage, bytesPerPixel: bits.reduce((sum, width) => sum + width, 0) / 8 };
}

/** Indexed by color type. */
export const LAYOUTS: readonly Layout[] = [
  layout('UNKNOWN', '', 0),
  layout('BGR_565', 'BGR', [5, 6, 5]),
  layout('R_8', 'R', 8),
  layout('RG_88', 'RG', 8),
  layout('RGB_888', 'RGB', 8),
  layout('RGBX_8888', 'RGBX', 8),
  layout('RGBA_8888', 'RGBA', 8),
  layout('BGRA_8888', 'BGRA', 8),
  layout('RGBA_8888_SRGB', 'RGBA', 8),
  layout('RGBA_1010102', 'RGBA', [10, 10, 10, 2]),
  layout('BGRA_1010102', 'BGRA', [10, 10, 10, 2]),
  layout('R_16', 'R', 16),
  layout('R_F16', 'R', 16, 'float'),
  layout('RG_1616', 'RG', 16),
  layout('RG_F16', 'RG', 16, 'float'),
  layout('RGBA_16161616', 'RGBA', 16),
  layout('RGBA_F16', 'RGBA', 16, 'float'),
  layout('RGBA_F16_CLAMPED', 'RGBA', 16, 'float'),
  layout('RGBA_F32', 'RGBA', 32, 'float'),
  layout('ALPHA_8', 'A', 8),
  layout('ALPHA_16', 'A', 16),
  layout('ALPHA_F16', 'A', 16, 'float'),
  layout('GRAY_8', 'Y', 8),
  layout('GRAY_ALPHA_88', 'YA', 8),
  layout('ABGR_8888', 'ABGR', 8),
  layout('ARGB_8888', 'ARGB', 8),
];

export const IS_LITTLE_ENDIAN: boolean = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** A channel's place in an RGBA pixel. Gray takes that of red, and padding that of alpha. */
export function slotOf(channel: string): number {
  return channel === 'Y' ? 0 : channel === 'X' ? 3 : 'RGBA'.indexOf(channel);
}
