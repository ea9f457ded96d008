import type { Pixels } from '@chromaview/colors';
import { EventEmitter } from 'eventemitter3';
import type { Matrix } from '../geometry/matrix.ts';
import { describeValue, requireInstance, requireOneOf } from '../support/checks.ts';
import { fetchBitmap, readBitmap } from './image-decoder.ts';
import { importPixels, shrinkToFit, withParametricCurve, type ImagePixels } from './image-pixels.ts';
import { Shader, TILE_MODES, type TileMode } from './shader.ts';
import { invertLocalMatrix, type MatrixValues } from './transform.ts';

/** How far an `Image` has come. */
export type ImageState = 'loading' | 'ready' | 'failed';

/** `'linear'` is smooth at any scale; `'nearest'` keeps hard pixels. */
export type ImageSampling = 'linear' | 'nearest';

export const SAMPLINGS: readonly ImageSampling[] = ['linear', 'nearest'];

/** The events of an `Image`. */
export interface ImageEvents {
  /** Sent once, when a loading image becomes ready or fails. */
  change: [image: Image];
}

/** Every image. To test with `instanceof` would put the decoder and `convertPixels` into bundles that make no image. */
const images = new WeakSet<object>();

/** Pixels that know their color space. Once ready, an image never changes. */
export class Image extends EventEmitter<ImageEvents> {
  #pixels: ImagePixels | null = null;
  #error: Error | null = null;
  #width = 0;
  #height = 0;

  private constructor() {
    super();
    images.add(this);
  }

  /**
   * Starts loading, and returns an image that can be drawn at once. An embedded color profile is honored.
   * `init` goes to `fetch`: give it a `signal` to cancel, or `credentials`.
   */
  static load(source: string | URL | Blob, init?: RequestInit): Image {
    if (typeof source !== 'string' && !(source instanceof URL) && !(source instanceof Blob)) {
      throw new TypeError(`source must be a URL or a Blob, got ${describeValue(source)}.`);
    }
    const image = new Image();
    void image.#load(source, init);
    return image;
  }

  /** Copies a bitmap, which may be closed afterwards. */
  static fromBitmap(bitmap: ImageBitmap): Image {
    const pixels = readBitmap(requireInstance('bitmap', bitmap, ImageBitmap));
    return new Image().#fill(pixels, bitmap);
  }

  /** Copies raw pixels of any `ColorInfo`, given as for `convertPixels`. */
  static fromPixels(source: Pixels, width: number, height: number): Image {
    const pixels = importPixels(source, width, height);
    return new Image().#fill(pixels, pixels);
  }

  /** Only an image from `load` is ever `'loading'` or `'failed'`. */
  get state(): ImageState {
    return this.#pixels ? 'ready' : this.#error ? 'failed' : 'loading';
  }

  /** Why the image failed, or null. */
  get error(): Error | null {
    return this.#error;
  }

  /** In pixels; 0 until the image is ready. */
  get width(): number {
    return this.#width;
  }

  /** In pixels; 0 until the image is ready. */
  get height(): number {
    return this.#height;
  }

  /** @internal They may be fewer than `width × height`, if the image was too large to keep. */
  get pixels(): ImagePixels | null {
    return this.#pixels;
  }

  /** @internal The pixels as a shader can take them, in a texture no longer than `limit`. Null until they are ready. */
  texturePixels(limit: number): ImagePixels | null {
    return this.#pixels && withParametricCurve(shrinkToFit(this.#pixels, limit));
  }

  /** Resolves when the image is ready, and rejects with `error` if it fails. */
  async whenReady(): Promise<this> {
    if (this.state === 'loading') await new Promise((resolve) => this.once('change', resolve));
    if (this.#error) throw this.#error;
    return this;
  }

  async #load(source: string | URL | Blob, init?: RequestInit): Promise<void> {
    let bitmap: ImageBitmap | undefined;
    try {
      bitmap = await fetchBitmap(source, init);
      this.#fill(readBitmap(bitmap), bitmap);
    } catch (cause) {
      const name = source instanceof File ? source.name : source instanceof Blob ? 'blob' : String(source);
      const reason = cause instanceof Error ? cause.message : String(cause);
      this.#error = new Error(`The image ${describeValue(name)} could not be loaded: ${reason}`, { cause });
    } finally {
      bitmap?.close();
    }
    this.emit('change', this);
  }

  #fill(pixels: ImagePixels, size: { width: number; height: number }): this {
    this.#pixels = pixels;
    this.#width = size.width;
    this.#height = size.height;
    return this;
  }
}

export function requireImage(image: Image): Image {
  if (images.has(image)) return image;
  const wayOut = 'Make one with Image.load, Image.fromBitmap or Image.fromPixels.';
  throw new TypeError(`image must be a Chromaview Image, got ${describeValue(image)}. ${wayOut}`);
}

/** Describes an `ImageShader`. */
export interface ImageShaderOptions {
  /** The image to fill with. */
  readonly image: Image;
  /** `'clamp'` by default. */
  readonly tileModeX?: TileMode;
  /** As `tileModeX` by default. */
  readonly tileModeY?: TileMode;
  /** `'linear'` by default. */
  readonly sampling?: ImageSampling;
  /** Places the image. Without one its top left corner is at the origin, and its pixels are CSS pixels. */
  readonly localMatrix?: Matrix | null;
}

/** Fills any shape, stroke or text with an image. */
export class ImageShader extends Shader {
  /** The image to fill with. */
  readonly image: Image;
  /** What shows to the left and the right of the image. */
  readonly tileModeX: TileMode;
  /** What shows above and below the image. */
  readonly tileModeY: TileMode;
  /** How the image is read between its pixels. */
  readonly sampling: ImageSampling;
  /** @internal Shader space is in the image's pixels. */
  readonly toShaderSpace: MatrixValues;

  constructor({
    image,
    tileModeX = 'clamp',
    tileModeY = tileModeX,
    sampling = 'linear',
    localMatrix,
  }: ImageShaderOptions) {
    super();
    this.image = requireImage(image);
    this.tileModeX = requireOneOf('tileModeX', tileModeX, TILE_MODES);
    this.tileModeY = requireOneOf('tileModeY', tileModeY, TILE_MODES);
    this.sampling = requireOneOf('sampling', sampling, SAMPLINGS);
    this.toShaderSpace = invertLocalMatrix(localMatrix);
  }
}
