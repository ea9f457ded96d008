// PixiJS otherwise builds its uniform uploads with `new Function`, which a Content Security Policy may forbid.
import 'pixi.js/unsafe-eval';
import { GlBackBufferSystem, WebGLRenderer } from 'pixi.js';
import { findTagLimit, tagCanvas } from './canvas-tag.ts';
import { PixiSurface } from './pixi-surface.ts';
import type { Surface, SurfaceOptions } from './surface-types.ts';

export type {
  DisplayInfo,
  GamutMapping,
  PixelReadout,
  ProofOptions,
  Surface,
  SurfaceOptions,
  SurfaceSettings,
} from './surface-types.ts';

/** Systems that another PixiJS application on the page may have installed. They would take input and keep a ticker busy. */
const UNWANTED_SYSTEMS = new Set(['events', 'accessibility']);

/** The back buffer is never turned on, and the shader that `init` makes for it would outlive the renderer for good. */
class UnusedBackBuffer extends GlBackBufferSystem {
  override init(): void {}
}

class QuietRenderer extends WebGLRenderer {
  constructor() {
    super();
    this.config.systems = this.config.systems
      .filter(({ name }) => !UNWANTED_SYSTEMS.has(name))
      .map((system) =>
        system.name === 'backBuffer' ? { ...system, value: UnusedBackBuffer as typeof system.value } : system,
      );
  }
}

/** Rejects if the browser has no WebGL 2. */
export async function createSurface(canvas: HTMLCanvasElement, options: SurfaceOptions): Promise<Surface> {
  // The drawing buffer is preserved so that a frame has to draw only what has changed.
  const context = canvas.getContext('webgl2', {
    alpha: true,
    antialias: false,
    depth: false,
    stencil: true,
    preserveDrawingBuffer: true,
  });
  if (!context) {
    throw new Error(
      'Chromaview needs WebGL 2, and this browser gave no WebGL 2 context. Turn on hardware acceleration or update the browser.',
    );
  }
  const renderer = new QuietRenderer();
  await renderer.init({
    canvas,
    context,
    width: 1,
    height: 1,
    backgroundAlpha: 0,
    skipExtensionImports: true,
    gcActive: false,
  });
  // The scheduler joins PixiJS's system ticker, which would ask for animation frames for ever.
  renderer.scheduler.destroy();

  const fixed = findTagLimit(context);
  return new PixiSurface(
    {
      renderer,
      target: renderer.view.renderTarget,
      isCanvas: true,
      fixed,
      tag: (space) => (fixed ? undefined : tagCanvas(context, space)),
      resize: (width, height, ratio) => renderer.resize(width / ratio, height / ratio, ratio),
      destroy() {
        // PixiJS frees the context by losing it, and the browser warns if it is lost already.
        if (context.isContextLost()) renderer.context.extensions.loseContext = undefined;
        renderer.destroy();
      },
    },
    options,
  );
}
