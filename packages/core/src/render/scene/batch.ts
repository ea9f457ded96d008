import type { TextureSource } from 'pixi.js';
import type { BlendMode } from '../../graphics/blend-mode.ts';
import type { PixelConversion } from '../color/pixel-conversion.ts';
import type { Program } from '../gpu/programs.ts';
import { QuadBuffer } from '../gpu/quad-buffer.ts';
import { Box } from './box.ts';

/** Everything besides the program that two quads must share to be drawn in one call. */
export class Material {
  shapeTexture: TextureSource | null = null;
  paintTexture: TextureSource | null = null;
  /** How `paintTexture` wraps: the index in `TILE_MODES` along x, plus four times that along y. */
  tiling = 0;
  layer: Pass | null = null;
  mask: Pass | null = null;
  conversion: PixelConversion | null = null;
  blendMode: BlendMode = 'src_over';

  copy(other: Material): void {
    this.shapeTexture = other.shapeTexture;
    this.paintTexture = other.paintTexture;
    this.tiling = other.tiling;
    this.layer = other.layer;
    this.mask = other.mask;
    this.conversion = other.conversion;
    this.blendMode = other.blendMode;
  }

  equals(other: Material): boolean {
    return (
      this.shapeTexture === other.shapeTexture &&
      this.paintTexture === other.paintTexture &&
      this.tiling === other.tiling &&
      this.layer === other.layer &&
      this.mask === other.mask &&
      this.conversion === other.conversion &&
      this.blendMode === other.blendMode
    );
  }
}

/** The batches that draw one picture: the surface, a layer, or the mask of a clip. */
export class Pass {
  readonly batches: Batch[] = [];
  /** The device pixels that it touches. */
  readonly bounds = new Box();
}

/** Quads are drawn in layout order, so this many in a row lie close together and their bounds skip most overlap tests. */
const RUN = 32;

/** One draw call. */
export class Batch {
  readonly program: Program;
  readonly material = new Material();
  readonly vertices: QuadBuffer;
  readonly bounds = new Box();
  count = 0;
  /** Whether every quad covers its pixels completely, so that the GPU need not read what lies beneath. */
  isOpaque = true;
  #quadBounds = new Int32Array(RUN * 4);
  readonly #runBounds: Box[] = [];

  constructor(program: Program) {
    this.program = program;
    this.vertices = new QuadBuffer(program);
  }

  reset(material: Material): this {
    this.material.copy(material);
    this.bounds.setEmpty();
    this.count = 0;
    this.isOpaque = true;
    return this;
  }

  /** Notes where a new quad lies, and returns its index. */
  add({ left, top, right, bottom }: Box): number {
    const at = this.count * 4;
    if (at === this.#quadBounds.length) {
      const old = this.#quadBounds;
      this.#quadBounds = new Int32Array(at * 2);
      this.#quadBounds.set(old);
    }
    const all = this.#quadBounds;
    all[at] = left;
    all[at + 1] = top;
    all[at + 2] = right;
    all[at + 3] = bottom;
    const run = (this.#runBounds[Math.floor(this.count / RUN)] ??= new Box());
    if (this.count % RUN === 0) run.setEmpty();
    run.include(left, top, right, bottom);
    this.bounds.include(left, top, right, bottom);
    return this.count++;
  }

  /** Whether the quad at `index` was added with bounds that contain `box`. */
  covers(index: number, box: Box): boolean {
    const all = this.#quadBounds;
    const at = index * 4;
    return all[at] <= box.left && all[at + 1] <= box.top && all[at + 2] >= box.right && all[at + 3] >= box.bottom;
  }

  /** Grows `box` over the quad at `index`. */
  addBoundsTo(index: number, box: Box): void {
    const all = this.#quadBounds;
    box.include(all[index * 4], all[index * 4 + 1], all[index * 4 + 2], all[index * 4 + 3]);
  }

  overlaps(box: Box): boolean {
    if (!this.bounds.overlaps(box)) return false;
    const all = this.#quadBounds;
    const { left, top, right, bottom } = box;
    for (let run = Math.ceil(this.count / RUN) - 1; run >= 0; run--) {
      if (!this.#runBounds[run].overlaps(box)) continue;
      for (let at = run * RUN * 4, end = Math.min(at + RUN * 4, this.count * 4); at < end; at += 4) {
        if (all[at] < right && left < all[at + 2] && all[at + 1] < bottom && top < all[at + 3]) return true;
      }
    }
    return false;
  }
}
