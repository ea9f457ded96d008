import type { RectLike } from '../geometry/base-rect.ts';
import type { Canvas } from '../graphics/canvas.ts';
import { SAMPLINGS, type Image, type ImageSampling } from '../graphics/image.ts';
import type { Radii } from '../graphics/radii.ts';
import { requireOneOf, requirePositive } from '../support/checks.ts';
import { requireCornerRadius, outlineOf, resolveRadii, type CornerRadius } from './box.ts';
import { Drawable, type DrawableProps, type Outline } from './drawable.ts';
import { fillPaint } from './scratch-paint.ts';

const FITS = ['fill', 'contain', 'cover', 'none', 'scale-down'] as const;

/** How an image takes to its bounds, as in CSS `object-fit`. */
export type ImageFit = (typeof FITS)[number];

/** The writable properties of `BaseImageDrawable`, where each is described. */
export interface BaseImageDrawableProps extends DrawableProps {
  fit?: ImageFit;
  density?: number;
  sampling?: ImageSampling;
  cornerRadius?: CornerRadius;
}

/** @inline */
export type ImageValues = Required<Omit<BaseImageDrawableProps, keyof DrawableProps>>;

/** What the still and the animated image drawables have in common: how an image is sized, cropped and rounded. */
export abstract class BaseImageDrawable<Shared extends object = object> extends Drawable<Shared & ImageValues> {
  declare readonly $props: BaseImageDrawableProps;

  /** The image that was loading when last seen, and whose arrival will be announced. */
  #awaited: Image | null = null;

  constructor(shared: Shared) {
    super({ ...shared, fit: 'fill', density: 1, sampling: 'linear', cornerRadius: 0 });
  }

  /** `'fill'` by default. With any other, the image is centered and cut off at the bounds. */
  get fit(): ImageFit {
    return this.shared.fit;
  }
  set fit(value: ImageFit) {
    this.#setValue('fit', requireOneOf('fit', value, FITS));
  }

  /** Image pixels to a CSS pixel: 2 for an image that was made for a 2× screen. 1 by default. */
  get density(): number {
    return this.shared.density;
  }
  set density(value: number) {
    this.#setValue('density', requirePositive('density', value));
  }

  /** `'linear'` by default. */
  get sampling(): ImageSampling {
    return this.shared.sampling;
  }
  set sampling(value: ImageSampling) {
    this.#setValue('sampling', requireOneOf('sampling', value, SAMPLINGS));
  }

  /** Rounds the part of the image that shows. */
  get cornerRadius(): CornerRadius {
    return this.shared.cornerRadius;
  }
  set cornerRadius(value: CornerRadius) {
    this.#setValue('cornerRadius', requireCornerRadius(value));
  }

  /** -1 until the image is ready. */
  override get intrinsicWidth(): number {
    const { part } = this;
    return part ? Drawable.scaleFromDensity(part.right - part.left, this.density, 1, true) : -1;
  }

  override get intrinsicHeight(): number {
    const { part } = this;
    return part ? Drawable.scaleFromDensity(part.bottom - part.top, this.density, 1, true) : -1;
  }

  override get outline(): Outline | null {
    const { part } = this;
    return part && outlineOf(this.#place(part).target, this.radii);
  }

  override get canApplyTheme(): boolean {
    return super.canApplyTheme || typeof this.cornerRadius === 'string';
  }

  draw(canvas: Canvas): void {
    const { part, shownImage, isMirrored, sampling } = this;
    if (!part || !shownImage || this.bounds.isEmpty) return;
    const { source, target } = this.#place(part);
    const { left, top, right, bottom } = target;
    const radii = this.#cornersOf(false);
    canvas.save();
    if (isMirrored) canvas.scale(-1, 1, (left + right) / 2, 0);
    const paint = this.applyEffects(fillPaint(null));
    canvas.drawImage(shownImage, left, top, right, bottom, paint, { source, radii, sampling });
    canvas.restore();
  }

  /** @internal The image to draw now, or null. */
  protected abstract get shownImage(): Image | null;

  /** @internal The part of the image to show, in its own pixels; null while there is nothing to show. */
  protected get part(): RectLike | null {
    const image = this.shownImage;
    return image?.state === 'ready' ? { left: 0, top: 0, right: image.width, bottom: image.height } : null;
  }

  /** @internal The box that the image is fitted in. */
  protected get frame(): RectLike {
    return this.bounds;
  }

  /** @internal Whether the corners are as round as they can be, whatever `cornerRadius` says. */
  protected get isFullyRounded(): boolean {
    return false;
  }

  /** @internal The corners as they appear. */
  protected get radii(): Radii {
    return this.#cornersOf(this.isMirrored);
  }

  protected override onSharedChange(): void {
    this.watchShownImage();
  }

  /** @internal Has the owner told when the image arrives, since the intrinsic size changes then. */
  protected watchShownImage(): void {
    const image = this.shownImage;
    if (image === this.#awaited) return;
    this.#awaited?.off('change', this.#onArrival);
    this.#awaited = image?.state === 'loading' ? image.once('change', this.#onArrival) : null;
  }

  readonly #onArrival = (): void => this.invalidateSelf();

  #cornersOf(isMirrored: boolean): Radii {
    return this.isFullyRounded ? Infinity : resolveRadii(this.cornerRadius, this, isMirrored);
  }

  #setValue<Name extends keyof ImageValues>(name: Name, value: ImageValues[Name]): void {
    this.setShared(name, value as (Shared & ImageValues)[Name]);
  }

  #place(part: RectLike): { source: RectLike; target: RectLike } {
    const { frame, fit } = this;
    if (fit === 'fill') return { source: part, target: frame };
    const scaleX = (frame.right - frame.left) / (part.right - part.left);
    const scaleY = (frame.bottom - frame.top) / (part.bottom - part.top);
    const [contain, none] = [Math.min(scaleX, scaleY), 1 / this.density];
    const scale = { contain, cover: Math.max(scaleX, scaleY), none, 'scale-down': Math.min(contain, none) }[fit];
    const x = placeOnAxis(part.left, part.right, frame.left, frame.right, scale);
    const y = placeOnAxis(part.top, part.bottom, frame.top, frame.bottom, scale);
    return {
      source: { left: x.source[0], top: y.source[0], right: x.source[1], bottom: y.source[1] },
      target: { left: x.target[0], top: y.target[0], right: x.target[1], bottom: y.target[1] },
    };
  }
}

/** Centers the scaled range `from..to` in `start..end`, and cuts both down to what overlaps. */
function placeOnAxis(
  from: number,
  to: number,
  start: number,
  end: number,
  scale: number,
): { source: [number, number]; target: [number, number] } {
  const spare = (end - start - (to - from) * scale) / 2;
  if (spare >= 0) return { source: [from, to], target: [start + spare, end - spare] };
  return { source: [from - spare / scale, to + spare / scale], target: [start, end] };
}
