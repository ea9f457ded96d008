import { ColorInfo, type Rgb } from '@chromaview/colors';
import type { RectLike } from '../geometry/base-rect.ts';
import { Container, RenderContainer, type RenderSurface, type WebGLRenderer } from 'pixi.js';
import type { RenderNode } from '../graphics/render-node.ts';
import { requireNonNegative, requirePositive } from '../support/checks.ts';
import { ColorPipeline } from './color/color-pipeline.ts';
import { requireSettings, DEFAULT_SETTINGS, planDisplay, type CanvasAbilities } from './color/display.ts';
import { curveTable, presentConversion } from './color/pixel-conversion.ts';
import { PassRunner } from './gpu/pass-runner.ts';
import { Resources } from './gpu/resources.ts';
import { requirePixelRect, readTargetPixels } from './read-pixels.ts';
import { Scene, type SceneSetup } from './scene/scene.ts';
import type { DisplayInfo, PixelReadout, Surface, SurfaceOptions, SurfaceSettings } from './surface-types.ts';

/** Where a surface's picture ends up: a canvas of its own, or a texture on another application's stage. */
export interface Output {
  readonly renderer: WebGLRenderer;
  readonly target: RenderSurface;
  readonly isCanvas: boolean;
  readonly fixed: CanvasAbilities['fixed'];
  /** Tags the canvas, unless its space is fixed. */
  tag(space: Rgb): void;
  /** The size is in device pixels. */
  resize(width: number, height: number, ratio: number): void;
  destroy(): void;
}

/** Draws render nodes with a PixiJS renderer. */
export class PixiSurface implements Surface {
  readonly renderer: WebGLRenderer;
  readonly #output: Output;
  readonly #onNeedsFrame: () => void;
  readonly #hasFloatTargets: boolean;
  readonly #resources: Resources;
  readonly #scene: Scene;
  readonly #runner: PassRunner;
  /** PixiJS calls its one child in the middle of a frame, with the output bound. */
  readonly #stage = new Container();
  #settings = DEFAULT_SETTINGS;
  #displayInfo: DisplayInfo;
  #setup: SceneSetup;
  #curves: Float32Array | null = null;
  #root: RenderNode | null = null;
  #isDestroyed = false;

