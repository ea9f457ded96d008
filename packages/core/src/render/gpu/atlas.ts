import type { TextureSource, WebGLRenderer } from 'pixi.js';
import { createTexture, upload, type TexelData, type TextureFormat } from './textures.ts';

interface Shelf {
  readonly top: number;
  readonly height: number;
  used: number;
}

export interface AtlasPage {
  readonly texture: TextureSource;
  readonly shelves: Shelf[];
  lastUse: number;
  isEvicted: boolean;
}

/** A place in an atlas. It is good until its page is evicted; see `Atlas.use`. */
export interface Slot {
  readonly page: AtlasPage;
  readonly x: number;
  readonly y: number;
}

/**
 * Packs small pictures on shelves in a few textures. When they are full, the page that has gone unused the longest is
 * evicted. A page that the current picture uses never is, so the limit gives way to a picture that needs more.
 */
export class Atlas {
  /** How many pages are kept. */
  pageLimit: number;
  readonly #renderer: WebGLRenderer;
  readonly #format: TextureFormat;
  readonly #width: number;
  readonly #height: number;
  #pages: AtlasPage[] = [];
  #picture = 0;

  constructor(renderer: WebGLRenderer, format: TextureFormat, width: number, height: number, pageLimit: number) {
    this.#renderer = renderer;
    this.#format = format;
    this.#width = width;
    this.#height = height;
    this.pageLimit = pageLimit;
  }

  /** Says that the vertices written so far will not be drawn again. */
  beginPicture(): void {
    this.#picture++;
    // Pages overflow when a few live slots pin each of them. Starting again packs those slots together.
    if (this.#pages.length > this.pageLimit) this.clear();
  }

  /** Keeps a slot for the current picture. False if it has been evicted. */
  use({ page }: Slot): boolean {
    page.lastUse = this.#picture;
    return !page.isEvicted;
  }

  add(width: number, height: number, data: TexelData): Slot {
    const slot = this.#findRoom(width, height) ?? place(this.#addPage(height), width, height);
    if (!slot) throw new RangeError(`An atlas ${this.#width} texels wide has no room for ${width} × ${height}.`);
    this.use(slot);
    upload(this.#renderer, slot.page.texture, slot.x, slot.y, width, height, data);
    return slot;
  }

  /** Frees the pages that the current picture does not use, except the one that is being filled. */
  trim(): void {
    if (this.#pages.length > 1) this.#evict(this.#pages.slice(0, -1).filter((page) => page.lastUse < this.#picture));
  }

  clear(): void {
    this.#evict(this.#pages);
  }

  #findRoom(width: number, height: number): Slot | null {
    for (let index = this.#pages.length - 1; index >= 0; index--) {
      const slot = place(this.#pages[index], width, height);
      if (slot) return slot;
    }
    return null;
  }

  #addPage(leastHeight: number): AtlasPage {
    if (this.#pages.length >= this.pageLimit) {
      const oldest = this.#pages.reduce((a, b) => (b.lastUse < a.lastUse ? b : a));
      if (oldest.lastUse < this.#picture) this.#evict([oldest]);
    }
    const texture = createTexture(this.#width, Math.max(this.#height, leastHeight), this.#format);
    const page = { texture, shelves: [], lastUse: this.#picture, isEvicted: false };
    this.#pages.push(page);
    return page;
  }

  #evict(pages: readonly AtlasPage[]): void {
    for (const page of pages) {
      page.isEvicted = true;
      page.texture.destroy();
    }
    this.#pages = this.#pages.filter((page) => !page.isEvicted);
  }
}

function place(page: AtlasPage, width: number, height: number): Slot | null {
  const { shelves, texture } = page;
  const tallest = height * 1.25 + 3;
  let shelf = shelves.find((it) => it.height >= height && it.height <= tallest && it.used + width <= texture.width);
  if (!shelf) {
    const last = shelves.at(-1);
    const top = last ? last.top + last.height : 0;
    if (top + height > texture.height || width > texture.width) return null;
    shelves.push((shelf = { top, height: Math.min(Math.ceil(height / 4) * 4, texture.height - top), used: 0 }));
  }
  shelf.used += width;
  return { page, x: shelf.used - width, y: shelf.top };
}
