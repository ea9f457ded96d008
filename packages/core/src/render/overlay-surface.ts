import { ColorSpace } from '@chromaview/colors';
import { Matrix, RendererType, Sprite, Texture, type Container, type WebGLRenderer } from 'pixi.js';
import { findTagLimit, tagCanvas } from './canvas-tag.ts';
import { createTexture } from './gpu/textures.ts';
import { PixiSurface, type Output } from './pixi-surface.ts';
import type { PixiApplication, SurfaceOptions } from './surface-types.ts';

export interface OverlaySurfaceOptions extends SurfaceOptions {
  /** Whether the color space of the application's canvas may be changed. */
  readonly tagsCanvas: boolean;
  /** Called when the application's renderer is about to be destroyed. */
  readonly onRendererDestroy: () => void;
}

/**
 * Draws into a texture that a sprite shows on top of an application's stage. So a frame of the application costs one
 * more quad, and the views are drawn again only when they change.
 */
export class OverlaySurface extends PixiSurface {
  /** Device pixels of the application's canvas for each CSS pixel. */
  ratio = 1;
  readonly #onNeedsFrame: () => void;
  readonly #watcher: { readonly destroy: () => void };
  #cssWidth = 0;
  #cssHeight = 0;

  constructor({ renderer, stage }: PixiApplication, options: OverlaySurfaceOptions) {
    super(stageOutput(requireWebGl2(renderer), stage, options.tagsCanvas), options);
    this.#onNeedsFrame = options.onNeedsFrame;
    this.#watcher = { destroy: options.onRendererDestroy };
    this.renderer.on('resize', this.#onRendererResize);
    this.renderer.runners.destroy.add(this.#watcher);
  }

  /** The pixel density is the application's, whatever the screen's is. */
  override resize(cssWidth: number, cssHeight: number): void {
    this.#cssWidth = cssWidth;
    this.#cssHeight = cssHeight;
    if (!(cssWidth > 0 && cssHeight > 0)) return;
    const { canvas, resolution } = this.renderer;
    const fits = (ratio: number, css: number, device: number): boolean => Math.abs(css * ratio - device) <= 1;
    const ratio = (this.ratio = fits(resolution, cssWidth, canvas.width) ? resolution : canvas.width / cssWidth);
    const height = fits(ratio, cssHeight, canvas.height) ? canvas.height : cssHeight * ratio;
    super.resize(cssWidth, cssHeight, ratio, canvas.width, height);
  }

  override destroy(): void {
    this.renderer.off('resize', this.#onRendererResize);
    // This may run while PixiJS goes through that list, which removing would shift under it.
    queueMicrotask(() => this.renderer.runners.destroy.items && this.renderer.runners.destroy.remove(this.#watcher));
    super.destroy();
  }

  readonly #onRendererResize = (): void => {
    this.resize(this.#cssWidth, this.#cssHeight);
    this.#onNeedsFrame();
  };
}

function requireWebGl2(renderer: PixiApplication['renderer']): WebGLRenderer {
  const webGl = renderer as WebGLRenderer;
  const isWebGl = (renderer.type as RendererType) === RendererType.WEBGL;
  if (isWebGl && webGl.context.webGLVersion === 2) return webGl;
  const got = isWebGl ? 'WebGL 1' : renderer.name;
  throw new Error(`An overlay needs a WebGL 2 renderer, got ${got}. Start the application with preference: 'webgl'.`);
}

function stageOutput(renderer: WebGLRenderer, stage: Container, tagsCanvas: boolean): Output {
  const { gl } = renderer;
  const source = createTexture(1, 1, 'rgba8unorm');
  const texture = new Texture({ source, dynamic: true });
  const sprite = new Sprite({ texture, label: 'chromaview', eventMode: 'none' });
  const wasSorted = stage.sortableChildren;
  stage.addChild(sprite);
  sprite.zIndex = Number.MAX_SAFE_INTEGER;

  // Games move and zoom their stage as a camera. The overlay stays on the screen.
  const placement = new Matrix();
  const toScreen = new Matrix();
  sprite.onRender = (): void => {
    const { width, height } = renderer.screen;
    stage.updateLocalTransform();
    toScreen.set(width / source.width, 0, 0, height / source.height, 0, 0);
    sprite.setFromMatrix(placement.copyFrom(stage.localTransform).invert().append(toScreen));
  };

  const original = ColorSpace.get(gl.drawingBufferColorSpace === 'display-p3' ? 'DISPLAY_P3' : 'SRGB');
  const reason = "The canvas belongs to a PixiJS application and the option 'tagCanvas' is off";
  const fixed = tagsCanvas ? findTagLimit(gl) : { space: original, reason };
  return {
    renderer,
    target: source,
    isCanvas: false,
    fixed,
    tag: (space) => (fixed ? undefined : tagCanvas(gl, space)),
    resize: (width, height) => source.resize(width, height, 1),
    destroy(): void {
      if (!fixed) tagCanvas(gl, original);
      sprite.destroy();
      texture.destroy(true);
      // The application's own children may have come to need sorting since.
      if (!stage.destroyed && stage.children.every(({ zIndex }) => zIndex === 0)) stage.sortableChildren = wasSorted;
    },
  };
}
