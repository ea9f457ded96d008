import type { WebGLRenderer } from 'pixi.js';
import { ContainerTextures } from './container-textures.ts';
import { GradientRamps } from './gradient-ramps.ts';
import { ImageTextures } from './image-textures.ts';
import { MaskCache } from './mask-cache.ts';
import { Programs } from './programs.ts';

/** What quads refer to on the GPU. Whatever a picture uses stays until the next one is begun. */
export class Resources {
  readonly programs: Programs;
  readonly masks: MaskCache;
  readonly ramps: GradientRamps;
  readonly images: ImageTextures;
  readonly containers: ContainerTextures;

  constructor(renderer: WebGLRenderer, onImageArrival: () => void) {
    this.programs = new Programs(renderer);
    this.masks = new MaskCache(renderer);
    this.ramps = new GradientRamps(renderer);
    this.images = new ImageTextures(renderer, onImageArrival);
    this.containers = new ContainerTextures(renderer);
  }

  /** `area` is that of the surface, in device pixels. */
  beginPicture(area: number): void {
    this.masks.beginPicture(area);
    this.ramps.atlas.beginPicture();
    this.images.beginPicture();
    this.containers.beginPicture();
  }

  endPicture(): void {
    // Gradients are made anew more often than they come back, so their old pages are not worth keeping.
    this.ramps.atlas.trim();
    this.images.endPicture();
    this.containers.endPicture();
  }

  /** Frees everything. It is made again when it is next needed. */
  clear(): void {
    this.masks.clear();
    this.ramps.atlas.clear();
    this.images.clear();
    this.containers.clear();
    this.programs.destroy();
  }
}
