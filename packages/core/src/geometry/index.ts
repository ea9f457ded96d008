export type { RectLike } from './base-rect.ts';
export type { ScaleToFit } from './fit.ts';
export { NO_INSETS, type Insets } from './insets.ts';
export { Matrix } from './matrix.ts';
export type { NumberArray, Point } from './numbers.ts';
export { Rect } from './rect.ts';
export { Rect2i } from './rect2i.ts';
