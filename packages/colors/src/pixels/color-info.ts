import { checkSpace, ColorSpace } from '../space/color-space.ts';
import { checkInteger } from '../support/checks.ts';
import { IS_LITTLE_ENDIAN, LAYOUTS, type Layout } from './color-types.ts';

const ALPHA_TYPE_NAMES = ['UNKNOWN', 'OPAQUE', 'PREMUL', 'UNPREMUL'];

export function layoutOf(colorType: number): Layout {
  return LAYOUTS[checkInteger('A color type (ColorInfo.CT_*)', colorType, 0, LAYOUTS.length - 1)];
}

/** How to read a pixel: its color type, alpha type and color space. Immutable. */
export class ColorInfo {
  /** Pixels that are not compressed. */
  static readonly COMPRESSION_NONE = 0;
  /** Opaque ETC2 blocks. */
  static readonly COMPRESSION_ETC2_RGB8_UNORM = 1;
  /** Opaque BC1 blocks. */
  static readonly COMPRESSION_BC1_RGB8_UNORM = 2;
  /** BC1 blocks with one bit of alpha. */
  static readonly COMPRESSION_BC1_RGBA8_UNORM = 3;
  /** The number of compression types. */
  static readonly COMPRESSION_COUNT = 4;

  /** Not stated. Only a color type without alpha accepts it. */
  static readonly AT_UNKNOWN = 0;
  /** Every pixel is opaque. */
  static readonly AT_OPAQUE = 1;
  /** The color channels have been multiplied by alpha. */
  static readonly AT_PREMUL = 2;
  /** The color channels are independent of alpha. */
  static readonly AT_UNPREMUL = 3;

  // A packed type has its first channel in the lowest bits; any other lists its channels in memory order.
  /** No layout: such pixels cannot be read or written. */
  static readonly CT_UNKNOWN = 0;
  /** Packed in 16 bits: 5 of blue, 6 of green and 5 of red, from the lowest. */
  static readonly CT_BGR_565 = 1;
  /** A byte of red. */
  static readonly CT_R_8 = 2;
  /** A byte each of red and green. */
  static readonly CT_RG_88 = 3;
  /** A byte each of red, green and blue. */
  static readonly CT_RGB_888 = 4;
  /** A byte each of red, green and blue, and one that is unused. */
  static readonly CT_RGBX_8888 = 5;
  /** A byte each of red, green, blue and alpha, as in `ImageData`. */
  static readonly CT_RGBA_8888 = 6;
  /** A byte each of blue, green, red and alpha. */
  static readonly CT_BGRA_8888 = 7;
  /** Stores values under the sRGB curve, as a GPU's sRGB format does: reading decodes them, and writing encodes. */
  static readonly CT_RGBA_8888_SRGB = 8;
  /** Packed in 32 bits: 10 each of red, green and blue and 2 of alpha, from the lowest. */
  static readonly CT_RGBA_1010102 = 9;
  /** Packed in 32 bits: 10 each of blue, green and red and 2 of alpha, from the lowest. */
  static readonly CT_BGRA_1010102 = 10;
  /** A 16-bit integer of red. */
  static readonly CT_R_16 = 11;
  /** A half float of red. */
  static readonly CT_R_F16 = 12;
  /** A 16-bit integer each of red and green. */
  static readonly CT_RG_1616 = 13;
  /** A half float each of red and green. */
  static readonly CT_RG_F16 = 14;
  /** A 16-bit integer each of red, green, blue and alpha. */
  static readonly CT_RGBA_16161616 = 15;
  /** A half float each of red, green, blue and alpha. */
  static readonly CT_RGBA_F16 = 16;
  /** Half floats that writing limits to 0..1. */
  static readonly CT_RGBA_F16_CLAMPED = 17;
  /** A 32-bit float each of red, green, blue and alpha. */
  static readonly CT_RGBA_F32 = 18;
  /** A byte of alpha. */
  static readonly CT_ALPHA_8 = 19;
  /** A 16-bit integer of alpha. */
  static readonly CT_ALPHA_16 = 20;
  /** A half float of alpha. */
  static readonly CT_ALPHA_F16 = 21;
  /** A byte of gray. */
  static readonly CT_GRAY_8 = 22;
  /** A byte each of gray and alpha. */
  static readonly CT_GRAY_ALPHA_88 = 23;
  /** A byte each of alpha, blue, green and red. */
  static readonly CT_ABGR_8888 = 24;
  /** A byte each of alpha, red, green and blue. */
  static readonly CT_ARGB_8888 = 25;
  /** The number of color types. */
  static readonly CT_COUNT = 26;

