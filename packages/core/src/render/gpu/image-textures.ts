import type { Rgb } from '@chromaview/colors';
import type { TextureSource, WebGLRenderer } from 'pixi.js';
import type { Image } from '../../graphics/image.ts';
import { createTexture, upload } from './textures.ts';

interface Entry {
  readonly texture: TextureSource;
  readonly space: Rgb;
  readonly bytes: number;
  lastUse: number;
}

/** Textures of images that are out of sight are kept up to this size in all, for when they come back. */
const SPARE_BYTES = 64 * 2 ** 20;

/** Uploads images in their own spaces, so that a change of display uploads nothing. */
export class ImageTextures {
  readonly #entries = new Set<Entry>();
  readonly #entryOf = new WeakMap<Image, Entry>();
  /** An image that the program has dropped cannot come back, so its texture is not kept as a spare. */
  readonly #dropped = new FinalizationRegistry<Entry>((entry) => this.#free(entry));
  readonly #awaited = new Set<Image>();
  readonly #renderer: WebGLRenderer;
  readonly #onArrival: () => void;
  #picture = 0;

  /** `onArrival` is called when an image that was drawn while it was loading has become ready. */
  constructor(renderer: WebGLRenderer, onArrival: () => void) {
    this.#renderer = renderer;
    this.#onArrival = onArrival;
  }

  /** Null while the image is loading, and if it failed. */
  get(image: Image): Entry | null {
    const known = this.#entryOf.get(image);
    const entry = known && this.#entries.has(known) ? known : this.#upload(image);
    if (entry) entry.lastUse = this.#picture;
    return entry;
  }

  beginPicture(): void {
    this.#picture++;
  }

  /** Frees the textures that have been unused the longest. */
  endPicture(): void {
    let spare = 0;
    for (const { lastUse, bytes } of this.#entries) if (lastUse < this.#picture) spare += bytes;
    if (spare <= SPARE_BYTES) return;
    for (const entry of [...this.#entries].sort((a, b) => a.lastUse - b.lastUse)) {
      if (spare <= SPARE_BYTES) break;
      spare -= entry.bytes;
      this.#free(entry);
    }
  }

  clear(): void {
    for (const entry of this.#entries) this.#free(entry);
    for (const image of this.#awaited) image.off('change', this.#onChange);
    this.#awaited.clear();
  }

  #free(entry: Entry): void {
    this.#entries.delete(entry);
    this.#dropped.unregister(entry);
    entry.texture.destroy();
  }

  #upload(image: Image): Entry | null {
    const renderer = this.#renderer;
    const { gl } = renderer;
    const pixels = image.pixels && image.texturePixels(gl.getParameter(gl.MAX_TEXTURE_SIZE) as number);
    if (!pixels) {
      if (image.state === 'loading' && !this.#awaited.has(image))
        this.#awaited.add(image.once('change', this.#onChange));
      return null;
    }
    const { width, height, space, data } = pixels;
    const isDeep = data instanceof Uint16Array;
    // WebGL makes mipmaps only in formats that it can draw into.
    const hasMipmaps = !isDeep || Boolean(gl.getExtension('EXT_color_buffer_float'));
    const levels = hasMipmaps ? Math.floor(Math.log2(Math.max(width, height))) + 1 : 1;
    const texture = createTexture(width, height, isDeep ? 'rgba16float' : 'rgba8unorm', levels);
    upload(renderer, texture, 0, 0, width, height, data);
    if (levels > 1) gl.generateMipmap(gl.TEXTURE_2D);
    // Even a tiny texture holds on to memory in the driver.
    const entry = { texture, space, bytes: Math.max(data.byteLength, 2 ** 16), lastUse: this.#picture };
    this.#entries.add(entry);
    this.#entryOf.set(image, entry);
    this.#dropped.register(image, entry, entry);
    return entry;
  }

  readonly #onChange = (image: Image): void => {
    this.#awaited.delete(image);
    if (image.state === 'ready') this.#onArrival();
  };
}
