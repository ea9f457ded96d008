import type { RectLike } from '../../geometry/base-rect.ts';
import type { WebGLRenderer } from 'pixi.js';
import type { PathOp, TextOp } from '../../graphics/display-list.ts';
import type { Stroke } from '../../graphics/paint.ts';
import { Atlas, type Slot } from './atlas.ts';
import { MaskRasterizer, TILE_HEIGHT, TILE_WIDTH, type MaskTransform } from './mask-rasterizer.ts';

/** The ink in one tile of a mask, in the mask's pixels, with a clear border of one. */
export interface Tile extends RectLike {
  readonly coverage: Slot | null;
  readonly colors: Slot | null;
}

/** A text or a path at one scale, angle and offset within a pixel. Its edges are whole pixels from its origin. */
export interface Mask extends MaskTransform, RectLike {
  /** What it covers in canvas units, from its origin. */
  readonly extent: RectLike;
  readonly tiles: Map<number, Tile>;
  lastUse: number;
  isDropped: boolean;
}

const PAGE_WIDTH = 2048;
const PAGE_HEIGHT = 1024;
const FEWEST_PAGES = 3;
/** Masks that are out of sight are forgotten beyond this many, which bounds the heap as the atlas bounds the GPU. */
const SPARE_MASKS = 1024;
const EMPTY_TILE: Tile = { left: 0, top: 0, right: 0, bottom: 0, coverage: null, colors: null };

/** How far a stroke can reach from its outline, in canvas units. */
export function strokeReach(stroke: Stroke | null): number {
  return stroke ? (stroke.width / 2) * Math.max(Math.SQRT2, stroke.join === 'miter' ? stroke.miter : 0) : 0;
}

/** Caches rasterized text and paths by content, so that recoloring, moving and recording again cost no rasterizing. */
export class MaskCache {
  readonly #coverage: Atlas;
  readonly #colors: Atlas;
  readonly #rasterizer = new MaskRasterizer();
  readonly #masks = new Map<string, Mask>();
  /** Spares an operation that is drawn in frame after frame the making of its key. */
  readonly #lastMasks = new WeakMap<TextOp | PathOp, Mask>();
  #picture = 0;
  #sweepAt = SPARE_MASKS;

  constructor(renderer: WebGLRenderer) {
    this.#coverage = new Atlas(renderer, 'r8unorm', PAGE_WIDTH, PAGE_HEIGHT, FEWEST_PAGES);
    this.#colors = new Atlas(renderer, 'rgba8unorm', PAGE_WIDTH / 2, PAGE_HEIGHT, FEWEST_PAGES);
  }

  /** The atlases may hold three times the surface's area in pixels. */
  beginPicture(area: number): void {
    const pages = Math.max(FEWEST_PAGES, Math.ceil((3 * area) / (PAGE_WIDTH * PAGE_HEIGHT)));
    this.#coverage.pageLimit = this.#colors.pageLimit = pages;
    this.#coverage.beginPicture();
    this.#colors.beginPicture();
    if (this.#masks.size > this.#sweepAt) this.#dropUnusedSince(this.#picture);
    this.#picture++;
  }

  /** The mask of `op` under a transform, which is copied. */
  get(op: TextOp | PathOp, transform: MaskTransform): Mask {
    let mask = this.#lastMasks.get(op);
    if (!mask || mask.isDropped || !isSameTransform(mask, transform)) {
      const key = keyOf(op, transform);
      mask = this.#masks.get(key);
      if (!mask) this.#masks.set(key, (mask = this.#measure(op, transform)));
      this.#lastMasks.set(op, mask);
    }
    mask.lastUse = this.#picture;
    return mask;
  }

  /** A tile, counted from the mask's top left, which stays in the atlas for the current picture. */
  tile(op: TextOp | PathOp, mask: Mask, column: number, row: number): Tile {
    const key = row * Math.ceil((mask.right - mask.left) / TILE_WIDTH) + column;
    const known = mask.tiles.get(key);
    if (known && (!known.coverage || this.#coverage.use(known.coverage))) {
      if (!known.colors || this.#colors.use(known.colors)) return known;
    }
    const [left, top] = [mask.left + column * TILE_WIDTH, mask.top + row * TILE_HEIGHT];
    const [right, bottom] = [Math.min(left + TILE_WIDTH, mask.right), Math.min(top + TILE_HEIGHT, mask.bottom)];
    const raster = left < right && top < bottom && this.#rasterizer.rasterize(op, mask, { left, top, right, bottom });
    const tile = !raster
      ? EMPTY_TILE
      : {
          left: raster.left,
          top: raster.top,
          right: raster.left + raster.usedWidth,
          bottom: raster.top + raster.height,
          coverage: raster.coverage && this.#coverage.add(raster.width, raster.height, raster.coverage),
          colors: raster.colors && this.#colors.add(raster.width, raster.height, raster.colors),
        };
    mask.tiles.set(key, tile);
    return tile;
  }

  clear(): void {
    this.#coverage.clear();
    this.#colors.clear();
    this.#rasterizer.reset();
    this.#dropUnusedSince(Infinity);
  }

  #dropUnusedSince(picture: number): void {
    for (const [key, mask] of this.#masks) {
      mask.isDropped = mask.lastUse < picture;
      if (mask.isDropped) this.#masks.delete(key);
    }
    this.#sweepAt = this.#masks.size + SPARE_MASKS;
  }

  #measure(op: TextOp | PathOp, { a, b, c, d, x, y }: MaskTransform): Mask {
    const ink =
      op.kind === 'text'
        ? this.#rasterizer.measure(op)
        : { left: 0, top: 0, right: op.path.right - op.path.left, bottom: op.path.bottom - op.path.top };
    const reach = strokeReach(op.stroke) + (op.kind === 'path' ? op.sigma * 3 : 0);
    const extent = {
      left: ink.left - reach,
      top: ink.top - reach,
      right: ink.right + reach,
      bottom: ink.bottom + reach,
    };
    const span = (alongX: number, alongY: number, pick: typeof Math.min): number =>
      pick(alongX * extent.left, alongX * extent.right) + pick(alongY * extent.top, alongY * extent.bottom);
    const [left, top] = [Math.floor(span(a, b, Math.min) + x) - 1, Math.floor(span(c, d, Math.min) + y) - 1];
    const [right, bottom] = [Math.ceil(span(a, b, Math.max) + x) + 1, Math.ceil(span(c, d, Math.max) + y) + 1];
    return { a, b, c, d, x, y, left, top, right, bottom, extent, tiles: new Map(), lastUse: 0, isDropped: false };
  }
}

function isSameTransform(p: MaskTransform, q: MaskTransform): boolean {
  return p.a === q.a && p.b === q.b && p.c === q.c && p.d === q.d && p.x === q.x && p.y === q.y;
}

function keyOf(op: TextOp | PathOp, { a, b, c, d, x, y }: MaskTransform): string {
  const content = op.kind === 'text' ? `${op.direction} ${op.font.key}\n${op.text}` : `${op.sigma} ${op.path.key}`;
  return `${a} ${b} ${c} ${d} ${x} ${y} ${op.stroke ? JSON.stringify(op.stroke) : ''} ${content}`;
}
