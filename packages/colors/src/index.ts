export { ColorSpace, Rgb } from './space/color-space.ts';
export { Connector, type RenderIntent } from './space/connector.ts';
export type { ColorFunction } from './space/conversion.ts';
export type { ColorModel, ColorSpaceName, RgbName } from './space/named-spaces.ts';
export type { RgbOptions } from './space/rgb-definition.ts';
export type { Transfer, TransferCurve, TransferFunctions, TransferParameters } from './space/transfer.ts';
export type { Adaptation, Chromaticity } from './space/white-point.ts';
export type { FloatArray, Triple } from './support/math.ts';

export {
  osColorBalance,
  shiftDisplayP3toSrgb,
  shiftSrgbToDisplayP3,
  type BalanceFunction,
  type BalanceOptions,
} from './color/balance.ts';
export { Color, type ColorLike, type CssOptions } from './color/color.ts';
export type { GamutMapping } from './color/gamut.ts';
export type { HueMethod, MixOptions } from './color/mix.ts';
export type { ColorNotation, Coordinates } from './color/notations.ts';
export { colorVisionMatrix, type ColorVisionDeficiency } from './color/vision.ts';

export { ColorInfo } from './pixels/color-info.ts';
export { ColorMatrix, type ColorMatrixOptions } from './pixels/color-matrix.ts';
export { convertPixels } from './pixels/convert-pixels.ts';
export type { Pixels } from './pixels/pixel-buffer.ts';

export { IccProfileError, type IccProfileErrorCode } from './icc/error.ts';
export { inspectIccProfile, type IccProfileInfo } from './icc/inspect.ts';
export type { IccData } from './icc/profile-bytes.ts';
export { readIccProfile } from './icc/read.ts';
export type { IccCurveType } from './icc/tags.ts';
export { writeIccProfile, type IccWriteOptions } from './icc/write.ts';
