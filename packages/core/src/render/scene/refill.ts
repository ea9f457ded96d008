import type { BoxOp, DisplayOp } from '../../graphics/display-list.ts';
import type { Brush } from '../../graphics/paint.ts';

/** The box of `after`, if each list is one plainly filled box and they differ in nothing but the color of the fill. */
export function findRefilledBox(before: readonly DisplayOp[], after: readonly DisplayOp[]): BoxOp | null {
  if (before.length !== 1 || after.length !== 1) return null;
  const old = before[0];
  const box = after[0];
  if (old.kind !== 'box' || box.kind !== 'box') return null;
  const isSameShape =
    old.left === box.left &&
    old.top === box.top &&
    old.right === box.right &&
    old.bottom === box.bottom &&
    old.radii === box.radii &&
    old.snaps === box.snaps &&
    old.stroke === box.stroke &&
    old.borderWidth === box.borderWidth &&
    old.borderColor === box.borderColor;
  return isSameShape && old.brush.alpha === box.brush.alpha && isPlain(old.brush) && isPlain(box.brush) ? box : null;
}

/** A box with an invisible fill is made of other quads, since its middle is left out. */
function isPlain({ color, shader, colorFilter, blendMode }: Brush): boolean {
  return shader === null && colorFilter === null && blendMode === 'src_over' && color.alpha > 0;
}
