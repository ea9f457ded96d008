import type { Color, Rgb } from '@chromaview/colors';
import type { RectLike } from '../../geometry/base-rect.ts';
import type { TextureSource } from 'pixi.js';
import { AngularGradient, Gradient, RadialGradient } from '../../graphics/gradient.ts';
import { ImageShader } from '../../graphics/image.ts';
import type { Brush } from '../../graphics/paint.ts';
import { TILE_MODES } from '../../graphics/shader.ts';
import type { ColorPipeline } from '../color/color-pipeline.ts';
import type { PixelConversion } from '../color/pixel-conversion.ts';
import type { GradientRamps } from '../gpu/gradient-ramps.ts';
import type { ImageTextures } from '../gpu/image-textures.ts';
import { ANGULAR, IMAGE, LAYER, LINEAR, RADIAL, SOLID, type PaintPart } from '../shaders/paints.ts';
import * as feature from '../shaders/features.ts';
import { Material, type Pass } from './batch.ts';
import { Box, FAR } from './box.ts';
import { Frame } from './frame.ts';

/** A texture and the space of its premultiplied texels. */
export interface Picture {
  readonly texture: TextureSource;
  readonly space: Rgb;
}

const inverse = new Frame();
const local = new Frame();
const subset = new Box();

/** Holds the numbers and the material of the next quad, and fills in the paint's part of them. */
export class PaintWriter {
  /** The numbers of the shape, then those of the paint, up to `end`. */
  readonly values = new Float32Array(64);
  readonly material = new Material();
  /** From device pixels to the paint's own space. */
  readonly fromDevice = new Frame();
  part: PaintPart = SOLID;
  features = 0;
  end = 0;
  pipeline: ColorPipeline;
  readonly #ramps: GradientRamps;
  readonly #images: ImageTextures;

  constructor(pipeline: ColorPipeline, ramps: GradientRamps, images: ImageTextures) {
    this.pipeline = pipeline;
    this.#ramps = ramps;
    this.#images = images;
  }

  /** Writes a further color of a shape, with the brush's filter and alpha. */
  color(color: Color, brush: Brush, alpha: number, at: number): void {
    this.pipeline.write(color, brush.colorFilter, brush.alpha * alpha, this.values, at);
  }

  /** Writes a brush whose shader lies in the space of `frame`. False if there is nothing to draw with. */
  brush(brush: Brush, alpha: number, frame: Frame, at: number): boolean {
    const { shader } = brush;
    if (!shader) {
      this.#begin(SOLID, brush, at + 4);
      this.color(brush.color, brush, alpha, at);
      return true;
    }
    if (!inverse.setInverse(frame)) return false;
    if (shader instanceof ImageShader) return this.#imageShader(shader, brush, alpha, at);
    if (!(shader instanceof Gradient)) return false;

    const { values } = this;
    const isAngular = shader instanceof AngularGradient;
    const { slot, knotCount } = this.#ramps.get(shader, brush.colorFilter, this.pipeline);
    this.#begin(isAngular ? ANGULAR : shader instanceof RadialGradient ? RADIAL : LINEAR, brush, at + 7);
    this.material.paintTexture = slot.page.texture;
    this.fromDevice.setValues(shader.toShaderSpace).concat(inverse);
    values[at] = slot.x;
    values[at + 1] = slot.y;
    values[at + 2] = knotCount;
    values[at + 3] = TILE_MODES.indexOf(shader.tileMode);
    values[at + 4] = brush.alpha * alpha;
    values[at + 5] = isAngular ? shader.tBias : 0;
    values[at + 6] = isAngular ? shader.tScale : 1;
    return true;
  }

  /** Writes the `part` of a picture, in texels. The caller sets `fromDevice`. */
  picture(picture: Picture, part: RectLike, isNearest: boolean, brush: Brush, alpha: number, at: number): void {
    const { values } = this;
    this.#begin(IMAGE, brush, at + 8);
    this.material.paintTexture = picture.texture;
    this.convert(this.pipeline.conversionFor(picture.space, brush.colorFilter));
    values[at] = part.left;
    values[at + 1] = part.top;
    values[at + 2] = part.right;
    values[at + 3] = part.bottom;
    values[at + 4] = brush.alpha * alpha;
    values[at + 5] = Number(isNearest);
    values[at + 6] = values[at + 7] = 0;
  }

  /** Makes the picture just written fade out at the edges of its part, along x, y or both. */
  setDecal(alongX: boolean, alongY: boolean): void {
    this.values[this.end - 2] = Number(alongX);
    this.values[this.end - 1] = Number(alongY);
  }

  layer(pass: Pass, brush: Brush, alpha: number): void {
    this.#begin(LAYER, brush, 1);
    this.material.layer = pass;
    this.convert(this.pipeline.conversionFor(this.pipeline.blending, brush.colorFilter));
    this.values[0] = brush.alpha * alpha;
  }

  /** Sets how the picture or layer just written is converted. */
  convert(conversion: PixelConversion | null): void {
    this.material.conversion = conversion;
    if (conversion) this.features |= feature.CONVERTS;
    if (conversion?.usesTable) this.features |= feature.USES_TABLE;
    if (conversion?.hasFilter) this.features |= feature.FILTERS;
    if (conversion?.reducesChroma) this.features |= feature.REDUCES_CHROMA;
  }

  #imageShader(shader: ImageShader, brush: Brush, alpha: number, at: number): boolean {
    const { image, tileModeX, tileModeY } = shader;
    const picture = this.#images.get(image);
    if (!picture) return false;
    const { width, height } = picture.texture;
    const isDecalX = tileModeX === 'decal';
    const isDecalY = tileModeY === 'decal';
    subset.set(isDecalX ? 0 : -FAR, isDecalY ? 0 : -FAR, isDecalX ? width : FAR, isDecalY ? height : FAR);
    this.picture(picture, subset, shader.sampling === 'nearest', brush, alpha, at);
    this.setDecal(isDecalX, isDecalY);
    this.material.tiling = TILE_MODES.indexOf(tileModeX) + 4 * TILE_MODES.indexOf(tileModeY);
    this.fromDevice.set(width / image.width, 0, 0, 0, height / image.height, 0);
    this.fromDevice.concat(local.setValues(shader.toShaderSpace)).concat(inverse);
    return true;
  }

  #begin(part: PaintPart, { blendMode }: Brush, end: number): void {
    const { material } = this;
    material.shapeTexture = material.paintTexture = material.layer = material.conversion = null;
    material.tiling = 0;
    material.blendMode = blendMode;
    this.part = part;
    this.end = end;
    this.features =
      (blendMode === 'src_over' ? 0 : feature.BLENDS) | (this.pipeline.marksGamut ? feature.MARKS_GAMUT : 0);
  }
}
