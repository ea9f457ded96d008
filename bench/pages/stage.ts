import type { Grid } from './jobs.ts';

/** What a page can open. A `'tinted'` grid is for PixiJS only, whose other grid draws a box again to recolor it. */
export type SceneSpec =
  | { readonly kind: 'grid'; readonly grid: Grid; readonly tinted?: boolean }
  | { readonly kind: 'list'; readonly count: number };

/**
 * `'recolorAllAnew'` is for Chromaview only: it makes a new `Color` for each box, so no conversion can be reused.
 * `'scrollAndCull'` is for @pixi/ui only, where it is faster than the public ways to scroll.
 */
export type Action = 'recolorAll' | 'recolorAllAnew' | 'recolorOne' | 'switchDisplay' | 'scroll' | 'scrollAndCull';

/** Each action gets the number of its frame, from 1. */
export type Scene = { readonly [Name in Action]?: (frame: number) => void } & { close(): void };

/** One library, started and showing nothing. */
export interface Side {
  readonly gl: WebGLRenderingContext;
  open(spec: SceneSpec, opening: number): Scene;
  /** Does all the work of a frame now. */
  render(): void;
}

/** Milliseconds from the start of a frame's changes. */
export interface FrameCost {
  /** Until the last call to WebGL has returned. */
  readonly script: number;
  /** Until the pixels exist. */
  readonly rasterized: number;
}

/** Times the frames of one side. Each runs in an animation frame of its own, as it would in an application. */
export class Stage {
  /** How many scenes were opened before this one. */
  opening = -1;
  /** The number of the last frame of this scene. */
  frame = 0;
  readonly #side: Side;
  readonly #pixel = new Uint8Array(4);
  #scene: Scene | null = null;

  constructor(side: Side) {
    this.#side = side;
  }

  /** Gives the cost of building a scene and showing its first frame. */
  async open(spec: SceneSpec): Promise<FrameCost> {
    this.close();
    this.frame = 0;
    return this.#time(() => (this.#scene = this.#side.open(spec, ++this.opening)));
  }

  async play(action: Action, frames: number): Promise<FrameCost[]> {
    const change = this.#scene?.[action];
    if (!change) throw new Error(`The open scene cannot ${action}.`);
    const costs: FrameCost[] = [];
    while (costs.length < frames) costs.push(await this.#time(() => change(++this.frame)));
    return costs;
  }

  close(): void {
    this.#scene?.close();
    this.#scene = null;
    this.#side.render();
  }

  async #time(change: () => unknown): Promise<FrameCost> {
    await new Promise(requestAnimationFrame);
    this.#waitForGpu();
    const start = performance.now();
    change();
    this.#side.render();
    const script = performance.now() - start;
    this.#waitForGpu();
    return { script, rasterized: performance.now() - start };
  }

  /** Chromium's `finish` returns at once, but a pixel cannot be read until it has been drawn. */
  #waitForGpu(): void {
    const { gl } = this.#side;
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, this.#pixel);
  }
}

declare global {
  /** Set by a benchmark page once its library has started. */
  var stage: Stage;
}