  /** The type whose pixels, read through a `Uint32Array` on this machine, have red in the lowest byte. */
  static readonly CT_RGBA_8888_NATIVE: number = IS_LITTLE_ENDIAN ? ColorInfo.CT_RGBA_8888 : ColorInfo.CT_ABGR_8888;
  /** The same with blue in the lowest byte: 0xAARRGGBB. */
  static readonly CT_BGRA_8888_NATIVE: number = IS_LITTLE_ENDIAN ? ColorInfo.CT_BGRA_8888 : ColorInfo.CT_ARGB_8888;
  /** Another name for `CT_BGR_565`. */
  static readonly CT_R5G6B5_UNORM = ColorInfo.CT_BGR_565;
  /** Another name for `CT_RG_88`. */
  static readonly CT_R8G8_UNORM = ColorInfo.CT_RG_88;
  /** Another name for `CT_ALPHA_16`. */
  static readonly CT_A16_UNORM = ColorInfo.CT_ALPHA_16;
  /** Another name for `CT_ALPHA_F16`. */
  static readonly CT_A16_FLOAT = ColorInfo.CT_ALPHA_F16;
  /** Another name for `CT_RG_1616`. */
  static readonly CT_A16G16_UNORM = ColorInfo.CT_RG_1616;
  /** Another name for `CT_RG_F16`. */
  static readonly CT_R16G16_FLOAT = ColorInfo.CT_RG_F16;
  /** Another name for `CT_RGBA_16161616`. */
  static readonly CT_R16G16B16A16_UNORM = ColorInfo.CT_RGBA_16161616;

  /** The layout of a pixel: one of the `CT_*` constants. */
  readonly colorType: number;
  /** As `validateAlphaType` gives it: always `AT_OPAQUE` for a color type without alpha. */
  readonly alphaType: number;
  /** The space that the color channels are in; sRGB by default. */
  readonly colorSpace: ColorSpace;

  constructor(colorType: number, alphaType: number, colorSpace: ColorSpace = ColorSpace.get('SRGB')) {
    this.colorType = colorType;
    this.alphaType = ColorInfo.validateAlphaType(colorType, alphaType);
    this.colorSpace = checkSpace('The color space', colorSpace);
  }

  /** The same as `CT_COUNT`. */
  static get colorTypeCount(): number {
    return LAYOUTS.length;
  }

  /** The size of one pixel of a color type. */
  static bytesPerPixel(colorType: number): number {
    return layoutOf(colorType).bytesPerPixel;
  }

  /** The depth of the deepest channel of a color type. */
  static maxBitsPerChannel(colorType: number): number {
    return Math.max(0, ...layoutOf(colorType).bits);
  }

  /** The alpha type that pixels of a color type really have. Throws if they have alpha and its type is unknown. */
  static validateAlphaType(colorType: number, alphaType: number): number {
    const { name, channels } = layoutOf(colorType);
    checkInteger('An alpha type (ColorInfo.AT_*)', alphaType, 0, ALPHA_TYPE_NAMES.length - 1);
    if (colorType === ColorInfo.CT_UNKNOWN) return ColorInfo.AT_UNKNOWN;
    if (!channels.includes('A')) return ColorInfo.AT_OPAQUE;
    if (alphaType === ColorInfo.AT_UNKNOWN) {
      throw new RangeError(`${name} has alpha, so AT_UNKNOWN will not do. Use AT_OPAQUE, AT_PREMUL or AT_UNPREMUL.`);
    }
    return channels === 'A' && alphaType === ColorInfo.AT_UNPREMUL ? ColorInfo.AT_PREMUL : alphaType;
  }

  /** The channels as bits: red 1, green 2, blue 4, alpha 8 and gray 16. */
  static colorTypeChannelFlags(colorType: number): number {
    const { channels } = layoutOf(colorType);
    return ['R', 'G', 'B', 'A', 'Y'].reduce(
      (flags, channel, bit) => flags | (channels.includes(channel) ? 1 << bit : 0),
      0,
    );
  }

  /** Whether alpha is the only channel of a color type. */
  static colorTypeIsAlphaOnly(colorType: number): boolean {
    return layoutOf(colorType).channels === 'A';
  }

  /** The constant's name without `CT_`. */
  static colorTypeToString(colorType: number): string {
    return layoutOf(colorType).name;
  }

  /** The size of one pixel. */
  get bytesPerPixel(): number {
    return ColorInfo.bytesPerPixel(this.colorType);
  }

  /** Whether the alpha type is `AT_OPAQUE`. */
  get isOpaque(): boolean {
    return this.alphaType === ColorInfo.AT_OPAQUE;
  }

  /** A copy with some parts changed. */
  with(changes: { colorType?: number; alphaType?: number; colorSpace?: ColorSpace }): ColorInfo {
    const { colorType = this.colorType, alphaType = this.alphaType, colorSpace = this.colorSpace } = changes;
    return new ColorInfo(colorType, alphaType, colorSpace);
  }

  /** Whether the color type, the alpha type and the space are all equal. */
  equals(other: unknown): boolean {
    return (
      other instanceof ColorInfo &&
      other.colorType === this.colorType &&
      other.alphaType === this.alphaType &&
      other.colorSpace.equals(this.colorSpace)
    );
  }

  /** The names of the three parts, for messages. */
  toString(): string {
    return `${ColorInfo.colorTypeToString(this.colorType)}, ${ALPHA_TYPE_NAMES[this.alphaType]}, ${this.colorSpace.name}`;
  }
}
