import type { Canvas, Drawable, Paint, RectLike, StatefulColor } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import { centered, DOT } from './boxes.ts';

/** Rows of dots, where `#` is painted. */
export type Sprite = readonly string[];

// prettier-ignore
export const CHECK: Sprite = [
  '......#',
  '.....##',
  '#...##.',
  '##.##..',
  '.###...',
  '..#....',
];
// prettier-ignore
export const SMALL_CHECK: Sprite = [
  '....#',
  '...##',
  '#.##.',
  '###..',
  '.#...',
];
// prettier-ignore
export const CROSS: Sprite = [
  '##...##',
  '###.###',
  '.#####.',
  '..###..',
  '.#####.',
  '###.###',
  '##...##',
];
// prettier-ignore
export const BROKEN_PICTURE: Sprite = [
  '######..##',
  '#.......##',
  '#.##..#..#',
  '#.##.....#',
  '#....#...#',
  '#...###..#',
  '#..#####.#',
  '##..######',
];
export const DASH: Sprite = ['#####'];
export const EXCLAMATION: Sprite = ['#', '#', '#', '.', '#'];
export const DOWN: Sprite = ['#######', '.#####.', '..###..', '...#...'];
export const UP: Sprite = DOWN.toReversed();
export const SMALL_DOWN: Sprite = DOWN.slice(1);
export const SMALL_UP: Sprite = SMALL_DOWN.toReversed();
export const RIGHT: Sprite = ['#...', '##..', '###.', '####', '###.', '##..', '#...'];
export const LEFT: Sprite = RIGHT.map((row) => row.split('').toReversed().join(''));

/** A diamond that is an odd number of dots across. A hollow one is its outermost dots. */
export function diamond(dots: number, isHollow = false): Sprite {
  const reach = Math.max(0, Math.floor((dots - 1) / 2));
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, index) => Math.abs(index - reach));
  return offsets.map((y) => offsets.map((x) => (x + y === reach || (x + y < reach && !isHollow) ? '#' : '.')).join(''));
}

/** Draws a sprite in the middle of a box. It is never scaled, so that all dots are of one size. */
export function drawSprite(canvas: Canvas, sprite: Sprite, box: RectLike, paint: Paint): void {
  const { left, top } = centered(box, sprite[0].length * DOT, sprite.length * DOT);
  sprite.forEach((row, y) => {
    for (const { index, 0: run } of row.matchAll(/#+/g)) {
      const x = left + index * DOT;
      canvas.drawRect(x, top + y * DOT, x + run.length * DOT, top + (y + 1) * DOT, paint);
    }
  });
}

/** A part that is one sprite, or another from right to left. */
export function spritePart(sprite: Sprite, color: StatefulColor, mirrored = sprite): Drawable {
  return drawnPart((canvas, part) => drawSprite(canvas, part.isRtl ? mirrored : sprite, part.bounds, part.fill(color)));
}
