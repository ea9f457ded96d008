import { Drawable, Image, ImageDrawable } from '@chromaview/core';
import { MeasureSpec, ShapeDrawable, View } from '@chromaview/core';
import type { Canvas, CornerRadius, ImageFit, ImageState, Outline, Semantics } from '@chromaview/core';
import type { ViewEvents, ViewProps } from '@chromaview/core';
import { describeValue, requireCornerRadius, requireText, Styler } from '@chromaview/core/kit';
import { roomIn } from './caption.ts';
import { drawPart } from './exact-part.ts';
import { imageViewStyle } from './image-view-style.ts';

/** An address or a file to load, an `Image`, or any drawable. */
export type ImageViewSource = string | URL | Blob | Image | Drawable;

/** The events of `ImageView`. An image that had already loaded or failed when it was assigned sends neither. */
export interface ImageViewEvents extends ViewEvents {
  /** The source has loaded. */
  load: Image;
  /** The source could not be loaded. */
  error: Error;
}

/** The writable properties of `ImageView`, where each is described. */
export interface ImageViewProps extends ViewProps {
  source?: ImageViewSource | null;
  fit?: ImageFit;
  density?: number;
  cornerRadius?: CornerRadius;
  errorText?: string;
  onLoad?: (image: Image) => void;
  onError?: (error: Error) => void;
}

/** Shows an image, with a placeholder while it loads and a sign if it fails. Without a `label` it is decoration. */
export class ImageView extends View {
  declare readonly $props: ImageViewProps;
  declare readonly $events: ImageViewEvents;

