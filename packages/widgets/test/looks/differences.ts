import { PNG } from 'pngjs';
import type { Sheet } from './page/draw-sheet.ts';

const decode = ({ png }: Sheet) => PNG.sync.read(Buffer.from(png, 'base64'));

/** How many pixels differ between two sheets of the same shots, by the name of the region of the first that they lie in. */
export function differences(before: Sheet, after: Sheet): Map<string, number> {
  const counts = new Map<string, number>();
  if (before.png === after.png) return counts;
  const [first, second] = [decode(before), decode(after)];
  for (let pixel = 0; pixel < first.width * first.height; pixel++) {
    if (first.data.readUInt32LE(pixel * 4) === second.data.readUInt32LE(pixel * 4)) continue;
    const [x, y] = [pixel % first.width, Math.floor(pixel / first.width)];
    const region = before.regions.find(
      ({ left, top, width, height }) => x >= left && x < left + width && y >= top && y < top + height,
    );
    const name = region ? `${region.name} (at ${Math.round(region.left)}, ${Math.round(region.top)})` : 'between shots';
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
}
