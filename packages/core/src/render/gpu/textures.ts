import { TextureSource, type WebGLRenderer } from 'pixi.js';

export type TextureFormat = 'r8unorm' | 'rgba8unorm' | 'rgba16float' | 'rgba32float';
export type TexelData = Uint8Array | Uint16Array | Float32Array;

/** The only color that PixiJS is ever handed. */
export const TRANSPARENT: [number, number, number, number] = [0, 0, 0, 0];

/** An empty texture that PixiJS's garbage collector leaves alone, since it could not fill it again. */
export function createTexture(width: number, height: number, format: TextureFormat, mipLevelCount = 1): TextureSource {
  return new TextureSource({
    width,
    height,
    format,
    mipLevelCount,
    resolution: 1,
    antialias: false,
    autoGenerateMipmaps: false,
    autoGarbageCollect: false,
    alphaMode: 'premultiplied-alpha',
    addressMode: 'clamp-to-edge',
    // Filtering 32-bit floats needs an extension, and without it such a texture would read as black.
    scaleMode: format === 'rgba32float' ? 'nearest' : 'linear',
  });
}

/** Makes `texture` the one that direct WebGL calls act on. PixiJS skips activating the unit of a bound texture. */
export function activate(renderer: WebGLRenderer, texture: TextureSource): void {
  renderer.texture.unbind(texture);
  renderer.texture.bindSource(texture, 0);
}

/** Fills part of a texture, which PixiJS can only upload whole. Each row of `data` is a multiple of four bytes. */
export function upload(
  renderer: WebGLRenderer,
  texture: TextureSource,
  x: number,
  y: number,
  width: number,
  height: number,
  data: TexelData,
): void {
  const { gl } = renderer;
  activate(renderer, texture);
  const { format, type } = renderer.texture.getGlSource(texture);
  const premultiplies = Boolean(gl.getParameter(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL));
  if (premultiplies) gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, format, type, data);
  if (premultiplies) gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
}

/** Sizes are rounded up to this, so that a layer that changes a little in each frame keeps its texture. */
const SIZE_STEP = 64;

/** Lends textures to draw into. */
export class TargetPool {
  #free: TextureSource[] = [];
  readonly #lent = new Set<TextureSource>();

  take(width: number, height: number, format: TextureFormat): TextureSource {
    const [w, h] = [Math.ceil(width / SIZE_STEP) * SIZE_STEP, Math.ceil(height / SIZE_STEP) * SIZE_STEP];
    const at = this.#free.findIndex((free) => free.width === w && free.height === h && free.format === format);
    const texture = at < 0 ? createTexture(w, h, format) : this.#free.splice(at, 1)[0];
    this.#lent.add(texture);
    return texture;
  }

  giveBack(texture: TextureSource): void {
    this.#free.push(texture);
  }

  /** Ends a frame: takes everything back, and frees what the frame did not use. */
  trim(): void {
    if (this.#free.length + this.#lent.size === 0) return;
    for (const texture of this.#free) if (!this.#lent.has(texture)) texture.destroy();
    this.#free = [...this.#lent];
    this.#lent.clear();
  }

  clear(): void {
    this.trim();
    this.trim();
  }
}
