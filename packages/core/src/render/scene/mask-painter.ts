import { ColorSpace } from '@chromaview/colors';
import type { PathOp, TextOp } from '../../graphics/display-list.ts';
import { clamp } from '../../support/math.ts';
import type { Slot } from '../gpu/atlas.ts';
import { strokeReach, type Mask, type MaskCache, type Tile } from '../gpu/mask-cache.ts';
import { TILE_HEIGHT, TILE_WIDTH } from '../gpu/mask-rasterizer.ts';
import { FLAT, MASK, WARPED_MASK } from '../shaders/shapes.ts';
import { Box, FAR } from './box.ts';
import type { DrawState } from './draw-state.ts';
import { Frame } from './frame.ts';
import type { PaintWriter } from './paint-writer.ts';
import type { QuadEmitter } from './quad-emitter.ts';

/** Positions within a pixel at which a mask is made. Browsers place glyphs at four too. */
const TEXT_PHASES = 4;
const PATH_PHASES = 16;
/** No glyph reaches further from its origin than this many font sizes, short of marks piled up on purpose. */
const GLYPH_REACH = 4;
/** In perspective all of a mask may be in sight, so it is made no longer than this. */
const LONGEST_IN_PERSPECTIVE = 4096;

const box = new Box();
const transform = { a: 1, b: 0, c: 0, d: 1, x: 0, y: 0 };
const atOrigin = new Frame();
/** From the mask's pixels to the device's. */
const placement = new Frame();
const fromAtlas = new Frame();

/** Draws text and paths as coverage from the atlas, colored by the paint in the shader. */
export class MaskPainter {
  readonly #quads: QuadEmitter;
  readonly #paint: PaintWriter;
  readonly #masks: MaskCache;

  constructor(quads: QuadEmitter, paint: PaintWriter, masks: MaskCache) {
    this.#quads = quads;
    this.#paint = paint;
    this.#masks = masks;
  }

  draw(op: TextOp | PathOp, state: DrawState): void {
    const { frame } = state;
    if (!frame.mapBox(roughBounds(op), box).grow(2).overlaps(state.clip)) return;
    if (op.kind === 'text') atOrigin.copy(frame).translate(op.x, op.y);
    else atOrigin.copy(frame).translate(op.path.left, op.path.top);
    const mask = frame.isAffine ? this.#placeExactly(op) : this.#placeInPerspective(op);
    if (!(mask.right - mask.left + mask.bottom - mask.top < FAR)) return;

    if (!fromAtlas.setInverse(placement)) return;
    fromAtlas.mapBox(state.clip, box);
    if (!frame.isAffine) box.copy(mask);
    if (box.intersect(mask).isEmpty) return;
    const firstColumn = Math.floor((box.left - mask.left) / TILE_WIDTH);
    const columnEnd = Math.ceil((box.right - mask.left) / TILE_WIDTH);
    const rowEnd = Math.ceil((box.bottom - mask.top) / TILE_HEIGHT);
    for (let row = Math.floor((box.top - mask.top) / TILE_HEIGHT); row < rowEnd; row++) {
      for (let column = firstColumn; column < columnEnd; column++) {
        const tile = this.#masks.tile(op, mask, column, row);
        if (tile.coverage) this.#drawCoverage(op, state, mask, tile, tile.coverage);
        if (tile.colors) this.#drawColors(op, state, mask, tile, tile.colors);
      }
    }
  }