  constructor(output: Output, { onNeedsFrame }: SurfaceOptions) {
    const renderer = (this.renderer = output.renderer);
    this.#output = output;
    this.#onNeedsFrame = onNeedsFrame;
    this.#hasFloatTargets = enableFloatTargets(renderer.gl);
    this.#displayInfo = this.#plan(this.#settings);
    const pipeline = new ColorPipeline(this.#displayInfo.target, 'clip', false);
    this.#setup = { width: 1, height: 1, ratio: 1, pipeline, present: null };
    this.#resources = new Resources(renderer, () => this.#redraw());
    this.#scene = new Scene(this.#resources, pipeline);
    this.#runner = new PassRunner(renderer);
    this.#stage.addChild(new RenderContainer(() => this.#drawOutput()));
    output.resize(1, 1, 1);
    renderer.runners.contextChange.add(this);
  }

  get displayInfo(): DisplayInfo {
    return this.#displayInfo;
  }

  get colorInfo(): ColorInfo {
    const colorType = this.#isFloat ? ColorInfo.CT_RGBA_F16 : ColorInfo.CT_RGBA_8888;
    return new ColorInfo(colorType, ColorInfo.AT_PREMUL, this.#displayInfo.target);
  }

  resize(_cssWidth: number, _cssHeight: number, ratio: number, deviceWidth: number, deviceHeight: number): void {
    this.#requireAlive();
    requirePositive('ratio', ratio);
    const width = Math.max(1, Math.round(requireNonNegative('deviceWidth', deviceWidth)));
    const height = Math.max(1, Math.round(requireNonNegative('deviceHeight', deviceHeight)));
    const setup = this.#setup;
    if (width === setup.width && height === setup.height && ratio === setup.ratio) return;
    this.#setup = { ...setup, width, height, ratio };
    this.#output.resize(width, height, ratio);
  }

  configure(changes: Partial<SurfaceSettings>): void {
    this.#requireAlive();
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    const settings: SurfaceSettings = { ...this.#settings, ...Object.fromEntries(given) };
    requireSettings(settings);
    const { gamutMapping, proof } = settings;
    const info = this.#plan(settings);
    const marksGamut = Boolean(proof?.gamutWarning);
    let { pipeline } = this.#setup;
    if (
      pipeline.target !== info.target ||
      pipeline.gamutMapping !== gamutMapping ||
      pipeline.marksGamut !== marksGamut
    ) {
      pipeline = new ColorPipeline(info.target, gamutMapping, marksGamut);
      this.#curves = curveTable(info.target, pipeline.blending);
    }
    const present =
      info.mode === 'proof' ? presentConversion(info.target, pipeline.blending, info.canvasSpace, proof) : null;
    this.#settings = { ...settings, proof: proof && { ...proof } };
    this.#displayInfo = info;
    this.#setup = { ...this.#setup, pipeline, present };
  }

  render(node: RenderNode): { readonly drawCalls: number } {
    this.#requireAlive();
    this.#root = node;
    if (this.renderer.gl.isContextLost()) return { drawCalls: 0 };
    // Tagging clears the canvas, so it waits for the frame that fills it again.
    this.#output.tag(this.#displayInfo.canvasSpace);
    // Someone may have drawn on the canvas through `renderer`.
    if (this.#output.isCanvas && this.renderer.lastObjectRendered !== this.#stage) this.#scene.invalidate();
    this.#scene.update(node, this.#setup);
    const containerError = this.#resources.containers.render(this.#scene.damage);
    this.renderer.render({ container: this.#stage, target: this.#output.target, clear: false });
    const error = this.#scene.takeError() ?? containerError;
    if (error) throw error;
    return { drawCalls: this.#runner.drawCalls };
  }

  readPixels(x: number, y: number, width: number, height: number): PixelReadout {
    this.#requireAlive();
    const rect = { x, y, width, height };
    const { gl } = this.renderer;
    let setup = this.#setup;
    requirePixelRect(rect, setup);
    if (gl.isContextLost()) throw new Error('The WebGL context is lost. Read pixels after "webglcontextrestored".');
    const { target, gamutMapping, marksGamut } = setup.pipeline;
    const info = new ColorInfo(ColorInfo.CT_RGBA_F32, ColorInfo.AT_UNPREMUL, target);
    if (!this.#root) return { info, data: new Float32Array(width * height * 4) };

    // The hatching is a way of looking at the picture, and no part of it.
    if (marksGamut) setup = { ...setup, pipeline: new ColorPipeline(target, gamutMapping, false) };
    if (!this.#scene.isBuiltFor(setup)) {
      this.#scene.update(this.#root, setup);
      this.#resources.containers.render(this.#scene.damage);
    }
    // The canvas may hold converted numbers, so the rectangle is drawn again offscreen.
    return this.#drawWithin({ left: x, top: y, right: x + width, bottom: y + height }, () => {
      this.#runner.drawOffscreen(this.#scene.picture);
      return { info, data: readTargetPixels(gl, rect, this.#isFloat, setup.pipeline) };
    });
  }

  fontsChanged(): void {
    this.#resources.masks.clear();
    this.#scene.invalidate();
  }

  /** Called by PixiJS when a lost context has come back, without any of its textures or buffers. */
  contextChange(): void {
    enableFloatTargets(this.renderer.gl);
    this.#free();
    this.#redraw();
  }

  destroy(): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    this.#root = null;
    this.renderer.runners.contextChange.remove(this);
    this.#free();
    this.#runner.destroy();
    this.#stage.destroy({ children: true });
    this.#output.destroy();
  }

  get #isFloat(): boolean {
    return this.#displayInfo.mode === 'proof' && this.#hasFloatTargets;
  }

  #plan(settings: SurfaceSettings): DisplayInfo {
    return planDisplay(settings, { fixed: this.#output.fixed, hasFloatTargets: this.#hasFloatTargets });
  }

  #drawWithin<T>(area: RectLike, draw: () => T): T {
    try {
      this.#runner.begin(area, this.#isFloat ? 'rgba16float' : 'rgba8unorm', this.#curves, this.#setup.ratio);
      return draw();
    } finally {
      this.#runner.end();
    }
  }

  #drawOutput(): void {
    const { width, height, present } = this.#setup;
    const { picture, presentation, damage } = this.#scene;
    const { target, isCanvas } = this.#output;
    const destination = { target, left: 0, top: 0, width, height, isFlipped: isCanvas };
    this.#drawWithin(damage, () => this.#runner.draw(present ? presentation : picture, destination));
    damage.setEmpty();
  }

  #redraw(): void {
    this.#scene.invalidate();
    this.#onNeedsFrame();
  }

  #free(): void {
    this.#scene.clear();
    this.#resources.clear();
    this.#runner.clear();
  }

  #requireAlive(): void {
    if (this.#isDestroyed) throw new Error('This surface has been destroyed. Mount a new root to draw again.');
  }
}

function enableFloatTargets(gl: WebGL2RenderingContext): boolean {
  return Boolean(gl.getExtension('EXT_color_buffer_float') ?? gl.getExtension('EXT_color_buffer_half_float'));
}
