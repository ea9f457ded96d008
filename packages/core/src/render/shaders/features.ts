// A program holds only the features that its quads use: a software GPU pays for every line of a shader on every pixel.

/** The vertices carry a point of the shape's own space, which any matrix may have turned, skewed or put in perspective. */
export const WARPED = 1;
export const ROUND_CLIP = 2;
export const MASK_CLIP = 4;
/** The shader blends by itself, with a copy of what lies beneath. */
export const BLENDS = 8;
export const MARKS_GAMUT = 16;
export const CONVERTS = 32;
export const FILTERS = 64;
export const REDUCES_CHROMA = 128;
export const USES_TABLE = 256;
