// Adobe Swatch Exchange is big-endian: a header, then blocks of a 16-bit type, a 32-bit length and a body.

export const ASE_SIGNATURE: readonly number[] = [0x41, 0x53, 0x45, 0x46];
export const ASE_HEADER_BYTES = 12;
export const ASE_BLOCK_HEADER_BYTES = 6;
export const ASE_BLOCK = Object.freeze({ color: 0x0001, groupStart: 0xc001, groupEnd: 0xc002 });
