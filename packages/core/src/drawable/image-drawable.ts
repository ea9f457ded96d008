import type { RectLike } from '../geometry/base-rect.ts';
import { Matrix } from '../geometry/matrix.ts';
import type { Canvas } from '../graphics/canvas.ts';
import { Image, ImageShader } from '../graphics/image.ts';
import { TILE_MODES, type TileMode } from '../graphics/shader.ts';
import { describeValue, requireInstance, requireOneOf } from '../support/checks.ts';
import { BaseImageDrawable, type BaseImageDrawableProps } from './base-image-drawable.ts';
import { outlineOf } from './box.ts';
import type { Outline } from './drawable.ts';
import { fillPaint } from './scratch-paint.ts';

/** The writable properties of `ImageDrawable`, where each is described. */
export interface ImageDrawableProps extends BaseImageDrawableProps {
  image?: Image | null;
  sourceRect?: RectLike | null;
  tileMode?: TileMode | null;
}

/** A still image. One that is loading draws nothing, and tells its owner when it is ready or has failed. */
export class ImageDrawable extends BaseImageDrawable<{
  image: Image | null;
  sourceRect: RectLike | null;
  tileMode: TileMode | null;
  circular: boolean;
}> {
  declare readonly $props: ImageDrawableProps;

  constructor(props?: ImageDrawableProps) {
    super({ image: null, sourceRect: null, tileMode: null, circular: false });
    this.set(props);
  }

  /** From `Image.load`, `Image.fromBitmap` or `Image.fromPixels`. */
  get image(): Image | null {
    return this.shared.image;
  }
  set image(value: Image | null) {
    this.setShared('image', value === null ? null : requireInstance('image', value, Image as never));
  }

  /** The part of the image to show, in its own pixels, as for a sprite sheet. Null, the default, is all of it. */
  get sourceRect(): RectLike | null {
    return this.shared.sourceRect;
  }
  set sourceRect(value: RectLike | null) {
    this.setShared('sourceRect', value === null ? null : requireSourceRect(value));
  }

  /** Covers the bounds with the whole image at its own size, from the top left. `fit` and `sourceRect` then rest. */
  get tileMode(): TileMode | null {
    return this.shared.tileMode;
  }
  set tileMode(value: TileMode | null) {
    this.setShared('tileMode', value === null ? null : requireOneOf('tileMode', value, TILE_MODES));
  }

  override get outline(): Outline | null {
    return this.tileMode ? outlineOf(this.frame, this.radii) : super.outline;
  }

  override draw(canvas: Canvas): void {
    const { image, tileMode, sampling, density, isMirrored } = this;
    if (!tileMode) return super.draw(canvas);
    if (image?.state !== 'ready' || this.bounds.isEmpty) return;
    const { left, top, right, bottom } = this.frame;
    const localMatrix = new Matrix();
    localMatrix.preTranslate(isMirrored ? right : left, top);
    localMatrix.preScale((isMirrored ? -1 : 1) / density, 1 / density);
    const shader = new ImageShader({ image, tileModeX: tileMode, sampling, localMatrix });
    canvas.drawRoundRect(left, top, right, bottom, this.radii, this.applyEffects(fillPaint(null, shader)));
  }

  /** @internal */
  protected get shownImage(): Image | null {
    return this.image;
  }

  /** @internal */
  protected override get part(): RectLike | null {
    const whole = super.part;
    return whole && this.sourceRect && !this.tileMode ? this.sourceRect : whole;
  }
}

/** The writable properties of `RoundedImageDrawable`, where each is described. */
export interface RoundedImageDrawableProps extends ImageDrawableProps {
  circular?: boolean;
}

/** An image for a thumbnail or an avatar: by default it covers its bounds and has the theme's `'medium'` corners. */
export class RoundedImageDrawable extends ImageDrawable {
  declare readonly $props: RoundedImageDrawableProps;

  constructor(props?: RoundedImageDrawableProps) {
    super({ fit: 'cover', cornerRadius: 'medium' });
    this.set(props);
  }

  /** Cuts the image to the largest circle in the bounds, whatever `cornerRadius` says. */
  get circular(): boolean {
    return this.shared.circular;
  }
  set circular(value: boolean) {
    this.setShared('circular', value);
  }

  /** @internal */
  protected override get isFullyRounded(): boolean {
    return this.circular;
  }

  /** @internal */
  protected override get frame(): RectLike {
    if (!this.circular) return this.bounds;
    const { width, height } = this.bounds;
    const side = Math.min(width, height);
    const left = this.bounds.left + Math.floor((width - side) / 2);
    const top = this.bounds.top + Math.floor((height - side) / 2);
    return { left, top, right: left + side, bottom: top + side };
  }
}

function requireSourceRect(rect: RectLike): RectLike {
  const { left, top, right, bottom } = rect;
  if (!(Number.isFinite(left + top + right + bottom) && left < right && top < bottom)) {
    throw new RangeError(`sourceRect must be { left, top, right, bottom } with some area, got ${describeValue(rect)}.`);
  }
  return Object.freeze({ left, top, right, bottom });
}