  readonly #picture = new ImageDrawable({ fit: 'contain' });
  /** The rounded box inside the padding. It is measured, and never drawn. */
  readonly #plate = new ShapeDrawable();
  readonly #styler = new Styler(this, imageViewStyle, {
    own: () => ({ cornerRadius: this.#cornerRadius }),
    onChange: ({ cornerRadius }) => (this.#picture.cornerRadius = this.#plate.cornerRadius = cornerRadius),
  });
  #cornerRadius: CornerRadius | null = null;
  #source: ImageViewSource | null = null;
  #custom: Drawable | null = null;
  #errorText = 'The image could not be loaded.';
  #measuredFor = { width: -1, height: -1 };

  constructor(props?: ImageViewProps) {
    super();
    this.replaceDrawable(null, this.#picture);
    this.replaceDrawable(null, this.#plate);
    this.set(props);
    this.#styler.start();
  }

  /** Assigning another while one loads forgets the first. Assigning an address that failed tries it again. */
  get source(): ImageViewSource | null {
    return this.#source;
  }
  set source(source: ImageViewSource | null) {
    if (source === this.#source && this.state !== 'failed') return;
    const image = imageOf(source);
    this.image?.off('change', this.#onSettled);
    this.#source = source;
    this.#custom = this.replaceDrawable(this.#custom, source instanceof Drawable ? source : null);
    this.#picture.image = image;
    if (image?.state === 'loading') image.once('change', this.#onSettled);
    this.#showState();
  }

  /** The image behind `source`. Null for a drawable. */
  get image(): Image | null {
    return this.#picture.image;
  }

  /** `'empty'` without a source. */
  get state(): ImageState | 'empty' {
    return this.image?.state ?? (this.#custom ? 'ready' : 'empty');
  }

  /** As in CSS `object-fit`; `'contain'` at first. */
  get fit(): ImageFit {
    return this.#picture.fit;
  }
  set fit(fit: ImageFit) {
    this.#picture.fit = fit;
  }

  /** How many of the image's pixels make a CSS pixel; 1 at first. */
  get density(): number {
    return this.#picture.density;
  }
  set density(density: number) {
    this.#picture.density = density;
  }

  /** Rounds the image and the placeholder. The style's at first, which is 0 by default. */
  get cornerRadius(): CornerRadius {
    return this.#styler.style.cornerRadius;
  }
  set cornerRadius(radius: CornerRadius | null) {
    this.#cornerRadius = radius === null ? null : requireCornerRadius(radius);
    this.#styler.refresh();
  }

  /** What a screen reader says after the label when the image has failed. */
  get errorText(): string {
    return this.#errorText;
  }
  set errorText(text: string) {
    this.#errorText = requireText('errorText', text);
    this.invalidateSemantics();
  }

  override get outline(): Outline | null {
    this.#fitPlate();
    return super.outline ?? this.#plate.outline;
  }

  override invalidateDrawable(who: Drawable): void {
    super.invalidateDrawable(who);
    const { width, height } = this.#naturalSize;
    if (width !== this.#measuredFor.width || height !== this.#measuredFor.height) this.requestLayout();
  }

  /** A side that is left free keeps the image's proportions. */
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { width, height } = (this.#measuredFor = this.#naturalSize);
    const { left, top, right, bottom } = this.padding;
    if (width === 0 || height === 0) return this.setContentSize(width, height, widthSpec, heightSpec);
    const across = Math.max(0, roomIn(widthSpec) - left - right) / width;
    const down = Math.max(0, roomIn(heightSpec) - top - bottom) / height;
    const isFixed = [widthSpec, heightSpec].some((spec) => MeasureSpec.getMode(spec) === MeasureSpec.EXACTLY);
    const scale = Math.min(across, down, isFixed ? Infinity : 1);
    this.setContentSize(Math.round(width * scale), Math.round(height * scale), widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    this.#fitPlate();
    const box = this.#plate.bounds;
    if (this.#showsPlaceholder) {
      drawPart(canvas, this.#styler.part('placeholder'), box);
      const icon = this.#styler.part(this.state === 'loading' ? 'loadingIcon' : 'errorIcon');
      const side = Math.min(this.#styler.style.iconSize, box.width, box.height);
      if (icon) this.#drawCentered(canvas, icon, side, side);
    } else if (this.#custom) this.#drawCustom(canvas, this.#custom);
    else this.#drawCentered(canvas, this.#picture, box.width, box.height);
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    if (this.state === 'loading') semantics.busy = true;
    if (this.state === 'failed') semantics.description = this.#errorText;
  }

  get #showsPlaceholder(): boolean {
    return this.state === 'loading' || this.state === 'failed';
  }

  get #naturalSize(): { width: number; height: number } {
    if (this.#showsPlaceholder) {
      const { placeholderSize } = this.#styler.style;
      return { width: placeholderSize, height: placeholderSize };
    }
    const { intrinsicWidth, intrinsicHeight } = this.#custom ?? this.#picture;
    return { width: Math.max(0, intrinsicWidth), height: Math.max(0, intrinsicHeight) };
  }

  readonly #onSettled = (image: Image): void => {
    this.#showState();
    if (image.error) this.emit('error', image.error);
    else this.emit('load', image);
  };

  #showState(): void {
    this.requestLayout();
    this.invalidate();
    this.invalidateSemantics();
  }

  #fitPlate(): void {
    const { left, top, right, bottom } = this.padding;
    this.#plate.setBounds(left, top, Math.max(left, this.width - right), Math.max(top, this.height - bottom));
  }

  #drawCustom(canvas: Canvas, drawable: Drawable): void {
    const { outline, bounds } = this.#plate;
    const { width, height } = this.#naturalSize;
    if (outline)
      canvas.clipRoundRect(bounds.left, bounds.top, bounds.right, bounds.bottom, outline.radii ?? outline.radius);
    if (this.fit === 'fill' || width * height === 0)
      return this.#drawCentered(canvas, drawable, bounds.width, bounds.height);
    const ratios = [bounds.width / width, bounds.height / height];
    const contain = Math.min(...ratios);
    const scale = { contain, cover: Math.max(...ratios), none: 1, 'scale-down': Math.min(1, contain) }[this.fit];
    this.#drawCentered(canvas, drawable, Math.round(width * scale), Math.round(height * scale));
  }

  #drawCentered(canvas: Canvas, drawable: Drawable, width: number, height: number): void {
    const box = this.#plate.bounds;
    const [left, top] = [
      box.left + Math.round((box.width - width) / 2),
      box.top + Math.round((box.height - height) / 2),
    ];
    drawable.setBounds(left, top, left + width, top + height);
    drawable.draw(canvas);
  }
}

function imageOf(source: ImageViewSource | null): Image | null {
  if (source === null || source instanceof Drawable) return null;
  if (source instanceof Image) return source;
  if (typeof source === 'string' || source instanceof URL || source instanceof Blob) return Image.load(source);
  throw new TypeError(`source must be an address, a Blob, an Image, a Drawable or null, got ${describeValue(source)}.`);
}
