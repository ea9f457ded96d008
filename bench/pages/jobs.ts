// What both sides are asked to show. The pages draw from these numbers, and the checks compare screenshots with them.

/** In CSS pixels, at a pixel ratio of 1. */
export const PAGE = { width: 1000, height: 800 } as const;

/** Rounded boxes with a black border of 1 px, which fill rows of the page's width. */
export interface Grid {
  readonly count: number;
  readonly width: number;
  readonly height: number;
  readonly radius: number;
}

/** It covers the page. */
export const GRID: Grid = { count: 5000, width: 10, height: 16, radius: 3 };

/** Boxes so small that 50,000 are in sight. */
export function fineGrid(count: number): Grid {
  return { count, width: 4, height: 4, radius: 1 };
}

export function placeOf({ width, height }: Grid, index: number): { x: number; y: number } {
  const columns = PAGE.width / width;
  return { x: (index % columns) * width, y: Math.floor(index / columns) * height };
}

/** Colors from all over sRGB, as 0xRRGGBB. */
export const PALETTE = Array.from({ length: 1024 }, (_, index) => Math.imul(index + 1, 0x9e3779b1) >>> 8);

/** Which color of the palette a box has. Neighbors differ, and so do one box's colors in consecutive frames. */
export function entryOf(index: number, frame: number): number {
  return (index + frame * 389) % PALETTE.length;
}

export function colorOf(index: number, frame: number): number {
  return PALETTE[entryOf(index, frame)];
}

/** The box that changes in a frame in which only one does. */
export function changedIn(grid: Grid, frame: number): number {
  return (frame * 1237) % grid.count;
}

export const LIST = { width: 400, height: 600, rowHeight: 32, step: 40, fontSize: 14, font: 'sans-serif' } as const;
export const SWATCH = { left: 8, top: 4, size: 24, radius: 4, gap: 8 } as const;

/** Each opening of a list has other labels, so that none is found in a cache. */
export function labelOf(index: number, opening: number): string {
  return `Color ${index} #${colorOf(index, opening).toString(16).padStart(6, '0')}`;
}
