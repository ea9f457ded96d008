// What the reader and the writer both know of ICC.1:2022. Every number in a profile is big-endian.
import type { Matrix3 } from '../space/matrix3.ts';
import { adaptationMatrix, xyzOf, type Chromaticity } from '../space/white-point.ts';

/** Places in the header, in bytes. The tag table, with its count first, follows the header. */
export const HEADER = {
  size: 0,
  version: 8,
  deviceClass: 12,
  colorSpace: 16,
  pcs: 20,
  date: 24,
  signature: 36,
  illuminant: 68,
  tagCount: 128,
  tags: 132,
} as const;

/** A row of the tag table: signature, offset and size. */
export const TAG_ENTRY_BYTES = 12;

/** 1 in the s15Fixed16 numbers of matrices and parameters. */
export const FIXED_ONE = 65536;

/** The white of the profile connection space. It differs from the D50 of CSS in the fourth digit. */
export const PCS_WHITE: readonly number[] = [0.9642, 1, 0.8249];

export const COLORANT_TAGS = ['rXYZ', 'gXYZ', 'bXYZ'] as const;
export const CURVE_TAGS = ['rTRC', 'gTRC', 'bTRC'] as const;

/** The transfer characteristics of ITU-T H.273 that a `cicp` tag gives to HDR curves. */
export const CICP_TRANSFERS = { pq: 16, hlg: 18 } as const;

/** The Bradford adaptation from XYZ under a white to the connection space. */
export function adaptationToPcs(white: Chromaticity): Matrix3 {
  return adaptationMatrix('BRADFORD', xyzOf(white), PCS_WHITE);
}