  /** Makes the mask under the whole transform, so that each of its texels is a device pixel. */
  #placeExactly(op: TextOp | PathOp): Mask {
    const isText = op.kind === 'text';
    const phases = isText ? TEXT_PHASES : PATH_PHASES;
    // A baseline that runs along the pixel grid lies on it.
    const phasesX = isText && atOrigin.a === 0 ? 1 : phases;
    const phasesY = isText && atOrigin.c === 0 ? 1 : phases;
    const x = Math.round(atOrigin.tx * phasesX) / phasesX;
    const y = Math.round(atOrigin.ty * phasesY) / phasesY;
    placement.set(1, 0, Math.floor(x), 0, 1, Math.floor(y));
    return this.#maskAt(op, atOrigin.a, atOrigin.b, atOrigin.c, atOrigin.d, x - placement.tx, y - placement.ty);
  }

  /** Makes the mask upright, at a scale that changes in steps, so that an animation seldom makes it again. */
  #placeInPerspective(op: TextOp | PathOp): Mask {
    const { left, top, right, bottom } = this.#maskAt(op, 1, 0, 0, 1, 0, 0).extent;
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const stretch = (dx: number, dy: number): number =>
      Math.hypot(
        atOrigin.mapX(x + dx, y + dy) - atOrigin.mapX(x, y),
        atOrigin.mapY(x + dx, y + dy) - atOrigin.mapY(x, y),
      );
    const stepped = 2 ** (Math.ceil(Math.log2(clamp(Math.max(stretch(1, 0), stretch(0, 1)) || 1, 1 / 8, 16)) * 2) / 2);
    const scale = Math.min(stepped, LONGEST_IN_PERSPECTIVE / Math.max(right - left, bottom - top));
    placement.copy(atOrigin).scale(1 / scale, 1 / scale);
    return this.#maskAt(op, scale, 0, 0, scale, 0, 0);
  }

  #maskAt(op: TextOp | PathOp, a: number, b: number, c: number, d: number, x: number, y: number): Mask {
    transform.a = a;
    transform.b = b;
    transform.c = c;
    transform.d = d;
    transform.x = x;
    transform.y = y;
    return this.#masks.get(op, transform);
  }

  /** Places the quad of a tile, and leaves the map from the atlas to the device in `fromAtlas`. */
  #place(state: DrawState, mask: Mask, tile: Tile, slot: Slot): boolean {
    fromAtlas.copy(placement).translate(tile.left - slot.x, tile.top - slot.y);
    slotBox(tile, slot);
    if (!placement.isAffine) return this.#quads.placeWarped(state, fromAtlas, box);
    if (!this.#quads.placeOnGrid(state, fromAtlas.mapBox(box.grow(-1), box))) return false;
    this.#quads.setHull(atOrigin, mask.extent);
    return true;
  }

  #drawCoverage(op: TextOp | PathOp, state: DrawState, mask: Mask, tile: Tile, slot: Slot): void {
    const paint = this.#paint;
    const { values } = paint;
    const isExact = placement.isAffine;
    if (!this.#place(state, mask, tile, slot) || !paint.brush(op.brush, state.alpha, state.frame, isExact ? 2 : 4))
      return;
    values[0] = isExact ? -fromAtlas.tx : slot.x;
    values[1] = isExact ? -fromAtlas.ty : slot.y;
    if (!isExact) {
      values[2] = slot.x + tile.right - tile.left;
      values[3] = slot.y + tile.bottom - tile.top;
    }
    paint.material.shapeTexture = slot.page.texture;
    this.#quads.emit(state, isExact ? MASK : WARPED_MASK);
  }

  /** Color glyphs are an sRGB image, which takes its alpha from the paint. */
  #drawColors({ brush }: TextOp | PathOp, state: DrawState, mask: Mask, tile: Tile, slot: Slot): void {
    const paint = this.#paint;
    if (!this.#place(state, mask, tile, slot) || !paint.fromDevice.setInverse(fromAtlas)) return;
    const picture = { texture: slot.page.texture, space: ColorSpace.get('SRGB') };
    const alpha = state.alpha * (brush.shader ? 1 : brush.color.alpha);
    paint.picture(picture, slotBox(tile, slot), placement.isAffine, brush, alpha, 0);
    this.#quads.emit(state, FLAT);
  }
}

function slotBox(tile: Tile, slot: Slot): Box {
  return box.set(slot.x, slot.y, slot.x + tile.right - tile.left, slot.y + tile.bottom - tile.top);
}

/** Bounds that need no measuring, by which most of what is out of sight is skipped. */
function roughBounds(op: TextOp | PathOp): Box {
  if (op.kind === 'path') return box.copy(op.path).grow(strokeReach(op.stroke) + op.sigma * 3);
  const reach = op.font.size * GLYPH_REACH + Math.abs(op.font.letterSpacing);
  return box.set(op.x, op.y, op.x + reach * op.text.length, op.y).grow(reach + strokeReach(op.stroke));
}
