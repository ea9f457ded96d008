import type { DisplayNode } from '../../graphics/display-list.ts';
import type { ColorPipeline } from '../color/color-pipeline.ts';
import type { PixelConversion } from '../color/pixel-conversion.ts';
import type { Resources } from '../gpu/resources.ts';
import { Pass } from './batch.ts';
import { Batcher } from './batcher.ts';
import { Box } from './box.ts';
import { DrawState } from './draw-state.ts';
import { PaintWriter } from './paint-writer.ts';
import { Painter } from './painter.ts';
import { TreeWalker } from './tree-walker.ts';

/** Everything besides the tree that the vertices depend on. */
export interface SceneSetup {
  /** In device pixels. */
  readonly width: number;
  readonly height: number;
  readonly ratio: number;
  readonly pipeline: ColorPipeline;
  /** From the offscreen surface to the canvas; null if the canvas is drawn on directly. */
  readonly present: PixelConversion | null;
}

/** The batches that draw a tree. They are kept from frame to frame. */
export class Scene {
  /** The tree, in the blending space. */
  readonly picture = new Pass();
  /** Draws `picture` on the canvas, if the setup has a present pass. */
  readonly presentation = new Pass();
  /** The device pixels that may have changed. Whoever draws them empties it. */
  readonly damage = new Box();
  readonly #resources: Resources;
  readonly #batcher = new Batcher();
  readonly #paint: PaintWriter;
  readonly #painter: Painter;
  readonly #walker: TreeWalker;
  readonly #state = new DrawState(this.picture);
  /** What the batches were built for; null if they cannot be used. */
  #setup: SceneSetup | null = null;

  constructor(resources: Resources, pipeline: ColorPipeline) {
    this.#resources = resources;
    this.#paint = new PaintWriter(pipeline, resources.ramps, resources.images);
    this.#painter = new Painter(resources, this.#batcher, this.#paint);
    this.#walker = new TreeWalker(this.#painter, this.#batcher, this.damage);
  }

  isBuiltFor(setup: SceneSetup): boolean {
    return this.#setup === setup;
  }

  /** Makes the next `update` start from nothing. */
  invalidate(): void {
    this.#setup = null;
  }

  update(root: DisplayNode, setup: SceneSetup): void {
    const isReusable = this.#setup === setup && this.#walker.root === root;
    if (!isReusable) this.damage.set(0, 0, setup.width, setup.height);
    // If anything throws, the batches are left half written.
    this.#setup = null;
    if (!isReusable || !this.#walker.update()) this.#build(root, setup);
    this.#setup = setup;
  }

  /** Returns, once, a mistake that kept something out of the picture. */
  takeError(): Error | null {
    const { error } = this.#painter;
    this.#painter.error = null;
    return error;
  }

  /** Frees the vertices, and lets go of the tree. */
  clear(): void {
    this.invalidate();
    this.#batcher.clear();
    this.#walker.clear();
    this.picture.batches.length = this.presentation.batches.length = 0;
  }

  #build(root: DisplayNode, { width, height, ratio, pipeline, present }: SceneSetup): void {
    const state = this.#state;
    this.#resources.beginPicture(width * height);
    this.#batcher.beginPicture();
    this.#painter.dropMasks();
    this.#paint.pipeline = pipeline;
    this.picture.batches.length = this.presentation.batches.length = 0;
    this.picture.bounds.set(0, 0, width, height);
    state.frame.set(ratio, 0, 0, 0, ratio, 0);
    state.clip.set(0, 0, width, height);
    state.pass = this.picture;
    this.#walker.walk(root, state);
    this.#painter.drawMasks();
    state.pass = this.presentation;
    if (present) this.#painter.present(this.picture, present, state);
    this.#batcher.endPicture();
    this.#resources.endPicture();
  }
}
